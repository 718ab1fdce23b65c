// A stage is a program: it keeps its state in static variables, and ends by calling exit(). To run
// one again without a new process, we load it as a library, keep a copy of all its writable memory,
// and turn exit() into a jump.
#define _GNU_SOURCE // NOLINT: the C library's own name, for dl_iterate_phdr

#include <dlfcn.h>
#include <link.h>
#include <setjmp.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "tests/fuzz/fuzz.h"

_Noreturn void fake_exit(int status);
int fake_atexit(void (*handler)(void));

enum { MOST_HANDLERS = 32 };

static jmp_buf after_exit;
static int exit_status;
static void (*handlers[MOST_HANDLERS])(void);
static int handler_count;

int fake_atexit(void (*handler)(void)) {
    if (handler_count == MOST_HANDLERS) return -1;
    handlers[handler_count++] = handler;
    return 0;
}

void fake_exit(int status) {
    exit_status = status;
    while (handler_count > 0)
        handlers[--handler_count]();
    longjmp(after_exit, 1);
}

// The sanitizer's guard zones lie between the variables, so it must not watch this, nor may the
// compiler make a memcpy of it.
__attribute__((no_sanitize("address", "undefined"))) static void
copy_words(volatile uint64_t *to, const uint64_t *from, size_t count) {
    for (size_t i = 0; i < count; i++)
        to[i] = from[i];
}

// This is called for each library in the order of loading, so the newest has the last word.
static int find_variables(struct dl_phdr_info *library, size_t size, void *found) {
    (void)size;
    Stage *stage = found;
    for (int i = 0; i < library->dlpi_phnum; i++) {
        const ElfW(Phdr) *segment = &library->dlpi_phdr[i];
        if (segment->p_type != PT_LOAD || !(segment->p_flags & PF_W)) continue;
        uintptr_t start = library->dlpi_addr + segment->p_vaddr;
        stage->variables = (uint64_t *)start; // NOLINT(performance-no-int-to-ptr)
        stage->word_count = (segment->p_memsz + sizeof(uint64_t) - 1) / sizeof(uint64_t);
    }
    return 0;
}

Stage load_stage(const char *name) {
    char path[100];
    snprintf(path, sizeof path, "build/fuzz/stages/%s", name);
    void *library = dlopen(path, RTLD_NOW | RTLD_LOCAL);
    if (!library) {
        fprintf(stderr, "%s\n", dlerror());
        exit(2);
    }
    Stage stage = {0};
    *(void **)&stage.main = dlsym(library, "main");
    *(void **)&stage.reallocate = dlsym(library, "reallocate");
    *(void **)&stage.read_json = dlsym(library, "read_json");
    dl_iterate_phdr(find_variables, &stage);
    if (stage.word_count == 0) abort();
    stage.first_values = calloc(stage.word_count, sizeof(uint64_t));
    copy_words(stage.first_values, stage.variables, stage.word_count);
    return stage;
}

static void run_to_exit(const Stage *stage, int count, const char *const *words) {
    if (setjmp(after_exit) == 0) fake_exit(stage->main(count, (char **)words));
}

Outcome run_stage(const Stage *stage, const char *const *words, Span input) {
    int count = 0;
    while (words[count])
        count++;
    copy_words(stage->variables, stage->first_values, stage->word_count);
    open_world(input);
    open_memory(stage);
    run_to_exit(stage, count, words);
    Outcome outcome = {.status = exit_status};
    close_memory(&outcome);
    close_world(&outcome);
    return outcome;
}
