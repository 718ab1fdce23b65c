// Expressions. The Rust for a node is a variable, a reference or a fresh value. Its parent wants
// either to own the value or only to borrow it, and perhaps in a wider type. This file adds the
// `&`, the `.clone()` and the conversion that are needed between the two.
#include "xe-rust/generator.h"

static bool is_control(const Node *node) {
    return node->kind == NODE_IF || node->kind == NODE_BLOCK || node->kind == NODE_TRY;
}

// Whether the node's own Rust is a &T.
static bool gives_reference(const Node *node) {
    if (is_local(node)) return is_reference(node->variable);
    if (!is_operation(node, OP_LIST_INDEX)) return false;
    return node->type->kind == TYPE_TEXT || node->type->kind == TYPE_LIST;
}

static bool needs_clone(const Node *node) {
    if (gives_reference(node)) return true;
    return is_local(node) && !is_copied(node->type) && !node_facts(node)->is_last_use;
}

static bool is_negative(const Node *constant) {
    return constant->type->kind != TYPE_TEXT && constant->value[0] == '-';
}

static Precedence precedence_of(const Node *node) {
    switch (node->kind) {
    case NODE_CONST: return is_negative(node) ? PREFIX : POSTFIX;
    case NODE_GET:
    case NODE_CALL:
    case NODE_FIELD: return POSTFIX;
    case NODE_OP: return precedence_of_operation(node);
    case NODE_AND: return LOGICAL_AND;
    case NODE_OR: return LOGICAL_OR;
    default: return LOWEST;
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

// `type` is the type that a literal, or the branches of an if, a block or a try, are written in.
static void put_bare(const Node *node, const Type *type) {
    if (is_small_literal(node)) {
        put_small_literal(node, type);
        return;
    }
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

static void put_node(const Node *node, const Type *type, Precedence context) {
    bool needs_parentheses = precedence_of(node) < context;
    if (needs_parentheses) put("(");
    put_bare(node, type);
    if (needs_parentheses) put(")");
}

// ---- The form that its parent wants

static bool is_null_constant(const Node *node) {
    return node->kind == NODE_CONST && node->type->kind == TYPE_NULL;
}

// An if, a block or a try leaves the conversion to each of its branches, and a literal such as 3
// becomes 3.0 where no integer is wanted.
static const Type *type_written(const Node *node, const Type *wanted) {
    if (is_control(node)) return wanted;
    if (is_small_literal(node) && !is_integer_number(wanted)) return BASIC(NUMBER);
    return node->type;
}

static void put_owned(const Node *node, const Type *type, Precedence context, bool is_type_known) {
    if (is_null_constant(node) && type->kind == TYPE_ANY) {
        put("Value::Null");
        return;
    }
    const Type *written = type_written(node, type);
    Conversion around = conversion(written, type);
    if (around.before) put(around.before);
    bool is_bare_constant = is_type_known || type->kind == TYPE_ANY;
    if (node->kind == NODE_CONST && !is_small_literal(node) && is_bare_constant)
        put_constant(node, true);
    else
        put_node(node, written, around.before ? LOWEST : context);
    if (needs_clone(node)) put(".clone()");
    if (around.before) put(around.after);
}

void put_value(const Node *node, const Type *type, Precedence context) {
    // A bare `None` would not tell rustc which Option it is.
    bool is_null_as_optional = node->type->kind == TYPE_NULL && type->kind == TYPE_OPTIONAL;
    if (!is_null_as_optional || is_control(node)) {
        put_owned(node, type, context, false);
        return;
    }
    put("rt::none::<");
    put_type(type->element);
    put(">(");
    put_node(node, node->type, LOWEST);
    put(")");
}

void put_expected(const Node *node, const Type *type) {
    if (is_null_constant(node) && type->kind == TYPE_OPTIONAL)
        put("None");
    else
        put_owned(node, type, LOWEST, true);
}

// An operand that is not borrowed may be freed before it is used, so it has to be owned.
static bool can_be_borrowed(const Node *node, const Type *type) {
    return node_facts(node)->is_borrowed && !conversion(node->type, type).before;
}

void put_reference(const Node *node, const Type *type) {
    if (!can_be_borrowed(node, type) || !gives_reference(node)) put("&");
    put_receiver(node, type);
}

void put_receiver(const Node *node, const Type *type) {
    if (can_be_borrowed(node, type)) {
        if (is_item_of_any_type(node))
            put_borrowed_item(node);
        else
            put_node(node, type, POSTFIX);
        return;
    }
    // A later operand may assign this variable. In braces it is read now, and not referred to.
    bool needs_braces =
        is_local(node) && !needs_clone(node) && !conversion(node->type, type).before;
    if (needs_braces) put("({ ");
    put_value(node, type, POSTFIX);
    if (needs_braces) put(" })");
}

void put_shown(const Node *node) {
    if (is_text_constant(node)) {
        put("&");
        put_literal(node->value);
    } else if (is_small_literal(node)) {
        put_reference(node, BASIC(NUMBER)); // rustc could not infer which integer it is
    } else {
        put_reference(node, node->type);
    }
}
