// XEL's checker after an error. An expression that failed has no type, so the rest of it is
// skipped. The statement keeps what other code depends on: its variable, or its blocks.
//
//     let n: u64 = "one"       becomes      let n: u64
//     while n { ... }          becomes      while true { ... }
#include "xe-check/recovery.h"

#include "lib/base/command.h"
#include "lib/base/process.h"
#include "xe-check/xel/xel.h"

// ---- Statements

static Ast *true_at(Place place) {
    return new_ast(XEL_BOOLEAN, place, "true");
}

static void replace_by_loop(Ast *ast, Ast *body) {
    *ast = *add_child(add_child(new_ast(XEL_WHILE, ast->place, NULL), true_at(ast->place)), body);
}

// Returns false if the conditions are all plain already.
static bool replace_condition(Ast *ast, Place error) {
    Ast *branch = ast;
    for (int i = 2; i < ast->children.count; i++) {
        Ast *other = child_of(ast, i);
        if (other->kind == XEL_ELSE_IF && compare_places(other->place, error) <= 0) branch = other;
    }
    if (child_of(branch, 0)->kind == XEL_BOOLEAN) return false;
    branch->children.items[0] = true_at(branch->place);
    return true;
}

// If the value does not fit the type, either of the two may be the mistake.
static bool drop_initial_value(Ast *ast, const Problem *error) {
    bool has_value = ast->children.count > 1;
    if (!has_value || !is_about_unknown_name(error))
        doubt_variable(child_of(ast, 0)->value, ast->place);
    ast->children.count = 1;
    return has_value;
}

// A misspelt keyword is a statement of its own, so the rest of its line has been misread. Its block
// may have been a loop's.
static void misread_line(const Ast *name) {
    mark_damaged(name->place);
    for (int i = 0; i < context.block->children.count; i++) {
        Ast *ast = child_of(context.block, i);
        if (ast->kind != XEL_BLOCK || ast->place.line != name->place.line) continue;
        Ast *body = NEW(Ast);
        *body = *ast;
        replace_by_loop(ast, body);
    }
}

// Returns false if nothing of the statement can be kept.
static bool simplify(Ast *ast, const Problem *error) {
    switch (ast->kind) {
    case XEL_LET: return drop_initial_value(ast, error);
    case XEL_IF:
    case XEL_WHILE: return replace_condition(ast, error->place);
    case XEL_FOR: doubt_variable(child_of(child_of(ast, 0), 0)->value, ast->place); break;
    case XEL_FOREACH: doubt_variable(child_of(ast, 0)->value, ast->place); break;
    case XEL_BREAK:
    case XEL_CONTINUE: ast->kind = XEL_BLOCK; return false; // so the next statement is reachable
    case XEL_NAME: misread_line(ast); return false;
    default: return false;
    }
    replace_by_loop(ast, last_child_of(ast));
    return true;
}

static bool uses_variable_in_doubt(const Ast *ast) {
    if (ast->kind == XEL_NAME) return is_in_doubt(ast->value, ast->place);
    for (int i = 0; ast->kind != XEL_BLOCK && i < ast->children.count; i++)
        if (uses_variable_in_doubt(child_of(ast, i))) return true;
    return false;
}

static bool is_follow_on(const Ast *ast, const Problem *error) {
    if (!has_errors) return false;
    if (ast->kind == XEL_RETURN && is_damaged(context.function->place)) return true;
    return !is_about_unknown_name(error) && uses_variable_in_doubt(ast);
}

// The stand-in counts as a `return`, since the statement may have been meant as one, or as a panic.
static Node *stand_in_for(const Ast *ast) {
    bool may_return = ast->kind == XEL_RETURN || ast->kind == XEL_CALL;
    Node *node = new_node(may_return ? NODE_RETURN : NODE_BLOCK, ast->place);
    node->type = BASIC(VOID);
    return node;
}

Node *recoverable_xel_statement(Node *(*lower)(const Ast *ast), const Ast *ast) {
    if (!recovers) return lower(ast);
    Context before = context;
    int scope = open_scope();
    Step step = {.lower = lower, .ast = (Ast *)ast};
    for (const Problem *error; (error = attempt_step(&step));) {
        close_scope(scope);
        context = before;
        if (!is_follow_on(ast, error))
            report_if_independent(error, node_at(step.ast, error->place));
        if (starts_with(error->message, "unreachable")) mark_damaged(error->place);
        if (!simplify(step.ast, error)) return stand_in_for(ast);
        context.previous = NULL; // if it is unreachable, that has been said
    }
    return step.result;
}

// ---- Declarations

// What the declaration would have declared is unknown from here on.
static void doubt_declaration(const Ast *ast) {
    if (ast->kind == XEL_IMPORT)
        doubt_in_file(EVERY_NAME, ast->place);
    else
        doubt_in_file(ast->kind == XEL_CONST ? child_of(ast, 0)->value : ast->value, ast->place);
    for (int i = 0; ast->kind == XEL_STRUCT && i < ast->children.count; i++)
        doubt_in_file(child_of(ast, i)->value, ast->place);
}

// Returns the error, with the checker back where it was before the attempt.
static const Problem *attempt_declaration(void (*step)(const Ast *ast), const Ast *ast) {
    Context before = context;
    int scope = open_scope();
    const Problem *error = attempt_step(&(Step){.declare = step, .ast = (Ast *)ast});
    if (!error) return NULL;
    close_scope(scope);
    context = before;
    return error;
}

// A function whose signature is wrong loses it, so that its body can still be checked.
static bool drop_signature(Ast *ast) {
    static int count;
    if (ast->kind != XEL_FUNC && ast->kind != XEL_ENTRY) return false;
    if (ast->children.count == 0 || last_child_of(ast)->kind != XEL_BLOCK) return false;
    for (int i = 0; i < ast->children.count; i++) {
        const Ast *part = child_of(ast, i);
        if (part->kind == XEL_BINDING || part->kind == XEL_RECEIVER)
            doubt_variable(part->value, ast->place);
    }
    mark_damaged(ast->place);
    Ast *function = new_ast(XEL_FUNC, ast->place, format("%s_%d", ast->value, ++count));
    *ast = *add_child(function, last_child_of(ast));
    return true;
}

void recoverable_declaration(void (*declare)(const Ast *ast), const Ast *ast) {
    if (!recovers) {
        declare(ast);
        return;
    }
    const Problem *error = attempt_declaration(declare, ast);
    if (!error) return;
    report_if_independent(error, node_at((Ast *)ast, error->place));
    doubt_declaration(ast);
    if (drop_signature((Ast *)ast)) attempt_declaration(declare, ast);
}

// A body gets as far as its last check, that of its `return`s, whatever its statements are.
void recoverable_definition(void (*define)(const Ast *ast), const Ast *ast) {
    if (!recovers) {
        define(ast);
        return;
    }
    const Problem *error = attempt_declaration(define, ast);
    if (!error) return;
    if (ends_with(error->message, "on every path") && has_damage_around(ast->place)) return;
    report_if_independent(error, node_at((Ast *)ast, error->place));
    if (ast->kind == XEL_CONST && !is_about_unknown_name(error)) doubt_declaration(ast);
}

// ---- Imports

// The stage reports its errors by itself.
static Buffer *run_recovering(const char *name, Words command, const Buffer *input) {
    Buffer *stream = NEW(Buffer);
    int status = run_job(&(Job){name, command, input, .output = stream});
    if (status > STATUS_ERROR) fail("%s failed with status %d", name, status);
    if (format_of(buffer_text(stream)) == FORMAT_FAILED) fail_silently();
    return stream;
}

static Words recovering_command(const char *stage) {
    Words command = stage_command(stage);
    pass_flag(&command, recovers);
    pass_flag(&command, reports_as_json);
    return command;
}

const Ast *parse_file_recovering(const char *path) {
    Words lexer = recovering_command("xe-lex");
    pass_option(&lexer, "--lang", "xel");
    pass_option(&lexer, "--", path);
    Buffer *tokens = run_recovering("xe-lex", lexer, NULL);
    Buffer *tree = run_recovering("xe-parse", recovering_command("xe-parse"), tokens);
    Reader reader = reader_of(buffer_text(tree));
    reader.accepts_errors = true;
    Ast *root = read_ast(reader);
    take_error_nodes(root);
    buffer_free(tokens);
    buffer_free(tree);
    return root;
}
