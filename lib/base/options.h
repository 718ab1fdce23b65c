// Command lines. A program describes its options in one table, which both parses them and prints
// --help. Options may stand before or after the operands, as `--name value` or `--name=value`.
#ifndef LIB_BASE_OPTIONS_H
#define LIB_BASE_OPTIONS_H

#include <stdbool.h>
#include <stdint.h>

#include "lib/base/memory.h"

#define XE_VERSION "0.1.0"

typedef struct {
    const char *name; // "--lang"
    // How --help names the value: "FILE". A flag has NULL. An option whose placeholder ends in
    // "..." takes the rest of the command line.
    const char *placeholder;
    const char *description;
    const char **value; // is set to the option's value, or for a flag to the flag's name
} Option;

typedef struct {
    const char *name;
    const char *usage;       // the usage line, after the name
    const char *description; // whole lines
    const Option *options;   // ends with a zeroed row
} Command;

typedef struct {
    Words operands;
    // The words after `--`, which are operands too, or after an option that takes the rest.
    Words rest;
    // Reading stops at --help and at an unknown option. start_command returns neither.
    bool wants_help;
    const char *unknown_option;
} Arguments;

// The first call of a main. It answers --help and --version, and refuses unknown options.
Arguments start_command(const Command *command, int argc, char **argv);

// The same for a program that answers --help and unknown options in its own way.
Arguments read_command_line(const Command *command, int argc, char **argv);

const Option *option_named(const Option *options, const char *name); // NULL if there is none
bool takes_the_rest(const Option *option);

void put_option_help(const Option *option); // adds the option's line of --help to `output`

// The single operand, or NULL if there is none. A second operand is an error.
const char *only_operand(const Arguments *arguments);

uint64_t number_option(const char *name, const char *value, uint64_t least, uint64_t most);

// How this program was started: argv[0].
extern const char *started_as;

#endif
