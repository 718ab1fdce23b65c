// Type inference for XE and XMLang: finding out which types a program's variables can hold. Start
// reading at infer_types, at the bottom.
//
// Think of a type as a set of values. `never` has none, and `any` has them all. A type is a subtype
// of another, written <=, if the other has all its values. The join of two types is the narrowest
// type that has the values of both: for number and text, that is `any`.
//
// Each variable and each function's result gets a type variable, an unknown that starts as `never`.
// Each assignment, argument and return is a constraint: the value's type must be a subtype of the
// type variable. To meet a constraint we widen the type variable to a join. Every node that reads
// it then goes back on the worklist, which holds the nodes that are still to be visited.
//
//     a = 1            visit    its type   constraint        effect
//     b = a            1        number     number <= a       a widens from never to number
//     a = "one"        a        number     number <= b       b widens from never to number
//                      "one"    text       text <= a         a widens to any, so line 2 is stale
//                      a        any        any <= b          b widens to any
//
// Types only widen, and each can widen only a few times, so the worklist runs empty. That is the
// least fixed point: the narrowest types that meet every constraint.
#include "xe-check/checker.h"
#include "xe-check/worklist.h"

// The unknown type of a variable, of a function's result or of a labelled block.
typedef struct {
    const Type **type; // where the tree keeps the type; NULL if the front end knew it already
    WorkItem *readers; // the nodes that take their type from this one, as a linked list
} TypeVariable;

// The type variables, by the `index` of the variable, the function and the label.
static TypeVariable *variables, *results, *labels;

static VECTOR(WorkItem *) all_items; // children come before their parents
static VECTOR(WorkItem *) postponed; // the items that wait for the defaults
static bool has_applied_defaults;

// ---- Setting up

// A front end writes `any` for a type that it does not know. Only those types are inferred.
static void start_at_never(TypeVariable *unknown, const Type **type) {
    if (*type != BASIC(ANY)) return;
    unknown->type = type;
    *type = BASIC(NEVER);
}

static void start_variable(Variable *variable) {
    start_at_never(&variables[variable->index], &variable->type);
}

static TypeVariable *type_variable_read_by(const Node *node) {
    switch (node->kind) {
    case NODE_GET: return &variables[node->variable->index];
    case NODE_CALL: return &results[node->function->index];
    case NODE_LABELLED: return &labels[node->label->index];
    default: return NULL;
    }
}

// Puts a node and all the nodes below it on the worklist.
static void add_work_items(Node *node, WorkItem *parent, int position) {
    WorkItem *item = NEW(WorkItem);
    *item = (WorkItem){node, parent, position, .general = node->operation};
    item->is_dead_end = never_finishes(node);

    if (node->kind == NODE_LET || node->kind == NODE_FOR) start_variable(node->variable);
    if (node->kind == NODE_LABELLED)
        start_at_never(&labels[node->label->index], &node->label->type);

    TypeVariable *unknown = type_variable_read_by(node);
    if (unknown) {
        item->next_reader = unknown->readers;
        unknown->readers = item;
    }

    for (int i = 0; i < node->children.count; i++)
        add_work_items(child(node, i), item, i);
    PUSH(all_items, item);
    schedule(item);
}

static void add_function(Function *function) {
    start_at_never(&results[function->index], &function->result);
    for (int i = 0; i < function->parameters.count; i++)
        start_variable(function->parameters.items[i]);
    add_work_items(function->body, NULL, 0);
}

static void set_up(void) {
    variables = NEW_ARRAY(TypeVariable, program.variable_count);
    results = NEW_ARRAY(TypeVariable, program.function_count);
    labels = NEW_ARRAY(TypeVariable, program.label_count);
    for (int i = 0; i < program.globals.count; i++)
        start_variable(program.globals.items[i]);
    add_function(program.main);
    for (int i = 0; i < program.functions.count; i++)
        add_function(program.functions.items[i]);
}

// ---- Constraints

// Widens a type variable, if need be, so that `type` is a subtype of it.
static void constrain(TypeVariable *unknown, const Type *type) {
    if (!unknown->type) return;
    if (is_subtype(type, *unknown->type)) return;
    *unknown->type = join(*unknown->type, type, program.language);
    for (WorkItem *reader = unknown->readers; reader; reader = reader->next_reader)
        schedule(reader);
}

// The type of the loop variable in a `for` over a value of this type.
static const Type *element_type(const Type *sequence) {
    switch (sequence->kind) {
    case TYPE_LIST: return sequence->element;
    case TYPE_TEXT: return BASIC(TEXT);
    case TYPE_NEVER: return BASIC(NEVER);
    default: return BASIC(ANY);
    }
}

// If a parent stores its child's value, constrains the type variable that receives the value.
static void constrain_destination(const Node *parent, int position) {
    const Type *type = child(parent, position)->type;
    switch (parent->kind) {
    case NODE_LET:
    case NODE_SET: constrain(&variables[parent->variable->index], type); break;
    case NODE_CALL: {
        const Variable *parameter = parent->function->parameters.items[position];
        constrain(&variables[parameter->index], type);
        break;
    }
    case NODE_RETURN: constrain(&results[parent->function->index], type); break;
    case NODE_BREAK: constrain(&labels[parent->label->index], type); break;
    case NODE_FOR:
        if (position == 0) constrain(&variables[parent->variable->index], element_type(type));
        break;
    case NODE_LABELLED:
        if (position == parent->children.count - 1 && type != BASIC(VOID))
            constrain(&labels[parent->label->index], type);
        break;
    default: break;
    }
}

// ---- Solving

// Chooses the operation that suits the operands' types so far. There is one exception, for an item
// of a list<never>, which is the type of []. The typing rules would make the item `any`, and that
// could not be taken back if the list turned out to hold numbers. So it stays `never` until
// apply_defaults has run.
static void retype_operation(WorkItem *item) {
    Node *node = item->node;
    specialise(node, item->general);
    bool indexes_empty_list = is_operation(node, OP_LIST_INDEX) && node->t == BASIC(NEVER);
    if (!indexes_empty_list || has_applied_defaults) return;
    node->type = BASIC(NEVER);
    PUSH(postponed, item);
}

// Gives a node the type that follows from the types known so far. A statement has no value, so it
// keeps the type that the front end gave it.
static void retype(WorkItem *item) {
    Node *node = item->node;
    const TypeVariable *unknown = type_variable_read_by(node);
    if (unknown) {
        if (unknown->type) node->type = *unknown->type;
    } else if (node->kind == NODE_OP) {
        retype_operation(item);
    } else if (node->kind == NODE_BLOCK && node->has_value) {
        if (last_child(node)->type != BASIC(VOID)) node->type = last_child(node)->type;
    } else if (node->has_value) {
        typed(node); // an `if` or a `try`: the join of its branches
    }
}

// Whether the type of an item's parent is computed from the type of the item.
static bool parent_depends_on(const WorkItem *item) {
    const Node *parent = item->parent->node;
    switch (parent->kind) {
    case NODE_OP: return true;
    case NODE_IF:
    case NODE_TRY: return parent->has_value;
    case NODE_BLOCK: return parent->has_value && item->node == last_child(parent);
    default: return false;
    }
}

static void visit(WorkItem *item) {
    if (item->is_dead_end) return;
    const Type *old_type = item->node->type;
    retype(item);
    if (!item->parent) return;
    constrain_destination(item->parent->node, item->position);
    if (item->node->type != old_type && parent_depends_on(item)) schedule(item->parent);
}

static void solve(void) {
    for (WorkItem *item = take_work_item(); item; item = take_work_item())
        visit(item);
}

// ---- Finishing

static void default_to_any(TypeVariable *unknowns, int count) {
    for (int i = 0; i < count; i++) {
        TypeVariable *unknown = &unknowns[i];
        if (unknown->type && *unknown->type == BASIC(NEVER)) constrain(unknown, BASIC(ANY));
    }
}

// A type variable that no value reaches is still `never`, as is the parameter of a function that
// nobody calls. The back ends must compile that function too, so such types default to `any`.
static void apply_defaults(void) {
    has_applied_defaults = true;
    default_to_any(variables, program.variable_count);
    default_to_any(results, program.function_count);
    for (int i = 0; i < postponed.count; i++)
        schedule(postponed.items[i]);
}

// The type variables are final now. Each node gets its final operation and type, from the leaves
// up.
static void finish_tree(void) {
    for (int i = 0; i < all_items.count; i++) {
        const WorkItem *item = all_items.items[i];
        if (item->node->kind == NODE_OP) specialise_and_rewrite(item->node, item->general);
        typed(item->node);
    }
}

void infer_types(void) {
    set_up();
    solve();
    apply_defaults();
    solve();
    finish_tree();
}
