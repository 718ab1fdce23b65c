// What the name of a variable, a constant, a struct or an alias means. XEL has no shadowing, so a
// name has at most one meaning at a time, and a scope is just a list of names to forget.
#include "lib/advice/spelling.h"
#include "xe-check/xel/xel.h"

Position here;
Module environment;

static Table locals;
static VECTOR(Symbol *) open_locals; // of all the open blocks, innermost last

Symbol *new_symbol(SymbolKind kind, const Ast *name, const Type *type) {
    Symbol *symbol = NEW(Symbol);
    *symbol = (Symbol){kind, name->value, name->place, .type = type};
    return symbol;
}

Symbol *find_symbol(const char *name) {
    Symbol *local = table_get(&locals, name);
    if (local) return local;
    const Visible *visible = table_get(&here.module->symbols, name);
    if (visible && visible->from <= here.position) return visible->symbol;
    return find_export(&environment, name);
}

Symbol *find_export(const Module *module, const char *name) {
    const Visible *visible = table_get(&module->symbols, name);
    if (!visible || visible->symbol->kind == AN_ALIAS) return NULL;
    return visible->symbol->module == module ? visible->symbol : NULL;
}

Module *aliased_module(const Ast *ast) {
    const Symbol *symbol =
        ast->kind == XEL_NAME || ast->kind == XEL_ALIAS ? find_symbol(ast->value) : NULL;
    return symbol && symbol->kind == AN_ALIAS ? symbol->module : NULL;
}

void point_to_declaration(const char *name, Place place) {
    if (place.line == 0) return;
    if (place.file == here.module->root->place.file)
        help("'%s' is declared at line %d", name, place.line);
    else
        help("'%s' is declared at line %d of '%s'", name, place.line, source_file_name(place.file));
}

// A file's own symbol is visible below its declaration, so a constant cannot use itself.
static void declare_in_file(Symbol *symbol) {
    Visible *visible = NEW(Visible);
    *visible = (Visible){symbol, .from = here.position + 1};
    table_set(&here.module->symbols, symbol->name, visible);
    PUSH(here.module->all, *visible);
    if (symbol->module) return; // an alias, or something imported
    symbol->module = here.module;
    PUSH(here.module->exports, *visible);
}

void declare_symbol(Symbol *symbol, Place place) {
    const Symbol *earlier = find_symbol(symbol->name);
    if (earlier == symbol) return; // the same file, imported twice
    if (earlier) {
        point_to_declaration(earlier->name, earlier->place);
        if (earlier->kind == A_LOCAL)
            help("XEL has no shadowing; assign to it, or pick a new name");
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

static Table ended_locals; // for advice

void close_scope(int scope) {
    while (open_locals.count > scope) {
        const Symbol *symbol = open_locals.items[--open_locals.count];
        table_set(&locals, symbol->name, NULL);
        table_set(&ended_locals, symbol->name, symbol);
    }
}

// ---- Advice

static void consider_symbols(Spelling *spelling, const Visibles *visibles, unsigned kinds) {
    for (int i = 0; i < visibles->count; i++) {
        const Symbol *symbol = visibles->items[i].symbol;
        if (symbol && (symbol->kind & kinds)) consider_name(spelling, symbol->name);
    }
}

// Explains a name that exists, but not here. False if there is none.
static bool advise_on_hidden_name(const char *name) {
    const Symbol *ended = table_get(&ended_locals, name);
    if (ended && here.function && ended->place.file == here.function->place.file &&
        ended->place.line >= here.function->place.line && here.function != program.main) {
        help("the '%s' of line %d ended with its block; declare it before that block", name,
             ended->place.line);
        return true;
    }
    const Visible *later = table_get(&here.module->symbols, name);
    if (later && later->from > here.position) {
        point_to_declaration(name, later->symbol->place);
        help("it can only be used below its declaration or import");
        return true;
    }
    for (int i = 0; i < here.module->all.count; i++) {
        const Symbol *alias = here.module->all.items[i].symbol;
        if (!alias || alias->kind != AN_ALIAS || !find_export(alias->module, name)) continue;
        help("did you mean '%s.%s'?", alias->name, name);
        return true;
    }
    return false;
}

// `module` is the one behind the name's alias, or NULL if it has none.
void advise_on_name(const Module *module, const char *name, unsigned kinds) {
    Spelling spelling = {.word = name};
    if (module) {
        consider_symbols(&spelling, &module->exports, kinds);
        suggest_nearest(&spelling);
        return;
    }
    if (advise_on_hidden_name(name)) return;
    advise_on_foreign_word(name, kinds == A_STRUCT ? "type" : "variable");
    if (has_help()) return;
    for (int i = open_locals.count - 1; (kinds & A_LOCAL) && i >= 0; i--)
        consider_name(&spelling, open_locals.items[i]->name);
    consider_symbols(&spelling, &here.module->all, kinds);
    consider_symbols(&spelling, &environment.exports, kinds);
    consider_names(&spelling, kinds == A_STRUCT ? "bool string optional u8 u16 u32 u64 u128"
                                                : "true false null");
    suggest_nearest(&spelling);
}
