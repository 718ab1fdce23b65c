// Getting an operation's operands into registers, and letting go of them afterwards.
//
// An operand that is a variable is used in its own register where that is safe, so `a + b` needs no
// move. lib/core/ownership.h says where it is safe, and where a value can be lent instead of
// counted. That analysis assumes an order: first the operands that have to be computed, and then
// the variables that are only read (the "stable" ones).
#include "xe-run/compile/compiler.h"

// Constants and single characters last to the end of the run, so they can be lent as well.
static bool can_lend(const Node *node) {
    return node->is_lent || is_constant(node) || is_operation(node, OP_TEXT_INDEX);
}

static bool is_taken(const Node *node, int index) {
    return use_of_operand(node, index) != USE_LOOK;
}

// Puts an operand in `slot`. Returns whether that now owns a reference.
static bool place_operand(const Node *node, int index, int slot) {
    const Node *operand = child(node, index);
    const Type *as = operand_type(node, index);
    if (!is_taken(node, index) && can_lend(operand) && !needs_box(operand, as)) {
        compute(operand, slot, true);
        return false;
    }
    compile(operand, (Destination){slot, as});
    return is_counted(operand->type) || needs_box(operand, as);
}

static bool stays_in_variable(const Node *node, int index) {
    const Node *operand = child(node, index);
    if (!operand->is_stable || needs_box(operand, operand_type(node, index))) return false;
    return operand->is_lent || !is_counted(operand->type);
}

// ---- Up to three operands, each in any register

static void add_operand(Operands *operands, const Node *node, int index) {
    if (stays_in_variable(node, index)) {
        operands->slots[index] = slot_of(child(node, index)->variable);
        return;
    }
    int slot = operands->slots[index] = new_slot();
    operands->is_owned[index] = place_operand(node, index, slot);
    if (operands->is_owned[index]) own(slot, BASIC(ANY));
}

Operands compile_operands(const Node *node, unsigned skipped) {
    Operands operands = {.before = compiler.scope};
    for (int i = 0; i < node->children.count; i++)
        if (!(skipped & SKIP(i)) && !child(node, i)->is_stable) add_operand(&operands, node, i);
    for (int i = 0; i < node->children.count; i++)
        if (!(skipped & SKIP(i)) && child(node, i)->is_stable) add_operand(&operands, node, i);
    trace_operands(node, &operands, skipped);
    return operands;
}

void finish_operands(const Node *node, const Operands *operands) {
    compiler.scope = operands->before;
    for (int i = 0; i < node->children.count && !never_finishes(node); i++)
        if (operands->is_owned[i] && !is_taken(node, i))
            emit(node, DO_RELEASE, operands->slots[i], 0, 0);
}

void check_numbers(const Node *node, Operands *operands) {
    int unknown[2], count = 0;
    for (int i = 0; i < node->children.count; i++)
        if (child(node, i)->type->kind != TYPE_NUMBER) unknown[count++] = operands->slots[i];
    if (count == 1) emit(node, DO_CHECK_NUMBER, unknown[0], 0, 0);
    if (count == 2) emit(node, DO_CHECK_NUMBERS, unknown[0], unknown[1], 0);
    // A number has no count.
    compiler.scope.owned = operands->before.owned;
    operands->is_owned[0] = operands->is_owned[1] = false;
}

// ---- Any number of operands, in a row of registers

static void add_to_row(Row *row, const Node *node, int index) {
    int slot = row->first + index;
    if (!place_operand(node, index, slot)) return;
    own(slot, BASIC(ANY));
    if (!is_taken(node, index)) row->kept = also_owning(row->kept, slot);
}

Row compile_row(const Node *node) {
    Row row = {compiler.scope, compiler.scope.slot_count, compiler.scope.owned};
    for (int i = 0; i < node->children.count; i++)
        new_slot();
    for (int i = 0; i < node->children.count; i++)
        if (!child(node, i)->is_stable) add_to_row(&row, node, i);
    for (int i = 0; i < node->children.count; i++)
        if (child(node, i)->is_stable) add_to_row(&row, node, i);
    trace_row(node, row.first);
    return row;
}

void finish_row(const Node *node, Row row) {
    compiler.scope.owned = row.kept;
    leave_scope(node, row.before);
}
