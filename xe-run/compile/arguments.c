// An optimisation: computing each argument straight into the register where its call needs it.
//
//     without:  subtract_k r1 r0 1            with:  subtract_k r2 r0 1
//               move       r3 r1                     call       r1 fib r2
//               call       r1 fib r3
//
// When the first such argument is computed, the registers for all of them are reserved at once.
#include "lib/flow/memory/memory.h"
#include "xe-run/compile/compiler.h"

typedef struct {
    const Instruction *call; // or an operation that takes consecutive registers
    int first;               // the register of the first argument, or -1 until it is reserved
} Reservation;

typedef struct {
    Reservation *reservation;
    int position;                      // among the arguments
    const Instruction *released_after; // the last instruction that needs the variable
} Plan;

static Plan *plans; // by the index of a local

bool takes_consecutive_registers(const Instruction *instruction) {
    if (instruction->kind != FLOW_OPERATION) return instruction->kind == FLOW_CALL;
    int count = instruction->operand_count;
    return operation(instruction->operation)->repeats_last || count == 0 || count > 2;
}

// ---- Planning

void start_argument_plan(void) {
    plans = NEW_ARRAY(Plan, compiler.function->graph->locals.count);
}

// A callee may overwrite its arguments, except those that it only borrows. So the temporary must
// die in the call, or be borrowed by it and released right after.
static bool dies_with(const Instruction *call, int position) {
    int index = call->operands[position].variable->index;
    if (compiler.usage[index].last_read == call) return true;
    return plans[index].released_after == call && !consumes_operand(call, position);
}

static void plan_call(const Instruction *call) {
    for (const Instruction *next = call->next; next->kind == FLOW_RELEASE; next = next->next)
        plans[next->operands[0].variable->index].released_after = call;
    Reservation *reservation = NULL;
    for (int i = 0; i < call->operand_count; i++) {
        const Local *variable = call->operands[i].variable;
        if (!variable || !is_on_stack(variable) || !dies_with(call, i)) continue;
        if (!reservation) reservation = NEW(Reservation);
        *reservation = (Reservation){call, .first = -1};
        plans[variable->index].reservation = reservation;
        plans[variable->index].position = i;
    }
}

// array.set has three operands, but also an instruction of its own.
void plan_arguments(const Block *block) {
    for (const Instruction *each = block->first; each; each = each->next)
        if (takes_consecutive_registers(each) && !does_operation(each, OP_ARRAY_SET))
            plan_call(each);
}

// ---- Following the plan

static int registers_below_arguments(const Instruction *call) {
    return call->kind == FLOW_CALL ? 1 : 0;
}

int planned_register(const Local *result) {
    const Plan *plan = &plans[result->index];
    Reservation *reservation = plan->reservation;
    if (!reservation) return -1;
    if (reservation->first < 0) {
        int below = registers_below_arguments(reservation->call);
        reservation->first = push_registers(below + reservation->call->operand_count) + below;
    }
    hold_register(reservation->first + plan->position);
    return reservation->first + plan->position;
}

static const Reservation *current_reservation(void) {
    const Instruction *call = compiler.instruction;
    for (int i = 0; i < call->operand_count; i++) {
        const Local *variable = call->operands[i].variable;
        const Reservation *reservation = variable ? plans[variable->index].reservation : NULL;
        if (reservation && reservation->call == call) return reservation;
    }
    return NULL;
}

// A callee's frame covers all the registers above its arguments, so none of those may be in use.
int planned_arguments(void) {
    const Reservation *reservation = current_reservation();
    if (!reservation) return -1;
    int end = reservation->first + reservation->call->operand_count;
    bool is_usable = reservation->call->kind != FLOW_CALL || is_top_of_stack(end);
    return is_usable ? reservation->first : -1;
}

void finish_planned_arguments(void) {
    const Reservation *reservation = current_reservation();
    if (!reservation) return;
    int bottom = reservation->first - registers_below_arguments(reservation->call);
    for (int i = reservation->first + reservation->call->operand_count - 1; i >= bottom; i--)
        drop_register(i);
}
