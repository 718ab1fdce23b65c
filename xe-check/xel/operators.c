// Binary operators and casts. The operands' types pick an operation of the core tree, so that
// nothing is left to decide when the program runs.
#include "xe-check/xel/xel.h"

typedef struct {
    const char *spelling;
    enum { ARITHMETIC, ORDER, EQUALITY } family;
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
};

// An operator and its operands.
typedef struct {
    const Ast *ast;
    const Operator *row;
    Term *left, *right;
} Pairing;

static Node *apply(Pairing pairing, OperationId id, const Type *type) {
    Node *left = settle_to_look(pairing.left, type);
    return op_node(pairing.ast->place, id, left, settle_to_look(pairing.right, type));
}

static _Noreturn void fail_pairing(Pairing pairing) {
    // A ternary whose branches disagree is the first thing wrong.
    if (pairing.left->shape == OPEN_TERNARY) own_type(pairing.left);
    if (pairing.right->shape == OPEN_TERNARY) own_type(pairing.right);
    const Type *left = pairing.left->type, *right = pairing.right->type;
    if (left && right && is_integer(left) && is_integer(right))
        help("both sides must have one type; widen the smaller one with 'as %s'",
             (left->bits > right->bits ? left : right)->name);
    if (left && pairing.row->family != EQUALITY) advise_on_optional(left);
    if (right && pairing.row->family != EQUALITY && !has_help()) advise_on_optional(right);
    if (left && right && !has_help() && pairing.row->family == EQUALITY)
        advise_on_mismatch(left, right);
    if (!has_help() && pairing.row->family != EQUALITY)
        help("'%s' works on two integers of one type", pairing.row->spelling);
    fail_at(pairing.ast->place, "cannot use '%s' on %s and %s", pairing.row->spelling,
            describe_term(pairing.left), describe_term(pairing.right));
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
    const Type *from = own_type(value), *to = resolve_type(child_of(ast, 1));
    if (!is_castable(from) || !is_castable(to)) {
        advise_on_optional(from);
        if (to == BASIC(TEXT)) help("\"\" + value gives the printed form of any value");
        help("'as' converts between the integers, bool and string");
        fail_at(ast->place, "cannot cast %s to %s", xel_spelling(from), xel_spelling(to));
    }
    return settled_term(ast, to, convert(ast->place, settle(value, from), from, to));
}

// ---- Operators

static Node *converted(Pairing pairing, const Term *operand, const Type *to) {
    const Type *from = own_type(operand);
    return convert(pairing.ast->place, settle_to_look(operand, from), from, to);
}

static Node *apply_converted(Pairing pairing, OperationId id, const Type *type) {
    Node *left = converted(pairing, pairing.left, type);
    return op_node(pairing.ast->place, id, left, converted(pairing, pairing.right, type));
}

static Term *arithmetic(Pairing pairing) {
    const Ast *ast = pairing.ast;
    OperationId id = pairing.row->on_integers;
    bool has_text = pairing.left->type == BASIC(TEXT) || pairing.right->type == BASIC(TEXT);
    if (id == OP_INTEGER_ADD && has_text)
        return settled_term(ast, BASIC(TEXT),
                            apply_converted(pairing, OP_TEXT_CONCAT, BASIC(TEXT)));
    Term *flexible = arithmetic_term(ast, id, pairing.left, pairing.right);
    if (flexible) return flexible;
    const Type *type = common_type(pairing.left, pairing.right);
    if (type == BASIC(BOOLEAN) && (id == OP_INTEGER_AND || id == OP_INTEGER_OR))
        id = id == OP_INTEGER_AND ? OP_BOOLEAN_AND : OP_BOOLEAN_OR;
    else if (!type || !is_integer(type))
        fail_pairing(pairing);
    return settled_term(ast, type, apply(pairing, id, type));
}

// false < true, as 0 < 1.
static Node *order(Pairing pairing) {
    const Type *type = common_type(pairing.left, pairing.right);
    OperationId id = pairing.row->on_integers;
    if (type == BASIC(BOOLEAN)) return apply_converted(pairing, id, BASIC(U8));
    if (!type || (!is_integer(type) && type != BASIC(NEVER))) fail_pairing(pairing);
    return apply(pairing, id, type);
}

// This is how a program asks whether a variable has been given a value, so it must not fail.
static Node *null_test(Place place, const Term *term, bool is_equal) {
    if (term->shape == OPEN_NULL)
        return const_node(place, BASIC(BOOLEAN), is_equal ? "true" : "false");
    Node *value = perhaps_unassigned(term);
    if (!value) value = settle_to_look(term, own_type(term));
    return op_node(place, is_equal ? OP_OPTIONAL_IS_NONE : OP_OPTIONAL_IS_SOME, value, NULL);
}

// An optional<T> can also be compared with a T.
static const Type *comparable_type(Pairing pairing) {
    const Type *type = common_type(pairing.left, pairing.right);
    if (type) return type;
    const Type *left = pairing.left->type, *right = pairing.right->type;
    if (!left && !right) own_type(pairing.left);
    if (left && fit_of(pairing.right, left) != DOES_NOT_FIT) return left;
    if (right && fit_of(pairing.left, right) != DOES_NOT_FIT) return right;
    fail_pairing(pairing);
}

static Node *equality(Pairing pairing) {
    Place place = pairing.ast->place;
    bool is_equal = pairing.row->on_integers == OP_INTEGER_EQUAL;
    if (pairing.right->shape == OPEN_NULL) return null_test(place, pairing.left, is_equal);
    if (pairing.left->shape == OPEN_NULL) return null_test(place, pairing.right, is_equal);
    const Type *type = comparable_type(pairing);
    if (is_integer(type)) return apply(pairing, pairing.row->on_integers, type);
    if (type == BASIC(TEXT))
        return apply(pairing, is_equal ? OP_TEXT_EQUAL : OP_TEXT_NOT_EQUAL, type);
    if (type == BASIC(BOOLEAN) && pairing.right->ast->kind == XEL_BOOLEAN) {
        // `done == false` is `!done`.
        Node *left = settle(pairing.left, type);
        bool is_same = is_equal == is_true_constant(pairing.right->node);
        return is_same ? left : op_node(place, OP_BOOLEAN_NOT, left, NULL);
    }
    return apply(pairing, is_equal ? OP_XEL_EQUAL : OP_XEL_NOT_EQUAL, type);
}

// && and || are nodes of their own, because an operation would evaluate both sides.
static Node *logic(Pairing pairing, NodeKind kind) {
    Node *node = add(new_node(kind, pairing.ast->place), settle(pairing.left, BASIC(BOOLEAN)));
    return typed(add(node, settle(pairing.right, BASIC(BOOLEAN))));
}

Term *binary_term(const Ast *ast, const char *spelling, Term *left, Term *right) {
    Pairing pairing = {ast, OPERATORS, left, right};
    if (is_one_of(spelling, "&& ||"))
        return settled_term(ast, BASIC(BOOLEAN),
                            logic(pairing, *spelling == '&' ? NODE_AND : NODE_OR));
    while (!same_text(spelling, pairing.row->spelling))
        pairing.row++;
    if (pairing.row->family == ARITHMETIC) return arithmetic(pairing);
    return settled_term(ast, BASIC(BOOLEAN),
                        pairing.row->family == ORDER ? order(pairing) : equality(pairing));
}
