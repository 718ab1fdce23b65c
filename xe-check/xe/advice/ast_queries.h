// Questions about XE's syntax tree that both the advice and the warnings ask.
#ifndef XE_CHECK_XE_ADVICE_AST_QUERIES_H
#define XE_CHECK_XE_ADVICE_AST_QUERIES_H

#include "lib/base/buffer.h"
#include "lib/core/builtins.h"
#include "lib/stream/ast.h"

// Whether the node gives a variable its value.
static inline bool is_binding(const Ast *ast) {
    return ast->kind == XE_ASSIGN || ast->kind == XE_FOR || ast->kind == XE_PARAMETER;
}

static inline bool is_loop(const Ast *ast) {
    return ast->kind == XE_WHILE || ast->kind == XE_REPEAT || ast->kind == XE_FOR;
}

static inline bool is_jump(const Ast *ast) {
    return ast->kind == XE_RETURN || ast->kind == XE_BREAK || ast->kind == XE_CONTINUE;
}

// Whether it is a loop, or a part of an `if`.
static inline bool has_blocks(const Ast *ast) {
    return is_loop(ast) || ast->kind == XE_IF || ast->kind == XE_ELIF || ast->kind == XE_ELSE;
}

static inline bool is_name(const Ast *ast, const char *name) {
    return ast->kind == XE_NAME && same_text(ast->value, name);
}

static inline bool is_call_of(const Ast *ast, const char *name) {
    return ast->kind == XE_CALL && same_text(ast->value, name);
}

// NULL unless the node is a call of a builtin.
static inline const Builtin *builtin_called_by(const Ast *ast) {
    return ast->kind == XE_CALL ? builtin_named(ast->value) : NULL;
}

static inline bool calls_builtin(const Ast *ast, OperationId id) {
    const Builtin *builtin = builtin_called_by(ast);
    return builtin && builtin->operation == id;
}

static inline bool is_pure_call(const Ast *ast) {
    const Builtin *builtin = builtin_called_by(ast);
    return builtin && builtin->is_pure;
}

static inline bool is_binary(const Ast *ast, const char *operators) {
    return ast->kind == XE_BINARY && is_one_of(ast->value, operators);
}

// x = x + ...
static inline bool adds_to_itself(const Ast *assignment) {
    const Ast *value = child_of(assignment, 0);
    return is_binary(value, "+") && is_name(child_of(value, 0), assignment->value);
}

static inline bool is_comparison(const Ast *ast) {
    return is_binary(ast, "== != < > <= >=");
}

static inline bool is_negation(const Ast *ast) {
    return ast->kind == XE_UNARY && same_text(ast->value, "not");
}

// An operator's own place is between its operands.
static inline Place start_of(const Ast *ast) {
    while (ast->kind == XE_BINARY || ast->kind == XE_INDEX)
        ast = child_of(ast, 0);
    return ast->place;
}

// " on line 7", or nothing for a tree that has no places.
static inline const char *on_line(const Ast *ast) {
    return ast->place.line > 0 ? format(" on line %d", ast->place.line) : "";
}

#endif
