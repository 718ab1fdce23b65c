// The fuzzer runs the real stages, thousands of times in one process:
//
//     targets.c   the targets, and what counts as a finding
//     tools.c     the same for error recovery and the JSON reader
//     stage.c     loading a stage, and putting its variables back before each run
//     world.c     what a stage gets in place of files, processes and the clock
//     memory.c    what it gets in place of malloc
//     mutate.c    changes to an input that respect its lines, words and trees
#ifndef TESTS_FUZZ_FUZZ_H
#define TESTS_FUZZ_FUZZ_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef struct {
    const char *bytes;
    size_t length;
} Span;

// ---- stage.c

typedef struct {
    int (*main)(int count, char **words);
    void *(*reallocate)(void *memory, size_t size);
    const void *(*read_json)(const char *text, size_t length);
    uint64_t *variables, *first_values;
    size_t word_count;
} Stage;

// The two texts end in a zero byte, and last until the next run.
typedef struct {
    int status;
    Span output, errors;
    bool was_cut_short; // it was refused memory, or room for its output
    int leaked_objects;
} Outcome;

Stage load_stage(const char *name);

// `words` is a command line that ends in NULL. The file INPUT_FILE holds `input`.
Outcome run_stage(const Stage *stage, const char *const *words, Span input);
#define INPUT_FILE "input"

// ---- world.c and memory.c: each pair stands around one run

void open_world(Span input);
void close_world(Outcome *outcome);

void open_memory(const Stage *stage);
void close_memory(Outcome *outcome);

// ---- targets.c and tools.c

void fuzz_tool(const char *target, Span input);
bool target_reads_trees(void);

#endif
