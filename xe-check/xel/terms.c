// How a literal gets the type that its context expects. This is bidirectional type checking.
//
//     let a: u8 = 200 + 1    the expected type, u8, goes down the tree into both numbers
//     f(200 + 1)             no type is expected until the arguments have decided which f is meant
//
// So an expression is checked in two steps. Going up the tree it becomes a Term, and match_type can
// then answer "could this be a u8?" for each overload. Going down, `build` gives the term one type
// and makes its nodes.
#include "lib/base/wide.h"
#include "lib/stream/vocabulary.h"
#include "xe-check/xel/xel.h"

// ---- Going up: making terms

static Term *new_term(Term contents) {
    Term *term = NEW(Term);
    *term = contents;
    return term;
}

Term *typed_term(const Ast *ast, const Type *type, Node *node) {
    return new_term((Term){TYPED, ast, type, .node = node});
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
        return typed_term(ast, BASIC(U128), integer_constant(ast, BASIC(U128)));
    return new_term((Term){UNTYPED_NUMBER, ast, BASIC(U64), .is_untyped_integer = true});
}

Term *null_term(const Ast *ast) {
    return new_term((Term){UNTYPED_NULL, .ast = ast});
}

// A panic has type `never`, which can stand for any type.
static bool takes_any_integer(const Term *term) {
    return term->is_untyped_integer || term->type == BASIC(NEVER);
}

Term *arithmetic_term(const Ast *ast, OperationId id, Term *left, Term *right) {
    if (!takes_any_integer(left) || !takes_any_integer(right)) return NULL;
    Term *term = new_term(
        (Term){UNTYPED_ARITHMETIC, ast, BASIC(U64), .is_untyped_integer = true, .operation = id});
    PUSH(term->parts, left);
    PUSH(term->parts, right);
    return term;
}

// The element that decides an array literal's type: the first that is not an untyped integer.
// NULL if there is none.
static const Term *leading_element(const Term *array) {
    for (int i = 0; i < array->parts.count; i++)
        if (!takes_any_integer(array->parts.items[i])) return array->parts.items[i];
    return NULL;
}

Term *array_term(const Ast *ast) {
    Term *term = new_term((Term){UNTYPED_ARRAY, .ast = ast});
    for (int i = 0; i < ast->children.count; i++)
        PUSH(term->parts, check_value(child_of(ast, i)));
    const Term *leader = leading_element(term);
    const Type *element = leader ? leader->type : BASIC(U64);
    if (element && term->parts.count > 0) term->type = array_of(element);
    return term;
}

Term *ternary_term(const Ast *ast) {
    Term *term = new_term((Term){UNTYPED_TERNARY, .ast = ast});
    term->node = check_as(child_of(ast, 0), BASIC(BOOLEAN));
    Term *first = check_value(child_of(ast, 1));
    Term *second = check_value(child_of(ast, 2));
    PUSH(term->parts, first);
    PUSH(term->parts, second);
    term->type = common_type(first, second);
    if (term->type != BASIC(NEVER))
        term->is_untyped_integer = takes_any_integer(first) && takes_any_integer(second);
    return term;
}

// ---- Questions about a term

static const Type *without_optional(const Type *type) {
    return type->kind == TYPE_OPTIONAL ? type->element : type;
}

static Match worse_of(Match one, Match other) {
    return one < other ? one : other;
}

// The parts match a type only as well as the worst of them does.
static Match match_parts(const Term *term, const Type *expected) {
    Match worst = EXACT_MATCH;
    for (int i = 0; i < term->parts.count && worst != NO_MATCH; i++)
        worst = worse_of(worst, match_type(term->parts.items[i], expected));
    return worst;
}

static Match match_array(const Term *term, const Type *expected) {
    const Type *array = without_optional(expected);
    if (array->kind != TYPE_ARRAY) return NO_MATCH;
    Match elements = match_parts(term, array->element);
    bool is_coerced = expected->kind == TYPE_OPTIONAL || term->parts.count == 0;
    return is_coerced ? worse_of(elements, MATCH_BY_COERCION) : elements;
}

Match match_type(const Term *term, const Type *expected) {
    if (term->type == BASIC(NEVER)) return EXACT_MATCH;
    if (expected == BASIC(ANY)) return MATCH_BY_COERCION;
    const Type *inner = without_optional(expected);
    if (term->is_untyped_integer && !is_integer(inner)) return NO_MATCH;
    switch (term->kind) {
    case UNTYPED_NULL: return expected->kind == TYPE_OPTIONAL ? MATCH_BY_COERCION : NO_MATCH;
    case UNTYPED_TERNARY: return match_parts(term, expected);
    case UNTYPED_ARRAY: return match_array(term, expected);
    default:
        if (term->type == expected) return EXACT_MATCH;
        if (term->is_untyped_integer || term->type == inner) return MATCH_BY_COERCION;
        return NO_MATCH;
    }
}

// Whether a term can take the type of another, as the 1 does in `small + 1`.
static bool can_take_type_of(const Term *term, const Term *other) {
    if (!other->type || other->type == BASIC(NEVER)) return false;
    if (term->kind == TYPED && term->type != BASIC(NEVER)) return false;
    return match_type(term, other->type) != NO_MATCH;
}

const Type *common_type(const Term *one, const Term *other) {
    if (one->type == other->type || can_take_type_of(other, one)) return one->type;
    return can_take_type_of(one, other) ? other->type : NULL;
}

const char *describe_term(const Term *term) {
    if (term->type) return xel_spelling(term->type);
    if (term->kind == UNTYPED_NULL) return "null";
    if (term->kind == UNTYPED_TERNARY) return describe_term(term->parts.items[0]);
    if (term->parts.count == 0) return "[]";
    return format("%s[]", describe_term(leading_element(term)));
}

// A term may lack a default type because one of its parts does. Returns the innermost such part.
static const Term *part_without_default(const Term *term) {
    if (term->kind == UNTYPED_ARRAY && term->parts.count > 0)
        return part_without_default(leading_element(term));
    if (term->kind != UNTYPED_TERNARY) return term;
    const Term *first = term->parts.items[0], *second = term->parts.items[1];
    bool second_gives_type = second->type && second->type != BASIC(NEVER);
    if (!first->type && !second_gives_type) return part_without_default(first);
    if (first->type == BASIC(NEVER)) return part_without_default(second);
    return term;
}

static _Noreturn void fail_no_default(const Term *whole) {
    const Term *term = part_without_default(whole);
    if (term->kind == UNTYPED_TERNARY) {
        help("convert one with 'as', or store the result in a variable whose type takes both");
        fail_at(term->ast->place, "both results of '?' must have the same type, found %s and %s",
                describe_term(term->parts.items[0]), describe_term(term->parts.items[1]));
    }
    const char *example = term->kind == UNTYPED_NULL ? "optional<u64> = null" : "u64[] = []";
    help("give it a type first, as in: let none: %s", example);
    fail_at(term->ast->place, "cannot tell the type of '%s' here", describe_term(term));
}

const Type *default_type(const Term *term) {
    if (!term->type) fail_no_default(term);
    return term->type;
}

void require_typed_ternary(const Term *term) {
    if (term->kind == UNTYPED_TERNARY && !term->type) fail_no_default(term);
}

bool is_mutable(const Type *type) {
    TypeKind kind = without_optional(type)->kind;
    return kind == TYPE_ARRAY || kind == TYPE_STRUCT;
}

// ---- Going down: making nodes

static _Noreturn void fail_mismatch(const Term *term, const Type *expected) {
    if (term->kind == UNTYPED_NULL)
        help("only an optional can be null; its type is written optional<%s>",
             xel_spelling(expected));
    else if (term->type)
        advise_on_mismatch(expected, term->type);
    fail_at(start_of(term->ast), "expected %s, found %s", xel_spelling(expected),
            describe_term(term));
}

static Node *add_parts(Node *node, const Term *term, const Type *expected) {
    for (int i = 0; i < term->parts.count; i++)
        add(node, build(term->parts.items[i], expected));
    return typed(node);
}

static Node *operation_on_parts(const Term *term, OperationId id, const Type *type,
                                const Type *part_type) {
    Node *node = new_node(NODE_OP, term->ast->place);
    node->operation = id;
    node->type = type;
    return add_parts(node, term, part_type);
}

static Node *build_ternary(const Term *term, const Type *expected) {
    Node *node = new_node(NODE_IF, term->ast->place);
    node->has_value = true;
    add(node, term->node);
    add_parts(node, term, expected);
    if (node->type != BASIC(NULL)) return node;

    // In `c ? null : panic("why")` neither branch says which optional is meant. A temporary
    // variable of the expected type says so.
    Node *block = new_node(NODE_BLOCK, node->place);
    block->has_value = true;
    Node *result = store_in_temporary(block, "result", expected, node);
    return typed(add(block, result));
}

// A ternary or an array is matched part by part, so that an error points at the part that is wrong.
Node *build_borrowed(const Term *term, const Type *expected) {
    const Type *inner = without_optional(expected);
    if (term->kind == UNTYPED_TERNARY) return build_ternary(term, expected);
    if (term->kind == UNTYPED_ARRAY && inner->kind == TYPE_ARRAY)
        return operation_on_parts(term, OP_ARRAY_NEW, inner, inner->element);
    if (match_type(term, expected) == NO_MATCH) fail_mismatch(term, expected);
    switch (term->kind) {
    case UNTYPED_NUMBER: return integer_constant(term->ast, inner);
    case UNTYPED_ARITHMETIC: return operation_on_parts(term, term->operation, inner, inner);
    case UNTYPED_NULL: return const_node(term->ast->place, BASIC(NULL), "null");
    default: return term->node;
    }
}

// A constant is copied as late as possible. For TABLE[i] only the element is copied, and only if
// the element is mutable.
Node *build(const Term *term, const Type *expected) {
    Node *node = build_borrowed(term, expected);
    if (!term->is_shared || !is_mutable(term->type)) return node;
    return op_node(node->place, OP_XEL_COPY, node, NULL);
}
