// A label is read three times: as a quoted string, for HTML's entities such as &lt;, and as XML
// once it is part of an SVG. Each reading has characters that need care.
//
//     say "a&b" and U+FFFF      say \"a&amp;b\" and \\u{FFFF}
#include "xe/show/dot.h"

#include "lib/base/unicode.h"

// XML forbids most control characters, U+FFFE and U+FFFF, even as entities. The other controls and
// noncharacters are allowed, but would be drawn as nothing.
static bool is_undrawable(int32_t character) {
    if (character == '\t' || character == '\n' || is_control(character)) return true;
    bool ends_a_plane = (character & 0xFFFE) == 0xFFFE;
    return ends_a_plane || (character >= 0xFDD0 && character <= 0xFDEF);
}

static void put_dot_character(Buffer *label, int32_t character) {
    if (character < 0)
        put_utf8(label, REPLACEMENT_CHARACTER);
    else if (is_undrawable(character))
        put_format(label, "\\\\u{%X}", (unsigned)character);
    else if (character == '"' || character == '\\')
        put_format(label, "\\%c", (char)character);
    else if (character == '&')
        put_text(label, "&amp;");
    else
        put_utf8(label, character);
}

void put_dot_text(Buffer *label, const char *text, int most) {
    for (int count = 0; *text && count < most; count++)
        put_dot_character(label, decode_utf8(&text));
    if (*text) put_text(label, "...");
}
