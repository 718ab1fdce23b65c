// `xe show`: prints one view of a program, or the overview, which is one view after another.
#include <limits.h>

#include "lib/advice/spelling.h"
#include "lib/base/io.h"
#include "lib/report/report.h"
#include "xe/pipeline.h"
#include "xe/show/views.h"
#include "xe/subcommands.h"

// ---- Running the stages

static const Buffer *source;
static Buffer *stage_outputs[STAGE_COUNT]; // kept, so that no stage runs or warns twice

static Buffer *stage_output(StageId id);

static const Buffer *stage_input(StageId id) {
    if (previous_stage(id) == NO_STAGE) return source;
    return stage_output(previous_stage(id));
}

static Buffer *stage_output(StageId id) {
    if (!stage_outputs[id]) {
        Stage stage = make_stage(id);
        stage_outputs[id] = output_of(&stage, stage_input(id));
    }
    return stage_outputs[id];
}

static const char *text_of(const View *view) {
    if (!view->flag) return buffer_text(stage_output(view->stage));
    Stage stage = stage_of(view);
    return buffer_text(output_of(&stage, stage_input(view->stage)));
}

// ---- --line

// Reading the tokens fills the source store with the lines that xe-lex wrote as comments. A user's
// lexer need not write any, and then every line number is accepted.
static void require_wanted_line(const char *path) {
    cut_tokens(buffer_text(stage_output(LEX)));
    int count;
    const SourceLine *lines = source_lines(0, &count);
    if (count == 0) return;
    int last = lines[count - 1].number;
    if (wanted_line > last)
        fail("'%s' has no line %d: its last line is %d", path, wanted_line, last);
}

static void write_wanted_source_line(void) {
    const char *line = source_line((Place){.line = wanted_line});
    if (!line) return;
    write_heading("source");
    put_escaped(&output, line, strlen(line));
    put_text(&output, "\n\n");
}

// ---- Writing views

static void write_view(const View *view, const char *text) {
    if (settings.dot) {
        view->draw(view, text);
    } else if (wanted_line > 0) {
        Buffer kept = {0};
        view->put(&kept, wanted_lines(view->cut(text)));
        write_lines(view->syntax, buffer_finish(&kept));
    } else {
        write_lines(view->syntax, text);
    }
}

// Each view is flushed as soon as it is made, so the views before an error are still shown.
static void write_overview(void) {
    if (wanted_line > 0) write_wanted_source_line();
    for (const View *view = VIEWS; view->name; view++) {
        if (!view->is_in_overview) continue;
        const char *text = text_of(view);
        const char *program_text = program_part(view, text);
        if (view != VIEWS) put_byte(&output, '\n');
        write_heading(view->name);
        write_view(view, program_text);
        if (program_text != text && wanted_line == 0)
            put_format(&output, "... ('xe show %s FILE' adds the runtime)\n", view->name);
        flush_output();
    }
}

// ---- The command line

static const View *last_in_overview(void) {
    const View *last = VIEWS;
    for (const View *view = VIEWS; view->name; view++)
        if (view->is_in_overview) last = view;
    return last;
}

// Names views for a message: "tokens, ast or checked".
static const char *list_views(bool only_drawable) {
    Words names = {0};
    for (const View *view = VIEWS; view->name; view++)
        if (view->draw || !only_drawable) PUSH(names, view->name);
    Buffer list = {0};
    for (int i = 0; i < names.count; i++) {
        if (i > 0) put_text(&list, i == names.count - 1 ? " or " : ", ");
        put_text(&list, names.items[i]);
    }
    return buffer_finish(&list);
}

static _Noreturn void fail_unknown_view(const char *word) {
    Spelling spelling = {.word = word};
    for (const View *view = VIEWS; view->name; view++)
        consider_name(&spelling, view->name);
    if (!suggest_nearest(&spelling)) help("a view is %s", list_views(false));
    fail_usage("unknown view '%s'", word);
}

// Takes the view's name off the operands. Returns NULL if they name no view.
static const View *take_view(Words *operands) {
    if (operands->count == 0) return NULL;
    const View *view = view_named(operands->items[0]);
    if (!view && operands->count > 1) fail_unknown_view(operands->items[0]);
    if (!view) return NULL;
    operands->items++;
    operands->count--;
    return view;
}

int show_subcommand(const Arguments *arguments) {
    Arguments rest = *arguments;
    const View *view = take_view(&rest.operands);
    if (settings.dot && !view) view = view_named("ast");
    if (settings.dot && !view->draw)
        fail_usage("with --dot, the view must be %s", list_views(true));
    if (settings.line) wanted_line = (int)number_option("--line", settings.line, 1, INT_MAX);
    const char *path = program_operand(&rest);

    if (settings.verbose) {
        Stage last = stage_of(view ? view : last_in_overview());
        print_pipeline(path, &last);
    }
    source = load_program(path);
    if (wanted_line > 0) require_wanted_line(path);
    if (view)
        write_view(view, text_of(view));
    else
        write_overview();
    flush_output();
    return 0;
}
