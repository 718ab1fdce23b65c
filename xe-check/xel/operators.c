// Binary operators and casts. The operands' types choose the operation, so no type is tested when
// the program runs: `a + b` is integer.add for two u8s, and text.concat if either is a string.
// Start reading at binary_term, at the bottom.
#include "xe-check/xel/xel.h"

typedef struct {
    const char *spelling;
    enum { ARITHMETIC, ORDER, EQUALITY, LOGIC } family;
    OperationId on_integers;
} Operator;

static const Operator OPERATORS[] = {
    {"+", ARITHMETIC, OP_INTEGER_ADD},
    {"-", ARITHMETIC, OP_INTEGER_SUBTRACT},
    {"*", ARITHMETIC, OP_INTEGER_MULTIPLY},
    {"/", ARITHMETIC, OP_INTEGER_DIVIDE},
    {"%", ARITHMETIC, OP_INTEGER_REMAINDER},
    {"&", ARITHMETIC, OP_INTEGER_AND},
    {"|", ARITHMETIC, OP_INTEGER_OR},
    {"^", ARITHMETIC, OP_INTEGER_XOR},
    {"<<", ARITHMETIC, OP_INTEGER_SHIFT_LEFT},
    {">>", ARITHMETIC, OP_INTEGER_SHIFT_RIGHT},
    {"<", ORDER, OP_INTEGER_LESS},
    {"<=", ORDER, OP_INTEGER_LESS_EQUAL},
    {">", ORDER, OP_INTEGER_GREATER},
    {">=", ORDER, OP_INTEGER_GREATER_EQUAL},
    {"==", EQUALITY, OP_INTEGER_EQUAL},
    {"!=", EQUALITY, OP_INTEGER_NOT_EQUAL},
    {"&&", .family = LOGIC},
    {"||", .family = LOGIC},
};

// An operator and its operands.
typedef struct {
    const Ast *ast;
    const Operator *row;
    Term *left, *right;
} Binary;

// Builds an operation whose two operands both have `type`.
static Node *apply(Binary binary, OperationId id, const Type *type) {
    Node *left = build_borrowed(binary.left, type);
    Node *right = build_borrowed(binary.right, type);
    return op_node(binary.ast->place, id, left, right);
}

static void advise_on_operands(Binary binary) {
    const Type *left = binary.left->type, *right = binary.right->type;
    if (left && right && is_integer(left) && is_integer(right)) {
        const Type *wider = left->bits > right->bits ? left : right;
        help("both sides must have one type; widen the smaller one with 'as %s'", wider->name);
    } else if (binary.row->family == EQUALITY) {
        if (left && right) advise_on_mismatch(left, right);
    } else {
        if (left) advise_on_optional(left);
        if (right && !has_help()) advise_on_optional(right);
        if (!has_help()) advise_on_operator(binary.row->spelling, left, right);
    }
}

static _Noreturn void fail_operand_types(Binary binary) {
    require_typed_ternary(binary.left);
    require_typed_ternary(binary.right);
    advise_on_operands(binary);
    fail_at(binary.ast->place, "cannot use '%s' on %s and %s", binary.row->spelling,
            describe_term(binary.left), describe_term(binary.right));
}

// ---- Casts

static Node *convert(Place place, Node *value, const Type *from, const Type *to) {
    if (from == to) return value;
    if (to == BASIC(TEXT)) return op_node(place, OP_XEL_TEXT, value, NULL);
    Node *node = add(new_node(NODE_OP, place), value);
    node->operation = OP_XEL_CAST;
    node->type = to;
    return typed(node);
}

static bool is_castable(const Type *type) {
    return is_integer(type) || type == BASIC(BOOLEAN) || type == BASIC(TEXT) ||
           type == BASIC(NEVER);
}

Term *cast_term(const Ast *ast) {
    const Term *value = check_value(child_of(ast, 0));
    const Type *from = default_type(value);
    const Type *to = resolve_type(child_of(ast, 1));
    if (!is_castable(from) || !is_castable(to)) {
        advise_on_optional(from);
        if (to == BASIC(TEXT)) help("\"\" + value gives the printed form of any value");
        help("'as' converts between the integers, bool and string");
        fail_at(ast->place, "cannot cast %s to %s", xel_spelling(from), xel_spelling(to));
    }
    return typed_term(ast, to, convert(ast->place, build(value, from), from, to));
}

// ---- Operators

static Node *converted_operand(Binary binary, const Term *operand, const Type *to) {
    const Type *from = default_type(operand);
    return convert(binary.ast->place, build_borrowed(operand, from), from, to);
}

// Builds an operation on two operands that are first cast to `type`.
static Node *apply_converted(Binary binary, OperationId id, const Type *type) {
    Node *left = converted_operand(binary, binary.left, type);
    Node *right = converted_operand(binary, binary.right, type);
    return op_node(binary.ast->place, id, left, right);
}

static Term *arithmetic(Binary binary) {
    const Ast *ast = binary.ast;
    OperationId id = binary.row->on_integers;
    bool has_text = binary.left->type == BASIC(TEXT) || binary.right->type == BASIC(TEXT);
    if (id == OP_INTEGER_ADD && has_text)
        return typed_term(ast, BASIC(TEXT), apply_converted(binary, OP_TEXT_CONCAT, BASIC(TEXT)));

    Term *untyped = arithmetic_term(ast, id, binary.left, binary.right);
    if (untyped) return untyped;

    const Type *type = common_type(binary.left, binary.right);
    if (type == BASIC(BOOLEAN) && id == OP_INTEGER_AND)
        id = OP_BOOLEAN_AND;
    else if (type == BASIC(BOOLEAN) && id == OP_INTEGER_OR)
        id = OP_BOOLEAN_OR;
    else if (!type || !is_integer(type))
        fail_operand_types(binary);
    return typed_term(ast, type, apply(binary, id, type));
}

// Two bools are ordered as the integers 0 and 1, so false < true.
static Node *order(Binary binary) {
    const Type *type = common_type(binary.left, binary.right);
    OperationId id = binary.row->on_integers;
    if (type == BASIC(BOOLEAN)) return apply_converted(binary, id, BASIC(U8));
    if (!type || (!is_integer(type) && type != BASIC(NEVER))) fail_operand_types(binary);
    return apply(binary, id, type);
}

// `x == null` asks whether x has been given a value, so it must not fail when x has not.
static Node *null_test(Place place, const Term *term, bool is_equal) {
    if (term->kind == UNTYPED_NULL)
        return const_node(place, BASIC(BOOLEAN), is_equal ? "true" : "false");
    Node *value = unchecked_read(term);
    if (!value) value = build_borrowed(term, default_type(term));
    return op_node(place, is_equal ? OP_OPTIONAL_IS_NONE : OP_OPTIONAL_IS_SOME, value, NULL);
}

// An optional<T> can also be compared with a T.
static const Type *comparable_type(Binary binary) {
    const Type *type = common_type(binary.left, binary.right);
    if (type) return type;
    const Type *left = binary.left->type, *right = binary.right->type;
    if (!left && !right) default_type(binary.left); // fails, as in [] == []
    if (left && match_type(binary.right, left) != NO_MATCH) return left;
    if (right && match_type(binary.left, right) != NO_MATCH) return right;
    fail_operand_types(binary);
}

// `done == true` is `done`, and `done == false` is `!done`.
static Node *comparison_with_literal(Binary binary, bool is_equal) {
    Node *left = build(binary.left, BASIC(BOOLEAN));
    bool literal = is_true_constant(binary.right->node);
    if (literal == is_equal) return left;
    return op_node(binary.ast->place, OP_BOOLEAN_NOT, left, NULL);
}

static Node *equality(Binary binary) {
    Place place = binary.ast->place;
    bool is_equal = binary.row->on_integers == OP_INTEGER_EQUAL;
    if (binary.right->kind == UNTYPED_NULL) return null_test(place, binary.left, is_equal);
    if (binary.left->kind == UNTYPED_NULL) return null_test(place, binary.right, is_equal);
    const Type *type = comparable_type(binary);
    if (is_integer(type)) return apply(binary, binary.row->on_integers, type);
    if (type == BASIC(TEXT))
        return apply(binary, is_equal ? OP_TEXT_EQUAL : OP_TEXT_NOT_EQUAL, type);
    if (type == BASIC(BOOLEAN) && binary.right->ast->kind == XEL_BOOLEAN)
        return comparison_with_literal(binary, is_equal);
    return apply(binary, is_equal ? OP_XEL_EQUAL : OP_XEL_NOT_EQUAL, type);
}

// && and || are nodes of their own, because an operation would evaluate both sides.
static Node *logic(Binary binary) {
    NodeKind kind = same_text(binary.row->spelling, "&&") ? NODE_AND : NODE_OR;
    Node *node = new_node(kind, binary.ast->place);
    add(node, build(binary.left, BASIC(BOOLEAN)));
    add(node, build(binary.right, BASIC(BOOLEAN)));
    return typed(node);
}

// The AST's reader has checked that the spelling is an operator's.
static const Operator *operator_spelled(const char *spelling) {
    const Operator *row = OPERATORS;
    while (!same_text(spelling, row->spelling))
        row++;
    return row;
}

Term *binary_term(const Ast *ast, const char *spelling, Term *left, Term *right) {
    Binary binary = {ast, operator_spelled(spelling), left, right};
    switch (binary.row->family) {
    case ORDER: return typed_term(ast, BASIC(BOOLEAN), order(binary));
    case EQUALITY: return typed_term(ast, BASIC(BOOLEAN), equality(binary));
    case LOGIC: return typed_term(ast, BASIC(BOOLEAN), logic(binary));
    default: return arithmetic(binary);
    }
}
