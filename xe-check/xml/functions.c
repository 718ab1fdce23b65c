// XMLang's functions. A <function> defines its name only when it is evaluated, and a later one may
// replace it. So in general the checker cannot know which body a <call> will run, if any.
//
// Each name becomes one function of the checked tree. Most names have one definition, which is
// evaluated before any call, and need nothing more. For any other name f, a global variable called
// the selector holds the number of the current definition:
//
//     the start of the program       %current_f = 0
//     the second <function> for f    %current_f = 2
//     a <call> of f                  if %current_f == 0: throw "not found"; f(%current_f, ...)
//     the function f                 if %definition <= 1: the first body, else: the second
#include "lib/advice/spelling.h"
#include "xe-check/xml/xml.h"

enum { NEVER = INT_MAX };

// One <call>: an edge of the call graph.
typedef struct {
    Element *element;
    Callee *caller; // the function that contains the call; NULL at the top level
    int time;       // the index of the child of <program> that contains the call
} Call;

const Callee *current_function;

static Table functions_by_name;
static VECTOR(Callee *) functions;
static VECTOR(Call) calls; // in the order of the source

static Callee *function_named(const char *name) {
    Callee *function = table_get(&functions_by_name, name);
    if (function) return function;
    function = NEW(Callee);
    *function = (Callee){name, .maybe_defined = NEVER, .surely_defined = NEVER, .first_run = NEVER,
                         .fewest_children = INT_MAX};
    table_set(&functions_by_name, name, function);
    PUSH(functions, function);
    return function;
}

// ---- Analysis

static Callee *note_definition(Element *definition, int time) {
    Callee *function = function_named(definition->name);
    PUSH(function->definitions, definition);
    definition->number = function->definitions.count;
    if (function->maybe_defined == NEVER) function->maybe_defined = time;
    return function;
}

static void record_call(Call call) {
    Callee *callee = function_named(call.element->name);
    PUSH(calls, call);
    note_call(callee, call.element);
    if (!call.caller) return;
    PUSH(call.caller->callees, callee);
    PUSH(callee->callers, call.caller);
}

// Builds the call graph. `bindings` is the set of local specials that are bound around the element.
static void analyse(Element *element, Callee *enclosing, unsigned bindings, int time) {
    if (element->form == FORM_FUNCTION) {
        enclosing = note_definition(element, time);
        bindings = 0;
    }
    if (element->form == FORM_CALL) record_call((Call){element, enclosing, time});
    if (element->form == FORM_SPECIAL || element->form == FORM_COMPUTED_SPECIAL)
        note_special(enclosing, element, bindings);
    for (int i = 0; i < element->children.count; i++) {
        unsigned child_bindings = bindings | bindings_for_child(element, i);
        analyse(element_at(element, i), enclosing, child_bindings, time);
    }
}

// The call graph can be as deep as the program is long, so searches use a worklist, not recursion.
static VECTOR(Callee *) worklist;

static void mark_reachable(Callee *function, int time) {
    if (function->first_run != NEVER) return;
    function->first_run = time;
    PUSH(worklist, function);
}

// Searches the call graph from each top-level call in turn, so the first mark is the earliest.
static void find_first_runs(void) {
    for (int i = 0; i < calls.count; i++) {
        const Call *call = &calls.items[i];
        if (call->caller) continue;
        mark_reachable(function_named(call->element->name), call->time);
        while (worklist.count > 0) {
            const Callee *caller = worklist.items[--worklist.count];
            for (int j = 0; j < caller->callees.count; j++)
                mark_reachable(caller->callees.items[j], call->time);
        }
    }
}

// Decides whether a call must, may or cannot run before its function is defined.
static void check_call(const Call *call) {
    Callee *callee = function_named(call->element->name);
    if (call->caller == callee) return; // a function that is running has been defined
    int earliest = call->caller ? call->caller->first_run : call->time;
    if (!call->caller && call->time < callee->maybe_defined)
        call->element->is_too_early = true;
    else if (earliest <= callee->surely_defined)
        callee->may_be_missing = true;
}

static void give_chain(Callee *function) {
    if (function->takes_chain) return;
    function->takes_chain = true;
    PUSH(worklist, function);
}

// A function that searches the chain of specials gets it from its callers, so they take it too.
static void find_chain_takers(void) {
    for (int i = 0; i < functions.count; i++)
        if (needs_chain(functions.items[i])) give_chain(functions.items[i]);
    while (worklist.count > 0) {
        const Callee *callee = worklist.items[--worklist.count];
        for (int i = 0; i < callee->callers.count; i++)
            give_chain(callee->callers.items[i]);
    }
}

static void declare(Callee *callee) {
    Place place = callee->definitions.items[0]->place;
    bool is_redefined = callee->definitions.count > 1;
    callee->function = new_function(callee->name, BASIC(ANY), place);
    PUSH(program.functions, callee->function);
    if (is_redefined)
        PUSH(callee->function->parameters, new_variable("%definition", BASIC(INT), place));
    add_special_parameters(callee);
    if (is_redefined || callee->may_be_missing) {
        callee->selector = new_variable(format("%%current_%s", callee->name), BASIC(INT), place);
        callee->selector->is_global = true;
        PUSH(program.globals, callee->selector);
    }
}

void analyse_functions(Element *root) {
    for (int time = 0; time < root->children.count; time++) {
        Element *element = element_at(root, time);
        analyse(element, NULL, 0, time);
        if (element->form != FORM_FUNCTION) continue;
        Callee *defined = function_named(element->name);
        if (defined->surely_defined == NEVER) defined->surely_defined = time;
    }
    find_first_runs();
    for (int i = 0; i < calls.count; i++)
        check_call(&calls.items[i]);
    find_chain_takers();
    for (int i = 0; i < functions.count; i++)
        if (functions.items[i]->definitions.count > 0) declare(functions.items[i]);
}

// ---- Translation

// XMLang has no other globals than the selectors.
void initialise_selectors(Node *block) {
    for (int i = 0; i < program.globals.count; i++)
        add(block, set_node(NOWHERE, program.globals.items[i], int_node(NOWHERE, 0)));
}

Node *lower_function(const Element *definition) {
    Place place = definition->place;
    Variable *selector = function_named(definition->name)->selector;
    return selector ? set_node(place, selector, int_node(place, definition->number)) : NULL;
}

static Node *selector_equals(Place place, Variable *variable, int number) {
    return op_node(place, OP_INTEGER_EQUAL, get_node(place, variable), int_node(place, number));
}

static void advise_on_missing(const Callee *callee) {
    if (callee->function) {
        help("a function exists once its <function> has been evaluated; move that above this call");
        return;
    }
    Spelling spelling = {.word = callee->name};
    for (int i = 0; i < program.functions.count; i++)
        consider_name(&spelling, program.functions.items[i]->name);
    suggest_nearest(&spelling);
}

Node *lower_call(const Element *call) {
    Place place = call->place;
    const Callee *callee = function_named(call->name);
    const char *not_found = format("Function `%s` not found", call->name);
    if (!callee->function || call->is_too_early) {
        if (may_warn()) advise_on_missing(callee);
        return sure_error(place, not_found);
    }
    Node *block = new_block(place, true);
    Node *node = new_node(NODE_CALL, place);
    node->function = callee->function;
    if (callee->may_be_missing) {
        Node *is_missing = selector_equals(place, callee->selector, 0);
        Node *raise = throw_node(place, text_node(place, not_found));
        add(block, if_node(is_missing, raise, NULL));
    }
    // Evaluating the children may redefine the function, so the selector is read before them.
    if (callee->definitions.count > 1)
        add(node, evaluate_in(block, get_node(place, callee->selector)));
    add_special_arguments(block, node, callee, call);
    return close_block(block, typed(node));
}

// Chooses among the definitions numbered `first` to `last` by binary search, as there may be many.
static Node *dispatch(const Callee *callee, int first, int last) {
    Function *function = callee->function;
    if (first == last) return lower_body(callee->definitions.items[first - 1], function);
    int middle = (first + last) / 2;
    Place place = callee->definitions.items[middle - 1]->place;
    Node *choice = new_node(NODE_IF, function->place);
    Node *number = get_node(place, function->parameters.items[0]);
    add(choice, op_node(place, OP_INTEGER_LESS_EQUAL, number, int_node(place, middle)));
    add(choice, dispatch(callee, first, middle));
    add(choice, dispatch(callee, middle + 1, last));
    return close_block(new_block(function->place, false), typed(choice));
}

void define_functions(void) {
    for (int i = 0; i < functions.count; i++) {
        const Callee *callee = functions.items[i];
        if (!callee->function) continue;
        current_function = callee;
        callee->function->body = dispatch(callee, 1, callee->definitions.count);
    }
}
