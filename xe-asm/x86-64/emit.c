// Writing x86-64 instructions, in AT&T syntax: the destination comes last, $ marks a constant, and
// 8(%rax) is the memory 8 bytes above the address in rax.
#include "xe-asm/emit/emit.h"

#include "xe-asm/x86-64/x86-64.h"

// The opcodes that are one instruction of the form `result = result OP b`.
static const char *const NAMES[OPCODE_COUNT] = {
    [LIR_ADD] = "addq",
    [LIR_ADD_FLAGS] = "addq",
    [LIR_SUBTRACT] = "subq",
    [LIR_SUBTRACT_FLAGS] = "subq",
    [LIR_MULTIPLY] = "imulq",
    [LIR_AND] = "andq",
    [LIR_OR] = "orq",
    [LIR_XOR] = "xorq",
    [LIR_SHIFT_LEFT] = "shlq",
    [LIR_SHIFT_RIGHT] = "shrq",
    [LIR_SHIFT_RIGHT_SIGNED] = "sarq",
    [LIR_FLOAT_ADD] = "addsd",
    [LIR_FLOAT_SUBTRACT] = "subsd",
    [LIR_FLOAT_MULTIPLY] = "mulsd",
    [LIR_FLOAT_DIVIDE] = "divsd",
};

// ---- Operands

static const char *spell(Location location) {
    if (location.kind == PHYSICAL) return x86_register(location.number);
    if (location.kind == IN_MEMORY)
        return brief("%d(%s)", (int)location.value, x86_register(location.number));
    if (location.is_float) return brief("%s(%%rip)", number_label(location));
    return brief("$%s", spell_constant(location));
}

static const char *spell_address(const Lir *lir) {
    if (lir->symbol && lir->offset == 0) return brief("%s(%%rip)", lir->symbol);
    if (lir->symbol) return brief("%s+%d(%%rip)", lir->symbol, lir->offset);
    const char *base = spell(lir->operands[0]);
    if (lir->operands[1].kind != ABSENT)
        return brief("(%s,%s,%d)", base, spell(lir->operands[1]), lir->size);
    return lir->offset == 0 ? brief("(%s)", base) : brief("%d(%s)", lir->offset, base);
}

static void write_two(const char *name, Location from, Location to) {
    write_line("%s\t%s, %s%s", name, spell(from), spell(to), explain_constant(from));
}

// ---- Moves

// No move may change the flags, since a branch may be about to test them.
static void write_move(Location to, Location from) {
    if (is_same_location(to, from)) return;
    bool are_registers = to.kind == PHYSICAL && from.kind == PHYSICAL;
    Location in_register = to.kind == PHYSICAL ? to : from;
    if (are_registers && to.is_float && from.is_float)
        write_two("movapd", from, to);
    else if (from.kind == IMMEDIATE && from.is_float && from.value == 0 && to.is_float)
        write_two("xorpd", to, to);
    else if (from.kind == IMMEDIATE && !from.is_float && !fits_32_bits(from.value))
        write_two("movabsq", from, to);
    else
        write_two(in_register.is_float && !are_registers ? "movsd" : "movq", from, to);
}

// Writing the low half of a register clears its upper half.
static void write_load(const Lir *load) {
    Location to = load->result;
    if (load->size == WORD)
        write_line("%s\t%s, %s", to.is_float ? "movsd" : "movq", spell_address(load), spell(to));
    else
        write_line("%s\t%s, %s", load->size == 1 ? "movzbl" : "movl", spell_address(load),
                   x86_low_half(to.number));
}

static void write_store(const Lir *store) {
    Location value = store->operands[2];
    if (store->size == WORD) {
        write_line("%s\t%s, %s", value.is_float ? "movsd" : "movq", spell(value),
                   spell_address(store));
        return;
    }
    const char *half = value.kind == PHYSICAL ? x86_low_half(value.number) : spell(value);
    write_line("movl\t%s, %s", half, spell_address(store));
}

// ---- Arithmetic

// An instruction overwrites one of its operands, so `r = a - b` is `r = a` and then `r -= b`. If r
// is where b is, b has to step aside first.
static void write_two_address(const Lir *lir) {
    Location result = lir->result, a = lir->operands[0], b = lir->operands[1];
    if (is_same_location(result, b) && commutes(lir->opcode)) {
        b = a;
        a = result;
    } else if (is_same_location(result, b) && !is_same_location(a, b)) {
        b = physical(X86_64.classes[b.is_float].scratch[1]);
        write_move(b, result);
    }
    write_move(result, a);
    write_two(NAMES[lir->opcode], b, result);
}

// lea computes an address without going there, so it adds with no move first.
static void write_add(const Lir *add) {
    Location result = add->result, a = add->operands[0], b = add->operands[1];
    if (is_same_location(result, a) || is_same_location(result, b) || b.kind == IN_MEMORY)
        write_two_address(add);
    else if (b.kind == IMMEDIATE)
        write_line("leaq\t%d(%s), %s", (int)b.value, spell(a), spell(result));
    else
        write_line("leaq\t(%s,%s), %s", spell(a), spell(b), spell(result));
}

static void write_subtract(const Lir *lir) {
    Location result = lir->result, a = lir->operands[0], b = lir->operands[1];
    if (b.kind == IMMEDIATE && fits_32_bits(-b.value) && !is_same_location(result, a))
        write_line("leaq\t%d(%s), %s", (int)-b.value, spell(a), spell(result));
    else
        write_two_address(lir);
}

// A count that is no constant must be in cl, the low byte of rcx.
static void write_shift(const Lir *shift) {
    if (shift->operands[1].kind == IMMEDIATE) {
        write_two_address(shift);
        return;
    }
    write_move(physical(RCX), shift->operands[1]);
    write_move(shift->result, shift->operands[0]);
    write_line("%s\t%%cl, %s", NAMES[shift->opcode], spell(shift->result));
}

// These instructions work on the 128 bits of rdx and rax. `widening` fills rdx before a division.
static void write_wide(const Lir *lir, const char *widening, const char *name, int answer) {
    write_move(physical(RAX), lir->operands[0]);
    if (widening) write_line("%s", widening);
    write_line("%s\t%s", name, spell(lir->operands[1]));
    write_move(lir->result, physical(answer));
}

// Many processors divide 32 bits much faster than 64.
static void write_unsigned_division(const Lir *lir, int answer) {
    Location divisor = lir->operands[1];
    write_move(physical(RAX), lir->operands[0]);
    write_line("xorl\t%%edx, %%edx");
    if (lir->size < WORD && divisor.kind == PHYSICAL)
        write_line("divl\t%s", x86_low_half(divisor.number));
    else
        write_line("divq\t%s", spell(divisor));
    write_move(lir->result, physical(answer));
}

// Negating flips the sign bit, and the absolute value clears it.
static void write_sign_change(const Lir *lir, const char *name, int64_t mask) {
    Location spare = physical(XMM(15));
    write_move(spare, (Location){IMMEDIATE, true, 0, mask});
    write_move(lir->result, lir->operands[0]);
    write_two(name, spare, lir->result);
}

// The conversion keeps a part of the register's old value. Clearing that saves waiting for it.
static void write_to_float(const Lir *lir) {
    write_two("xorpd", lir->result, lir->result);
    write_two("cvtsi2sdq", lir->operands[0], lir->result);
}

void x86_write_instruction(const Lir *lir) {
    switch (lir->opcode) {
    case LIR_MOVE: write_move(lir->result, lir->operands[0]); break;
    case LIR_LOAD: write_load(lir); break;
    case LIR_STORE: write_store(lir); break;
    case LIR_ADDRESS: write_line("leaq\t%s(%%rip), %s", lir->symbol, spell(lir->result)); break;
    case LIR_INCREMENT: write_line("addq\t$1, (%s)", spell(lir->operands[0])); break;
    case LIR_DECREMENT: write_line("subq\t$1, (%s)", spell(lir->operands[0])); break;
    case LIR_ADD: write_add(lir); break;
    case LIR_SUBTRACT: write_subtract(lir); break;
    case LIR_MULTIPLY_HIGH: write_wide(lir, NULL, "mulq", RDX); break;
    case LIR_MULTIPLY_HIGH_SIGNED: write_wide(lir, NULL, "imulq", RDX); break;
    case LIR_DIVIDE: write_unsigned_division(lir, RAX); break;
    case LIR_DIVIDE_SIGNED: write_wide(lir, "cqto", "idivq", RAX); break;
    case LIR_REMAINDER: write_unsigned_division(lir, RDX); break;
    case LIR_REMAINDER_SIGNED: write_wide(lir, "cqto", "idivq", RDX); break;
    case LIR_SHIFT_LEFT:
    case LIR_SHIFT_RIGHT:
    case LIR_SHIFT_RIGHT_SIGNED: write_shift(lir); break;
    case LIR_FLOAT_NEGATE: write_sign_change(lir, "xorpd", INT64_MIN); break;
    case LIR_FLOAT_ABSOLUTE: write_sign_change(lir, "andpd", INT64_MAX); break;
    case LIR_TO_FLOAT: write_to_float(lir); break;
    case LIR_TO_INTEGER: write_two("cvttsd2siq", lir->operands[0], lir->result); break;
    case LIR_CALL: write_line("call\t%s", lir->symbol); break;
    case LIR_RETURN:
        write_line("leave");
        write_line("ret");
        break;
    case LIR_TRAP: write_line("ud2"); break;
    default: write_two_address(lir); break;
    }
}

// ---- Control

void x86_write_jump(const char *label) {
    write_line("jmp\t%s", label);
}

// Comparing with NaN looks like "equal", but also sets the parity flag.
void x86_write_branch(const Lir *branch, Condition condition, const char *label) {
    static const char *const ENDINGS[] = {
#define CONDITION(id, name, opposite, x86_64, arm64) x86_64,
#include "xe-asm/conditions.def"
#undef CONDITION
    };
    Location a = branch->operands[0], b = branch->operands[1];
    if (a.kind != ABSENT) write_two(a.is_float ? "ucomisd" : "cmpq", b, a);
    if (a.is_float && condition == IF_EQUAL) {
        write_line("jne\t1f");
        write_line("jnp\t%s", label);
        write_label("1");
        return;
    }
    write_line("j%s\t%s", ENDINGS[condition], label);
    if (a.is_float && condition == IF_NOT_EQUAL) write_line("jp\t%s", label);
}

void x86_write_prologue(void) {
    write_line("pushq\t%%rbp");
    write_line("movq\t%%rsp, %%rbp");
    if (function->frame_size > 0) write_line("subq\t$%d, %%rsp", function->frame_size);
}

// runtime/program.h declares both of these.
void x86_write_start(void) {
    write_comment(
        "---- The start. The runtime reads the command line, and then calls enter_program.");
    write_line(".globl\t%s", c_symbol("main"));
    start_symbol(c_symbol("main"));
    write_line("leaq\t%s(%%rip), %%rdx", own_symbol("description"));
    write_line("jmp\t%s", c_symbol("run_built_program"));
    end_symbol(c_symbol("main"));

    write_comment(
        "Calls %rsi on the stack at %rdx. From here on, %r15 counts the calls that are left.");
    start_symbol(own_symbol("enter_program"));
    write_line("pushq\t%%rbp");
    write_line("movq\t%%rsp, %%rbp");
    write_line("pushq\t%%r15");
    write_line("movq\t%%rcx, %%r15");
    write_line("movq\t%%rdx, %%rsp");
    write_line("call\t*%%rsi");
    write_line("movq\t-8(%%rbp), %%r15");
    write_line("leave");
    write_line("ret");
    end_symbol(own_symbol("enter_program"));
}
