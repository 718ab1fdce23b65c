// Chaining the real stage programs. Our stages are joined by pipes and run side by side. A user's
// stage runs alone, while the driver holds its input and output, so that its failure is never
// blamed on the next stage. With --parse CMD, a run has three steps:
//
//     source -> xe-lex -> tokens;  tokens -> CMD -> AST;  AST -> xe-check | xe-run
#include "xe/pipeline.h"

#include <errno.h>
#include <stdlib.h>
#include <unistd.h>

#include "lib/base/command.h"
#include "lib/base/io.h"
#include "lib/base/limits.h"
#include "lib/report/report.h"
#include "lib/stream/language.h"
#include "lib/stream/stage.h"
#include "xe/analysis.h"
#include "xe/suggestions.h"

static const char *language_of(const char *path) {
    return language_name(choose_language(settings.language, path));
}

Buffer *load_program(const char *path) {
    bool is_standard_input = same_text(path, "-");
    setenv("XE_LANG", language_of(path), true);
    setenv("XE_FILE", is_standard_input ? "<stdin>" : path, true);
    Buffer *source = NEW(Buffer);
    if (settings.code) {
        put_format(source, "%s\n", settings.code);
        return source;
    }
    if (!is_standard_input && access(path, F_OK) != 0 && errno == ENOENT) suggest_file(path);
    // Reading stops just past the limit. xe-lex then reports that the file is too large.
    read_file(path, source, MAX_SOURCE_BYTES);
    return source;
}

// ---- -v

bool has_custom_stage(const Stage *last) {
    for (StageId id = last->id; id != NO_STAGE; id = previous_stage(id))
        if (make_stage(id).is_custom) return true;
    return false;
}

static void put_pipeline(Buffer *line, const Stage *last, const char *file) {
    StageId previous = previous_stage(last->id);
    if (previous != NO_STAGE) {
        Stage before = make_stage(previous);
        put_pipeline(line, &before, file);
        put_format(line, " | %s", last->spelling);
    } else if (settings.code) {
        put_format(line, "printf '%%s\\n' %s | %s", shell_quoted(settings.code), last->spelling);
        if (settings.language && !last->is_custom)
            put_format(line, " --lang %s", settings.language);
    } else if (last->is_custom) {
        put_format(line, "%s < %s", last->spelling, file);
    } else if (settings.language) {
        put_format(line, "%s --lang %s %s", last->spelling, settings.language, file);
    } else {
        put_format(line, "%s %s", last->spelling, file);
    }
}

void print_pipeline(const char *path, const Stage *last) {
    bool looks_like_option = path[0] == '-' && path[1];
    const char *file = shell_quoted(looks_like_option ? format("./%s", path) : path);
    Buffer line = {0};
    if (has_custom_stage(last))
        put_format(&line, "export XE_FILE=%s XE_LANG=%s; ", file, language_of(path));
    put_pipeline(&line, last, file);
    put_byte(&line, '\n');
    write_all(STDERR_FILENO, line.bytes, line.length);
    buffer_free(&line);
}

// ---- Chaining

// The input of a stage: text that the driver holds, or else a job that has yet to write the text.
typedef struct {
    const Buffer *text;
    const Job *job;
} Input;

static Job *job_for(const Stage *stage, Input input) {
    Job *job = NEW(Job);
    *job = (Job){stage->name, stage->command, .input = input.text, .feeder = input.job};
    return job;
}

static Buffer *collect_output(const Stage *stage, Input input) {
    Job job = *job_for(stage, input);
    if (stage->writes_stream || stage->is_custom) {
        Buffer *stream = stream_from(job);
        if (stream->length == 0) fail("%s wrote nothing", stage->name);
        return stream;
    }
    job.output = NEW(Buffer);
    if (run_job(&job) != 0) fail_silently(); // our back ends report their own errors
    return job.output;
}

// Chains the stages before `stage`, from the source on. They run now only if one of two neighbours
// is the user's. Otherwise they are left as jobs, which start together with `stage`.
static Input input_for(const Stage *stage, const char *path) {
    if (previous_stage(stage->id) == NO_STAGE) return (Input){.text = load_program(path)};
    Stage previous = make_stage(previous_stage(stage->id));
    Input input = input_for(&previous, path);
    if (previous.is_custom || stage->is_custom)
        return (Input){.text = collect_output(&previous, input)};
    return (Input){.job = job_for(&previous, input)};
}

Buffer *output_of(const Stage *stage, const Buffer *input) {
    return collect_output(stage, (Input){.text = input});
}

Buffer *run_stages(const char *path, StageId last, const Stage *final) {
    Stage stage = make_stage(last);
    if (settings.verbose) print_pipeline(path, final ? final : &stage);
    return collect_output(&stage, input_for(&stage, path));
}

// ---- The back end

int run_on_descriptor_3(Job job) {
    Words words = job.command;
    job.command = (Words){0};
    PUSH(job.command, words.items[0]);
    PUSH(job.command, "/dev/fd/3"); // before the options, since --entry takes all that follows it
    for (int i = 1; i < words.count; i++)
        PUSH(job.command, words.items[i]);
    job.input_descriptor = 3;
    return run_job(&job);
}

int run_back_end(const Stage *back_end, const Buffer *tree) {
    return run_on_descriptor_3(*job_for(back_end, (Input){.text = tree}));
}

// Only a program that has an error pays for the search for more.
static void count_other_errors(const Job *job) {
    while (job->feeder)
        job = job->feeder;
    print_count_of_other_errors(job->input);
}

int run_pipeline(const char *path, const Stage *back_end) {
    if (settings.verbose) print_pipeline(path, back_end);
    Job *job = job_for(back_end, input_for(back_end, path));
    if (!has_custom_stage(back_end)) job->after_feeder_error = count_other_errors;
    return run_on_descriptor_3(*job);
}
