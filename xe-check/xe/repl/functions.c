// In a file, all functions are there at once. In the REPL they arrive one by one, so for a while a
// function may call one that is missing, or whose parameters have changed:
//
//     function is_even(n): ... is_odd(n - 1)      a warning: is_odd is not defined yet
//     is_even(4)                                  an error, since this entry reaches the call
//     function is_odd(n): ...
//     is_even(4)                                  true
#include "lib/advice/patterns.h"
#include "lib/advice/spelling.h"
#include "lib/base/table.h"
#include "lib/core/builtins.h"
#include "lib/report/report.h"
#include "xe-check/checker.h"
#include "xe-check/xe/repl/entry.h"

static const Ast *session;
static int entry_line;
static Table definitions, reached; // by name
static VECTOR(Ast *) deferred_calls;

static bool is_in_entry(const Ast *ast) {
    return ast->place.line >= entry_line;
}

// ---- The call graph

bool is_reached(const char *function_name) {
    return table_get(&reached, function_name) != NULL;
}

static VECTOR(const Ast *) worklist; // functions that are reached, and not yet searched for calls

static void reach_function(const char *name) {
    const Ast *function = table_get(&definitions, name);
    if (!function || is_reached(name)) return;
    table_set(&reached, name, function);
    PUSH(worklist, function);
}

static void reach_callees(const Ast *ast) {
    if (ast->kind == XE_CALL) reach_function(ast->value);
    for (int i = 0; i < ast->children.count; i++)
        reach_callees(child_of(ast, i));
}

static void find_reached_functions(void) {
    for (int i = 0; i < session->children.count; i++) {
        const Ast *statement = child_of(session, i);
        if (statement->kind != XE_FUNCTION)
            reach_callees(statement);
        else if (settings.keep_functions && is_in_entry(statement))
            reach_function(statement->value);
    }
    for (int i = 0; i < worklist.count; i++)
        reach_callees(worklist.items[i]);
}

// ---- Calls that cannot be made yet

static void warn_of_missing_function(const Ast *call, const Ast *caller) {
    Spelling spelling = {.word = call->value};
    for (int i = 0; i < session->children.count; i++)
        if (child_of(session, i)->kind == XE_FUNCTION)
            consider_name(&spelling, child_of(session, i)->value);
    for (const Builtin *builtin = BUILTINS; builtin->name; builtin++)
        consider_name(&spelling, builtin->name);
    if (!give_advice(find_advice(FOREIGN_CALLS, source_at(call->place), 1)))
        suggest_nearest(&spelling);
    help("define '%s' before you call '%s'", call->value, caller->value);
    warn_at(call->place, "function '%s' is not defined yet", call->value);
}

static void warn_of_argument_count(const Ast *call, const Ast *caller, int expected) {
    help("define '%s' or '%s' again before you call '%s'", caller->value, call->value,
         caller->value);
    warn_at(call->place, "function '%s' expects %d arguments, but '%s' gives it %d", call->value,
            expected, caller->value, call->children.count);
}

// A list has the same children as a call, so the checker still checks the arguments.
static void defer(Ast *call) {
    call->kind = XE_LIST;
    PUSH(deferred_calls, call);
}

// Only the entry that causes a mismatch is warned of it.
static void defer_if_wrong(Ast *call, const Ast *caller) {
    const Ast *callee = table_get(&definitions, call->value);
    if (callee) {
        int expected = callee->children.count - 1;
        if (call->children.count == expected) return;
        if (is_in_entry(caller) || is_in_entry(callee))
            warn_of_argument_count(call, caller, expected);
    } else {
        if (builtin_named(call->value)) return;
        if (is_in_entry(caller)) warn_of_missing_function(call, caller);
    }
    defer(call);
}

static void defer_wrong_calls(Ast *ast, const Ast *caller) {
    if (ast->kind == XE_CALL) defer_if_wrong(ast, caller);
    for (int i = 0; i < ast->children.count; i++)
        defer_wrong_calls(child_of(ast, i), caller);
}

void defer_unreached_calls(const Ast *root, int first_line) {
    session = root;
    entry_line = first_line;
    for (int i = 0; i < root->children.count; i++)
        if (child_of(root, i)->kind == XE_FUNCTION)
            table_set(&definitions, child_of(root, i)->value, child_of(root, i));
    find_reached_functions();
    for (int i = 0; i < root->children.count; i++) {
        Ast *function = child_of(root, i);
        if (function->kind == XE_FUNCTION && !is_reached(function->value))
            defer_wrong_calls(function, function);
    }
}

void restore_deferred_calls(void) {
    for (int i = 0; i < deferred_calls.count; i++)
        deferred_calls.items[i]->kind = XE_CALL;
}
