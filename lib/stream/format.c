// Telling the formats apart by their first word, and saying what to type when it is the wrong one.
#include <string.h>

#include "lib/report/report.h"
#include "lib/stream/stream.h"

typedef struct {
    Format format;
    const char *name, *description;
    const char *writer, *reader; // the stages before and after it in the pipeline
} FormatRow;

// In pipeline order.
static const FormatRow FORMATS[] = {
    {FORMAT_SOURCE, "source", "source code", NULL, "xe-lex"},
    {FORMAT_TOKENS, "xe-tokens", "a token stream", "xe-lex", "xe-parse"},
    {FORMAT_AST, "xe-ast", "an AST", "xe-parse", "xe-check"},
    {FORMAT_CHECKED, "xe-checked", "a checked tree", "xe-check", "xe-run"},
    {FORMAT_FLOW, "xe-flow", "a flow stream", "xe-flow", "xe-run"},
    {FORMAT_FAILED, "xe-failed", "a failure", NULL, NULL},
};

static const FormatRow *first_row_of(unsigned formats) {
    const FormatRow *row = FORMATS;
    while (!(row->format & formats))
        row++;
    return row;
}

const char *format_name(Format format) {
    return first_row_of(format)->name;
}

bool is_tree_format(Format format) {
    return format == FORMAT_AST || format == FORMAT_CHECKED;
}

static const char *skip_layout(const char *text) {
    for (;;) {
        text += strspn(text, " \t\n\f");
        if (*text != ';') return text;
        text += strcspn(text, "\n");
    }
}

// `xe-ast` alone is a subtraction in XE, so a header's version must follow.
static bool is_header(const char *text, Format format) {
    const char *name = format_name(format);
    if (!starts_with(text, name)) return false;
    const char *version = skip_layout(text + strlen(name));
    return version > text + strlen(name) && is_digit(*version);
}

Format format_of(const char *text) {
    const char *first = skip_layout(text);
    if (starts_with(first, "xe-failed") && !*skip_layout(first + strlen("xe-failed")))
        return FORMAT_FAILED;
    if (is_header(first, FORMAT_TOKENS)) return FORMAT_TOKENS;
    if (is_header(first, FORMAT_FLOW)) return FORMAT_FLOW;
    if (*first != '(') return FORMAT_SOURCE;
    if (is_header(skip_layout(first + 1), FORMAT_AST)) return FORMAT_AST;
    return is_header(skip_layout(first + 1), FORMAT_CHECKED) ? FORMAT_CHECKED : FORMAT_SOURCE;
}

static void suggest_pipeline(const FormatRow *found, const FormatRow *wanted, const char *path) {
    Buffer pipeline = {0};
    if (!path) put_text(&pipeline, "... | ");
    for (const FormatRow *row = found; row < wanted; row++) {
        put_text(&pipeline, row->reader);
        if (row == found && path) put_format(&pipeline, strchr(path, ' ') ? " '%s'" : " %s", path);
        put_text(&pipeline, " | ");
    }
    help("%s is missing; type: %s%s", found->reader, buffer_finish(&pipeline), program_name);
}

void require_format(Format found, unsigned accepted, const char *path) {
    if (found & accepted) return;
    if (found == FORMAT_FAILED) fail_silently();
    const FormatRow *row = first_row_of(found), *wanted = first_row_of(accepted);
    if (row < wanted)
        suggest_pipeline(row, wanted, path);
    else
        help("it has been through this stage already; the next one is %s", row->reader);
    fail("%s reads %s, but %s is %s", program_name, wanted->description,
         path ? format("'%s'", path) : "its input", row->description);
}

void fail_empty_input(unsigned accepted) {
    const FormatRow *wanted = first_row_of(accepted);
    if (wanted->writer) help("%s writes %s", wanted->writer, wanted->description);
    fail("%s reads %s, but its input is empty", program_name, wanted->description);
}
