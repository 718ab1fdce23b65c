// The files that the editor has open, as it has them, saved or not.
//
// The protocol counts lines from 0, and columns from 0 in UTF-16 units. A Place counts both from 1,
// and columns in characters. The two differ after a character such as an emoji, which is two units.
#include <stdlib.h>

#include "lib/base/unicode.h"
#include "xe/lsp/lsp.h"

Document *documents;

// ---- Opening and closing

Document *find_document(const char *uri) {
    Document *document = documents;
    while (document && !same_text(document->uri.bytes, uri))
        document = document->next;
    return document;
}

static Language language_for(const char *uri, const char *language_id) {
    if (same_text(language_id, "xmlang")) return XML;
    return language_named(language_id) ? language_named(language_id) : choose_language(NULL, uri);
}

Document *open_document(const char *uri, const char *language_id) {
    Document *document = find_document(uri);
    if (!document) {
        document = reallocate(NULL, sizeof(Document));
        *document = (Document){.next = documents};
        put_text(&document->uri, uri);
        buffer_text(&document->uri);
        documents = document;
    }
    document->language = language_for(uri, language_id);
    return document;
}

void close_document(Document *document) {
    Document **link = &documents;
    while (*link != document)
        link = &(*link)->next;
    *link = document->next;
    buffer_free(&document->uri);
    buffer_free(&document->text);
    free(document);
}

// ---- Changes

static int utf16_units(int32_t character) {
    return character > 0xFFFF ? 2 : 1;
}

static const char *end_of_line(const char *cursor, const char *end) {
    while (cursor < end && *cursor != '\n' && *cursor != '\r')
        cursor++;
    return cursor;
}

static const char *next_line(const char *cursor, const char *end) {
    cursor = end_of_line(cursor, end);
    if (cursor == end) return end;
    return cursor + (starts_with(cursor, "\r\n") ? 2 : 1);
}

// A position past the end of its line means that end.
static const char *skip_units(const char *cursor, const char *end, int units) {
    while (units > 0 && cursor < end)
        units -= utf16_units(decode_utf8(&cursor));
    return cursor;
}

bool is_position(const Json *position) {
    return json_count(json_member(position, "line")) >= 0 &&
           json_count(json_member(position, "character")) >= 0;
}

static size_t offset_of(Buffer *text, const Json *position) {
    const char *cursor = buffer_text(text), *end = cursor + text->length;
    for (int line = json_count(json_member(position, "line")); line > 0 && cursor < end; line--)
        cursor = next_line(cursor, end);
    int units = json_count(json_member(position, "character"));
    return (size_t)(skip_units(cursor, end_of_line(cursor, end), units) - text->bytes);
}

// A change with no range replaces all of the text.
bool apply_change(Document *document, const Json *change) {
    const Json *inserted = json_member(change, "text"), *range = json_member(change, "range");
    Buffer *old = &document->text;
    size_t start = 0, end = old->length;
    if (range->kind != JSON_MISSING && range->kind != JSON_NULL) {
        const Json *from = json_member(range, "start"), *to = json_member(range, "end");
        if (!is_position(from) || !is_position(to)) return false;
        start = offset_of(old, from);
        end = offset_of(old, to);
    }
    if (inserted->kind != JSON_STRING || start > end) return false;
    Buffer changed = {0};
    put_bytes(&changed, buffer_text(old), start);
    put_bytes(&changed, inserted->text, inserted->length);
    put_bytes(&changed, old->bytes + end, old->length - end);
    buffer_text(&changed);
    buffer_free(old);
    *old = changed;
    return true;
}

// ---- The document that is being analysed

static Words lines;
static int
    mark_units; // 1 if the text starts with a byte-order mark, which the lexer does not count

// XEL's imports are found from the file's own path.
static const char *path_of(const char *uri) {
    if (!starts_with(uri, "file://")) return uri;
    Buffer path = {0};
    uri += strlen("file://");
    for (uri += strcspn(uri, "/"); *uri; uri++) {
        bool is_escape =
            *uri == '%' && hex_digit_value(uri[1]) >= 0 && hex_digit_value(uri[2]) >= 0;
        int byte = is_escape ? hex_digit_value(uri[1]) * 16 + hex_digit_value(uri[2]) : *uri;
        put_byte(&path, (char)byte);
        if (is_escape) uri += 2;
    }
    return buffer_finish(&path);
}

Analysis analyse_document(const Document *document, StageId last) {
    const char *cursor = document->text.bytes, *end = cursor + document->text.length;
    mark_units = starts_with(cursor, BYTE_ORDER_MARK);
    if (mark_units) cursor += strlen(BYTE_ORDER_MARK);
    for (; cursor < end; cursor = next_line(cursor, end))
        PUSH(lines, copy_bytes(cursor, (size_t)(end_of_line(cursor, end) - cursor)));
    setenv("XE_FILE", path_of(document->uri.bytes), true);
    setenv("XE_LANG", language_name(document->language), true);
    return analyse(&document->text, last);
}

const char *text_of_line(int number) {
    return number >= 1 && number <= lines.count ? lines.items[number - 1] : "";
}

Place place_of(const Json *position) {
    int number = json_count(json_member(position, "line"));
    if (number <= lines.count) number++;
    int units = json_count(json_member(position, "character")) - (number == 1 ? mark_units : 0);
    const char *line = text_of_line(number);
    const char *cursor = skip_units(line, line + strlen(line), units);
    return (Place){number, 1 + (int)count_characters(line, (size_t)(cursor - line)), 0};
}

static void put_position(Buffer *json, Place place) {
    int units = place.line == 1 ? mark_units : 0;
    const char *cursor = text_of_line(place.line);
    for (int column = 1; column < place.column && *cursor; column++)
        units += utf16_units(decode_utf8(&cursor));
    put_format(json, "{\"line\":%d,\"character\":%d}", place.line > 0 ? place.line - 1 : 0, units);
}

void put_range(Buffer *json, Place start, Place end) {
    put_text(json, "{\"start\":");
    put_position(json, start);
    put_text(json, ",\"end\":");
    put_position(json, end);
    put_byte(json, '}');
}
