// Checking an expression gives a Term (see terms.c). This file checks names and indexing, and hands
// the other kinds to their own files. Start reading at check_expression, near the bottom.
#include "xe-check/xel/xel.h"

Place start_of(const Ast *ast) {
    switch (ast->kind) {
    case XEL_ASSIGN:
    case XEL_METHOD:
    case XEL_FIELD:
    case XEL_INDEX:
    case XEL_CAST:
    case XEL_BINARY:
    case XEL_TERNARY: return start_of(child_of(ast, 0));
    default: return ast->place;
    }
}

// No expression can assign a local, so reading a local a second time gives the same value.
static bool is_repeatable(const Node *node) {
    return node->kind == NODE_CONST || is_local(node);
}

Node *store_in_temporary(Node *block, const char *name, const Type *type, Node *value) {
    if (is_repeatable(value)) return copy_node(value);
    Variable *variable = new_variable(format("%%%s", name), type, value->place);
    add(block, let_node(value->place, variable, value));
    return get_node(value->place, variable);
}

// ---- Names

static _Noreturn void fail_unknown_variable(const Ast *ast, const Module *aliased,
                                            const Symbol *found) {
    const char *name = ast->value;
    advise_on_variable(aliased, name, found);
    if (aliased) name = format("%s.%s", child_of(ast, 0)->value, name);
    fail_at(ast->place, "unknown variable '%s'", name);
}

// A variable that was declared without a value is stored as an optional, and each read checks it.
static Term *name_term(const Ast *ast, const Module *aliased) {
    const Symbol *symbol = aliased ? find_export(aliased, ast->value) : find_symbol(ast->value);
    if (!symbol || !symbol->variable) fail_unknown_variable(ast, aliased, symbol);
    Node *node = get_node(ast->place, symbol->variable);
    if (node->type != symbol->type) {
        Node *name = const_node(ast->place, BASIC(TEXT), symbol->name);
        node = op_node(ast->place, OP_XEL_ASSIGNED, node, name);
    }
    Term *term = typed_term(ast, symbol->type, node);
    term->is_shared = symbol->kind == A_GLOBAL;
    if (term->is_shared) term->constant = symbol->name;
    return term;
}

Node *unchecked_read(const Term *term) {
    bool is_name = term->ast->kind == XEL_NAME || term->ast->kind == XEL_FIELD;
    if (!is_name || !is_operation(term->node, OP_XEL_ASSIGNED)) return NULL;
    return child(term->node, 0);
}

// ---- Arrays

const Type *element_type_of(const Term *array) {
    const Type *type = default_type(array);
    if (type->kind == TYPE_ARRAY) return type->element;
    if (type == BASIC(TEXT))
        help("char_at(i) gives a string's character, and to_bytes() its bytes");
    if (is_integer(type)) help("to count, write: for i: %s = 0; i < 10; i += 1", type->name);
    advise_on_optional(type);
    fail_at(start_of(array->ast), "expected an array, found %s", xel_spelling(type));
}

Term *index_term(const Ast *ast, const Term *array, const Term *index) {
    const Type *element = element_type_of(array);
    const Type *index_type = BASIC(U64);
    if (index->type && is_integer(index->type)) index_type = index->type;
    Node *items = build_borrowed(array, array->type);
    Node *node = op_node(ast->place, OP_ARRAY_INDEX, items, build(index, index_type));
    Term *term = typed_term(ast, element, node);
    term->constant = array->constant;
    term->is_shared = array->is_shared;
    return term;
}

// ---- All kinds

static Term *literal_term(const Ast *ast, const Type *type) {
    return typed_term(ast, type, const_node(ast->place, type, ast->value));
}

static Term *not_term(const Ast *ast) {
    Node *operand = check_as(child_of(ast, 0), BASIC(BOOLEAN));
    return typed_term(ast, BASIC(BOOLEAN), op_node(ast->place, OP_BOOLEAN_NOT, operand, NULL));
}

// `a.b` is a field, unless `a` is an alias.
static Term *dotted_term(const Ast *ast) {
    const Module *aliased = aliased_module(child_of(ast, 0));
    if (aliased) return name_term(ast, aliased);
    return field_term(ast, check_value(child_of(ast, 0)));
}

static Term *two_operand_term(const Ast *ast) {
    Term *left = check_value(child_of(ast, 0));
    Term *right = check_value(child_of(ast, 1));
    if (ast->kind == XEL_INDEX) return index_term(ast, left, right);
    return binary_term(ast, ast->value, left, right);
}

Term *check_expression(const Ast *ast) {
    switch (ast->kind) {
    case XEL_NUMBER: return number_term(ast);
    case XEL_TEXT: return literal_term(ast, BASIC(TEXT));
    case XEL_BOOLEAN: return literal_term(ast, BASIC(BOOLEAN));
    case XEL_NULL: return null_term(ast);
    case XEL_NAME: return name_term(ast, NULL);
    case XEL_ARRAY: return array_term(ast);
    case XEL_NEW: return struct_term(ast);
    case XEL_CALL: return call_term(ast);
    case XEL_METHOD: return method_term(ast);
    case XEL_FIELD: return dotted_term(ast);
    case XEL_UNARY: return not_term(ast);
    case XEL_CAST: return cast_term(ast);
    case XEL_TERNARY: return ternary_term(ast);
    default: return two_operand_term(ast);
    }
}

Term *check_value(const Ast *ast) {
    Term *term = check_expression(ast);
    if (term->type != BASIC(VOID)) return term;
    help("call it as a statement of its own");
    fail_at(ast->place, "'%s' does not return a value", ast->value);
}

Node *check_as(const Ast *ast, const Type *expected) {
    return build(check_value(ast), expected);
}
