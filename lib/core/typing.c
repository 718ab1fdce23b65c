// The typing rules of the checked tree: how a node's type follows from the types of its children.
//
//     (op number.add A B)    A and B must be numbers, and the node is a number
//     (if C A B)             C must be a boolean, and the node's type is the join of A's and B's
//
// The front ends build their trees by these rules, inference repeats them, and the reader checks
// every stream against them. The VM's typed instructions test no tags, so a tree that broke a rule
// could crash it. Each rule sets the node's type, and returns a type error or NULL. Start reading
// at assign_type, near the bottom.
#include "lib/core/tree.h"
#include "lib/report/report.h"

static const char *expect_type(const Node *node, const Type *expected) {
    if (is_subtype(node->type, expected)) return NULL;
    return format("expected %s, found %s", expected->name, node->type->name);
}

// ---- Operations and calls

// Works out the T of a generic signature, such as list.append's. It is the join of the types that
// the operands need T to be. NULL if they have no join.
static const Type *solve_for_t(const Node *node, const Operation *row) {
    if (row->traits & TYPED_BY_RESULT) return candidate_for_t(&row->result, node->type);
    const Type *t = BASIC(NEVER);
    for (int i = 0; t && i < node->children.count; i++) {
        const Type *candidate = candidate_for_t(operand_pattern(row, i), child(node, i)->type);
        t = join(t, candidate, program.language);
    }
    return t;
}

const Type *operand_type(const Node *node, int index) {
    const Type *given = child(node, index)->type;
    if (node->kind == NODE_CALL) return node->function->parameters.items[index]->type;
    if (node->kind == NODE_SET_FIELD && index == 1)
        return find_member(child(node, 0)->type, node->member)->type;
    if (node->kind != NODE_OP) return given;
    if (node->operation == OP_STRUCT_NEW) return node->t->members.items[index]->type;
    return fill_pattern(operand_pattern(operation(node->operation), index), node->t, given);
}

static bool has_valid_t(const Node *node) {
    if (!node->t || node->t->kind == TYPE_VOID) return false;
    if (node->operation == OP_XEL_CAST)
        return fill_pattern(&(Pattern){.shape = SCALAR}, NULL, node->t);
    if (node->operation != OP_STRUCT_NEW) return true;
    return node->t->kind == TYPE_STRUCT && node->t->members.count == node->children.count;
}

// The type of an operation's result, or NULL if its operands do not match its signature.
static const Type *result_of(Node *node) {
    const Operation *row = operation(node->operation);
    if (!takes_count(row, node->children.count)) return NULL;
    node->t = solve_for_t(node, row);
    if (!has_valid_t(node)) return NULL;
    for (int i = 0; i < node->children.count; i++) {
        const Type *expected = operand_type(node, i);
        if (!expected || !is_subtype(child(node, i)->type, expected)) return NULL;
    }
    if (row->result.shape != JUST_T || node->t->kind != TYPE_NEVER)
        return fill_pattern(&row->result, node->t, NULL);
    // This is an item of a list that is always empty. Fetching it will fail, but it needs a type.
    return program.language == XE ? BASIC(ANY) : NULL;
}

static const char *type_operation(Node *node) {
    const Type *result = result_of(node);
    if (result) {
        node->type = result;
        return NULL;
    }
    const Operation *row = operation(node->operation);
    Buffer error = {0};
    put_format(&error, "%s is '%s', but it is given (", row->name, row->signature);
    for (int i = 0; i < node->children.count; i++)
        put_format(&error, "%s%s", i > 0 ? " " : "", child(node, i)->type->name);
    put_byte(&error, ')');
    return buffer_finish(&error);
}

static const char *type_call(Node *node) {
    const Function *function = node->function;
    node->type = function->result;
    if (node->children.count != function->parameters.count)
        return format("'%s' takes %d arguments, not %d", function->name, function->parameters.count,
                      node->children.count);
    const char *error = NULL;
    for (int i = 0; !error && i < node->children.count; i++)
        error = expect_type(child(node, i), operand_type(node, i));
    return error;
}

static const char *type_field(Node *node) {
    const Member *member = find_member(child(node, 0)->type, node->member);
    if (!member) return format("%s has no member '%s'", child(node, 0)->type->name, node->member);
    if (node->kind == NODE_SET_FIELD) return expect_type(child(node, 1), member->type);
    node->type = member->type;
    return NULL;
}

// ---- Control

static const char *type_logic(Node *node) {
    node->type = BASIC(BOOLEAN);
    const char *error = expect_type(child(node, 0), BASIC(BOOLEAN));
    return error ? error : expect_type(child(node, 1), BASIC(BOOLEAN));
}

// Joins the type of one more branch into that of an if, a try or a block, which starts as `never`.
static const char *join_branch(Node *node, const Type *branch) {
    if (branch->kind == TYPE_NEVER) return NULL;
    if (!node->has_value) {
        node->type = BASIC(VOID);
        return NULL;
    }
    if (branch->kind == TYPE_VOID) return "it has a type, so each way through it must give a value";
    const Type *joined = join(node->type, branch, program.language);
    if (!joined) return format("it gives both %s and %s", node->type->name, branch->name);
    node->type = joined;
    return NULL;
}

// The children are pairs of a condition and a branch, and then perhaps an else branch.
static const char *type_if(Node *node) {
    int count = node->children.count;
    node->type = BASIC(NEVER);
    const char *error = NULL;
    for (int i = 0; !error && i + 1 < count; i += 2) {
        error = expect_type(child(node, i), BASIC(BOOLEAN));
        if (!error) error = join_branch(node, child(node, i + 1)->type);
    }
    if (error) return error;
    bool has_else = count % 2 == 1;
    return join_branch(node, has_else ? last_child(node)->type : BASIC(VOID));
}

static const char *type_try(Node *node) {
    node->type = BASIC(NEVER);
    const char *error = join_branch(node, child(node, 0)->type);
    return error ? error : join_branch(node, child(node, 1)->type);
}

// The type of the value that a block gives when control reaches its end; `never` if it cannot.
static const Type *type_at_end(const Node *block) {
    for (int i = 0; i < block->children.count; i++)
        if (never_finishes(child(block, i))) return BASIC(NEVER);
    return block->has_value && block->children.count > 0 ? last_child(block)->type : BASIC(VOID);
}

static const char *type_block(Node *node) {
    node->type = BASIC(NEVER);
    return join_branch(node, type_at_end(node));
}

static const char *type_labelled(Node *node) {
    const Type *ending = type_at_end(node);
    bool finishes = node->label->has_break || ending->kind != TYPE_NEVER;
    node->type = finishes ? node->label->type : BASIC(NEVER);
    if (is_subtype(ending, node->label->type)) return NULL;
    return format("expected %s at its end, found %s", node->label->type->name, ending->name);
}

static const char *type_while(Node *node) {
    if (is_true_constant(child(node, 0)) && !node->label->has_break) node->type = BASIC(NEVER);
    return expect_type(child(node, 0), BASIC(BOOLEAN));
}

// The type of the items that a `for` takes from a value of this type, or NULL if it has none.
static const Type *item_type(const Type *items) {
    if (items->kind == TYPE_LIST || items->kind == TYPE_ARRAY) return items->element;
    if (program.language != XE || items->kind == TYPE_VOID) return NULL;
    // XE allows a `for` over any value, and raises an error when it runs if the value has no items.
    return items->kind == TYPE_TEXT ? BASIC(TEXT) : BASIC(ANY);
}

static const char *type_for(const Node *node) {
    const Type *items = child(node, 0)->type;
    const Type *item = item_type(items);
    const Type *variable = node->variable->type;
    if (item == variable) return NULL;
    // An array's items are not converted on their way into the variable, so a subtype will not do.
    if (item && items->kind != TYPE_ARRAY && is_subtype(item, variable)) return NULL;
    return format("a variable of type %s cannot walk %s", variable->name, items->name);
}

// For break, return and throw. The node carries a value unless its destination's type is void.
static const char *type_exit(Node *node, const Type *expected) {
    node->type = BASIC(NEVER);
    bool has_value = node->children.count > 0;
    if (expected->kind == TYPE_VOID) return has_value ? "it takes no value here" : NULL;
    return has_value ? expect_type(child(node, 0), expected) : "it needs a value here";
}

int count_unconditional_children(const Node *node) {
    switch (node->kind) {
    case NODE_AND:
    case NODE_OR:
    case NODE_IF:
    case NODE_REPEAT:
    case NODE_FOR:
    case NODE_WHILE: return 1;
    case NODE_LABELLED: // a child may break out of it
    case NODE_TRY: return 0;
    default: return node->children.count;
    }
}

static const char *apply_rule(Node *node) {
    switch (node->kind) {
    case NODE_CONST: return NULL;
    case NODE_GET: node->type = node->variable->type; return NULL;
    case NODE_LET:
    case NODE_SET: return expect_type(child(node, 0), node->variable->type);
    case NODE_OP: return type_operation(node);
    case NODE_CALL: return type_call(node);
    case NODE_FIELD:
    case NODE_SET_FIELD: return type_field(node);
    case NODE_AND:
    case NODE_OR: return type_logic(node);
    case NODE_IF: return type_if(node);
    case NODE_BLOCK: return type_block(node);
    case NODE_LABELLED: return type_labelled(node);
    case NODE_WHILE: return type_while(node);
    case NODE_REPEAT: return expect_type(child(node, 0), BASIC(ANY));
    case NODE_FOR: return type_for(node);
    case NODE_BREAK: node->label->has_break = true; return type_exit(node, node->label->type);
    case NODE_CONTINUE: node->type = BASIC(NEVER); return NULL;
    case NODE_RETURN: return type_exit(node, node->function->result);
    case NODE_THROW: return type_exit(node, BASIC(TEXT));
    case NODE_TRY: return type_try(node);
    case NODE_KIND_COUNT: break;
    }
    return NULL;
}

const char *assign_type(Node *node) {
    for (int i = 0; i < count_unconditional_children(node); i++) {
        if (!never_finishes(child(node, i))) continue;
        node->type = BASIC(NEVER);
        return NULL;
    }
    if (CORE_NODES[node->kind].typing == NO_TYPE) node->type = BASIC(VOID);
    return apply_rule(node);
}

Node *typed(Node *node) {
    const char *error = assign_type(node);
    if (error)
        fail_at(node->place, "%s made a bad '%s' node: %s", program_name,
                CORE_NODES[node->kind].name, error);
    return node;
}
