// Warnings for loops that cannot end, cannot repeat, or lose their work on each pass. Only a loop's
// own assignments can change its variables, as no function sees them, so a short search is sure.
#include "lib/base/table.h"
#include "lib/report/report.h"
#include "xe-check/xe/advice/ast_queries.h"
#include "xe-check/xe/advice/warnings.h"

// input() may give another value each time, and so may any function, by calling it.
static bool may_vary(const Ast *ast) {
    if (ast->kind == XE_CALL && !is_pure_call(ast) && !calls_builtin(ast, OP_XE_PRINT)) return true;
    for (int i = 0; i < ast->children.count; i++)
        if (may_vary(child_of(ast, i))) return true;
    return false;
}

// ---- A condition that nothing changes

// Whether the assignment is `n = n + 1` under `while n > 0`, or the like.
static bool moves_away(const Ast *assignment, const Ast *condition) {
    if (!is_binary(condition, "< <= > >=")) return false;
    const Ast *step = child_of(assignment, 0), *limit = child_of(condition, 1);
    Table in_limit = {0};
    if (!is_binary(step, is_binary(condition, "> >=") ? "+" : "-") ||
        !is_name(child_of(step, 0), assignment->value) || child_of(step, 1)->kind != XE_NUMBER ||
        !is_name(child_of(condition, 0), assignment->value))
        return false;
    collect(&in_limit, limit, XE_NAME);
    return !table_get(&in_limit, assignment->value);
}

typedef struct {
    const Ast *condition, *wrong_step;
    Table tested; // the variables of the condition
} Search;

static bool may_end_loop(const Ast *ast, Search *search, bool is_in_inner_loop) {
    if (ast->kind == XE_RETURN || (ast->kind == XE_BREAK && !is_in_inner_loop)) return true;
    if (ast->kind == XE_ASSIGN && table_get(&search->tested, ast->value)) {
        if (search->wrong_step || !moves_away(ast, search->condition)) return true;
        search->wrong_step = ast;
    }
    for (int i = 0; i < ast->children.count; i++)
        if (may_end_loop(child_of(ast, i), search, is_in_inner_loop || is_loop(ast))) return true;
    return false;
}

static void warn_of_wrong_step(const Ast *assignment) {
    const Ast *step = child_of(assignment, 0);
    const char *name = assignment->value;
    help("write %s = %s %s %s, or turn the comparison round", name, name,
         is_binary(step, "+") ? "-" : "+", child_of(step, 1)->value);
    warn_at(step->place, "this moves '%s' away from its limit, so the loop never ends", name);
}

static const Ast *first_name_in(const Ast *ast) {
    const Ast *name = ast->kind == XE_NAME ? ast : NULL;
    for (int i = 0; i < ast->children.count && !name; i++)
        name = first_name_in(child_of(ast, i));
    return name;
}

// ---- A `continue` that skips the change

// Follows a pass from its start, and is false once the next pass could differ from it: when a
// variable that has been read is assigned. A `continue` that comes before that is put in `found`.
static bool would_repeat(const Ast *ast, Table *read, const Ast **found) {
    if (ast->kind == XE_CONTINUE) *found = ast;
    if (*found || is_loop(ast)) return false;
    if (ast->kind != XE_BLOCK && !has_blocks(ast)) {
        collect(read, ast, XE_NAME);
        return !may_vary(ast) && !(ast->kind == XE_ASSIGN && table_get(read, ast->value));
    }
    for (int i = 0; i < ast->children.count; i++)
        if (!would_repeat(child_of(ast, i), read, found)) return false;
    return true;
}

static void check_ending(const Ast *loop) {
    const Ast *condition = child_of(loop, 0), *body = child_of(loop, 1);
    const Ast *name = first_name_in(condition), *skip = NULL;
    if (!name || may_vary(condition)) return;
    Search search = {.condition = condition};
    collect(&search.tested, condition, XE_NAME);
    if (may_end_loop(body, &search, false)) {
        if (would_repeat(body, &search.tested, &skip) || !skip) return;
        help("'continue' skips the rest of the body; change '%s' before it too", name->value);
        warn_at(skip->place, "after this 'continue', the same pass repeats for ever");
    } else if (search.wrong_step) {
        warn_of_wrong_step(search.wrong_step);
    } else {
        help("give '%s' a new value inside the loop, on a line that is indented like its body; or "
             "write 'if' to run the body once",
             name->value);
        warn_at(loop->place, "once it starts, this loop never ends: nothing in it changes '%s'",
                name->value);
    }
}

// ---- Work that is lost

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

// for x in items: x = x * 2
static void check_changed_item(const Ast *loop) {
    const Ast *last = last_child_of(child_of(loop, 1));
    if (last->kind != XE_ASSIGN || !same_text(last->value, loop->value)) return;
    if (count_of(last, XE_NAME, loop->value) == 0) return;
    help("'%s' is a copy of an item; to keep it, build a new list: result = [] before the loop, "
         "and result = result + [%s] here",
         loop->value, loop->value);
    warn_at(last->place, "the new value of '%s' is lost when this pass ends", loop->value);
}

void check_loop(const Ast *loop) {
    if (child_of(loop, 1)->children.count == 0) return; // in a tree from another parser
    if (loop->kind == XE_WHILE) check_ending(loop);
    if (loop->kind == XE_FOR) check_changed_item(loop);
    check_repeating(loop);
    check_restart(child_of(loop, 1));
}
