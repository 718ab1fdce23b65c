// The state of a run, outside the loop that executes instructions.
//
// All calls share one stack of registers, on the heap. A callee's frame starts at its arguments,
// where the caller left them, and the register just below holds the CALL instruction to return to.
// So recursion in the program is no recursion in C.
//
//     | caller's registers ... | CALL | argument | argument | callee's other registers ... |
//                                     ^ the callee's register 0
#ifndef XE_RUN_MACHINE_H
#define XE_RUN_MACHINE_H

#include <setjmp.h>

#include "lib/runtime/raise.h"
#include "xe-run/bytecode.h"

// A running call: all that the VM's loop keeps in the processor's registers. The two pointers stand
// apart because gcc would pack neighbours into one vector register, which halves the VM's speed.
typedef struct {
    const VmInstruction *pc; // the program counter: the instruction that is running
    int calls_left;          // before the limit on depth
    Value *registers;
} Frame;

typedef struct {
    Value value;
    bool is_set;
} GlobalValue;

typedef struct {
    Frame saved; // the innermost call, saved before anything that may raise an error
    Value *stack, *stack_end;
    GlobalValue *globals; // by the global's index
    Value caught;         // the message of the error that was caught last
    uint64_t max_depth, max_steps, step_count, instruction_count;
    sigjmp_buf resume; // a caught error continues from `saved`
} Machine;

extern Machine machine;

static inline Frame caller_of(Frame frame) {
    const VmInstruction *call = frame.registers[-1].pointer;
    return (Frame){call, frame.calls_left + 1, frame.registers - call->b};
}

static inline bool is_outside(Frame frame) {
    return frame.pc == &bytecode.code[OUTSIDE_CALL];
}

static inline Origin *origin_of(Frame frame) {
    return &bytecode.origins[frame.pc - bytecode.code];
}

// ---- machine.c

// Runs the top level, and in XEL then an entry. Returns the exit status.
int run_program(const char *entry_name, Words arguments);

// The parts of that which repl.c needs too.
Value run_function(const Graph *graph, const Value *arguments); // borrows the arguments
void reserve_memory(void);
void run_out_of_memory(void);

Value value_of(Frame frame, Operand operand); // borrowed

// For the instructions.
Value *make_room_for_call(void); // returns the registers, which may have moved
Value get_global(const Global *global);
void set_global(const Global *global, Value value);

// ---- errors.c

const Site *site_at(Frame frame);
void handle_error(const RuntimeError *error);
void report_and_unwind(const RuntimeError *error);
void release_variables(Frame frame, Set variables);
void leave_all_calls(void);
_Noreturn void stop_running(void); // after Ctrl-C

// ---- execute.c

void link_code(void);
Value execute(void);       // from `saved` to a HALT
void interrupt_soon(void); // safe in a signal handler

#endif
