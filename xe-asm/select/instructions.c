// Selecting one flow instruction. Its inline code comes first, and asks for other blocks as it
// needs them. Those are filled in afterwards:
//
//     inline code ----+-------------------------> done
//         |           +--> outcome true, false --> done, or the targets of the branch that follows
//         +--> slow path: call the runtime ------> done, or an outcome
//         +--> error path: call the runtime
#include "xe-asm/select/select.h"

// A block is NULL until it is asked for.
static struct { LirBlock *first, *slow, *error, *outcomes[2], *done; } paths;

static void add_comment(const Instruction *instruction) {
    add_lir(LIR_COMMENT, NOTHING, NOTHING, NOTHING)->origin = instruction;
    if (instruction->place.line > 0) current_place = instruction->place;
}

static LirBlock *as_hot_as_first(const char *name) {
    LirBlock *block = NEW(LirBlock);
    *block = (LirBlock){.name = name, .frequency = paths.first->frequency};
    return block;
}

static LirBlock *done(void) {
    if (!paths.done) paths.done = as_hot_as_first("next");
    return paths.done;
}

void finish_with(Held result) {
    set_result(result);
    jump_to(done());
}

// ---- Slow paths

LirBlock *slow_path(void) {
    if (!paths.slow) paths.slow = new_cold_block("slow");
    return paths.slow;
}

// The block stands right after its first guard, so that the operands need not stay live for long.
LirBlock *error_path(void) {
    if (!paths.error) paths.error = new_cold_block("error");
    place_block(paths.error);
    return paths.error;
}

// The runtime gives a reference, which a borrowed variable must not hold.
static void select_runtime_call(void) {
    const Local *variable = selection.instruction->result;
    Held result = call_runtime(variable != NULL);
    if (variable && variable->is_borrowed && is_fetch(selection.instruction)) add_release(result);
    set_result(result);
}

static void fill_slow_path(void) {
    continue_in(paths.slow);
    add_comment(selection.instruction);
    if (paths.outcomes[false] || paths.outcomes[true]) {
        decide(IF_NOT_EQUAL, convert(call_runtime(true), AS_TRUTH), immediate(0), true);
        return;
    }
    select_runtime_call();
    jump_to(done());
}

static void fill_error_path(void) {
    continue_in(paths.error);
    add_comment(selection.instruction);
    fail_in_runtime();
}

// ---- Tests

LirBlock *outcome(bool truth) {
    if (!paths.outcomes[truth]) paths.outcomes[truth] = as_hot_as_first(truth ? "true" : "false");
    return paths.outcomes[truth];
}

void decide(Condition condition, Location a, Location b, bool truth_if_so) {
    branch_to(condition, a, b, outcome(truth_if_so), outcome(!truth_if_so));
}

static void fill_outcome(bool truth, const Instruction *branch) {
    continue_in(outcome(truth));
    if (!branch) {
        finish_with(result_in(immediate(truth), AS_TRUTH));
        return;
    }
    for (const Instruction *next = selection.instruction->next; next != branch; next = next->next) {
        add_comment(next);
        add_release(hold(next->operands[0]));
    }
    jump_to(selection.blocks[branch->targets[truth ? 0 : 1]->index]);
}

// ---- The kinds of instruction

static void select_operation(void) {
    bool is_inline = select_number_operation() || select_integer_operation() ||
                     select_container_operation() || select_equality() || select_boxed_operation();
    if (!is_inline) select_runtime_call();
}

static void select_branch(const Instruction *branch) {
    branch_to(IF_NOT_EQUAL, operand_as(0, AS_TRUTH), immediate(0),
              selection.blocks[branch->targets[0]->index],
              selection.blocks[branch->targets[1]->index]);
}

static void select_return(const Instruction *instruction) {
    if (instruction->operand_count == 0)
        leave_function(NOTHING);
    else
        leave_function(convert(taken_operand(0), form_of_return(selection.graph)));
}

static void select_caught(void) {
    Held message = loaded_result(load_symbol(c_symbol("caught_message"), 0, false));
    add_retain(message);
    set_result(message);
}

static void select_inline_code(const Instruction *instruction) {
    switch (instruction->kind) {
    case FLOW_OPERATION: select_operation(); break;
    case FLOW_COPY: set_result(taken_operand(0)); break;
    case FLOW_CALL:
        if (is_native(instruction->callee))
            select_runtime_call();
        else
            select_call();
        break;
    case FLOW_FIELD: select_field(); break;
    case FLOW_SET_FIELD: select_set_field(); break;
    case FLOW_GET_GLOBAL: select_get_global(); break;
    case FLOW_SET_GLOBAL: select_set_global(); break;
    case FLOW_TIMES: select_times(); break;
    case FLOW_ITEMS: select_runtime_call(); break;
    case FLOW_CAUGHT: select_caught(); break;
    case FLOW_JUMP: jump_to(selection.blocks[instruction->targets[0]->index]); break;
    case FLOW_BRANCH: select_branch(instruction); break;
    case FLOW_RETURN: select_return(instruction); break;
    case FLOW_THROW: fail_in_runtime(); break;
    case FLOW_BOX: select_box(); break;
    case FLOW_RELEASE: add_release(held_operand(0)); break;
    case FLOW_RELEASE_MANY: release_all(instruction->owners); break;
    default: break; // only xe-run makes the rest
    }
}

const Instruction *select_instruction(const Instruction *instruction) {
    selection.instruction = instruction;
    memset(&paths, 0, sizeof paths);
    paths.first = current_block;
    if (instruction->kind != FLOW_JUMP) add_comment(instruction);
    select_inline_code(instruction);
    if (current_block && (paths.slow || paths.error)) jump_to(done());
    if (paths.error) fill_error_path();
    if (paths.slow) fill_slow_path();

    bool is_test = paths.outcomes[false] || paths.outcomes[true];
    const Instruction *branch = is_test ? branch_on(instruction, selection.usage) : NULL;
    if (is_test) {
        fill_outcome(true, branch);
        fill_outcome(false, branch);
    }
    if (paths.done) continue_in(paths.done);
    return branch ? branch : instruction;
}
