// XE's checker after an error. Any value fits anywhere in XE, so a stand-in causes no new error,
// and the rest of the statement is still checked:
//
//     total = sum(pricse) + 1       becomes       total = [pricse][0] + 1,   and then   [[][0]][0]
//     + 1
#include "xe-check/xe/recovery.h"

#include "lib/base/buffer.h"
#include "xe-check/recovery.h"

// An item of a list of the call's arguments: a value whose type is not known.
static void replace_by_any_value(Ast *ast) {
    Ast *list = new_ast(XE_LIST, ast->place, NULL);
    list->children = ast->children;
    *ast = *new_ast(XE_INDEX, ast->place, NULL);
    add_child(ast, list);
    add_child(ast, new_ast(XE_NUMBER, ast->place, "0"));
}

Node *recoverable_statement(Node *(*lower)(const Ast *ast), const Ast *ast) {
    if (!recovers) return lower(ast);
    Step step = {.lower = lower, .ast = (Ast *)ast};
    for (const Problem *error; (error = attempt_step(&step));) {
        Ast *culprit = node_at(step.ast, error->place);
        report_if_independent(error, culprit);
        if (ast->kind == XE_FUNCTION) doubt_in_file(ast->value, ast->place);
        if (culprit && (culprit->kind == XE_NAME || culprit->kind == XE_CALL))
            replace_by_any_value(culprit);
        else
            *step.ast = *new_ast(XE_NUMBER, ast->place, "0");
    }
    return step.result;
}

// ---- Functions. What is wrong is a name that is taken, so the stand-in is another name.

static const char *unused_name(const char *name) {
    static int count;
    return format("%s_%d", name, ++count);
}

static void rename_function(Ast *ast) {
    doubt_in_file(ast->value, ast->place);
    ast->value = unused_name(ast->value);
}

// The body may well use the name that the parameter was meant to have.
static void rename_parameters(const Ast *ast) {
    doubt_variable(EVERY_NAME, ast->place);
    for (int i = 0; i < program.functions.count; i++) {
        const Function *function = program.functions.items[i];
        if (!same_text(function->name, ast->value)) continue;
        Table seen = {0};
        for (int j = 0; j < function->parameters.count; j++) {
            Variable *parameter = function->parameters.items[j];
            if (table_count_up(&seen, parameter->name) > 0)
                parameter->name = unused_name(parameter->name);
        }
    }
}

void recoverable_function(void (*declare)(const Ast *ast), const Ast *ast) {
    if (!recovers) {
        declare(ast);
        return;
    }
    Step step = {.declare = declare, .ast = (Ast *)ast};
    for (const Problem *error; (error = attempt_step(&step));) {
        report_if_independent(error, NULL);
        if (starts_with(error->message, "duplicate parameter"))
            rename_parameters(ast);
        else
            rename_function(step.ast);
    }
}
