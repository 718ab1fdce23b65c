// Leaving out the parts of the runtime that a program cannot use.
#ifndef XE_RUST_UNUSED_H
#define XE_RUST_UNUSED_H

#include <stdbool.h>

#include "lib/base/memory.h"

typedef struct Paragraph Paragraph;

// Adds a module's source to the runtime, and returns its first paragraph.
Paragraph *add_module(const char *source);

// Marks the paragraphs that the program's code needs. NULL stands for a program that needs all.
void find_used(const char *program_code);

bool is_name_used(const char *name);

// The lines of a module that are left. There are none if nothing in it is used.
Words used_lines(const Paragraph *module);

#endif
