// The parts of xe-rust. Rust has expressions, blocks and labelled loops much like the checked
// tree's, so the translation is one walk that writes each node as it meets it. Start with items.c,
// statements.c and expressions.c.
//
// A few passes run before that walk. ownership.c, moves.c and survey.c are needed for Rust that
// compiles. The others make the program or its build faster, and a first reader can skip them.
#ifndef XE_RUST_GENERATOR_H
#define XE_RUST_GENERATOR_H

#include "lib/base/buffer.h"
#include "lib/core/tree.h"

// ---- writer.c: the text of the Rust file

void put(const char *code);
void put_formatted(const char *pattern, ...) PRINTF_LIKE(1);
void put_literal(const char *text);      // in quotes
void put_literal_part(const char *text); // between quotes that the caller writes
void wrap_literal(void);                 // continues a literal on a new line, if this one is full
void put_comma(int index);               // before all but the first item of a list
const char *code_written(void);          // so far, without the text of literals and comments

void new_line(void);
void put_line(const char *code); // on a line of its own
void open_brace(void);
void close_brace(void);
void close_brace_before(Place place); // for `} else if`, whose source is shown above that line

void show_source(Place place);       // as a comment, unless its line was the last one shown
void show_source_again(Place place); // as a comment, always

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

int count_use(Table *counts, const char *name); // 1 the first time for each name, then 2, ...

// ---- facts.c: what the passes have found out, for the walk that writes the Rust

typedef struct Piece Piece;

typedef struct {
    // ownership.c
    bool
        is_last_use; // a `get` after which the variable's value is never needed, so it can be moved
    bool is_stable;  // an operand that reads a local which no later operand can assign
    bool is_borrowed; // an operand that is only read, while a stable local keeps it alive

    // xe/numbers.c
    const Type *operand_types[2]; // that arithmetic or a comparison is done in; else NULL
    bool has_whole_operands, has_nonzero_divisor;
    bool is_divisibility_test; // an `==` or `!=` whose children are the n and d of `n % d == 0`
    bool needs_suffix;         // an integer literal whose type rustc could not infer

    bool is_table;         // tables.c
    Piece *piece;          // pieces.c: this block becomes a closure
    bool is_jumped_out_of; // survey.c: a jump leaves the body of this `try`
} NodeFacts;

typedef struct {
    bool is_borrowed; // ownership.c: a parameter that the caller keeps alive
    bool is_assigned; // survey.c
    bool is_captured; // pieces.c: it is used both inside and outside some piece
} VariableFacts;

// survey.c
typedef struct {
    bool needs_name; // some jump must say which loop it means
    bool has_continue;
    int tries_outside;
} LabelFacts;

NodeFacts *node_facts(const Node *node);
VariableFacts *variable_facts(const Variable *variable);
LabelFacts *label_facts(const Label *label);

void for_each_function(void (*visit)(Function *function)); // that has a body; the top level last

// ---- The passes after ownership.c, in the order in which main.c runs them

void choose_number_types(void);           // xe/numbers.c
void find_tables(Function *function);     // tables.c
void cut_into_pieces(Function *function); // pieces.c
void adapt_moves(Function *function);     // moves.c
void survey(Function *function);          // survey.c

// ---- moves.c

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
const char *number_spelling(double number); // with the fewest digits that read back as it
const char *without_plus(const char *integer);

// The code to write around a value of one type, to make it a value of another.
typedef struct {
    const char *before, *after; // NULL if both have one Rust type
} Conversion;

Conversion conversion(const Type *from, const Type *to);

// ---- expressions.c

// An expression with a lower precedence than its context needs gets parentheses.
typedef enum {
    LOWEST,
    LOGICAL_OR,
    LOGICAL_AND,
    COMPARISON,
    BIT_OR,
    BIT_XOR,
    BIT_AND,
    SUM,
    PRODUCT,
    PREFIX,
    POSTFIX,
} Precedence;

void put_value(const Node *node, const Type *type, Precedence context); // an owned T
void put_expected(const Node *node, const Type *type);  // the same, where Rust knows the type
void put_reference(const Node *node, const Type *type); // a &T
void put_receiver(const Node *node, const Type *type);  // a T or a &T, before a dot
void put_shown(const Node *node);                       // a reference to something printable

// ---- operations.c

typedef struct {
    Precedence precedence;
    const char *text;
    const char *in_place; // for `x = x + ...`
} Template;

Template call_template(const char *text);
Template row_template(OperationId id); // from templates.def

void fill(const Node *node, const char *text, Precedence precedence); // writes a template out
Precedence precedence_of_operation(const Node *node);
void put_operation(const Node *node);
void put_growth(const Node *set); // `x = x + ...`, on x itself

// ---- statements.c

void put_statements(const Node *block);
void put_control(const Node *node, const Type *type); // an if, block or try; void drops its value
void put_labelled(const Node *node);
void put_jump(const Node *node);
void put_branch(const Node *node, const Type *type); // in braces
void put_declared(const Variable *variable);         // its name, after `mut` if it needs that

// ---- items.c, tables.c, pieces.c and runtime.c

void put_program(void);
void put_table(const Node *node);
void put_piece(const Node *block);
void put_runtime(bool is_whole_runtime);

// ---- xe/operations.c and xe/numbers.c

Template xe_template(const Node *node);
const Type *xe_operand_type(const Node *node, int index);
bool is_item_of_any_type(const Node *node);
void put_borrowed_item(const Node *node); // such an item, without counting a reference to it
const char *item_kind(const Type *item);  // "number", as in number_at() and each_number()

// Besides f64 these are the Rust types of XE's numbers: i64, and the runtime's Whole.
extern const Type SMALL_NUMBER, WHOLE_NUMBER;

bool is_integer_number(const Type *type);
bool is_small_literal(const Node *node); // such as 3 or -3, which can be written in any number type
void put_small_literal(const Node *node, const Type *type);
Conversion number_conversion(const Type *from, const Type *to);
Template number_template(const Node *node);

// ---- xel/operations.c, xel/structs.c and xel/entries.c

Template xel_template(const Node *node);

void put_struct(const Type *structure);
void put_struct_traits(const Type *structure);
void put_struct_literal(const Node *node);

void put_entry_choice(void);
void put_native_body(const Function *function);

// ---- xml/errors.c: XMLang's errors, as Rust's Result

bool uses_results(void);
void open_fallible(void); // these stand around an expression that gives a Result
void close_fallible(void);
void put_in_closure(const Node *block); // its statements; an error leaves the closure
void put_throw(const Node *node);
void put_try(const Node *node, const Type *type);

#endif
