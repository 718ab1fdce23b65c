// Flow graphs, and reading and writing the stream that holds them. docs/formats.md describes it.
//
// An operand is a word, just as the stream spells it: the variable `x.0` or `%1`, or the constant
// `2.5`, `true` or `"a text"`, quotes included. `quoted` in support.h makes a text constant.
#ifndef FLOW_H
#define FLOW_H

#include "support/support.h"

typedef LIST(const char *) Words;

// PLACE RESULT TYPE = NAME SYMBOL OPERAND... TARGET... | SPELLING...
typedef struct {
    Place place;
    const char *result, *type; // the variable that it assigns, and that variable's type; or NULL
    const char *name;          // "number.add", "copy", "call", "branch" and so on
    const char *symbol;        // the function of a `call`, or the global of `get-` or `set-global`
    Words operands;
    Words targets; // the blocks of a `jump` or `branch`
    Words spellings;
} Instruction;

typedef struct {
    const char *id;
    LIST(Instruction) instructions; // the last is the terminator
} Block;

// Of a parameter or a global.
typedef struct {
    Place place;
    const char *id, *type;
} Declaration;

typedef struct {
    Place place;
    const char *id, *type; // both are NULL for the top level, `main`
    LIST(Declaration) parameters;
    LIST(Block *) blocks; // it begins at the first
} Function;

typedef struct {
    LIST(Function *) functions; // the top level is one of them
    LIST(Declaration) globals;
} Program;

Program read_flow(void); // from standard input
void write_flow(const Program *program);

// "number", "boolean" or "text"; NULL for a variable. strtod gives a number's value.
const char *constant_type(const char *operand);
bool is_variable(const char *operand);
const char *number_operand(double number); // the constant for exactly this number

int index_of(Words words, const char *word);               // -1 if it is not there
int block_index(const Function *function, const char *id); // -1 likewise
Words successors(const Block *block);

// A function's parameters, then its other variables as they are first assigned.
typedef struct {
    Words ids, types;
} Variables;

Variables variables_of(const Function *function);

// The instruction as a line of the stream, without the indentation and the line end.
const char *instruction_text(const Instruction *instruction);

#endif
