// Warnings for a loop that cannot repeat, or that starts its work afresh in each pass.
#include "lib/advice/spelling.h"
#include "lib/report/report.h"
#include "xe-check/xe/advice/ast_queries.h"
#include "xe-check/xe/advice/warnings.h"

// With a `name`, only the nodes of that name count.
static int count_of(const Ast *ast, AstKind kind, const char *name) {
    int count = ast->kind == kind && (!name || same_text(ast->value, name));
    for (int i = 0; i < ast->children.count; i++)
        count += count_of(child_of(ast, i), kind, name);
    return count;
}

// A loop that ends in `break` may be meant to take a first item, or to serve as a block to jump
// out of. So may a `for` that returns its item.
static void check_repeating(const Ast *loop) {
    const Ast *body = child_of(loop, 1), *last = last_child_of(body);
    if (!always_leaves(body) || count_of(body, XE_CONTINUE, NULL) + count_of(body, XE_BREAK, NULL))
        return;
    if (is_jump(child_of(body, 0)) || child_of(loop, 0)->kind == XE_BOOLEAN) return;
    if (is_jump(last) && loop->kind == XE_FOR && count_of(last, XE_NAME, loop->value)) return;
    if (is_jump(last))
        help("to return after the last pass, indent the 'return' only as far as the loop's header");
    else
        help("every branch returns; move the 'return' of the 'else' below the loop, and indent it "
             "as far as the loop's header");
    warn_at(last->place, "the loop%s always ends here, in its first pass", on_line(loop));
}

// A search whose `break` has slipped out of the `if` above it.
static void check_stray_break(const Ast *loop) {
    const Ast *body = child_of(loop, 1), *last = last_child_of(body);
    if (last->kind != XE_BREAK || body->children.count < 2) return;
    if (child_of(loop, 0)->kind == XE_BOOLEAN) return;
    const Ast *test = child_of(body, body->children.count - 2);
    if (test->kind != XE_IF || test->children.count > 2) return;
    if (count_of(body, XE_CONTINUE, NULL) > 0 || count_of(body, XE_BREAK, NULL) > 1) return;
    help("to leave only when the test holds, indent the 'break' under the 'if'%s", on_line(test));
    warn_at(last->place, "the loop%s always ends here, in its first pass", on_line(loop));
}

// total = 0, and then total = total + n
static void check_restart(const Ast *body) {
    if (body->children.count < 2) return;
    const Ast *start = child_of(body, 0), *step = child_of(body, 1);
    if (start->kind != XE_ASSIGN || step->kind != XE_ASSIGN || !adds_to_itself(step)) return;
    const Ast *value = child_of(start, 0);
    bool is_empty = value->kind == XE_LIST
                        ? value->children.count == 0
                        : value->kind == XE_NUMBER && same_text(value->value, "0");
    if (!is_empty || !same_text(start->value, step->value)) return;
    if (count_of(body, XE_ASSIGN, start->value) > 2) return;
    help("move this line before the loop");
    warn_at(start->place, "'%s' starts afresh in each pass, so nothing adds up", start->value);
}

// total = n, where total = total + n was meant
static void check_replaced_total(const Ast *body) {
    const Ast *step = last_child_of(body);
    if (step->kind != XE_ASSIGN || !has_been_assigned(step->value)) return;
    if (!has_word_of(step->value, "sum total count") || count_of(body, XE_NAME, step->value) > 0)
        return;
    const Ast *value = child_of(step, 0);
    if (known_type(&(Ast){XE_NAME, .value = step->value}) != A_NUMBER) return;
    help("to add to it, write %s = %s + %s", step->value, step->value, spelled(value));
    warn_at(step->place, "each pass replaces '%s', so only the last one counts", step->value);
}

void check_loop_body(const Ast *loop) {
    if (child_of(loop, 1)->children.count == 0) return; // in a tree from another parser
    if (loop->kind == XE_FOR) check_replaced_total(child_of(loop, 1));
    check_repeating(loop);
    check_stray_break(loop);
    check_restart(child_of(loop, 1));
}
