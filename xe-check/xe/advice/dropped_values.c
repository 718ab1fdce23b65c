// Warnings for work that comes to nothing: a dropped value, and a program that only defines.
#include "lib/advice/patterns.h"
#include "lib/base/table.h"
#include "lib/report/report.h"
#include "xe-check/xe/advice/ast_queries.h"
#include "xe-check/xe/advice/warnings.h"

static Table pure_functions; // those that do nothing but return a value

// convert() counts, since a function may call it only to stop the program on a bad value.
static bool has_effects(const Ast *ast, const Ast *function) {
    if (calls_builtin(ast, OP_XE_CONVERT)) return true;
    if (ast->kind == XE_CALL && !is_pure_call(ast) && !is_call_of(ast, function->value))
        return true;
    for (int i = 0; i < ast->children.count; i++)
        if (has_effects(child_of(ast, i), function)) return true;
    return false;
}

void note_if_pure(const Ast *function) {
    if (!has_effects(function, function)) table_set(&pure_functions, function->value, function);
}

const char *quoted_statement(const Ast *statement) {
    static const Advice WHOLE_LINE[] = {{"CODE", "{CODE}"}, {0}};
    const char *line = find_advice(WHOLE_LINE, source_line(start_of(statement)), 1);
    return line ? line : "...";
}

static bool is_minus(const Ast *ast) {
    return ast->kind == XE_UNARY && !is_negation(ast);
}

static bool only_gives_value(const Ast *ast) {
    if (ast->kind == XE_CALL) return is_pure_call(ast) || table_get(&pure_functions, ast->value);
    if (ast->kind == XE_NAME || ast->kind == XE_INDEX) return true;
    return ast->kind == XE_BINARY && !is_binary(ast, "and or");
}

static void advise_on_dropped(const Ast *ast, bool ends_function) {
    const char *code = quoted_statement(ast);
    const Ast *first = ast->children.count > 0 ? child_of(ast, 0) : NULL;
    const char *name = first && first->kind == XE_NAME ? first->value : NULL;
    if (is_binary(ast, "==") && name)
        help("to assign, write one '=': %s = %s", name, spelled(child_of(ast, 1)));
    if (ends_function)
        help("the last line's value is not returned by itself; write: return %s", code);
    else if (is_binary(ast, "<") && name && is_minus(child_of(ast, 1)))
        help("assignment is '=', not '<-'");
    else if (is_comparison(ast) && !has_help())
        help("to act on it, write 'if %s:'; to show it, write print(%s)", code, code);
    else if (name && !is_comparison(ast) && ast->kind != XE_INDEX)
        help("'%s' stays as it is; to change it, write %s = %s, or to show the result, print(%s)",
             name, name, code, code);
    else if (!has_help())
        help("to show it, write print(%s); to keep it, assign it to a variable", code);
}

void check_dropped(const Ast *ast, bool ends_function) {
    if (is_minus(ast) && is_minus(child_of(ast, 0))) {
        const char *name = spelled(child_of(child_of(ast, 0), 0));
        help("write %s = %s - 1, or start a comment with '#'", name, name);
        warn_at(ast->place, "'--' negates twice, and changes nothing");
    }
    if (!only_gives_value(ast)) return;
    advise_on_dropped(ast, ends_function);
    if (is_comparison(ast))
        warn_at(ast->place, "the result of this comparison is not used");
    else if (ast->kind == XE_NAME || ast->kind == XE_INDEX)
        warn_at(start_of(ast), "this value is not used");
    else
        warn_at(ast->place, "the result of '%s' is not used", ast->value);
}

// Without a function that could start the program, the file may be a part of one in the making.
void check_something_runs(const Ast *root) {
    Table called = {0};
    for (int i = 0; i < root->children.count; i++) {
        if (child_of(root, i)->kind != XE_FUNCTION) return;
        collect(&called, child_of(root, i), XE_CALL);
    }
    for (int i = root->children.count - 1; i >= 0; i--) {
        const Ast *function = child_of(root, i);
        if (function->children.count > 1 || table_get(&called, function->value) ||
            returns_value(function) || !has_effects(function, function))
            continue;
        help("a function runs only when it is called; add the line %s(), with no indentation",
             function->value);
        warn_at(function->place, "'%s' is never called, so the program does nothing",
                function->value);
        return;
    }
}
