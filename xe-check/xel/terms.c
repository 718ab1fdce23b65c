// How an expression gets the type that its place expects.
//
// In `let a: u8 = 200 + 100` the type flows down, from the place into the numbers. In `f(200)` it
// cannot, until the arguments have told which `f` is meant. So an expression is checked in two
// steps: going up, it becomes a Term, about which fit_of answers "could this be a u8?"; going
// down, `settle` gives it one type and builds its nodes.
#include "lib/base/wide.h"
#include "lib/stream/vocabulary.h"
#include "xe-check/xel/xel.h"

// ---- Going up

static Term *new_term(Term contents) {
    Term *term = NEW(Term);
    *term = contents;
    return term;
}

Term *settled_term(const Ast *ast, const Type *type, Node *node) {
    return new_term((Term){SETTLED, ast, type, .node = node});
}

static Node *integer_constant(const Ast *ast, const Type *type) {
    Wide number;
    Buffer digits = {0};
    if (!parse_xel_number(ast->value, &number) || !wide_fits(number, type->bits)) {
        put_wide(&digits, wide_maximum(type->bits));
        help("a %s holds 0 to %s", type->name, buffer_finish(&digits));
        if (type == BASIC(U64)) help("a number that ends in L is a u128");
        fail_at(ast->place, "the number %s does not fit in %s", ast->value, type->name);
    }
    put_wide(&digits, number);
    return const_node(ast->place, type, buffer_finish(&digits));
}

Term *number_term(const Ast *ast) {
    if (ends_with(ast->value, "L"))
        return settled_term(ast, BASIC(U128), integer_constant(ast, BASIC(U128)));
    return new_term((Term){OPEN_NUMBER, ast, BASIC(U64), .is_flexible = true});
}

Term *null_term(const Ast *ast) {
    return new_term((Term){OPEN_NULL, .ast = ast});
}

// A panic gives no value, so it goes along with any type.
static bool takes_any_integer(const Term *term) {
    return term->is_flexible || term->type == BASIC(NEVER);
}

Term *arithmetic_term(const Ast *ast, OperationId id, Term *left, Term *right) {
    if (!takes_any_integer(left) || !takes_any_integer(right)) return NULL;
    Term *term =
        new_term((Term){OPEN_ARITHMETIC, ast, BASIC(U64), .is_flexible = true, .operation = id});
    PUSH(term->parts, left);
    PUSH(term->parts, right);
    return term;
}

// The element that sets the type of an array literal. NULL if all are flexible, or there are none.
static const Term *leading_element(const Term *array) {
    for (int i = 0; i < array->parts.count; i++)
        if (!takes_any_integer(array->parts.items[i])) return array->parts.items[i];
    return NULL;
}

Term *array_term(const Ast *ast) {
    Term *term = new_term((Term){OPEN_ARRAY, .ast = ast});
    for (int i = 0; i < ast->children.count; i++)
        PUSH(term->parts, check_value(child_of(ast, i)));
    const Term *leader = leading_element(term);
    const Type *element = leader ? leader->type : BASIC(U64);
    if (element && term->parts.count > 0) term->type = array_of(element);
    return term;
}

Term *ternary_term(const Ast *ast) {
    Term *term = new_term((Term){OPEN_TERNARY, .ast = ast});
    term->node = check_as(child_of(ast, 0), BASIC(BOOLEAN));
    Term *first = check_value(child_of(ast, 1)), *second = check_value(child_of(ast, 2));
    PUSH(term->parts, first);
    PUSH(term->parts, second);
    term->type = common_type(first, second);
    term->is_flexible =
        takes_any_integer(first) && takes_any_integer(second) && term->type != BASIC(NEVER);
    return term;
}

// ---- Questions

static const Type *without_optional(const Type *type) {
    return type->kind == TYPE_OPTIONAL ? type->element : type;
}

static Fit worst_fit_of_parts(const Term *term, const Type *expected, Fit worst) {
    for (int i = 0; i < term->parts.count && worst != DOES_NOT_FIT; i++) {
        Fit fit = fit_of(term->parts.items[i], expected);
        if (fit < worst) worst = fit;
    }
    return worst;
}

Fit fit_of(const Term *term, const Type *expected) {
    if (term->type == BASIC(NEVER)) return FITS_EXACTLY;
    if (expected == BASIC(ANY)) return FITS_ADAPTED;
    const Type *inner = without_optional(expected);
    if (term->is_flexible && !is_integer(inner)) return DOES_NOT_FIT;
    switch (term->shape) {
    case OPEN_NULL: return inner != expected ? FITS_ADAPTED : DOES_NOT_FIT;
    case OPEN_TERNARY: return worst_fit_of_parts(term, expected, FITS_EXACTLY);
    case OPEN_ARRAY:
        if (inner->kind != TYPE_ARRAY) return DOES_NOT_FIT;
        bool is_adapted = inner != expected || term->parts.count == 0;
        return worst_fit_of_parts(term, inner->element, is_adapted ? FITS_ADAPTED : FITS_EXACTLY);
    default:
        if (term->type == expected) return FITS_EXACTLY;
        return term->is_flexible || term->type == inner ? FITS_ADAPTED : DOES_NOT_FIT;
    }
}

// Whether the term can give up its own type for that of the other.
static bool can_follow(const Term *term, const Term *leader) {
    if (!leader->type || leader->type == BASIC(NEVER)) return false;
    bool is_open = term->shape != SETTLED || term->type == BASIC(NEVER);
    return is_open && fit_of(term, leader->type) != DOES_NOT_FIT;
}

const Type *common_type(const Term *one, const Term *other) {
    if (one->type == other->type || can_follow(other, one)) return one->type;
    return can_follow(one, other) ? other->type : NULL;
}

const char *describe_term(const Term *term) {
    if (term->type) return xel_spelling(term->type);
    if (term->shape == OPEN_NULL) return "null";
    if (term->shape == OPEN_TERNARY) return describe_term(term->parts.items[0]);
    return term->parts.count > 0 ? format("%s[]", describe_term(leading_element(term))) : "[]";
}

const Type *own_type(const Term *term) {
    if (term->type) return term->type;
    if (term->shape == OPEN_TERNARY) {
        const Term *first = term->parts.items[0], *second = term->parts.items[1];
        if (!first->type && (!second->type || second->type == BASIC(NEVER))) own_type(first);
        if (first->type == BASIC(NEVER)) own_type(second);
        help("convert one with 'as', or store the result in a variable whose type takes both");
        fail_at(term->ast->place, "both results of '?' must have the same type, found %s and %s",
                describe_term(first), describe_term(second));
    }
    if (term->parts.count > 0) own_type(leading_element(term));
    bool is_null = term->shape == OPEN_NULL;
    help("give it a type first, as in: let none: %s",
         is_null ? "optional<u64> = null" : "u64[] = []");
    fail_at(term->ast->place, "cannot tell the type of '%s' here", describe_term(term));
}

bool can_change(const Type *type) {
    TypeKind kind = without_optional(type)->kind;
    return kind == TYPE_ARRAY || kind == TYPE_STRUCT;
}

// ---- Going down

static _Noreturn void fail_mismatch(const Term *term, const Type *expected) {
    if (term->shape == OPEN_NULL)
        help("only an optional can be null; its type is written optional<%s>",
             xel_spelling(expected));
    else if (term->type)
        advise_on_mismatch(expected, term->type);
    fail_at(start_of(term->ast), "expected %s, found %s", xel_spelling(expected),
            describe_term(term));
}

static Node *with_settled_parts(Node *node, const Term *term, const Type *expected) {
    for (int i = 0; i < term->parts.count; i++)
        add(node, settle(term->parts.items[i], expected));
    return typed(node);
}

static Node *operation_on_parts(const Term *term, OperationId id, const Type *type,
                                const Type *part_type) {
    Node *node = new_node(NODE_OP, term->ast->place);
    node->operation = id;
    node->type = type;
    return with_settled_parts(node, term, part_type);
}

// If one branch is null and the other panics, only a variable can say what kind of optional it is.
static Node *settle_ternary(const Term *term, const Type *expected) {
    Node *node = add(new_node(NODE_IF, term->ast->place), term->node);
    node->has_value = true;
    if (with_settled_parts(node, term, expected)->type != BASIC(NULL)) return node;
    Node *block = new_node(NODE_BLOCK, node->place);
    block->has_value = true;
    return typed(add(block, hold_in(block, "result", expected, node)));
}

// A ternary and an array leave the complaint to the part that does not fit.
Node *settle_to_look(const Term *term, const Type *expected) {
    const Type *inner = without_optional(expected);
    if (term->shape == OPEN_TERNARY) return settle_ternary(term, expected);
    if (term->shape == OPEN_ARRAY && inner->kind == TYPE_ARRAY)
        return operation_on_parts(term, OP_ARRAY_NEW, inner, inner->element);
    if (fit_of(term, expected) == DOES_NOT_FIT) fail_mismatch(term, expected);
    switch (term->shape) {
    case OPEN_NUMBER: return integer_constant(term->ast, inner);
    case OPEN_ARITHMETIC: return operation_on_parts(term, term->operation, inner, inner);
    case OPEN_NULL: return const_node(term->ast->place, BASIC(NULL), "null");
    default: return term->node;
    }
}

// A constant is copied as late as can be: of TABLE[i] only the element, and only if it can change.
Node *settle(const Term *term, const Type *expected) {
    Node *node = settle_to_look(term, expected);
    if (!term->is_shared || !can_change(term->type)) return node;
    return op_node(node->place, OP_XEL_COPY, node, NULL);
}
