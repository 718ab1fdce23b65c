// Warnings for conditions that read well in English, or in Python, but mean something else in XE.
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
    const char *sign = comparison->value, *left = spelled(child_of(negation, 0));
    bool is_equality = is_binary(comparison, "== !=");
    if (is_equality &&
        (known_type(child_of(negation, 0)) == A_BOOLEAN || known_type(right) == A_BOOLEAN))
        return;
    if (!is_surely_unbracketed(negation, comparison)) return;
    help("to negate the comparison, write not (%s %s %s)", left, sign, spelled(right));
    warn_at(negation->place, "'not' applies only to the left side of '%s'", sign);
}

static void check_chain(const Ast *outer) {
    const Ast *inner = child_of(outer, 0), *right = child_of(outer, 1);
    if (is_binary(outer, "== !=")) {
        bool looks_like_chain =
            same_text(inner->value, outer->value) || known_type(right) != UNKNOWN;
        if (known_type(right) == A_BOOLEAN || !looks_like_chain ||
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

// n / 2 == 0
static void check_quotient(const Ast *equality) {
    const Ast *quotient = child_of(equality, 0), *dividend = child_of(quotient, 0);
    const Ast *right = child_of(equality, 1);
    if (dividend->kind != XE_NAME || right->kind != XE_NUMBER || !same_text(right->value, "0"))
        return;
    help("to test whether it divides evenly, take the remainder: %s %% %s %s 0", dividend->value,
         spelled(child_of(quotient, 1)), equality->value);
    warn_at(quotient->place, "'/' does not round, so this is 0 only when '%s' is", dividend->value);
}

void check_condition(const Ast *binary) {
    const Ast *left = child_of(binary, 0);
    if (is_binary(binary, "and or")) {
        check_alternative(binary);
    } else if (is_comparison(binary) && is_negation(left)) {
        check_negation(binary);
    } else if (is_comparison(binary) && is_comparison(left)) {
        check_chain(binary);
    } else if (is_binary(binary, "== !=") && is_binary(left, "/")) {
        check_quotient(binary);
    }
}
