// The typing rules of the core tree. The checker builds its trees by them, inference repeats them
// until nothing changes, and the reader holds every stream to them: the VM's typed instructions
// test no tags, so a tree that broke a rule could crash it.
//
// Each rule sets the node's type, and returns a complaint or NULL.
#include "lib/core/tree.h"
#include "lib/report/report.h"

static const char *expect_type(const Node *node, const Type *expected) {
    if (is_subtype(node->type, expected)) return NULL;
    return format("expected %s, found %s", expected->name, node->type->name);
}

// ---- Operations and calls

static const Type *settle_t(const Node *node, const Operation *row) {
    if (row->traits & TYPED_BY_RESULT) return candidate_for_t(&row->result, node->type);
    const Type *t = BASIC(NEVER);
    for (int i = 0; t && i < node->children.count; i++)
        t = join(t, candidate_for_t(operand_pattern(row, i), child(node, i)->type),
                 program.language);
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

// The type of an operation's result, or NULL if its operands do not fit its signature.
static const Type *result_of(Node *node) {
    const Operation *row = operation(node->operation);
    if (!takes_count(row, node->children.count)) return NULL;
    node->t = settle_t(node, row);
    if (!has_valid_t(node)) return NULL;
    for (int i = 0; i < node->children.count; i++) {
        const Type *expected = operand_type(node, i);
        if (!expected || !is_subtype(child(node, i)->type, expected)) return NULL;
    }
    if (row->result.shape != JUST_T || node->t->kind != TYPE_NEVER)
        return fill_pattern(&row->result, node->t, NULL);
    // An item of a list that is always empty. Fetching it fails, but it needs some type.
    return program.language == XE ? BASIC(ANY) : NULL;
}

static const char *type_operation(Node *node) {
    const Type *result = result_of(node);
    if (result) {
        node->type = result;
        return NULL;
    }
    const Operation *row = operation(node->operation);
    Buffer complaint = {0};
    put_format(&complaint, "%s is '%s', but it is given (", row->name, row->signature);
    for (int i = 0; i < node->children.count; i++)
        put_format(&complaint, "%s%s", i > 0 ? " " : "", child(node, i)->type->name);
    put_byte(&complaint, ')');
    return buffer_finish(&complaint);
}

static const char *type_call(Node *node) {
    const Function *function = node->function;
    node->type = function->result;
    if (node->children.count != function->parameters.count)
        return format("'%s' takes %d arguments, not %d", function->name, function->parameters.count,
                      node->children.count);
    const char *complaint = NULL;
    for (int i = 0; !complaint && i < node->children.count; i++)
        complaint = expect_type(child(node, i), operand_type(node, i));
    return complaint;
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
    const char *complaint = expect_type(child(node, 0), BASIC(BOOLEAN));
    return complaint ? complaint : expect_type(child(node, 1), BASIC(BOOLEAN));
}

// Widens the type of an if or a try, which starts as `never`, to take in one more way through it.
static const char *take_branch(Node *node, const Type *branch) {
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

static const char *type_if(Node *node) {
    int count = node->children.count;
    node->type = BASIC(NEVER);
    const char *complaint = NULL;
    for (int i = 0; !complaint && i + 1 < count; i += 2) {
        complaint = expect_type(child(node, i), BASIC(BOOLEAN));
        if (!complaint) complaint = take_branch(node, child(node, i + 1)->type);
    }
    if (complaint) return complaint;
    return take_branch(node, count % 2 == 1 ? last_child(node)->type : BASIC(VOID));
}

static const char *type_try(Node *node) {
    node->type = BASIC(NEVER);
    const char *complaint = take_branch(node, child(node, 0)->type);
    return complaint ? complaint : take_branch(node, child(node, 1)->type);
}

// What reaching the end of a block gives.
static const Type *ending_of(const Node *block) {
    for (int i = 0; i < block->children.count; i++)
        if (never_finishes(child(block, i))) return BASIC(NEVER);
    return block->has_value && block->children.count > 0 ? last_child(block)->type : BASIC(VOID);
}

static const char *type_block(Node *node) {
    node->type = BASIC(NEVER);
    return take_branch(node, ending_of(node));
}

static const char *type_labelled(Node *node) {
    const Type *ending = ending_of(node);
    bool finishes = node->label->has_break || ending->kind != TYPE_NEVER;
    node->type = finishes ? node->label->type : BASIC(NEVER);
    if (is_subtype(ending, node->label->type)) return NULL;
    return format("expected %s at its end, found %s", node->label->type->name, ending->name);
}

static const char *type_while(Node *node) {
    if (is_true_constant(child(node, 0)) && !node->label->has_break) node->type = BASIC(NEVER);
    return expect_type(child(node, 0), BASIC(BOOLEAN));
}

// What cannot be walked is a runtime error in XE, so there the items may be of any type.
static const char *type_for(const Node *node) {
    const Type *items = child(node, 0)->type;
    const Type *item = items->kind == TYPE_LIST || items->kind == TYPE_ARRAY ? items->element
                       : program.language != XE || items->kind == TYPE_VOID  ? NULL
                       : items->kind == TYPE_TEXT                            ? items
                                                                             : BASIC(ANY);
    // An array's items are not converted on their way into the variable.
    bool is_exact = items->kind == TYPE_ARRAY;
    if (item && (is_exact ? item == node->variable->type : is_subtype(item, node->variable->type)))
        return NULL;
    return format("a variable of type %s cannot walk %s", node->variable->type->name, items->name);
}

// For break and return: a value comes along unless the place that it goes to is void.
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
    const char *complaint = assign_type(node);
    if (complaint)
        fail_at(node->place, "%s made a bad '%s' node: %s", program_name,
                CORE_NODES[node->kind].name, complaint);
    return node;
}
