// A back end for XE: flow graphs in, assembly out. This file only chooses the processor. Your work
// goes into x86_64.c or arm64.c, and README.md is the handout.
#include "frame.h"

#ifdef __aarch64__
#define OWN_MACHINE "arm64"
#else
#define OWN_MACHINE "x86-64"
#endif

int main(int count, char **arguments) {
    writes_stream = false;
    const char *machine = count > 1 ? arguments[1] : OWN_MACHINE;
    if (!is_one_of(machine, "x86-64 arm64"))
        fail_at((Place){0, 0}, "the processor is x86-64 or arm64, not '%s'", machine);
    Program program = read_flow();
    emit(".text");
    emit(".globl xe_main");
    for (int i = 0; i < program.functions.count; i++) {
        start_frame(&program, program.functions.items[i]);
        emit(".p2align 2");
        if (same(machine, "arm64"))
            write_arm64_function();
        else
            write_x86_64_function();
    }
#ifdef __linux__
    emit(".section .note.GNU-stack,\"\",%%progbits"); // or the linker warns of a stack that can run
#endif
    finish_writing();
    return 0;
}
