// `xe explain`: runs every stage, records the run, and puts it all into one page.
//
// The page is the files in explain/ and one piece of JSON, which explain/data.js describes.
// When a stage fails, `xe explain` still succeeds, and the page shows that stage's report.
#include <errno.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "lib/base/io.h"
#include "lib/base/json.h"
#include "lib/base/limits.h"
#include "lib/base/process.h"
#include "lib/base/unicode.h"
#include "lib/report/report.h"
#include "lib/stream/stream.h"
#include "xe/explain/rows.h"
#include "xe/pipeline.h"
#include "xe/subcommands.h"
#include "xe/target.h"

enum { DEFAULT_STEPS = 10 * 1000, MOST_STEPS = 1000 * 1000 };

static const unsigned char PAGE[] = {
#include "xe/explain/page.html.inc"
};
static const unsigned char STYLE[] = {
#include "xe/explain/page.css.inc"
};
static const unsigned char STEPPER[] = {
#include "xe/explain/stepper.html.inc"
};
static const unsigned char DATA_SCRIPT[] = {
#include "xe/explain/data.js.inc"
};
static const unsigned char EXTENTS_SCRIPT[] = {
#include "xe/explain/extents.js.inc"
};
static const unsigned char PANES_SCRIPT[] = {
#include "xe/explain/panes.js.inc"
};
static const unsigned char SOURCE_SCRIPT[] = {
#include "xe/explain/source.js.inc"
};
static const unsigned char STAGES_SCRIPT[] = {
#include "xe/explain/stages.js.inc"
};
static const unsigned char GRAPH_SCRIPT[] = {
#include "xe/explain/graph.js.inc"
};
static const unsigned char STEPPER_SCRIPT[] = {
#include "xe/explain/stepper.js.inc"
};
static const unsigned char CONTROLS_SCRIPT[] = {
#include "xe/explain/controls.js.inc"
};
static const unsigned char MAIN_SCRIPT[] = {
#include "xe/explain/main.js.inc"
};

static Buffer data; // the JSON

// ---- The stages

typedef struct {
    Buffer output, errors;
    int status;
} Outcome;

static const char *json_boolean(bool value) {
    return value ? "true" : "false";
}

static void put_outcome(const Stage *stage, Outcome *outcome, bool has_failed) {
    if (has_failed && outcome->errors.length == 0)
        put_format(&outcome->errors, "Error: %s failed with status %d\n", stage->name,
                   outcome->status);
    put_format(&data, "\"failed\":%s,\"report\":", json_boolean(has_failed));
    put_json_string(&data, buffer_text(&outcome->errors), outcome->errors.length);
}

// Runs the view's stage. Returns the stage's output, or NULL if the stage failed.
static const Buffer *put_view(const View *view, const Buffer *input) {
    Stage stage = stage_of(view);
    Outcome *outcome = NEW(Outcome);
    outcome->status = run_job(&(Job){stage.name, stage.command, .input = input,
                                     .output = &outcome->output, .errors = &outcome->errors});
    const char *text = buffer_text(&outcome->output);
    bool has_failed = outcome->status != 0 || format_of(text) == FORMAT_FAILED;
    if (!has_failed && !*text) fail("%s wrote nothing", stage.name);
    ViewLines lines = {0};
    if (!has_failed) lines = view->cut(program_part(view, text));
    if (view != VIEWS) put_byte(&data, ',');
    put_format(&data, "\n\"%s\":{", view->name);
    put_outcome(&stage, outcome, has_failed);
    put_text(&data, ",\"rows\":");
    put_rows(&data, lines);
    put_byte(&data, '}');
    return has_failed ? NULL : &outcome->output;
}

// A view is left out if the stage before it failed. Returns the input for the VM, or NULL.
static const Buffer *put_views(const Buffer *source) {
    const Buffer *outputs[STAGE_COUNT] = {0};
    put_text(&data, "\"stages\":{");
    for (const View *view = VIEWS; view->name; view++) {
        StageId previous = previous_stage(view->stage);
        const Buffer *input = previous == NO_STAGE ? source : outputs[previous];
        if (input) outputs[view->stage] = put_view(view, input);
    }
    put_byte(&data, '}');
    return outputs[previous_stage(RUN)];
}

// The source lines come from the token stream, where xe-lex has decoded them. If xe-lex failed,
// they come from the file itself.
static void put_source(Buffer *source) {
    int count;
    source_lines(0, &count);
    if (source_file_count() == 0) add_source_file(getenv("XE_FILE"));
    if (count == 0 && source->length <= MAX_SOURCE_BYTES) {
        tidy_text(source);
        add_source_text(0, buffer_text(source));
    }
    const SourceLine *lines = source_lines(0, &count);
    put_text(&data, ",\n\"source\":[");
    for (int number = 1; count > 0 && number <= lines[count - 1].number; number++) {
        const char *line = source_line((Place){.line = number});
        if (number > 1) put_byte(&data, ',');
        put_byte(&data, '\n');
        put_json_text(&data, line ? line : "");
    }
    put_text(&data, "],\n\"files\":[");
    for (int file = 0; file < source_file_count(); file++) {
        if (file > 0) put_byte(&data, ',');
        put_json_text(&data, source_file_name(file));
    }
    put_byte(&data, ']');
}

// ---- The run

// xe-run writes one object on each line, so commas make them an array.
static void put_steps(const char *lines) {
    put_text(&data, ",\"steps\":[\n");
    for (; *lines; lines++) {
        if (*lines == '\n' && lines[1]) put_byte(&data, ',');
        put_byte(&data, *lines);
    }
    put_byte(&data, ']');
}

static void put_run(const Stage *vm, const Buffer *tree) {
    Outcome *outcome = NEW(Outcome);
    Job job = {vm->name, vm->command, .input = tree, .output = &outcome->output,
               .errors = &outcome->errors};
    outcome->status = run_on_descriptor_3(job);
    // A wrong option, such as an unknown --entry, is a mistake on our command line and gets no
    // page.
    if (outcome->status == STATUS_USAGE && starts_with(buffer_text(&outcome->errors), vm->name)) {
        write_all(STDERR_FILENO, outcome->errors.bytes, outcome->errors.length);
        exit(STATUS_USAGE);
    }
    put_format(&data, ",\n\"run\":{\"status\":%d,\"report\":", outcome->status);
    put_json_string(&data, buffer_text(&outcome->errors), outcome->errors.length);
    put_steps(buffer_text(&outcome->output));
    put_byte(&data, '}');
}

static Stage recording_stage(void) {
    uint64_t steps = DEFAULT_STEPS;
    if (settings.steps) steps = number_option("--steps", settings.steps, 1, MOST_STEPS);
    // Nobody would see the program's prompts, so the program must not wait for a keyboard.
    if (!settings.input && isatty(STDIN_FILENO)) settings.input = "/dev/null";
    if (settings.input && !same_text(settings.input, "-") && access(settings.input, R_OK) != 0)
        fail("cannot read '%s': %s", settings.input, strerror(errno));
    return make_stage_with(RUN, "--record", format("%" PRIu64, steps));
}

static void put_data(const char *path) {
    Stage vm = recording_stage();
    if (settings.verbose) print_pipeline(path, &vm);
    Buffer *source = load_program(path);
    put_format(&data, "{\"language\":\"%s\",", getenv("XE_LANG"));
    const Buffer *tree = put_views(source);
    put_source(source);
    if (tree) put_run(&vm, tree);
    put_byte(&data, '}');
}

// ---- The page

// Each {{name}} in page.html stands for a file, or for the data.
static void put_page(void) {
    const struct {
        const char *name;
        const void *text;
    } parts[] = {
        {"{{page.css}}", STYLE},
        {"{{stepper.html}}", STEPPER},
        {"{{data}}", buffer_text(&data)},
        {"{{data.js}}", DATA_SCRIPT},
        {"{{extents.js}}", EXTENTS_SCRIPT},
        {"{{panes.js}}", PANES_SCRIPT},
        {"{{source.js}}", SOURCE_SCRIPT},
        {"{{stages.js}}", STAGES_SCRIPT},
        {"{{graph.js}}", GRAPH_SCRIPT},
        {"{{stepper.js}}", STEPPER_SCRIPT},
        {"{{controls.js}}", CONTROLS_SCRIPT},
        {"{{main.js}}", MAIN_SCRIPT},
    };
    const char *rest = (const char *)PAGE;
    for (int i = 0; i < COUNT_OF(parts); i++) {
        const char *mark = strstr(rest, parts[i].name);
        put_bytes(&output, rest, (size_t)(mark - rest));
        put_text(&output, parts[i].text);
        rest = mark + strlen(parts[i].name);
    }
    put_text(&output, rest);
}

int explain_subcommand(const Arguments *arguments) {
    const char *path = program_operand(arguments);
    const char *target = settings.output;
    if (!target && isatty(STDOUT_FILENO)) fail_usage("name the page to write, as in -o page.html");
    if (target) check_target(target, path);
    if (target && settings.input) check_target(target, settings.input);
    put_data(path);
    for (int file = 1; target && file < source_file_count(); file++)
        check_target(target, source_file_name(file));
    put_page();
    if (target) {
        write_draft(target, &output);
        finish_draft();
    } else {
        flush_output();
    }
    return 0;
}
