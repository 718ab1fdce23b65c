// What AddressSanitizer has to be told about a built program. Without it, these functions do
// nothing. Only start.c includes this file, and a first reader can skip it.
#ifndef XE_ASM_RUNTIME_SANITIZER_H
#define XE_ASM_RUNTIME_SANITIZER_H

#include <stdbool.h>
#include <stddef.h>

#include "lib/base/compiler.h"

#if HAS_SANITIZER
#include <sanitizer/common_interface_defs.h>
#include <sanitizer/lsan_interface.h>

static const void *own_stack;
static size_t own_stack_size;
static bool has_freed_everything;

static inline void announce_stack(const void *bottom, size_t size) {
    void *frames;
    __sanitizer_start_switch_fiber(&frames, bottom, size);
    __sanitizer_finish_switch_fiber(frames, &own_stack, &own_stack_size);
}

static inline void announce_own_stack(void) {
    announce_stack(own_stack, own_stack_size);
}

static inline void expect_no_leaks(void) {
    has_freed_everything = true;
}

// A run that an error or <exit> cuts short leaves its variables to the system.
int __lsan_is_turned_off(void) {
    return !has_freed_everything;
}
#else
#define announce_stack(bottom, size) ((void)0)
#define announce_own_stack() ((void)0)
#define expect_no_leaks() ((void)0)
#endif

#endif
