// The assembly lab's judge. The learner's assembly is linked with the lab's runtime and run, and it
// must print the same and fail at the same place. An assembler's message or a signal says little to
// a newcomer, so most of this file explains those.
#include <signal.h>
#include <stdlib.h>
#include <string.h>

#include "lib/base/io.h"
#include "lib/flow/flow.h"
#include "xe/lab/judge/judge.h"
#include "xe/lab/run/link.h"

#define PROGRAM "the program that you compiled"

// ---- Which programs the lab takes. Shrinking, or an instructor, may come up with others.

static bool is_plain(const Type *type) {
    return type == BASIC(NUMBER) || type == BASIC(BOOLEAN);
}

static void tell_of_excess_in(const Instruction *instruction) {
    for (int i = 0; i < instruction->operand_count; i++)
        if (!is_plain(instruction->operands[i].type))
            put_format(&output, "the type %s\n", instruction->operands[i].type->name);
    if (instruction->kind == FLOW_TIMES && instruction->operands[0].type != BASIC(NUMBER))
        put_text(&output, "a boolean as a count\n");
    if (instruction->kind == FLOW_ITEMS) put_text(&output, "a 'for' loop\n");
    if (instruction->kind != FLOW_OPERATION) return;
    const char *name = operation(instruction->operation)->name;
    if (!starts_with(name, "number.") &&
        !is_one_of(name, "boolean.not xe.truthy xe.equal xe.not_equal xe.print"))
        put_format(&output, "the operation %s\n", name);
}

static void tell_of_excess(void) {
    for (int i = 0; i < flow.graphs.count; i++) {
        const Graph *graph = flow.graphs.items[i];
        for (int j = 0; j < graph->locals.count; j++)
            if (!is_plain(graph->locals.items[j]->type))
                put_format(&output, "the type %s\n", graph->locals.items[j]->type->name);
        for (int j = 0; j < graph->blocks.count; j++)
            for (const Instruction *each = graph->blocks.items[j]->first; each; each = each->next)
                tell_of_excess_in(each);
    }
}

const char *beyond_assembly_lab(const char *stream) {
    const char *answer = ask_about_flow(stream, tell_of_excess);
    return take_line(&answer);
}

// ---- A build that fails

// The words are those of GNU's tools, and then of Apple's.
static const struct {
    const char *words[2], *advice;
} BUILD_ADVICE[] = {
    {{"already defined", "symbol redefinition"},
     "Two functions may have blocks with the same id. Put the function into each label."},
    {{"out of range", "an integer in range"},
     "An ARM64 instruction has room for only a small constant or offset. Put a large one\n"
     "into a register first."},
    {{"reference to `xe_main'", "\"xe_main\", referenced"},
     "The runtime starts your program by calling xe_main. Give the top level that\n"
     "label, and write `.globl xe_main`."},
    {{"multiple definition", "duplicate symbol"},
     "The runtime has that name already. Only xe_main needs `.globl`."},
    {{"undefined reference", "Undefined symbols"},
     "The assembly uses a label that it never defines. Is it spelled the same in\n"
     "both places? runtime/runtime.c has the functions that you may call."},
};

static const char *advice_on_build(const char *errors) {
    for (int i = 0; i < COUNT_OF(BUILD_ADVICE); i++)
        if (strstr(errors, BUILD_ADVICE[i].words[0]) || strstr(errors, BUILD_ADVICE[i].words[1]))
            return BUILD_ADVICE[i].advice;
    return "Compare the line with the handout's table. An id such as %1 is no label and no\n"
           "register, and most instructions take at most one operand from memory.";
}

// The number in the first "program.s:12:", or 0.
static int refused_line(const char *errors) {
    const char *name = ASSEMBLY_FILE ":";
    for (const char *at = strstr(errors, name); at; at = strstr(at + 1, name))
        if (is_digit(at[strlen(name)])) return (int)strtol(at + strlen(name), NULL, 10);
    return 0;
}

static const char *lines_up_to(const char *assembly, int last) {
    enum { LINES_BEFORE = 4 };
    Buffer excerpt = {0};
    for (int number = 1; number <= last && *assembly; number++) {
        const char *line = take_line(&assembly);
        if (number >= last - LINES_BEFORE)
            put_format(&excerpt, "%c %3d | %s\n", number == last ? '>' : ' ', number, line);
    }
    return buffer_finish(&excerpt);
}

static Failure *failed_build(const char *assembly, const Run *build) {
    Failure failure = {"the linker refused your assembly", .errors = build->errors,
                       .advice = advice_on_build(build->errors)};
    int line = refused_line(build->errors);
    if (line > 0) {
        failure.problem = format("the assembler refused line %d of your assembly", line);
        failure.written = lines_up_to(assembly, line);
    }
    return new_failure(failure);
}

// ---- A run that goes wrong

static const char *advice_on_signal(int number) {
    switch (number) {
    case SIGSEGV:
        return "It used or jumped to an address that is not its own. Does each return undo\n"
               "just what the function's start did to the stack? Is the frame large enough for\n"
               "every slot? Has a recursion lost its argument, and so its end?";
    case SIGBUS: return "On ARM64, sp must be a multiple of 16 whenever it is used.";
    case SIGILL:
    case SIGTRAP:
        return "It ran into bytes that are no instructions. Does every block end in a jump or a\n"
               "return? Is there data among the code?";
    case SIGFPE: return "It divided integers by 0. XE's numbers are doubles: use divsd.";
    case SIGABRT: return "The runtime stopped it, and says why above.";
    default: return NULL;
    }
}

static Failure *judge_run(const Trial *trial, const Run *ours, const Run *theirs) {
    Failure *failure = judge_ending(theirs, PROGRAM);
    if (!failure) return compare_runs(trial, ours, theirs, PROGRAM);
    if (theirs->ending != CRASHED) return failure;
    failure->advice = advice_on_signal(theirs->status);
    // The runtime writes each line at once, so the output shows how far the program came.
    Failure *difference = compare_runs(trial, &(Run){.output = ours->output, .errors = ""},
                                       &(Run){.output = theirs->output, .errors = ""}, PROGRAM);
    if (!difference) return failure;
    failure->place = difference->place;
    failure->after = difference->after;
    failure->expected = difference->expected;
    failure->found = difference->found;
    return failure;
}

// ---- The whole

static Failure *judge_text(const char *assembly, Tools tools) {
    if (!*assembly) return new_failure((Failure){.problem = LEARNER " wrote nothing"});
    if (format_of(assembly) != FORMAT_SOURCE)
        return new_failure((Failure){.problem = LEARNER " wrote a stream, not assembly"});
    if (!missing_tool(tools)) return NULL;
    return new_failure(
        (Failure){format("running assembly for %s needs %s, which is not on PATH", tools.machine,
                         missing_tool(tools)),
                  .advice = "Install it, or write for the processor that this machine has."});
}

Failure *judge_linking(const Trial *trial) {
    const char *assembly = trial->run.output;
    Tools tools = tools_for(assembly);
    Failure *failure = judge_error(trial, &(Run){.errors = ""}, &trial->run, LEARNER);
    if (!failure) failure = judge_text(assembly, tools);
    if (failure) return failure;

    const char *runtime = format("%s/runtime/runtime.c", trial->lab->folder);
    Linked linked = link_and_run(tools, assembly, runtime, trial->candidate->seconds);
    Run ours = reference_outcome(trial->lab, trial->test).run;
    if (succeeded(&linked.build))
        failure = judge_run(trial, &ours, &linked.run);
    else
        failure = failed_build(assembly, &linked.build);
    if (!failure) return NULL;
    const char *folder = trial->candidate->folder;
    if (folder && same_text(folder, ".")) runtime = "runtime/runtime.c";
    failure->seen_at = LEVEL_OUTPUT;
    failure->sequel = spell_linking(tools, runtime);
    return failure;
}
