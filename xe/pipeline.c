// Chaining the real stage programs. Ours are joined by pipes and run side by side. A learner's
// stage runs alone, and the driver holds what it wrote, so that the right stage gets the blame.
#include "xe/pipeline.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "lib/base/command.h"
#include "lib/base/io.h"
#include "lib/base/limits.h"
#include "lib/base/options.h"
#include "lib/report/report.h"
#include "lib/stream/stage.h"

Settings settings;

static Stage standard_stage(const char *name, Words options) {
    Stage stage = {name, stage_command(name), name, .is_custom = false};
    for (int i = 0; i < options.count; i++) {
        PUSH(stage.command, options.items[i]);
        stage.spelling = format("%s %s", stage.spelling, shell_quoted(options.items[i]));
    }
    return stage;
}

static Stage custom_stage(const char *option, const char *command) {
    bool is_compound = strpbrk(command, ";&|\n#") != NULL;
    return (Stage){format("the %s command '%s'", option, command), shell_command(command),
                   is_compound ? format("sh -c %s", shell_quoted(command)) : command,
                   .is_custom = true};
}

Stage front_stage(FrontStage which) {
    Words options = {0};
    if (which == LEX)
        return settings.lex ? custom_stage("--lex", settings.lex)
                            : standard_stage("xe-lex", options);
    if (which == PARSE && settings.parse) return custom_stage("--parse", settings.parse);
    if (which == PARSE) return standard_stage("xe-parse", options);
    if (settings.check) return custom_stage("--check", settings.check);
    pass_flag(&options, settings.no_infer);
    pass_option(&options, "--env", settings.environment);
    pass_flag(&options, settings.no_std);
    return standard_stage("xe-check", options);
}

// A back end needs these if a --check command hands it a tree that is still unchecked.
static void pass_checker_options(Words *options) {
    if (!settings.check) return;
    pass_option(options, "--env", settings.environment);
    pass_flag(options, settings.no_std);
}

Stage run_stage(Words extra) {
    if (settings.max_depth) number_option("--max-depth", settings.max_depth, 1, MAX_CALL_DEPTH);
    if (settings.max_steps) number_option("--max-steps", settings.max_steps, 0, UINT64_MAX);
    pass_checker_options(&extra);
    pass_option(&extra, "--input", settings.input);
    pass_option(&extra, "--max-depth", settings.max_depth);
    pass_option(&extra, "--max-steps", settings.max_steps);
    pass_option(&extra, "--host", settings.host);
    pass_option(&extra, "--seed", settings.seed);
    pass_option(&extra, "--entry", settings.entry);
    for (int i = 0; settings.entry && i < settings.entry_arguments.count; i++)
        PUSH(extra, settings.entry_arguments.items[i]);
    return standard_stage("xe-run", extra);
}

Stage rust_stage(Words extra) {
    pass_checker_options(&extra);
    return standard_stage("xe-rust", extra);
}

Buffer *load_program(const char *path) {
    setenv("XE_LANG", language_name(choose_language(settings.language, path)), true);
    setenv("XE_FILE", same_text(path, "-") ? "<stdin>" : path, true);
    Buffer *source = NEW(Buffer);
    // One byte past the limit is enough for xe-lex to say that the file is too large.
    read_file(path, source, MAX_SOURCE_BYTES);
    return source;
}

void print_pipeline(const char *path, FrontStage last, const Stage *back_end) {
    Buffer line = {0};
    const char *file = shell_quoted(path[0] == '-' && path[1] ? format("./%s", path) : path);
    if (settings.lex || settings.parse || settings.check)
        put_format(&line, "export XE_FILE=%s XE_LANG=%s; ", file,
                   language_name(choose_language(settings.language, path)));
    put_text(&line, front_stage(LEX).spelling);
    if (!settings.lex && settings.language) put_format(&line, " --lang %s", settings.language);
    put_format(&line, settings.lex ? " < %s" : " %s", file);
    for (FrontStage which = PARSE; which <= last; which++)
        put_format(&line, " | %s", front_stage(which).spelling);
    if (back_end) put_format(&line, " | %s", back_end->spelling);
    put_byte(&line, '\n');
    write_all(STDERR_FILENO, line.bytes, line.length);
    buffer_free(&line);
}

// What the stages so far give: a stream that we hold, or a job that has yet to write it.
typedef struct {
    Buffer *stream;
    Job *job;
} Feed;

static Feed through(Feed feed, const Stage *stage) {
    Job *job = NEW(Job);
    *job = (Job){stage->name, stage->command, .input = feed.stream, .feeder = feed.job};
    return (Feed){.job = job};
}

static Feed held(Feed feed) {
    if (!feed.job) return feed;
    Buffer *stream = stream_from(*feed.job);
    if (stream->length == 0) fail("%s wrote nothing", feed.job->name);
    return (Feed){.stream = stream};
}

static Feed front_end(const char *path, FrontStage last, const Stage *back_end) {
    if (settings.verbose) print_pipeline(path, last, back_end);
    Feed feed = {.stream = load_program(path)};
    for (FrontStage which = LEX; which <= last; which++) {
        Stage stage = front_stage(which);
        feed = stage.is_custom ? held(through(held(feed), &stage)) : through(feed, &stage);
    }
    return feed;
}

Buffer *run_front_end(const char *path, FrontStage last, const Stage *back_end) {
    return held(front_end(path, last, back_end)).stream;
}

int run_on_descriptor_3(Job job) {
    Words words = job.command;
    job.command = (Words){0};
    for (int i = 0; i < words.count; i++) {
        PUSH(job.command, words.items[i]);
        if (i == 0) PUSH(job.command, "/dev/fd/3");
    }
    job.input_descriptor = 3;
    return run_job(&job);
}

static int finish_with(Feed tree, Stage back_end) {
    return run_on_descriptor_3(*through(tree, &back_end).job);
}

int run_back_end(const Stage *back_end, Buffer *tree) {
    return finish_with((Feed){.stream = tree}, *back_end);
}

int run_pipeline(const char *path, const Stage *back_end) {
    return finish_with(front_end(path, CHECK, back_end), *back_end);
}
