// Judging a script that measures a program. Each figure is a line that starts with its name, and
// must be the line that the lab's reference prints.
#include <string.h>

#include "xe/lab/judge/judge.h"

// One space between words, because `wc` and `uniq -c` pad their numbers on some systems.
static const char *squeezed(const char *line) {
    Buffer words = {0};
    for (line += strspn(line, " \t\r"); *line; line += strspn(line, " \t\r")) {
        size_t length = strcspn(line, " \t\r");
        if (words.length > 0) put_byte(&words, ' ');
        put_bytes(&words, line, length);
        line += length;
    }
    return buffer_finish(&words);
}

// All the lines that start with the word, so that printing several guesses does not pass.
static const char *lines_of_figure(const char *text, const char *figure) {
    Buffer lines = {0};
    for (const char *line; (line = take_line(&text));) {
        line = squeezed(line);
        if (same_text(line, figure) || starts_with(line, format("%s ", figure)))
            put_format(&lines, "%s%s", lines.length > 0 ? "\n" : "", line);
    }
    if (lines.length == 0) put_format(&lines, "no line that starts with '%s'", figure);
    return buffer_finish(&lines);
}

static Failure *compare_figure(const char *figure, const Run *ours, const Run *theirs) {
    const char *expected = lines_of_figure(ours->output, figure);
    const char *found = lines_of_figure(theirs->output, figure);
    if (same_text(expected, found)) return NULL;
    return new_failure((Failure){format("the figure '%s' differs from ours", figure),
                                 .expected = expected, .found = found});
}

Failure *judge_figures(const Trial *trial) {
    Run ours = reference_outcome(trial->lab, trial->test).run;
    Failure *failure = judge_error(trial, &ours, &trial->run, LEARNER);
    for (const char *figures = trial->test->figures; !failure && *figures;) {
        size_t length = strcspn(figures, ",");
        failure = compare_figure(squeezed(copy_bytes(figures, length)), &ours, &trial->run);
        figures += length + strspn(figures + length, ", ");
    }
    return failure;
}
