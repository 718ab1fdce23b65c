// A parser pairs each closer with the nearest opener, so when one closer is missing it notices
// late, and blames an outer opener. The indentation shows what was meant:
//
//     entry main() {
//         if low {                    the opener
//             println("Order")
//         println("Done")             not indented under the opener, so its } belongs above here
//     }                               the parser gives this one to the `if`
#include "xe-parse/advice/indentation.h"

typedef struct {
    const Token *opener, *outside;
    int indentation; // of the opener's line
    bool has_body;   // something follows it on its line, or is indented under it
} Level;

static bool opens(const Token *token) {
    return token->kind == TOKEN_OPEN || is_spelled(token, "{");
}

static bool closes(const Token *token) {
    return token->kind == TOKEN_CLOSE || is_spelled(token, "}") || is_spelled(token, "/>");
}

// Text and the inner parts of a tag may start a line at any column.
static bool shows_nesting(const Token *token) {
    return token->kind != TOKEN_TEXT && token->kind != TOKEN_ATTRIBUTE &&
           token->kind != TOKEN_VALUE && !is_spelled(token, ">") && !is_spelled(token, "/>");
}

static void note_token(Level *level, const Token *token, int indentation) {
    if (token->place.line == level->opener->place.line || indentation > level->indentation) {
        level->has_body |= shows_nesting(token) || token->kind == TOKEN_TEXT;
        return;
    }
    if (level->outside || !level->has_body || !shows_nesting(token)) return;
    bool is_own_closer = closes(token) && indentation == level->indentation;
    if (!is_own_closer) level->outside = token;
}

Mismatch find_mismatch(void) {
    const Token *first = peek();
    for (int distance = -1; peek_at(distance)->kind != TOKEN_END; distance--)
        first = peek_at(distance);
    VECTOR(Level) levels = {0};
    const Token *extra = NULL;
    int indentation = 0;
    for (const Token *token = first; token <= peek(); token++) {
        bool starts_line = token == first || token->place.line != token[-1].place.line;
        if (starts_line) indentation = token->place.column;
        if (token->kind == TOKEN_END) indentation = 0;
        Level *level = levels.count > 0 ? &levels.items[levels.count - 1] : NULL;
        if (level) note_token(level, token, indentation);
        if (level && level->outside) {
            bool takes_outer_closer = closes(token) && indentation < level->indentation;
            if (takes_outer_closer || token == peek())
                return (Mismatch){level->opener, level->outside, NULL};
        }
        if (level && closes(token)) {
            if (!extra && starts_line && indentation > level->indentation) extra = token;
            levels.count--;
        }
        if (opens(token)) PUSH(levels, ((Level){token, .indentation = indentation}));
    }
    return (Mismatch){.extra = extra};
}
