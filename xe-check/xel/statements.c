// Statements, and the rule that a function with a result type returns a value on every path.
#include <string.h>

#include "xe-check/xel/xel.h"

static Node *statement(const Ast *ast);

// ---- Variables

// The declaration is a `let` or a `const`. Its children are the binding and perhaps a value.
static bool has_initial_value(const Ast *declaration) {
    return declaration->children.count > 1;
}

// A variable without an initial value starts as null, so it is stored as an optional.
Symbol *new_variable_symbol(SymbolKind kind, const Ast *declaration) {
    const Ast *binding = child_of(declaration, 0);
    Symbol *symbol = new_symbol(kind, binding, resolve_type(child_of(binding, 0)));
    const Type *stored = has_initial_value(declaration) ? symbol->type : optional_of(symbol->type);
    symbol->variable = new_variable(symbol->name, stored, symbol->place);
    return symbol;
}

Node *initial_value(const Symbol *symbol, const Ast *declaration) {
    if (has_initial_value(declaration)) return check_as(child_of(declaration, 1), symbol->type);
    return const_node(symbol->place, BASIC(NULL), "null");
}

static Node *let_statement(const Ast *ast) {
    Symbol *symbol = new_variable_symbol(A_LOCAL, ast);
    Node *value = initial_value(symbol, ast);
    declare_symbol(symbol, symbol->place);
    return let_node(ast->place, symbol->variable, value);
}

static void declare_local(const Ast *name, Variable *variable) {
    Symbol *symbol = new_symbol(A_LOCAL, name, variable->type);
    symbol->variable = variable;
    declare_symbol(symbol, name->place);
}

// ---- Assignments

void reject_if_constant(const Term *target) {
    if (!target->constant) return;
    help("'let' makes a copy that can change, as in: let copy: %s = ...",
         xel_spelling(target->type));
    fail_at(start_of(target->ast), "cannot change constant '%s'", target->constant);
}

static bool is_compound(const Ast *assignment) {
    return !same_text(assignment->value, "=");
}

// The value that an assignment stores. For `target += value` that is `target + value`.
static Node *assigned_value(const Ast *ast, Term *target) {
    Term *value = check_value(child_of(ast, 1));
    if (is_compound(ast)) {
        const char *without_equals = copy_bytes(ast->value, strlen(ast->value) - 1);
        value = binary_term(ast, without_equals, target, value);
    }
    return build(value, target->type);
}

// The node that writes the field or element which `read` reads. It has no operands yet.
static Node *write_for(const Node *read) {
    if (read->kind == NODE_FIELD) {
        Node *write = new_node(NODE_SET_FIELD, read->place);
        write->member = read->member;
        return write;
    }
    Node *write = new_node(NODE_OP, read->place);
    write->operation = OP_ARRAY_SET;
    return write;
}

// Assigns to a field or an element. The target has been checked as a read, and the write takes the
// same operands and then the value. A compound assignment both reads and writes, but must evaluate
// those operands only once:
//
//     a[f()] += 1    becomes    let %index = f(); a[%index] = a[%index] + 1
static Node *assign_to_part(const Ast *ast, Term *target) {
    Node *read = target->node;
    Node *write = write_for(read);
    Node *block = new_node(NODE_BLOCK, ast->place);
    for (int i = 0; i < read->children.count; i++) {
        Node *operand = child(read, i);
        if (is_compound(ast) && !never_finishes(read)) {
            const char *name = i == 0 ? "object" : "index";
            read->children.items[i] = store_in_temporary(block, name, operand->type, operand);
            operand = copy_node(child(read, i));
        }
        add(write, operand);
    }
    Node *value = assigned_value(ast, target);
    if (never_finishes(read)) return read;
    typed(add(write, value));
    if (block->children.count == 0) return write;
    return typed(add(block, write));
}

static Node *assignment(const Ast *ast) {
    const Ast *left = child_of(ast, 0);
    if (left->kind != XEL_NAME && left->kind != XEL_FIELD && left->kind != XEL_INDEX) {
        if (left->kind == XEL_BINARY) help("to compare two values, write ==");
        fail_at(start_of(left), "can only assign to a variable, a field or an element");
    }
    Term *target = check_value(left);
    reject_if_constant(target);
    if (left->kind == XEL_NAME) {
        Variable *variable = find_symbol(left->value)->variable;
        return set_node(left->place, variable, assigned_value(ast, target));
    }
    // CONSTANT.unwrap().x = 1 is allowed, but it must change a copy and not the constant.
    if (target->is_shared) {
        Node *object = child(target->node, 0);
        target->node->children.items[0] = op_node(object->place, OP_XEL_COPY, object, NULL);
    }
    return assign_to_part(ast, target);
}

// ---- Blocks and jumps

static _Noreturn void fail_no_result(Place place) {
    help("to return a value, give its type after the parameters, as in: func %s(...): u64",
         context.function->name);
    fail_at(place, "'%s' does not return a value", context.function->name);
}

// NULL if the statement is not a jump.
static const char *jump_keyword(const Ast *ast) {
    switch (ast->kind) {
    case XEL_RETURN: return "return";
    case XEL_BREAK: return "break";
    case XEL_CONTINUE: return "continue";
    default: return NULL;
    }
}

static void reject_if_unreachable(const Ast *previous, const Ast *next) {
    const char *keyword = jump_keyword(previous);
    if (!keyword) return;
    Place place = start_of(next);

    // A statement on the line of a bare `return` was surely meant as its value.
    bool is_bare_return = previous->kind == XEL_RETURN && context.function->result == BASIC(VOID);
    if (is_bare_return && place.line == previous->place.line) fail_no_result(place);

    help("'%s' must be the last statement of its block", keyword);
    fail_at(place, "unreachable code after '%s'", keyword);
}

static Node *block(const Ast *ast) {
    int scope = open_scope();
    Node *node = new_node(NODE_BLOCK, ast->place);
    for (int i = 0; i < ast->children.count; i++) {
        context.block = ast;
        context.previous = i > 0 ? child_of(ast, i - 1) : NULL;
        add(node, recoverable_xel_statement(statement, child_of(ast, i)));
    }
    close_scope(scope);
    return typed(node);
}

static Node *jump(NodeKind kind, const Ast *ast) {
    if (context.loop) return jump_node(kind, ast->place, context.loop, NULL);
    help("'return' leaves a function early");
    fail_at(ast->place, "'%s' can only be used inside a loop", CORE_NODES[kind].name);
}

static Node *return_statement(const Ast *ast) {
    const Type *result = context.function->result;
    if (ast->children.count == 0 && result != BASIC(VOID))
        fail_at(ast->place, "'return' needs a %s value here", xel_spelling(result));
    if (ast->children.count == 0) return return_node(ast->place, context.function, NULL);
    if (result == BASIC(VOID)) fail_no_result(start_of(child_of(ast, 0)));
    return return_node(ast->place, context.function, check_as(child_of(ast, 0), result));
}

// ---- Branches and loops

static void add_branch(Node *node, const Ast *branch) {
    if (branch->kind == XEL_ELSE) {
        add(node, block(child_of(branch, 0)));
    } else {
        add(node, check_as(child_of(branch, 0), BASIC(BOOLEAN)));
        add(node, block(child_of(branch, 1)));
    }
}

static Node *if_statement(const Ast *ast) {
    Node *node = new_node(NODE_IF, ast->place);
    add_branch(node, ast);
    for (int i = 2; i < ast->children.count; i++)
        add_branch(node, child_of(ast, i));
    return typed(node);
}

static void add_loop_body(Node *loop, const Ast *ast) {
    Label *outer_loop = context.loop;
    context.loop = new_label(loop, "loop", BASIC(VOID));
    add(loop, block(last_child_of(ast)));
    context.loop = outer_loop;
}

static Node *while_statement(const Ast *ast) {
    Node *loop = new_node(NODE_WHILE, ast->place);
    add(loop, check_as(child_of(ast, 0), BASIC(BOOLEAN)));
    add_loop_body(loop, ast);
    return typed(loop);
}

// A `for` becomes a block with a `let` and a `while`. The step is the third child of the `while`,
// which runs after each iteration, even one that ends in `continue`.
static Node *for_statement(const Ast *ast) {
    int scope = open_scope();
    Node *node = new_node(NODE_BLOCK, ast->place);
    add(node, let_statement(child_of(ast, 0)));

    Node *loop = new_node(NODE_WHILE, ast->place);
    add(loop, check_as(child_of(ast, 1), BASIC(BOOLEAN)));
    Node *step = assignment(child_of(ast, 2));
    add_loop_body(loop, ast);
    add(loop, step);

    add(node, typed(loop));
    close_scope(scope);
    return typed(node);
}

// The body can reach the array only through the loop variable. So a constant array is copied only
// if its elements are mutable.
static Node *foreach_statement(const Ast *ast) {
    const Ast *name = child_of(ast, 0);
    const Term *array = check_value(child_of(ast, 1));
    const Type *element = element_type_of(array);
    Node *loop = new_node(NODE_FOR, ast->place);
    if (is_mutable(element))
        add(loop, build(array, array->type));
    else
        add(loop, build_borrowed(array, array->type));
    int scope = open_scope();
    loop->variable = new_variable(name->value, element, name->place);
    declare_local(name, loop->variable);
    add_loop_body(loop, ast);
    close_scope(scope);
    return typed(loop);
}

static Node *expression_statement(const Ast *ast) {
    const Term *term = check_expression(ast);
    return build_borrowed(term, default_type(term));
}

static Node *statement(const Ast *ast) {
    if (context.previous) reject_if_unreachable(context.previous, ast);
    switch (ast->kind) {
    case XEL_LET: return let_statement(ast);
    case XEL_ASSIGN: return assignment(ast);
    case XEL_IF: return if_statement(ast);
    case XEL_WHILE: return while_statement(ast);
    case XEL_FOR: return for_statement(ast);
    case XEL_FOREACH: return foreach_statement(ast);
    case XEL_RETURN: return return_statement(ast);
    case XEL_BREAK: return jump(NODE_BREAK, ast);
    case XEL_CONTINUE: return jump(NODE_CONTINUE, ast);
    case XEL_BLOCK: return block(ast);
    default: return expression_statement(ast);
    }
}

// ---- Bodies

// XEL's rule is stricter than never_finishes: a loop never counts, not even `while true`.
static bool ends_in_return(const Node *node) {
    if (node->kind == NODE_RETURN || is_operation(node, OP_XEL_PANIC)) return true;
    if (node->has_value || node->children.count == 0) return false;
    if (node->kind == NODE_BLOCK) return ends_in_return(last_child(node));
    if (node->kind != NODE_IF) return false;

    // The children of an `if` are pairs of a condition and a branch, and then perhaps the `else`.
    bool has_else = node->children.count % 2 == 1;
    if (!has_else) return false;
    for (int i = 1; i < node->children.count; i += 2)
        if (!ends_in_return(child(node, i))) return false;
    return ends_in_return(last_child(node));
}

static _Noreturn void fail_missing_return(const Function *function, const Ast *ast) {
    const Ast *body = last_child_of(ast);
    AstKind last = body->children.count > 0 ? last_child_of(body)->kind : XEL_BLOCK;
    if (last == XEL_WHILE || last == XEL_FOR || last == XEL_FOREACH)
        help("a loop may end without returning, so add a 'return' or a panic(...) after it");
    else if (ast->kind == XEL_ENTRY)
        help("end it with 'return 0', which means success");
    else if (last == XEL_IF)
        help("end every branch with 'return' and give the 'if' an 'else', or return after it");
    else
        help("end it with 'return' and a value");
    fail_at(ast->place, "'%s' must return a %s on every path", function->name,
            xel_spelling(function->result));
}

// The first children of `ast` are the function's receiver and its parameters.
void check_body(Function *function, const Ast *ast) {
    context.function = function;
    int scope = open_scope();
    for (int i = 0; i < function->parameters.count; i++)
        declare_local(child_of(ast, i), function->parameters.items[i]);
    if (context.module != &environment) function->body = block(last_child_of(ast));
    close_scope(scope);
    if (function->body && function->result != BASIC(VOID) && !ends_in_return(function->body))
        fail_missing_return(function, ast);
}
