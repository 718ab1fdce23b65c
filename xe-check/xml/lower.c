// XMLang's control flow, translated to the checked tree. Start reading at lower_xml, at the bottom.
//
// Every element has a value, but most values are not used. So each function here takes a flag,
// `needs_value`. If it is true the function makes an expression, and otherwise a statement.
#include "xe-check/xml/xml.h"

// Where a <return> goes: out of a labelled block, or else out of a function.
typedef struct {
    Label *label;
    Function *function;
    bool is_used;
} ReturnTarget;

static ReturnTarget *return_target;
static Label *innermost_loop; // of the function that is being lowered

static Node *lower(const Element *element, bool needs_value);

Node *value_of(const Element *element) {
    return lower(element, true);
}

// ---- Blocks

static void add_statement(Node *block, const Element *element) {
    if (element->form == FORM_SET)
        add_set(block, element);
    else if (element->form != FORM_CONSTANT)
        add(block, lower(element, false));
}

// Adds an element's children to `block` as statements. If a value is needed, returns the node for
// the last child's value, which the caller adds. Otherwise returns NULL.
static Node *add_children(Node *block, const Element *element, bool needs_value) {
    int count = element->children.count;
    if (count == 0) return NULL;
    for (int i = 0; i < count - 1; i++)
        add_statement(block, element_at(element, i));
    const Element *last = element_at(element, count - 1);
    if (needs_value && last->form != FORM_SET) return value_of(last);
    add_statement(block, last);
    return needs_value ? read_variable(last) : NULL;
}

// From now on a <return> leaves `block`. Returns the outer target, for end_return_target.
static ReturnTarget *start_return_target(Node *block, const char *name) {
    ReturnTarget *outer = return_target;
    return_target = NEW(ReturnTarget);
    return_target->label = new_label(block, name, block->has_value ? BASIC(ANY) : BASIC(VOID));
    return outer;
}

// Closes `block` with `last`. The block keeps its label only if a <return> has used it.
static Node *end_return_target(Node *block, ReturnTarget *outer, Node *last) {
    bool is_used = return_target->is_used;
    return_target = outer;
    if (!is_used) {
        block->label = NULL;
        return close_block(block, last);
    }
    block->kind = NODE_LABELLED;
    return typed(add(block, last));
}

static Node *lower_block(const Element *element, bool needs_value) {
    Node *block = new_block(element->place, needs_value);
    ReturnTarget *outer = start_return_target(block, "block");
    Node *last = add_children(block, element, needs_value);
    return end_return_target(block, outer, last);
}

static Node *lower_return(const Element *element) {
    Place place = element->place;
    const Element *result = element_at(element, 0);
    Label *label = return_target->label;
    return_target->is_used = true;
    if (!label) return return_node(place, return_target->function, value_of(result));
    if (label->type != BASIC(VOID)) return jump_node(NODE_BREAK, place, label, value_of(result));

    // Nobody uses the block's value, so the result is evaluated only for its effects.
    Node *block = new_block(place, false);
    Node *jump = jump_node(NODE_BREAK, place, label, NULL);
    add_statement(block, result);
    if (block->children.count == 0) return jump;
    return close_block(block, jump);
}

// ---- Loops

static Node *loop_condition(const Element *element, Variable *counter) {
    Place place = element->place;
    int64_t end;
    if (!int_attribute(element, "end", &end)) return boolean_node(place, true);
    return op_node(place, OP_INTEGER_LESS, get_node(place, counter), int_node(place, end));
}

static Node *loop_body(const Element *element, Label *label, Variable *counter) {
    Label *outer_loop = innermost_loop;
    Binding *outer_iteration = innermost[ITERATION];
    Binding iteration = {.variable = counter};
    innermost_loop = label;
    innermost[ITERATION] = &iteration;
    Node *body = new_block(element->place, false);
    add_children(body, element, false);
    innermost_loop = outer_loop;
    innermost[ITERATION] = outer_iteration;
    return typed(body);
}

// <loop start="1" end="5">BODY</loop> becomes
//
//     let %iteration = 1
//     while %iteration < 5: BODY, with the step %iteration = %iteration + 1
static Node *lower_loop(const Element *element, bool needs_value) {
    Place place = element->place;
    int64_t start = 0;
    int_attribute(element, "start", &start);
    Variable *counter = new_variable("%iteration", BASIC(INT), place);
    Node *block = new_block(place, needs_value);
    add(block, let_node(place, counter, int_node(place, start)));
    ReturnTarget *outer = start_return_target(block, "block");

    Node *loop = new_node(NODE_WHILE, place);
    Label *label = new_label(loop, "loop", BASIC(VOID));
    add(loop, loop_condition(element, counter));
    add(loop, loop_body(element, label, counter));
    Node *next = op_node(place, OP_INTEGER_ADD, get_node(place, counter), int_node(place, 1));
    add(loop, set_node(place, counter, next));
    add(block, typed(loop));

    // A loop that runs to its end has the value null.
    Node *last = needs_value && !never_finishes(loop) ? null_node(place) : NULL;
    return end_return_target(block, outer, last);
}

static Node *lower_continue(const Element *element) {
    if (innermost_loop) return jump_node(NODE_CONTINUE, element->place, innermost_loop, NULL);
    if (may_warn()) help("it must stand inside a <loop> of the same function");
    return sure_error(element->place, "Tried to continue outside of a loop");
}

// ---- Branches

// Lowers an element with one local special bound.
static Node *lower_with_binding(LocalSpecial special, Binding *binding, const Element *element,
                                bool needs_value) {
    Binding *outer = innermost[special];
    innermost[special] = binding;
    Node *node = lower(element, needs_value);
    innermost[special] = outer;
    return node;
}

static Binding new_condition(const Element *element) {
    return (Binding){.variable = new_variable("%condition", BASIC(ANY), element->place)};
}

// Adds the condition at `index`, and the branch after it, to the `if` node. The condition sees the
// first condition as its special, and the branch sees its own condition. That value is stored, in a
// variable of `block`, only if the branch reads it.
static void add_elif(Node *block, Node *node, Binding *first, const Element *element, int index) {
    const Element *condition = element_at(element, index);
    const Element *then = element_at(element, index + 1);
    Place place = condition->place;
    Node *value = lower_with_binding(CONDITION, first, condition, true);
    Binding own = new_condition(element);
    Node *branch = lower_with_binding(CONDITION, &own, then, node->has_value);
    if (own.is_read) {
        add(block, let_node(place, own.variable, null_node(place)));
        Node *store = new_block(place, true);
        add(store, set_node(place, own.variable, value));
        value = close_block(store, get_node(place, own.variable));
    }
    add(node, converted(place, OP_XML_BOOL, value));
    add(node, branch);
}

static Node *lower_if(const Element *element, bool needs_value) {
    Place place = element->place;
    int count = element->children.count;
    Node *block = new_block(place, needs_value);
    Node *node = new_node(NODE_IF, place);
    node->has_value = needs_value;
    Node *value = value_of(element_at(element, 0));
    Binding first = new_condition(element);
    add(node, value);
    add(node, lower_with_binding(CONDITION, &first, element_at(element, 1), needs_value));
    for (int i = 2; i + 1 < count; i += 2)
        add_elif(block, node, &first, element, i);
    bool has_else = count % 2 == 1;
    if (has_else)
        add(node,
            lower_with_binding(CONDITION, &first, element_at(element, count - 1), needs_value));
    else if (needs_value)
        add(node, null_node(place));

    // The first condition's value is stored only if some branch has read it, which is known now.
    if (first.is_read) {
        add(block, let_node(place, first.variable, value));
        value = get_node(place, first.variable);
    }
    node->children.items[0] = converted(place, OP_XML_BOOL, value);
    typed(node);
    if (block->children.count == 0) return node;
    return close_block(block, node);
}

static Node *lower_try(const Element *element, bool needs_value) {
    Node *node = new_node(NODE_TRY, element->place);
    node->has_value = needs_value;
    node->variable = new_variable("%error", BASIC(TEXT), element->place);
    add(node, lower(element_at(element, 0), needs_value));
    Binding error = {.variable = node->variable};
    add(node, lower_with_binding(ERROR, &error, element_at(element, 1), needs_value));
    return typed(node);
}

// ---- Everything else

static Node *set_as_value(const Element *element) {
    Node *block = new_block(element->place, true);
    add_set(block, element);
    return close_block(block, read_variable(element));
}

static Node *function_as_value(const Element *element) {
    Node *block = new_block(element->place, true);
    add(block, lower_function(element));
    return close_block(block, null_node(element->place));
}

static Node *lower_malformed(const Element *element) {
    if (element->advice && may_warn()) help("%s", element->advice);
    return sure_error(element->place, element->message);
}

// Returns NULL for a statement that does nothing.
static Node *lower(const Element *element, bool needs_value) {
    switch (element->form) {
    case FORM_BLOCK: return lower_block(element, needs_value);
    case FORM_IF: return lower_if(element, needs_value);
    case FORM_LOOP: return lower_loop(element, needs_value);
    case FORM_TRY: return lower_try(element, needs_value);
    case FORM_RETURN: return lower_return(element);
    case FORM_CONTINUE: return lower_continue(element);
    case FORM_SET: return set_as_value(element);
    case FORM_GET: return lower_get(element);
    case FORM_COMPUTED_GET: return lower_computed_get(element);
    case FORM_SPECIAL: return lower_special(element);
    case FORM_COMPUTED_SPECIAL: return lower_computed_special(element);
    case FORM_FUNCTION: return needs_value ? function_as_value(element) : lower_function(element);
    case FORM_CALL: return lower_call(element);
    case FORM_MALFORMED: return lower_malformed(element);
    default: return computed_value(element);
    }
}

Node *lower_body(const Element *definition, Function *function) {
    Node *block = new_block(definition->place, false);
    return_target = NEW(ReturnTarget);
    return_target->function = function;
    start_scope(definition, block);
    Node *result = add_children(block, definition, true);
    return close_block(block, return_node(result->place, function, result));
}

void lower_xml(const Ast *document) {
    Element *root = parse_program(child_of(document, 0));
    warn_of_surprises(root);
    analyse_functions(root);
    Node *block = new_block(root->place, false);
    initialise_selectors(block);
    start_scope(root, block);
    ReturnTarget *outer = start_return_target(block, "program");
    add_children(block, root, false);
    end_return_target(block, outer, NULL);
    if (block->kind == NODE_LABELLED)
        add(program.main->body, block);
    else
        program.main->body = block;
    define_functions();
}
