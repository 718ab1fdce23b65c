// The optimise lab's own aim: fewer instructions run. A written case says how many may. For any
// other program no one number is fair to every right solution, so the count must not grow, and
// nothing may be left that the handout's three passes would still change.
#include <stdlib.h>
#include <string.h>

#include "lib/base/command.h"
#include "lib/base/io.h"
#include "lib/base/number.h"
#include "lib/flow/liveness.h"
#include "xe/lab/judge/judge.h"

// ---- Waste. This runs in a child, which answers "LINE:COLUMN", the problem and the instruction.

static bool has_constant_divisor(const Instruction *instruction) {
    if (!does_operation(instruction, OP_NUMBER_DIVIDE) &&
        !does_operation(instruction, OP_NUMBER_REMAINDER))
        return false;
    const char *divisor = instruction->operands[1].constant;
    double number;
    return !instruction->operands[1].variable && parse_number(divisor, strlen(divisor), &number) &&
           number != 0;
}

static bool is_safe(const Instruction *instruction) {
    if (instruction->kind == FLOW_COPY) return true;
    if (instruction->kind != FLOW_OPERATION) return false;
    return !can_fail(instruction) || has_constant_divisor(instruction);
}

static bool is_safe_arithmetic(const Instruction *instruction) {
    return instruction->kind == FLOW_OPERATION && is_safe(instruction) &&
           (starts_with(operation(instruction->operation)->name, "number.") ||
            instruction->operation == OP_BOOLEAN_NOT);
}

static bool is_foldable(const Instruction *instruction) {
    for (int i = 0; i < instruction->operand_count; i++)
        if (instruction->operands[i].variable) return false;
    return instruction->kind == FLOW_BRANCH || is_safe_arithmetic(instruction);
}

static bool reads(const Instruction *instruction, const Local *variable) {
    for (int i = 0; variable && i < instruction->operand_count; i++)
        if (instruction->operands[i].variable == variable) return true;
    return false;
}

static bool is_same_operation(const Instruction *one, const Instruction *other) {
    if (!does_operation(other, one->operation)) return false;
    for (int i = 0; i < one->operand_count; i++) {
        Operand left = one->operands[i], right = other->operands[i];
        if (left.variable != right.variable) return false;
        if (!left.variable && !same_text(left.constant, right.constant)) return false;
    }
    return true;
}

// Whether the block has worked this out already, into a variable that still holds it.
static bool is_repeated(const Instruction *instruction) {
    if (!is_safe_arithmetic(instruction) || !instruction->result) return false;
    Set overwritten = EMPTY_SET;
    for (const Instruction *earlier = instruction->previous; earlier; earlier = earlier->previous) {
        const Local *holder = earlier->result;
        if (!holder) continue;
        if (reads(instruction, holder)) return false;
        if (is_same_operation(instruction, earlier) && !set_has(overwritten, holder->index) &&
            holder->type == instruction->result->type)
            return true;
        overwritten = set_with(overwritten, holder->index);
    }
    return false;
}

static const char *waste_in(const Instruction *instruction, Set live_after) {
    bool is_needed = instruction->result && set_has(live_after, instruction->result->index);
    if (is_safe(instruction) && !is_needed) return "a dead instruction is left";
    if (is_foldable(instruction)) return "an instruction is left that has only constants";
    return is_repeated(instruction) ? "a block still works out the same value twice" : NULL;
}

static void tell_of_waste_in(const Block *block, Set live) {
    for (const Instruction *each = block->last; each; each = each->previous) {
        const char *waste = waste_in(each, live);
        live = live_through(each, live);
        if (!waste) continue;
        put_format(&output, "%d:%d\n%s\n", each->place.line, each->place.column, waste);
        put_instruction(&output, each);
        put_format(&output, ", in block %s\n", block->id);
    }
}

static void tell_of_waste(void) {
    for (int i = 0; i < flow.graphs.count; i++) {
        const Graph *graph = flow.graphs.items[i];
        BlockFacts *liveness = find_live_variables(graph);
        for (int j = 0; j < graph->order.count; j++) {
            const Block *block = graph->order.items[j];
            tell_of_waste_in(block, liveness[block->index].out);
        }
    }
}

static Failure *judge_waste(const Trial *trial) {
    const char *answer = ask_about_flow(trial->run.output, tell_of_waste);
    if (!*answer) return NULL;
    Failure failure = {.place = place_in_report(take_line(&answer))};
    failure.problem = take_line(&answer);
    failure.expected = "nothing that one of the three passes would still change";
    failure.found = take_line(&answer);
    return new_failure(failure);
}

// ---- Counting

static VECTOR(Trial) passed;

static long instructions_run(const Trial *trial, const char *stream) {
    return carry(trial->test, stream, LEVEL_FLOW, LEVEL_OUTPUT).instructions;
}

static long instructions_before(const Trial *trial) {
    return instructions_run(trial, input_of(trial->lab, trial->test));
}

static long instructions_after_xe_opt(const Trial *trial) {
    Task task = {stage_command("xe-opt"), .input = input_of(trial->lab, trial->test),
                 .limits = TRUSTED_LIMITS};
    return instructions_run(trial, run_limited(task).output);
}

Failure *judge_instructions(const Trial *trial) {
    Failure *failure = judge_behaviour(trial);
    if (!failure && !trial->test->most) failure = judge_waste(trial);
    if (failure) return failure;
    long most = trial->test->most ? trial->test->most : instructions_before(trial);
    long count = instructions_run(trial, trial->run.output);
    if (count <= most) {
        PUSH(passed, *trial);
        return NULL;
    }
    return new_failure((Failure){
        "the program behaves rightly, but runs too many instructions",
        .expected =
            format("at most %ld, of the %ld that ran before", most, instructions_before(trial)),
        .found = format("%ld instructions", count),
        .advice = "The `repeat` command shows your graphs. Add `| xe-run --count` to count.",
    });
}

const char *take_instruction_tally(void) {
    if (passed.count == 0) return NULL;
    long before = 0, theirs = 0, ours = 0;
    for (const Trial *trial = passed.items; trial < passed.items + passed.count; trial++) {
        before += instructions_before(trial);
        theirs += instructions_run(trial, trial->run.output);
        ours += instructions_after_xe_opt(trial);
    }
    passed.count = 0;
    return format("instructions run: %ld before, %ld after yours, %ld after xe-opt", before, theirs,
                  ours);
}
