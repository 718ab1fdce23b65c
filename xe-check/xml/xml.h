// XMLang's checker, in three steps:
//
// 1. shape.c turns XML into a tree of Elements, and finds the ones that are malformed.
// 2. functions.c and variables.c survey that tree for what can be settled before the program runs.
// 3. lower.c and values.c translate it to the core tree.
//
// XMLang rejects almost nothing. A malformed element becomes a `throw`, and gets a warning.
#ifndef XE_CHECK_XML_XML_H
#define XE_CHECK_XML_XML_H

#include "lib/report/report.h"
#include "lib/runtime/faults.h"
#include "xe-check/checker.h"

typedef enum {
    // Elements that only compute a value from their children's: see values.c.
    FORM_CONSTANT,
    FORM_OPERATION, // its operation, on its children
    FORM_CONVERSION,
    FORM_ARITHMETIC,
    FORM_COMPARISON,
    FORM_LOGIC,
    FORM_NOT,
    FORM_SEARCH,
    FORM_STRING,
    FORM_TYPE,
    FORM_SPACE,
    FORM_JOIN,
    FORM_TRIM,
    FORM_UNWRAP,
    FORM_PRINT,
    FORM_RAND,
    FORM_DELAY,
    FORM_EXIT,
    FORM_THROW,

    FORM_BLOCK, // also program, then, else, do and catch
    FORM_IF,    // children: condition block { condition block } [ block ]
    FORM_LOOP,
    FORM_TRY,    // children: do catch
    FORM_RETURN, // it always has a child
    FORM_CONTINUE,
    FORM_SET,
    FORM_GET, // its child, if it has one, is the default
    FORM_COMPUTED_GET,
    FORM_SPECIAL,
    FORM_COMPUTED_SPECIAL,
    FORM_FUNCTION,
    FORM_CALL,
    FORM_MALFORMED,
} Form;

// An element or a text, with aliases resolved and only those children that can be evaluated.
typedef struct Element {
    Form form;
    OperationId operation;
    Place place;
    const Ast *ast;
    Table attributes; // their values, by name
    VECTOR(struct Element *) children;

    const char *name;             // of a variable, special or function
    Node *constant;               // FORM_CONSTANT
    const char *message, *advice; // FORM_MALFORMED

    // What the surveys find.
    bool declares;     // a <set> that can be its variable's `let`
    int number;        // of a <function>, among those of its name, from 1
    bool is_too_early; // a <call> that is sure to come before its function is defined
} Element;

static inline Element *element_at(const Element *element, int index) {
    return element->children.items[index];
}

typedef VECTOR(Node *) Nodes;

// ---- shape.c

Element *shape_program(const Ast *root);

const char *attribute(const Element *element, const char *name); // NULL if it is absent
bool bool_attribute(const Element *element, const char *name);   // true if it is absent

// These leave *value alone, and give false, if the attribute is absent or does not parse.
bool int_attribute(const Element *element, const char *name, int64_t *value);
bool count_attribute(const Element *element, const char *name, int64_t *value);

// ---- build.c: pieces of core tree that many elements need

Node *null_node(Place place);
Node *int_node(Place place, int64_t value);
Node *text_node(Place place, const char *text);
Node *boolean_node(Place place, bool value);
Node *operation_node(Place place, OperationId id); // its operands and its type are still to come
Node *converted(Place place, OperationId conversion, Node *value);
Node *throw_node(Place place, Node *message);
Node *if_node(Node *condition, Node *then, Node *otherwise); // a statement if `otherwise` is NULL

Node *new_block(Place place, bool has_value);
Node *close_block(Node *block, Node *last); // a block of one expression is just that expression

// Evaluates `value` now, in `block`, and gives a node that stands for its result later.
Node *hold(Node *block, Node *value);
Node *again(const Node *held); // for a second use of it

// ((a op b) op c) op ..., as the end of `block`.
Node *fold(Node *block, OperationId id, Nodes operands);

// ---- warnings.c

// A program gets only so many, so call `help` only if this says that a warning will follow.
bool may_warn(void);
void warn_of(Place place, const char *message);
Node *sure_error(Place place, const char *message); // a warning, and the throw

// For these the operation stays in the tree, and raises the error itself.
void warn_of_fault(Place place, FaultId id);
void warn_of_arithmetic(const Element *element, Nodes values);

// ---- lower.c and values.c

Node *value_of(const Element *element);
Node *computed_value(const Element *element); // of a form that values.c knows
Node *lower_body(const Element *definition, Function *function);

// ---- variables.c

void start_scope(const Element *body, Node *block); // of the program, or of one <function>
void put_set(Node *block, const Element *set);
Node *read_variable(const Element *element); // the one that this <set> or <get> names
Node *lower_get(const Element *get);
Node *lower_computed_get(const Element *get);

// ---- functions.c

// All that the program does with one function name.
typedef struct Routine {
    const char *name;
    VECTOR(Element *) definitions;
    Function *function;
    Variable *slot; // the number of its current definition, or 0; NULL if that is never in doubt

    // Moments, counted in children of <program>. INT_MAX is never.
    int maybe_defined, surely_defined, first_run;
    bool may_be_missing; // when it is called

    VECTOR(struct Routine *) callers, callees;
    int call_count, fewest_children;
    Table attributes; // how many of its calls have each one

    Words specials;   // that it reads by name, and does not bind itself
    Table reads;      // the same, as a set
    Table parameters; // by the name of a special; empty if it takes the chain
    bool computes_names, takes_chain;
    Variable *chain;
} Routine;

extern const Routine *current_routine; // NULL at the top level

void survey_functions(Element *root);
void put_slots(Node *block);
void define_functions(void);
Node *lower_function(const Element *definition); // NULL if nothing need happen
Node *lower_call(const Element *call);

// ---- specials.c

// The specials that an element binds for some of its children.
typedef enum { ITERATION, CONDITION, ERROR, BINDING_COUNT } Binding;

typedef struct {
    Variable *variable;
    bool is_read;
} Bound;

extern Bound *innermost[BINDING_COUNT]; // in the function that is being lowered

unsigned bindings_for_child(const Element *element, int index); // one bit for each Binding

void note_special(Routine *reader, const Element *special, unsigned bindings);
void note_call(Routine *callee, const Element *call);
bool needs_chain(const Routine *routine);
void add_special_parameters(Routine *routine);

// Evaluates the children of a <call>, in `block` if need be, and gives `node` its arguments.
void add_special_arguments(Node *block, Node *node, const Routine *callee, const Element *call);

Node *lower_special(const Element *special);
Node *lower_computed_special(const Element *special);

#endif
