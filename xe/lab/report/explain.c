// A report should leave nothing to guess: where in the source, what was expected, what came
// instead, which rule says so, and what to type to see it again.
//
//     Case 'longest-symbol': a token differs from ours
//
//           > 1 | a <= b
//               |   ^
//
//       after     1:1 name a
//       expected  1:3 symbol <=
//       found     1:3 symbol <
//       rule      The longest symbol wins: <= is one token.
//       repeat    xe lab input lexer longest-symbol | ./stage
#include "xe/lab/report/explain.h"

#include <string.h>

#include "lib/base/command.h"
#include "lib/base/unicode.h"
#include "lib/report/excerpt.h"
#include "xe/lab/lab.h"

enum { LINES_AROUND = 8, LONGEST_TYPED_SOURCE = 2000 };

#define UNDER_LABEL "            "

static void put_row(Buffer *report, const char *label, const char *text) {
    if (text) put_lines(report, format("  %-9s ", label), UNDER_LABEL, text);
}

static void put_short_row(Buffer *report, const char *label, const char *text) {
    if (text) put_row(report, label, shortened(text));
}

static void put_exact_row(Buffer *report, const char *label, const char *text) {
    if (text) put_short_row(report, label, made_visible(text));
}

// ---- The source

static void put_source_line(Buffer *report, Place line, Place fault) {
    bool is_at_fault = line.line == fault.line;
    if (is_at_fault) line.column = fault.column;
    Buffer excerpt = {0};
    put_excerpt(&excerpt, line, false);
    const char *caret = buffer_finish(&excerpt), *text = take_line(&caret);
    put_format(report, "  %c %3d |", is_at_fault ? '>' : ' ', line.line);
    put_format(report, "%s%s\n", *text ? " " : "", text);
    if (line.column > 0) put_format(report, "        | %s", caret);
}

static void put_source(Buffer *report, const Case *program, Place fault) {
    Buffer source = {0};
    put_text(&source, program->source);
    tidy_text(&source);
    int file = add_source_file(program->name), count;
    add_source_text(file, buffer_finish(&source));
    source_lines(file, &count);
    if (fault.line > count + 1) fault = NOWHERE;
    if (fault.line > count) count++; // the end of the file is on a line of its own
    if (count == 0) put_text(report, "  (the program is empty)\n");
    int first = fault.line > LINES_AROUND ? fault.line - LINES_AROUND : 1;
    for (int line = first; line <= count && line <= first + 2 * LINES_AROUND; line++)
        put_source_line(report, (Place){line, 0, file}, fault);
}

// A listing cannot show tabs, odd spaces or line ends, and a lexer has to get all those right.
static void put_exact_source(Buffer *report, const char *source) {
    bool is_needed = *source && !ends_with(source, "\n");
    const char *rest = source;
    for (const char *line; !is_needed && (line = take_line(&rest));)
        is_needed = holds_invisible(line);
    if (!is_needed) return;
    Buffer string = {0};
    put_string(&string, source, strlen(source));
    put_exact_row(report, "exactly", buffer_finish(&string));
}

// ---- What was expected and what was found

static void put_comparison(Buffer *report, const char *expected, const char *found) {
    if (!expected || !found) return;
    const char *late_expected = from_near_difference(expected, found);
    put_exact_row(report, "expected", late_expected ? late_expected : expected);
    put_exact_row(report, "found", late_expected ? from_near_difference(found, expected) : found);
    put_row(report, "differs", describe_difference(expected, found));
}

// ---- Commands

// The source as the first argument of the shell's printf.
static const char *printf_format_of(const char *source) {
    Buffer text = {0};
    for (const char *cursor = source; *cursor;) {
        const char *start = cursor;
        int32_t character = decode_utf8(&cursor);
        const char *spelling = copy_bytes(start, (size_t)(cursor - start));
        if (character == '\n') {
            put_text(&text, "\\n");
        } else if (character == '\\' || character == '%') {
            put_repeated(&text, (char)character, 2);
        } else if ((character == '-' && start == source) ||
                   (character != ' ' && holds_invisible(spelling))) {
            for (; *spelling; spelling++)
                put_format(&text, "\\%03o", (unsigned char)*spelling);
        } else {
            put_text(&text, spelling);
        }
    }
    return shell_quoted(buffer_finish(&text));
}

// The options that it takes to find this case again.
static const char *options_for(const Lab *lab, const Case *program) {
    Buffer options = {0};
    if (program->is_added) put_format(&options, " --cases %s", shell_quoted(lab_settings.cases));
    if (program->generator) put_format(&options, " --seed %llu", (unsigned long long)lab->seed);
    return buffer_finish(&options);
}

// A program that has been shrunk is no case's any more, so the command has to spell it out.
static const char *spell_input(const Lab *lab, const Case *program) {
    if (!program->generator)
        return format("%s lab input %s %s%s", spell_program("xe"), shell_quoted(lab->name),
                      shell_quoted(program->name), options_for(lab, program));
    return format("printf %s%s", printf_format_of(program->source),
                  spell_stages(LEVEL_SOURCE, lab->reads));
}

static const char *spell_candidate(const Candidate *candidate) {
    const char *command = candidate->spelling;
    if (!candidate->folder) return command;
    if (strpbrk(command, ";&\n#")) command = format("sh -c %s", shell_quoted(command));
    if (same_text(candidate->folder, ".")) return command;
    return format("(cd %s && %s)", shell_quoted(candidate->folder), command);
}

static bool uses_input(const Case *program) {
    return program->input && strstr(program->source, "input");
}

// Standard input carries the stream, so the program's own input has to go round it.
static const char *with_input(const char *pipeline, const Case *program, Level end) {
    if (!uses_input(program) || end != LEVEL_OUTPUT) return pipeline;
    return format("printf %s | { %s --input " SIDE_INPUT "; } 3<&0",
                  printf_format_of(program->input), pipeline);
}

static void put_pipelines(Buffer *report, const Lab *lab, const Candidate *candidate,
                          const Failure *failure) {
    const Case *program = failure->program;
    if (program->generator && strlen(program->source) > LONGEST_TYPED_SOURCE) return;
    const char *input = spell_input(lab, program);
    Level end = failure->seen_at > lab->writes ? failure->seen_at : lab->writes;
    const char *sequel = failure->sequel ? failure->sequel : spell_stages(lab->writes, end);
    const char *theirs = format("%s | %s%s", input, spell_candidate(candidate), sequel);
    put_row(report, "repeat", with_input(theirs, program, end));
    if (lab->judge == BY_FIGURE || is_rewritten(lab, program) || end <= lab->reads) return;
    if (end == LEVEL_ASSEMBLY) return; // ours is made for another runtime
    const char *ours = format("%s%s", input, spell_stages(lab->reads, end));
    put_row(report, "ours", with_input(ours, program, end));
}

static void put_next_steps(Buffer *report, const Lab *lab, const Candidate *candidate,
                           const Case *program) {
    const char *xe = spell_program("xe"), *name = shell_quoted(lab->name);
    Buffer regrade = {0};
    put_format(&regrade, "%s lab check %s --case %s%s", xe, name, shell_quoted(program->name),
               options_for(lab, program));
    if (lab_settings.timeout) put_format(&regrade, " --timeout %g", candidate->seconds);
    if (!candidate->folder) put_format(&regrade, " -- %s", candidate->spelling);
    put_row(report, "regrade", buffer_finish(&regrade));
    if (!program->is_added && lab->parts.items[program->part - 1].hints.count > 0)
        put_row(report, "hint", format("%s lab hint %s %d", xe, name, program->part));
}

// ---- The whole report

const char *problem_of(const Failure *failure) {
    return failure->program->is_hidden ? "it fails, and it is hidden" : failure->problem;
}

const char *explain(const Lab *lab, const Candidate *candidate, const Failure *failure) {
    const Case *program = failure->program;
    Buffer report = {0};
    put_format(&report, "Case '%s': %s\n", program->name, problem_of(failure));
    if (program->is_hidden) return buffer_finish(&report);
    put_byte(&report, '\n');
    put_source(&report, program, failure->place);
    put_byte(&report, '\n');
    put_exact_source(&report, program->source);
    if (uses_input(program)) put_exact_row(&report, "input", program->input);
    put_short_row(&report, "means", program->meaning);
    put_exact_row(&report, "you wrote", failure->written);
    put_exact_row(&report, "after", failure->after);
    put_comparison(&report, failure->expected, failure->found);
    put_exact_row(&report, "our node", failure->expected_tree);
    put_exact_row(&report, "your node", failure->found_tree);
    put_short_row(&report, "stderr", failure->errors);
    put_row(&report, "rule", program->rule);
    put_row(&report, "help", failure->advice);
    put_byte(&report, '\n');
    put_pipelines(&report, lab, candidate, failure);
    put_next_steps(&report, lab, candidate, program);
    return buffer_finish(&report);
}
