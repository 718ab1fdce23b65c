// Which register holds each variable. The VM has as many registers as it likes, so this is simple.
//
// Each parameter and each of the user's variables has a register of its own. Above those lies a
// stack, for temporaries that live within one block. A temporary takes the register on top when it
// is assigned, and gives it back at its last use:
//
//     %1 = multiply a b          r3 = r0 * r1
//     %2 = multiply c c          r4 = r2 * r2
//     %3 = add %1 %2             r3 = r3 + r4
#include "xe-run/compile/compiler.h"

static int stack_bottom;
static VECTOR(int) holders; // for each register of the stack, how many things need it
static int scratch_start, scratch_count;
static bool *is_holding; // by the index of a local

bool is_on_stack(const Local *variable) {
    return is_temporary(variable) && compiler.usage[variable->index].only_block;
}

void assign_registers(void) {
    CodeObject *function = compiler.function;
    const Graph *graph = function->graph;
    function->registers = NEW_ARRAY(int, graph->locals.count);
    is_holding = NEW_ARRAY(bool, graph->locals.count);
    for (int i = 0; i < graph->locals.count; i++)
        if (compiler.usage[i].assignment_count > 0 && !is_on_stack(graph->locals.items[i]))
            function->registers[i] = function->register_count++;
    stack_bottom = function->register_count;
}

int register_of(const Local *variable) {
    return compiler.function->registers[variable->index];
}

// ---- The stack

void clear_stack(void) {
    holders.count = 0;
    scratch_count = 0;
}

int push_registers(int count) {
    int first = stack_bottom + holders.count;
    for (int i = 0; i < count; i++)
        PUSH(holders, 1);
    if (compiler.function->register_count < first + count)
        compiler.function->register_count = first + count;
    return first;
}

void hold_register(int number) {
    holders.items[number - stack_bottom]++;
}

void drop_register(int number) {
    holders.items[number - stack_bottom]--;
    while (holders.count > 0 && holders.items[holders.count - 1] == 0)
        holders.count--;
}

bool is_top_of_stack(int end) {
    return stack_bottom + holders.count <= end;
}

// One instruction's scratch registers are pushed one after the other.
int scratch_registers(int count) {
    int first = push_registers(count);
    if (scratch_count == 0) scratch_start = first;
    scratch_count += count;
    return first;
}

// ---- The end of an instruction

static void drop_dead_operands(const Instruction *instruction) {
    for (; scratch_count > 0; scratch_count--)
        drop_register(scratch_start + scratch_count - 1);
    for (int i = 0; i < instruction->operand_count; i++) {
        const Local *variable = instruction->operands[i].variable;
        if (!variable || !is_holding[variable->index]) continue;
        if (compiler.usage[variable->index].last_read != instruction) continue;
        is_holding[variable->index] = false;
        drop_register(register_of(variable));
    }
}

// A value that nothing reads still has to be written somewhere.
static int unused_register(void) {
    int number = push_registers(1);
    drop_register(number);
    return number;
}

static int register_for_temporary(const Local *result) {
    if (compiler.usage[result->index].read_count == 0) return unused_register();
    is_holding[result->index] = true;
    int planned = planned_register(result);
    return planned >= 0 ? planned : push_registers(1);
}

int finish_operands(void) {
    const Instruction *instruction = compiler.instruction;
    drop_dead_operands(instruction);
    finish_planned_arguments();
    const Local *result = instruction->result;
    if (!result) return unused_register();
    if (is_on_stack(result))
        compiler.function->registers[result->index] = register_for_temporary(result);
    return register_of(result);
}
