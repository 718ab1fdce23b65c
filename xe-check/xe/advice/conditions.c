// Warnings for conditions that read well in English, or in Python, but mean something else in XE.
#include <stdlib.h>

#include "lib/advice/patterns.h"
#include "lib/report/report.h"
#include "xe-check/xe/advice/ast_queries.h"
#include "xe-check/xe/advice/warnings.h"

// The tree has no parentheses, so only the source can tell `(a < b) == c` from `a < b == c`.
// The operator at `inner` must reach the one at `outer` without leaving a bracket.
static bool is_surely_unbracketed(const Ast *inner, const Ast *outer) {
    static const Advice REACHES[] = {{"CODE ^ ...", ""}, {0}};
    Place from = inner->place, to = outer->place;
    if (from.line == 0 || from.line != to.line) return false;
    return find_advice(REACHES, source_at(from), to.column - from.column + 1) != NULL;
}

// Between two booleans both readings agree, so there is nothing to warn of.
static void check_negation(const Ast *comparison) {
    const Ast *negation = child_of(comparison, 0), *right = child_of(comparison, 1);
    const char *operator= comparison->value, *left = spelled(child_of(negation, 0));
    bool is_equality = is_binary(comparison, "== !=");
    if (is_equality &&
        (origin_of(child_of(negation, 0)) == A_BOOLEAN || origin_of(right) == A_BOOLEAN))
        return;
    if (!is_surely_unbracketed(negation, comparison)) return;
    help("to negate the comparison, write not (%s %s %s)", left, operator, spelled(right));
    warn_at(negation->place, "'not' applies only to the left side of '%s'", operator);
}

static void check_chain(const Ast *outer) {
    const Ast *inner = child_of(outer, 0), *right = child_of(outer, 1);
    if (is_binary(outer, "== !=")) {
        bool looks_like_chain =
            same_text(inner->value, outer->value) || origin_of(right) != UNKNOWN;
        if (origin_of(right) == A_BOOLEAN || !looks_like_chain ||
            !is_surely_unbracketed(inner, outer))
            return;
    }
    const char *middle = spelled(child_of(inner, 1));
    help("write %s %s %s and %s %s %s", spelled(child_of(inner, 0)), inner->value, middle, middle,
         outer->value, spelled(right));
    warn_at(outer->place, "comparisons do not chain: this '%s' gets true or false as its left side",
            outer->value);
}

// A value can equal one of several, or differ from them all. The other two joins are useless.
static const char *joiner_for(const Ast *equality) {
    return is_binary(equality, "==") ? "or" : "and";
}

static bool are_different(const Ast *one, const Ast *other) {
    if (one->kind != other->kind) return false;
    if (one->kind == XE_TEXT) return !same_text(one->value, other->value);
    return one->kind == XE_NUMBER && strtod(one->value, NULL) != strtod(other->value, NULL);
}

// answer != "y" or answer != "n"
static void check_joiner(const Ast *join) {
    const Ast *left = child_of(join, 0), *right = child_of(join, 1);
    if (!is_binary(left, "== !=") || !is_binary(right, left->value)) return;
    if (same_text(join->value, joiner_for(left))) return;
    const Ast *subject = child_of(left, 0), *first = child_of(left, 1),
              *second = child_of(right, 1);
    if (subject->kind != XE_NAME || child_of(right, 0)->kind != XE_NAME ||
        !same_text(subject->value, child_of(right, 0)->value) || !are_different(first, second))
        return;
    help("'%s' cannot be both %s and %s; write '%s' here", subject->value, spelled(first),
         spelled(second), joiner_for(left));
    warn_at(join->place, "this '%s' is always %s", join->value,
            is_binary(join, "or") ? "true" : "false");
}

// answer == "y" or "yes"
static void check_alternative(const Ast *either) {
    const Ast *left = child_of(either, 0), *right = child_of(either, 1);
    if (!is_binary(left, "== !=") || child_of(left, 1)->kind != right->kind) return;
    if (right->kind != XE_TEXT && right->kind != XE_NUMBER) return;
    const Ast *subject = child_of(left, 0);
    if (subject->kind == XE_TEXT || subject->kind == XE_NUMBER) return;
    help("write the comparison again: %s %s %s %s %s %s %s", spelled(subject), left->value,
         spelled(child_of(left, 1)), joiner_for(left), spelled(subject), left->value,
         spelled(right));
    warn_at(right->place, "%s is not compared with anything", spelled(right));
}

void check_condition(const Ast *binary) {
    const Ast *left = child_of(binary, 0);
    if (is_binary(binary, "and or")) {
        check_joiner(binary);
        check_alternative(binary);
    } else if (is_comparison(binary) && is_negation(left)) {
        check_negation(binary);
    } else if (is_comparison(binary) && is_comparison(left)) {
        check_chain(binary);
    }
}
