// Source is tidied once, here, so that nothing later has to care how the file was saved.
#include "xe-lex/encoding.h"

#include <string.h>

#include "lib/report.h"
#include "lib/unicode.h"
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

static _Noreturn void fail_encoding(const Buffer *text, size_t offset, Language language) {
    store_damaged_text(text, offset);
    start_scanning(copy_bytes(text->bytes, offset), language);
    while (advance())
        continue;
    if (text->bytes[offset] == '\0') {
        help("UTF-16 is read only if it starts with a byte-order mark");
        fail_at(scanner.place, "the file holds a NUL byte; save it as UTF-8");
    }
    help("your editor's Save As dialog, or its status bar, lets you choose the encoding");
    fail_at(scanner.place, "the file is not valid UTF-8; save it as UTF-8");
}

const char *decode_source(Buffer *bytes, Language language) {
    size_t valid_length = tidy_text(bytes);
    if (valid_length < bytes->length) fail_encoding(bytes, valid_length, language);
    add_source_text(0, bytes->bytes);
    return bytes->bytes;
}
