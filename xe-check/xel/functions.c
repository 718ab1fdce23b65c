// The symbol table for functions and methods. Several may share a name, so a search gives all the
// overloads that are visible, and calls.c chooses among them.
#include "xe-check/xel/xel.h"

// A method belongs to its receiver's type, not to a file, so the whole program shares these tables.
static Table methods;           // receiver and name -> ScopeEntries
static Table method_signatures; // receiver and signature -> Callable
Callables all_methods;

// ---- Declaring

static const char *spell_signature(const Callable *callable, const char *(*spell)(const Type *)) {
    Buffer text = {0};
    put_format(&text, "%s(", callable->name);
    for (int i = 0; i < callable->parameters.count; i++)
        put_format(&text, "%s%s", i > 0 ? ", " : "", spell(callable->parameters.items[i]));
    put_byte(&text, ')');
    return buffer_finish(&text);
}

const char *signature_of(const Callable *callable) {
    return spell_signature(callable, xel_spelling);
}

// Two files may each have a Point, so keys use the checked tree's type names, which are unique.
static const char *unique_name(const Type *type) {
    return type->name;
}

static const char *method_key(const Type *receiver, const char *name) {
    return format("%s %s", receiver->name, name);
}

static void reject_if_declared(const Callable *earlier, Place place) {
    if (!earlier) return;
    if (earlier->function)
        point_to_declaration(signature_of(earlier), earlier->place);
    else
        help("it is part of the standard library");
    help("functions may share a name only if their parameters differ");
    fail_at(place, "function '%s' is already declared", signature_of(earlier));
}

static void add_overload(Table *table, const char *key, ScopeEntry visible) {
    ScopeEntries *overloads = table_get(table, key);
    if (!overloads) {
        overloads = NEW(ScopeEntries);
        table_set(table, key, overloads);
    }
    PUSH(*overloads, visible);
}

static void declare_method(Callable *method, const char *signature) {
    Callables standard = standard_methods(method->receiver, method->name);
    for (int i = 0; i < standard.count; i++)
        if (same_text(signature, spell_signature(standard.items[i], unique_name)))
            reject_if_declared(standard.items[i], method->place);
    const char *key = method_key(method->receiver, signature);
    reject_if_declared(table_get(&method_signatures, key), method->place);
    table_set(&method_signatures, key, method);
    add_overload(&methods, method_key(method->receiver, method->name),
                 (ScopeEntry){.callable = method});
    PUSH(all_methods, method);
}

// A file's own functions are visible throughout it, and imported ones from the import down.
void declare_callable(Callable *callable, Place place) {
    const char *signature = spell_signature(callable, unique_name);
    if (callable->receiver) {
        declare_method(callable, signature);
        return;
    }
    Module *module = context.module;
    const Callable *earlier = table_get(&module->signatures, signature);
    if (earlier == callable) return; // the same file, imported twice
    reject_if_declared(earlier, place);
    reject_if_declared(table_get(&environment.signatures, signature), place);
    table_set(&module->signatures, signature, callable);
    bool is_own = callable->module == module;
    ScopeEntry visible = {.callable = callable, .visible_from = is_own ? 0 : context.declaration};
    add_overload(&module->overloads, callable->name, visible);
    PUSH(module->in_order, visible);
    if (is_own && !callable->is_entry) PUSH(module->exports, visible);
}

// ---- Finding

// Another file shows only the functions that it declares itself, and not its entries.
static bool is_function_visible(const Module *module, const ScopeEntry *entry) {
    if (module == context.module) return entry->visible_from <= context.declaration;
    return entry->callable->module == module && !entry->callable->is_entry;
}

static void collect_functions(Callables *found, const Module *module, const char *name) {
    const ScopeEntries *overloads = table_get(&module->overloads, name);
    if (!overloads) return;
    for (int i = 0; i < overloads->count; i++)
        if (is_function_visible(module, &overloads->items[i]))
            PUSH(*found, overloads->items[i].callable);
}

Callables find_functions(const Module *aliased, const char *name) {
    Callables found = {0};
    if (aliased) {
        collect_functions(&found, aliased, name);
    } else {
        collect_functions(&found, context.module, name);
        collect_functions(&found, &environment, name);
    }
    return found;
}

// A method of another file is visible once that file has been loaded, by any import.
bool is_method_visible(const Callable *method) {
    if (method->module == context.module) return true;
    int load_order = method->module->load_order;
    return load_order > 0 && load_order <= context.modules_loaded;
}

Callables find_methods(const Type *receiver, const char *name) {
    Callables found = standard_methods(receiver, name);
    const ScopeEntries *overloads = table_get(&methods, method_key(receiver, name));
    for (int i = 0; overloads && i < overloads->count; i++)
        if (is_method_visible(overloads->items[i].callable))
            PUSH(found, overloads->items[i].callable);
    return found;
}
