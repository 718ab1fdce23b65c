// Command lines. A program describes its options in one table, which both parses them and prints
// --help. Options may stand before or after the operands, as `--name value` or `--name=value`.
#ifndef LIB_BASE_OPTIONS_H
#define LIB_BASE_OPTIONS_H

#include <stdbool.h>
#include <stdint.h>

#include "lib/base/memory.h"

#define XE_VERSION "0.1.0"

typedef struct {
    const char *name;        // "--lang"
    const char *placeholder; // "NAME"; NULL for a flag; ending in "...", it takes all that follows
    const char *description;
    const char **value; // is set to the option's value, or for a flag to its name
} Option;

typedef struct {
    const char *name;
    const char *usage;       // what follows the name
    const char *description; // whole lines
    const Option *options;   // ends with a zeroed row
} Command;

typedef struct {
    Words operands;
    Words rest; // after the value of an option that takes all that follows, or after `--`
} Arguments;

// The first call of every main. It answers --help and --version, and refuses unknown options.
// What follows `--` is in both `operands` and `rest`.
Arguments start_command(const Command *command, int argc, char **argv);

_Noreturn void show_help(const Command *command);

// The single operand, or NULL if there is none.
const char *only_operand(const Arguments *arguments);

uint64_t number_option(const char *name, const char *value, uint64_t least, uint64_t most);

// How this program was started: argv[0].
extern const char *started_as;

#endif
