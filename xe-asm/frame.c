// Frames and the calling convention, which is the platform's own. A frame looks like this:
//
//     | arguments that did not fit in registers    the caller's frame
//     | return address
//     | the caller's frame pointer                 <- frame pointer
//     | registers that are saved
//     | spilled values
//     | arguments and operands for calls           <- stack pointer
#include "xe-asm/frame.h"

#include "xe-asm/allocate/allocate.h"

enum { STACK_ALIGNMENT = 16, FRAME_LINK_SIZE = 2 * WORD };

// ---- Where arguments go

// Fills in `places`, and returns how many bytes go on the stack. Those start at `first_on_stack`.
static int place_arguments(const Location *values, int count, Location first_on_stack,
                           Location *places) {
    int passed[2] = {0}, bytes = 0;
    for (int i = 0; i < count; i++) {
        bool is_float = values[i].is_float;
        RegisterList registers = processor->classes[is_float].arguments;
        if (passed[is_float] < registers.count) {
            places[i] = physical(registers.items[passed[is_float]++]);
            continue;
        }
        places[i] = first_on_stack;
        places[i].is_float = is_float;
        places[i].value += bytes;
        bytes += WORD;
    }
    return bytes;
}

static Location result_register(bool is_float) {
    return physical(processor->classes[is_float].result);
}

void reserve_argument_area(void) {
    for (int i = 0; i < function->blocks.count; i++) {
        for (int j = 0; j < function->blocks.items[i]->code.count; j++) {
            const Lir *call = function->blocks.items[i]->code.items[j];
            if (call->opcode != LIR_CALL) continue;
            Location *places = NEW_ARRAY(Location, call->operand_count);
            int bytes = place_arguments(call->operands, call->operand_count, NOTHING, places);
            if (function->frame_size < bytes) function->frame_size = bytes;
        }
    }
}

// ---- Moves

static Location scratch(bool is_float, int index) {
    return physical(processor->classes[is_float].scratch[index]);
}

// Only a register can be stored.
static void move(Location to, Location from) {
    if (to.kind == ABSENT || is_same_location(to, from)) return;
    if (to.kind == IN_MEMORY && from.kind != PHYSICAL) {
        add_move(scratch(from.is_float, 0), from);
        from = scratch(from.is_float, 0);
    }
    add_move(to, from);
}

typedef struct {
    Location to, from;
} Move;

static bool is_still_read(Location location, const Move *moves, int count) {
    for (int i = 0; i < count; i++)
        if (is_same_location(moves[i].from, location)) return true;
    return false;
}

// A register may be overwritten only once its old value has been moved on. If no move is ready then
// the moves form a cycle, as in f(b, a), and one value waits in a scratch register.
static void move_to_registers(Move *moves, int count) {
    while (count > 0) {
        int ready = 0;
        while (ready < count && is_still_read(moves[ready].to, moves, count))
            ready++;
        if (ready < count) {
            move(moves[ready].to, moves[ready].from);
            count--;
            memmove(&moves[ready], &moves[ready + 1], (size_t)(count - ready) * sizeof(Move));
            continue;
        }
        Location blocked = moves[0].to, spare = scratch(blocked.is_float, 0);
        move(spare, blocked);
        for (int i = 0; i < count; i++)
            if (is_same_location(moves[i].from, blocked)) moves[i].from = spare;
    }
}

// A "parallel move": all the moves happen as if at one moment.
static void move_all(const Location *to, const Location *from, int count) {
    Move waiting[REGISTER_COUNT];
    int waiting_count = 0;
    for (int i = 0; i < count; i++) {
        if (to[i].kind == PHYSICAL && !is_same_location(to[i], from[i]))
            waiting[waiting_count++] = (Move){to[i], from[i]};
        else
            move(to[i], from[i]);
    }
    move_to_registers(waiting, waiting_count);
}

// ---- Saving registers

static Location save_slots[REGISTER_COUNT]; // made as they are needed
static RegisterSet caller_saved, used_callee_saved;

static void save(RegisterSet registers) {
    for (int i = 0; i < REGISTER_COUNT; i++) {
        if (!(registers & ONLY(i))) continue;
        if (save_slots[i].kind == ABSENT) save_slots[i] = on_stack(new_slot(), i >= FIRST_FLOAT);
        move(save_slots[i], physical(i));
    }
}

static void restore(RegisterSet registers) {
    for (int i = 0; i < REGISTER_COUNT; i++)
        if (registers & ONLY(i)) move(physical(i), save_slots[i]);
}

static void find_saved_registers(void) {
    memset(save_slots, 0, sizeof save_slots);
    caller_saved = set_of(processor->classes[false].caller_saved) |
                   set_of(processor->classes[true].caller_saved);
    used_callee_saved = 0;
    for (int i = 0; i < function->registers.count; i++) {
        Location home = function->registers.items[i].home;
        if (home.kind == PHYSICAL) used_callee_saved |= ONLY(home.number) & ~caller_saved;
    }
}

// ---- Rewriting the instructions

static Location home_of(Location location) {
    return location.kind == VIRTUAL ? function->registers.items[location.number].home : location;
}

static void keep(Lir *lir) {
    PUSH(current_block->code, lir);
}

// A parameter whose first value is never read may share its register with another.
static void receive_parameters(void) {
    int count = function->parameters.count;
    Location *places = NEW_ARRAY(Location, count), *homes = NEW_ARRAY(Location, count);
    Location above_frame = {IN_MEMORY, false, processor->frame_pointer, FRAME_LINK_SIZE};
    place_arguments(function->parameters.items, count, above_frame, places);
    for (int i = 0; i < count; i++) {
        Location parameter = function->parameters.items[i];
        if (set_has(function->blocks.items[0]->live_in, parameter.number))
            homes[i] = home_of(parameter);
    }
    move_all(homes, places, count);
}

static void rewrite_call(Lir *call, RegisterSet live_after) {
    RegisterSet endangered = live_after & caller_saved;
    if (call->result.kind == PHYSICAL) endangered &= ~ONLY(call->result.number);
    save(endangered);
    Location *places = NEW_ARRAY(Location, call->operand_count);
    place_arguments(call->operands, call->operand_count, on_stack(0, false), places);
    move_all(places, call->operands, call->operand_count);
    keep(call);
    move(call->result, result_register(call->result.is_float));
    restore(endangered);
}

static void rewrite_return(Lir *lir) {
    Location value = lir->operands[0];
    if (value.kind != ABSENT) move(result_register(value.is_float), value);
    restore(used_callee_saved);
    keep(lir);
}

// A spilled operand, or a constant that the instruction has no room for, comes by a scratch
// register.
static void rewrite_computation(Lir *lir) {
    for (int i = 0; i < lir->operand_count; i++) {
        Location operand = lir->operands[i];
        if (operand.kind == ABSENT || operand.kind == PHYSICAL || processor->accepts(lir, i))
            continue;
        lir->operands[i] = scratch(operand.is_float, i);
        move(lir->operands[i], operand);
    }
    Location home = lir->result;
    if (home.kind == IN_MEMORY) lir->result = scratch(home.is_float, 0);
    keep(lir);
    move(home, lir->result);
}

static void rewrite(Lir *lir, RegisterSet live_after) {
    lir->result = home_of(lir->result);
    for (int i = 0; i < lir->operand_count; i++)
        lir->operands[i] = home_of(lir->operands[i]);
    switch (lir->opcode) {
    case LIR_CALL: rewrite_call(lir, live_after); break;
    case LIR_RETURN: rewrite_return(lir); break;
    case LIR_MOVE: move(lir->result, lir->operands[0]); break;
    default: rewrite_computation(lir); break;
    }
}

static void rewrite_block(LirBlock *block) {
    LirBlock old = *block;
    memset(&block->code, 0, sizeof block->code);
    current_block = block;
    if (block == function->blocks.items[0]) {
        save(used_callee_saved);
        receive_parameters();
    }
    for (int i = 0; i < old.code.count; i++) {
        int after = old.first_position + 2 * i + 1;
        rewrite(old.code.items[i], is_dead_end(&old) ? 0 : registers_live_at(after));
    }
    current_block = NULL;
}

void build_frame(void) {
    find_saved_registers();
    for (int i = 0; i < function->blocks.count; i++)
        rewrite_block(function->blocks.items[i]);
    if (function->frame_size % STACK_ALIGNMENT != 0) new_slot();
}
