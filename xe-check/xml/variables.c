// XMLang's variables. A variable belongs to a whole function, is null until it is set, and can be
// set anywhere, even in the middle of an expression. The core tree's are declared in blocks.
//
// Most programs would also be right if a <set> in a block declared its variable for the rest of
// that block. A survey of each function checks this, name by name. Where it holds, that <set>
// becomes a `let`, and inference can give the variable a type. Any other variable is "hoisted": it
// is declared at the top of the function, as null.
#include "lib/advice/spelling.h"
#include "xe-check/xml/xml.h"

typedef struct {
    const char *name;
    Place place;
    bool is_ever_set, is_hoisted, has_default;
    bool is_visible;        // at the point that the survey has reached
    int computed_gets_seen; // from where it is visible

    Variable *variable;
    Variable *is_set; // for a hoisted variable with a default, to which "not set" is not null
} Name;

typedef struct {
    Table names;
    VECTOR(Name *) in_order, visible;
    int computed_gets;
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

// ---- The survey

static void survey(Element *element);

static void survey_statement(Element *element) {
    if (element->form != FORM_SET || name_in(element)->is_visible) {
        survey(element);
        return;
    }
    survey(element_at(element, 0));
    Name *name = name_in(element);
    element->declares = name->is_visible = name->is_ever_set = true;
    name->computed_gets_seen -= scope.computed_gets;
    PUSH(scope.visible, name);
}

static void survey_block(const Element *block) {
    int outside = scope.visible.count;
    for (int i = 0; i < block->children.count; i++)
        survey_statement(element_at(block, i));
    while (scope.visible.count > outside) {
        Name *name = scope.visible.items[--scope.visible.count];
        name->is_visible = false;
        name->computed_gets_seen += scope.computed_gets;
    }
}

static void survey_use(const Element *element) {
    Name *name = name_in(element);
    name->is_hoisted |= !name->is_visible;
    name->is_ever_set |= element->form == FORM_SET;
    name->has_default |= element->form == FORM_GET && element->children.count > 0;
}

static void survey(Element *element) {
    if (element->form == FORM_FUNCTION) return; // it has a scope of its own
    if (element->form == FORM_BLOCK || element->form == FORM_LOOP) {
        survey_block(element);
        return;
    }
    for (int i = 0; i < element->children.count; i++)
        survey(element_at(element, i));
    if (element->form == FORM_SET || element->form == FORM_GET) survey_use(element);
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
    survey_block(body);
    for (int i = 0; i < scope.in_order.count; i++) {
        Name *name = scope.in_order.items[i];
        // A computed <get> may read any variable.
        name->is_hoisted |= name->computed_gets_seen < scope.computed_gets;
        if (name->is_hoisted && name->is_ever_set) hoist(name, block);
    }
}

// ---- The translation

void put_set(Node *block, const Element *set) {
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
    if (!suggest_nearest(&spelling) && current_routine)
        help("a function sees only its own variables; pass the value as a child of <call>");
    warn_of(get->place, format("variable '%s' is never set here, so this is null", get->name));
}

Node *lower_get(const Element *get) {
    const Name *name = name_in(get);
    bool has_default = get->children.count > 0;
    if (name->is_ever_set && !(has_default && name->is_hoisted)) return read_variable(get);
    if (!has_default) {
        warn_never_set(get);
        return null_node(get->place);
    }
    Node *otherwise = value_of(element_at(get, 0));
    if (!name->is_ever_set) return otherwise;
    return if_node(get_node(get->place, name->is_set), read_variable(get), otherwise);
}

// The name in a <set> cannot be computed, so the candidates are known, and are tried in turn.
Node *lower_computed_get(const Element *get) {
    Place place = get->place;
    Node *block = new_block(place, true), *choice = new_node(NODE_IF, place);
    choice->has_value = true;
    Node *wanted = hold(block, converted(place, OP_XML_TEXT, value_of(element_at(get, 0))));
    for (int i = 0; i < scope.in_order.count; i++) {
        const Name *name = scope.in_order.items[i];
        if (!name->is_ever_set) continue;
        add(choice, op_node(place, OP_XML_EQUAL, again(wanted), text_node(place, name->name)));
        add(choice, get_node(place, name->variable));
    }
    if (choice->children.count == 0) return close_block(block, null_node(place));
    return close_block(block, typed(add(choice, null_node(place))));
}
