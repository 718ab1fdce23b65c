// XMLang's specials, which are dynamically scoped: a function sees what its callers have bound.
// Each <special> gets the cheapest of three translations that is right for it.
//
// 1. If a <loop>, <if> or <catch> around it binds the name, it reads a variable of that element's.
// 2. If every call of its function binds all that the function reads, those are plain parameters.
// 3. Otherwise the function takes a chain of all live bindings, and searches it as it runs.
#include <string.h>

#include "lib/advice/spelling.h"
#include "lib/core/xml_values.h"
#include "xe-check/xml/xml.h"

static const char *const BINDING_NAMES[] = {
    [ITERATION] = "iteration",
    [CONDITION] = "condition",
    [ERROR] = "error",
};

Bound *innermost[BINDING_COUNT];

// What the whole program does with specials.
static Table attributes_of_calls, read_by_functions;
static Words attribute_names;
static int most_children;
static bool computes_names;

static int binding_named(const char *name) {
    for (int binding = 0; binding < BINDING_COUNT; binding++)
        if (same_text(name, BINDING_NAMES[binding])) return binding;
    return -1;
}

static bool is_child_below(const char *name, int count) {
    int index = child_index(name, strlen(name));
    return index >= 0 && index < count;
}

// NULL past the last one.
static const char *attribute_name(const Element *element, int index) {
    const Ast *ast = element->ast;
    bool is_attribute = index < ast->children.count && child_of(ast, index)->kind == XML_ATTRIBUTE;
    return is_attribute ? child_of(ast, index)->value : NULL;
}

// ---- The survey

unsigned bindings_for_child(const Element *element, int index) {
    if (element->form == FORM_LOOP) return 1U << ITERATION;
    if (element->form == FORM_IF && index > 0) return 1U << CONDITION;
    return element->form == FORM_TRY && index > 0 ? 1U << ERROR : 0;
}

void note_special(Routine *reader, const Element *special, unsigned bindings) {
    const char *name = special->name;
    computes_names |= !name;
    if (!reader) return;
    if (!name) {
        reader->computes_names = true;
        return;
    }
    bool is_bound = binding_named(name) >= 0 && (bindings >> binding_named(name) & 1);
    if (is_bound || table_get(&reader->reads, name)) return;
    table_set(&reader->reads, name, special);
    table_set(&read_by_functions, name, special);
    PUSH(reader->specials, name);
}

// The calls of one function that have a certain attribute.
typedef struct {
    int count;
    const Element *last; // a tree that our parser did not write may repeat an attribute
} Tally;

void note_call(Routine *callee, const Element *call) {
    int count = call->children.count;
    callee->call_count++;
    if (count < callee->fewest_children) callee->fewest_children = count;
    if (count > most_children) most_children = count;
    const char *name;
    for (int i = 0; (name = attribute_name(call, i)); i++) {
        if (!table_get(&attributes_of_calls, name)) PUSH(attribute_names, name);
        table_set(&attributes_of_calls, name, call);
        Tally *tally = table_get(&callee->attributes, name);
        if (!tally) table_set(&callee->attributes, name, tally = NEW(Tally));
        if (tally->last != call) *tally = (Tally){tally->count + 1, call};
    }
}

static bool is_bound_by_every_call(const Routine *routine, const char *name) {
    const Tally *tally = table_get(&routine->attributes, name);
    return (tally ? tally->count : 0) == routine->call_count || same_text(name, "child_count") ||
           is_child_below(name, routine->fewest_children);
}

static bool is_bound_anywhere(const char *name) {
    return binding_named(name) >= 0 || table_get(&attributes_of_calls, name) ||
           same_text(name, "child_count") || is_child_below(name, most_children);
}

bool needs_chain(const Routine *routine) {
    for (int i = 0; i < routine->specials.count; i++) {
        const char *name = routine->specials.items[i];
        if (!is_bound_by_every_call(routine, name) && is_bound_anywhere(name)) return true;
    }
    return routine->computes_names;
}

// ---- Passing specials as parameters

static void add_parameter(Routine *routine, const char *name) {
    if (table_get(&routine->parameters, name) || !is_bound_by_every_call(routine, name)) return;
    Variable *parameter = new_variable(format("%%%s", name), BASIC(ANY), routine->function->place);
    table_set(&routine->parameters, name, parameter);
    PUSH(routine->function->parameters, parameter);
}

// First come the children that every call has, whether they are read or not, so that most calls
// can pass theirs just as they stand.
void add_special_parameters(Routine *routine) {
    if (routine->takes_chain) {
        routine->chain = new_variable("%specials", BASIC(SPECIALS), routine->function->place);
        PUSH(routine->function->parameters, routine->chain);
        return;
    }
    for (int i = 0; routine->call_count > 0 && i < routine->fewest_children; i++)
        add_parameter(routine, format("child:%d", i));
    for (int i = 0; i < routine->specials.count; i++)
        add_parameter(routine, routine->specials.items[i]);
}

static bool passes_children_as_they_stand(const Routine *callee, const Element *call) {
    const char *name;
    for (int i = 0; (name = attribute_name(call, i)); i++)
        if (is_child_below(name, call->children.count)) return false;
    return call->children.count == callee->fewest_children;
}

// An attribute wins over a child of the same name.
static Node *argument(const Element *call, const char *name, Node **children) {
    if (attribute(call, name)) return text_node(call->place, attribute(call, name));
    if (same_text(name, "child_count")) return int_node(call->place, call->children.count);
    return children[child_index(name, strlen(name))];
}

static void add_plain_arguments(Node *block, Node *node, const Routine *callee,
                                const Element *call) {
    bool is_direct = passes_children_as_they_stand(callee, call);
    Node **children = NEW_ARRAY(Node *, call->children.count);
    for (int i = 0; i < call->children.count; i++) {
        Node *value = value_of(element_at(call, i));
        children[i] = is_direct ? value : hold(block, value);
    }
    for (int i = node->children.count; i < callee->function->parameters.count; i++) {
        const char *name = callee->function->parameters.items[i]->name + strlen("%");
        add(node, argument(call, name, children));
    }
}

// ---- Passing specials as a chain

static Node *read_bound(Place place, Bound *bound) {
    bound->is_read = true;
    return get_node(place, bound->variable);
}

static bool may_be_searched_for(const char *name) {
    return computes_names || table_get(&read_by_functions, name);
}

static Node *linked(Node *chain, const char *name, Node *value) {
    Node *node = add(operation_node(value->place, OP_SPECIALS_BIND), chain);
    return typed(add(add(node, text_node(value->place, name)), value));
}

// The chain is made where it is needed, so a loop or an <if> that calls nothing pays nothing.
static Node *chain_at(Place place) {
    Node *chain = current_routine ? get_node(place, current_routine->chain)
                                  : op_node(place, OP_SPECIALS_NONE, NULL, NULL);
    for (int i = 0; i < BINDING_COUNT; i++)
        if (innermost[i] && may_be_searched_for(BINDING_NAMES[i]))
            chain = linked(chain, BINDING_NAMES[i], read_bound(place, innermost[i]));
    return chain;
}

static Node *chain_for(Node *block, const Element *call) {
    Place place = call->place;
    Node *chain = add(operation_node(place, OP_SPECIALS_CHILDREN), chain_at(place));
    for (int i = 0; i < call->children.count; i++)
        add(chain, value_of(element_at(call, i)));
    if (never_finishes(typed(chain))) return chain;
    const char *name;
    for (int i = 0; (name = attribute_name(call, i)); i++)
        if (may_be_searched_for(name))
            chain = linked(hold(block, chain), name, text_node(place, attribute(call, name)));
    return chain;
}

void add_special_arguments(Node *block, Node *node, const Routine *callee, const Element *call) {
    if (callee->takes_chain)
        add(node, chain_for(block, call));
    else
        add_plain_arguments(block, node, callee, call);
}

// ---- Reading a special

static void advise_on_unbound(const char *name) {
    Spelling spelling = {.word = name};
    consider_names(&spelling, "iteration condition error child_count");
    if (!starts_with(name, "child:")) consider_name(&spelling, "child:0");
    for (int i = 0; i < attribute_names.count; i++)
        consider_name(&spelling, attribute_names.items[i]);
    if (!suggest_nearest(&spelling)) help("%s", fault_in(XML, FAULT_SPECIAL_NOT_FOUND)->advice);
}

Node *lower_special(const Element *special) {
    Place place = special->place;
    const char *name = special->name;
    const Routine *routine = current_routine;
    int binding = binding_named(name);
    if (binding >= 0 && innermost[binding]) return read_bound(place, innermost[binding]);
    if (routine && table_get(&routine->parameters, name))
        return get_node(place, table_get(&routine->parameters, name));
    if (routine && routine->takes_chain && is_bound_anywhere(name))
        return op_node(place, OP_SPECIALS_FIND, get_node(place, routine->chain),
                       text_node(place, name));
    if (may_warn()) advise_on_unbound(name);
    return sure_error(place, format("Special `%s` not found", name));
}

Node *lower_computed_special(const Element *special) {
    Place place = special->place;
    Node *name = converted(place, OP_XML_TEXT, value_of(element_at(special, 0)));
    return op_node(place, OP_SPECIALS_FIND, chain_at(place), name);
}
