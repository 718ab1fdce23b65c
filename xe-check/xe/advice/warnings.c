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
static Table variables_read; // anywhere in the program
static Table resultless; // the functions whose result is sure to be lost, until each is reported

const char *spelled(const Ast *ast) {
    if (ast->kind == XE_NAME || ast->kind == XE_NUMBER || ast->kind == XE_BOOLEAN)
        return ast->value;
    if (ast->kind == XE_TEXT && !strpbrk(ast->value, "\"\\")) return format("\"%s\"", ast->value);
    if (ast->kind == XE_CALL)
        return format(ast->children.count > 0 ? "%s(...)" : "%s()", ast->value);
    return "...";
}

// ---- Values of the wrong type

static void check_input(const Ast *binary) {
    const Ast *left = child_of(binary, 0), *right = child_of(binary, 1);
    Origin first = origin_of(left), second = origin_of(right);
    if (!(first == AN_INPUT && second == A_NUMBER) && !(first == A_NUMBER && second == AN_INPUT))
        return;
    const char *input = spelled(first == AN_INPUT ? left : right);
    const char *outcome = is_binary(binary, "+")       ? "joins text instead of adding"
                          : is_binary(binary, "== !=") ? "never finds it equal to a number"
                                                       : "needs a number";
    help("to get a number, write convert(%s, \"number\")", input);
    warn_at(binary->place, "input() gives text, and '%s' %s", binary->value, outcome);
}

// type(x) == "int"
static void check_type_name(const Ast *binary) {
    const Ast *name = child_of(binary, 1);
    if (!is_binary(binary, "== !=") || !calls_builtin(child_of(binary, 0), OP_XE_TYPE)) return;
    if (name->kind != XE_TEXT || is_one_of(name->value, "number text boolean list")) return;
    help("the types are \"number\", \"text\", \"boolean\" and \"list\"");
    warn_at(name->place, "type() never gives %s", spelled(name));
}

// done == "true", or count == "3"
static void check_quoted(const Ast *binary) {
    const Ast *left = child_of(binary, 0), *text = child_of(binary, 1);
    if (!is_binary(binary, "== !=") || text->kind != XE_TEXT || !*text->value) return;
    if (left->kind == XE_NUMBER || left->kind == XE_BOOLEAN) return;
    bool is_boolean = origin_of(left) == A_BOOLEAN && is_one_of(text->value, "true false");
    bool is_number = origin_of(left) == A_NUMBER && !text->value[strspn(text->value, "0123456789")];
    if (!is_boolean && !is_number) return;
    help("leave out the quotes: %s %s %s", spelled(left), binary->value, text->value);
    warn_at(text->place, "a %s never equals a text", is_boolean ? "boolean" : "number");
}

// "Left: " + a - b, or "Next: " + n + 1
static void check_sum_after_text(const Ast *binary) {
    const Ast *join = child_of(binary, 0), *right = child_of(binary, 1);
    if (!is_binary(binary, "+ - < > <= >=") || !is_binary(join, "+")) return;
    const Ast *text = child_of(join, 0), *left = child_of(join, 1);
    if (is_binary(text, "+")) text = child_of(text, 1);
    if (text->kind != XE_TEXT || (left->kind != XE_NAME && left->kind != XE_CALL)) return;
    // A '+' may be meant to put digits side by side, but hardly a fixed one after a label.
    bool adds_after_label =
        right->kind == XE_NUMBER && ends_with(text->value, " ") && origin_of(left) != AN_INPUT;
    if (is_binary(binary, "+") && !adds_after_label) return;
    help("to compute first, add parentheses: (%s %s %s)", spelled(left), binary->value,
         spelled(right));
    warn_at(binary->place, "%s is joined to the text before this '%s' gets it", spelled(left),
            binary->value);
}

// names = names + "Ada"
static void check_growth(const Ast *assignment) {
    if (!adds_to_itself(assignment)) return;
    const Ast *sum = child_of(assignment, 0), *item = child_of(sum, 1);
    if (origin_of(child_of(sum, 0)) != A_LIST) return;
    if (origin_of(item) != A_TEXT && origin_of(item) != AN_INPUT) return;
    help("to add an item, put it in brackets: %s + [%s]", assignment->value, spelled(item));
    warn_at(sum->place, "adding text turns the list '%s' into text", assignment->value);
}

// ---- Results

bool returns_value(const Ast *ast) {
    if (ast->kind == XE_RETURN) return ast->children.count > 0;
    for (int i = 0; i < ast->children.count; i++)
        if (returns_value(child_of(ast, i))) return true;
    return false;
}

// The last statement of the last branch, if it is a call of the function itself. Otherwise NULL.
static const Ast *final_recursion(const Ast *function) {
    const Ast *last = last_child_of(function);
    while (last->children.count > 0 && !is_loop(last) &&
           (last->kind == XE_BLOCK || has_blocks(last)))
        last = last_child_of(last);
    return is_call_of(last, function->value) ? last : NULL;
}

static void advise_on_procedure(const Ast *function) {
    const Ast *last = last_child_of(last_child_of(function));
    if (last->kind == XE_ASSIGN)
        help("end '%s' with: return %s", function->value, last->value);
    else if (calls_builtin(last, OP_XE_PRINT))
        help("print only shows a value; to hand one back, end '%s' with 'return' and the value",
             function->value);
    else if (has_blocks(last) || is_jump(last))
        help("give '%s'%s a 'return' with the value", function->value, on_line(function));
    else
        help("end '%s' with: return %s", function->value, quoted_statement(last));
}

static void check_result(const Ast *call) {
    const Ast *function = table_get(&resultless, call->value);
    if (!function) return;
    table_set(&resultless, call->value, NULL);
    if (returns_value(function)) {
        help("write 'return' before the call; without it, '%s' gives 0", call->value);
        warn_at(final_recursion(function)->place, "the result of this call is not returned");
        return;
    }
    advise_on_procedure(function);
    warn_at(call->place, "'%s' never returns a value, so this is always 0", call->value);
}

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
    if (table_get(&variables_read, builtin->name)) return;
    help("to show the value, write %s(%s)", builtin->name, spelled(child_of(assignment, 0)));
    warn_at(assignment->place, "this makes a variable named '%s', and shows nothing",
            builtin->name);
}

// ---- The walk

static void check_binary(const Ast *binary) {
    check_type_name(binary);
    check_quoted(binary);
    check_sum_after_text(binary);
    check_condition(binary);
    if (!is_binary(binary, "and or")) check_input(binary);
}

static void check_expression(const Ast *ast, bool is_used) {
    if (ast->kind == XE_BINARY && ast->place.column <= FURTHEST_COLUMN) check_binary(ast);
    if (ast->kind == XE_CALL && ast->place.column <= FURTHEST_COLUMN) check_placeholders(ast);
    if (ast->kind == XE_CALL && is_used) check_result(ast);
    // In the statement `ready and start()`, the result of start() goes nowhere.
    bool passes_last_on = is_binary(ast, "and or");
    for (int i = 0; i < ast->children.count; i++)
        check_expression(child_of(ast, i), is_used || !passes_last_on || i == 0);
}

// `is_last` tells that the function ends when this code does.
static void check_statements(const Ast *block, bool is_last);
static void check_statement(const Ast *ast, bool is_last);

static void check_parts(const Ast *ast, bool is_last) {
    if (is_loop(ast)) check_loop(ast);
    if (is_loop(ast)) forget_origins_changed_by(ast);
    open_loops += is_loop(ast);
    bool has_condition = ast->kind != XE_ELSE;
    if (has_condition) check_expression(child_of(ast, 0), true);
    for (int i = has_condition; i < ast->children.count; i++)
        check_statement(child_of(ast, i), is_last && !is_loop(ast));
    open_loops -= is_loop(ast);
}

static void check_statement(const Ast *ast, bool is_last) {
    if (has_blocks(ast)) {
        check_parts(ast, is_last);
    } else if (ast->kind == XE_BLOCK) {
        check_statements(ast, is_last);
        forget_origins(ast);
    } else if (ast->kind == XE_ASSIGN) {
        check_expression(child_of(ast, 0), true);
        check_growth(ast);
        check_assigned_print(ast);
        check_assignment_to_print(ast);
        note_origin(ast);
    } else if (ast->kind == XE_RETURN) {
        // `return helper()` may be only a way to call and then leave.
        if (ast->children.count > 0) check_expression(child_of(ast, 0), false);
    } else if (ast->kind != XE_FUNCTION) {
        // A loop may call a function only to time it.
        if (open_loops == 0 || ast->kind != XE_CALL || is_pure_call(ast))
            check_unused(ast, is_last);
        check_expression(ast, false);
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

// A `return` after an `if` whose branches all return is a common precaution, and is let be.
static bool check_reachable(const Ast *before, const Ast *ast) {
    if (!always_leaves(before) || (!is_jump(before) && ast->kind == XE_RETURN)) return true;
    const char *word = before->kind == XE_RETURN  ? "return"
                       : before->kind == XE_BREAK ? "break"
                                                  : "continue";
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

// `excused` holds the names that the function reads or takes as parameters.
static void check_assignments(const Ast *function, const Ast *ast, Table *excused) {
    const char *name = ast->value;
    const Ast *outer = ast->kind == XE_ASSIGN ? table_get(&top_level_variables, name) : NULL;
    if (outer && *name != '_' && !table_get(excused, name) && !both_ask(ast, outer)) {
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

static void check_last_assignment(const Ast *function, const Table *parameters) {
    const Ast *last = last_child_of(last_child_of(function));
    if (last->kind != XE_ASSIGN || !table_get(parameters, last->value) || returns_value(function))
        return;
    help("a parameter is a copy; add 'return %s', and assign the result where you call '%s'",
         last->value, function->value);
    warn_at(last->place, "the new value of '%s' is lost when '%s' ends", last->value,
            function->value);
}

static void check_function(const Ast *function) {
    Table excused = {0};
    collect(&excused, function, XE_PARAMETER);
    check_last_assignment(function, &excused);
    collect(&excused, function, XE_NAME);
    check_assignments(function, function, &excused);
    forget_all_origins();
    for (int i = 0; i < function->children.count - 1; i++)
        forget_origins(child_of(function, i)); // a parameter has a value, of unknown origin
    check_statements(last_child_of(function), true);
}

// A tree from another parser may hold a function with no statements.
static bool is_function(const Ast *ast) {
    return ast->kind == XE_FUNCTION && last_child_of(ast)->children.count > 0;
}

void warn_about_xe(const Ast *root) {
    collect(&top_level_variables, root, XE_ASSIGN);
    for (int i = 0; i < root->children.count; i++) {
        const Ast *ast = child_of(root, i);
        collect(&variables_read, ast, XE_NAME);
        if (!is_function(ast)) continue;
        note_if_predicate(ast);
        if (!returns_value(ast) || final_recursion(ast))
            table_set(&resultless, ast->value, ast);
        else
            note_if_pure(ast);
    }
    note_texts_worked_on(root);
    check_statements(root, false);
    for (int i = 0; i < root->children.count; i++)
        if (is_function(child_of(root, i))) check_function(child_of(root, i));
    check_something_runs(root);
    check_tabs(root);
}
