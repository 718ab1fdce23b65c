// `xe show` and `xe trace`: what a stage makes of a program, and what the program does.
#include "xe/show/show.h"

#include <limits.h>
#include <string.h>

#include "lib/advice/spelling.h"
#include "lib/base/io.h"
#include "lib/base/unicode.h"
#include "lib/report/excerpt.h"
#include "lib/report/report.h"
#include "lib/stream/stage.h"
#include "lib/stream/stream.h"
#include "xe/subcommands.h"

#define EVERY_VIEW VIEW_COUNT

// As in the streams, which keeps the output in step with the source however deep that is.
enum { DEEPEST_INDENTATION = 60 };

static int wanted_line; // 0 for all

// ---- --line

static bool is_wanted(const Row *row) {
    if (wanted_line == 0) return true;
    return row->place.line == wanted_line && row->place.file == 0 && !row->is_source;
}

// A node's depth becomes the number of its ancestors that are kept too.
static Rows wanted_rows(Rows all) {
    Rows kept = {0};
    VECTOR(int) ancestors = {0}; // their depths in the whole tree
    for (int i = 0; i < all.count; i++) {
        Row row = all.items[i];
        while (ancestors.count > 0 && ancestors.items[ancestors.count - 1] >= row.depth)
            ancestors.count--;
        if (!is_wanted(&row)) continue;
        PUSH(ancestors, row.depth);
        row.depth = ancestors.count - 1;
        PUSH(kept, row);
    }
    return kept;
}

static void put_node(Buffer *text, const Row *row, int next_depth) {
    int kind_length = (int)strcspn(row->text, " ");
    put_repeated(text, ' ',
                 2 * (size_t)(row->depth < DEEPEST_INDENTATION ? row->depth : DEEPEST_INDENTATION));
    put_format(text, "(%.*s ", kind_length, row->text);
    put_place(text, row->place);
    put_text(text, row->text + kind_length);
    if (next_depth <= row->depth) put_repeated(text, ')', (size_t)(row->depth - next_depth) + 1);
}

static size_t common_indentation(Rows rows) {
    size_t least = SIZE_MAX;
    for (int i = 0; i < rows.count; i++)
        if (strspn(rows.items[i].text, " ") < least) least = strspn(rows.items[i].text, " ");
    return least;
}

static void write_rows(View view, Rows rows) {
    Buffer text = {0};
    size_t margin = view == RUST ? common_indentation(rows) : 0;
    for (int i = 0; i < rows.count; i++) {
        const Row *row = &rows.items[i];
        if (view == TOKENS) put_format(&text, "%d:%d ", row->place.line, row->place.column);
        if (is_tree(view))
            put_node(&text, row, i + 1 < rows.count ? row[1].depth : 0);
        else
            put_text(&text, row->text + margin);
        put_byte(&text, '\n');
    }
    write_lines(view, buffer_finish(&text));
}

// The source store has the lines that xe-lex wrote. A learner's lexer need not write any.
static void require_wanted_line(const char *path) {
    int count;
    const SourceLine *lines = source_lines(0, &count);
    if (count == 0 || wanted_line <= lines[count - 1].number) return;
    fail("'%s' has no line %d: its last line is %d", path, wanted_line, lines[count - 1].number);
}

// ---- --dot

// Graphviz gives up on a long string, and it reads `&lt;` in a label as HTML would.
static void put_dot_label(const char *text) {
    enum { LONGEST_LABEL = 60 };
    for (int count = 0; *text && count < LONGEST_LABEL; count++) {
        int32_t character = decode_utf8(&text);
        if (character == '"' || character == '\\') put_byte(&output, '\\');
        put_utf8(&output, character < 0 ? REPLACEMENT_CHARACTER : character);
        if (character == '&') put_text(&output, "amp;");
    }
    if (*text) put_text(&output, "...");
}

static void write_graph(View view, Rows rows) {
    int *last_at_depth = NEW_ARRAY(int, rows.count); // a parent comes before its children
    put_format(&output, "digraph %s {\n  ordering=out\n", VIEW_NAMES[view]);
    put_text(&output, "  node [shape=box, style=rounded, fontname=\"monospace\"]\n");
    for (int i = 0; i < rows.count; i++) {
        const Row *row = &rows.items[i];
        put_format(&output, "  n%d [label=\"", i);
        put_dot_label(row->text);
        if (row->place.line > 0) put_text(&output, "\\n");
        if (row->place.line > 0) put_place(&output, row->place);
        put_text(&output, "\"]\n");
        if (row->depth > 0) put_format(&output, "  n%d -> n%d\n", last_at_depth[row->depth - 1], i);
        last_at_depth[row->depth] = i;
        flush_if_full();
    }
    put_text(&output, "}\n");
}

// ---- The views

static void write_view(View view, const char *text) {
    if (settings.dot)
        write_graph(view, wanted_rows(rows_of(view, text)));
    else if (wanted_line > 0)
        write_rows(view, wanted_rows(rows_of(view, text)));
    else
        write_lines(view, text);
    flush_output();
}

static void run_front_stage(View view, Buffer *stream) {
    Stage stage = stage_of(view);
    pass_through(stage.name, stage.command, stream);
    if (stream->length == 0) fail("%s wrote nothing", stage.name);
}

static const char *run_back_stage(View view, const Buffer *tree) {
    Stage stage = stage_of(view);
    Buffer text = {0};
    if (run_job(&(Job){stage.name, stage.command, .input = tree, .output = &text}) != 0)
        fail_silently();
    return buffer_finish(&text);
}

static void write_source_line_of(const char *tokens, const char *path, View chosen) {
    rows_of(TOKENS, tokens);
    require_wanted_line(path);
    const char *line = source_line((Place){.line = wanted_line});
    if (chosen != EVERY_VIEW || !line) return;
    write_heading("source");
    put_escaped(&output, line, strlen(line));
    put_text(&output, "\n\n");
}

// Each view is written as soon as it is made, so those before an error are still shown.
static void show(View chosen, const char *path) {
    View last = chosen == EVERY_VIEW ? RUST : chosen;
    Stage last_stage = stage_of(last);
    if (settings.verbose)
        print_pipeline(path, last > CHECKED ? CHECK : (FrontStage)last,
                       last > CHECKED ? &last_stage : NULL);
    Buffer *stream = load_program(path);
    for (View view = TOKENS; view <= last; view++) {
        if (view <= CHECKED) run_front_stage(view, stream);
        if (view == TOKENS && wanted_line > 0)
            write_source_line_of(buffer_text(stream), path, chosen);
        if (chosen != EVERY_VIEW && view != chosen) continue;
        const char *text = view <= CHECKED ? buffer_text(stream) : run_back_stage(view, stream);
        if (chosen == EVERY_VIEW && view > TOKENS) put_byte(&output, '\n');
        if (chosen == EVERY_VIEW) write_heading(VIEW_NAMES[view]);
        write_view(view, text);
    }
}

// Takes the view's name off the operands, if it is there.
static View take_view(Words *operands) {
    Spelling spelling = {.word = operands->count > 0 ? operands->items[0] : ""};
    for (View view = TOKENS; view < VIEW_COUNT; view++) {
        consider_name(&spelling, VIEW_NAMES[view]);
        if (!same_text(spelling.word, VIEW_NAMES[view])) continue;
        operands->items++;
        operands->count--;
        return view;
    }
    if (operands->count < 2) return settings.dot ? AST : EVERY_VIEW;
    if (!suggest_nearest(&spelling)) help("the views are tokens, ast, checked, bytecode and rust");
    fail_usage("unknown view '%s'", spelling.word);
}

int show_subcommand(const Arguments *arguments) {
    Arguments rest = *arguments;
    View view = take_view(&rest.operands);
    if (settings.dot && !is_tree(view))
        fail_usage("--dot draws a tree, so the view must be ast or checked");
    if (settings.line) wanted_line = (int)number_option("--line", settings.line, 1, INT_MAX);
    show(view, program_operand(&rest));
    return 0;
}

int trace_subcommand(const Arguments *arguments) {
    const char *path = program_operand(arguments);
    Words options = {0};
    PUSH(options, "--trace");
    Stage vm = run_stage(options);
    return run_pipeline(path, &vm);
}
