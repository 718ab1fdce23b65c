// Source is tidied once, here, so that nothing later has to care how the file was saved.
#include "xe-lex/encoding.h"

#include <string.h>
#include <strings.h>

#include "lib/base/unicode.h"
#include "lib/report/report.h"
#include "xe-lex/scanner.h"

// The report shows the line, with a stand-in for each byte that is not text.
static void store_damaged_text(const Buffer *text, size_t offset) {
    Buffer shown = {0};
    put_bytes(&shown, text->bytes, offset);
    const char *cursor = text->bytes + offset;
    while (cursor < text->bytes + text->length && *cursor != '\n') {
        int32_t character = decode_utf8(&cursor);
        put_utf8(&shown, character > 0 ? character : REPLACEMENT_CHARACTER);
    }
    add_source_text(0, buffer_finish(&shown));
}

static Place place_at(const Buffer *text, size_t offset, Language language) {
    start_scanning(copy_bytes(text->bytes, offset), language);
    while (advance())
        continue;
    return scanner.place;
}

static _Noreturn void fail_encoding(const Buffer *text, size_t offset, Language language) {
    store_damaged_text(text, offset);
    Place place = place_at(text, offset, language);
    if (text->bytes[offset] == '\0') {
        if (starts_with(text->bytes, "\177ELF"))
            help("this is a compiled program, which runs by itself, as in ./program");
        else
            help("UTF-16 is read only if it starts with a byte-order mark");
        fail_at(place, "the file holds a NUL byte; save it as UTF-8");
    }
    help("your editor's Save As dialog, or its status bar, lets you choose the encoding");
    fail_at(place, "the file is not valid UTF-8; save it as UTF-8");
}

// ---- The encoding that an XML declaration names

typedef enum { UNICODE, LATIN_1, WINDOWS_1252, UNKNOWN } Encoding;

static const struct {
    const char *name;
    Encoding encoding;
} ENCODINGS[] = {
    {"UTF-8", UNICODE},
    {"UTF8", UNICODE},
    {"UTF-16", UNICODE},
    {"UTF-16LE", UNICODE},
    {"UTF-16BE", UNICODE},
    {"US-ASCII", UNICODE},
    {"ASCII", UNICODE},
    {"latin1", LATIN_1},
    {"ISO-8859-1", LATIN_1},
    {"cp1252", WINDOWS_1252},
    {"windows-1252", WINDOWS_1252},
};

typedef struct {
    Encoding encoding;
    const char *name;
    size_t offset; // of the name
} Declared;

static const char *skip_spaces(const char *text) {
    return text + strspn(text, " \t\r\n");
}

// declaration = "<?xml" ... "encoding" "=" QUOTE name QUOTE ... "?>"
//
// The declaration is all ASCII, so it can be read before the encoding is known.
static Declared find_declared(const char *text) {
    Declared declared = {UNICODE, NULL, 0};
    if (!starts_with(text, "<?xml")) return declared;
    const char *after_opener = text + strlen("<?xml");
    if (skip_spaces(after_opener) == after_opener) return declared;
    const char *cursor = strstr(text, "encoding");
    if (!cursor || cursor > text + strcspn(text, ">")) return declared;
    cursor = skip_spaces(cursor + strlen("encoding"));
    if (*cursor != '=') return declared;
    cursor = skip_spaces(cursor + 1);
    if (*cursor == '"' || *cursor == '\'') cursor++;
    const char *name = copy_bytes(cursor, strcspn(cursor, "\"'?>\r\n"));
    declared = (Declared){UNKNOWN, name, (size_t)(cursor - text)};
    for (int i = 0; i < COUNT_OF(ENCODINGS); i++)
        if (strcasecmp(name, ENCODINGS[i].name) == 0) declared.encoding = ENCODINGS[i].encoding;
    return declared;
}

// In ISO-8859-1 a byte is its character's number. Windows puts other characters at 0x80 to 0x9F.
static void convert_single_bytes(Buffer *text, Encoding encoding) {
    static const int32_t WINDOWS[32] = {
        0x20AC, 0x0081, 0x201A, 0x0192, 0x201E, 0x2026, 0x2020, 0x2021, 0x02C6, 0x2030, 0x0160,
        0x2039, 0x0152, 0x008D, 0x017D, 0x008F, 0x0090, 0x2018, 0x2019, 0x201C, 0x201D, 0x2022,
        0x2013, 0x2014, 0x02DC, 0x2122, 0x0161, 0x203A, 0x0153, 0x009D, 0x017E, 0x0178,
    };
    Buffer converted = {0};
    for (size_t i = 0; i < text->length; i++) {
        int32_t byte = (unsigned char)text->bytes[i];
        bool differs = encoding == WINDOWS_1252 && byte >= 0x80 && byte < 0xA0;
        put_utf8(&converted, differs ? WINDOWS[byte - 0x80] : byte);
    }
    buffer_free(text);
    *text = converted;
}

// In a file that starts with a byte-order mark no declaration is found here, so the mark decides.
static void honour_declaration(Buffer *bytes) {
    Encoding encoding = find_declared(buffer_text(bytes)).encoding;
    if (encoding == LATIN_1 || encoding == WINDOWS_1252) convert_single_bytes(bytes, encoding);
}

static void check_declaration(const Buffer *text, size_t valid_length) {
    Declared declared = find_declared(text->bytes);
    if (declared.encoding != UNKNOWN || valid_length < declared.offset + strlen(declared.name))
        return;
    store_damaged_text(text, declared.offset);
    help("the encodings that can be read are UTF-8, UTF-16, ISO-8859-1 and windows-1252");
    fail_at(place_at(text, declared.offset, XML),
            "unknown encoding '%s'; save the file as UTF-8, and declare that", declared.name);
}

// The encoding that the file's byte-order mark shows, or NULL if it has none.
static const char *marked_encoding(const char *bytes) {
    if (starts_with(bytes, "\xFF\xFE") || starts_with(bytes, "\xFE\xFF")) return "UTF-16";
    return starts_with(bytes, "\xEF\xBB\xBF") ? "UTF-8" : NULL;
}

// An editor can save a file in another encoding, and leave the declaration as it was.
static void warn_of_stale_declaration(const char *text, const char *marked) {
    Declared declared = find_declared(text);
    if (!declared.name) return;
    const char *actual = marked ? marked : "UTF-8";
    bool declares_utf16 = strncasecmp(declared.name, "UTF-16", strlen("UTF-16")) == 0;
    bool is_overruled = marked && declared.encoding != UNICODE;
    if (declares_utf16 == same_text(actual, "UTF-16") && !is_overruled) return;
    help("write encoding=\"%s\"", actual);
    warn_at((Place){.line = 1, .column = 1},
            "this is not well-formed XML: the file is saved as %s, but declares %s", actual,
            declared.name);
}

const char *decode_source(Buffer *bytes, Language language) {
    const char *marked = marked_encoding(buffer_text(bytes));
    if (language == XML) honour_declaration(bytes);
    size_t valid_length = tidy_text(bytes);
    if (language == XML) check_declaration(bytes, valid_length);
    if (valid_length < bytes->length) fail_encoding(bytes, valid_length, language);
    add_source_text(0, bytes->bytes);
    if (language == XML) warn_of_stale_declaration(bytes->bytes, marked);
    return bytes->bytes;
}
