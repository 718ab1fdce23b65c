// The state of a run, outside the loop that executes instructions.
//
// All calls share one stack of registers, on the heap. A call's window starts at its arguments,
// where the caller left them, and the register just below holds the CALL instruction to return to.
// So a frame is that one register, and recursion in the program is no recursion in C.
#ifndef XE_RUN_MACHINE_H
#define XE_RUN_MACHINE_H

#include <setjmp.h>

#include "lib/runtime/raise.h"
#include "lib/runtime/runtime.h"
#include "xe-run/bytecode.h"

// Where the VM is: all that its loop keeps in the processor's registers. The two pointers stand
// apart because gcc would pack neighbours into one vector register, which halves the VM's speed.
typedef struct {
    const Instruction *next; // the instruction that is running
    int calls_left;          // before the limit on depth
    Value *slots;            // the window of the function that is running
} Moment;

typedef struct {
    Moment paused; // set before anything that may raise an error
    Value *stack, *stack_end;
    uint64_t max_depth, max_steps, steps;
    sigjmp_buf resume; // a caught error continues from `paused`
} Machine;

extern Machine machine;

// Runs a function to its end. It borrows the arguments, and the caller owns the result.
Value run_function(const Function *function, const Value *arguments);

// Runs XEL's top level and then an entry: the one named, or the default if `name` is NULL.
// Returns the exit status.
int run_entry(const char *name, Words arguments);

// ---- errors.c

const Site *new_site(const Node *node, const Function *function);
const Site *site_at(Moment moment);
Signature signature_of(const Function *function);
_Noreturn void handle_error(const RuntimeError *error); // goes on at a `try`, or ends the run

// ---- machine.c

// However a run ends, it frees all that it holds, so a leak checker finds any count that is wrong.
void release_everything(void);

// The instruction that the machine has paused at.
const Origin *paused_origin(void);

static inline const Node *running_node(void) {
    return paused_origin()->node;
}

// The call that is waiting for the one at `moment` to return.
static inline Moment caller_of(Moment moment) {
    const Instruction *call = moment.slots[-1].pointer;
    return (Moment){call, moment.calls_left + 1, moment.slots - call->b};
}

static inline bool is_outside(Moment moment) {
    return moment.next == &bytecode.code[OUTSIDE_CALL];
}

// Releases the newest `count` registers of a chain.
void release_owned(Value *slots, const Owned *owned, int count);

// Leaves every call, releasing what each owns, up to the innermost `try` if `may_catch` and there
// is one. Returns that try, or NULL.
const Handler *unwind(bool may_catch);

// For the instructions.
Value *make_room_for_call(void); // returns the window, which may have moved
Value get_global(const Variable *global);
void set_global(const Variable *global, Value value);

Value execute(void); // from `paused` to a HALT; in execute.c

#endif
