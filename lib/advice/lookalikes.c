// Naming a character that looks like a plain one, or like nothing. All three lexers use this.
#include "lib/advice/lookalikes.h"

#include "lib/base/diagnostic.h"
#include "lib/base/memory.h"
#include "lib/base/unicode.h"

enum { FULL_WIDTH_FIRST = 0xFF01, FULL_WIDTH_LAST = 0xFF5E };

static bool starts_with_one_of(const char *text, const char *characters) {
    const char *end = text;
    return decode_utf8(&end) >= 0x80 &&
           is_one_of(copy_bytes(text, (size_t)(end - text)), characters);
}

bool is_typographic_quote(const char *text) {
    return starts_with_one_of(text, "“ ” „ ‘ ’ « » ″ ´ ＂ 「 」");
}

static bool is_invisible(int32_t character) {
    if (character <= 0 || character == ' ' || character == '\t' || character == '\n') return false;
    return is_white_space(character) || is_control(character) || display_width(character) == 0;
}

bool advise_on_lookalike(const char *text) {
    const char *rest = text;
    int32_t character = decode_utf8(&rest);
    if (is_typographic_quote(text))
        help("this is a typographic quote, as word processors make; type a plain \" at both ends");
    else if (starts_with_one_of(text, "– — − ‐ ‑ －"))
        help("this is a typographic dash; type a plain '-'");
    else if (character >= FULL_WIDTH_FIRST && character <= FULL_WIDTH_LAST)
        help("this is a full-width character; type a plain '%c'",
             character - FULL_WIDTH_FIRST + '!');
    else if (character == NO_BREAK_SPACE)
        help("this is a no-break space (U+00A0), as web pages have; type a plain space");
    else if (is_invisible(character))
        help("this is the invisible character U+%04X; delete it, or type a plain space",
             (unsigned)character);
    else
        return false;
    return true;
}
