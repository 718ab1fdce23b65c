// Flow graphs: a program as small steps and jumps. An instruction does one thing, on variables and
// constants, which is called three-address code. A value on the way to a result is kept in a
// temporary, a made-up variable such as %1.
//
// A basic block is a run of instructions that is entered only at its top, and that ends in a
// terminator, such as a jump, a branch or a return. A function's graph has the blocks as its nodes
// and the jumps as its edges.
//
//     while b != 0:              block test.0
//         b = a % b                %1 boolean = number.not_equal b.0 0
//                                  branch %1 body.0 done.0
//                                block body.0
//                                  b.0 number = number.remainder a.0 b.0
//                                  jump test.0
//
// instructions.def lists the instructions, and docs/formats.md says what they mean. Then read:
//
//     lower/        from the checked tree to flow graphs
//     dataflow.h    the solver for dataflow problems, and liveness.h, its first user
//     memory/       where a back end must count references
#ifndef LIB_FLOW_FLOW_H
#define LIB_FLOW_FLOW_H

#include "lib/base/set.h"
#include "lib/core/site.h"
#include "lib/core/tree.h"

typedef enum {
#define FLOW(id, name, languages, payload, fewest, most, target_count, traits) FLOW_##id,
#include "lib/flow/instructions.def"
#undef FLOW
    INSTRUCTION_KIND_COUNT
} InstructionKind;

typedef struct Instruction Instruction;
typedef struct Block Block;
typedef struct Graph Graph;

// A variable of one function: a parameter, one that the program names, or a temporary. Two
// variables may have the same `name`, such as b, so a stream uses an `id`, such as b.0 or b.1.
// Globals, blocks and graphs have ids too. An id is NULL until give_ids has run.
typedef struct Local {
    const char *name, *id; // a temporary's name starts with %
    const Type *type;
    Place place;
    int index; // among the locals of its graph

    // See memory/memory.h.
    bool is_borrowed;
    struct Local *lender;
} Local;

typedef struct {
    const char *name, *id;
    const Type *type;
    Place place;
    int index;
} Global;

// A variable, or else a constant.
typedef struct {
    Local *variable;
    const char *constant; // as the checked tree spells it (a text: without quotes)
    const Type *type;
    bool needs_retain; // see memory/memory.h
} Operand;

struct Instruction {
    InstructionKind kind;
    OperationId operation;
    Place place;
    int operand_count;
    Operand *operands;
    Local *result;    // the variable that it assigns, or NULL
    const Type *type; // of the value that it gives, which may be narrower than the variable's

    // The payload. Which of these an instruction has depends on its kind.
    union {
        const Type *t; // what T or N stands for in an operation's signature
        Graph *callee;
        const Member *member;
        Global *global;
        Block *targets[2]; // a branch goes to the first if its operand is true
        const struct Mark *mark;
    };

    const char *spellings[2]; // of the first two operands in the source, for advice; may be NULL
    const Node *node;         // that it was lowered from; NULL if it was read from a stream
    Set owners;               // see memory/memory.h
    int index;                // an analysis may number the instructions here, until the next does
    Instruction *previous, *next;
};

// An arrow between two blocks. Most are jumps. An error edge is the way that a run takes when an
// instruction fails inside a `try`: from that instruction's block to the block's handler.
typedef struct {
    Block *block; // at the other end
    bool is_error;
} Edge;

typedef VECTOR(Edge) EdgeList;
typedef VECTOR(Block *) BlockList;

struct Block {
    const char *name, *id;
    Instruction *first, *last; // the last is the terminator
    Block *handler;            // where an error in this block goes on; NULL outside a `try`

    Set live_in; // see memory/memory.h

    // find_edges fills these in. They are out of date once a jump or a block has changed.
    int index; // among the blocks of its graph
    int rank;  // its position in the graph's `order`, or UNREACHABLE
    EdgeList successors, predecessors;
};

enum { UNREACHABLE = -1 };

struct Graph {
    const char *name, *id; // NULL for the top level
    const Type *result;
    Place place;
    int index;           // in flow.graphs
    int parameter_count; // the first locals are the parameters
    VECTOR(Local *) locals;
    BlockList blocks; // the first is the entry; a native function has none

    // The blocks that can be reached, in reverse postorder: each comes before the blocks that it
    // jumps to, except where a loop jumps back.
    BlockList order;
};

typedef struct {
    VECTOR(Global *) globals;
    VECTOR(Graph *) graphs;  // the functions and the top level
    VECTOR(Graph *) entries; // XEL: one of these is called after the top level has run
    Graph *main;
} FlowProgram;

// A process works on one program. Its language and its structs are in the tree's `program`.
extern FlowProgram flow;

// ---- flow.c: the table of instructions, and making and changing graphs

// The traits of an instruction. Each is one bit, so that | can combine them.
enum {
    ENDS_BLOCK = 1,
    CAN_FAIL = 2,           // it may raise a runtime error
    KEEPS_LAST_OPERAND = 4, // it stores or passes on that value, and does not just look at it
};

typedef struct {
    const char *name;
    unsigned languages;
    enum { NAMES_NOTHING, NAMES_FUNCTION, NAMES_MEMBER, NAMES_GLOBAL } payload;
    int fewest, most, target_count;
    unsigned traits;
} InstructionInfo;

extern const InstructionInfo INSTRUCTION_INFO[];

Graph *new_graph(const char *name, const Type *result, Place place); // not yet in flow.graphs
void add_graph(Graph *graph);
Global *new_global(const char *name, const Type *type, Place place);
Local *new_local(Graph *graph, const char *name, const Type *type);
Local *new_temporary(Graph *graph, const Type *type);
Block *new_block(const char *name); // not yet in a graph

// The caller fills in the operands, the payload and the result.
Instruction *new_instruction(InstructionKind kind, Place place, int operand_count);
Instruction *new_copy(Place place, Local *result, Operand source);
Instruction *new_jump(Place place, Block *target);

// A `position` of NULL means the block's end for insert_before, and its start for insert_after.
void insert_before(Block *block, Instruction *position, Instruction *instruction);
void insert_after(Block *block, Instruction *position, Instruction *instruction);
void remove_instruction(Block *block, Instruction *instruction);

// Puts a new block, which only jumps on, in the way of a jump target or a handler. The new block is
// the graph's last.
Block *split_edge(Graph *graph, Block **target, Place place);

// Gives the graph a new first block, which only jumps to the old one.
Block *add_entry_block(Graph *graph);

static inline Operand variable_operand(Local *variable) {
    return (Operand){.variable = variable, .type = variable->type};
}

static inline Operand constant_operand(const Type *type, const char *spelling) {
    return (Operand){.constant = spelling, .type = type};
}

static inline bool is_native(const Graph *graph) {
    return graph->blocks.count == 0;
}

static inline bool is_temporary(const Local *variable) {
    return variable->name[0] == '%';
}

static inline bool ends_block(const Instruction *instruction) {
    return INSTRUCTION_INFO[instruction->kind].traits & ENDS_BLOCK;
}

static inline int target_count(const Instruction *instruction) {
    return INSTRUCTION_INFO[instruction->kind].target_count;
}

static inline bool does_operation(const Instruction *instruction, OperationId id) {
    return instruction->kind == FLOW_OPERATION && instruction->operation == id;
}

bool can_fail(const Instruction *instruction);
bool changes_an_object(const Instruction *instruction); // by itself, not counting a call

// Some of XE's general operations only check that their operands are numbers, and then do what a
// typed operation does. For those, this gives the typed operation: number.multiply for xe.multiply.
// Any other operation comes back unchanged.
OperationId on_numbers(OperationId id);

// What the runtime needs to know about an instruction, to run it or to report its error.
Site site_of(const Graph *graph, const Instruction *instruction);
const Signature *signature_of(const Graph *graph);

// ---- edges.c

// Works out each block's index, rank, successors and predecessors, and the graph's order.
void find_edges(Graph *graph);

typedef enum { FORWARD, BACKWARD } Direction; // along the edges, or against them

// The blocks of the graph's `order`, in the reverse postorder that they have when every edge is
// turned round.
Block **backward_order(const Graph *graph);

// Does find_edges as well. A block in which nothing can fail loses its handler.
void remove_unreachable_blocks(Graph *graph);

// ---- typing.c

// Sets instruction->type, and an operation's `t`, from the operands. Returns what is wrong with the
// instruction, or NULL.
const char *type_instruction(const Graph *graph, Instruction *instruction);

// The type that the instruction takes its operand as: the operand's own, or a wider one.
const Type *expected_type(const Graph *graph, const Instruction *instruction, int index);

// ---- ids.c

// Gives an id to everything that has none. An id that was read from a stream stays as it is.
void give_ids(void);
void give_ids_in(Graph *graph); // only to its locals and blocks
const char *name_from_id(const char *id);

// ---- read/ and write.c

void read_flow(Reader stream); // into `flow`, with every name and type checked
void write_flow(void);

// The same, but `annotate` may add comment lines to `output` at the top and the end of each block.
typedef void Annotate(const Graph *graph, const Block *block, bool is_at_end);
void write_annotated_flow(Annotate *annotate);

// An operand or an instruction as a stream has it, without the place and the spellings.
void put_operand(Buffer *buffer, Operand operand);
void put_instruction(Buffer *buffer, const Instruction *instruction);

#endif
