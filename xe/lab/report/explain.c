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
#include "xe/lab/course/fields.h"
#include "xe/lab/lab.h"

// The learner's program may have written megabytes.
enum { MOST_LINES = 12, LONGEST_LINE = 300, LINES_AROUND = 8 };

#define UNDER_LABEL "            "

void put_lines(Buffer *buffer, const char *first, const char *other, const char *text) {
    for (const char *line, *margin = first; (line = take_line(&text)); margin = other) {
        put_text(buffer, margin);
        put_escaped(buffer, line, strlen(line));
        put_byte(buffer, '\n');
    }
}

static const char *shortened(const char *text) {
    Buffer kept = {0};
    for (int count = 0; *text && count < MOST_LINES; count++) {
        const char *line = take_line(&text), *end = line;
        while (*end && end - line < LONGEST_LINE)
            decode_utf8(&end);
        put_format(&kept, "%.*s%s\n", (int)(end - line), line, *end ? "..." : "");
    }
    if (*text) put_text(&kept, "...\n");
    return buffer_finish(&kept);
}

static void put_row(Buffer *report, const char *label, const char *text) {
    if (text) put_lines(report, format("  %-9s ", label), UNDER_LABEL, text);
}

static void put_short_row(Buffer *report, const char *label, const char *text) {
    if (text) put_row(report, label, shortened(text));
}

// ---- The source

static void put_source_line(Buffer *report, Place line, Place fault) {
    Buffer excerpt = {0};
    put_excerpt(&excerpt, (Place){line.line, line.line == fault.line ? fault.column : 0, line.file},
                false);
    const char *rest = buffer_finish(&excerpt), *text = take_line(&rest);
    put_format(report, "  %c %3d |%s%s\n", line.line == fault.line ? '>' : ' ', line.line,
               *text ? " " : "", text);
    if (line.line == fault.line && fault.column > 0) put_format(report, "        | %s", rest);
}

static void put_source(Buffer *report, const Case *test, Place fault) {
    Buffer source = {0};
    put_text(&source, test->source);
    tidy_text(&source);
    int file = add_source_file(test->name), count;
    add_source_text(file, buffer_finish(&source));
    source_lines(file, &count);
    if (fault.line > count + 1) fault = NOWHERE;
    if (fault.line > count) count++; // the end of the file is on a line of its own
    if (count == 0) put_text(report, "  (the program is empty)\n");
    int first = fault.line > LINES_AROUND ? fault.line - LINES_AROUND : 1;
    for (int line = first; line <= count && line <= first + 2 * LINES_AROUND; line++)
        put_source_line(report, (Place){line, 0, file}, fault);
}

// ---- Commands

static void put_commands(Buffer *report, const Lab *lab, const Case *test,
                         const Candidate *candidate, const Failure *failure) {
    const char *xe = spell_program("xe"), *name = shell_quoted(lab->name);
    const char *input = format("%s lab input %s %s", xe, name, shell_quoted(test->name));
    bool is_compound = strpbrk(candidate->spelling, ";&\n#") && candidate->is_in_folder;
    const char *command =
        is_compound ? format("sh -c %s", shell_quoted(candidate->spelling)) : candidate->spelling;
    put_row(report, "repeat",
            format("%s | %s%s", input, command, spell_stages(lab->writes, failure->seen_at)));
    Level end = failure->seen_at > lab->writes ? failure->seen_at : lab->writes;
    if (lab->judge != BY_FIGURE && !test->meaning && end > lab->reads)
        put_row(report, "ours", format("%s%s", input, spell_stages(lab->reads, end)));
    put_row(report, "regrade",
            format("%s lab check %s --case %s%s%s", xe, name, shell_quoted(test->name),
                   lab_settings.timeout ? format(" --timeout %g", candidate->seconds) : "",
                   candidate->is_in_folder ? "" : format(" -- %s", command)));
    if (lab->parts.items[test->part - 1].hints.count > 0)
        put_row(report, "hint", format("%s lab hint %s %d", xe, name, test->part));
}

const char *explain(const Lab *lab, const Case *test, const Candidate *candidate,
                    const Failure *failure) {
    Buffer report = {0};
    put_format(&report, "Case '%s': %s\n\n", test->name, failure->problem);
    put_source(&report, test, failure->place);
    put_byte(&report, '\n');
    put_short_row(&report, "means", test->meaning);
    put_short_row(&report, "you wrote", failure->written);
    put_short_row(&report, "after", failure->after);
    put_short_row(&report, "expected", failure->expected);
    put_short_row(&report, "found", failure->found);
    put_short_row(&report, "our node", failure->expected_tree);
    put_short_row(&report, "your node", failure->found_tree);
    put_short_row(&report, "stderr", failure->errors);
    put_row(&report, "rule", test->rule);
    put_row(&report, "help", failure->advice);
    put_byte(&report, '\n');
    put_commands(&report, lab, test, candidate, failure);
    return buffer_finish(&report);
}
