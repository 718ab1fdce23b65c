// Warnings for a function whose result is used although some path has no `return`. Such a path
// gives 0, which a program may rely on, so a function is reported only where 0 can hardly be meant.
#include "lib/base/table.h"
#include "lib/report/report.h"
#include "xe-check/xe/advice/ast_queries.h"
#include "xe-check/xe/advice/warnings.h"

// A function that may end without a `return`, and what its `return`s with a value have in common.
typedef struct {
    const Ast *function;
    const Ast *gap; // the last statement of such a path
    int count, trues, falses;
    int sums; // numbers, and sums with a call of the function itself: 0 suits both
} Returns;

static Table suspects; // by name, until each is reported

static bool adds_own_result(const Ast *value, const Ast *function) {
    if (!is_binary(value, "+")) return false;
    const Ast *left = child_of(value, 0), *right = child_of(value, 1);
    if (is_call_of(left, function->value))
        return right->kind == XE_NAME || right->kind == XE_NUMBER;
    return is_call_of(right, function->value) && (left->kind == XE_NAME || left->kind == XE_NUMBER);
}

static void count_returns(const Ast *ast, Returns *returns) {
    if (ast->kind == XE_RETURN && ast->children.count > 0) {
        const Ast *value = child_of(ast, 0);
        returns->count++;
        if (value->kind == XE_BOOLEAN && same_text(value->value, "true")) returns->trues++;
        if (value->kind == XE_BOOLEAN && same_text(value->value, "false")) returns->falses++;
        if (value->kind == XE_NUMBER || adds_own_result(value, returns->function)) returns->sums++;
    }
    if (ast->kind != XE_BLOCK && !has_blocks(ast)) return;
    for (int i = 0; i < ast->children.count; i++)
        count_returns(child_of(ast, i), returns);
}

// ---- Finding the path

static bool is_spelled_alike(const Ast *one, const Ast *other) {
    return same_text(spelled(one), spelled(other));
}

// Whether some value is sure to fail both tests: n >= 90 and n >= 80, or a < b and a > b.
static bool leave_gap(const Ast *one, const Ast *other) {
    if (!is_binary(one, "< <= > >=") || !is_binary(other, "< <= > >=")) return false;
    const Ast *left = child_of(one, 0), *right = child_of(one, 1);
    bool has_same_left = is_spelled_alike(left, child_of(other, 0));
    if (has_same_left && *one->value == *other->value)
        return right->kind == XE_NUMBER && child_of(other, 1)->kind == XE_NUMBER;
    if (!is_binary(one, "< >") || !is_binary(other, "< >")) return false;
    if (has_same_left) return is_spelled_alike(right, child_of(other, 1));
    return is_spelled_alike(left, child_of(other, 1)) &&
           is_spelled_alike(right, child_of(other, 0));
}

// The `if`s at the end of a function need no `else` when their tests cover every case.
static bool may_cover_all_cases(const Ast *body) {
    const Ast *last = child_of(last_child_of(body), 0);
    for (int i = body->children.count - 1; i >= 0; i--) {
        const Ast *statement = child_of(body, i);
        if (statement->kind != XE_IF) continue;
        if (child_of(statement, 0) != last && !leave_gap(child_of(statement, 0), last)) return true;
        for (int j = 2; j < statement->children.count; j++)
            if (!leave_gap(child_of(child_of(statement, j), 0), last)) return true;
    }
    return false;
}

// The plain statement that ends a branch without a `return`, or NULL.
static const Ast *open_branch(const Ast *ast) {
    if (is_jump(ast) || is_loop(ast)) return NULL;
    if (ast->kind == XE_BLOCK || ast->kind == XE_ELIF || ast->kind == XE_ELSE)
        return ast->children.count > 0 ? open_branch(last_child_of(ast)) : NULL;
    if (ast->kind != XE_IF) return ast;
    const Ast *found = NULL;
    for (int i = 1; i < ast->children.count && !found; i++)
        found = open_branch(child_of(ast, i));
    return found;
}

static const Ast *find_gap(const Returns *returns) {
    const Ast *body = last_child_of(returns->function), *last = last_child_of(body);
    if (returns->count == 0) return last;
    if (open_branch(last)) return open_branch(last);
    // A search may be sure to find something, unless its only answer is yes, or its only answer no.
    bool has_one_answer = returns->trues == returns->count || returns->falses == returns->count;
    if (is_loop(last)) return has_one_answer && child_of(last, 0)->kind != XE_BOOLEAN ? last : NULL;
    if (last->kind != XE_IF || last_child_of(last)->kind == XE_ELSE) return NULL;
    if (returns->sums == returns->count) return NULL;
    return has_one_answer || !may_cover_all_cases(body) ? last : NULL;
}

bool note_returns(const Ast *function) {
    Returns returns = {.function = function};
    count_returns(last_child_of(function), &returns);
    returns.gap = find_gap(&returns);
    if (returns.gap) {
        Returns *kept = NEW(Returns);
        *kept = returns;
        table_set(&suspects, function->value, kept);
    }
    return returns.count > 0 && !returns.gap;
}

// ---- Reporting it

static void advise_on_gap(const Returns *returns) {
    const Ast *gap = returns->gap;
    const char *name = returns->function->value;
    if (gap->kind == XE_ASSIGN)
        help("after the assignment%s, add: return %s", on_line(gap), gap->value);
    else if (calls_builtin(gap, OP_XE_PRINT))
        help("print only shows a value; to hand one back, end '%s' with 'return' and the value",
             name);
    else if (!has_blocks(gap) && !is_jump(gap))
        help("write: return %s", quoted_statement(gap));
    else if (returns->count == 0)
        help("give '%s'%s a 'return' with the value", name, on_line(returns->function));
    else if (returns->trues == returns->count || returns->falses == returns->count)
        help("end '%s' with: return %s", name, returns->trues > 0 ? "false" : "true");
    else
        help("add a 'return' after this 'if', for the case that none of its tests holds");
}

void check_result(const Ast *call, Purpose purpose) {
    const Returns *returns = table_get(&suspects, call->value);
    if (!returns || purpose == DROPPED) return;
    // In a condition, 0 does as well as false.
    bool is_recursion = is_call_of(returns->gap, call->value);
    if (purpose == TESTED && returns->trues > 0 && !is_recursion) return;
    table_set(&suspects, call->value, NULL);
    if (is_recursion && returns->count > 0) {
        help("write 'return' before the call; without it, '%s' gives 0", call->value);
        warn_at(returns->gap->place, "the result of this call is not returned");
        return;
    }
    advise_on_gap(returns);
    if (returns->count == 0)
        warn_at(call->place, "'%s' never returns a value, so this is always 0", call->value);
    else
        warn_at(start_of(returns->gap),
                "'%s' can end after this without a 'return', and then gives 0", call->value);
}
