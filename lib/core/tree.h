// The checked tree: the one small language that XE, XEL and XMLang are all translated to, so that
// no later stage sees their syntax. nodes.def lists its nodes; docs/formats.md says what they mean.
//
//     print(n * 7)        (op number xe.print
//                           (op number number.multiply (get number n.0) (const number 7)))
//
// Names are resolved: a node points at its variable, label or function. Every node has a type, from
// types.def. Operators and built-in functions have all become "operations", from operations.def.
#ifndef LIB_CORE_TREE_H
#define LIB_CORE_TREE_H

#include <limits.h>

#include "lib/core/operations.h"
#include "lib/stream/stream.h"

typedef enum {
#define CORE(id, name, languages, typing, payload, fewest, most) NODE_##id,
#include "lib/core/nodes.def"
#undef CORE
    NODE_KIND_COUNT
} NodeKind;

typedef struct Node Node;

// Variables, labels and functions each have an `index`, counted from 0 through the whole program,
// so that code which walks the tree can keep what it knows about them in an array of its own.
typedef struct {
    const char *name;
    const Type *type;
    Place place;
    int index;
    bool is_global;
} Variable;

// The name of a loop or a labelled block, by which `break` and `continue` refer to it.
typedef struct {
    const char *name;
    const Type *type; // of the value that a break brings; void if none
    Node *owner;      // the loop or the block
    int index;
    bool has_break; // some break names this label
} Label;

typedef struct {
    const char *name; // NULL for the top level
    const Type *result;
    Place place;
    int index;
    VECTOR(Variable *) parameters;
    Node *body; // a block; NULL for XEL's "native" functions, which another program runs
} Function;

struct Node {
    NodeKind kind;
    Place place;
    const Type *type;
    VECTOR(Node *) children;

    // The payload: what the node holds besides its children. The kind says which fields apply.
    Label *label;
    union {
        const char *value; // of a constant, as a stream spells it (text: without quotes)
        Variable *variable;
        Function *function; // the one that a `call` calls, or that a `return` leaves
        const char *member; // XEL: the name of a struct's field
        const Type *t;      // what T or N stands for in the signature; see operations.def
    };
    OperationId operation;
    bool has_value; // an if, block, labelled or try that is an expression, not a statement
};

typedef struct {
    Language language;
    VECTOR(const Type *) structs;
    VECTOR(Variable *) globals;
    VECTOR(Function *) functions;
    VECTOR(Function *) entries; // XEL: one of these is called after the top level has run
    Function *main;             // the top level
    int variable_count, label_count, function_count;
} Program;

// A process works on one program.
extern Program program;

// ---- tree.c: the table of nodes, and making them

enum { MANY = INT_MAX };

// One row of nodes.def.
typedef struct {
    const char *name;
    unsigned languages;
    enum { NO_TYPE, TYPE_FIRST, TYPE_IF_VALUE } typing; // where a stream writes its type
    enum {
        NOTHING,
        A_CONSTANT,
        A_VARIABLE,
        AN_OPERATION,
        A_FUNCTION,
        A_MEMBER,
        A_LABEL,
        NEW_VARIABLE,
        NEW_LABEL,
        NEW_LABEL_AND_VARIABLE,
        NEW_MESSAGE,
    } payload;
    int fewest, most; // children
} NodeInfo;

extern const NodeInfo CORE_NODES[];

void start_program(Language language); // with an empty top level
Variable *new_variable(const char *name, const Type *type, Place place);
Function *new_function(const char *name, const Type *result, Place place); // not yet in `functions`

// A node is made in three steps: new_node, then its payload and children, then `typed`.
Node *new_node(NodeKind kind, Place place);
Label *new_label(Node *owner, const char *name, const Type *type);
Node *add(Node *parent, Node *child); // returns the parent
Node *copy_node(const Node *leaf);    // for a second use: no node may be in the tree twice

// These take all three steps. A child that is NULL is left out.
Node *const_node(Place place, const Type *type, const char *value);
Node *get_node(Place place, Variable *variable);
Node *let_node(Place place, Variable *variable, Node *value);
Node *set_node(Place place, Variable *variable, Node *value);
Node *op_node(Place place, OperationId id, Node *first, Node *second);
Node *jump_node(NodeKind kind, Place place, Label *label, Node *value); // break or continue
Node *return_node(Place place, Function *function, Node *value);

static inline Node *child(const Node *node, int index) {
    return node->children.items[index];
}

static inline Node *last_child(const Node *node) {
    return child(node, node->children.count - 1);
}

// Whether the run cannot go on from the node to whatever follows it, as after a `return`.
static inline bool never_finishes(const Node *node) {
    return node->type->kind == TYPE_NEVER;
}

static inline bool is_operation(const Node *node, OperationId id) {
    return node->kind == NODE_OP && node->operation == id;
}

// Whether the node reads a local variable.
static inline bool is_local(const Node *node) {
    return node->kind == NODE_GET && !node->variable->is_global;
}

bool is_true_constant(const Node *node);

// How the source spells an operand: a variable, a short constant, a length(), or else "...".
const char *operand_spelling(const Node *node, int index);

// ---- typing.c: the one set of rules that gives a node its type

// Sets node->type from the node's payload and the types of its children. Returns the type error, or
// NULL if there is none. Constants and TYPED_BY_RESULT operations must have their type already.
const char *assign_type(Node *node);

// The same for a node that our own code has built, where a type error is a bug and ends the stage.
// Returns the node.
Node *typed(Node *node);

// How many of a node's first children run whenever the node does. If one of those never finishes,
// nor does the node.
int count_unconditional_children(const Node *node);

// The type that an op, a call or a set-field expects of a child: the child's own, or a wider one.
const Type *operand_type(const Node *node, int index);

// ---- read.c and write.c

void read_program(Reader stream); // into `program`, with every name and type checked
void write_program(void);

// Whether a stream may spell a constant of this type so.
bool is_constant_of(const Type *type, const char *value, bool is_quoted);

#endif
