// Warnings for a branch that cannot be taken, and for an `and` or `or` whose result is fixed.
//
// All come from one question: can two tests of the same value both hold? `n > 30` and `n <= 15`
// cannot. So `n > 30 and n <= 15` is always false, its opposite `n <= 30 or n > 15` is always true,
// and after `if n > 15` has failed, `elif n > 30` fails too.
#include <math.h>
#include <stdlib.h>

#include "xe-check/advice/rules.h"

// These limits keep the work for each branch constant.
enum { MOST_EARLIER_BRANCHES = 16, DEEPEST_JUNCTION = 4 };

// ---- Comparisons

static const Relation RELATIONS[OPERATION_COUNT] = {
#define IN_EACH_LANGUAGE(relation)                                                                 \
    [OP_XE_##relation] = (relation), [OP_INTEGER_##relation] = (relation),                         \
    [OP_XML_##relation] = (relation)
    IN_EACH_LANGUAGE(LESS),          IN_EACH_LANGUAGE(LESS_EQUAL),    IN_EACH_LANGUAGE(GREATER),
    IN_EACH_LANGUAGE(GREATER_EQUAL), IN_EACH_LANGUAGE(EQUAL),         IN_EACH_LANGUAGE(NOT_EQUAL),
    [OP_TEXT_EQUAL] = EQUAL,         [OP_TEXT_NOT_EQUAL] = NOT_EQUAL,
#undef IN_EACH_LANGUAGE
};

static const struct {
    Relation opposite; // holds when this one does not
    Relation mirrored; // holds with the two sides swapped
} FACTS[] = {
    [LESS] = {GREATER_EQUAL, GREATER}, [LESS_EQUAL] = {GREATER, GREATER_EQUAL},
    [GREATER] = {LESS_EQUAL, LESS},    [GREATER_EQUAL] = {LESS, LESS_EQUAL},
    [EQUAL] = {NOT_EQUAL, EQUAL},      [NOT_EQUAL] = {EQUAL, NOT_EQUAL},
};

Relation relation_of(const Node *node) {
    return node->kind == NODE_OP ? RELATIONS[node->operation] : NO_RELATION;
}

// A constant too large for a double to hold exactly does not count.
bool is_number_constant(const Node *node, double *value) {
    bool is_negated = is_operation(node, OP_XE_NEGATE);
    if (is_negated) node = child(node, 0);
    if (node->kind != NODE_CONST || node->type == BASIC(TEXT)) return false;
    char *end = NULL;
    *value = strtod(node->value, &end);
    if (is_negated) *value = -*value;
    return !*end && fabs(*value) < 0x1p53;
}

bool has_effect(const Node *node) {
    if (node->kind != NODE_OP)
        return node->kind == NODE_CALL || node->kind == NODE_SET || node->kind == NODE_SET_FIELD;
    switch (node->operation) {
    case OP_XE_PRINT:
    case OP_XE_INPUT:
    case OP_XEL_PRINTLN:
    case OP_XEL_PANIC:
    case OP_XML_PRINT:
    case OP_XML_READLINE:
    case OP_XML_RANDOM:
    case OP_XML_DELAY:
    case OP_XML_EXIT: return true;
    default: return operation(node->operation)->traits & MUTATES;
    }
}

// Whether the two are sure to give the same value, if they run one after the other.
static bool are_same(const Node *one, const Node *other) {
    if (one->kind != other->kind || one->type != other->type || has_effect(one)) return false;
    if (one->kind == NODE_CONST) return same_text(one->value, other->value);
    if (one->kind == NODE_GET) return one->variable == other->variable;
    if (one->kind == NODE_FIELD && !same_text(one->member, other->member)) return false;
    if (one->kind != NODE_FIELD && !is_operation(one, other->operation)) return false;
    if (one->children.count != other->children.count) return false;
    for (int i = 0; i < one->children.count; i++)
        if (!are_same(child(one, i), child(other, i))) return false;
    return true;
}

// ---- Tests: comparisons with a constant

typedef struct {
    Relation relation;
    const Node *subject, *constant; // NULL if the node is no test
    bool is_number;
    double number;
} Test;

static Test test_of(const Node *node) {
    Relation relation = relation_of(node);
    if (!relation) return (Test){0};
    Test test = {relation, .subject = child(node, 0), .constant = child(node, 1)};
    if (test.subject->kind == NODE_CONST)
        test = (Test){FACTS[relation].mirrored, .subject = test.constant, .constant = test.subject};
    test.is_number = is_number_constant(test.constant, &test.number);
    bool is_text = test.constant->kind == NODE_CONST && test.constant->type == BASIC(TEXT);
    bool is_equality = relation == EQUAL || relation == NOT_EQUAL;
    if (test.subject->kind == NODE_CONST) return (Test){0};
    return test.is_number || (is_text && is_equality) ? test : (Test){0};
}

static Test negated(Test test) {
    test.relation = FACTS[test.relation].opposite;
    return test;
}

// Whether every number that passes `low` is smaller than every number that passes `high`.
static bool lies_below(Test low, Test high) {
    if (low.relation == GREATER || low.relation == GREATER_EQUAL) return false;
    if (high.relation == LESS || high.relation == LESS_EQUAL) return false;
    if (low.number != high.number) return low.number < high.number;
    return low.relation == LESS || high.relation == GREATER;
}

static bool exclude_each_other(Test one, Test other) {
    if (!one.subject || !other.subject || !are_same(one.subject, other.subject)) return false;
    if (one.constant->type != other.constant->type) return false;
    bool is_same_constant = are_same(one.constant, other.constant);
    if (one.relation == NOT_EQUAL) return other.relation == EQUAL && is_same_constant;
    if (other.relation == NOT_EQUAL) return one.relation == EQUAL && is_same_constant;
    if (!one.is_number) return !is_same_constant;
    return lies_below(one, other) || lies_below(other, one);
}

// ---- `and` and `or`

static bool is_and(const Node *node) {
    return node->kind == NODE_AND || is_operation(node, OP_BOOLEAN_AND);
}

static bool is_or(const Node *node) {
    return node->kind == NODE_OR || is_operation(node, OP_BOOLEAN_OR);
}

static const char *junction_name(bool is_conjunction) {
    if (program.language == XEL) return is_conjunction ? "'&&'" : "'||'";
    if (program.language == XML) return is_conjunction ? "<and>" : "<or>";
    return is_conjunction ? "'and'" : "'or'";
}

void check_junction(const Node *node) {
    Test left = test_of(child(node, 0)), right = test_of(child(node, 1));
    bool is_conjunction = is_and(node);
    if (!is_conjunction) {
        left = negated(left);
        right = negated(right);
    }
    if (!exclude_each_other(left, right)) return;
    warn_with(format("no value %s both tests; write %s here", is_conjunction ? "passes" : "fails",
                     junction_name(!is_conjunction)),
              node->place,
              format("this %s is always %s", junction_name(is_conjunction),
                     is_conjunction ? "false" : "true"));
}

// ---- Branches

// The k of `n % k == 0`, or 0 for any other test.
static double divisor_in(Test test) {
    if (test.relation != EQUAL || !test.is_number || test.number != 0) return 0;
    const Node *rest = test.subject;
    bool is_remainder = is_operation(rest, OP_XE_REMAINDER) ||
                        is_operation(rest, OP_INTEGER_REMAINDER) ||
                        is_operation(rest, OP_XML_REMAINDER);
    double divisor = 0;
    return is_remainder && is_number_constant(child(rest, 1), &divisor) ? divisor : 0;
}

// A multiple of 15 is a multiple of 3.
static bool is_also_multiple(Test known, Test wanted) {
    if (!known.subject || !wanted.subject) return false;
    double large = divisor_in(known), small = divisor_in(wanted);
    return large > 0 && small >= 1 && fmod(large, small) == 0 &&
           are_same(child(known.subject, 0), child(wanted.subject, 0));
}

// Whether `wanted` is sure to be true when `known` is.
static bool implies(const Node *known, const Node *wanted, int depth) {
    if (depth == 0) return false;
    depth--;
    if (is_or(known))
        return implies(child(known, 0), wanted, depth) && implies(child(known, 1), wanted, depth);
    if (is_and(wanted))
        return implies(known, child(wanted, 0), depth) && implies(known, child(wanted, 1), depth);
    if (is_and(known))
        return implies(child(known, 0), wanted, depth) || implies(child(known, 1), wanted, depth);
    if (is_or(wanted))
        return implies(known, child(wanted, 0), depth) || implies(known, child(wanted, 1), depth);
    if (known->kind != NODE_CONST && are_same(known, wanted)) return true;
    Test one = test_of(known), other = test_of(wanted);
    return exclude_each_other(one, negated(other)) || is_also_multiple(one, other);
}

// A condition that holds statements, as XMLang's may, counts as having an effect.
static bool may_change_anything(const Node *node) {
    if (has_effect(node) || node->kind == NODE_BLOCK || node->kind == NODE_LABELLED) return true;
    for (int i = 0; i < node->children.count; i++)
        if (may_change_anything(child(node, i))) return true;
    return false;
}

static VECTOR(const Node *) failed; // the conditions that are known to be false here

static void check_branch(const Node *condition) {
    for (int i = failed.count - 1; i >= 0 && i >= failed.count - MOST_EARLIER_BRANCHES; i--) {
        const Node *earlier = failed.items[i];
        if (!implies(condition, earlier, DEEPEST_JUNCTION)) continue;
        bool is_repeated = implies(earlier, condition, DEEPEST_JUNCTION);
        warn_with(is_repeated ? "the two tests are the same; change one, or join their branches"
                              : "the first test that holds wins, so put this narrower one first",
                  condition->place,
                  format("this branch is never taken: the test on line %d already covers it",
                         earlier->place.line));
        return;
    }
}

// `continues` says that the `if` directly follows the one that was checked last. If every branch of
// that one leaves, as by `return`, the two act as one chain.
void check_branches(const Node *node, bool continues) {
    if (!continues) failed.count = 0;
    bool every_branch_leaves = true;
    for (int i = 0; i + 1 < node->children.count; i += 2) {
        const Node *condition = child(node, i);
        every_branch_leaves = every_branch_leaves && never_finishes(child(node, i + 1));
        if (may_change_anything(condition)) {
            failed.count = 0;
            continue;
        }
        check_branch(condition);
        PUSH(failed, condition);
    }
    if (!every_branch_leaves || node->children.count % 2 == 1) failed.count = 0;
}
