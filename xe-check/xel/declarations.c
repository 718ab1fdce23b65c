// Checking one file, in two passes. The first loads its imports and declares its structs, constants
// and signatures. The second checks the code, which can therefore call a function that is declared
// further down. Start reading at check_module, at the bottom.
#include <string.h>

#include "xe-check/xel/xel.h"

// What the first pass records about one declaration, for the second pass.
typedef struct Declared {
    int modules_loaded;     // above the declaration
    Symbol *constant;       // if it declares a constant
    Function *function;     // if it declares a function or an entry
    Module *first_imported; // if it is the program's first import of that file
} Declared;

// ---- Types

static _Noreturn void fail_unknown_type(const Ast *ast, const Module *aliased) {
    const char *name = ast->value;
    bool has_alias = ast->children.count > 0;
    if (has_alias) name = format("%s.%s", child_of(ast, 0)->value, name);
    if (has_alias && !aliased)
        advise_on_name(NULL, child_of(ast, 0)->value, AN_ALIAS);
    else
        advise_on_name(aliased, ast->value, A_STRUCT);
    fail_at(ast->place, "unknown type '%s' (a struct must be declared above its first use)", name);
}

static const Type *struct_type(const Ast *ast) {
    bool has_alias = ast->children.count > 0;
    const Module *aliased = has_alias ? aliased_module(child_of(ast, 0)) : NULL;
    if (has_alias && !aliased) fail_unknown_type(ast, NULL);
    const Symbol *symbol = aliased ? find_export(aliased, ast->value) : find_symbol(ast->value);
    if (!symbol || symbol->kind != A_STRUCT) fail_unknown_type(ast, aliased);
    return symbol->type;
}

static const Type *basic_type(const char *name) {
    if (same_text(name, "bool")) return BASIC(BOOLEAN);
    if (same_text(name, "string")) return BASIC(TEXT);
    return type_named(name, XEL);
}

const Type *resolve_type(const Ast *ast) {
    switch (ast->kind) {
    case XEL_STRUCT_TYPE: return struct_type(ast);
    case XEL_ARRAY_TYPE: return array_of(resolve_type(child_of(ast, 0)));
    case XEL_OPTIONAL_TYPE: return optional_of(resolve_type(child_of(ast, 0)));
    default: return basic_type(ast->value);
    }
}

// ---- The first pass

static void check_struct_name(const Ast *ast) {
    const char *name = ast->value;
    bool has_only_letters = !strpbrk(name, "0123456789_");
    bool is_capitalised = *name >= 'A' && *name <= 'Z';
    if (has_only_letters && is_capitalised) return;
    if (has_only_letters) help("did you mean '%c%s'?", *name - 'a' + 'A', name + 1);
    fail_at(ast->place,
            "struct name '%s' must start with an uppercase letter and contain only letters", name);
}

// Two files may each have a Point. They become Point.0 and Point.1.
static const char *new_struct_id(const char *name) {
    static Table counts;
    return format("%s.%d", name, table_count_up(&counts, name));
}

// A struct is visible only below its declaration, so no value can contain itself. Without cycles,
// reference counting frees everything.
static void declare_struct(const Ast *ast) {
    check_struct_name(ast);
    Type *type = new_struct(new_struct_id(ast->value));
    declare_symbol(new_symbol(A_STRUCT, ast, type), ast->place);
    for (int i = 0; i < ast->children.count; i++) {
        const Ast *field = child_of(ast, i);
        if (find_member(type, field->value))
            fail_at(field->place, "'%s' is already declared", field->value);
        add_member(type, field->value, resolve_type(child_of(field, 0)));
    }
    PUSH(program.structs, type);
}

static Symbol *declare_constant(const Ast *ast) {
    Symbol *symbol = new_variable_symbol(A_GLOBAL, ast);
    symbol->variable->is_global = true;
    declare_symbol(symbol, symbol->place);
    PUSH(program.globals, symbol->variable);
    return symbol;
}

static void add_parameter(Callable *callable, const Ast *ast) {
    const Type *type = resolve_type(child_of(ast, 0));
    PUSH(callable->function->parameters, new_variable(ast->value, type, ast->place));
    if (ast->kind == XEL_BINDING) {
        PUSH(callable->parameters, type);
        return;
    }
    callable->receiver = type;
    if (type->kind == TYPE_STRUCT || context.module == &environment) return;
    help("make it a plain function: func %s(%s: %s)", callable->name, ast->value,
         xel_spelling(type));
    fail_at(child_of(ast, 0)->place, "methods can only be declared on a struct, not on %s",
            xel_spelling(type));
}

static void set_result(Callable *callable, const Ast *ast) {
    callable->result = resolve_type(ast);
    if (!callable->is_entry || callable->result == BASIC(U64)) return;
    help("its result is the exit status; to give anything else, make it a 'func'");
    fail_at(ast->place, "an entry always returns u64");
}

static Function *declare_function(const Ast *ast) {
    Callable *callable = NEW(Callable);
    *callable = (Callable){ast->value, ast->place, .module = context.module};
    callable->is_entry = ast->kind == XEL_ENTRY;
    callable->result = callable->is_entry ? BASIC(U64) : BASIC(VOID);
    callable->function = new_function(ast->value, NULL, ast->place);
    for (int i = 0; i < ast->children.count; i++) {
        const Ast *part = child_of(ast, i);
        if (part->kind == XEL_RECEIVER || part->kind == XEL_BINDING)
            add_parameter(callable, part);
        else if (part->kind != XEL_BLOCK)
            set_result(callable, part);
    }
    callable->function->result = callable->result;
    declare_callable(callable, ast->place);
    return callable->function;
}

static void declare_alias(const Ast *name, Module *module) {
    Symbol *alias = new_symbol(AN_ALIAS, name, NULL);
    alias->module = module;
    declare_symbol(alias, alias->place);
}

static void declare_exports(const Module *module, Place place) {
    for (int i = 0; i < module->exports.count; i++) {
        const ScopeEntry *export = &module->exports.items[i];
        if (export->symbol) declare_symbol(export->symbol, place);
        if (export->callable) declare_callable(export->callable, place);
    }
}

// Returns the imported file if this is the program's first import of it, and otherwise NULL.
static Module *declare_import(const Ast *ast) {
    bool is_first_import;
    Module *module = load_import(ast, &is_first_import);
    if (ast->children.count > 0)
        declare_alias(child_of(ast, 0), module);
    else
        declare_exports(module, ast->place);
    return is_first_import ? module : NULL;
}

// A function without a block is native: the host provides it. Every function of the environment
// file must be native, and no function of another file may be.
static void check_belongs_in_file(const Ast *ast) {
    bool has_block = ast->children.count > 0 && last_child_of(ast)->kind == XEL_BLOCK;
    bool is_native = ast->kind == XEL_FUNC && !has_block;
    if (context.module == &environment && !is_native && ast->kind != XEL_STRUCT) {
        help("the host does the work; code and constants belong in a file that is imported");
        fail_at(ast->place, "an environment file holds only structs and functions without a block");
    }
    if (context.module != &environment && is_native) {
        help("only the host's environment file, named with --env, has functions without a block");
        fail_at(ast->place, "expected '{', found the end of the declaration of '%s'", ast->value);
    }
}

static void declare(const Ast *ast) {
    Declared *declared = &context.declared[context.declaration];
    declared->modules_loaded = modules_loaded;
    check_belongs_in_file(ast);
    switch (ast->kind) {
    case XEL_IMPORT: declared->first_imported = declare_import(ast); break;
    case XEL_STRUCT: declare_struct(ast); break;
    case XEL_CONST: declared->constant = declare_constant(ast); break;
    default: declared->function = declare_function(ast); break;
    }
}

// ---- The second pass

// No variable of the program can refer to an initialiser's value, so the constant needs no copy.
static void define_constant(const Symbol *constant, const Ast *ast) {
    context.function = program.main;
    Node *value = initial_value(constant, ast);
    add(context.module->initialisers, set_node(constant->place, constant->variable, value));
}

// An imported file's constants are set at the point of its first import.
static void add_initialisers_of(const Module *imported) {
    for (int i = 0; i < imported->initialisers->children.count; i++)
        add(context.module->initialisers, child(imported->initialisers, i));
}

// An imported file's entries are checked, and then left out.
static void define_function(Function *function, const Ast *ast) {
    check_body(function, ast);
    bool is_entry = ast->kind == XEL_ENTRY;
    bool is_imported = context.module->root->place.file > 0;
    if (is_entry && is_imported) return;
    PUSH(program.functions, function);
    if (is_entry) PUSH(program.entries, function);
}

static void define(const Ast *ast) {
    Declared declared = context.declared[context.declaration];
    context.modules_loaded = declared.modules_loaded;
    if (declared.constant) define_constant(declared.constant, ast);
    if (declared.function) define_function(declared.function, ast);
    if (declared.first_imported) add_initialisers_of(declared.first_imported);
}

void check_module(Module *module) {
    Context importer = context;
    int count = module->root->children.count;
    context = (Context){.module = module, .declared = NEW_ARRAY(Declared, count + 1)};
    for (int i = 0; i < count; i++) {
        context.declaration = i;
        recoverable_declaration(declare, child_of(module->root, i));
    }
    for (int i = 0; i < count; i++) {
        context.declaration = i;
        recoverable_definition(define, child_of(module->root, i));
    }
    module->load_order = ++modules_loaded;
    context = importer;
}
