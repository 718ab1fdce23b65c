// The rules of XML 1.0 that the lexer does not need in order to understand a file. A program that
// breaks one still runs, but other XML tools refuse it.
#include "xe-lex/xml/advice/ill_formed.h"

#include "lib/advice/lookalikes.h"
#include "lib/base/unicode.h"
#include "lib/report/report.h"
#include "xe-lex/scanner.h"

#define ILL_FORMED "this is not well-formed XML: "
#define SPACES " \t\n"
#define DIGITS "0123456789"

static bool is_version_1_1; // which allows references to control characters

// True only the first time that it is given this flag.
static bool is_first(bool *has_warned) {
    bool had_warned = *has_warned;
    *has_warned = true;
    return !had_warned;
}

// The place of `wanted`, given the place of an earlier point of the source.
static Place place_of(const char *wanted, const char *from, Place place) {
    while (from < wanted) {
        place.column++;
        if (decode_utf8(&from) == '\n') place = (Place){.line = place.line + 1, .column = 1};
    }
    return place;
}

// ---- Characters

static bool is_forbidden(int32_t character) {
    if (character < ' ') return character != '\t' && character != '\n' && character != '\r';
    return character == 0xFFFE || character == 0xFFFF;
}

static void warn_of_character(Place place, int32_t character) {
    help("remove it; XML has no way to write it, not even as a reference");
    warn_at(place, ILL_FORMED "U+%04X is %s", (unsigned)character,
            character < ' ' ? "a control character" : "a noncharacter");
}

void check_characters(void) {
    for (const char *cursor = scanner.cursor; *cursor;) {
        const char *start = cursor;
        int32_t character = decode_utf8(&cursor);
        if (!is_forbidden(character)) continue;
        warn_of_character(place_of(start, scanner.cursor, scanner.place), character);
        return;
    }
}

void check_reference(Place place, int32_t character) {
    static bool has_warned;
    if (is_version_1_1 && character < ' ') return;
    if (is_forbidden(character) && is_first(&has_warned)) warn_of_character(place, character);
}

void check_text_character(void) {
    static bool has_warned;
    if (!looking_at("]]>") || !is_first(&has_warned)) return;
    help("write ]]&gt;");
    warn_at(scanner.place, ILL_FORMED "']]>' can only end a CDATA section");
}

// ---- Spaces

void check_space_before(const char *thing) {
    static bool has_warned;
    if (strchr(SPACES, *scanner.cursor) || !is_first(&has_warned)) return;
    help("put a space here");
    warn_at(scanner.place, ILL_FORMED "a space must stand before %s", thing);
}

// The first unusual space that indents a line or that stands in a text of nothing but spaces.
// One between words, or after them, is likely to be meant.
static const char *find_stray_space(const char *text, bool starts_line) {
    const char *first = NULL;
    bool has_words = false;
    while (text < scanner.cursor) {
        const char *start = text;
        int32_t character = decode_utf8(&text);
        if (character == '\n') starts_line = true;
        if (!is_white_space(character)) {
            has_words = true;
            starts_line = false;
        } else if (character >= 0x80) {
            if (starts_line) return start;
            if (!first) first = start;
        }
    }
    return has_words ? NULL : first;
}

void check_edge_spaces(Place place, const char *start) {
    static bool has_warned;
    const char *line = source_line(place);
    bool starts_line = line && (int)strspn(line, SPACES) + 1 == place.column;
    const char *space = has_warned ? NULL : find_stray_space(start, starts_line);
    if (!space) return;
    has_warned = true;
    const char *rest = space;
    unsigned character = (unsigned)decode_utf8(&rest);
    advise_on_lookalike(space);
    help("replace each one in the file; where it is meant as text, write &#%u;", character);
    warn_at(place_of(space, start, place), "U+%04X is not white space in XML, so this is text",
            character);
}

// ---- The declaration

// setting = SPACE name "=" QUOTE value QUOTE, with any spaces around the "="
//
// Steps over the setting and gives its value. NULL if this setting does not come next.
static const char *take_setting(const char **cursor, const char *name) {
    const char *text = *cursor + strspn(*cursor, SPACES);
    if (text == *cursor || !starts_with(text, name)) return NULL;
    text += strlen(name);
    text += strspn(text, SPACES);
    if (*text != '=') return NULL;
    text += 1 + strspn(text + 1, SPACES);
    const char *end = *text == '"' || *text == '\'' ? strchr(text + 1, *text) : NULL;
    if (!end) return NULL;
    *cursor = end + 1;
    return copy_bytes(text + 1, (size_t)(end - text - 1));
}

static bool is_version(const char *text) {
    return starts_with(text, "1.") && text[2] && !text[2 + strspn(text + 2, DIGITS)];
}

// declaration = "<?xml" version [ encoding ] [ standalone ] "?>"
//
// Gives the first thing that is wrong, or NULL. encoding.c has checked the encoding's name.
static const char *fault_in_declaration(const char *name, const char *cursor) {
    if (!same_text(name, "xml")) return "the declaration starts with <?xml, in lower case";
    const char *version = take_setting(&cursor, "version");
    if (!version) return "the declaration must start with the version, in quotes";
    if (!is_version(version)) return "a version is '1.' and digits";
    is_version_1_1 = same_text(version, "1.1");
    take_setting(&cursor, "encoding");
    const char *standalone = take_setting(&cursor, "standalone");
    if (standalone && !same_text(standalone, "yes") && !same_text(standalone, "no"))
        return "'standalone' is yes or no";
    if (starts_with(cursor + strspn(cursor, SPACES), "?>")) return NULL;
    return "the declaration holds only version, encoding and standalone, in that order, each "
           "after a space";
}

void check_declaration(const char *name) {
    const char *fault = fault_in_declaration(name, scanner.cursor);
    if (!fault) return;
    help("write <?xml version=\"1.0\"?>, or leave the declaration out");
    warn_at((Place){.line = 1, .column = 1}, ILL_FORMED "%s", fault);
}
