// Writing ARM64 instructions: the destination comes first, # marks a constant, and [x0, #8] is the
// memory 8 bytes above the address in x0.
#include "xe-asm/emit/emit.h"

#include "xe-asm/arm64/arm64.h"

// The opcodes that are one instruction, with the result and then the operands.
static const char *const NAMES[OPCODE_COUNT] = {
    [LIR_ADD] = "add",
    [LIR_ADD_FLAGS] = "adds",
    [LIR_SUBTRACT] = "sub",
    [LIR_SUBTRACT_FLAGS] = "subs",
    [LIR_MULTIPLY] = "mul",
    [LIR_MULTIPLY_HIGH] = "umulh",
    [LIR_MULTIPLY_HIGH_SIGNED] = "smulh",
    [LIR_DIVIDE] = "udiv",
    [LIR_DIVIDE_SIGNED] = "sdiv",
    [LIR_AND] = "and",
    [LIR_OR] = "orr",
    [LIR_XOR] = "eor",
    [LIR_SHIFT_LEFT] = "lsl",
    [LIR_SHIFT_RIGHT] = "lsr",
    [LIR_SHIFT_RIGHT_SIGNED] = "asr",
    [LIR_FLOAT_ADD] = "fadd",
    [LIR_FLOAT_SUBTRACT] = "fsub",
    [LIR_FLOAT_MULTIPLY] = "fmul",
    [LIR_FLOAT_DIVIDE] = "fdiv",
    [LIR_FLOAT_NEGATE] = "fneg",
    [LIR_FLOAT_ABSOLUTE] = "fabs",
    [LIR_TO_FLOAT] = "scvtf",
    [LIR_TO_INTEGER] = "fcvtzs",
};

// ---- Operands

static const char *spell(Location location) {
    if (location.kind == PHYSICAL) return arm_register(location.number);
    return location.is_float ? "#0.0" : brief("#%s", spell_constant(location));
}

// A large constant is put together from pieces of 16 bits.
static void write_constant(const char *to, int64_t value) {
    enum { PIECE_BITS = 16, PIECE = 1 << PIECE_BITS };
    const char *explanation = explain_constant(immediate(value));
    if (value >= -PIECE && value < PIECE) {
        write_line("mov\t%s, %s%s", to, spell(immediate(value)), explanation);
        return;
    }
    const char *name = "movz"; // this clears the other pieces, and movk keeps them
    for (int shift = 0; shift < 64; shift += PIECE_BITS) {
        unsigned piece = (unsigned)((uint64_t)value >> shift) % PIECE;
        if (piece == 0) continue;
        write_line("%s\t%s, #0x%X, lsl #%d%s", name, to, piece, shift, explanation);
        explanation = "";
        name = "movk";
    }
}

// An address takes two instructions. This writes the first, which finds the symbol's page of 4 KB,
// and returns the operand for the second: the offset in that page.
static const char *write_page(const char *to, const char *symbol, int offset) {
    const char *plus = offset == 0 ? "" : brief("+%d", offset);
    write_line("adrp\t%s, %s%s%s", to, symbol, is_for_macos ? "@PAGE" : "", plus);
    return brief(is_for_macos ? "%s@PAGEOFF%s" : ":lo12:%s%s", symbol, plus);
}

static void write_address(const char *to, const char *symbol) {
    write_line("add\t%s, %s, %s", to, to, write_page(to, symbol, 0));
}

// These three return a memory operand, and may first write code that it needs.

static const char *at_symbol(const char *symbol, int offset) {
    return brief("[%s, %s]", arm_register(SPARE), write_page(arm_register(SPARE), symbol, offset));
}

static const char *at_offset(int base, int64_t offset, int size) {
    if (offset == 0) return brief("[%s]", arm_register(base));
    if (fits_12_bits(offset / size)) return brief("[%s, #%d]", arm_register(base), (int)offset);
    write_constant(arm_register(SPARE), offset);
    return brief("[%s, %s]", arm_register(base), arm_register(SPARE));
}

static const char *at_address(const Lir *lir) {
    Location base = lir->operands[0], index = lir->operands[1];
    if (lir->symbol) return at_symbol(lir->symbol, lir->offset);
    if (index.kind == ABSENT) return at_offset(base.number, lir->offset, lir->size);
    return brief("[%s, %s%s]", spell(base), spell(index), lir->size == WORD ? ", lsl #3" : "");
}

// ---- Moves

static void write_move(Location to, Location from) {
    if (to.kind == IN_MEMORY)
        write_line("str\t%s, %s", spell(from), at_offset(to.number, to.value, WORD));
    else if (from.kind == IN_MEMORY)
        write_line("ldr\t%s, %s", spell(to), at_offset(from.number, from.value, WORD));
    else if (from.kind == PHYSICAL)
        write_line("%s\t%s, %s", to.is_float || from.is_float ? "fmov" : "mov", spell(to),
                   spell(from));
    else if (!to.is_float)
        write_constant(spell(to), from.value);
    else if (from.value == 0)
        write_line("fmov\t%s, xzr", spell(to));
    else
        write_line("ldr\t%s, %s", spell(to), at_symbol(number_label(from), 0));
}

// w0 is the low half of x0. Writing it clears the upper half.
static void write_access(const char *name, Location value, const Lir *lir) {
    const char *sized = lir->size == WORD ? spell(value) : brief("w%d", value.number);
    write_line("%s%s\t%s, %s", name, lir->size == 1 ? "b" : "", sized, at_address(lir));
}

// ---- Arithmetic

static void write_count_change(const char *name, Location object) {
    const char *count = arm_register(SPARE);
    write_line("ldr\t%s, [%s]", count, spell(object));
    write_line("%s\t%s, %s, #1", name, count, count);
    write_line("str\t%s, [%s]", count, spell(object));
}

// There is no instruction for it, so a % b is a - a / b * b.
static void write_remainder(const char *divide, const Lir *lir) {
    const char *a = spell(lir->operands[0]), *b = spell(lir->operands[1]);
    write_line("%s\t%s, %s, %s", divide, arm_register(SPARE), a, b);
    write_line("msub\t%s, %s, %s, %s", spell(lir->result), arm_register(SPARE), b, a);
}

static void write_computation(const Lir *lir) {
    const char *name = NAMES[lir->opcode], *result = spell(lir->result);
    if (lir->operands[1].kind == ABSENT)
        write_line("%s\t%s, %s", name, result, spell(lir->operands[0]));
    else
        write_line("%s\t%s, %s, %s", name, result, spell(lir->operands[0]),
                   spell(lir->operands[1]));
}

static void write_return(void) {
    if (function->frame_size > 0) write_line("mov\tsp, x29");
    write_line("ldp\tx29, x30, [sp], #16");
    write_line("ret");
}

void arm_write_instruction(const Lir *lir) {
    switch (lir->opcode) {
    case LIR_MOVE: write_move(lir->result, lir->operands[0]); break;
    case LIR_LOAD: write_access("ldr", lir->result, lir); break;
    case LIR_STORE: write_access("str", lir->operands[2], lir); break;
    case LIR_ADDRESS: write_address(spell(lir->result), lir->symbol); break;
    case LIR_INCREMENT: write_count_change("add", lir->operands[0]); break;
    case LIR_DECREMENT: write_count_change("subs", lir->operands[0]); break;
    case LIR_REMAINDER: write_remainder("udiv", lir); break;
    case LIR_REMAINDER_SIGNED: write_remainder("sdiv", lir); break;
    case LIR_CALL: write_line("bl\t%s", lir->symbol); break;
    case LIR_RETURN: write_return(); break;
    case LIR_TRAP: write_line("brk\t#1"); break;
    default: write_computation(lir); break;
    }
}

// ---- Control

// A conditional branch reaches only 1 MB, and a jump 128 MB.
static bool is_function_long;

static void measure_function(void) {
    enum { MOST_BYTES_FOR_ONE = 6 * 4, REACH = 1 << 20 };
    int count = 0;
    for (int i = 0; i < function->blocks.count; i++)
        count += function->blocks.items[i]->code.count;
    is_function_long = count > REACH / MOST_BYTES_FOR_ONE;
}

void arm_write_jump(const char *label) {
    write_line("b\t%s", label);
}

static void write_near_branch(const Lir *branch, Condition condition, const char *label) {
    static const char *const ENDINGS[] = {
#define CONDITION(id, name, opposite, x86_64, arm64) arm64,
#include "xe-asm/conditions.def"
#undef CONDITION
    };
    Location a = branch->operands[0], b = branch->operands[1];
    bool is_with_zero = is_same_location(b, immediate(0)) && !b.is_float;
    if (is_with_zero && (condition == IF_EQUAL || condition == IF_NOT_EQUAL)) {
        write_line("%s\t%s, %s", condition == IF_EQUAL ? "cbz" : "cbnz", spell(a), label);
        return;
    }
    if (a.kind != ABSENT) write_line("%s\t%s, %s", a.is_float ? "fcmp" : "cmp", spell(a), spell(b));
    write_line("b.%s\t%s", ENDINGS[condition], label);
}

void arm_write_branch(const Lir *branch, Condition condition, const char *label) {
    if (!is_function_long) {
        write_near_branch(branch, condition, label);
        return;
    }
    write_near_branch(branch, opposite_of(condition), "1f");
    arm_write_jump(label);
    write_label("1");
}

// x30 has the return address.
void arm_write_prologue(void) {
    measure_function();
    write_line("stp\tx29, x30, [sp, #-16]!");
    write_line("mov\tx29, sp");
    if (function->frame_size == 0) return;
    Location size = immediate(function->frame_size);
    if (!fits_12_bits(size.value)) {
        write_move(physical(SPARE), size);
        size = physical(SPARE);
    }
    write_line("sub\tsp, sp, %s", spell(size));
}

// runtime/program.h declares both of these.
void arm_write_start(void) {
    write_comment(
        "---- The start. The runtime reads the command line, and then calls enter_program.");
    write_line(".globl\t%s", c_symbol("main"));
    start_symbol(c_symbol("main"));
    write_address("x2", own_symbol("description"));
    write_line("b\t%s", c_symbol("run_built_program"));
    end_symbol(c_symbol("main"));

    write_comment("Calls x1 on the stack at x2. From here on, x28 counts the calls that are left.");
    start_symbol(own_symbol("enter_program"));
    write_line("stp\tx29, x30, [sp, #-32]!");
    write_line("mov\tx29, sp");
    write_line("str\tx28, [x29, #16]");
    write_line("mov\tx28, x3");
    write_line("mov\tsp, x2");
    write_line("blr\tx1");
    write_line("mov\tsp, x29");
    write_line("ldr\tx28, [x29, #16]");
    write_line("ldp\tx29, x30, [sp], #32");
    write_line("ret");
    end_symbol(own_symbol("enter_program"));
}
