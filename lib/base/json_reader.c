// A recursive descent parser that needs no lexer: the first byte of a value says what it is. Each
// rule returns false if the text is malformed. Start reading at read_json, near the bottom.
#include "lib/base/json_reader.h"

#include <limits.h>
#include <stdlib.h>

#include "lib/base/limits.h"
#include "lib/base/memory.h"
#include "lib/base/unicode.h"

static const char *cursor;

static bool value(Json *into, int depth);

static bool match(const char *text) {
    if (!starts_with(cursor, text)) return false;
    cursor += strlen(text);
    return true;
}

static void skip_spaces(void) {
    cursor += strspn(cursor, " \t\r\n");
}

static bool digits(void) {
    size_t count = strspn(cursor, "0123456789");
    cursor += count;
    return count > 0;
}

// number = [ "-" ] ( "0" | DIGITS ) [ "." DIGITS ] [ ( "e" | "E" ) [ "+" | "-" ] DIGITS ]
static bool number(void) {
    match("-");
    if (!match("0") && !digits()) return false;
    if (match(".") && !digits()) return false;
    if (!match("e") && !match("E")) return true;
    if (!match("+")) match("-");
    return digits();
}

// unit = "\u" HEX HEX HEX HEX
//
// Returns the UTF-16 unit that stands at `text`, or -1.
static int32_t unit_at(const char *text) {
    if (!starts_with(text, "\\u")) return -1;
    int32_t unit = 0;
    for (int i = 2; i < 6; i++) {
        if (hex_digit_value(text[i]) < 0) return -1;
        unit = unit * 16 + hex_digit_value(text[i]);
    }
    return unit;
}

// A character past U+FFFF is written as two units, a high and a low surrogate.
static int32_t unicode_escape(void) {
    enum { HIGH = 0xD800, LOW = 0xDC00, PAST_LOW = 0xE000, UNIT_LENGTH = 6 };
    int32_t first = unit_at(cursor);
    if (first < 0) return -1;
    cursor += UNIT_LENGTH;
    if (is_scalar_value(first)) return first;
    int32_t second = unit_at(cursor);
    if (first >= LOW || second < LOW || second >= PAST_LOW) return REPLACEMENT_CHARACTER;
    cursor += UNIT_LENGTH;
    return 0x10000 + (first - HIGH) * 0x400 + (second - LOW);
}

// escape = "\" ( '"' | "\" | "/" | "b" | "f" | "n" | "r" | "t" ) | unit
static int32_t escape(void) {
    static const char LETTERS[] = "\"\\/bfnrt", MEANINGS[] = "\"\\/\b\f\n\r\t";
    const char *letter = cursor[1] ? strchr(LETTERS, cursor[1]) : NULL;
    if (!letter) return unicode_escape();
    cursor += 2;
    return MEANINGS[letter - LETTERS];
}

// string = '"' { escape | any other character from the space on } '"'
static bool string(Json *into) {
    if (!match("\"")) return false;
    Buffer text = {0};
    int32_t character = 0;
    while (character >= 0 && *cursor != '"' && (unsigned char)*cursor >= ' ') {
        character = *cursor == '\\' ? escape() : decode_utf8(&cursor);
        if (character >= 0) put_utf8(&text, character);
    }
    into->length = text.length;
    into->text = buffer_finish(&text);
    return character >= 0 && match("\"");
}

// key = string ":"
static bool key(Json *member) {
    Json name = {0};
    skip_spaces();
    if (!string(&name)) return false;
    member->key = name.text;
    skip_spaces();
    return match(":");
}

// array  = "[" [ value { "," value } ] "]"
// object = "{" [ key value { "," key value } ] "}"
static bool children(Json *parent, const char *closer, int depth) {
    if (depth > MAX_NESTING) return false;
    cursor++;
    skip_spaces();
    if (match(closer)) return true;
    Json **link = &parent->first;
    do {
        Json *child = NEW(Json);
        *link = child;
        link = &child->next;
        if (parent->kind == JSON_OBJECT && !key(child)) return false;
        if (!value(child, depth)) return false;
    } while (match(","));
    return match(closer);
}

static JsonKind kind_starting_with(char byte) {
    switch (byte) {
    case '{': return JSON_OBJECT;
    case '[': return JSON_ARRAY;
    case '"': return JSON_STRING;
    case 'n': return JSON_NULL;
    case 't':
    case 'f': return JSON_BOOLEAN;
    default: return JSON_NUMBER;
    }
}

// spelled = "true" | "false" | number
static bool spelled(Json *into) {
    const char *start = cursor;
    if (!match("true") && !match("false") && !number()) return false;
    into->length = (size_t)(cursor - start);
    into->text = copy_bytes(start, into->length);
    return true;
}

// value = object | array | string | "null" | spelled
static bool value(Json *into, int depth) {
    skip_spaces();
    into->kind = kind_starting_with(*cursor);
    into->text = "";
    bool is_read;
    switch (into->kind) {
    case JSON_OBJECT: is_read = children(into, "}", depth + 1); break;
    case JSON_ARRAY: is_read = children(into, "]", depth + 1); break;
    case JSON_STRING: is_read = string(into); break;
    case JSON_NULL: is_read = match("null"); break;
    default: is_read = spelled(into);
    }
    skip_spaces();
    return is_read;
}

const Json *read_json(const char *text, size_t length) {
    Json *root = NEW(Json);
    cursor = text;
    return value(root, 0) && cursor == text + length ? root : NULL;
}

const Json *json_member(const Json *object, const char *name) {
    static const Json MISSING = {JSON_MISSING, .text = ""};
    if (object->kind != JSON_OBJECT) return &MISSING;
    for (const Json *member = object->first; member; member = member->next)
        if (same_text(member->key, name)) return member;
    return &MISSING;
}

int json_count(const Json *json) {
    if (json->kind != JSON_NUMBER || strspn(json->text, "0123456789") < json->length) return -1;
    unsigned long count = strtoul(json->text, NULL, 10);
    return count < INT_MAX ? (int)count : INT_MAX;
}
