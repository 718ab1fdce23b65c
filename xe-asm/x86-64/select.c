// The registers of x86-64, and which operands its instructions can take.
#include "xe-asm/x86-64/x86-64.h"

const char *x86_register(int number) {
    static const char *const GENERAL[] = {"%rax", "%rcx", "%rdx", "%rbx", "%rsp", "%rbp",
                                          "%rsi", "%rdi", "%r8",  "%r9",  "%r10", "%r11",
                                          "%r12", "%r13", "%r14", "%r15"};
    static const char *const FLOAT[] = {"%xmm0",  "%xmm1",  "%xmm2",  "%xmm3", "%xmm4",  "%xmm5",
                                        "%xmm6",  "%xmm7",  "%xmm8",  "%xmm9", "%xmm10", "%xmm11",
                                        "%xmm12", "%xmm13", "%xmm14", "%xmm15"};
    return number < FIRST_FLOAT ? GENERAL[number] : FLOAT[number - FIRST_FLOAT];
}

const char *x86_low_half(int number) {
    static const char *const NAMES[] = {"%eax",  "%ecx",  "%edx",  "%ebx", "%esp",  "%ebp",
                                        "%esi",  "%edi",  "%r8d",  "%r9d", "%r10d", "%r11d",
                                        "%r12d", "%r13d", "%r14d", "%r15d"};
    return NAMES[number];
}

// Most instructions take their second operand from memory, or as a constant of 32 bits. A double
// that is constant is read from memory too.
static bool accepts(const Lir *lir, int index) {
    Location operand = lir->operands[index];
    bool is_short = operand.kind == IMMEDIATE && !operand.is_float && fits_32_bits(operand.value);
    switch (lir->opcode) {
    case LIR_LOAD: return false;
    case LIR_STORE: return index == 2 && is_short;
    case LIR_DIVIDE:
    case LIR_DIVIDE_SIGNED:
    case LIR_REMAINDER:
    case LIR_REMAINDER_SIGNED:
    case LIR_MULTIPLY_HIGH:
    case LIR_MULTIPLY_HIGH_SIGNED: return index == 1 && operand.kind == IN_MEMORY;
    case LIR_SHIFT_LEFT:
    case LIR_SHIFT_RIGHT:
    case LIR_SHIFT_RIGHT_SIGNED: return index == 1 && is_short && (uint64_t)operand.value < 64;
    default: return index == 1 && (is_short || operand.is_float || operand.kind == IN_MEMORY);
    }
}

// Division uses rax and rdx, and a shift rcx, so those three are the scratch registers. The
// allocator tries the registers for arguments last, which leaves them free for the arguments.
const Processor X86_64 = {
    .classes[false] =
        {
            .caller_saved = REGISTERS(R8, R9, R10, R11, RSI, RDI),
            .callee_saved = REGISTERS(RBX, R12, R13, R14),
            .arguments = REGISTERS(RDI, RSI, RDX, RCX, R8, R9),
            .result = RAX,
            .scratch = {RAX, RCX, RDX},
        },
    .classes[true] =
        {
            .caller_saved = REGISTERS(XMM(4), XMM(5), XMM(6), XMM(7), XMM(8), XMM(9), XMM(10),
                                      XMM(11), XMM(12), XMM(13), XMM(3), XMM(2), XMM(1), XMM(0)),
            .arguments = REGISTERS(XMM(0), XMM(1), XMM(2), XMM(3), XMM(4), XMM(5), XMM(6), XMM(7)),
            .result = XMM(0),
            .scratch = {XMM(14), XMM(15), XMM(15)},
        },
    .stack_pointer = RSP,
    .frame_pointer = RBP,
    .calls_left = R15,
    .register_name = x86_register,
    .accepts = accepts,
    .comment_mark = "#",
    .write_start = x86_write_start,
    .write_prologue = x86_write_prologue,
    .write_instruction = x86_write_instruction,
    .write_jump = x86_write_jump,
    .write_branch = x86_write_branch,
};
