// The symbol table for variables, constants, structs and aliases. A name is looked up among the
// locals, then in the current file, then in the environment. XEL has no shadowing, so a name has at
// most one meaning at a time, and closing a scope only has to forget the scope's names.
#include "xe-check/xel/xel.h"

Context context;
Module environment;

static Table locals;
Symbols open_locals;

Symbol *new_symbol(SymbolKind kind, const Ast *name, const Type *type) {
    Symbol *symbol = NEW(Symbol);
    *symbol = (Symbol){kind, name->value, name->place, .type = type};
    return symbol;
}

Symbol *find_symbol(const char *name) {
    Symbol *local = table_get(&locals, name);
    if (local) return local;
    const ScopeEntry *visible = table_get(&context.module->symbols, name);
    if (visible && visible->visible_from <= context.declaration) return visible->symbol;
    return find_export(&environment, name);
}

Symbol *find_export(const Module *module, const char *name) {
    const ScopeEntry *visible = table_get(&module->symbols, name);
    if (!visible || visible->symbol->kind == AN_ALIAS) return NULL;
    return visible->symbol->module == module ? visible->symbol : NULL;
}

Module *aliased_module(const Ast *ast) {
    if (ast->kind != XEL_NAME && ast->kind != XEL_ALIAS) return NULL;
    const Symbol *symbol = find_symbol(ast->value);
    return symbol && symbol->kind == AN_ALIAS ? symbol->module : NULL;
}

// A file's own symbol is visible below its declaration, so a constant cannot use itself.
static void declare_in_file(Symbol *symbol) {
    ScopeEntry *visible = NEW(ScopeEntry);
    *visible = (ScopeEntry){symbol, .visible_from = context.declaration + 1};
    table_set(&context.module->symbols, symbol->name, visible);
    PUSH(context.module->in_order, *visible);
    if (symbol->module) return; // an alias or an imported symbol is not exported
    symbol->module = context.module;
    PUSH(context.module->exports, *visible);
}

void declare_symbol(Symbol *symbol, Place place) {
    const Symbol *earlier = find_symbol(symbol->name);
    if (earlier == symbol) return; // the same file, imported twice
    if (earlier) {
        point_to_declaration(earlier->name, earlier->place);
        if (earlier->kind == A_LOCAL)
            help("XEL has no shadowing; to assign to it, leave out 'let' and the type, or else "
                 "pick a new name");
        fail_at(place, "'%s' is already declared", symbol->name);
    }
    if (symbol->kind != A_LOCAL) {
        declare_in_file(symbol);
        return;
    }
    table_set(&locals, symbol->name, symbol);
    PUSH(open_locals, symbol);
}

int open_scope(void) {
    return open_locals.count;
}

void close_scope(int scope) {
    while (open_locals.count > scope) {
        const Symbol *symbol = open_locals.items[--open_locals.count];
        table_set(&locals, symbol->name, NULL);
        note_ended_local(symbol);
    }
}
