// Warnings for legal XE that is almost surely a mistake. A false warning is worse than none, so
// each rule says nothing unless it is certain. One walk over the syntax tree applies them all.
#include "xe-check/xe/warnings.h"

#include <string.h>

#include "lib/advice.h"
#include "lib/report.h"
#include "lib/table.h"
#include "xe-check/xe/advice.h"
#include "xe-check/xe/syntax.h"

// Showing a place takes time in step with its column, so a huge line is checked only this far.
enum { FURTHEST_COLUMN = 1000 };

static Table top_level_variables;
static Table resultless; // the functions whose result is sure to be lost, until each is reported

// How advice quotes an operand. One that is not simple is `...`.
static const char *spelled(const Ast *ast) {
    if (ast->kind == XE_NAME || ast->kind == XE_NUMBER || ast->kind == XE_BOOLEAN)
        return ast->value;
    if (ast->kind == XE_TEXT && !strpbrk(ast->value, "\"\\")) return format("\"%s\"", ast->value);
    if (ast->kind == XE_CALL)
        return format(ast->children.count > 0 ? "%s(...)" : "%s()", ast->value);
    return "...";
}

// ---- Comparisons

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

// answer == "y" or "yes"
static void check_alternative(const Ast *either) {
    const Ast *left = child_of(either, 0), *right = child_of(either, 1);
    if (!is_binary(left, "== !=") || child_of(left, 1)->kind != right->kind) return;
    if (right->kind != XE_TEXT && right->kind != XE_NUMBER) return;
    const Ast *subject = child_of(left, 0);
    if (subject->kind == XE_TEXT || subject->kind == XE_NUMBER) return;
    help("write the comparison again: %s %s %s %s", either->value, spelled(subject), left->value,
         spelled(right));
    warn_at(right->place, "%s is not compared with anything", spelled(right));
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
    if (!is_binary(binary, "== !=") || !is_call_of(child_of(binary, 0), "type")) return;
    if (name->kind != XE_TEXT || is_one_of(name->value, "number text boolean list")) return;
    help("the types are \"number\", \"text\", \"boolean\" and \"list\"");
    warn_at(name->place, "type() never gives %s", spelled(name));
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

static bool returns_value(const Ast *ast) {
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
    else if (is_call_of(last, "print"))
        help("print only shows a value; to hand one back, end '%s' with 'return' and the value",
             function->value);
    else
        help("give '%s'%s a 'return' with the value; the last line's value is not returned by "
             "itself",
             function->value, on_line(function));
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
    if (!is_call_of(value, "print") || *assignment->value == '_') return;
    help("print only shows its values; to ask for one, write %s = input(...)", assignment->value);
    warn_at(value->place, "'print' never returns a value, so '%s' is always 0", assignment->value);
}

static bool is_minus(const Ast *ast) {
    return ast->kind == XE_UNARY && !is_negation(ast);
}

static void check_unused(const Ast *ast) {
    if (ast->children.count == 0) return;
    const Ast *left = child_of(ast, 0);
    if (is_comparison(ast)) {
        if (is_binary(ast, "==") && left->kind == XE_NAME)
            help("to assign, write one '=': %s = %s", left->value, spelled(child_of(ast, 1)));
        else
            help("to act on it, write it after 'if'; to keep it, assign or return it");
        warn_at(ast->place, "the result of this comparison is not used");
    } else if (left->kind == XE_NAME &&
               (is_binary(ast, "+ - * / %") || is_call_of(ast, "convert"))) {
        help("'%s' stays as it is; to keep the result, start the line with '%s =' or 'return'",
             left->value, left->value);
        warn_at(ast->place, "the result of '%s' is not used", ast->value);
    } else if (is_minus(ast) && is_minus(left)) {
        const char *name = spelled(child_of(left, 0));
        help("write %s = %s - 1, or start a comment with '#'", name, name);
        warn_at(ast->place, "'--' negates twice, and changes nothing");
    }
}

// ---- The walk

static void check_binary(const Ast *binary) {
    check_type_name(binary);
    if (is_binary(binary, "and or"))
        check_alternative(binary);
    else if (is_comparison(binary) && is_negation(child_of(binary, 0)))
        check_negation(binary);
    else if (is_comparison(binary) && is_comparison(child_of(binary, 0)))
        check_chain(binary);
    else
        check_input(binary);
}

static void check_expression(const Ast *ast, bool is_used) {
    if (ast->kind == XE_BINARY && ast->place.column <= FURTHEST_COLUMN) check_binary(ast);
    if (ast->kind == XE_CALL && is_used) check_result(ast);
    // In the statement `ready and start()`, the result of start() goes nowhere.
    bool passes_last_on = is_binary(ast, "and or");
    for (int i = 0; i < ast->children.count; i++)
        check_expression(child_of(ast, i), is_used || !passes_last_on || i == 0);
}

static void check_statements(const Ast *block);

static void check_statement(const Ast *ast);

static void check_parts(const Ast *ast) {
    if (is_loop(ast)) forget_origins_changed_by(ast);
    bool has_condition = ast->kind != XE_ELSE;
    if (has_condition) check_expression(child_of(ast, 0), true);
    for (int i = has_condition; i < ast->children.count; i++)
        check_statement(child_of(ast, i));
}

static void check_statement(const Ast *ast) {
    if (has_blocks(ast)) {
        check_parts(ast);
    } else if (ast->kind == XE_BLOCK) {
        check_statements(ast);
        forget_origins(ast);
    } else if (ast->kind == XE_ASSIGN) {
        check_expression(child_of(ast, 0), true);
        check_growth(ast);
        check_assigned_print(ast);
        note_origin(ast);
    } else if (ast->kind == XE_RETURN) {
        // `return helper()` may be only a way to call and then leave.
        if (ast->children.count > 0) check_expression(child_of(ast, 0), false);
    } else if (ast->kind != XE_FUNCTION) {
        check_unused(ast);
        check_expression(ast, false);
    }
}

// ---- Code that cannot be reached

static bool is_jump(const Ast *ast) {
    return ast->kind == XE_RETURN || ast->kind == XE_BREAK || ast->kind == XE_CONTINUE;
}

static bool always_leaves(const Ast *ast) {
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

static void check_statements(const Ast *block) {
    for (int i = 0; i < block->children.count; i++) {
        if (i > 0 && !check_reachable(child_of(block, i - 1), child_of(block, i))) return;
        check_statement(child_of(block, i));
    }
}

// ---- Functions

static void collect(Table *names, const Ast *ast, AstKind kind) {
    if (ast->kind == kind) table_set(names, ast->value, ast);
    for (int i = 0; i < ast->children.count; i++)
        if (child_of(ast, i)->kind != XE_FUNCTION) collect(names, child_of(ast, i), kind);
}

// `excused` holds the names that the function reads or takes as parameters.
static void check_assignments(const Ast *function, const Ast *ast, Table *excused) {
    const char *name = ast->value;
    if (ast->kind == XE_ASSIGN && *name != '_' && table_get(&top_level_variables, name) &&
        !table_get(excused, name)) {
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
    check_statements(last_child_of(function));
}

// A tree from another parser may hold a function with no statements.
static bool is_function(const Ast *ast) {
    return ast->kind == XE_FUNCTION && last_child_of(ast)->children.count > 0;
}

void warn_about_xe(const Ast *root) {
    collect(&top_level_variables, root, XE_ASSIGN);
    for (int i = 0; i < root->children.count; i++) {
        const Ast *ast = child_of(root, i);
        if (is_function(ast) && (!returns_value(ast) || final_recursion(ast)))
            table_set(&resultless, ast->value, ast);
    }
    check_statements(root);
    for (int i = 0; i < root->children.count; i++)
        if (is_function(child_of(root, i))) check_function(child_of(root, i));
    check_tabs(root);
}
