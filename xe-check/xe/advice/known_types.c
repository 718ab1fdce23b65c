// Where each variable's latest value came from, for the warnings. This is far simpler than type
// inference: it follows straight lines of code, and forgets a variable wherever paths meet.
#include "lib/base/table.h"
#include "xe-check/xe/advice/ast_queries.h"
#include "xe-check/xe/advice/warnings.h"

static Table origins;
static Table predicates; // the functions that return only booleans

static void set_origin(const char *name, Origin origin) {
    static const Origin EACH[] = {UNKNOWN, A_NUMBER, A_BOOLEAN, A_TEXT, A_LIST, AN_INPUT};
    table_set(&origins, name, &EACH[origin]);
}

static Origin origin_named(const char *name) {
    const Origin *origin = table_get(&origins, name);
    return origin ? *origin : UNKNOWN;
}

bool has_been_assigned(const char *name) {
    return table_get(&origins, name) != NULL;
}

static Origin origin_of_call(const Ast *call) {
    if (calls_builtin(call, OP_XE_INPUT)) return AN_INPUT;
    if (calls_builtin(call, OP_XE_LENGTH)) return A_NUMBER;
    if (table_get(&predicates, call->value)) return A_BOOLEAN;
    if (!calls_builtin(call, OP_XE_CONVERT) || last_child_of(call)->kind != XE_TEXT) return UNKNOWN;
    return same_text(last_child_of(call)->value, "number") ? A_NUMBER : UNKNOWN;
}

// Looking only a few levels into a sum keeps a long chain of `+` from taking quadratic time.
static Origin origin_within(const Ast *ast, int depth) {
    switch (ast->kind) {
    case XE_NUMBER: return A_NUMBER;
    case XE_BOOLEAN: return A_BOOLEAN;
    case XE_TEXT: return A_TEXT;
    case XE_LIST: return A_LIST;
    case XE_NAME: return origin_named(ast->value);
    case XE_CALL: return origin_of_call(ast);
    case XE_UNARY: return is_negation(ast) ? A_BOOLEAN : A_NUMBER;
    case XE_BINARY: break;
    default: return UNKNOWN;
    }
    if (!is_binary(ast, "+")) return is_binary(ast, "- * / %") ? A_NUMBER : A_BOOLEAN;
    bool adds_numbers = depth > 0 && origin_within(child_of(ast, 1), depth - 1) == A_NUMBER &&
                        origin_within(child_of(ast, 0), depth - 1) == A_NUMBER;
    return adds_numbers ? A_NUMBER : UNKNOWN;
}

Origin origin_of(const Ast *expression) {
    enum { DEPTH = 4 };
    return origin_within(expression, DEPTH);
}

static bool returns_only_booleans(const Ast *ast) {
    if (ast->kind == XE_RETURN)
        return ast->children.count > 0 && origin_of(child_of(ast, 0)) == A_BOOLEAN;
    for (int i = 0; i < ast->children.count; i++)
        if (!returns_only_booleans(child_of(ast, i))) return false;
    return true;
}

void note_if_predicate(const Ast *function) {
    if (always_leaves(last_child_of(function)) && returns_only_booleans(function))
        table_set(&predicates, function->value, function);
}

void note_origin(const Ast *assignment) {
    set_origin(assignment->value, origin_of(child_of(assignment, 0)));
}

// Whether the variable's origin holds on the next pass of a loop too. `total = total + n` counts:
// either n is a number, or that line is the mistake to be found.
static bool keeps_origin(const Ast *assignment) {
    const Ast *value = child_of(assignment, 0);
    Origin origin = origin_named(assignment->value);
    if (!is_binary(value, "+")) return value->kind != XE_NAME && origin_of(value) == origin;
    if (!adds_to_itself(assignment)) return false;
    const Ast *added = child_of(value, 1);
    if (added->kind == XE_NAME || calls_builtin(added, OP_XE_INPUT))
        return origin == A_NUMBER || origin == A_LIST;
    return origin == A_LIST || (origin == A_NUMBER && added->kind == XE_NUMBER);
}

static void forget_within(const Ast *ast, bool spares_the_kept) {
    if (is_binding(ast) && !(spares_the_kept && ast->kind == XE_ASSIGN && keeps_origin(ast)))
        set_origin(ast->value, UNKNOWN);
    if (ast->kind != XE_BLOCK && !has_blocks(ast)) return;
    for (int i = 0; i < ast->children.count; i++)
        forget_within(child_of(ast, i), spares_the_kept);
}

void forget_origins_changed_by(const Ast *loop) {
    forget_within(loop, true);
}

void forget_origins(const Ast *block) {
    forget_within(block, false);
}

void forget_all_origins(void) {
    origins = (Table){0};
}
