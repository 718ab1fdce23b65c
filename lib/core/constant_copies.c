// Dropping the copies of XEL's constants that no program could miss. A first reader can skip this.
//
// Each read of a constant acts as a deep copy, so the checker wraps it in `xel.copy`:
//
//     func sum(a: u64[]): u64 { ... a[i] ... }          sum(TABLE)    needs no copy
//     func clear(a: u64[]) { let b: u64[] = a  b.pop() }  clear(TABLE)  does
//
// A value is *exposed* if it, or a part of it, may be changed or stored in another value. The pass
// starts from each operand that is changed or stored, as `b` is, and follows it backwards to where
// it may have come from: `b` from `a`, and `a` from the copy of TABLE. A copy that this search
// never reaches is dropped.
//
// That is right only if the constants themselves never change. The checker makes sure of it, but a
// tree may have been edited. If the pass cannot prove it, all copies stay.
#include <stdlib.h>

#include "lib/core/load.h"

typedef VECTOR(Node *) Nodes;

// For each variable, function and label, by index: the nodes that give it a value.
static Nodes *variable_sources, *result_sources, *label_sources;

static Nodes worklist; // exposed nodes whose sources have not been looked at
static Nodes copies, exposed_copies;
static bool constants_may_change;

static bool is_mutable(const Type *type) {
    if (type->kind == TYPE_OPTIONAL) return is_mutable(type->element);
    return type->kind == TYPE_ARRAY || type->kind == TYPE_STRUCT;
}

static void add_if_mutable(Nodes *nodes, Node *node) {
    if (is_mutable(node->type)) PUSH(*nodes, node);
}

// ---- Finding where values go

static void note_operation(Node *node) {
    const Operation *row = operation(node->operation);
    if (node->operation == OP_XEL_COPY) PUSH(copies, node);
    for (int i = 0; i < node->children.count; i++) {
        bool is_changed = i == 0 && (row->traits & MUTATES);
        bool is_stored = operand_pattern(row, i)->use != USE_LOOK;
        if (is_changed || is_stored) add_if_mutable(&worklist, child(node, i));
    }
}

// The child goes to a variable. Of a `for` it is the child's elements, which are parts of it.
static void note_assignment(const Node *node) {
    if (!is_mutable(node->variable->type)) return;
    if (node->variable->is_global) constants_may_change = true;
    add_if_mutable(&variable_sources[node->variable->index], child(node, 0));
}

static void note_flows(Node *node) {
    for (int i = 0; i < node->children.count; i++) {
        Node *value = child(node, i);
        note_flows(value);
        if (node->kind == NODE_SET_FIELD) add_if_mutable(&worklist, value);
        if (node->kind == NODE_RETURN)
            add_if_mutable(&result_sources[node->function->index], value);
        if (node->kind == NODE_BREAK) add_if_mutable(&label_sources[node->label->index], value);
        if (node->kind == NODE_CALL)
            add_if_mutable(&variable_sources[node->function->parameters.items[i]->index], value);
    }
    if (node->kind == NODE_OP) note_operation(node);
    if (node->kind == NODE_LET || node->kind == NODE_SET || node->kind == NODE_FOR)
        note_assignment(node);
}

// A constant is set by a statement of the top level. When that ends, the variables that helped to
// compute the value are gone, unless they belong to the top level too.
static void note_top_level_statement(Node *statement) {
    if (statement->kind == NODE_SET && statement->variable->is_global) {
        note_flows(child(statement, 0));
        add_if_mutable(&worklist, child(statement, 0));
        return;
    }
    if (statement->kind == NODE_LET && is_mutable(statement->variable->type))
        constants_may_change = true;
    note_flows(statement);
}

// ---- Following exposed values backwards

// Emptying the list makes sure that each source is followed only once.
static void expose_sources(Nodes *sources) {
    while (sources->count > 0)
        add_if_mutable(&worklist, sources->items[--sources->count]);
}

static void expose_children(const Node *node) {
    for (int i = 0; i < node->children.count; i++)
        add_if_mutable(&worklist, child(node, i));
}

static void follow_operation(Node *node) {
    switch (node->operation) {
    case OP_XEL_COPY: PUSH(exposed_copies, node); break;
    case OP_ARRAY_NEW:
    case OP_STRUCT_NEW: break; // their operands are stored, and so exposed already
    case OP_ARRAY_SLICE:
        if (is_mutable(node->t)) expose_children(node); // only the elements are shared
        break;
    default: expose_children(node); break;
    }
}

static void follow(Node *node) {
    switch (node->kind) {
    case NODE_GET:
        if (node->variable->is_global) constants_may_change = true;
        expose_sources(&variable_sources[node->variable->index]);
        break;
    case NODE_CALL: expose_sources(&result_sources[node->function->index]); break;
    case NODE_OP: follow_operation(node); break;
    case NODE_LABELLED:
        expose_sources(&label_sources[node->label->index]);
        expose_children(node);
        break;
    default: expose_children(node); break; // a field, an `if` or a block
    }
}

// ---- Dropping

// TABLE, TABLE[i].row, TABLE.first() and the like. A value that an operation makes afresh from
// constants counts too, since no variable holds it.
static bool is_part_of_constant(const Node *node) {
    if (node->kind == NODE_GET) return node->variable->is_global;
    if (node->kind != NODE_FIELD && node->kind != NODE_OP) return false;
    for (int i = 0; i < node->children.count; i++)
        if (is_mutable(child(node, i)->type) && !is_part_of_constant(child(node, i))) return false;
    return true;
}

static int compare_addresses(const void *first, const void *second) {
    uintptr_t one = (uintptr_t)(*(Node *const *)first);
    uintptr_t other = (uintptr_t)(*(Node *const *)second);
    if (one == other) return 0;
    return one < other ? -1 : 1;
}

static bool is_exposed(const Node *copy) {
    return exposed_copies.count > 0 &&
           bsearch(&copy, exposed_copies.items, (size_t)exposed_copies.count, sizeof(Node *),
                   compare_addresses);
}

void drop_constant_copies(void) {
    variable_sources = NEW_ARRAY(Nodes, program.variable_count);
    result_sources = NEW_ARRAY(Nodes, program.function_count);
    label_sources = NEW_ARRAY(Nodes, program.label_count);
    for (int i = 0; i < program.main->body->children.count; i++)
        note_top_level_statement(child(program.main->body, i));
    for (int i = 0; i < program.functions.count; i++)
        if (program.functions.items[i]->body) note_flows(program.functions.items[i]->body);

    while (worklist.count > 0)
        follow(worklist.items[--worklist.count]);
    if (constants_may_change) return;

    if (exposed_copies.count > 0)
        qsort(exposed_copies.items, (size_t)exposed_copies.count, sizeof(Node *),
              compare_addresses);
    for (int i = 0; i < copies.count; i++) {
        Node *copy = copies.items[i];
        if (!is_exposed(copy) && is_part_of_constant(child(copy, 0))) *copy = *child(copy, 0);
    }
}
