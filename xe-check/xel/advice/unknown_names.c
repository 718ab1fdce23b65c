// Advice for a name that XEL's checker cannot find: where the name is hidden, or what was meant.
#include "lib/advice/spelling.h"
#include "xe-check/xel/xel.h"

static Table ended_locals; // by name: the last local of that name to go out of scope

void note_ended_local(const Symbol *symbol) {
    table_set(&ended_locals, symbol->name, symbol);
}

void point_to_declaration(const char *name, Place place) {
    if (place.line == 0) return;
    if (place.file == context.module->root->place.file)
        help("'%s' is declared at line %d", name, place.line);
    else
        help("'%s' is declared at line %d of '%s'", name, place.line, source_file_name(place.file));
}

// ---- Variables, constants, structs and aliases

static void consider_symbols(Spelling *spelling, const ScopeEntries *entries, unsigned kinds) {
    for (int i = 0; i < entries->count; i++) {
        const Symbol *symbol = entries->items[i].symbol;
        if (symbol && (symbol->kind & kinds)) consider_name(spelling, symbol->name);
    }
}

static bool is_in_current_function(Place place) {
    const Function *function = context.function;
    if (!function || function == program.main) return false;
    return place.file == function->place.file && place.line >= function->place.line;
}

// Explains a name that exists, but is not visible here. Returns false if there is no such name.
static bool advise_on_hidden_name(const char *name) {
    const Symbol *ended = table_get(&ended_locals, name);
    if (ended && is_in_current_function(ended->place)) {
        help("the '%s' of line %d ended with its block; declare it before that block", name,
             ended->place.line);
        return true;
    }
    const ScopeEntry *later = table_get(&context.module->symbols, name);
    if (later && later->visible_from > context.declaration) {
        point_to_declaration(name, later->symbol->place);
        help("it can only be used below its declaration or import");
        return true;
    }
    for (int i = 0; i < context.module->in_order.count; i++) {
        const Symbol *alias = context.module->in_order.items[i].symbol;
        if (!alias || alias->kind != AN_ALIAS || !find_export(alias->module, name)) continue;
        help("did you mean '%s.%s'?", alias->name, name);
        return true;
    }
    return false;
}

void advise_on_name(const Module *aliased, const char *name, unsigned kinds) {
    Spelling spelling = {.word = name};
    if (aliased) {
        consider_symbols(&spelling, &aliased->exports, kinds);
        suggest_nearest(&spelling);
        return;
    }
    if (advise_on_hidden_name(name)) return;
    advise_on_foreign_word(name, kinds == A_STRUCT ? "type" : "variable");
    if (has_help()) return;
    for (int i = open_locals.count - 1; (kinds & A_LOCAL) && i >= 0; i--)
        consider_name(&spelling, open_locals.items[i]->name);
    consider_symbols(&spelling, &context.module->in_order, kinds);
    consider_symbols(&spelling, &environment.exports, kinds);
    consider_names(&spelling, kinds == A_STRUCT ? "bool string optional u8 u16 u32 u64 u128"
                                                : "true false null");
    suggest_nearest(&spelling);
}

// `found` is the struct or alias that has the name, or NULL if nothing has.
void advise_on_variable(const Module *aliased, const char *name, const Symbol *found) {
    if (found && found->kind == A_STRUCT)
        help("'%s' is a struct; make one with %s { ... }, with the brace on the same line, and in "
             "parentheses if it stands in the header of an 'if' or a loop",
             name, name);
    else if (found)
        help("'%s' is an alias; follow it with a dot and a name from its file", name);
    else if (find_functions(aliased, name).count > 0)
        help("'%s' is a function; call it with parentheses: %s(...)", name, name);
    else
        advise_on_name(aliased, name, A_LOCAL | A_GLOBAL | AN_ALIAS);
    if (!has_help() && !aliased)
        help("declare it first, as in: let %s: u64 = 0; if it is meant as a string, write \"%s\"",
             name, name);
}

// ---- Functions, methods and fields

static void consider_functions(Spelling *spelling, const ScopeEntries *entries) {
    for (int i = 0; i < entries->count; i++)
        if (entries->items[i].callable) consider_name(spelling, entries->items[i].callable->name);
}

// Explains a function that exists, but cannot be called like this.
static void advise_on_hidden_function(const char *name) {
    if (table_get(&context.module->overloads, name))
        help("its import takes effect below this line");
    if (settings.no_std && is_standard_function(name))
        help("'%s' is part of the standard library, which --no-std leaves out", name);
    for (int i = 0; i < context.module->in_order.count && !has_help(); i++) {
        const Symbol *alias = context.module->in_order.items[i].symbol;
        if (alias && alias->kind == AN_ALIAS && find_functions(alias->module, name).count > 0)
            help("did you mean '%s.%s'?", alias->name, name);
    }
    for (int i = 0; i < all_methods.count && !has_help(); i++)
        if (same_text(name, all_methods.items[i]->name))
            help("'%s' is a method, so its receiver comes first: value.%s(...)", name, name);
    const Symbol *symbol = find_symbol(name);
    if (symbol && symbol->kind == A_STRUCT) help("a struct is made with braces: %s { ... }", name);
}

void advise_on_function(const Module *aliased, const char *name) {
    if (!aliased) advise_on_hidden_function(name);
    if (!aliased && !has_help()) advise_on_foreign_word(name, "function");
    if (has_help()) return;
    Spelling spelling = {.word = name};
    consider_functions(&spelling, aliased ? &aliased->exports : &context.module->in_order);
    if (!aliased) consider_functions(&spelling, &environment.exports);
    if (!suggest_nearest(&spelling) && !aliased && !settings.environment)
        help("declare it with 'func' or import it; if a host offers it, name the file with --env");
}

void advise_on_method(const Type *receiver, const char *name) {
    Callables offered = standard_methods(receiver, NULL);
    for (int i = 0; i < all_methods.count; i++)
        if (all_methods.items[i]->receiver == receiver && is_method_visible(all_methods.items[i]))
            PUSH(offered, all_methods.items[i]);
    Spelling spelling = {.word = name};
    for (int i = 0; i < offered.count; i++)
        consider_name(&spelling, offered.items[i]->name);
    if (find_member(receiver, name)) help("'%s' is a field, so leave out the parentheses", name);
    if (settings.no_std) help("--no-std leaves out the methods of the standard library");
    if (has_help() || suggest_nearest(&spelling)) return;
    advise_on_optional(receiver);
    if (!has_help()) advise_on_foreign_word(name, "method");
}

void advise_on_field(const Type *type, const char *name) {
    Spelling spelling = {.word = name};
    for (int i = 0; i < type->members.count; i++)
        consider_name(&spelling, type->members.items[i]->name);
    if (find_methods(type, name).count > 0)
        help("'%s' is a method; call it with parentheses: %s()", name, name);
    else if (!suggest_nearest(&spelling))
        advise_on_optional(type);
    if (!has_help() && type->kind != TYPE_STRUCT) advise_on_foreign_word(name, "method");
}
