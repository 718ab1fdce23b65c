// What the recovering lexers share.
#include "xe-lex/recovery.h"

void lex_recovering(Language language) {
    static void (*const LEXERS[])(void) = {
        [XE] = lex_xe_recovering,
        [XEL] = lex_xel_recovering,
        [XML] = lex_xml_recovering,
    };
    LEXERS[language]();
}

typedef struct {
    void (*rule)(void);
} Call;

static void call(void *data) {
    ((Call *)data)->rule();
}

const Problem *attempt_rule(void (*rule)(void)) {
    return attempt(call, &(Call){rule});
}

void seek(Scanner earlier, Place place) {
    scanner.cursor = earlier.cursor;
    scanner.place = earlier.place;
    while (peek() && compare_places(scanner.place, place) < 0)
        advance();
}

Token *last_token(void) {
    static Token none = {TOKEN_END, .value = ""};
    int count = scanner.stream.tokens.count;
    return count > 0 ? &scanner.stream.tokens.items[count - 1] : &none;
}
