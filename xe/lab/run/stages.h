// Our own stages, as the grader uses them: to make a case's input, to find the right answer, and
// to run what the learner's stage wrote.
#ifndef XE_LAB_RUN_STAGES_H
#define XE_LAB_RUN_STAGES_H

#include "lib/stream/stream.h"
#include "xe/lab/course/course.h"
#include "xe/lab/run/limited.h"

// Our programs are trusted to finish. This limit is only so that the grader always does.
#define TRUSTED_LIMITS ((Limits){.in_all = 60})

typedef struct {
    Run run;           // of the last stage that ran
    Level level;       // of that stage's output; if it failed, of its input
    long instructions; // that ran, if that stage ran flow graphs
} Outcome;

// Takes a text through our stages, and stops at one that fails. If the text is run, it gets the
// case's input. No stage is started twice on the same text.
Outcome carry(const Case *test, const char *text, Level from, Level to);

// Exactly what the learner's program gets on standard input.
const char *input_of(const Lab *lab, const Case *test);

// What our stages make of the case. A program with features that XE lacks is made plain first.
Outcome expected_outcome(const Lab *lab, const Case *test, Level to);
bool is_rewritten(const Lab *lab, const Case *test); // then its columns are not the case's own

// The right answer, as far as the lab's judge needs it.
Outcome reference_outcome(const Lab *lab, const Case *test);

// For a case that our own stages cannot do.
_Noreturn void fail_broken_case(const Case *test, const Run *run);

// The stages as a user would type them: " | xe-parse | xe-check".
const char *spell_stages(Level from, Level to);
const char *spell_program(const char *name); // one of ours

Level level_after(Level level); // on the way to the output
Format format_at(Level level);
const char *without_comments(const char *stream); // those that have a line to themselves

#endif
