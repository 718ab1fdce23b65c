// Warnings for legal XE that is almost surely a mistake. A false warning is worse than none, so
// each rule says nothing unless it is certain. One walk over the syntax tree applies them all.
#include "xe-check/xe/advice/warnings.h"

#include <string.h>

#include "lib/base/table.h"
#include "lib/report/report.h"
#include "xe-check/xe/advice/ast_queries.h"

// Showing a place takes time in step with its column, so a huge line is checked only this far.
enum { FURTHEST_COLUMN = 1000 };

static int open_loops; // around the statement that the walk has reached
static Table top_level_variables;
static bool reads_builtin_name; // some variable that is read has the name of a builtin

const char *spelled(const Ast *ast) {
    if (ast->kind == XE_NAME || ast->kind == XE_NUMBER || ast->kind == XE_BOOLEAN)
        return ast->value;
    if (ast->kind == XE_TEXT && !strpbrk(ast->value, "\"\\")) return format("\"%s\"", ast->value);
    if (ast->kind == XE_CALL)
        return format(ast->children.count > 0 ? "%s(...)" : "%s()", ast->value);
    return "...";
}

bool returns_value(const Ast *ast) {
    if (ast->kind == XE_RETURN) return ast->children.count > 0;
    for (int i = 0; i < ast->children.count; i++)
        if (returns_value(child_of(ast, i))) return true;
    return false;
}

// ---- Assignments

// name = print("Your name?")
static void check_assigned_print(const Ast *assignment) {
    const Ast *value = child_of(assignment, 0);
    if (!calls_builtin(value, OP_XE_PRINT) || *assignment->value == '_') return;
    help("print only shows its values; to ask for one, write %s = input(...)", assignment->value);
    warn_at(value->place, "'print' never returns a value, so '%s' is always 0", assignment->value);
}

// print = "Hello"
static void check_assignment_to_print(const Ast *assignment) {
    const Builtin *builtin = builtin_named(assignment->value);
    if (!builtin || builtin->operation != OP_XE_PRINT) return;
    if (reads_builtin_name) return;
    help("to show the value, write %s(%s)", builtin->name, spelled(child_of(assignment, 0)));
    warn_at(assignment->place, "this makes a variable named '%s', and shows nothing",
            builtin->name);
}

// n =- 1
static void check_reversed_sign(const Ast *assignment) {
    const Ast *value = child_of(assignment, 0);
    if (value->kind != XE_UNARY || value->place.column < 3 || !has_been_assigned(assignment->value))
        return;
    const char *name = assignment->value;
    if (!starts_with(source_at((Place){value->place.line, value->place.column - 2, 0}), " =- "))
        return;
    help("to subtract, write %s = %s - %s", name, name, spelled(child_of(value, 0)));
    warn_at(value->place, "'=-' assigns a negative value, and subtracts nothing");
}

// ---- The walk

static void check_expression(const Ast *ast, Purpose purpose) {
    bool is_in_sight = ast->place.column <= FURTHEST_COLUMN;
    if (is_in_sight && check_late_bracket(ast)) return;
    if (ast->kind == XE_BINARY && is_in_sight) {
        check_operand_types(ast);
        check_condition(ast);
    }
    if (ast->kind == XE_CALL && is_in_sight) check_placeholders(ast);
    if (ast->kind == XE_CALL) check_result(ast, purpose);
    bool is_logic = is_binary(ast, "and or") || is_negation(ast);
    for (int i = 0; i < ast->children.count; i++) {
        Purpose inner = is_logic ? TESTED : USED;
        // In the statement `ready and start()`, the result of start() goes nowhere.
        if (is_logic && i == 1 && purpose == DROPPED) inner = DROPPED;
        check_expression(child_of(ast, i), inner);
    }
}

// `is_last` tells that the function ends when this code does.
static void check_statements(const Ast *block, bool is_last);
static void check_statement(const Ast *ast, bool is_last);

static void check_loop(const Ast *loop) {
    check_loop_body(loop);
    forget_types_changed_by(loop);
    check_expression(child_of(loop, 0), loop->kind == XE_WHILE ? TESTED : USED);
    if (loop->kind == XE_FOR) note_loop_variable(loop);
    open_loops++;
    check_statement(child_of(loop, 1), false);
    open_loops--;
    forget_types(loop);
}

// For an `if`, an `elif` or an `else`.
static void check_branch(const Ast *branch, bool is_last) {
    int first_part = 0;
    if (branch->kind != XE_ELSE) check_expression(child_of(branch, first_part++), TESTED);
    for (int i = first_part; i < branch->children.count; i++)
        check_statement(child_of(branch, i), is_last);
}

static void check_statement(const Ast *ast, bool is_last) {
    if (is_loop(ast)) {
        check_loop(ast);
    } else if (has_blocks(ast)) {
        check_branch(ast, is_last);
    } else if (ast->kind == XE_BLOCK) {
        check_statements(ast, is_last);
        forget_types(ast);
    } else if (ast->kind == XE_ASSIGN) {
        check_expression(child_of(ast, 0), USED);
        check_growth(ast);
        check_reversed_sign(ast);
        check_assigned_print(ast);
        check_assignment_to_print(ast);
        note_assignment(ast);
    } else if (ast->kind == XE_RETURN) {
        // `return helper()` may be only a way to call and then leave.
        if (ast->children.count > 0) check_expression(child_of(ast, 0), DROPPED);
    } else if (ast->kind != XE_FUNCTION) {
        // A loop may call a function only to time it.
        if (open_loops == 0 || ast->kind != XE_CALL || is_pure_call(ast))
            check_dropped(ast, is_last);
        check_expression(ast, DROPPED);
    }
}

// ---- Code that cannot be reached

bool always_leaves(const Ast *ast) {
    if (is_jump(ast)) return true;
    if (ast->kind == XE_BLOCK || ast->kind == XE_ELIF || ast->kind == XE_ELSE)
        return ast->children.count > 0 && always_leaves(last_child_of(ast));
    if (ast->kind != XE_IF || last_child_of(ast)->kind != XE_ELSE) return false;
    for (int i = 1; i < ast->children.count; i++)
        if (!always_leaves(child_of(ast, i))) return false;
    return true;
}

// A `return` after an `if` whose branches all return is a common precaution, and gets no warning.
static bool check_reachable(const Ast *before, const Ast *ast) {
    if (!always_leaves(before) || (!is_jump(before) && ast->kind == XE_RETURN)) return true;
    const char *word = "return";
    if (before->kind == XE_BREAK) word = "break";
    if (before->kind == XE_CONTINUE) word = "continue";
    if (is_jump(before))
        help("the '%s'%s leaves the block first; move this above it, change its indentation, or "
             "remove it",
             word, on_line(before));
    else
        help("every branch of the 'if'%s leaves the block; move this above it, or remove it",
             on_line(before));
    warn_at(start_of(ast), "this code is unreachable");
    return false;
}

static void check_statements(const Ast *block, bool is_last) {
    for (int i = 0; i < block->children.count; i++) {
        if (i > 0 && !check_reachable(child_of(block, i - 1), child_of(block, i))) return;
        check_statement(child_of(block, i), is_last && i == block->children.count - 1);
    }
}

// ---- Functions

void collect(Table *names, const Ast *ast, AstKind kind) {
    if (ast->kind == kind) table_set(names, ast->value, ast);
    for (int i = 0; i < ast->children.count; i++)
        if (child_of(ast, i)->kind != XE_FUNCTION) collect(names, child_of(ast, i), kind);
}

// `answer = input("Press Enter")` only waits, and the top level asks for an `answer` of its own.
static bool both_ask(const Ast *one, const Ast *other) {
    return calls_builtin(child_of(one, 0), OP_XE_INPUT) &&
           calls_builtin(child_of(other, 0), OP_XE_INPUT);
}

// `excused` holds the names that the function reads or takes as parameters. Few functions need it,
// so it is filled on first use.
static bool is_excused(const Ast *function, const char *name, Table *excused) {
    if (excused->count == 0) {
        collect(excused, function, XE_PARAMETER);
        collect(excused, function, XE_NAME);
    }
    return table_get(excused, name);
}

static void check_assignments(const Ast *function, const Ast *ast, Table *excused) {
    const char *name = ast->value;
    const Ast *outer = ast->kind == XE_ASSIGN ? table_get(&top_level_variables, name) : NULL;
    if (outer && *name != '_' && !is_excused(function, name, excused) && !both_ask(ast, outer)) {
        table_set(excused, name, ast);
        help("a function cannot change the top-level '%s'; return the value, and write %s = %s(%s) "
             "where you call it",
             name, name, function->value, function->children.count > 1 ? "..." : "");
        warn_at(ast->place, "this makes a new '%s' inside '%s', which is never read", name,
                function->value);
    }
    for (int i = 0; i < ast->children.count; i++)
        check_assignments(function, child_of(ast, i), excused);
}

static void check_function(const Ast *function) {
    Table excused = {0};
    check_assignments(function, function, &excused);
    forget_all_types();
    for (int i = 0; i < function->children.count - 1; i++)
        forget_types(child_of(function, i)); // a parameter has a value, of unknown type
    check_statements(last_child_of(function), true);
}

// A tree from another parser may hold a function with no statements.
static bool is_function(const Ast *ast) {
    return ast->kind == XE_FUNCTION && last_child_of(ast)->children.count > 0;
}

// Some rules stay silent when another part of the program shows that the writer knows better.
static void note_intentions(const Ast *parent) {
    for (int i = 0; i < parent->children.count; i++) {
        const Ast *ast = child_of(parent, i);
        if (ast->kind == XE_TEXT) note_text(ast, parent);
        if (ast->kind == XE_BINARY) note_comparison(ast);
        if (ast->kind == XE_NAME && builtin_named(ast->value)) reads_builtin_name = true;
        note_intentions(ast);
    }
}

void warn_about_xe(const Ast *root) {
    collect(&top_level_variables, root, XE_ASSIGN);
    for (int i = 0; i < root->children.count; i++) {
        const Ast *ast = child_of(root, i);
        if (!is_function(ast)) continue;
        note_if_predicate(ast);
        if (note_returns(ast)) note_if_pure(ast);
    }
    note_intentions(root);
    check_statements(root, false);
    for (int i = 0; i < root->children.count; i++)
        if (is_function(child_of(root, i))) check_function(child_of(root, i));
    check_something_runs(root);
    check_tabs(root);
}
