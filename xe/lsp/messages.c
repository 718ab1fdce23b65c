// JSON-RPC on standard input and output. A message is a header, an empty line, and a body of JSON:
//
//     Content-Length: 33
//
//     {"jsonrpc":"2.0","method":"exit"}
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <strings.h>
#include <unistd.h>

#include "lib/base/io.h"
#include "lib/base/limits.h"
#include "xe/lsp/lsp.h"

// JSON may spell a byte of the largest source file with several.
enum { LONGEST_MESSAGE = 4 * MAX_SOURCE_BYTES, LONGEST_HEADER_LINE = 64 * 1024 };

static int next_byte(void) {
    static char block[64 * 1024];
    static ssize_t count, taken;
    while (taken >= count) {
        count = read_some(STDIN_FILENO, block, sizeof block);
        taken = 0;
        if (count == 0 || (count < 0 && errno != EINTR)) return EOF;
    }
    return (unsigned char)block[taken++];
}

static bool read_header_line(Buffer *line) {
    line->length = 0;
    int byte;
    while ((byte = next_byte()) != EOF && byte != '\n') {
        if (line->length == LONGEST_HEADER_LINE) line->length = 0;
        if (byte != '\r' && byte != '\0') put_byte(line, (char)byte);
    }
    return byte != EOF;
}

// After a message whose length was wrong, the rest of its body stands before the next header. So
// the field is looked for anywhere in the line. Returns -1 if the line gives no length.
static long long length_in(const char *line) {
    static const char FIELD[] = "Content-Length:";
    while (*line && strncasecmp(line, FIELD, strlen(FIELD)) != 0)
        line++;
    if (!*line) return -1;
    const char *digits = line + strlen(FIELD);
    char *end;
    long long length = strtoll(digits, &end, 10);
    return end > digits && !end[strspn(end, " \t")] && length <= LONGEST_MESSAGE ? length : -1;
}

Arrival read_message(Buffer *body) {
    long long length = -1;
    bool has_header = false;
    for (;;) {
        if (!read_header_line(body)) return END_OF_INPUT;
        if (body->length == 0 && has_header) break;
        has_header = body->length > 0;
        if (length_in(buffer_text(body)) >= 0) length = length_in(buffer_text(body));
    }
    if (length < 0) return BAD_HEADER;
    for (; length > 0; length--) {
        int byte = next_byte();
        if (byte == EOF) return END_OF_INPUT;
        put_byte(body, (char)byte);
    }
    return A_MESSAGE;
}

static void send(const char *members) {
    const char *body = format("{\"jsonrpc\":\"2.0\",%s}", members);
    put_format(&output, "Content-Length: %zu\r\n\r\n%s", strlen(body), body);
    flush_output();
}

static const char *quoted(const char *text, size_t length) {
    Buffer json = {0};
    put_json_string(&json, text, length);
    return buffer_finish(&json);
}

static const char *spell_id(const Json *id) {
    if (id && id->kind == JSON_STRING) return quoted(id->text, id->length);
    return id && id->kind == JSON_NUMBER ? id->text : "null";
}

void send_result(const Json *id, const char *result) {
    send(format("\"id\":%s,\"result\":%s", spell_id(id), result));
}

void send_error(const Json *id, ErrorCode code, const char *message) {
    send(format("\"id\":%s,\"error\":{\"code\":%d,\"message\":%s}", spell_id(id), code,
                quoted(message, strlen(message))));
}

void send_notification(const char *method, const char *params) {
    send(format("\"method\":\"%s\",\"params\":%s", method, params));
}

void start_item(Buffer *json) {
    if (json->bytes[json->length - 1] != '[') put_byte(json, ',');
}
