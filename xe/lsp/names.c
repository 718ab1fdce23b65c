// What each name of an XE program means. The tokens say where the names are, and the checked tree
// says which variable stands at each of those places. Two variables called n are thus kept apart.
//
// A line with a syntax error is missing from the tree, but not from the tokens. A name there is
// taken to mean what it meant last, in the same function.
#include "lib/base/unicode.h"
#include "lib/core/builtins.h"
#include "xe/lsp/lsp.h"

Word *words;
int word_count;

// ---- Words

bool is_word(int index, const char *spelling) {
    if (index < 0 || index >= word_count) return false;
    const Token *token = words[index].token;
    return (token->kind == TOKEN_KEYWORD || token->kind == TOKEN_SYMBOL) &&
           same_text(token->value, spelling);
}

bool is_name_word(int index) {
    return index >= 0 && index < word_count && words[index].token->kind == TOKEN_NAME;
}

bool is_function_name(int index) {
    return is_name_word(index) && (is_word(index + 1, "(") || is_word(index - 1, "function"));
}

Place end_of_word(int index) {
    const Token *token = words[index].token;
    Place end = token->place;
    end.column += (int)count_characters(token->value, strlen(token->value));
    return end;
}

void put_range_of_word(Buffer *json, int index) {
    put_range(json, words[index].token->place, end_of_word(index));
}

// The last token that starts at or before the place, by binary search.
static int word_before(Place place) {
    int low = NONE, high = word_count;
    while (high - low > 1) {
        int middle = (low + high) / 2;
        Place start = words[middle].token->place;
        if (start.line < place.line || (start.line == place.line && start.column <= place.column))
            low = middle;
        else
            high = middle;
    }
    return low;
}

// The cursor may also stand just after the name.
int name_at(Place place) {
    int index = word_before(place);
    if (!is_name_word(index)) index--;
    if (!is_name_word(index)) return NONE;
    Place end = end_of_word(index);
    return end.line == place.line && end.column >= place.column ? index : NONE;
}

bool has_same_meaning(int one, int other) {
    if (!is_name_word(one) || !is_name_word(other)) return false;
    return same_text(words[one].token->value, words[other].token->value) &&
           words[one].definition == words[other].definition &&
           is_function_name(one) == is_function_name(other) &&
           (is_function_name(one) || words[one].scope == words[other].scope);
}

// ---- From the tokens

static void read_words(const char *token_stream) {
    Reader reader = reader_of(token_stream);
    reader.accepts_errors = true;
    TokenStream stream = read_tokens(reader);
    word_count = stream.tokens.count;
    words = NEW_ARRAY(Word, word_count);
    int depth = 0, scope = NONE, statement = 0;
    for (int i = 0; i < word_count; i++) {
        const Token *token = &stream.tokens.items[i];
        words[i] = (Word){token, NONE, scope, statement, NULL};
        depth += (token->kind == TOKEN_INDENT) - (token->kind == TOKEN_DEDENT);
        if (token->kind == TOKEN_NEWLINE || token->kind == TOKEN_INDENT ||
            token->kind == TOKEN_DEDENT)
            statement = i + 1;
        else if (i == statement && depth == 0 && token->kind != TOKEN_ERROR)
            words[i].scope = scope = is_word(i, "function") ? i : NONE;
    }
}

static void resolve_functions(void) {
    Table definitions = {0};
    for (int i = word_count - 1; i >= 0; i--)
        if (is_name_word(i) && is_word(i - 1, "function"))
            table_set(&definitions, words[i].token->value, &words[i]);
    for (int i = 0; i < word_count; i++) {
        if (!is_function_name(i)) continue;
        const Word *definition = table_get(&definitions, words[i].token->value);
        if (definition) words[i].definition = (int)(definition - words);
    }
}

// ---- From the checked tree

// The place of a `for` loop's variable is that of the keyword before it.
static int word_for(const Variable *variable, Place place) {
    int index = word_before(place);
    if (is_word(index, "for")) index++;
    bool fits = is_name_word(index) && same_text(words[index].token->value, variable->name);
    return fits && !is_function_name(index) ? index : NONE;
}

static void resolve_use(const Variable *variable, Place place) {
    int index = word_for(variable, place);
    if (index == NONE) return;
    words[index].variable = variable;
    words[index].definition = word_for(variable, variable->place);
}

static void resolve_in(const Node *node) {
    if (node->kind == NODE_GET || node->kind == NODE_SET || node->kind == NODE_LET ||
        node->kind == NODE_FOR)
        resolve_use(node->variable, node->place);
    for (int i = 0; i < node->children.count; i++)
        resolve_in(child(node, i));
}

static void resolve_variables(const char *checked_tree) {
    read_program(reader_of(checked_tree));
    resolve_in(program.main->body);
    for (int i = 0; i < program.functions.count; i++) {
        const Function *function = program.functions.items[i];
        for (int j = 0; j < function->parameters.count; j++)
            resolve_use(function->parameters.items[j], function->parameters.items[j]->place);
        resolve_in(function->body);
    }
}

// ---- What the checker did not get to

static bool looks_like_definition(int index) {
    return is_word(index + 1, "=") || is_word(index - 1, "for") ||
           is_word(words[index].statement, "function");
}

static void guess_the_rest(void) {
    Table latest = {0};
    for (int i = 0; i < word_count; i++) {
        if (!is_name_word(i) || is_function_name(i)) continue;
        const char *key = format("%d %s", words[i].scope, words[i].token->value);
        const Word *earlier = table_get(&latest, key);
        if (words[i].definition == NONE && earlier && !is_word(i - 1, "for"))
            words[i].definition = earlier->definition;
        if (words[i].definition == NONE && looks_like_definition(i)) words[i].definition = i;
        table_set(&latest, key, &words[i]);
    }
}

void resolve_names(const Document *document) {
    Analysis analysis = analyse_document(document, CHECK);
    if (!analysis.streams[LEX]) return;
    read_words(analysis.streams[LEX]);
    resolve_functions();
    if (analysis.streams[CHECK]) resolve_variables(analysis.streams[CHECK]);
    guess_the_rest();
}

// ---- Describing

// Nothing is known of the parameters of a function that is never called.
static const char *type_name(const Type *type) {
    return type->kind == TYPE_NEVER ? "any" : type->name;
}

static const char *describe_function(const char *name) {
    for (int i = 0; i < program.functions.count; i++) {
        const Function *function = program.functions.items[i];
        if (!same_text(function->name, name)) continue;
        Buffer text = {0};
        put_format(&text, "function %s(", name);
        for (int j = 0; j < function->parameters.count; j++) {
            const Variable *parameter = function->parameters.items[j];
            put_format(&text, "%s%s: %s", j > 0 ? ", " : "", parameter->name,
                       type_name(parameter->type));
        }
        put_format(&text, "): %s", type_name(function->result));
        return buffer_finish(&text);
    }
    return format("function %s", name);
}

const char *describe_name(int index) {
    const char *name = words[index].token->value;
    int definition = words[index].definition;
    if (definition == NONE) {
        const Builtin *builtin = is_function_name(index) ? builtin_named(name) : NULL;
        return builtin ? format("%s%s", name, builtin->usage) : NULL;
    }
    if (is_function_name(index)) return describe_function(name);
    const Variable *variable = words[definition].variable;
    return format("%s: %s", name, variable ? type_name(variable->type) : "any");
}

int name_in_request(const Request *request) {
    resolve_names(request->document);
    return name_at(place_of(json_member(request->params, "position")));
}
