// XEL's type checker, which builds the core tree as it checks. A good order for reading:
//
//     declarations.c   a file's two passes: first its signatures, then its bodies
//     statements.c     blocks, loops and assignments
//     expressions.c    what each expression is, with operators.c, structs.c and calls.c
//     terms.c          how an expression gets the type that its place expects
//     names.c, functions.c, imports.c    what a name means, and where
#ifndef XE_CHECK_XEL_XEL_H
#define XE_CHECK_XEL_XEL_H

#include "lib/report/report.h"
#include "xe-check/checker.h"

typedef struct Module Module;

// Variables, constants, structs and aliases share one set of names. Functions have their own.
typedef enum { A_LOCAL = 1, A_GLOBAL = 2, A_STRUCT = 4, AN_ALIAS = 8 } SymbolKind;

typedef struct {
    SymbolKind kind;
    const char *name;
    Place place;
    const Type *type;   // as the program declares it
    Variable *variable; // if the declaration gave no value, its type is optional<type>
    Module *module;     // that declares it, or that an alias stands for
} Symbol;

// A function, a method or an entry: declared, native, or of the standard library.
typedef struct {
    const char *name;
    Place place;
    const Type *receiver;            // NULL unless it is a method
    VECTOR(const Type *) parameters; // without the receiver
    const Type *result;
    Function *function;    // NULL in the standard library...
    OperationId operation; // ...where each is an operation of the core tree
    Module *module;
    bool is_entry;
} Callable;

typedef VECTOR(Callable *) Callables;

// Something that a file can use, from its declaration number `from` down.
typedef struct {
    Symbol *symbol;
    Callable *callable;
    int from;
} Visible;

typedef VECTOR(Visible) Visibles;

// One source file.
struct Module {
    const Ast *root;
    Table symbols;      // name -> Visible
    Table overloads;    // name -> Visibles
    Table signatures;   // signature -> Callable
    Visibles all;       // both kinds, in order, for advice
    Visibles exports;   // what it declares itself
    int load_order;     // from 1; 0 while it is still being loaded
    Node *initialisers; // a block that sets its constants, and those of the files it loaded
};

// Where the checker is.
typedef struct {
    Module *module;
    int position;       // the number of the declaration, from 0
    int modules_loaded; // above that declaration
    Function *function;
    Label *loop; // the innermost
} Position;

extern Position here;

// What the host offers to every file: its environment file and the standard library.
extern Module environment;

// ---- declarations.c and imports.c

void check_module(Module *module);
const Type *resolve_type(const Ast *ast);

extern int modules_loaded;
Module *load_import(const Ast *ast, bool *is_first_import);

// ---- names.c

Symbol *new_symbol(SymbolKind kind, const Ast *name, const Type *type);
void declare_symbol(Symbol *symbol, Place place); // in the current file, or its current block
int open_scope(void);
void close_scope(int scope);

Symbol *find_symbol(const char *name);                       // NULL if none is visible
Symbol *find_export(const Module *module, const char *name); // NULL if it declares none
Module *aliased_module(const Ast *ast);                      // NULL unless it names an alias
void advise_on_name(const Module *module, const char *name, unsigned kinds);
void point_to_declaration(const char *name, Place place);

// ---- functions.c

void declare_callable(Callable *callable, Place place);
void declare_standard_functions(void);
Callables find_functions(const Module *aliased, const char *name);
Callables find_methods(const Type *receiver, const char *name);
void advise_on_function(const Module *aliased, const char *name);
void advise_on_method(const Type *receiver, const char *name);
const char *signature_of(const Callable *callable); // pay(string, u64)

// ---- terms.c

// An expression that has been checked as far as it can be before its place says what it expects.
// Most are settled by then. The others have no node yet, since `1`, `null` and `[]` are of
// whatever type is wanted, and so is anything that is made of them.
typedef struct Term {
    enum { SETTLED, OPEN_NUMBER, OPEN_ARITHMETIC, OPEN_NULL, OPEN_ARRAY, OPEN_TERNARY } shape;
    const Ast *ast;
    const Type *type; // if nothing is expected of it; NULL if it then has none
    bool is_flexible; // it is made of numbers without L, so it can be any integer type
    Node *node;       // if it is settled; of a ternary, its condition
    VECTOR(struct Term *) parts;
    OperationId operation; // of arithmetic

    const char *constant; // the constant that it is, or is a part of
    bool is_shared;       // its node yields a constant's own objects, which must not get out
} Term;

typedef enum { DOES_NOT_FIT, FITS_ADAPTED, FITS_EXACTLY } Fit;

Term *settled_term(const Ast *ast, const Type *type, Node *node);
Term *number_term(const Ast *ast);
Term *null_term(const Ast *ast);
Term *arithmetic_term(const Ast *ast, OperationId id, Term *left, Term *right);
Term *array_term(const Ast *ast);
Term *ternary_term(const Ast *ast);

Fit fit_of(const Term *term, const Type *expected);
const Type *common_type(const Term *one, const Term *other); // NULL if there is none
const Type *own_type(const Term *term);                      // fails if it has none
const char *describe_term(const Term *term);                 // its type, for a message

Node *settle(const Term *term, const Type *expected);
Node *settle_to_look(const Term *term, const Type *expected); // for a use that keeps no part of it
bool can_change(const Type *type);

// ---- expressions.c, operators.c, structs.c and calls.c

Term *check_effect(const Ast *ast); // it may be a call that gives no value
Term *check_value(const Ast *ast);
Node *check_as(const Ast *ast, const Type *expected);
const Type *element_type_of(const Term *array);
Term *index_term(const Ast *ast, const Term *array, const Term *index);
Node *perhaps_unassigned(const Term *term); // NULL unless it reads a variable that may be
Place start_of(const Ast *ast);             // of its first token

// Runs the value now, by a `let` in the block, and returns a new node that reads the result.
Node *hold_in(Node *block, const char *name, const Type *type, Node *value);

Term *binary_term(const Ast *ast, const char *spelling, Term *left, Term *right);
Term *cast_term(const Ast *ast);
Term *field_term(const Ast *ast, const Term *object);
Term *struct_term(const Ast *ast);
Term *call_term(const Ast *ast);
Term *method_term(const Ast *ast);

// ---- statements.c

Symbol *new_variable_symbol(SymbolKind kind, const Ast *declaration);
Node *initial_value(const Symbol *symbol, const Ast *declaration);
void refuse_constant(const Term *target);
void check_body(Function *function, const Ast *ast);

// ---- advice.c

void advise_on_mismatch(const Type *expected, const Type *found);
void advise_on_optional(const Type *type);
void advise_on_foreign_word(const char *word, const char *kind);

#endif
