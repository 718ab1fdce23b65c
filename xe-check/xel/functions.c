// Which functions and methods exist, and which of them a call can see. calls.c picks among them.
#include "lib/advice/spelling.h"
#include "xe-check/xel/xel.h"

// The standard library's methods. Their types come from the table of operations, where the first
// operand is the receiver.
static const struct {
    const char *name;
    OperationId operation;
} STANDARD_METHODS[] = {
    {"len", OP_ARRAY_LENGTH},
    {"contains", OP_ARRAY_CONTAINS},
    {"push", OP_ARRAY_PUSH},
    {"pop", OP_ARRAY_POP},
    {"remove", OP_ARRAY_REMOVE},
    {"get", OP_ARRAY_GET},
    {"first", OP_ARRAY_FIRST},
    {"last", OP_ARRAY_LAST},
    {"slice", OP_ARRAY_SLICE},

    {"is_some", OP_OPTIONAL_IS_SOME},
    {"is_none", OP_OPTIONAL_IS_NONE},
    {"unwrap", OP_OPTIONAL_UNWRAP},
    {"unwrap_or", OP_OPTIONAL_UNWRAP_OR},

    {"len", OP_STRING_LENGTH},
    {"is_empty", OP_STRING_IS_EMPTY},
    {"to_bytes", OP_STRING_TO_BYTES},
    {"trim", OP_STRING_TRIM},
    {"to_uppercase", OP_STRING_TO_UPPERCASE},
    {"to_lowercase", OP_STRING_TO_LOWERCASE},
    {"contains", OP_TEXT_CONTAINS},
    {"contains_ignore_case", OP_STRING_CONTAINS_IGNORE_CASE},
    {"starts_with", OP_TEXT_STARTS_WITH},
    {"ends_with", OP_TEXT_ENDS_WITH},
    {"index_of", OP_STRING_INDEX_OF},
    {"last_index_of", OP_STRING_LAST_INDEX_OF},
    {"replace", OP_STRING_REPLACE},
    {"split", OP_STRING_SPLIT},
    {"matches", OP_STRING_MATCHES},
    {"char_at", OP_STRING_CHAR_AT},
    {"substring", OP_STRING_SUFFIX},
    {"substring", OP_STRING_SUBSTRING},
};

// Methods belong to no file's names: all are kept here, by receiver and name, and by signature.
static Table methods, method_signatures;
static Callables all_methods;

// ---- The standard library

static bool is_receiver_of(const Type *type, const Operation *row) {
    const Pattern *first = operand_pattern(row, 0);
    if (first->shape == FIXED) return type == first->fixed;
    return type->kind == (first->shape == ARRAY_OF_T ? TYPE_ARRAY : TYPE_OPTIONAL);
}

// The method with the receiver's element type in the place of T.
static Callable *standard_method(const Type *receiver, const char *name, OperationId id) {
    const Operation *row = operation(id);
    Callable *method = NEW(Callable);
    *method = (Callable){name, .receiver = receiver, .operation = id};
    for (int i = 1; i < row->operands.count; i++)
        PUSH(method->parameters, fill_pattern(operand_pattern(row, i), receiver->element, NULL));
    method->result = fill_pattern(&row->result, receiver->element, NULL);
    return method;
}

// All of the receiver's if `name` is NULL.
static Callables standard_methods(const Type *receiver, const char *name) {
    Callables found = {0};
    for (int i = 0; !settings.no_std && i < COUNT_OF(STANDARD_METHODS); i++) {
        OperationId id = STANDARD_METHODS[i].operation;
        if (name && !same_text(name, STANDARD_METHODS[i].name)) continue;
        if (is_receiver_of(receiver, operation(id)))
            PUSH(found, standard_method(receiver, STANDARD_METHODS[i].name, id));
    }
    return found;
}

static void declare_standard_function(const char *name, OperationId id) {
    Callable *callable = NEW(Callable);
    *callable = (Callable){name, .result = operation(id)->result.fixed, .operation = id};
    PUSH(callable->parameters, BASIC(ANY));
    callable->module = &environment;
    declare_callable(callable, NOWHERE);
}

void declare_standard_functions(void) {
    declare_standard_function("println", OP_XEL_PRINTLN);
    declare_standard_function("panic", OP_XEL_PANIC);
}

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

// Two files may each have a Point, so keys use the core tree's names, which are unique.
static const char *unique_name(const Type *type) {
    return type->name;
}

static const char *method_key(const Type *receiver, const char *name) {
    return format("%s %s", receiver->name, name);
}

static void refuse_duplicate(const Callable *earlier, Place place) {
    if (!earlier) return;
    if (earlier->function)
        point_to_declaration(signature_of(earlier), earlier->place);
    else
        help("it is part of the standard library");
    help("functions may share a name only if their parameters differ");
    fail_at(place, "function '%s' is already declared", signature_of(earlier));
}

static void add_overload(Table *table, const char *key, Visible visible) {
    Visibles *overloads = table_get(table, key);
    if (!overloads) table_set(table, key, overloads = NEW(Visibles));
    PUSH(*overloads, visible);
}

static void declare_method(Callable *method, const char *signature) {
    Callables standard = standard_methods(method->receiver, method->name);
    for (int i = 0; i < standard.count; i++)
        if (same_text(signature, spell_signature(standard.items[i], unique_name)))
            refuse_duplicate(standard.items[i], method->place);
    const char *key = method_key(method->receiver, signature);
    refuse_duplicate(table_get(&method_signatures, key), method->place);
    table_set(&method_signatures, key, method);
    add_overload(&methods, method_key(method->receiver, method->name),
                 (Visible){.callable = method});
    PUSH(all_methods, method);
}

// A file's own functions are visible throughout it, and imported ones from the import down.
void declare_callable(Callable *callable, Place place) {
    const char *signature = spell_signature(callable, unique_name);
    if (callable->receiver) {
        declare_method(callable, signature);
        return;
    }
    Module *module = here.module;
    const Callable *earlier = table_get(&module->signatures, signature);
    if (earlier == callable) return; // the same file, imported twice
    refuse_duplicate(earlier ? earlier : table_get(&environment.signatures, signature), place);
    table_set(&module->signatures, signature, callable);
    bool is_own = callable->module == module;
    Visible visible = {.callable = callable, .from = is_own ? 0 : here.position};
    add_overload(&module->overloads, callable->name, visible);
    PUSH(module->all, visible);
    if (is_own && !callable->is_entry) PUSH(module->exports, visible);
}

// ---- Finding

static void collect_functions(Callables *found, const Module *module, const char *name) {
    const Visibles *overloads = table_get(&module->overloads, name);
    for (int i = 0; overloads && i < overloads->count; i++) {
        Callable *callable = overloads->items[i].callable;
        bool is_visible = module == here.module ? overloads->items[i].from <= here.position
                                                : callable->module == module && !callable->is_entry;
        if (is_visible) PUSH(*found, callable);
    }
}

Callables find_functions(const Module *aliased, const char *name) {
    Callables found = {0};
    collect_functions(&found, aliased ? aliased : here.module, name);
    if (!aliased) collect_functions(&found, &environment, name);
    return found;
}

static bool is_method_visible(const Callable *method) {
    int order = method->module->load_order;
    return method->module == here.module || (order > 0 && order <= here.modules_loaded);
}

Callables find_methods(const Type *receiver, const char *name) {
    Callables found = standard_methods(receiver, name);
    const Visibles *overloads = table_get(&methods, method_key(receiver, name));
    for (int i = 0; overloads && i < overloads->count; i++)
        if (is_method_visible(overloads->items[i].callable))
            PUSH(found, overloads->items[i].callable);
    return found;
}

// ---- Advice

static void consider_functions(Spelling *spelling, const Visibles *visibles) {
    for (int i = 0; i < visibles->count; i++)
        if (visibles->items[i].callable) consider_name(spelling, visibles->items[i].callable->name);
}

// Explains a function that exists, but cannot be called like this.
static void advise_on_hidden_function(const char *name) {
    if (table_get(&here.module->overloads, name)) help("its import takes effect below this line");
    if (settings.no_std && is_one_of(name, "println panic"))
        help("'%s' is part of the standard library, which --no-std leaves out", name);
    for (int i = 0; i < here.module->all.count && !has_help(); i++) {
        const Symbol *alias = here.module->all.items[i].symbol;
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
    consider_functions(&spelling, aliased ? &aliased->exports : &here.module->all);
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
