// XMLang's specials, which are dynamically scoped: a function sees the specials that its callers
// have bound. Each <special> gets the cheapest of three translations that is correct for it.
//
// 1. A local variable, if a <loop>, <if> or <catch> around it binds the name.
// 2. A parameter, if every call of its function binds every special that the function reads. So
//    <call name="f">7</call> becomes f("7"), and child:0 in f reads the parameter.
// 3. Otherwise a search. The function takes a chain, a bind_in_chain list of all the specials that
// are
//    bound, and looks the name up as it runs.
#include <string.h>

#include "lib/advice/spelling.h"
#include "lib/core/xml_values.h"
#include "xe-check/xml/xml.h"

static const char *const LOCAL_SPECIAL_NAMES[] = {
    [ITERATION] = "iteration",
    [CONDITION] = "condition",
    [ERROR] = "error",
};

Binding *innermost[LOCAL_SPECIAL_COUNT];

// Facts about the whole program.
static Table attributes_of_calls; // the set of names that some <call> has as an attribute
static Words attribute_names;     // the same names in order, for advice
static Table read_by_functions;   // the set of names that are free specials of some function
static int most_children;         // of any <call>
static bool computes_names;       // some <special> has a computed name

// -1 if the name is not that of a local special.
static int local_special_named(const char *name) {
    for (int special = 0; special < LOCAL_SPECIAL_COUNT; special++)
        if (same_text(name, LOCAL_SPECIAL_NAMES[special])) return special;
    return -1;
}

// Whether the name is child:N for some N less than `count`.
static bool names_child_below(const char *name, int count) {
    int index = child_index(name, strlen(name));
    return index >= 0 && index < count;
}

static const char *attribute_name(const Element *element, int index) {
    return child_of(element->ast, index)->value;
}

// ---- Analysis

unsigned bindings_for_child(const Element *element, int index) {
    if (element->form == FORM_LOOP) return 1U << ITERATION;
    if (element->form == FORM_IF && index > 0) return 1U << CONDITION;
    if (element->form == FORM_TRY && index > 0) return 1U << ERROR;
    return 0;
}

// `reader` is the function that contains the <special>, or NULL at the top level.
void note_special(Callee *reader, const Element *special, unsigned bindings) {
    const char *name = special->name;
    if (!name) {
        computes_names = true;
        if (reader) reader->computes_names = true;
        return;
    }
    if (!reader) return;
    int local = local_special_named(name);
    bool is_bound = local >= 0 && (bindings & (1U << local));
    if (is_bound || table_get(&reader->free_special_set, name)) return;
    table_set(&reader->free_special_set, name, special);
    table_set(&read_by_functions, name, special);
    PUSH(reader->free_specials, name);
}

// How many calls of one function have a certain attribute.
typedef struct {
    int count;
    const Element *last_call; // an edited AST may repeat an attribute, which must count only once
} Tally;

static void note_attribute(Callee *callee, const Element *call, const char *name) {
    if (!table_get(&attributes_of_calls, name)) PUSH(attribute_names, name);
    table_set(&attributes_of_calls, name, call);
    Tally *tally = table_get(&callee->attributes, name);
    if (!tally) {
        tally = NEW(Tally);
        table_set(&callee->attributes, name, tally);
    }
    if (tally->last_call != call) tally->count++;
    tally->last_call = call;
}

void note_call(Callee *callee, const Element *call) {
    int children = call->children.count;
    callee->call_count++;
    if (children < callee->fewest_children) callee->fewest_children = children;
    if (children > most_children) most_children = children;
    int attributes = count_attributes(call->ast);
    for (int i = 0; i < attributes; i++)
        note_attribute(callee, call, attribute_name(call, i));
}

static bool is_bound_by_every_call(const Callee *callee, const char *name) {
    if (same_text(name, "child_count")) return true;
    if (names_child_below(name, callee->fewest_children)) return true;
    const Tally *tally = table_get(&callee->attributes, name);
    int calls_with_attribute = tally ? tally->count : 0;
    return calls_with_attribute == callee->call_count;
}

static bool is_bound_anywhere(const char *name) {
    return local_special_named(name) >= 0 || table_get(&attributes_of_calls, name) ||
           same_text(name, "child_count") || names_child_below(name, most_children);
}

// A special that nothing ever binds is simply an error, and is no reason to take the chain.
bool needs_chain(const Callee *callee) {
    for (int i = 0; i < callee->free_specials.count; i++) {
        const char *name = callee->free_specials.items[i];
        if (!is_bound_by_every_call(callee, name) && is_bound_anywhere(name)) return true;
    }
    return callee->computes_names;
}

// ---- Passing specials as parameters

static void add_parameter(Callee *callee, const char *name) {
    if (table_get(&callee->parameters, name) || !is_bound_by_every_call(callee, name)) return;
    Variable *parameter = new_variable(format("%%%s", name), BASIC(ANY), callee->function->place);
    table_set(&callee->parameters, name, parameter);
    PUSH(callee->function->parameters, parameter);
}

// The first parameters are the children that every call has, even those that the body never reads.
// Most calls can then pass their children directly, in order.
void add_special_parameters(Callee *callee) {
    if (callee->takes_chain) {
        callee->chain = new_variable("%specials", BASIC(SPECIALS), callee->function->place);
        PUSH(callee->function->parameters, callee->chain);
        return;
    }
    int children = callee->call_count > 0 ? callee->fewest_children : 0;
    for (int i = 0; i < children; i++)
        add_parameter(callee, format("child:%d", i));
    for (int i = 0; i < callee->free_specials.count; i++)
        add_parameter(callee, callee->free_specials.items[i]);
}

// Whether each child of the call is exactly one argument. If not, the children need temporaries.
static bool passes_children_directly(const Callee *callee, const Element *call) {
    int attributes = count_attributes(call->ast);
    for (int i = 0; i < attributes; i++)
        if (names_child_below(attribute_name(call, i), call->children.count)) return false;
    return call->children.count == callee->fewest_children;
}

// The value that a call binds to a special. An attribute named child:N hides that child.
static Node *argument(const Element *call, const char *name, Node **children) {
    if (attribute(call, name)) return text_node(call->place, attribute(call, name));
    if (same_text(name, "child_count")) return int_node(call->place, call->children.count);
    return children[child_index(name, strlen(name))];
}

static void add_plain_arguments(Node *block, Node *node, const Callee *callee,
                                const Element *call) {
    bool is_direct = passes_children_directly(callee, call);
    Node **children = NEW_ARRAY(Node *, call->children.count);
    for (int i = 0; i < call->children.count; i++) {
        Node *value = value_of(element_at(call, i));
        children[i] = is_direct ? value : evaluate_in(block, value);
    }
    for (int i = node->children.count; i < callee->function->parameters.count; i++) {
        const char *name = callee->function->parameters.items[i]->name + strlen("%");
        add(node, argument(call, name, children));
    }
}

// ---- Passing specials as a chain

static Node *read_binding(Place place, Binding *binding) {
    binding->is_read = true;
    return get_node(place, binding->variable);
}

static bool may_be_searched_for(const char *name) {
    return computes_names || table_get(&read_by_functions, name);
}

static Node *bind_in_chain(Node *chain, const char *name, Node *value) {
    Node *node = operation_node(value->place, OP_SPECIALS_BIND);
    add(node, chain);
    add(node, text_node(value->place, name));
    add(node, value);
    return typed(node);
}

// The chain at this point: the function's own, and then the local specials. It is built only where
// it is needed, so a <loop> or an <if> that makes no call pays nothing for it.
static Node *chain_at(Place place) {
    Node *chain = current_function ? get_node(place, current_function->chain)
                                   : op_node(place, OP_SPECIALS_NONE, NULL, NULL);
    for (int i = 0; i < LOCAL_SPECIAL_COUNT; i++)
        if (innermost[i] && may_be_searched_for(LOCAL_SPECIAL_NAMES[i]))
            chain = bind_in_chain(chain, LOCAL_SPECIAL_NAMES[i], read_binding(place, innermost[i]));
    return chain;
}

// The chain that a call passes: the current one, then the call's children, then its attributes.
static Node *chain_for(Node *block, const Element *call) {
    Place place = call->place;
    Node *chain = operation_node(place, OP_SPECIALS_CHILDREN);
    add(chain, chain_at(place));
    for (int i = 0; i < call->children.count; i++)
        add(chain, value_of(element_at(call, i)));
    typed(chain);
    if (never_finishes(chain)) return chain;
    int attributes = count_attributes(call->ast);
    for (int i = 0; i < attributes; i++) {
        const char *name = attribute_name(call, i);
        if (!may_be_searched_for(name)) continue;
        chain = evaluate_in(block, chain); // so that many attributes do not make a deep tree
        chain = bind_in_chain(chain, name, text_node(place, attribute(call, name)));
    }
    return chain;
}

void add_special_arguments(Node *block, Node *node, const Callee *callee, const Element *call) {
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

    int local = local_special_named(name);
    if (local >= 0 && innermost[local]) return read_binding(place, innermost[local]);

    if (current_function) {
        Variable *parameter = table_get(&current_function->parameters, name);
        if (parameter) return get_node(place, parameter);

        if (current_function->takes_chain && is_bound_anywhere(name)) {
            Node *chain = get_node(place, current_function->chain);
            return op_node(place, OP_SPECIALS_FIND, chain, text_node(place, name));
        }
    }
    if (may_warn()) advise_on_unbound(name);
    return sure_error(place, format("Special `%s` not found", name));
}

Node *lower_computed_special(const Element *special) {
    Place place = special->place;
    Node *name = converted(place, OP_XML_TEXT, value_of(element_at(special, 0)));
    return op_node(place, OP_SPECIALS_FIND, chain_at(place), name);
}
