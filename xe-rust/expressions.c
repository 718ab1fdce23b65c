// Expressions. Whoever uses a value wants either to keep it or only to look at it, and the Rust for
// a node is a variable, a reference or a fresh value. This file adds the `&`, the `.clone()` and
// the conversion that lead from what there is to what is wanted.
#include "xe-rust/generator.h"

static bool is_control(const Node *node) {
    return node->kind == NODE_IF || node->kind == NODE_BLOCK || node->kind == NODE_TRY;
}

// Whether the node's own Rust is a &T.
static bool gives_reference(const Node *node) {
    if (is_local(node)) return is_reference(node->variable);
    return is_operation(node, OP_LIST_INDEX) && !is_copied(node->type);
}

static bool needs_clone(const Node *node) {
    if (gives_reference(node)) return true;
    return is_local(node) && !is_copied(node->type) && !node->is_last_use;
}

static Precedence precedence_of(const Node *node) {
    switch (node->kind) {
    case NODE_CONST: return node->value[0] == '-' && is_copied(node->type) ? PREFIX : POSTFIX;
    case NODE_GET:
    case NODE_CALL:
    case NODE_FIELD: return POSTFIX;
    case NODE_OP: return precedence_of_operation(node);
    case NODE_AND: return BOTH;
    case NODE_OR: return EITHER;
    default: return LOOSEST;
    }
}

// ---- A node's own Rust

static void put_get(const Node *node) {
    if (is_local(node)) {
        put(variable_name(node->variable));
        return;
    }
    open_fallible();
    put_formatted("rt::get(&%s, ", variable_name(node->variable));
    put_site(node);
    put(")");
    close_fallible();
}

static void put_call(const Node *node) {
    open_fallible();
    put_formatted("%s(", function_name(node->function));
    for (int i = 0; i < node->children.count; i++) {
        const Variable *parameter = node->function->parameters.items[i];
        put_comma(i);
        if (is_reference(parameter))
            put_reference(child(node, i), parameter->type);
        else
            put_expected(child(node, i), parameter->type);
    }
    put_comma(node->children.count);
    put_site(node);
    put(")");
    close_fallible();
}

static void put_logic(const Node *node) {
    put_value(child(node, 0), BASIC(BOOLEAN), precedence_of(node));
    put(node->kind == NODE_AND ? " && " : " || ");
    put_value(child(node, 1), BASIC(BOOLEAN), precedence_of(node) + 1);
}

static void put_field(const Node *node) {
    put_receiver(child(node, 0), child(node, 0)->type);
    put_formatted(".%s.get()", member_name(node->member));
}

static void put_bare(const Node *node, const Type *type) {
    switch (node->kind) {
    case NODE_CONST: put_constant(node, false); break;
    case NODE_GET: put_get(node); break;
    case NODE_OP: put_operation(node); break;
    case NODE_CALL: put_call(node); break;
    case NODE_FIELD: put_field(node); break;
    case NODE_AND:
    case NODE_OR: put_logic(node); break;
    case NODE_LABELLED: put_labelled(node); break;
    case NODE_BREAK:
    case NODE_CONTINUE:
    case NODE_RETURN:
    case NODE_THROW: put_jump(node); break;
    case NODE_IF:
    case NODE_BLOCK:
    case NODE_TRY: put_control(node, type); break;
    default: put_branch(node, BASIC(VOID)); // a loop that never ends
    }
}

static void put_node(const Node *node, const Type *type, Precedence place) {
    bool is_too_loose = precedence_of(node) < place;
    if (is_too_loose) put("(");
    put_bare(node, type);
    if (is_too_loose) put(")");
}

// ---- What its user wants

static bool is_null_constant(const Node *node) {
    return node->kind == NODE_CONST && node->type->kind == TYPE_NULL;
}

static void put_kept(const Node *node, const Type *type, Precedence place, bool is_type_known) {
    if (is_null_constant(node) && type->kind == TYPE_ANY) {
        put("Value::Null");
        return;
    }
    // An if, a block or a try leaves the conversion to each of its branches.
    Conversion widening = is_control(node) ? (Conversion){0} : conversion(node->type, type);
    if (widening.before) put(widening.before);
    if (node->kind == NODE_CONST && (is_type_known || type->kind == TYPE_ANY))
        put_constant(node, true);
    else
        put_node(node, type, widening.before ? LOOSEST : place);
    if (needs_clone(node)) put(".clone()");
    if (widening.before) put(widening.after);
}

void put_value(const Node *node, const Type *type, Precedence place) {
    if (node->type->kind != TYPE_NULL || type->kind != TYPE_OPTIONAL || is_control(node)) {
        put_kept(node, type, place, false);
        return;
    }
    put("rt::none::<");
    put_type(type->element);
    put(">(");
    put_node(node, node->type, LOOSEST);
    put(")");
}

void put_expected(const Node *node, const Type *type) {
    if (is_null_constant(node) && type->kind == TYPE_OPTIONAL)
        put("None");
    else
        put_kept(node, type, LOOSEST, true);
}

// What is not lent may be gone before it is used, so its user gets a value of its own.
static bool can_be_lent(const Node *node, const Type *type) {
    return node->is_lent && !conversion(node->type, type).before;
}

void put_reference(const Node *node, const Type *type) {
    if (!can_be_lent(node, type) || !gives_reference(node)) put("&");
    put_receiver(node, type);
}

void put_receiver(const Node *node, const Type *type) {
    if (can_be_lent(node, type)) {
        put_node(node, type, POSTFIX);
        return;
    }
    // In braces a variable is read now, not when the reference to it is used.
    bool is_place = is_local(node) && !needs_clone(node) && !conversion(node->type, type).before;
    if (is_place) put("({ ");
    put_value(node, type, POSTFIX);
    if (is_place) put(" })");
}

void put_shown(const Node *node) {
    if (is_text_constant(node)) {
        put("&");
        put_literal(node->value);
    } else {
        put_reference(node, node->type);
    }
}
