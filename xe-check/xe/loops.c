// Warnings for a `while` that cannot end. Only the loop's own assignments can change its variables,
// since no function can see them, and so two simple searches are enough to be certain.
#include "lib/report.h"
#include "lib/table.h"
#include "xe-check/xe/syntax.h"
#include "xe-check/xe/warnings.h"

// input() may give another value each time, and so may any function, by calling it.
static bool may_vary(const Ast *ast) {
    if (ast->kind == XE_CALL && !is_pure_call(ast) && !is_call_of(ast, "print")) return true;
    for (int i = 0; i < ast->children.count; i++)
        if (may_vary(child_of(ast, i))) return true;
    return false;
}

// ---- A condition that nothing changes

static bool may_end_loop(const Ast *ast, const Table *tested, bool is_in_inner_loop) {
    if (ast->kind == XE_RETURN || (ast->kind == XE_BREAK && !is_in_inner_loop)) return true;
    if (ast->kind == XE_ASSIGN) return table_get(tested, ast->value) != NULL;
    for (int i = 0; i < ast->children.count; i++)
        if (may_end_loop(child_of(ast, i), tested, is_in_inner_loop || is_loop(ast))) return true;
    return false;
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

void check_ending(const Ast *loop) {
    const Ast *condition = child_of(loop, 0), *body = child_of(loop, 1);
    const Ast *name = first_name_in(condition), *skip = NULL;
    if (!name || may_vary(condition)) return;
    Table read = {0};
    collect(&read, condition, XE_NAME);
    if (!may_end_loop(body, &read, false)) {
        help("give '%s' a new value inside the loop, on a line that is indented like its body; or "
             "write 'if' to run the body once",
             name->value);
        warn_at(loop->place, "once it starts, this loop never ends: nothing in it changes '%s'",
                name->value);
    } else if (!would_repeat(body, &read, &skip) && skip) {
        help("'continue' skips the rest of the body; change '%s' before it too", name->value);
        warn_at(skip->place, "after this 'continue', the same pass repeats for ever");
    }
}
