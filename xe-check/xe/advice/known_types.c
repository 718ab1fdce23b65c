// What the warnings know of each variable's type. This is far simpler than type inference: it
// follows straight lines of code, and forgets a variable wherever paths meet.
#include "lib/advice/spelling.h"
#include "lib/base/table.h"
#include "xe-check/xe/advice/ast_queries.h"
#include "xe-check/xe/advice/warnings.h"

static Table variables;
static Table predicates; // the functions that return only booleans

static void set_type(const char *name, KnownType type) {
    KnownType *stored = table_get(&variables, name);
    if (!stored) {
        stored = NEW(KnownType);
        table_set(&variables, name, stored);
    }
    *stored = type;
}

static KnownType type_of_variable(const char *name) {
    const KnownType *type = table_get(&variables, name);
    return type ? *type : UNKNOWN;
}

bool has_been_assigned(const char *name) {
    return table_get(&variables, name) != NULL;
}

// ---- Expressions

// A text such as "007" or "101" is likely a code, or bits, and meant to be a text.
static KnownType type_of_text(const char *text) {
    bool is_digits = *text != '0' && !text[strspn(text, "0123456789")];
    bool is_bits = !text[strspn(text, "01")] && !same_text(text, "10") && !same_text(text, "100");
    return is_digits && !is_bits ? DIGITS : A_TEXT;
}

static KnownType type_of_list(const Ast *list) {
    for (int i = 0; i < list->children.count; i++) {
        const Ast *item = child_of(list, i);
        if (item->kind != XE_TEXT || item->value[strspn(item->value, "0123456789")]) return A_LIST;
    }
    return list->children.count > 0 ? A_LIST_OF_DIGITS : A_LIST;
}

static bool asks_for_number(const Ast *prompt) {
    return prompt->kind == XE_TEXT &&
           has_word_of(prompt->value,
                       "number num integer many much age old price amount cost score") &&
           !has_word_of(prompt->value, "phone card account house room code");
}

static KnownType type_of_answer(const Ast *prompt) {
    if (asks_for_number(prompt)) return A_TYPED_NUMBER;
    bool asks_for_words = prompt->kind == XE_TEXT &&
                          has_word_of(prompt->value, "name word text sentence letter title prefix");
    return asks_for_words ? A_TEXT : AN_INPUT;
}

static KnownType type_of_call(const Ast *call) {
    const Builtin *builtin = builtin_named(call->value);
    if (!builtin) return table_get(&predicates, call->value) ? A_BOOLEAN : UNKNOWN;
    if (builtin->operation == OP_XE_LENGTH) return A_NUMBER;
    if (builtin->operation == OP_XE_INPUT) return type_of_answer(child_of(call, 0));
    if (builtin->operation != OP_XE_CONVERT || last_child_of(call)->kind != XE_TEXT) return UNKNOWN;
    return same_text(last_child_of(call)->value, "number") ? A_NUMBER : UNKNOWN;
}

static KnownType type_within(const Ast *ast, int depth);

// Looking only a few levels into a sum keeps a long chain of `+` from taking quadratic time.
static KnownType type_of_sum(const Ast *sum, int depth) {
    if (depth == 0) return UNKNOWN;
    KnownType right = type_within(child_of(sum, 1), depth - 1);
    if (right != A_NUMBER && right != LIKELY_A_NUMBER) return UNKNOWN;
    KnownType left = type_within(child_of(sum, 0), depth - 1);
    if (left != A_NUMBER && left != LIKELY_A_NUMBER) return UNKNOWN;
    return left == right ? left : LIKELY_A_NUMBER;
}

static KnownType type_within(const Ast *ast, int depth) {
    switch (ast->kind) {
    case XE_NUMBER: return A_NUMBER;
    case XE_BOOLEAN: return A_BOOLEAN;
    case XE_TEXT: return type_of_text(ast->value);
    case XE_LIST: return type_of_list(ast);
    case XE_NAME: return type_of_variable(ast->value);
    case XE_CALL: return type_of_call(ast);
    case XE_UNARY: return is_negation(ast) ? A_BOOLEAN : A_NUMBER;
    case XE_BINARY:
        if (same_text(ast->value, "+")) return type_of_sum(ast, depth);
        return is_binary(ast, "- * / %") ? A_NUMBER : A_BOOLEAN;
    default: return UNKNOWN;
    }
}

KnownType known_type(const Ast *expression) {
    enum { DEPTH = 4 };
    return type_within(expression, DEPTH);
}

static bool returns_only_booleans(const Ast *ast) {
    if (ast->kind == XE_RETURN)
        return ast->children.count > 0 && known_type(child_of(ast, 0)) == A_BOOLEAN;
    if (ast->kind != XE_BLOCK && !has_blocks(ast)) return true;
    for (int i = 0; i < ast->children.count; i++)
        if (!returns_only_booleans(child_of(ast, i))) return false;
    return true;
}

void note_if_predicate(const Ast *function) {
    const Ast *body = last_child_of(function);
    if (always_leaves(body) && returns_only_booleans(body))
        table_set(&predicates, function->value, function);
}

// ---- Statements

void note_assignment(const Ast *assignment) {
    set_type(assignment->value, known_type(child_of(assignment, 0)));
}

void note_loop_variable(const Ast *loop) {
    const Ast *items = child_of(loop, 0);
    KnownType type = known_type(items);
    bool spells_number =
        calls_builtin(items, OP_XE_CONVERT) && known_type(child_of(items, 0)) == A_NUMBER;
    if (spells_number || type == A_LIST_OF_DIGITS || type == DIGITS || type == A_TYPED_NUMBER)
        set_type(loop->value, DIGITS);
}

// The type that a variable has at the start of each pass, if this is its assignment in the loop.
static KnownType type_on_next_pass(const Ast *assignment) {
    const Ast *value = child_of(assignment, 0);
    KnownType before = type_of_variable(assignment->value);
    if (!is_binary(value, "+"))
        return value->kind != XE_NAME && known_type(value) == before ? before : UNKNOWN;
    if (!adds_to_itself(assignment)) return UNKNOWN;
    if (before == A_LIST || before == A_LIST_OF_DIGITS) return A_LIST;
    if (before != A_NUMBER && before != LIKELY_A_NUMBER) return UNKNOWN;
    const Ast *added = child_of(value, 1);
    if (added->kind == XE_NUMBER) return before;
    // In `total = total + n`, either n is a number, or that line is the mistake to be found.
    return added->kind == XE_NAME || calls_builtin(added, OP_XE_INPUT) ? LIKELY_A_NUMBER : UNKNOWN;
}

static void forget_within(const Ast *ast, bool is_entering_loop) {
    if (is_entering_loop && ast->kind == XE_ASSIGN)
        set_type(ast->value, type_on_next_pass(ast));
    else if (is_binding(ast))
        set_type(ast->value, UNKNOWN);
    if (ast->kind != XE_BLOCK && !has_blocks(ast)) return;
    for (int i = 0; i < ast->children.count; i++)
        forget_within(child_of(ast, i), is_entering_loop);
}

void forget_types_changed_by(const Ast *loop) {
    forget_within(loop, true);
}

void forget_types(const Ast *block) {
    forget_within(block, false);
}

void forget_all_types(void) {
    variables = (Table){0};
}
