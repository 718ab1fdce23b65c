// Allocation by priority, after Chow and Hennessy. The live ranges choose in turn, the busiest
// first, and each takes the cheapest home that is free wherever it is live:
//
//     a caller-saved register    costs a store and a load around each call that it outlives
//     a callee-saved register    costs a store and a load, if the function does not yet use it
//     a slot in the frame        costs a store or a load at each use; the range is "spilled"
//
// Then ranges that a move connects try to get the same register, so that the move disappears.
#include "xe-asm/allocate/allocate.h"

#include <stdlib.h>

static RegisterSet *taken; // by position: the registers that hold a live value there
static RegisterSet allowed, callee_saved, used;

RegisterSet registers_live_at(int position) {
    return taken[position];
}

RegisterSet set_of(RegisterList list) {
    RegisterSet set = 0;
    for (int i = 0; i < list.count; i++)
        set |= ONLY(list.items[i]);
    return set;
}

static Location *home_of(const LiveRange *range) {
    return &function->registers.items[range->number].home;
}

// Under a limit, the two sorts take turns, so that even two registers show both.
static void allow(const RegisterClass *class, int limit) {
    for (int i = 0; i < REGISTER_COUNT; i++) {
        if (i < class->caller_saved.count && limit-- > 0)
            allowed |= ONLY(class->caller_saved.items[i]);
        if (i < class->callee_saved.count && limit-- > 0)
            allowed |= ONLY(class->callee_saved.items[i]);
    }
    callee_saved |= set_of(class->callee_saved);
}

// ---- Registers

static RegisterSet free_for(const LiveRange *range, RegisterSet wanted) {
    for (int i = 0; i < range->spans.count; i++)
        for (int at = range->spans.items[i].first; wanted && at <= range->spans.items[i].last; at++)
            wanted &= ~taken[at];
    return wanted;
}

// Takes the register if it is free, and gives it back if it is taken.
static void toggle(const LiveRange *range, int number) {
    for (int i = 0; i < range->spans.count; i++)
        for (int at = range->spans.items[i].first; at <= range->spans.items[i].last; at++)
            taken[at] ^= ONLY(number);
}

static void assign(const LiveRange *range, int number) {
    toggle(range, number);
    used |= ONLY(number);
    *home_of(range) = physical(number);
}

static double cost_of(const LiveRange *range, int number) {
    if (!(callee_saved & ONLY(number))) return 2 * range->calls;
    return used & ONLY(number) ? 0 : 2;
}

static void choose_register(const LiveRange *range) {
    const RegisterClass *class =
        &processor->classes[function->registers.items[range->number].is_float];
    RegisterList lists[2] = {class->caller_saved, class->callee_saved};
    RegisterSet worthwhile = set_of(class->callee_saved);
    if (2 * range->calls <= range->uses) worthwhile |= set_of(class->caller_saved);
    RegisterSet available = free_for(range, worthwhile & allowed);
    int best = -1;
    for (int i = 0; i < COUNT_OF(lists); i++) {
        for (int j = 0; j < lists[i].count; j++) {
            int number = lists[i].items[j];
            if (!(available & ONLY(number))) continue;
            if (best < 0 || cost_of(range, number) < cost_of(range, best)) best = number;
        }
    }
    if (best >= 0 && cost_of(range, best) <= range->uses) assign(range, best);
}

// A short range that is used often gains the most, and stands in the way of the fewest others.
static int by_priority(const void *first, const void *second) {
    const LiveRange *one = *(LiveRange *const *)first, *other = *(LiveRange *const *)second;
    double ours = one->uses / one->length, theirs = other->uses / other->length;
    if (ours != theirs) return ours > theirs ? -1 : 1;
    return one->number - other->number;
}

// ---- Coalescing

// Of two virtual registers, the one with the shorter range moves.
static void make_partners(Location one, Location other) {
    if (one.kind != VIRTUAL || one.is_float != other.is_float) return;
    if (other.kind == VIRTUAL && live_ranges[other.number].length < live_ranges[one.number].length)
        PUSH(live_ranges[other.number].partners, one);
    else
        PUSH(live_ranges[one.number].partners, other);
}

static void pair_with_arguments(const Location *locations, int count) {
    int passed[2] = {0};
    for (int i = 0; i < count; i++) {
        RegisterList arguments = processor->classes[locations[i].is_float].arguments;
        int index = passed[locations[i].is_float]++;
        if (index < arguments.count) make_partners(locations[i], physical(arguments.items[index]));
    }
}

// x86-64 computes in the register of the first operand, so every instruction implies a move.
static void note_moves(const Lir *lir) {
    if (lir->opcode == LIR_CALL) {
        pair_with_arguments(lir->operands, lir->operand_count);
        make_partners(lir->result, physical(processor->classes[lir->result.is_float].result));
    } else if (lir->opcode == LIR_RETURN) {
        Location value = lir->operands[0];
        make_partners(value, physical(processor->classes[value.is_float].result));
    } else if (lir->operand_count > 0 && lir->opcode != LIR_LOAD) {
        make_partners(lir->result, lir->operands[0]);
    }
}

static void find_partners(void) {
    pair_with_arguments(function->parameters.items, function->parameters.count);
    for (int i = 0; i < function->blocks.count; i++) {
        const LirBlock *block = function->blocks.items[i];
        for (int j = 0; j < block->code.count; j++)
            note_moves(block->code.items[j]);
    }
}

static void join_a_partner(const LiveRange *range) {
    enum { MOST_ATTEMPTS = 4 };
    Location home = *home_of(range);
    for (int i = 0; i < range->partners.count && i < MOST_ATTEMPTS && home.kind == PHYSICAL; i++) {
        Location wanted = range->partners.items[i];
        if (wanted.kind == VIRTUAL) wanted = function->registers.items[wanted.number].home;
        if (wanted.kind != PHYSICAL) continue;
        if (wanted.number == home.number) return;
        if (cost_of(range, wanted.number) > cost_of(range, home.number)) continue;
        if (!free_for(range, ONLY(wanted.number) & allowed)) continue;
        toggle(range, home.number);
        assign(range, wanted.number);
        return;
    }
}

static int by_length(const void *first, const void *second) {
    const LiveRange *one = *(LiveRange *const *)first, *other = *(LiveRange *const *)second;
    return one->length != other->length ? other->length - one->length : one->number - other->number;
}

// ---- Slots. Small frames allow deep recursion, so a slot is used again once its range has ended.

typedef struct {
    int position;
    bool is_end;
    const LiveRange *range;
} Event;

static int by_position(const void *first, const void *second) {
    const Event *one = first, *other = second;
    if (one->position != other->position) return one->position - other->position;
    if (one->is_end != other->is_end) return one->is_end - other->is_end;
    return one->range->number - other->range->number;
}

static void assign_slots(LiveRange *const *ranges, int count) {
    VECTOR(Event) events = {0};
    for (int i = 0; i < count; i++) {
        const LiveRange *range = ranges[i];
        if (home_of(range)->kind == PHYSICAL) continue;
        PUSH(events, ((Event){range->spans.items[range->spans.count - 1].first, false, range}));
        PUSH(events, ((Event){range->spans.items[0].last, true, range}));
    }
    if (events.count > 0) qsort(events.items, (size_t)events.count, sizeof(Event), by_position);
    VECTOR(int) vacant = {0};
    for (int i = 0; i < events.count; i++) {
        VirtualRegister *spilled = &function->registers.items[events.items[i].range->number];
        if (events.items[i].is_end) {
            PUSH(vacant, (int)spilled->home.value);
            continue;
        }
        int offset = vacant.count > 0 ? vacant.items[--vacant.count] : new_slot();
        spilled->home = on_stack(offset, spilled->is_float);
    }
}

void allocate_registers(int limit) {
    taken = NEW_ARRAY(RegisterSet, position_count);
    allowed = callee_saved = used = 0;
    allow(&processor->classes[false], limit);
    allow(&processor->classes[true], limit);

    LiveRange **ranges = NEW_ARRAY(LiveRange *, function->registers.count + 1);
    int count = 0;
    for (int i = 0; i < function->registers.count; i++)
        if (live_ranges[i].length > 0) ranges[count++] = &live_ranges[i];
    qsort(ranges, (size_t)count, sizeof(LiveRange *), by_priority);
    for (int i = 0; i < count; i++)
        choose_register(ranges[i]);

    find_partners();
    qsort(ranges, (size_t)count, sizeof(LiveRange *), by_length);
    for (int i = 0; i < count; i++)
        join_a_partner(ranges[i]);
    assign_slots(ranges, count);
}
