// The VM's loop: do the instruction at the program counter, frame.pc, and go on to the next. The
// loop looks short because the #include of instructions.def supplies its cases, one for each row:
//
//     PLAIN(MOVE, "a b", A = B)        case DO_MOVE: A = B; break;
//
// It is here twice: as a plain `switch`, and in a faster form for compilers that can jump to an
// address. Read the first.
#include "xe-run/actions.h"
#include "xe-run/trace/trace.h"

// DISPATCH() goes on with the instruction at frame.pc, without adding 1 to that first.
#define JUMP_IF(condition)                                                                         \
    if (condition) {                                                                               \
        frame.pc = frame.pc->target;                                                               \
        DISPATCH();                                                                                \
    }

// NOLINTBEGIN(bugprone-macro-parentheses): these macros stand for statements
#if !HAS_GNU_EXTENSIONS

#define DISPATCH() continue

Value execute(void) {
    Frame frame = machine.saved;
    for (;;) {
        switch (frame.pc->opcode) {
#define INSTRUCTION(id, operands, has_target, opposite, action)                                    \
    case DO_##id:                                                                                  \
        action;                                                                                    \
        break;
#include "xe-run/instructions.def"
#undef INSTRUCTION
        }
        frame.pc++;
    }
}

static void set_opcode(VmInstruction *instruction, Opcode opcode) {
    instruction->opcode = opcode;
}

#else

// Threaded dispatch: each instruction ends in its own jump to the next one. A processor predicts
// those far better than the single jump of a switch, since it learns what tends to follow what.
#define DISPATCH() goto *frame.pc->address

static const void *const *addresses; // of the code for each opcode

// Only this function can take the addresses of its labels, so its first call just hands them out.
Value execute(void) {
    static const void *const ADDRESSES[] = {
#define INSTRUCTION(id, operands, has_target, opposite, action) &&do_##id,
#include "xe-run/instructions.def"
#undef INSTRUCTION
    };
    if (!addresses) {
        addresses = ADDRESSES;
        return NO_VALUE;
    }
    Frame frame = machine.saved;
    DISPATCH();
#define INSTRUCTION(id, operands, has_target, opposite, action)                                    \
    do_##id : action;                                                                              \
    frame.pc++;                                                                                    \
    DISPATCH();
#include "xe-run/instructions.def"
#undef INSTRUCTION
}

static void set_opcode(VmInstruction *instruction, Opcode opcode) {
    if (!addresses) execute();
    instruction->address = addresses[opcode];
}

#endif
// NOLINTEND(bugprone-macro-parentheses)

// Runs once, before the program. Each jump gets a pointer to its target in place of an index.
void link_code(void) {
    for (int i = 0; i < bytecode.count; i++) {
        VmInstruction *instruction = &bytecode.code[i];
        if (OPCODE_INFO[instruction->opcode].has_target)
            instruction->target = &bytecode.code[instruction->c];
        set_opcode(instruction, instruction->opcode);
    }
}

// The loop never asks whether Ctrl-C was pressed, since that would slow every run. Instead the
// signal handler overwrites the program: each instruction that has a place to report now stops it.
void interrupt_soon(void) {
    for (int i = 0; i < bytecode.count; i++) {
        const Instruction *origin = bytecode.origins[i].instruction;
        if (origin && origin->place.line > 0) set_opcode(&bytecode.code[i], DO_INTERRUPT);
    }
}
