// What every program is judged on, whatever the lab, and the choice of the lab's own judge.
#include "xe/lab/judge/judge.h"

#include <string.h>

#include "xe/lab/generate/generator.h"

Failure *new_failure(Failure failure) {
    Failure *copy = NEW(Failure);
    *copy = failure;
    return copy;
}

Failure *judge_ending(const Run *run, const char *who) {
    const char *problem = NULL;
    if (run->ending == CRASHED)
        problem = format("crashed with signal %d (%s)", run->status, strsignal(run->status));
    else if (run->ending == TIMED_OUT)
        problem = "did not finish in time, and was stopped; does a loop fail to move on?";
    else if (run->ending == KEPT_WAITING)
        problem = "did not finish in time: it was waiting and not working, and was stopped";
    else if (run->ending == FLOODED)
        problem = format("wrote more than %d MiB, and was stopped; does a loop fail to move on?",
                         OUTPUT_LIMIT_MIB);
    else if (strlen(run->output) < run->output_length)
        problem = "wrote a zero byte, which no stream or XE text can hold";
    if (!problem) return NULL;
    return new_failure((Failure){.problem = format("%s %s", who, problem),
                                 .errors = run->errors,
                                 .is_timeout = ran_out_of_time(run)});
}

// A generated program may come many times in a row, to be run with one input after another. The
// learner's program never sees that input, so one run of it serves them all.
static Run run_on(const Lab *lab, const Case *program, const Candidate *candidate) {
    static const char *last_source;
    static Run last_run;
    if (!program->generator || !program->input || program->source != last_source)
        last_run = run_candidate(candidate, input_of(lab, program));
    last_source = succeeded(&last_run) ? program->source : NULL;
    return last_run;
}

const Failure *judge_program(const Lab *lab, const Case *program, const Candidate *candidate) {
    static Failure *(*const JUDGES[])(const Trial *) = {
        [BY_RECORDS] = judge_records,       [BY_BEHAVIOUR] = judge_behaviour,
        [BY_FOLDING] = judge_folding,       [BY_FIGURE] = judge_figures,
        [BY_ROUND_TRIP] = judge_round_trip, [BY_INSTRUCTIONS] = judge_instructions,
        [BY_VARIABLES] = judge_variables,   [BY_LINKING] = judge_linking,
        [BY_INFERENCE] = judge_inference,
    };
    Trial trial = {lab, program, run_on(lab, program, candidate), candidate};
    Failure *failure = judge_ending(&trial.run, LEARNER);
    if (failure && failure->is_timeout)
        failure->advice = format("The limit is %g s of processor time. If your program is only "
                                 "slow, raise it with --timeout.",
                                 candidate->seconds);
    if (failure && trial.run.ending == KEPT_WAITING)
        failure->advice = "All of the input is on standard input, and nothing else is coming. If "
                          "your program\nhas good reason to wait, raise --timeout.";
    if (!failure) failure = JUDGES[lab->judge](&trial);
    if (!failure) return NULL;
    if (!failure->errors) failure->errors = trial.run.errors;
    failure->program = program;
    return failure;
}

const Failure *judge_case(const Lab *lab, const Case *test, const Candidate *candidate) {
    const Failure *failure = NULL;
    for (int i = 0; !failure && program_of(test, i); i++)
        failure = judge_program(lab, program_of(test, i), candidate);
    return failure;
}

// ---- Programs that cannot be graded

// The handouts do not ask a learner to have our limits.
static bool has_met_a_limit(const Run *run) {
    static const char *const MESSAGES[] = {
        "Runtime error: step limit",       "Runtime error: recursion too deep",
        "Runtime error: text is too long", "Runtime error: list is too long",
        "Runtime error: out of memory",
    };
    for (int i = 0; i < COUNT_OF(MESSAGES); i++)
        if (starts_with(run->errors, MESSAGES[i])) return true;
    return false;
}

bool is_gradable(const Lab *lab, const Outcome *ours) {
    if (succeeded(&ours->run)) return true;
    if (ours->run.ending != EXITED || lab->judge == BY_ROUND_TRIP) return false;
    return place_in_report(ours->run.errors).line > 0 && !has_met_a_limit(&ours->run);
}

void require_gradable_case(const Lab *lab, const Case *test) {
    for (int i = 0; program_of(test, i); i++) {
        const Case *program = program_of(test, i);
        const char *input = input_of(lab, program);
        const char *excess = lab->judge == BY_LINKING ? beyond_assembly_lab(input) : NULL;
        if (excess)
            fail_field(program->definition,
                       format("the case '%s' needs %s, which this lab does not have", program->name,
                              excess));
        Outcome ours = reference_outcome(lab, program);
        // A course's own case may run into a limit on purpose.
        if (program->is_added && !is_gradable(lab, &ours)) fail_broken_case(program, &ours.run);
    }
}
