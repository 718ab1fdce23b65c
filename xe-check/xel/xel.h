// XEL's type checker, which builds the checked tree as it checks. A good order for reading:
//
//     declarations.c   a file's two passes: first its signatures, then its bodies
//     statements.c     blocks, loops and assignments
//     expressions.c    names and indexing; operators.c, structs.c and calls.c have the other kinds
//     terms.c          how a literal gets the type that its context expects
//     names.c, functions.c, imports.c    what a name means, and where it is visible
//
// The advice/ folder only adds `help:` lines to errors. A first reader can skip it.
#ifndef XE_CHECK_XEL_XEL_H
#define XE_CHECK_XEL_XEL_H

#include "lib/report/report.h"
#include "xe-check/checker.h"

typedef struct Module Module;

// Variables, constants, structs and import aliases share one namespace. Functions have their own.
// Each kind is one bit, so that a search can ask for several.
typedef enum { A_LOCAL = 1, A_GLOBAL = 2, A_STRUCT = 4, AN_ALIAS = 8 } SymbolKind;

typedef struct {
    SymbolKind kind;
    const char *name;
    Place place;
    const Type *type;   // as the program declares it
    Variable *variable; // if the declaration gave no value, its type is optional<type>
    Module *module;     // the file that declares the symbol; for an alias, the file that it names
} Symbol;

// A function, a method or an entry. A callable of the standard library is an operation of the
// checked tree. Any other is a Function, which the program defines or the host provides.
typedef struct {
    const char *name;
    Place place;
    const Type *receiver;            // NULL unless it is a method
    VECTOR(const Type *) parameters; // without the receiver
    const Type *result;
    Function *function;    // NULL in the standard library
    OperationId operation; // only in the standard library
    Module *module;
    bool is_entry;
} Callable;

typedef VECTOR(Callable *) Callables;

// A symbol or a callable in the scope of one file. The other of the two is NULL.
typedef struct {
    Symbol *symbol;
    Callable *callable;
    int visible_from; // the number of the file's first declaration that may use it
} ScopeEntry;

typedef VECTOR(ScopeEntry) ScopeEntries;

// One source file.
struct Module {
    const Ast *root;
    Table symbols;         // name -> ScopeEntry
    Table overloads;       // name -> ScopeEntries
    Table signatures;      // signature -> Callable
    ScopeEntries in_order; // every symbol and function in scope, for advice
    ScopeEntries exports;  // the symbols and functions that this file declares itself
    int load_order;        // counted from 1; 0 while the file is still being loaded
    Node *initialisers;    // a block that sets its constants, and those of the files it loaded
};

// Where the checker is.
typedef struct {
    Module *module;
    int declaration;    // the number of the current declaration in its file, from 0
    int modules_loaded; // how many files had been loaded above that declaration
    Function *function;
    Label *loop;               // the innermost
    const Ast *block;          // the innermost
    const Ast *previous;       // the statement before the current one in that block, or NULL
    struct Declared *declared; // what the first pass has recorded, for each declaration of the file
} Context;

extern Context context;

// The names that every file can use: the host's environment file and the standard library.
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
Symbol *find_export(const Module *module, const char *name); // NULL if the file declares none
Module *aliased_module(const Ast *ast);                      // NULL unless `ast` names an alias

typedef VECTOR(Symbol *) Symbols;
extern Symbols open_locals; // of all the open blocks, innermost last

// ---- functions.c and library.c

void declare_callable(Callable *callable, Place place);
Callables find_functions(const Module *aliased, const char *name); // `aliased` may be NULL
Callables find_methods(const Type *receiver, const char *name);
bool is_method_visible(const Callable *method);
const char *signature_of(const Callable *callable); // pay(string, u64)

extern Callables all_methods; // that any file has declared so far

void declare_standard_functions(void);
bool is_standard_function(const char *name);
Callables standard_methods(const Type *receiver, const char *name); // all if `name` is NULL

// ---- terms.c

typedef enum {
    TYPED, // its type is final, and its node is built
    UNTYPED_NUMBER,
    UNTYPED_ARITHMETIC,
    UNTYPED_NULL,
    UNTYPED_ARRAY,
    UNTYPED_TERNARY,
} TermKind;

// An expression that has been checked, but has not been told yet which type is expected of it.
// Most terms are TYPED. `1`, `null` and `[]` take whichever type is expected, and so does an
// expression that is made of them, so the nodes for those are built later.
typedef struct Term {
    TermKind kind;
    const Ast *ast;
    const Type *type;            // its type if none is expected; NULL for `null` and `[]`
    bool is_untyped_integer;     // it is made of numbers without L, so it can be any integer type
    Node *node;                  // of a TYPED term; for a ternary, the condition
    VECTOR(struct Term *) parts; // the operands, elements or branches of an untyped term
    OperationId operation;       // of UNTYPED_ARITHMETIC

    const char *constant; // the name of the constant that the term is, or is a part of
    bool is_shared;       // the value belongs to a constant, so it must be copied to be stored
} Term;

// How well a term matches a type, from worst to best. A coercion is an implicit conversion: from an
// untyped integer to a type other than u64, or from a T to an optional<T>.
typedef enum { NO_MATCH, MATCH_BY_COERCION, EXACT_MATCH } Match;

Term *typed_term(const Ast *ast, const Type *type, Node *node);
Term *number_term(const Ast *ast);
Term *null_term(const Ast *ast);
Term *array_term(const Ast *ast);
Term *ternary_term(const Ast *ast);

// NULL unless both operands are untyped integers.
Term *arithmetic_term(const Ast *ast, OperationId id, Term *left, Term *right);

Match match_type(const Term *term, const Type *expected);
const Type *common_type(const Term *one, const Term *other); // NULL if there is none
const char *describe_term(const Term *term);                 // its type, for a message
bool is_mutable(const Type *type);

const Type *default_type(const Term *term);   // its type if none is expected; fails if it has none
void require_typed_ternary(const Term *term); // fails for a ternary whose branches disagree

// These give a term the expected type and return its node, or fail. `build` is for a value that may
// be stored or changed, and `build_borrowed` for a value that is only read.
Node *build(const Term *term, const Type *expected);
Node *build_borrowed(const Term *term, const Type *expected);

// ---- expressions.c, operators.c, structs.c and calls.c

Term *check_expression(const Ast *ast); // it may be a call that gives no value
Term *check_value(const Ast *ast);      // it must give a value
Node *check_as(const Ast *ast, const Type *expected);
const Type *element_type_of(const Term *array);
Term *index_term(const Ast *ast, const Term *array, const Term *index);
Place start_of(const Ast *ast); // the place of its first token

// If the term is a variable that was declared without a value, returns a node that reads it as an
// optional, without the check that it has been assigned. Otherwise returns NULL.
Node *unchecked_read(const Term *term);

// Evaluates the value now, by a `let` in the block, and returns a new node that reads the result.
Node *store_in_temporary(Node *block, const char *name, const Type *type, Node *value);

Term *binary_term(const Ast *ast, const char *spelling, Term *left, Term *right);
Term *cast_term(const Ast *ast);
Term *field_term(const Ast *ast, const Term *object);
Term *struct_term(const Ast *ast);
Term *call_term(const Ast *ast);
Term *method_term(const Ast *ast);

// ---- statements.c

Symbol *new_variable_symbol(SymbolKind kind, const Ast *declaration);
Node *initial_value(const Symbol *symbol, const Ast *declaration);
void reject_if_constant(const Term *target);
void check_body(Function *function, const Ast *ast);

// ---- recovery.c. Without --recover, the first three only call the function that they are given.

Node *recoverable_xel_statement(Node *(*lower)(const Ast *ast), const Ast *ast);
void recoverable_declaration(void (*declare)(const Ast *ast), const Ast *ast);
void recoverable_definition(void (*define)(const Ast *ast), const Ast *ast);
const Ast *parse_file_recovering(const char *path);

// ---- advice/advice.c

void advise_on_mismatch(const Type *expected, const Type *found);
void advise_on_optional(const Type *type);
void advise_on_operator(const char *sign, const Type *left,
                        const Type *right); // either may be NULL
void advise_on_foreign_word(const char *word, const char *kind);

// ---- advice/unknown_names.c. `aliased` is the file behind the alias in `alias.name`, or NULL.

void note_ended_local(const Symbol *symbol);
void point_to_declaration(const char *name, Place place);
void advise_on_name(const Module *aliased, const char *name, unsigned kinds);
void advise_on_variable(const Module *aliased, const char *name, const Symbol *found);
void advise_on_function(const Module *aliased, const char *name);
void advise_on_method(const Type *receiver, const char *name);
void advise_on_field(const Type *type, const char *name);

#endif
