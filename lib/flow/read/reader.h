// Reading a flow stream, in two passes. The first takes it line by line and builds the graphs. The
// second checks them, which has to wait, since a line may name a variable, a block or a function
// that comes further down.
//
//     declarations.c   the stream as a whole: structs, globals, functions and blocks
//     instructions.c   one instruction
//     checks.c         the second pass
#ifndef LIB_FLOW_READ_READER_H
#define LIB_FLOW_READ_READER_H

#include "lib/flow/flow.h"

// A line that the second pass checks: an instruction, or else the heading of a block.
typedef struct {
    Graph *graph;
    Block *block;
    Instruction *instruction;
    size_t lines_passed;
} Unchecked;

typedef struct {
    Reader stream;
    Table graphs, globals; // by id
    Table locals, blocks;  // of the current graph, by id
    Graph *graph;
    Block *block;
    VECTOR(Unchecked) unchecked;
} FlowReader;

extern FlowReader flow_reader;

#define FAIL_READING(...) fail_reading(&flow_reader.stream, __VA_ARGS__)

// instructions.c. Nothing here reads past the end of the line.

bool is_at_line_end(void);
const char *next_word(const char *wanted);
Place next_place(void);
const Type *next_type(void);
const Type *next_value_type(void);
const char *next_variable_id(void);

// What an id stands for. The first mention of an id makes a blank one, for later lines to fill in.
Local *local_with_id(const char *id);
Block *block_with_id(const char *id);
Graph *graph_with_id(const char *id);

bool is_assignment_next(void);
Instruction *read_assignment(Place place);
Instruction *read_instruction(Place place, const char *name);

// checks.c

void check_graphs(void);

#endif
