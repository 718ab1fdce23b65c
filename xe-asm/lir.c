// Making low-level code.
#include "xe-asm/lir.h"

#include "xe-asm/target.h"

// How much less often a slow path is taken to run than the code around it.
static const double COLD_SHARE = 1.0 / 64;

LirFunction *function;
LirBlock *current_block;
Place current_place;

static const struct {
    const char *name;
    unsigned traits;
} OPCODES[] = {
#define OPCODE(id, name, traits) {name, traits},
#include "xe-asm/opcodes.def"
#undef OPCODE
};

static const struct {
    const char *name;
    Condition opposite;
} CONDITIONS[] = {
#define CONDITION(id, name, opposite, x86_64, arm64) {name, IF_##opposite},
#include "xe-asm/conditions.def"
#undef CONDITION
};

const char *opcode_name(Opcode opcode) {
    return OPCODES[opcode].name;
}

bool commutes(Opcode opcode) {
    return OPCODES[opcode].traits & SYMMETRIC;
}

const char *condition_name(Condition condition) {
    return CONDITIONS[condition].name;
}

Condition opposite_of(Condition condition) {
    return CONDITIONS[condition].opposite;
}

int count_targets(const Lir *lir) {
    if (lir->opcode == LIR_BRANCH) return 2;
    return lir->opcode == LIR_JUMP ? 1 : 0;
}

// ---- Locations

Location new_register(bool is_float) {
    PUSH(function->registers, ((VirtualRegister){.is_float = is_float}));
    return (Location){VIRTUAL, is_float, function->registers.count - 1, 0};
}

Location physical(int number) {
    return (Location){PHYSICAL, number >= FIRST_FLOAT, number, 0};
}

Location immediate(int64_t value) {
    return (Location){IMMEDIATE, false, 0, value};
}

Location float_immediate(double number) {
    Location location = {IMMEDIATE, true, 0, 0};
    memcpy(&location.value, &number, sizeof number);
    return location;
}

Location on_stack(int offset, bool is_float) {
    return (Location){IN_MEMORY, is_float, processor->stack_pointer, offset};
}

int new_slot(void) {
    function->frame_size += WORD;
    return function->frame_size - WORD;
}

bool is_same_location(Location one, Location other) {
    return one.kind == other.kind && one.number == other.number && one.value == other.value;
}

// ---- Instructions

static Lir *add_with_operands(Opcode opcode, Location result, const Location *operands, int count) {
    Lir *lir = NEW(Lir);
    *lir = (Lir){.opcode = opcode, .operand_count = count, .result = result};
    lir->operands = NEW_ARRAY(Location, count);
    for (int i = 0; i < count; i++)
        lir->operands[i] = operands[i];
    PUSH(current_block->code, lir);
    return lir;
}

Lir *add_lir(Opcode opcode, Location result, Location a, Location b) {
    Location operands[2] = {a, b};
    return add_with_operands(opcode, result, operands, 2);
}

void add_move(Location to, Location from) {
    if (!is_same_location(to, from)) add_with_operands(LIR_MOVE, to, &from, 1);
}

// Both processors take a constant only as the second operand.
Location compute(Opcode opcode, Location a, Location b) {
    Location result = new_register(OPCODES[opcode].traits & GIVES_FLOAT);
    if (a.kind == IMMEDIATE && commutes(opcode))
        add_lir(opcode, result, b, a);
    else
        add_lir(opcode, result, a, b);
    return result;
}

Lir *add_call(Location result, const char *symbol, const Location *arguments, int count) {
    Lir *call = add_with_operands(LIR_CALL, result, arguments, count);
    call->symbol = symbol;
    return call;
}

// ---- Memory

typedef struct {
    Location base, index;
    const char *symbol;
    int offset, size;
} Address;

static void set_address(Lir *lir, Address address) {
    enum { LARGEST_FOLDED_INDEX = 1 << 20 };
    Location index = address.index;
    if (index.kind == IMMEDIATE && (uint64_t)index.value <= LARGEST_FOLDED_INDEX) {
        address.offset = (int)index.value * address.size;
        lir->operands[1] = NOTHING;
    }
    lir->symbol = address.symbol;
    lir->size = address.size;
    lir->offset = address.offset;
}

static Location add_load(Address address, bool is_float) {
    Location result = new_register(is_float);
    set_address(add_lir(LIR_LOAD, result, address.base, address.index), address);
    return result;
}

static void add_store(Address address, Location value) {
    Location operands[MOST_OPERANDS] = {address.base, address.index, value};
    set_address(add_with_operands(LIR_STORE, NOTHING, operands, MOST_OPERANDS), address);
}

Location load_from(Location base, int offset, int size, bool is_float) {
    return add_load((Address){.base = base, .offset = offset, .size = size}, is_float);
}

Location load_item(Location base, Location index, int size, bool is_float) {
    return add_load((Address){.base = base, .index = index, .size = size}, is_float);
}

Location load_symbol(const char *symbol, int offset, bool is_float) {
    return add_load((Address){.symbol = symbol, .offset = offset, .size = WORD}, is_float);
}

Location address_of(const char *symbol) {
    Location result = new_register(false);
    add_lir(LIR_ADDRESS, result, NOTHING, NOTHING)->symbol = symbol;
    return result;
}

void store_to(Location base, int offset, int size, Location value) {
    add_store((Address){.base = base, .offset = offset, .size = size}, value);
}

void store_item(Location base, Location index, Location value) {
    add_store((Address){.base = base, .index = index, .size = WORD}, value);
}

void store_symbol(const char *symbol, int offset, Location value) {
    add_store((Address){.symbol = symbol, .offset = offset, .size = WORD}, value);
}

// ---- Blocks

LirBlock *new_lir_block(const char *name) {
    LirBlock *block = NEW(LirBlock);
    block->name = name;
    block->frequency = current_block ? current_block->frequency : 1;
    block->is_cold = current_block && current_block->is_cold;
    return block;
}

LirBlock *new_cold_block(const char *name) {
    LirBlock *block = new_lir_block(name);
    block->frequency *= COLD_SHARE;
    block->is_cold = true;
    block->place = current_place;
    return block;
}

void place_block(LirBlock *block) {
    if (!block->is_placed) PUSH(function->blocks, block);
    block->is_placed = true;
}

void continue_in(LirBlock *block) {
    if (current_block) jump_to(block);
    place_block(block);
    current_block = block;
}

void jump_to(LirBlock *target) {
    add_with_operands(LIR_JUMP, NOTHING, NULL, 0)->targets[0] = target;
    current_block = NULL;
}

void branch_to(Condition condition, Location a, Location b, LirBlock *if_so, LirBlock *if_not) {
    Lir *branch = add_lir(LIR_BRANCH, NOTHING, a, b);
    branch->condition = condition;
    branch->targets[0] = if_so;
    branch->targets[1] = if_not;
    current_block = NULL;
}

void leave_if(Condition condition, Location a, Location b, LirBlock *target) {
    LirBlock *rest = new_lir_block("on");
    branch_to(condition, a, b, target, rest);
    continue_in(rest);
}

void end_block(Opcode opcode, Location operand) {
    add_with_operands(opcode, NOTHING, &operand, 1);
    current_block = NULL;
}
