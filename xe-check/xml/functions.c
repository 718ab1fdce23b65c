// XMLang's functions. A <function> defines its name only when it is evaluated, and a later one may
// replace it, so in general nobody knows what a <call> will run, or whether there is anything.
//
// Each name becomes one function of the core tree. Usually it has one definition, which comes
// before anything could call it, and then that is all. Otherwise a global "slot" holds the number
// of the current definition: a call checks that it is not 0, and passes it on to choose the body.
#include "lib/advice/spelling.h"
#include "xe-check/xml/xml.h"

enum { NEVER = INT_MAX };

// A call, and where it stands: in a function, or else in one of the children of <program>.
typedef struct {
    Element *call;
    Routine *caller;
    int moment;
} Site;

const Routine *current_routine;

static Table routines_by_name;
static VECTOR(Routine *) routines;
static VECTOR(Site) sites; // in the order of the source

static Routine *routine_named(const char *name) {
    Routine *routine = table_get(&routines_by_name, name);
    if (routine) return routine;
    routine = NEW(Routine);
    *routine = (Routine){name, .maybe_defined = NEVER, .surely_defined = NEVER, .first_run = NEVER,
                         .fewest_children = INT_MAX};
    table_set(&routines_by_name, name, routine);
    PUSH(routines, routine);
    return routine;
}

// ---- The survey

static Routine *note_definition(Element *definition, int moment) {
    Routine *routine = routine_named(definition->name);
    PUSH(routine->definitions, definition);
    definition->number = routine->definitions.count;
    if (routine->maybe_defined == NEVER) routine->maybe_defined = moment;
    return routine;
}

static void note_site(Site site) {
    Routine *callee = routine_named(site.call->name);
    PUSH(sites, site);
    note_call(callee, site.call);
    if (!site.caller) return;
    PUSH(site.caller->callees, callee);
    PUSH(callee->callers, site.caller);
}

static void survey(Element *element, Routine *inside, unsigned bindings, int moment) {
    if (element->form == FORM_FUNCTION) {
        inside = note_definition(element, moment);
        bindings = 0;
    }
    if (element->form == FORM_CALL) note_site((Site){element, inside, moment});
    if (element->form == FORM_SPECIAL || element->form == FORM_COMPUTED_SPECIAL)
        note_special(inside, element, bindings);
    for (int i = 0; i < element->children.count; i++)
        survey(element_at(element, i), inside, bindings | bindings_for_child(element, i), moment);
}

// The call graph can be as deep as the program is long, so walks over it keep a list of their own.
static VECTOR(Routine *) pending;

static void may_run(Routine *routine, int moment) {
    if (routine->first_run == NEVER) PUSH(pending, routine);
    if (routine->first_run == NEVER) routine->first_run = moment;
}

static void find_first_runs(void) {
    for (int i = 0; i < sites.count; i++) {
        const Site *site = &sites.items[i];
        if (!site->caller) may_run(routine_named(site->call->name), site->moment);
        while (pending.count > 0) {
            const Routine *caller = pending.items[--pending.count];
            for (int j = 0; j < caller->callees.count; j++)
                may_run(caller->callees.items[j], site->moment);
        }
    }
}

static void check_site(const Site *site) {
    Routine *callee = routine_named(site->call->name);
    int earliest = site->caller ? site->caller->first_run : site->moment;
    if (!site->caller && site->moment < callee->maybe_defined)
        site->call->is_too_early = true;
    else if (site->caller != callee && earliest <= callee->surely_defined)
        callee->may_be_missing = true;
}

static void give_chain(Routine *routine) {
    if (!routine->takes_chain) PUSH(pending, routine);
    routine->takes_chain = true;
}

// A function that searches the chain of specials needs its callers to hand theirs on.
static void find_chain_takers(void) {
    for (int i = 0; i < routines.count; i++)
        if (needs_chain(routines.items[i])) give_chain(routines.items[i]);
    while (pending.count > 0) {
        const Routine *callee = pending.items[--pending.count];
        for (int i = 0; i < callee->callers.count; i++)
            give_chain(callee->callers.items[i]);
    }
}

static void declare(Routine *routine) {
    Place place = routine->definitions.items[0]->place;
    bool has_several = routine->definitions.count > 1;
    routine->function = new_function(routine->name, BASIC(ANY), place);
    PUSH(program.functions, routine->function);
    if (has_several)
        PUSH(routine->function->parameters, new_variable("%definition", BASIC(INT), place));
    add_special_parameters(routine);
    if (!has_several && !routine->may_be_missing) return;
    routine->slot = new_variable(format("%%current_%s", routine->name), BASIC(INT), place);
    routine->slot->is_global = true;
    PUSH(program.globals, routine->slot);
}

void survey_functions(Element *root) {
    for (int moment = 0; moment < root->children.count; moment++) {
        Element *element = element_at(root, moment);
        survey(element, NULL, 0, moment);
        if (element->form == FORM_FUNCTION && routine_named(element->name)->surely_defined == NEVER)
            routine_named(element->name)->surely_defined = moment;
    }
    find_first_runs();
    for (int i = 0; i < sites.count; i++)
        check_site(&sites.items[i]);
    find_chain_takers();
    for (int i = 0; i < routines.count; i++)
        if (routines.items[i]->definitions.count > 0) declare(routines.items[i]);
}

// ---- The translation

void put_slots(Node *block) {
    for (int i = 0; i < program.globals.count; i++)
        add(block, set_node(NOWHERE, program.globals.items[i], int_node(NOWHERE, 0)));
}

Node *lower_function(const Element *definition) {
    Place place = definition->place;
    Variable *slot = routine_named(definition->name)->slot;
    return slot ? set_node(place, slot, int_node(place, definition->number)) : NULL;
}

static Node *holds_number(Place place, Variable *variable, int number) {
    return op_node(place, OP_INTEGER_EQUAL, get_node(place, variable), int_node(place, number));
}

static void advise_on_missing(const Routine *callee) {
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
    const Routine *callee = routine_named(call->name);
    const char *not_found = format("Function `%s` not found", call->name);
    if (!callee->function || call->is_too_early) {
        if (may_warn()) advise_on_missing(callee);
        return sure_error(place, not_found);
    }
    Node *block = new_block(place, true), *node = new_node(NODE_CALL, place);
    node->function = callee->function;
    if (callee->may_be_missing)
        add(block, if_node(holds_number(place, callee->slot, 0),
                           throw_node(place, text_node(place, not_found)), NULL));
    // The children may redefine the function, but the call runs the one that it looked up.
    if (callee->definitions.count > 1) add(node, hold(block, get_node(place, callee->slot)));
    add_special_arguments(block, node, callee, call);
    return close_block(block, typed(node));
}

// Chooses among the definitions numbered `first` to `last` by halves, as there may be very many.
static Node *choice_of_bodies(const Routine *routine, int first, int last) {
    Function *function = routine->function;
    if (first == last) return lower_body(routine->definitions.items[first - 1], function);
    int middle = (first + last) / 2;
    Place place = routine->definitions.items[middle - 1]->place;
    Node *choice = new_node(NODE_IF, function->place);
    Node *number = get_node(place, function->parameters.items[0]);
    add(choice, op_node(place, OP_INTEGER_LESS_EQUAL, number, int_node(place, middle)));
    add(choice, choice_of_bodies(routine, first, middle));
    add(choice, choice_of_bodies(routine, middle + 1, last));
    return close_block(new_block(function->place, false), typed(choice));
}

void define_functions(void) {
    for (int i = 0; i < routines.count; i++) {
        const Routine *routine = current_routine = routines.items[i];
        int count = routine->definitions.count;
        if (count > 0) routine->function->body = choice_of_bodies(routine, 1, count);
    }
}
