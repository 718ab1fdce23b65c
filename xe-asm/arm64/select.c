// The registers of ARM64, and which operands its instructions can take.
#include "xe-asm/arm64/arm64.h"

const char *arm_register(int number) {
    static const char *names[REGISTER_COUNT] = {[STACK_POINTER] = "sp"};
    if (!names[number])
        names[number] = format("%c%d", number < FIRST_FLOAT ? 'x' : 'd', number % FIRST_FLOAT);
    return names[number];
}

// Only loads and stores reach memory. Every instruction has 32 bits, so constants must be small.
static bool accepts(const Lir *lir, int index) {
    Location operand = lir->operands[index];
    if (operand.kind != IMMEDIATE || index != 1) return false;
    uint64_t bits = (uint64_t)operand.value;
    switch (lir->opcode) {
    case LIR_BRANCH: return operand.is_float ? bits == 0 : fits_12_bits(operand.value);
    case LIR_ADD:
    case LIR_ADD_FLAGS:
    case LIR_SUBTRACT:
    case LIR_SUBTRACT_FLAGS: return fits_12_bits(operand.value);
    case LIR_AND: return operand.value > 0 && (bits & (bits + 1)) == 0; // a mask of low bits
    case LIR_SHIFT_LEFT:
    case LIR_SHIFT_RIGHT:
    case LIR_SHIFT_RIGHT_SIGNED: return bits < 64;
    default: return false;
    }
}

// macOS keeps x18 for itself. The allocator tries the registers for arguments last, which leaves
// them free for the arguments.
const Processor ARM64 =
    {
        .classes[false] =
            {
                .caller_saved = REGISTERS(8, 9, 10, 11, 12, 13, 7, 6, 5, 4, 3, 2, 1, 0),
                .callee_saved = REGISTERS(19, 20, 21, 22, 23, 24, 25, 26, 27),
                .arguments = REGISTERS(0, 1, 2, 3, 4, 5, 6, 7),
                .result = 0,
                .scratch = {15, 16, 17},
            },
        .classes[true] =
            {
                .caller_saved = REGISTERS(D(16), D(17), D(18), D(19), D(20), D(21), D(22), D(23),
                                          D(24), D(25), D(26), D(27), D(28), D(29), D(7), D(6),
                                          D(5), D(4), D(3), D(2), D(1), D(0)),
                .callee_saved = REGISTERS(D(8), D(9), D(10), D(11), D(12), D(13), D(14), D(15)),
                .arguments = REGISTERS(D(0), D(1), D(2), D(3), D(4), D(5), D(6), D(7)),
                .result = D(0),
                .scratch = {D(30), D(31), D(31)},
            },
        .stack_pointer = STACK_POINTER,
        .frame_pointer = FRAME_POINTER,
        .calls_left = 28,
        .register_name = arm_register,
        .accepts = accepts,
        .comment_mark = "//",
        .write_start = arm_write_start,
        .write_prologue = arm_write_prologue,
        .write_instruction = arm_write_instruction,
        .write_jump = arm_write_jump,
        .write_branch = arm_write_branch,
};
