// XMLang's control flow, translated to the core tree. Start reading at lower_xml, at the bottom.
//
// Every element has a value, but most values are dropped. So each function here is told whether the
// value is wanted, and makes a plain statement if it is not.
#include "xe-check/xml/xml.h"

// Where a <return> goes: out of a labelled block, or else out of a function.
typedef struct {
    Label *label;
    Function *function;
    bool is_taken;
} Exit;

static Exit *nearest_exit;
static Label *nearest_loop; // in this function

static Node *lower(const Element *element, bool is_wanted);

Node *value_of(const Element *element) {
    return lower(element, true);
}

// ---- Blocks

static void put_statement(Node *block, const Element *element) {
    if (element->form == FORM_SET)
        put_set(block, element);
    else if (element->form != FORM_CONSTANT)
        add(block, lower(element, false));
}

// Returns the last child's value if it is wanted, for the caller to add.
static Node *put_children(Node *block, const Element *element, bool is_wanted) {
    for (int i = 0; i < element->children.count; i++) {
        const Element *next = element_at(element, i);
        bool is_result = is_wanted && i == element->children.count - 1;
        if (is_result && next->form != FORM_SET) return value_of(next);
        put_statement(block, next);
        if (is_result) return read_variable(next);
    }
    return NULL;
}

// Makes `block` the one that a <return> leaves, and returns the one before it.
static Exit *enter(Node *block, const char *name) {
    Exit *outer = nearest_exit;
    nearest_exit = NEW(Exit);
    nearest_exit->label = new_label(block, name, block->has_value ? BASIC(ANY) : BASIC(VOID));
    return outer;
}

// A block keeps its label only if something has left it.
static Node *leave(Node *block, Exit *outer, Node *last) {
    bool is_taken = nearest_exit->is_taken;
    nearest_exit = outer;
    if (!is_taken) {
        block->label = NULL;
        return close_block(block, last);
    }
    block->kind = NODE_LABELLED;
    return typed(add(block, last));
}

static Node *lower_block(const Element *element, bool is_wanted) {
    Node *block = new_block(element->place, is_wanted);
    Exit *outer = enter(block, "block");
    return leave(block, outer, put_children(block, element, is_wanted));
}

static Node *lower_return(const Element *element) {
    Place place = element->place;
    const Element *result = element_at(element, 0);
    Label *label = nearest_exit->label;
    nearest_exit->is_taken = true;
    if (!label) return return_node(place, nearest_exit->function, value_of(result));
    if (label->type != BASIC(VOID)) return jump_node(NODE_BREAK, place, label, value_of(result));
    Node *block = new_block(place, false), *jump = jump_node(NODE_BREAK, place, label, NULL);
    put_statement(block, result);
    return block->children.count == 0 ? jump : close_block(block, jump);
}

// ---- Loops

static Node *loop_condition(const Element *element, Variable *counter) {
    Place place = element->place;
    int64_t end;
    if (!int_attribute(element, "end", &end)) return boolean_node(place, true);
    return op_node(place, OP_INTEGER_LESS, get_node(place, counter), int_node(place, end));
}

static Node *loop_body(const Element *element, Label *label, Variable *counter) {
    Label *outer_loop = nearest_loop;
    Bound iteration = {counter, false}, *outer_iteration = innermost[ITERATION];
    nearest_loop = label;
    innermost[ITERATION] = &iteration;
    Node *body = new_block(element->place, false);
    put_children(body, element, false);
    nearest_loop = outer_loop;
    innermost[ITERATION] = outer_iteration;
    return typed(body);
}

// let %iteration = start; while %iteration < end: the children, then the step
static Node *lower_loop(const Element *element, bool is_wanted) {
    Place place = element->place;
    int64_t start = 0;
    int_attribute(element, "start", &start);
    Variable *counter = new_variable("%iteration", BASIC(INT), place);
    Node *block =
        add(new_block(place, is_wanted), let_node(place, counter, int_node(place, start)));
    Exit *outer = enter(block, "block");

    Node *loop = add(new_node(NODE_WHILE, place), loop_condition(element, counter));
    add(loop, loop_body(element, new_label(loop, "loop", BASIC(VOID)), counter));
    Node *next = op_node(place, OP_INTEGER_ADD, get_node(place, counter), int_node(place, 1));
    add(block, typed(add(loop, set_node(place, counter, next))));
    return leave(block, outer, is_wanted && !never_finishes(loop) ? null_node(place) : NULL);
}

static Node *lower_continue(const Element *element) {
    if (nearest_loop) return jump_node(NODE_CONTINUE, element->place, nearest_loop, NULL);
    if (may_warn()) help("it must stand inside a <loop> of the same function");
    return sure_error(element->place, "Tried to continue outside of a loop");
}

// ---- Branches

static Node *lower_with(Binding binding, Bound *bound, const Element *element, bool is_wanted) {
    Bound *outer = innermost[binding];
    innermost[binding] = bound;
    Node *node = lower(element, is_wanted);
    innermost[binding] = outer;
    return node;
}

static Bound new_condition(const Element *element) {
    return (Bound){new_variable("%condition", BASIC(ANY), element->place), false};
}

// An elif's condition is stored only if its branch reads it. The variable is declared in `block`.
static void add_elif(Node *block, Node *node, Bound *first, const Element *element, int index) {
    Place place = element_at(element, index)->place;
    Node *value = lower_with(CONDITION, first, element_at(element, index), true);
    Bound own = new_condition(element);
    Node *branch = lower_with(CONDITION, &own, element_at(element, index + 1), node->has_value);
    if (own.is_read) {
        add(block, let_node(place, own.variable, null_node(place)));
        Node *storing = add(new_block(place, true), set_node(place, own.variable, value));
        value = close_block(storing, get_node(place, own.variable));
    }
    add(add(node, converted(place, OP_XML_BOOL, value)), branch);
}

static Node *lower_if(const Element *element, bool is_wanted) {
    Place place = element->place;
    int count = element->children.count;
    Node *block = new_block(place, is_wanted), *node = new_node(NODE_IF, place);
    node->has_value = is_wanted;
    Node *value = value_of(element_at(element, 0));
    Bound first = new_condition(element);
    add(add(node, value), lower_with(CONDITION, &first, element_at(element, 1), is_wanted));
    for (int i = 2; i + 1 < count; i += 2)
        add_elif(block, node, &first, element, i);
    if (count % 2 == 1)
        add(node, lower_with(CONDITION, &first, element_at(element, count - 1), is_wanted));
    else if (is_wanted)
        add(node, null_node(place));

    // Only now is it known whether the first condition's value has to be kept.
    if (first.is_read) {
        add(block, let_node(place, first.variable, value));
        value = get_node(place, first.variable);
    }
    node->children.items[0] = converted(place, OP_XML_BOOL, value);
    return block->children.count == 0 ? typed(node) : close_block(block, typed(node));
}

static Node *lower_try(const Element *element, bool is_wanted) {
    Node *node = new_node(NODE_TRY, element->place);
    node->has_value = is_wanted;
    node->variable = new_variable("%error", BASIC(TEXT), element->place);
    add(node, lower(element_at(element, 0), is_wanted));
    Bound error = {node->variable, false};
    return typed(add(node, lower_with(ERROR, &error, element_at(element, 1), is_wanted)));
}

// ---- Everything else

static Node *set_as_value(const Element *element) {
    Node *block = new_block(element->place, true);
    put_set(block, element);
    return close_block(block, read_variable(element));
}

static Node *function_as_value(const Element *element) {
    Node *block = add(new_block(element->place, true), lower_function(element));
    return close_block(block, null_node(element->place));
}

static Node *lower_malformed(const Element *element) {
    if (element->advice && may_warn()) help("%s", element->advice);
    return sure_error(element->place, element->message);
}

// Gives NULL for a statement that does nothing.
static Node *lower(const Element *element, bool is_wanted) {
    switch (element->form) {
    case FORM_BLOCK: return lower_block(element, is_wanted);
    case FORM_IF: return lower_if(element, is_wanted);
    case FORM_LOOP: return lower_loop(element, is_wanted);
    case FORM_TRY: return lower_try(element, is_wanted);
    case FORM_RETURN: return lower_return(element);
    case FORM_CONTINUE: return lower_continue(element);
    case FORM_SET: return set_as_value(element);
    case FORM_GET: return lower_get(element);
    case FORM_COMPUTED_GET: return lower_computed_get(element);
    case FORM_SPECIAL: return lower_special(element);
    case FORM_COMPUTED_SPECIAL: return lower_computed_special(element);
    case FORM_FUNCTION: return is_wanted ? function_as_value(element) : lower_function(element);
    case FORM_CALL: return lower_call(element);
    case FORM_MALFORMED: return lower_malformed(element);
    default: return computed_value(element);
    }
}

Node *lower_body(const Element *definition, Function *function) {
    Node *block = new_block(definition->place, false);
    nearest_exit = NEW(Exit);
    nearest_exit->function = function;
    start_scope(definition, block);
    Node *result = put_children(block, definition, true);
    return close_block(block, return_node(result->place, function, result));
}

void lower_xml(const Ast *document) {
    Element *root = shape_program(child_of(document, 0));
    survey_functions(root);
    Node *block = new_block(root->place, false);
    put_slots(block);
    start_scope(root, block);
    Exit *outer = enter(block, "program");
    leave(block, outer, put_children(block, root, false));
    if (block->kind == NODE_LABELLED)
        add(program.main->body, block);
    else
        program.main->body = block;
    define_functions();
}
