// Tokens, and the stream that carries them from xe-lex to xe-parse.
#ifndef LIB_STREAM_TOKENS_H
#define LIB_STREAM_TOKENS_H

#include <stdbool.h>

#include "lib/base/memory.h"
#include "lib/stream/language.h"
#include "lib/stream/stream.h"

typedef enum {
#define TOKEN(id, name, languages, value) TOKEN_##id,
#include "lib/stream/tokens.def"
#undef TOKEN
} TokenKind;

typedef struct {
    TokenKind kind;
    Place place;
    const char *value; // "" if the kind has none; for text, with its escapes decoded
} Token;

// The last token, and only that one, is TOKEN_END.
typedef struct {
    Language language;
    VECTOR(Token) tokens;
} TokenStream;

const char *token_kind_name(TokenKind kind);
bool token_has_value(const char *kind_name);

TokenStream read_tokens(Reader reader);
void write_tokens(const TokenStream *stream);

#endif
