// Our own stages, as the grader uses them: to make a case's input, to find the right answer, and
// to run what the learner's stage wrote.
#ifndef XE_LAB_STAGES_H
#define XE_LAB_STAGES_H

#include "lib/stream/stream.h"
#include "xe/lab/course/course.h"
#include "xe/lab/run/limited.h"

// Our programs are trusted to finish. This is only so that the grader always does.
enum { TRUSTED_SECONDS = 60 };

typedef struct {
    Run run;     // of the last stage that ran
    Level level; // of that stage's output; if it failed, of its input
} Outcome;

// Takes a text through our stages, and stops at one that fails.
Outcome carry(const char *text, Level from, Level to);

// The same stages as a user would type them: " | xe-parse | xe-check".
const char *spell_stages(Level from, Level to);
const char *spell_program(const char *name); // one of ours

Format format_at(Level level);

// Exactly what the learner's program gets on standard input.
const char *input_of(const Lab *lab, const Case *test);

// For a case that our own stages cannot do.
_Noreturn void fail_broken_case(const Case *test, const Run *run);

#endif
