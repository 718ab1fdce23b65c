// XMLang's variables. A variable belongs to a whole function, is null until it is set, and can be
// set anywhere, even inside an expression. In the checked tree a variable belongs to a block.
//
// So each function is analysed, name by name. If every use of a name follows a <set> of it in the
// same block or an outer one, that <set> becomes a `let`, and inference can give the variable a
// type. Any other variable is hoisted: it is declared at the top of the function, as null.
//
//     set a; if c { set b; get a }; get b
//
// Here `set a` becomes a `let`. b is hoisted, because `get b` is outside the block that sets it.
#include "lib/advice/spelling.h"
#include "xe-check/xml/xml.h"

// What is known about one variable name in the current function.
typedef struct {
    const char *name;
    Place place;
    bool is_ever_set;
    bool is_hoisted;
    bool has_default; // some <get> of it has a default value
    bool is_visible;  // a <set> has declared it, at the point that the analysis has reached

    // A computed <get> may read any variable, so one that cannot see this variable forces hoisting.
    int computed_gets_before; // how many the function had when the variable last became visible
    int computed_gets_seen;   // how many stand where the variable is visible

    Variable *variable;
    Variable *is_set; // for a hoisted variable with a default: tells "not set" from "set to null"
} Name;

// The variables of the top level, or of one function.
typedef struct {
    Table names;
    VECTOR(Name *) in_order; // of first appearance
    VECTOR(Name *) visible;  // in the open blocks, innermost last
    int computed_gets;       // so far
} Scope;

static Scope scope;

static Name *name_in(const Element *element) {
    Name *name = table_get(&scope.names, element->name);
    if (name) return name;
    name = NEW(Name);
    *name = (Name){.name = element->name, .place = element->place};
    table_set(&scope.names, element->name, name);
    PUSH(scope.in_order, name);
    return name;
}

// ---- Analysis

static void analyse(Element *element);

// A <set> that stands directly in a block declares its variable, unless that is visible already.
static void analyse_statement(Element *element) {
    if (element->form != FORM_SET || name_in(element)->is_visible) {
        analyse(element);
        return;
    }
    analyse(element_at(element, 0));
    Name *name = name_in(element);
    element->declares = true;
    name->is_visible = true;
    name->is_ever_set = true;
    name->computed_gets_before = scope.computed_gets;
    PUSH(scope.visible, name);
}

static void analyse_block(const Element *block) {
    int outside = scope.visible.count;
    for (int i = 0; i < block->children.count; i++)
        analyse_statement(element_at(block, i));
    while (scope.visible.count > outside) {
        Name *name = scope.visible.items[--scope.visible.count];
        name->is_visible = false;
        name->computed_gets_seen += scope.computed_gets - name->computed_gets_before;
    }
}

static void analyse_use(const Element *element) {
    Name *name = name_in(element);
    if (!name->is_visible) name->is_hoisted = true;
    if (element->form == FORM_SET) name->is_ever_set = true;
    if (element->form == FORM_GET && element->children.count > 0) name->has_default = true;
}

static void analyse(Element *element) {
    if (element->form == FORM_FUNCTION) return; // it has a scope of its own
    if (element->form == FORM_BLOCK || element->form == FORM_LOOP) {
        analyse_block(element);
        return;
    }
    for (int i = 0; i < element->children.count; i++)
        analyse(element_at(element, i));
    if (element->form == FORM_SET || element->form == FORM_GET) analyse_use(element);
    if (element->form == FORM_COMPUTED_GET) scope.computed_gets++;
}

static void hoist(Name *name, Node *block) {
    name->variable = new_variable(name->name, BASIC(ANY), name->place);
    add(block, let_node(name->place, name->variable, null_node(name->place)));
    if (!name->has_default) return;
    name->is_set = new_variable(format("%%has_%s", name->name), BASIC(BOOLEAN), name->place);
    add(block, let_node(name->place, name->is_set, boolean_node(name->place, false)));
}

void start_scope(const Element *body, Node *block) {
    scope = (Scope){0};
    analyse_block(body);
    for (int i = 0; i < scope.in_order.count; i++) {
        Name *name = scope.in_order.items[i];
        if (name->computed_gets_seen < scope.computed_gets) name->is_hoisted = true;
        if (name->is_hoisted && name->is_ever_set) hoist(name, block);
    }
}

// ---- Translation

void add_set(Node *block, const Element *set) {
    Place place = set->place;
    Name *name = name_in(set);
    Node *value = value_of(element_at(set, 0));
    if (set->declares && !name->is_hoisted) {
        name->variable = new_variable(name->name, BASIC(ANY), place);
        add(block, let_node(place, name->variable, value));
        return;
    }
    add(block, set_node(place, name->variable, value));
    if (name->is_set) add(block, set_node(place, name->is_set, boolean_node(place, true)));
}

Node *read_variable(const Element *element) {
    return get_node(element->place, name_in(element)->variable);
}

static void warn_never_set(const Element *get) {
    if (!may_warn()) return;
    Spelling spelling = {.word = get->name};
    for (int i = 0; i < scope.in_order.count; i++)
        if (scope.in_order.items[i]->is_ever_set)
            consider_name(&spelling, scope.in_order.items[i]->name);
    bool is_explained = advise_on_special_as_variable(get->name) || suggest_nearest(&spelling);
    if (!is_explained && current_function)
        help("a function sees only its own variables; pass the value as a child of <call>");
    warn_with(NULL, get->place,
              format("variable '%s' is never set here, so this is null", get->name));
}

Node *lower_get(const Element *get) {
    const Name *name = name_in(get);
    bool has_default = get->children.count > 0;
    if (!name->is_ever_set) {
        if (has_default) return value_of(element_at(get, 0));
        warn_never_set(get);
        return null_node(get->place);
    }
    // A variable that is not hoisted is sure to be set here, so it needs no default.
    if (!has_default || !name->is_hoisted) return read_variable(get);
    Node *otherwise = value_of(element_at(get, 0));
    return if_node(get_node(get->place, name->is_set), read_variable(get), otherwise);
}

// A <set> cannot compute its name, so all the variables are known. The name is compared with each.
Node *lower_computed_get(const Element *get) {
    Place place = get->place;
    Node *block = new_block(place, true);
    Node *choice = new_node(NODE_IF, place);
    choice->has_value = true;
    Node *wanted = converted(place, OP_XML_TEXT, value_of(element_at(get, 0)));
    wanted = evaluate_in(block, wanted);
    for (int i = 0; i < scope.in_order.count; i++) {
        const Name *name = scope.in_order.items[i];
        if (!name->is_ever_set) continue;
        add(choice, op_node(place, OP_XML_EQUAL, copy_node(wanted), text_node(place, name->name)));
        add(choice, get_node(place, name->variable));
    }
    if (choice->children.count == 0) return close_block(block, null_node(place));
    add(choice, null_node(place));
    return close_block(block, typed(choice));
}
