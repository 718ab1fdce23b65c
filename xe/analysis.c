// Running the stages with --recover --json, and reading their reports. The stages run one after the
// other, since nothing can be printed in the order of the file until the last has finished.
#include "xe/analysis.h"

#include <stdlib.h>
#include <unistd.h>

#include "lib/base/command.h"
#include "lib/base/io.h"
#include "lib/base/json.h"
#include "lib/base/json_reader.h"
#include "lib/base/process.h"
#include "lib/report/json_report.h"
#include "lib/stream/stream.h"

enum { MOST_ERRORS_SHOWN = 20 };

// ---- Reading the reports

static int file_named(const char *name) {
    for (int file = 0; file < source_file_count(); file++)
        if (same_text(source_file_name(file), name)) return file;
    return add_source_file(name);
}

static Finding finding_from_json(const Json *report) {
    Place place = {json_count(json_member(report, "line")),
                   json_count(json_member(report, "column")),
                   file_named(json_member(report, "file")->text)};
    const Json *line = json_member(report, "source");
    if (line->kind == JSON_STRING) add_source_line(place.file, place.line, line->text);
    Problem problem = {place, json_member(report, "message")->text,
                       json_member(report, "help")->text,
                       same_text(json_member(report, "severity")->text, "warning")};
    return (Finding){problem, .end_column = json_count(json_member(report, "end_column"))};
}

// An error that concerns no line, such as a missing --env file, comes as text. It is a stage's
// last.
static Finding finding_from_text(const char *text) {
    static const char ERROR[] = "Error: ", HELP[] = "\n  help: ";
    if (starts_with(text, ERROR)) text += strlen(ERROR);
    const char *message = copy_bytes(text, strcspn(text, "\n"));
    Buffer advice = {0};
    while ((text = strstr(text, HELP))) {
        text += strlen(HELP);
        put_format(&advice, "%.*s\n", (int)strcspn(text, "\n"), text);
    }
    return (Finding){.problem = {NOWHERE, message, buffer_finish(&advice), false}};
}

static void read_reports(Analysis *analysis, const char *text) {
    while (*text) {
        size_t length = strcspn(text, "\n");
        const Json *report = read_json(copy_bytes(text, length), length);
        Finding finding = report ? finding_from_json(report) : finding_from_text(text);
        finding.order = analysis->findings.count;
        PUSH(analysis->findings, finding);
        if (!finding.problem.is_warning) analysis->error_count++;
        if (!report) return;
        text += length + (text[length] == '\n');
    }
}

static int compare_findings(const void *first, const void *second) {
    const Finding *one = first, *other = second;
    int order = compare_places(one->problem.place, other->problem.place);
    return order != 0 ? order : one->order - other->order;
}

// ---- Running the stages

// JSON is UTF-8 and a file's name may not be, so the name is taken as the reports will spell it.
static const char *name_in_reports(void) {
    Buffer spelled = {0};
    put_json_text(&spelled, getenv("XE_FILE"));
    size_t length = spelled.length;
    return read_json(buffer_finish(&spelled), length)->text;
}

// After an error the checker ends its tree with `xe-failed`, so that no back end will run it.
static Buffer *run_recovering(Analysis *analysis, StageId id, const Buffer *input) {
    static const char FAILED[] = "\nxe-failed\n";
    Stage stage = make_stage_with(id, "--recover", "--json");
    Buffer *stream = NEW(Buffer), errors = {0};
    int status = run_job(&(Job){stage.name, stage.command, input, 0, stream, .errors = &errors});
    read_reports(analysis, buffer_finish(&errors));
    if (status != 0 && analysis->error_count == 0)
        fail("%s failed with status %d", stage.name, status);
    if (format_of(buffer_text(stream)) == FORMAT_FAILED || stream->length == 0) return NULL;
    if (ends_with(buffer_text(stream), FAILED)) stream->length -= strlen(FAILED);
    return stream;
}

Analysis analyse(const Buffer *source, StageId last) {
    Analysis analysis = {0};
    forget_source_files();
    add_source_file(name_in_reports());
    const Buffer *input = source;
    for (StageId id = LEX; id <= last && input; id++) {
        int errors_before = analysis.error_count;
        Buffer *stream = run_recovering(&analysis, id, input);
        if (stream) analysis.streams[id] = buffer_text(stream);
        if (!stream && analysis.error_count > errors_before + 1) analysis.is_cut_short = true;
        input = stream;
    }
    if (analysis.findings.count > 0)
        qsort(analysis.findings.items, (size_t)analysis.findings.count, sizeof(Finding),
              compare_findings);
    return analysis;
}

// ---- Printing

static void print_count(const Analysis *analysis, int count, const char *ending) {
    const char *line =
        format("... and %s%d more error%s%s\n", analysis->is_cut_short ? "at least " : "", count,
               count == 1 ? "" : "s", ending);
    write_all(STDERR_FILENO, line, strlen(line));
}

void print_findings(const Analysis *analysis, bool as_json) {
    int errors = 0;
    for (int i = 0; i < analysis->findings.count && errors < MOST_ERRORS_SHOWN; i++) {
        const Problem *problem = &analysis->findings.items[i].problem;
        if (as_json)
            put_problem_as_json(&output, problem);
        else
            print_problem(problem);
        if (!problem->is_warning) errors++;
    }
    flush_output();
    if (analysis->error_count > errors && !as_json)
        print_count(analysis, analysis->error_count - errors, "");
}

void print_count_of_other_errors(const Buffer *source) {
    Analysis analysis = analyse(source, CHECK);
    int others = analysis.error_count - 1;
    if (others < 1) return;
    const char *name = source_file_name(0);
    Buffer ending = {0};
    put_text(&ending, "; 'xe check");
    if (access(name, F_OK) == 0) {
        put_byte(&ending, ' ');
        put_escaped(&ending, shell_quoted(name), strlen(shell_quoted(name)));
    }
    put_text(&ending, "' lists them");
    print_count(&analysis, others, buffer_finish(&ending));
}
