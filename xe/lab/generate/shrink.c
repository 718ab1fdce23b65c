// Shrinking a failing program by delta debugging: take something out, and keep the change if the
// learner's program still fails. Large pieces are tried first. With a wrong %, for example:
//
//     n = 2                       if n > 1:           print(n + 1, -7 % 3)      print(-7 % 3)
//     print(n)              ->        print(n + ...   ->                     ->
//     if n > 1: ...               (statements)        (blocks)                  (words)
//
// Nothing here parses XE. A change that breaks the program is simply refused by our own stages.
#include <string.h>

#include "xe/lab/generate/generator.h"

// The work is limited by counts and not by the clock, so that a seed always gives the same report.
enum { MOST_ATTEMPTS = 400, MOST_RUNS = 120 };

// A run that hangs is costly, so it gets a fraction of the time, and counts as several runs.
enum { TIME_DIVISOR = 20, COST_OF_A_HANG = 10 };

typedef struct {
    const Lab *lab;
    Candidate candidate;
    const Failure *best;
    Level level; // that our stages reach with the first program
    int attempts, runs;
} Shrinker;

static bool has_budget(const Shrinker *shrinker) {
    return shrinker->attempts < MOST_ATTEMPTS && shrinker->runs < MOST_RUNS;
}

// Returns whether the source is now the best. An error that comes earlier than the first program's
// is one that shrinking itself has made.
static bool try_source(Shrinker *shrinker, const char *source) {
    if (!has_budget(shrinker)) return false;
    shrinker->attempts++;
    Case *program = NEW(Case);
    *program = *shrinker->best->program;
    program->source = source;
    if (!is_fair(shrinker->lab, program)) return false;
    Level level = reference_outcome(shrinker->lab, program).level;
    if (level < shrinker->level && level < LEVEL_CHECKED) return false;
    const Failure *failure = judge_program(shrinker->lab, program, &shrinker->candidate);
    shrinker->runs += failure && failure->is_timeout ? COST_OF_A_HANG : 1;
    if (!failure || failure->is_timeout != shrinker->best->is_timeout) return false;
    shrinker->best = failure;
    return true;
}

// ---- Pieces: the source cut into lines, or into words

static Words cut(const char *text, size_t (*length_of_piece)(const char *text)) {
    Words pieces = {0};
    for (size_t length; *text; text += length) {
        length = length_of_piece(text);
        PUSH(pieces, copy_bytes(text, length));
    }
    return pieces;
}

static const char *joined(Words pieces, int first, int end) {
    Buffer text = {0};
    for (int i = first; i < end; i++)
        put_text(&text, pieces.items[i]);
    return buffer_finish(&text);
}

static bool try_replacing(Shrinker *shrinker, Words pieces, int first, int end, const char *text) {
    const char *before = joined(pieces, 0, first), *after = joined(pieces, end, pieces.count);
    return try_source(shrinker, format("%s%s%s", before, text, after));
}

// ---- Statements and blocks

static size_t length_of_line(const char *text) {
    size_t length = strcspn(text, "\n");
    return text[length] ? length + 1 : length;
}

static Words lines_of(const Shrinker *shrinker) {
    return cut(shrinker->best->program->source, length_of_line);
}

static size_t margin_of(const char *line) {
    return strspn(line, " \t");
}

// The line after those that are indented under this one.
static int end_of_block(Words lines, int head) {
    int end = head + 1;
    while (end < lines.count && margin_of(lines.items[end]) > margin_of(lines.items[head]))
        end++;
    return end;
}

static bool is_branch_at(const char *line, size_t margin) {
    if (margin_of(line) != margin) return false;
    return starts_with(line + margin, "elif ") || starts_with(line + margin, "else:");
}

static int end_of_statement(Words lines, int head) {
    int end = end_of_block(lines, head);
    while (end < lines.count && is_branch_at(lines.items[end], margin_of(lines.items[head])))
        end = end_of_block(lines, end);
    return end;
}

// The first line of the top-level statements that end at `end` and have about `size` lines.
static int start_of_chunk(Words lines, int end, int size) {
    int first = end > size ? end - size : 0;
    while (first > 0 && (margin_of(lines.items[first]) > 0 || is_branch_at(lines.items[first], 0)))
        first--;
    return first;
}

// Each of these steps works from the end, so that a use goes before the definition that it needs.
static void remove_chunks(Shrinker *shrinker) {
    for (int size = lines_of(shrinker).count / 2; size > 1; size /= 2) {
        for (int end = lines_of(shrinker).count; end > 0;) {
            Words lines = lines_of(shrinker);
            int first = start_of_chunk(lines, end, size);
            try_replacing(shrinker, lines, first, end, "");
            end = first;
        }
    }
}

static const char *unindented_body(Words lines, int head) {
    size_t extra = margin_of(lines.items[head + 1]) - margin_of(lines.items[head]);
    Buffer body = {0};
    for (int i = head + 1; i < end_of_block(lines, head); i++) {
        size_t margin = margin_of(lines.items[i]);
        put_text(&body, lines.items[i] + (margin < extra ? margin : extra));
    }
    return buffer_finish(&body);
}

// A statement that has to stay may still give way to its own body.
static void remove_statements(Shrinker *shrinker) {
    for (int head = lines_of(shrinker).count - 1; head >= 0; head--) {
        Words lines = lines_of(shrinker);
        int end = end_of_statement(lines, head);
        if (try_replacing(shrinker, lines, head, end, "")) continue;
        if (end_of_block(lines, head) > head + 1)
            try_replacing(shrinker, lines, head, end, unindented_body(lines, head));
    }
}

// ---- Words

static bool is_word_byte(char byte) {
    return is_ascii_letter(byte) || is_digit(byte) || byte == '_' || byte == '.' ||
           (unsigned char)byte >= 0x80;
}

// A word, a text or a symbol, with the spaces after it; or a line end with the next line's margin.
static size_t length_of_word(const char *text) {
    const char *end = text + 1;
    if (*text == '"') {
        for (; *end && *end != '"' && *end != '\n'; end++)
            if (*end == '\\' && end[1] && end[1] != '\n') end++;
        if (*end == '"') end++;
    } else if (is_word_byte(*text)) {
        while (is_word_byte(*end))
            end++;
    } else if (strchr("=!<>", *text) && *end == '=') {
        end++;
    }
    return (size_t)(end - text) + strspn(end, " ");
}

static bool opens(const char *word) {
    return *word == '(' || *word == '[';
}

static bool closes(const char *word) {
    return *word == ')' || *word == ']';
}

// A term is a word or a whole bracket, with the brackets that follow it: 7, (a + b), f(x)[0].
// Returns `first` if there is none, as at a closing bracket or a line end.
static int end_of_term(Words words, int first) {
    int end = first, depth = 0;
    while (end < words.count && (end == first || depth > 0 || opens(words.items[end]))) {
        const char *word = words.items[end];
        if (*word == '\n' || (closes(word) && depth == 0)) break;
        if (opens(word)) depth++;
        if (closes(word)) depth--;
        end++;
        if (depth == 0 && !closes(word) && (!is_word_byte(*word) || ends_with(word, " "))) break;
    }
    return end;
}

// Terms and operators take turns, so two at a time is the likeliest to leave a valid program.
static bool try_removing_terms(Shrinker *shrinker, Words words, int first) {
    int one = end_of_term(words, first), two = end_of_term(words, one);
    if (two > one && try_replacing(shrinker, words, first, two, "")) return true;
    return one > first && try_replacing(shrinker, words, first, one, "");
}

// f(a, b) may give way to its last argument, (a + b) to what it holds, and any term to a 1.
static bool try_simpler_term(Shrinker *shrinker, Words words, int first) {
    int end = end_of_term(words, first);
    if (end - first < 3 || !closes(words.items[end - 1])) return false;
    const char *spaces = words.items[end - 1] + 1;
    int inside = opens(words.items[first]) ? first + 1 : first + 2;
    for (int i = inside; i < end - 1 && end_of_term(words, i) > i; i = end_of_term(words, i))
        if (*words.items[i] == ',') inside = i + 1;
    const char *inner = format("%s%s", joined(words, inside, end - 1), spaces);
    if (inside < end - 1 && try_replacing(shrinker, words, first, end, inner)) return true;
    return try_replacing(shrinker, words, first, end, format("1%s", spaces));
}

static void remove_words(Shrinker *shrinker) {
    Words words = cut(shrinker->best->program->source, length_of_word);
    for (int first = 0; first < words.count && has_budget(shrinker);) {
        if (try_removing_terms(shrinker, words, first) || try_simpler_term(shrinker, words, first))
            words = cut(shrinker->best->program->source, length_of_word);
        else
            first++;
    }
}

// ---- The whole

const Failure *shrink(const Lab *lab, const Candidate *candidate, const Failure *failure) {
    if (!failure->program->generator || failure->program->is_hidden) return failure;
    Shrinker shrinker = {lab, *candidate, failure,
                         .level = reference_outcome(lab, failure->program).level};
    if (failure->is_timeout) shrinker.candidate.seconds /= TIME_DIVISOR;
    remove_chunks(&shrinker);
    remove_statements(&shrinker);
    const Failure *before_words = shrinker.best;
    remove_words(&shrinker);
    if (shrinker.best != before_words) remove_statements(&shrinker);
    if (!failure->is_timeout) return shrinker.best;
    // A program that is merely slow fails in the shorter time too, so the full time decides.
    const Failure *confirmed = judge_program(lab, shrinker.best->program, candidate);
    return confirmed ? confirmed : failure;
}
