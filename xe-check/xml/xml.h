// XMLang's checker, in three steps:
//
// 1. elements.c turns the XML into a tree of Elements, and finds the elements that are malformed.
// 2. functions.c, specials.c and variables.c analyse that tree. XMLang looks all its names up while
//    it runs, and these files work out which lookups can be done now.
// 3. lower.c and values.c translate the tree of Elements to the checked tree.
//
// XMLang rejects almost nothing. A malformed element becomes a `throw`, and gets a warning.
#ifndef XE_CHECK_XML_XML_H
#define XE_CHECK_XML_XML_H

#include "lib/report/report.h"
#include "lib/runtime/faults.h"
#include "xe-check/advice/warnings.h"
#include "xe-check/checker.h"

// How an element is translated. Several elements may share a form, as <add> and <sub> do.
typedef enum {
    // These only compute a value from their children's values: see values.c.
    FORM_CONSTANT,
    FORM_OPERATION, // applies the element's `operation` to its children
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

    // These concern control flow or names: see lower.c.
    FORM_BLOCK, // also program, then, else, do and catch
    FORM_IF,    // children: condition block { condition block } [ block ]
    FORM_LOOP,
    FORM_TRY,    // children: do catch
    FORM_RETURN, // always has a child, which may be a null that was added
    FORM_CONTINUE,
    FORM_SET,
    FORM_GET,          // its child, if it has one, is the default value
    FORM_COMPUTED_GET, // its child gives the variable's name
    FORM_SPECIAL,
    FORM_COMPUTED_SPECIAL, // its child gives the special's name
    FORM_FUNCTION,
    FORM_CALL,
    FORM_MALFORMED,
} Form;

// An element or a text. Its children are only those that can be evaluated.
typedef struct Element {
    Form form;
    OperationId operation;
    Place place;
    const Ast *ast;
    Table attributes; // name -> value
    VECTOR(struct Element *) children;

    const char *name;             // of a variable, special or function
    Node *constant;               // FORM_CONSTANT
    const char *message, *advice; // FORM_MALFORMED

    // Results of the analyses.
    bool declares;     // for a <set>: it can be its variable's `let`
    int number;        // for a <function>: its number among the definitions of its name, from 1
    bool is_too_early; // for a <call>: it is sure to run before its function is defined
} Element;

static inline Element *element_at(const Element *element, int index) {
    return element->children.items[index];
}

typedef VECTOR(Node *) Nodes;

// ---- elements.c

Element *parse_program(const Ast *root);

const char *attribute(const Element *element, const char *name); // NULL if it is absent
bool bool_attribute(const Element *element, const char *name);   // true if it is absent

// These return false, and leave *value alone, if the attribute is absent or is not a number.
bool int_attribute(const Element *element, const char *name, int64_t *value);
bool count_attribute(const Element *element, const char *name, int64_t *value); // not negative

// An element's attributes are the first children of its AST node.
int count_attributes(const Ast *ast);

// ---- build.c: pieces of checked tree that many elements need

Node *null_node(Place place);
Node *int_node(Place place, int64_t value);
Node *text_node(Place place, const char *text);
Node *boolean_node(Place place, bool value);
Node *operation_node(Place place, OperationId id); // the caller adds operands, and calls `typed`
Node *converted(Place place, OperationId conversion, Node *value);
Node *throw_node(Place place, Node *message);
Node *if_node(Node *condition, Node *then, Node *otherwise); // a statement if `otherwise` is NULL

Node *new_block(Place place, bool has_value);
Node *close_block(Node *block, Node *last); // a block of one expression becomes that expression

// Evaluates `value` now, into a temporary variable of `block`, and returns a node that reads it.
Node *evaluate_in(Node *block, Node *value);

// Closes `block` with the value ((a op b) op c) op ...
Node *fold(Node *block, OperationId id, Nodes operands);

// ---- advice/

// Advice on a malformed element, by its name in lower case. NULL if there is none.
void note_names(const Ast *ast); // comes first, on the root
const char *advice_on_unknown(const char *name);
const char *advice_on_shape(const char *name, int child_count);
bool advise_on_special_as_variable(const char *name); // adds to the next report, if it has any

void warn_of_surprises(const Element *root);
Node *sure_error(Place place, const char *message); // warns, and returns a `throw` of the message

// These only warn. The operation stays in the tree, and raises the error when it runs.
void warn_of_fault(Place place, FaultId id);
void warn_of_arithmetic(const Element *element, Nodes values);

// ---- lower.c and values.c

Node *value_of(const Element *element);
Node *computed_value(const Element *element); // for the forms that values.c translates
Node *lower_body(const Element *definition, Function *function);

// ---- variables.c

// Analyses the variables of the program or of one <function>, and declares the hoisted ones.
void start_scope(const Element *body, Node *block);
void add_set(Node *block, const Element *set);
Node *read_variable(const Element *element); // the variable that this <set> or <get> names
Node *lower_get(const Element *get);
Node *lower_computed_get(const Element *get);

// ---- functions.c

// Everything that is known about one function name: a node of the call graph.
typedef struct Callee {
    const char *name;
    VECTOR(Element *) definitions;
    VECTOR(struct Callee *) callers, callees;
    Function *function; // NULL if the name has no definition
    Variable *selector; // the number of the current definition, or 0; NULL if it is not needed

    // Each of these three is a time: the index of a child of <program>, or INT_MAX for never.
    int maybe_defined;   // the first child that contains a definition
    int surely_defined;  // the first child that is a definition
    int first_run;       // the first child that may call the function, directly or not
    bool may_be_missing; // some call may run before any definition has

    // For specials.c: the specials that the calls bind.
    int call_count;
    int fewest_children; // of any call
    Table attributes;    // name -> how many of the calls have that attribute

    // For specials.c: the specials that the body reads, and how they reach it.
    Words free_specials;    // the names that the body reads and does not bind itself
    Table free_special_set; // the same names, as a set
    bool computes_names;    // the body has a <special> whose name is computed
    bool takes_chain;
    Variable *chain;  // the parameter that holds the chain, if the function takes it
    Table parameters; // otherwise: a special's name -> the parameter that holds it
} Callee;

extern const Callee *current_function; // that is being lowered; NULL at the top level

void analyse_functions(Element *root);
void initialise_selectors(Node *block);
void define_functions(void);
Node *lower_function(const Element *definition); // NULL if evaluating it has no effect
Node *lower_call(const Element *call);

// ---- specials.c

// The specials that <loop>, <if> and <try> bind for some of their children.
typedef enum { ITERATION, CONDITION, ERROR, LOCAL_SPECIAL_COUNT } LocalSpecial;

// The variable that holds a local special, and whether any element has read it.
typedef struct {
    Variable *variable;
    bool is_read;
} Binding;

// The innermost binding of each, in the function that is being lowered. NULL if there is none.
extern Binding *innermost[LOCAL_SPECIAL_COUNT];

// The local specials that an element binds for one child, as a set with one bit for each.
unsigned bindings_for_child(const Element *element, int index);

void note_special(Callee *reader, const Element *special, unsigned bindings);
void note_call(Callee *callee, const Element *call);
bool needs_chain(const Callee *callee);
void add_special_parameters(Callee *callee);

// Evaluates the children of a <call>, in `block` if need be, and gives `node` its arguments.
void add_special_arguments(Node *block, Node *node, const Callee *callee, const Element *call);

Node *lower_special(const Element *special);
Node *lower_computed_special(const Element *special);

#endif
