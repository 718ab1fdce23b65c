// The token stream: a header, then one token on each line, as `LINE:COLUMN KIND [VALUE]`.
#include "lib/stream/tokens.h"

#include "lib/base/io.h"
#include "lib/stream/stream.h"
#include "lib/stream/vocabulary.h"

typedef struct {
    const char *name;
    unsigned languages;
    enum { NO_VALUE, BARE_VALUE, QUOTED_VALUE } value;
} TokenInfo;

static const TokenInfo TOKENS[] = {
#define TOKEN(id, name, languages, value) {name, languages, value},
#include "lib/stream/tokens.def"
#undef TOKEN
};

const char *token_kind_name(TokenKind kind) {
    return TOKENS[kind].name;
}

bool token_has_value(const char *kind_name) {
    for (int kind = 0; kind < COUNT_OF(TOKENS); kind++)
        if (same_text(kind_name, TOKENS[kind].name)) return TOKENS[kind].value != NO_VALUE;
    return false;
}

static TokenKind read_kind(Reader *reader) {
    const char *wanted = peek_byte(reader) ? "a kind of token" : "the 'end' token";
    const char *name = read_temporary_atom(reader, wanted);
    for (int kind = 0; kind < COUNT_OF(TOKENS); kind++) {
        if (!same_text(name, TOKENS[kind].name)) continue;
        if (kind == TOKEN_ERROR && !reader->accepts_errors) continue;
        if (TOKENS[kind].languages & reader->language) return (TokenKind)kind;
    }
    fail_reading(reader, "%s has no token of kind '%s'", language_name(reader->language), name);
}

static bool has_valid_value(Token token, Language language) {
    switch (token.kind) {
    case TOKEN_NAME: return is_name(language, token.value);
    case TOKEN_KEYWORD: return is_one_of(token.value, keywords_of(language));
    case TOKEN_NUMBER: return is_number(language, token.value);
    case TOKEN_SYMBOL: return is_one_of(token.value, symbols_of(language));
    default: return true;
    }
}

// token = [ PLACE ] KIND [ VALUE ]
static Token read_token(Reader *reader) {
    Token token = {.place = read_place(reader), .value = ""};
    token.kind = read_kind(reader);
    const TokenInfo *row = &TOKENS[token.kind];
    if (row->value == QUOTED_VALUE && peek_byte(reader) && peek_byte(reader) != '"')
        fail_reading(reader, "the value of a %s token stands in quotes", row->name);
    if (row->value != NO_VALUE) token.value = read_word(reader, "a token's value");
    if (!has_valid_value(token, reader->language))
        fail_reading(reader, "'%s' is not a %s of %s", token.value, row->name,
                     language_name(reader->language));
    return token;
}

TokenStream read_tokens(Reader reader) {
    read_header(&reader, FORMAT_TOKENS);
    TokenStream stream = {.language = reader.language};
    Token token;
    do {
        token = read_token(&reader);
        PUSH(stream.tokens, token);
    } while (token.kind != TOKEN_END);
    finish_reading(&reader);
    return stream;
}

static void write_token(Token token) {
    write_source_lines_through(token.place.line);
    flush_if_full();
    put_byte(&output, '\n');
    put_place(&output, token.place);
    write_word(TOKENS[token.kind].name);
    if (TOKENS[token.kind].value == QUOTED_VALUE) write_string(token.value);
    if (TOKENS[token.kind].value == BARE_VALUE) write_word(token.value);
}

void write_tokens(const TokenStream *stream) {
    write_header(FORMAT_TOKENS, stream->language);
    for (int i = 0; i < stream->tokens.count; i++)
        write_token(stream->tokens.items[i]);
    finish_writing();
}
