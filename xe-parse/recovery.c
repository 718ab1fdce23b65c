// The loop that parses, repairs and parses again, and the verbs that the repairs are made of.
#include "xe-parse/recovery.h"

#include "lib/base/limits.h"
#include "lib/stream/vocabulary.h"

static const struct {
    Repair (*repair)(int rejected);
    AstKind error;
} LANGUAGES[] = {
    [XE] = {repair_xe, XE_ERROR},
    [XEL] = {repair_xel, XEL_ERROR},
    [XML] = {repair_xml, XML_ERROR},
};

static TokenStream repaired;
static VECTOR(Ast *) errors;

// ---- The tokens

const Token *token_at(int index) {
    int count = repaired.tokens.count;
    return &repaired.tokens.items[index >= 0 && index < count ? index : count - 1];
}

bool is_kind(int index, TokenKind kind) {
    return token_at(index)->kind == kind;
}

bool is_among(int index, const char *spellings) {
    return (is_kind(index, TOKEN_KEYWORD) || is_kind(index, TOKEN_SYMBOL)) &&
           is_one_of(token_at(index)->value, spellings);
}

static TokenKind kind_of_word(const char *word) {
    if (same_text(word, "NEWLINE")) return TOKEN_NEWLINE;
    if (same_text(word, "INDENT")) return TOKEN_INDENT;
    if (same_text(word, "DEDENT")) return TOKEN_DEDENT;
    if (is_one_of(word, keywords_of(repaired.language))) return TOKEN_KEYWORD;
    if (is_one_of(word, symbols_of(repaired.language))) return TOKEN_SYMBOL;
    return is_digit(*word) ? TOKEN_NUMBER : TOKEN_NAME;
}

void add_stand_in(Tokens *tokens, Place place, const char *words) {
    while (*words) {
        const char *word = copy_bytes(words, strcspn(words, " "));
        PUSH(*tokens, ((Token){kind_of_word(word), place, word}));
        words += strlen(word);
        words += strspn(words, " ");
    }
}

void replace_tokens(int start, int end, Tokens replacement) {
    int tail = repaired.tokens.count - end, count = start + replacement.count + tail;
    while (repaired.tokens.count < count)
        PUSH(repaired.tokens, (Token){0});
    Token *items = repaired.tokens.items;
    memmove(items + start + replacement.count, items + end, sizeof(Token) * (size_t)tail);
    for (int i = 0; i < replacement.count; i++)
        items[start + i] = replacement.items[i];
    repaired.tokens.count = count;
}

// ---- What the checker is told

void mark_damaged(Place place) {
    has_errors = true;
    PUSH(errors, new_ast(LANGUAGES[repaired.language].error, place, NULL));
}

bool is_damaged(int index) {
    for (int i = 0; i < errors.count; i++)
        if (errors.items[i]->place.line == token_at(index)->place.line) return true;
    return false;
}

void add_doubt(AstKind kind, int index) {
    add_child(errors.items[errors.count - 1], node_from(kind, token_at(index)));
}

// ---- The loop

typedef struct {
    Ast *(*parse)(void);
    int start, stop; // indexes of tokens
    Ast *tree;
} Run;

static void run_parser(void *data) {
    Run *run = data;
    run->tree = run->parse();
}

// The parser gets a copy of the tokens, because XEL's splits a `>>` in place.
static const Problem *attempt_run(Run *run) {
    static TokenStream copy;
    copy.tokens.count = 0;
    for (int i = 0; i < repaired.tokens.count; i++)
        PUSH(copy.tokens, repaired.tokens.items[i]);
    start_parsing(copy);
    for (int i = 0; i < run->start; i++)
        advance();
    const Problem *error = attempt(run_parser, run);
    run->stop = (int)(peek() - copy.tokens.items);
    return error;
}

// The lexer has reported these errors.
static void repair_error_tokens(void) {
    int repairs = 0;
    for (int i = 0; i < repaired.tokens.count; i++) {
        if (!is_kind(i, TOKEN_ERROR)) continue;
        if (++repairs == MAX_REPAIRS) fail_silently();
        i = LANGUAGES[repaired.language].repair(i).resume - 1;
    }
}

// Some errors have no repair, such as blocks that nest too deeply. And each run leaves a tree
// behind, so the runs must not pass over one huge statement too often.
static void require_progress(const Run *run) {
    enum { MOST_TRIES = 8, SPARE_TOKENS = 4 * 1000 * 1000 };
    static int last_stop, tries;
    static int64_t tokens_parsed;
    tries = run->stop == last_stop ? tries + 1 : 1;
    last_stop = run->stop;
    tokens_parsed += run->stop - run->start;
    if (tries > MOST_TRIES || tokens_parsed > SPARE_TOKENS + repaired.tokens.count) fail_silently();
}

static Ast *parse_and_repair(Ast *(*parse)(void)) {
    repair_error_tokens();
    Run run = {.parse = parse};
    for (;;) {
        const Problem *error = attempt_run(&run);
        if (!error && run.start == 0) break;
        if (!error) {
            run.start = 0; // the rest is sound now, and one more run makes the whole tree
            continue;
        }
        bool is_first = !has_errors;
        Repair repair = LANGUAGES[repaired.language].repair(run.stop);
        if (is_first || !repair.is_follow_on) report_caught(error);
        require_progress(&run);
        run.start = repair.resume;
    }
    for (int i = 0; i < errors.count; i++)
        add_child(run.tree, errors.items[i]);
    return run.tree;
}

int parse_recovering(const char *path, Ast *(*const parsers[])(void)) {
    Reader reader = open_stream(path, FORMAT_TOKENS, 0);
    reader.accepts_errors = true;
    repaired = read_tokens(reader);
    write_ast(parse_and_repair(parsers[repaired.language]));
    return has_errors ? STATUS_ERROR : 0;
}
