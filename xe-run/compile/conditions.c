// Compiling a condition into jumps. `if a < b and not done` makes no boolean at all: each part
// jumps to where the answer leads as soon as it is known.
#include "xe-run/compile/compiler.h"

bool is_condition(const Node *node) {
    return node->kind == NODE_AND || node->kind == NODE_OR || is_operation(node, OP_BOOLEAN_NOT) ||
           has_test(node);
}

// The left side settles an `and` if it is false, and an `or` if it is true.
static void jump_on_both(const Node *node, bool jumps_if, Jumps *jumps) {
    bool settles = node->kind == NODE_OR;
    Jumps past = 0;
    compile_jump(child(node, 0), settles, settles == jumps_if ? jumps : &past);
    compile_jump(child(node, 1), jumps_if, jumps);
    land(past);
}

// In instructions.def, IF_NOT_LESS follows IF_LESS, and so on.
static Opcode opposite_of(Opcode test) {
    return test + 1;
}

static void emit_test(const Node *node, Choice choice, bool jumps_if, const int *slots,
                      Jumps *jumps) {
    // What the instruction that was chosen tells about the node when it jumps.
    bool jump_means = !choice.is_opposite;
    Opcode opcode = jump_means == jumps_if ? choice.opcode : opposite_of(choice.opcode);
    emit_jump(node, opcode, slots[choice.is_swapped], slots[!choice.is_swapped], jumps)->k =
        choice.k;
}

static void jump_on_test(const Node *node, bool jumps_if, Jumps *jumps) {
    Choice choice = select_test(node);
    Operands operands = compile_operands(node, SKIP(choice.constant));
    if (choice.checks_numbers) check_numbers(node, &operands);
    if (compiler.scope.owned == operands.before.owned) {
        emit_test(node, choice, jumps_if, operands.slots, jumps);
    } else {
        // The operands have to be released whichever way it goes.
        Jumps past = 0;
        emit_test(node, choice, !jumps_if, operands.slots, &past);
        release_to(node, operands.before.owned);
        emit_jump(node, DO_JUMP, 0, 0, jumps);
        land(past);
    }
    leave_scope(node, operands.before);
}

static void jump_on_value(const Node *node, bool jumps_if, Jumps *jumps) {
    Scope outer = compiler.scope;
    emit_jump(node, jumps_if ? DO_IF_TRUE : DO_IF_FALSE, compile_to_look_at(node), 0, jumps);
    compiler.scope = outer;
}

static void jump_by_kind(const Node *node, bool jumps_if, Jumps *jumps) {
    if (node->kind == NODE_CONST) {
        if (is_true_constant(node) == jumps_if) emit_jump(node, DO_JUMP, 0, 0, jumps);
    } else if (node->kind == NODE_AND || node->kind == NODE_OR) {
        jump_on_both(node, jumps_if, jumps);
    } else if (is_operation(node, OP_BOOLEAN_NOT)) {
        compile_jump(child(node, 0), !jumps_if, jumps);
    } else if (has_test(node)) {
        jump_on_test(node, jumps_if, jumps);
    } else {
        jump_on_value(node, jumps_if, jumps);
    }
}

// For a trace, each way out of a condition takes a detour that tells the outcome.
static void jump_with_trace(const Node *node, bool jumps_if, Jumps *jumps) {
    bool settles = node->kind == NODE_OR;
    Jumps settled = 0, taken = 0, past = 0;
    if (node->kind == NODE_OP) {
        jump_by_kind(node, jumps_if, &taken);
    } else {
        compile_jump(child(node, 0), settles, &settled);
        compile_jump(child(node, 1), jumps_if, &taken);
    }
    trace_outcome(node, !jumps_if);
    emit_jump(node, DO_JUMP, 0, 0, &past);
    if (settled) {
        land(settled);
        trace_short_circuit(node);
        emit_jump(node, DO_JUMP, 0, 0, settles == jumps_if ? jumps : &past);
    }
    land(taken);
    trace_outcome(node, jumps_if);
    emit_jump(node, DO_JUMP, 0, 0, jumps);
    land(past);
}

void compile_jump(const Node *node, bool jumps_if, Jumps *jumps) {
    bool is_traced = compiler.options.traces && is_condition(node);
    (is_traced ? jump_with_trace : jump_by_kind)(node, jumps_if, jumps);
}
