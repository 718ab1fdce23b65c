// Constant propagation and folding: a variable whose value is known gives way to that value, and
// what can be worked out now is not left for the run.
//
//     x = copy 6                          x = copy 6
//     y = number.multiply x 7             y = copy 42
//     %1 = number.less y 50       -->     %1 = copy true
//     branch %1 then else                 jump then
//
// analyses/known.c finds the values: `known` holds the variables that are constants at the current
// instruction. The copies that are left over are work for dead.c. Start reading at the bottom.
#include "xe-opt/analyses/analyses.h"
#include "xe-opt/passes.h"
#include "xe-opt/tell.h"

// ---- Propagating

// Whether the constant can take the place of an operand. It may have a narrower type than the
// variable, as 5 has in an `any`. That matters where an operation's signature has a T: list.new of
// that variable makes a list<any>, but list.new of 5 would make a list<number>.
static bool accepts(const Instruction *instruction, int index, Operand constant) {
    if (instruction->kind != FLOW_OPERATION) return true;
    return constant.type == instruction->operands[index].type ||
           operand_pattern(operation(instruction->operation), index)->shape == FIXED;
}

static void propagate_into(Instruction *instruction, Set known) {
    for (int i = 0; i < instruction->operand_count; i++) {
        Operand old = instruction->operands[i];
        if (!old.variable) continue; // it is a constant already
        Operand value = known_value(old, known);
        if (value.variable) continue; // its value is not known
        if (!accepts(instruction, i, value)) continue;
        instruction->operands[i] = value;
        if (instruction->kind == FLOW_COPY) instruction->type = value.type;
        tell(instruction->place, "replaced %s by %s: it has that value on every path to here",
             spelled(old), spelled(value));
    }
}

// ---- Identities

// These constants leave the other operand as it is. A number's `x + 0` is not among them, since
// -0 + 0 is 0. Nor does `x * 0` give 0, since x may be negative, infinite or NaN.
static const struct {
    OperationId operation;
    const char *neutral;
} IDENTITIES[] = {
    {OP_NUMBER_SUBTRACT, "0"}, {OP_NUMBER_MULTIPLY, "1"},  {OP_NUMBER_DIVIDE, "1"},
    {OP_INTEGER_ADD, "0"},     {OP_INTEGER_SUBTRACT, "0"}, {OP_INTEGER_MULTIPLY, "1"},
    {OP_INTEGER_DIVIDE, "1"},  {OP_INTEGER_OR, "0"},       {OP_INTEGER_XOR, "0"},
    {OP_BOOLEAN_AND, "true"},  {OP_BOOLEAN_OR, "false"},
};

static bool is_spelled(Operand operand, const char *spelling) {
    return !operand.variable && same_text(operand.constant, spelling);
}

// The operand that the operation gives back unchanged, or NULL.
static const Operand *unchanged_operand(const Instruction *instruction) {
    const Operand *operands = instruction->operands;
    unsigned traits = operation(instruction->operation)->traits;
    if ((traits & CONVERTS) && operands[0].type == instruction->type) return &operands[0];
    for (int i = 0; i < COUNT_OF(IDENTITIES); i++) {
        if (IDENTITIES[i].operation != instruction->operation) continue;
        if (is_spelled(operands[1], IDENTITIES[i].neutral)) return &operands[0];
        if ((traits & COMMUTES) && is_spelled(operands[0], IDENTITIES[i].neutral))
            return &operands[1];
    }
    return NULL;
}

static void apply_identity(Instruction *instruction) {
    if (instruction->kind != FLOW_OPERATION || !instruction->result) return;
    const Operand *same = unchanged_operand(instruction);
    if (!same) return;
    tell(instruction->place, "made %s a copy: it leaves %s as it is", quoted(instruction),
         spelled(*same));
    change_to_copy(instruction, *same);
}

// ---- Folding

static void fold_if_known(Instruction *instruction, Set known_afterwards) {
    if (!instruction->result || instruction->kind == FLOW_COPY) return;
    Operand value = known_value(variable_operand(instruction->result), known_afterwards);
    if (value.variable) return;
    tell(instruction->place, "folded %s to %s: its operands are constants", quoted(instruction),
         spelled(value));
    change_to_copy(instruction, value);
}

static void fold_branch(Instruction *branch) {
    if (branch->kind != FLOW_BRANCH || branch->operands[0].variable) return;
    Block *target = branch->targets[is_spelled(branch->operands[0], "true") ? 0 : 1];
    tell(branch->place, "made %s a jump to %s: its condition is a constant", quoted(branch),
         target->id);
    change_to_jump(branch, target);
}

static void rewrite_block(Block *block, Set known) {
    for (Instruction *each = block->first; each; each = each->next) {
        propagate_into(each, known);
        known = known_after(each, known);
        fold_if_known(each, known);
        apply_identity(each);
    }
    fold_branch(block->last);
}

void propagate_constants(Graph *graph) {
    BlockFacts *facts = find_known_constants(graph);
    for (int i = 0; i < graph->blocks.count; i++)
        if (facts[i].is_solved) rewrite_block(graph->blocks.items[i], facts[i].in);
}
