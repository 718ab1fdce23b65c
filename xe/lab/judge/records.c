// The stream readers of lib/ end the program at the first fault. So a child process does the
// reading, and sends up each record as a line. If it fails, we have the records up to that point
// and the same complaint that the next stage would have made.
#include "xe/lab/judge/records.h"

#include <stdlib.h>
#include <string.h>

#include "lib/base/io.h"
#include "lib/base/table.h"
#include "lib/core/tree.h"
#include "lib/flow/flow.h"
#include "lib/report/report.h"
#include "lib/stream/ast.h"
#include "lib/stream/tokens.h"
#include "xe/lab/course/fields.h"
#include "xe/lab/run/stages.h"

// ---- In the child

// Only text needs quotes. Any other word gets them if it would not survive the trip without.
static void send_word(const char *word, bool is_text) {
    if (is_text || !*word || strpbrk(word, " \n"))
        put_string(&output, word, strlen(word));
    else
        put_text(&output, word);
}

static void send_record(Place place, const char *kind, const char *value) {
    put_format(&output, "%d %d ", place.line, place.column);
    send_word(kind, false);
    put_byte(&output, ' ');
    if (value) send_word(value, same_text(kind, "text"));
    put_byte(&output, '\n');
    flush_output(); // the next record may be the one that the reader fails on
}

static Reader start_stream(Format format) {
    Reader reader = reader_of(load_stream(NULL, format));
    read_header(&reader, format);
    if (reader.language != XE) fail("the header must name the language xe");
    return reader;
}

static void send_tokens(void) {
    Reader reader = start_stream(FORMAT_TOKENS);
    while (peek_byte(&reader)) {
        Place place = read_place(&reader);
        const char *kind = read_atom(&reader, "a kind of token");
        bool has_value = !is_one_of(kind, "newline indent dedent end");
        send_record(place, kind, has_value ? read_word(&reader, "a token's value") : NULL);
    }
    read_tokens(reader_of(reader.text));
}

static void send_nodes(void) {
    Reader reader = start_stream(FORMAT_AST);
    while (reader.depth > 0) {
        if (take_closing(&reader)) {
            send_record(NOWHERE, ")", NULL);
            continue;
        }
        const char *kind = copy_text(read_opening(&reader));
        Place place = read_place(&reader);
        send_record(place, kind, is_atom_next(&reader) ? read_atom(&reader, "a value") : NULL);
    }
    read_ast(reader_of(reader.text));
}

static void validate_checked_tree(void) {
    read_program(reader_of(start_stream(FORMAT_CHECKED).text));
}

static void validate_flow(void) {
    read_flow(reader_of(start_stream(FORMAT_FLOW).text));
}

// ---- In the grader

static Record receive_record(const char *line) {
    Record record = {0};
    char *rest;
    record.place.line = (int)strtol(line, &rest, 10);
    record.place.column = (int)strtol(rest, &rest, 10);
    if (*rest == ' ') rest++;
    size_t length = strcspn(rest, " ");
    record.kind = copy_bytes(rest, length);
    record.value = rest + length + (rest[length] == ' ');
    return record;
}

static Records read_in_child(const char *stream, Level level) {
    static void (*const READERS[])(void) = {[LEVEL_TOKENS] = send_tokens,
                                            [LEVEL_AST] = send_nodes,
                                            [LEVEL_CHECKED] = validate_checked_tree,
                                            [LEVEL_FLOW] = validate_flow};
    Run run =
        run_limited((Task){.work = READERS[level], .input = stream, .limits = TRUSTED_LIMITS});
    Records records = {.level = level};
    for (const char *line; (line = take_line(&run.output));)
        PUSH(records.list, receive_record(line));
    if (succeeded(&run)) return records;
    records.complaint = *run.errors ? take_line(&run.errors) : "the stream is too long";
    if (starts_with(records.complaint, "Error: ")) records.complaint += strlen("Error: ");
    return records;
}

Records read_records(const char *stream, Level level) {
    static Table known[LEVEL_OUTPUT];
    Records *records = table_get(&known[level], stream);
    if (!records) {
        records = NEW(Records);
        *records = read_in_child(stream, level);
        table_set(&known[level], stream, records);
    }
    return *records;
}

bool is_closing(const Record *record) {
    return same_text(record->kind, ")");
}

int after_node(const Records *records, int index) {
    int depth = 0;
    do {
        depth += is_closing(&records->list.items[index++]) ? -1 : 1;
    } while (depth > 0 && index < records->list.count);
    return index;
}

static const char *spell(const Record *record, Level level, bool with_place) {
    Place place = record->place;
    const char *value = *record->value ? format(" %s", record->value) : "";
    if (level == LEVEL_AST && is_closing(record)) return ")";
    if (!with_place || place.line == 0)
        return format("%s%s%s", level == LEVEL_AST ? "(" : "", record->kind, value);
    if (level == LEVEL_AST)
        return format("(%s %d:%d%s", record->kind, place.line, place.column, value);
    return format("%d:%d %s%s", place.line, place.column, record->kind, value);
}

// A bare parenthesis would tell the reader little, so this finds the node that it closes.
static const char *spell_closing(const Records *records, int index) {
    for (int depth = 0; index >= 0; index--) {
        depth += is_closing(&records->list.items[index]) ? 1 : -1;
        if (depth == 0) return format(") that closes %s ...", spell_record(records, index));
    }
    return ") that closes the whole tree";
}

const char *spell_record(const Records *records, int index) {
    if (index >= records->list.count) return "the end of the stream";
    const Record *record = &records->list.items[index];
    if (records->level == LEVEL_AST && is_closing(record)) return spell_closing(records, index);
    return spell(record, records->level, true);
}

const char *spell_node(const Records *records, int index, bool with_places) {
    Buffer text = {0};
    for (int i = index, end = after_node(records, index); i < end; i++) {
        if (i > index && !is_closing(&records->list.items[i])) put_byte(&text, ' ');
        put_text(&text, spell(&records->list.items[i], LEVEL_AST, with_places));
    }
    return buffer_finish(&text);
}
