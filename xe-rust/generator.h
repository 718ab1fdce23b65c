// The parts of xe-rust. Rust has expressions, blocks and labelled loops much like the core tree's,
// so the translation is one walk that writes each node as it meets it.
#ifndef XE_RUST_GENERATOR_H
#define XE_RUST_GENERATOR_H

#include "lib/base/buffer.h"
#include "lib/core/tree.h"

// ---- writer.c: the text of the Rust file

void put(const char *text);
void put_formatted(const char *pattern, ...) PRINTF_LIKE(1);
void put_literal(const char *text); // in quotes
void put_comma(int index);          // before all but the first item of a list

void new_line(void);
void put_line(const char *text); // on a line of its own
void open_brace(void);
void close_brace(void);
void close_brace_before(Place place); // for `} else if`, whose source is shown above that line

void show_source(Place place);       // as a comment, unless its line was the last one shown
void show_source_again(Place place); // even then

// ---- names.c: a Rust name for each of the program's

void name_items(void); // structs, globals and functions
const char *declare_variable(const Variable *variable);
int open_scope(void);
void close_scope(int scope); // the names declared since open_scope are free again

const char *variable_name(const Variable *variable);
const char *function_name(const Function *function);
const char *struct_name(const Type *structure);
const char *member_name(const char *member);
const char *label_name(const Label *label);

// ---- survey.c: what must be known of a function before its first line is written

typedef struct {
    bool is_named;     // some jump must say which loop it means
    bool is_continued; // by a `continue`
    int tries_outside;
} LabelFacts;

void survey_program(void);
bool is_assigned(const Variable *variable);
const LabelFacts *facts_of(const Label *label);
bool is_jumped_out_of(const Node *try_node);

// ---- moves.c: where Rust is stricter about moving a value than lib/core/ownership.h is

void adapt_moves(Node *node);
bool grows_in_place(const Node *set);

// ---- sites.c: the places where an error can be raised

void enter_function(const Function *function);
void put_site(const Node *node);
void put_site_table(void);

// ---- types.c

void put_type(const Type *type);
bool is_copied(const Type *type);            // Rust's `Copy`
bool is_reference(const Variable *variable); // a parameter of type &T
bool is_text_constant(const Node *node);
void put_constant(const Node *constant, bool is_type_known);

// What to write around a value of one type to make it one of a wider type.
typedef struct {
    const char *before, *after; // NULL if both have one Rust type
} Conversion;

Conversion conversion(const Type *from, const Type *to);
const char *item_accessor(const Type *item); // "number" for Value::number; NULL for `any`

// ---- expressions.c

// How tightly a piece of Rust holds together. One that is looser than its place gets parentheses.
typedef enum {
    LOOSEST,
    EITHER,
    BOTH,
    COMPARISON,
    BIT_OR,
    BIT_XOR,
    BIT_AND,
    SUM,
    PRODUCT,
    PREFIX,
    POSTFIX,
} Precedence;

void put_value(const Node *node, const Type *type, Precedence place); // a T, for its user to keep
void put_expected(const Node *node, const Type *type);  // the same, where Rust knows the type
void put_reference(const Node *node, const Type *type); // a &T
void put_receiver(const Node *node, const Type *type);  // either, before a dot
void put_shown(const Node *node);                       // a reference to something printable

// ---- operations.c

Precedence precedence_of_operation(const Node *node);
void put_operation(const Node *node);
void put_growth(const Node *set); // `x = x + ...`, on x itself

// ---- statements.c

void put_statements(const Node *block);
void put_control(const Node *node, const Type *type); // an if, block or try; void drops its value
void put_labelled(const Node *node);
void put_jump(const Node *node);
void put_branch(const Node *node, const Type *type); // in braces

// ---- xml/errors.c: XMLang's errors, as Rust's Result

bool uses_results(void);
void open_fallible(void); // these stand around an expression that gives a Result
void close_fallible(void);
void put_throw(const Node *node);
void put_try(const Node *node, const Type *type);

// ---- items.c, xel/structs.c and runtime.c: the parts of the file

void put_program(void);
void put_struct(const Type *structure);
void put_struct_traits(const Type *structure);
void put_struct_literal(const Node *node);
void put_runtime(void);

#endif
