// What stands in for longjmp and for processes in a page. wasi.h has the rest, and system.js has
// the other side of the two imports below.
#include "playground/wasi.h"

#include <string.h>

#include "lib/base/compiler.h"
#include "lib/base/diagnostic.h"
#include "lib/base/process.h"
#include "lib/runtime/value.h"

#ifdef __wasi__

// ---- XMLang's catch
//
// WebAssembly has no longjmp, but a JavaScript exception passes through its calls just as well.
// The VM jumps to one place only, which is just before its call of execute():
//
//     sigsetjmp(machine.resume, false);
//     Value result = execute();
//
// So the linker sends that call to __wrap_execute, which starts execute() again after each jump.

#define IMPORT(name) __attribute__((import_module("page"), import_name(#name)))

IMPORT(jump) _Noreturn void jump(void);

// Calls the action. Returns false if the action ended in a jump.
IMPORT(call_until_jump) bool call_until_jump(void (*action)(Value *result), Value *result);

Value __real_execute(void);
Value __wrap_execute(void);

void siglongjmp(sigjmp_buf place, int value) {
    (void)place;
    (void)value;
    jump();
}

static void execute_into(Value *result) {
    *result = __real_execute();
}

// C's own stack is in memory, where a jump leaves the frames that it has passed. This function has
// a frame there too, for `value`, and its return sets the stack pointer back above them all.
static NEVER_INLINE bool try_to_execute(Value *result) {
    Value value = NO_VALUE;
    bool has_finished = call_until_jump(execute_into, &value);
    *result = value;
    return has_finished;
}

Value __wrap_execute(void) {
    Value result;
    while (!try_to_execute(&result))
        continue;
    return result;
}

// ---- Processes

static _Noreturn void fail_to_start(void) {
    fail("the playground cannot start another program");
}

int run_job(const Job *job) {
    (void)job;
    fail_to_start();
}

void open_pipe(int ends[2]) {
    (void)ends;
    fail_to_start();
}

pid_t start_process(Words command, const int descriptors[4]) {
    (void)command;
    (void)descriptors;
    fail_to_start();
}

#endif
