// XMLang's lexer. XML is cut by two sets of rules: between tags all is text, and inside a tag there
// are names and quoted values. References are decoded here, and comments, instructions and the
// DOCTYPE are dropped. Nothing outside the file is ever opened. Start reading at lex_xml.
#include <string.h>
#include <strings.h>

#include "lib/advice/lookalikes.h"
#include "lib/base/unicode.h"
#include "lib/report/report.h"
#include "xe-lex/scanner.h"
#include "xe-lex/xml/advice/ill_formed.h"

static bool is_space(int32_t character) {
    return character == ' ' || character == '\t' || character == '\n';
}

static void skip_spaces(void) {
    while (is_space(peek()))
        advance();
}

// Steps over everything up to and including `closer`, and returns what stood before it.
static const char *scan_through(const char *closer, const char *construct, Place place) {
    const char *start = scanner.cursor;
    while (peek() && !looking_at(closer))
        advance();
    const char *text = text_since(start);
    if (match(closer)) return text;
    help("end it with %s", closer);
    fail_at(place, "unterminated %s", construct);
}

// ---- Names

static bool starts_xml_name(int32_t character) {
    static const int32_t RANGES[][2] = {
        {0xC0, 0xD6},     {0xD8, 0xF6},     {0xF8, 0x2FF},    {0x370, 0x37D},
        {0x37F, 0x1FFF},  {0x200C, 0x200D}, {0x2070, 0x218F}, {0x2C00, 0x2FEF},
        {0x3001, 0xD7FF}, {0xF900, 0xFDCF}, {0xFDF0, 0xFFFD}, {0x10000, 0xEFFFF},
    };
    if (character < 0x80) return is_ascii_letter(character) || character == '_' || character == ':';
    for (int i = 0; i < COUNT_OF(RANGES); i++)
        if (character >= RANGES[i][0] && character <= RANGES[i][1]) return true;
    return false;
}

static bool continues_xml_name(int32_t character) {
    bool is_accent = character >= 0x300 && character <= 0x36F;
    bool is_tie = character == 0xB7 || character == 0x203F || character == 0x2040;
    return starts_xml_name(character) || is_digit(character) || character == '-' ||
           character == '.' || is_accent || is_tie;
}

// name = ( LETTER | "_" | ":" ) { LETTER | DIGIT | "_" | ":" | "-" | "." }
//
// Gives "" if no name stands here.
static const char *scan_xml_name(void) {
    const char *start = scanner.cursor;
    if (!starts_xml_name(peek())) return "";
    while (continues_xml_name(peek()))
        advance();
    return text_since(start);
}

// ---- Text

// character reference = "&#" ( DIGITS | "x" HEX_DIGITS ) ";"
static int32_t scan_character_reference(Place place) {
    enum { PAST_UNICODE = 0x110000 };
    int base = match("x") ? 16 : 10;
    int32_t number = 0;
    while (hex_digit_value(peek()) >= 0 && hex_digit_value(peek()) < base) {
        number = number * base + hex_digit_value(advance());
        if (number > PAST_UNICODE) number = PAST_UNICODE;
    }
    check_reference(place, number);
    if (match(";") && number != 0 && is_scalar_value(number)) return number;
    help("write the number of a Unicode character other than 0, as in &#65; or &#x41;");
    fail_at(place, "invalid character reference");
}

// reference = character reference | "&" name ";"
static int32_t scan_reference(void) {
    static const struct {
        const char *name;
        char character;
    } ENTITIES[] = {{"lt", '<'}, {"gt", '>'}, {"amp", '&'}, {"quot", '"'}, {"apos", '\''}};
    Place place = scanner.place;
    advance();
    if (match("#")) return scan_character_reference(place);
    const char *name = scan_xml_name();
    if (!*name || !match(";")) {
        help("write &amp; for the character itself; a reference ends in ';'");
        fail_at(place, "this '&' starts no reference");
    }
    for (int i = 0; i < COUNT_OF(ENTITIES); i++)
        if (same_text(name, ENTITIES[i].name)) return ENTITIES[i].character;
    help("XML has &lt; &gt; &amp; &quot; and &apos;; for any other character, write it or its "
         "number, as in &#160;");
    fail_at(place, "unknown entity '&%s;'", name);
}

static bool is_at_text(void) {
    return peek() && (peek() != '<' || looking_at("<![CDATA["));
}

// text = { character | reference | "<![CDATA[" { character } "]]>" }
//
// White space at either end is layout, unless it came from a reference or from CDATA.
static void scan_text(void) {
    Place place = scanner.place;
    const char *start = scanner.cursor;
    Buffer *text = NEW(Buffer);
    size_t kept = 0;
    while (is_at_text()) {
        Place here = scanner.place;
        bool may_be_layout = is_space(peek());
        check_text_character();
        if (match("<![CDATA["))
            put_text(text, scan_through("]]>", "CDATA section", here));
        else
            put_utf8(text, peek() == '&' ? scan_reference() : advance());
        if (!may_be_layout) kept = text->length;
    }
    text->length = kept;
    check_edge_spaces(place, start);
    add_token(TOKEN_TEXT, place, buffer_finish(text));
}

// ---- Tags

static void advise_on_open_value(const char *value) {
    while (*value && *value != '<' && !is_typographic_quote(value))
        decode_utf8(&value);
    if (is_typographic_quote(value))
        help("a typographic quote does not close a value; type a plain \"");
    else
        help("is the closing quote missing? For the character '<' itself, write &lt;");
}

// value = '"' { character | reference } '"', or the same between apostrophes
static void scan_value(void) {
    Place place = scanner.place;
    if (peek() != '"' && peek() != '\'') {
        if (!advise_on_lookalike(scanner.cursor)) help("numbers need quotes too, as in end=\"10\"");
        fail_at(place, "an attribute's value must stand in quotes");
    }
    int32_t quote = advance();
    const char *start = scanner.cursor;
    if (!strchr(start, quote)) {
        advise_on_open_value(start);
        fail_at(place, "unterminated attribute value");
    }
    Buffer *value = NEW(Buffer);
    while (peek() != quote) {
        if (peek() == '<') {
            advise_on_open_value(start);
            fail_at(scanner.place, "'<' cannot stand in an attribute's value");
        }
        put_utf8(value, peek() == '&' ? scan_reference() : advance());
    }
    advance();
    add_token(TOKEN_VALUE, place, buffer_finish(value));
}

// attribute = name "=" value
static void scan_attribute(void) {
    Place place = scanner.place;
    const char *name = scan_xml_name();
    if (!*name) {
        if (!advise_on_lookalike(scanner.cursor))
            help("an attribute's name starts with a letter, and a tag ends with > or />");
        fail_at(place, "expected an attribute or the end of the tag");
    }
    add_token(TOKEN_ATTRIBUTE, place, name);
    skip_spaces();
    if (!match("=")) {
        if (!advise_on_lookalike(scanner.cursor))
            help("write %s=\"...\", or end the tag before it with >", name);
        fail_at(place, "attribute '%s' has no value", name);
    }
    skip_spaces();
    scan_value();
    if (starts_xml_name(peek())) check_space_before("each attribute");
}

static const char *scan_tag_name(const char *opener, Place place) {
    const char *name = scan_xml_name();
    if (*name) return name;
    if (!advise_on_lookalike(scanner.cursor))
        help("a name starts with a letter, with no space before it; for the character '<', write "
             "&lt;");
    fail_at(place, "expected a name after '%s'", opener);
}

static bool match_symbol(const char *symbol) {
    if (looking_at(symbol)) add_token(TOKEN_SYMBOL, scanner.place, symbol);
    return match(symbol);
}

// start tag = "<" name { attribute } ( ">" | "/>" )
static void scan_start_tag(Place place) {
    const char *name = scan_tag_name("<", place);
    add_token(TOKEN_OPEN, place, name);
    for (skip_spaces(); !match_symbol(">") && !match_symbol("/>"); skip_spaces()) {
        if (!peek() || peek() == '<') {
            help("end it with > or />");
            fail_at(place, "unterminated tag <%s", name);
        }
        scan_attribute();
    }
}

// end tag = "</" name ">"
static void scan_end_tag(Place place) {
    const char *name = scan_tag_name("</", place);
    add_token(TOKEN_CLOSE, place, name);
    skip_spaces();
    if (match(">")) return;
    if (!advise_on_lookalike(scanner.cursor)) help("an end tag holds only the name: </%s>", name);
    fail_at(place, "unterminated tag </%s", name);
}

// ---- Comments, instructions and the DOCTYPE

// comment = "<!--" { character } "-->", with no "--" inside
static void skip_comment(Place place) {
    if (!strstr(scanner.cursor, "-->")) {
        help("end it with -->");
        fail_at(place, "unterminated comment");
    }
    while (!looking_at("--"))
        advance();
    if (match("-->")) return;
    help("XML keeps it for the --> that ends a comment, so comments cannot nest");
    fail_at(scanner.place, "'--' cannot stand inside a comment");
}

// instruction = "<?" name { character } "?>"
//
// The XML declaration has the form of an instruction. encoding.c has already acted on it.
static void skip_instruction(Place place) {
    const char *name = scan_tag_name("<?", place);
    bool is_declaration = strcasecmp(name, "xml") == 0;
    if (is_declaration && (place.line > 1 || place.column > 1)) {
        help("remove it, or all that comes before it, blank lines too");
        fail_at(place, "the XML declaration must stand at the very start of the file");
    }
    if (is_declaration)
        check_declaration(name);
    else if (!looking_at("?>"))
        check_space_before("the text of an instruction");
    scan_through("?>", "processing instruction", place);
}

// doctype = "<!DOCTYPE" name ">"
//
// A DOCTYPE with more in it could name other files, or define entities that grow without bound.
static void skip_doctype(Place place) {
    static bool has_doctype;
    if (has_doctype || scanner.stream.tokens.count > 0)
        fail_at(place, "a DOCTYPE can stand only once, before the root element");
    has_doctype = true;
    check_space_before("the name in a DOCTYPE");
    skip_spaces();
    const char *name = scan_xml_name();
    skip_spaces();
    if (*name && match(">")) return;
    help("write <!DOCTYPE program>, or leave it out");
    fail_at(place, "a DOCTYPE must hold a name alone, with no subset or external identifier");
}

// The first characters decide what kind of markup this is.
static void scan_markup(void) {
    Place place = scanner.place;
    if (match("<!--"))
        skip_comment(place);
    else if (match("<!DOCTYPE"))
        skip_doctype(place);
    else if (match("<!"))
        fail_at(place, "'<!' must start <!--, <![CDATA[ or <!DOCTYPE");
    else if (match("<?"))
        skip_instruction(place);
    else if (match("</"))
        scan_end_tag(place);
    else if (match("<"))
        scan_start_tag(place);
}

void lex_xml(void) {
    check_characters();
    for (skip_spaces(); peek(); skip_spaces()) {
        if (is_at_text())
            scan_text();
        else
            scan_markup();
    }
}
