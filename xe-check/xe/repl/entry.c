// An entry of the REPL is made into an ordinary program, which the ordinary checker lowers. The AST
// that comes in holds the session so far. With --repl 5:
//
//     (name x)                  a name with no place: a variable that has a value already
//     (function 2:1 f ...)      before line 5: only the latest definition of each function counts
//     (assign 5:1 y ...)        the entry
//     (call 6:1 f ...)          an expression of the entry, whose value is to be printed
//
// In the tree that goes out, x and y are globals, which `xe-run --repl` keeps from entry to entry.
#include "xe-check/xe/repl/entry.h"

#include "lib/base/table.h"
#include "lib/core/builtins.h"
#include "lib/report/report.h"
#include "xe-check/advice/warnings.h"
#include "xe-check/checker.h"
#include "xe-check/xe/advice/ast_queries.h"
#include "xe-check/xe/advice/name_errors.h"
#include "xe-check/xe/advice/warnings.h"

static int entry_line;

static bool is_earlier(Place place) {
    return place.line < entry_line;
}

static bool is_declaration(const Ast *statement) {
    return statement->kind == XE_NAME && statement->place.line == 0;
}

static bool is_shown(const Ast *statement) {
    if (statement->kind == XE_ASSIGN || statement->kind == XE_FUNCTION) return false;
    if (has_blocks(statement) || is_jump(statement)) return false;
    return !calls_builtin(statement, OP_XE_PRINT);
}

// ---- From the session to a program

// `name = [][0]` never runs. It only makes the name visible, and tells nothing about its type.
static Ast *assignment_to(const char *name) {
    Ast *value = new_ast(XE_INDEX, NOWHERE, NULL);
    add_child(value, new_ast(XE_LIST, NOWHERE, NULL));
    add_child(value, new_ast(XE_NUMBER, NOWHERE, "0"));
    return add_child(new_ast(XE_ASSIGN, NOWHERE, name), value);
}

static Ast *program_of_declarations(const Ast *session) {
    Ast *root = new_ast(XE_PROGRAM, NOWHERE, NULL);
    for (int i = 0; i < session->children.count; i++)
        if (is_declaration(child_of(session, i)))
            add_child(root, assignment_to(child_of(session, i)->value));
    return root;
}

static void add_earlier_functions(Ast *root, const Ast *session) {
    Table latest = {0};
    for (int i = 0; i < session->children.count; i++)
        if (child_of(session, i)->kind == XE_FUNCTION)
            table_set(&latest, child_of(session, i)->value, child_of(session, i));
    for (int i = 0; i < session->children.count; i++) {
        Ast *ast = child_of(session, i);
        if (ast->kind != XE_FUNCTION || !is_earlier(ast->place)) continue;
        if (table_get(&latest, ast->value) == ast) add_child(root, ast);
    }
}

static void add_entry(Ast *root, const Ast *session) {
    for (int i = 0; i < session->children.count; i++) {
        Ast *statement = child_of(session, i);
        if (is_earlier(statement->place)) continue;
        if (is_shown(statement)) {
            Ast *call = new_ast(XE_CALL, start_of(statement), builtin_name_of(OP_XE_PRINT));
            statement = add_child(call, statement);
        }
        add_child(root, statement);
    }
}

// The tree that advice searches. With these it can tell that a variable has ended with its block.
static Ast *with_earlier_blocks(const Ast *root, const Ast *session) {
    Ast *tree = new_ast(XE_PROGRAM, NOWHERE, NULL);
    for (int i = 0; i < root->children.count; i++)
        add_child(tree, child_of(root, i));
    for (int i = 0; i < session->children.count; i++)
        if (has_blocks(child_of(session, i)) && is_earlier(child_of(session, i)->place))
            add_child(tree, child_of(session, i));
    return tree;
}

// ---- From the lowered program to the entry's tree

// Every `let` of the top level declares a global. Those with no place are dropped.
static void make_variables_global(void) {
    Node *body = program.main->body;
    int kept = 0;
    for (int i = 0; i < body->children.count; i++) {
        Node *statement = child(body, i);
        if (statement->kind == NODE_LET) {
            statement->variable->is_global = true;
            statement->kind = NODE_SET;
        }
        if (statement->place.line > 0) body->children.items[kept++] = statement;
    }
    body->children.count = kept;
}

static void list_used_globals(const Node *node, Table *listed) {
    bool names_variable = node->kind == NODE_GET || node->kind == NODE_SET;
    if (names_variable && node->variable->is_global && !table_get(listed, node->variable->name)) {
        table_set(listed, node->variable->name, node->variable);
        PUSH(program.globals, node->variable);
    }
    for (int i = 0; i < node->children.count; i++)
        list_used_globals(child(node, i), listed);
}

static bool is_new_function(const Function *function) {
    return !is_earlier(function->place);
}

static bool is_reached_function(const Function *function) {
    return is_reached(function->name);
}

static void keep_functions(bool (*is_kept)(const Function *function)) {
    Program all = program;
    program.functions.items = NULL;
    program.functions.count = program.functions.capacity = 0;
    for (int i = 0; i < all.functions.count; i++)
        if (is_kept(all.functions.items[i])) PUSH(program.functions, all.functions.items[i]);
}

// ---- Warnings

// The rules see only the entry, so that no warning comes twice. A shown value is not dropped, and
// an entry that only defines a function is no mistake, so the rules are spared both.
static void warn_about_entry(const Ast *session) {
    Ast *root = program_of_declarations(session);
    add_child(root, new_ast(XE_NUMBER, NOWHERE, "0"));
    for (int i = 0; i < session->children.count; i++) {
        Ast *statement = child_of(session, i);
        if (!is_earlier(statement->place) && !is_shown(statement)) add_child(root, statement);
    }
    warn_about_xe(root);

    Program whole = program;
    keep_functions(is_new_function);
    warn_about_program();
    program = whole;
}

void check_repl_entry(const Ast *session, int first_line) {
    if (program.language != XE) fail("the REPL is for XE only");
    entry_line = first_line;
    Ast *root = program_of_declarations(session);
    add_earlier_functions(root, session);
    add_entry(root, session);

    defer_unreached_calls(root, first_line);
    start_advice(with_earlier_blocks(root, session));
    lower_xe_statements(root);
    restore_deferred_calls();
    make_variables_global();
    warn_about_entry(session);

    // A later entry may store anything in a global. Inference leaves the globals as `any`, because
    // they are listed only after it has run.
    keep_functions(is_reached_function);
    if (!settings.no_infer) infer_types();
    list_used_globals(program.main->body, &(Table){0});
}
