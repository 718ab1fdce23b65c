// Statements, and the rule that a function with a result gives one on every path.
#include <string.h>

#include "xe-check/xel/xel.h"

static Node *statement(const Ast *ast);

// ---- Variables

// For a `let` or a `const`. Without a value it starts as null, which only an optional can store.
Symbol *new_variable_symbol(SymbolKind kind, const Ast *declaration) {
    const Ast *binding = child_of(declaration, 0);
    Symbol *symbol = new_symbol(kind, binding, resolve_type(child_of(binding, 0)));
    const Type *stored = declaration->children.count > 1 ? symbol->type : optional_of(symbol->type);
    symbol->variable = new_variable(symbol->name, stored, symbol->place);
    return symbol;
}

Node *initial_value(const Symbol *symbol, const Ast *declaration) {
    if (declaration->children.count > 1) return check_as(child_of(declaration, 1), symbol->type);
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

void refuse_constant(const Term *target) {
    if (!target->constant) return;
    help("'let' makes a copy that can change, as in: let copy: %s = ...",
         xel_spelling(target->type));
    fail_at(start_of(target->ast), "cannot change constant '%s'", target->constant);
}

// What `target = value` or `target += value` stores.
static Node *assigned_value(const Ast *ast, Term *target) {
    Term *value = check_value(child_of(ast, 1));
    if (!same_text(ast->value, "="))
        value = binary_term(ast, copy_bytes(ast->value, strlen(ast->value) - 1), target, value);
    return settle(value, target->type);
}

// The target has been checked as a read: an `array.index` or a `field`. Writing is the same node
// with the value as one more operand. For `+=` both are needed, so their operands, which must run
// only once, wait in variables.
static Node *assign_to_part(const Ast *ast, Term *target) {
    Node *read = target->node, *block = new_node(NODE_BLOCK, ast->place);
    Node *write = new_node(read->kind == NODE_FIELD ? NODE_SET_FIELD : NODE_OP, read->place);
    if (read->kind == NODE_FIELD) write->member = read->member;
    if (read->kind == NODE_OP) write->operation = OP_ARRAY_SET;
    for (int i = 0; i < read->children.count; i++) {
        Node *operand = child(read, i);
        if (!same_text(ast->value, "=") && !never_finishes(read)) {
            const char *name = i == 0 ? "object" : "index";
            read->children.items[i] = hold_in(block, name, operand->type, operand);
            operand = hold_in(block, name, operand->type, child(read, i));
        }
        add(write, operand);
    }
    Node *value = assigned_value(ast, target);
    if (never_finishes(read)) return read;
    typed(add(write, value));
    return block->children.count > 0 ? typed(add(block, write)) : write;
}

static Node *assignment(const Ast *ast) {
    const Ast *place = child_of(ast, 0);
    if (place->kind != XEL_NAME && place->kind != XEL_FIELD && place->kind != XEL_INDEX) {
        if (place->kind == XEL_BINARY) help("to compare two values, write ==");
        fail_at(start_of(place), "can only assign to a variable, a field or an element");
    }
    Term *target = check_value(place);
    refuse_constant(target);
    if (place->kind == XEL_NAME)
        return set_node(place->place, find_symbol(place->value)->variable,
                        assigned_value(ast, target));
    // As in CONSTANT.unwrap().x = 1, which changes a copy.
    if (target->is_shared) {
        Node **object = &target->node->children.items[0];
        *object = op_node((*object)->place, OP_XEL_COPY, *object, NULL);
    }
    return assign_to_part(ast, target);
}

// ---- Blocks and jumps

static _Noreturn void fail_no_result(Place place) {
    help("to return a value, give its type after the parameters, as in: func %s(...): u64",
         here.function->name);
    fail_at(place, "'%s' does not return a value", here.function->name);
}

static void refuse_code_after(const Ast *jump, const Ast *next) {
    const char *keyword = jump->kind == XEL_RETURN     ? "return"
                          : jump->kind == XEL_BREAK    ? "break"
                          : jump->kind == XEL_CONTINUE ? "continue"
                                                       : NULL;
    if (!keyword) return;
    Place place = start_of(next);
    if (jump->kind == XEL_RETURN && here.function->result == BASIC(VOID) &&
        place.line == jump->place.line)
        fail_no_result(place);
    help("'%s' must be the last statement of its block", keyword);
    fail_at(place, "unreachable code after '%s'", keyword);
}

static Node *block(const Ast *ast) {
    int scope = open_scope();
    Node *node = new_node(NODE_BLOCK, ast->place);
    for (int i = 0; i < ast->children.count; i++) {
        if (i > 0) refuse_code_after(child_of(ast, i - 1), child_of(ast, i));
        add(node, statement(child_of(ast, i)));
    }
    close_scope(scope);
    return typed(node);
}

static Node *jump(NodeKind kind, const Ast *ast) {
    if (here.loop) return jump_node(kind, ast->place, here.loop, NULL);
    help("'return' leaves a function early");
    fail_at(ast->place, "'%s' can only be used inside a loop", CORE_NODES[kind].name);
}

static Node *return_statement(const Ast *ast) {
    const Type *result = here.function->result;
    if (ast->children.count == 0 && result != BASIC(VOID))
        fail_at(ast->place, "'return' needs a %s value here", xel_spelling(result));
    if (ast->children.count == 0) return return_node(ast->place, here.function, NULL);
    if (result == BASIC(VOID)) fail_no_result(start_of(child_of(ast, 0)));
    return return_node(ast->place, here.function, check_as(child_of(ast, 0), result));
}

// ---- Branches and loops

static void add_branch(Node *node, const Ast *branch) {
    if (branch->kind != XEL_ELSE) add(node, check_as(child_of(branch, 0), BASIC(BOOLEAN)));
    add(node, block(child_of(branch, branch->kind != XEL_ELSE)));
}

static Node *if_statement(const Ast *ast) {
    Node *node = new_node(NODE_IF, ast->place);
    add_branch(node, ast);
    for (int i = 2; i < ast->children.count; i++)
        add_branch(node, child_of(ast, i));
    return typed(node);
}

static Node *with_loop_body(Node *loop, const Ast *ast) {
    Label *outer_loop = here.loop;
    here.loop = new_label(loop, "loop", BASIC(VOID));
    add(loop, block(last_child_of(ast)));
    here.loop = outer_loop;
    return loop;
}

static Node *while_statement(const Ast *ast) {
    Node *loop = add(new_node(NODE_WHILE, ast->place), check_as(child_of(ast, 0), BASIC(BOOLEAN)));
    return typed(with_loop_body(loop, ast));
}

// A `let` and a `while`, whose third child runs after each pass and after a `continue`.
static Node *for_statement(const Ast *ast) {
    int scope = open_scope();
    Node *node = add(new_node(NODE_BLOCK, ast->place), let_statement(child_of(ast, 0)));
    Node *loop = add(new_node(NODE_WHILE, ast->place), check_as(child_of(ast, 1), BASIC(BOOLEAN)));
    Node *step = assignment(child_of(ast, 2));
    add(node, typed(add(with_loop_body(loop, ast), step)));
    close_scope(scope);
    return typed(node);
}

// The loop can change a constant's array only through its elements, so a copy is for their sake.
static Node *foreach_statement(const Ast *ast) {
    const Ast *name = child_of(ast, 0);
    const Term *array = check_value(child_of(ast, 1));
    const Type *element = element_type_of(array);
    Node *loop = new_node(NODE_FOR, ast->place);
    add(loop, (can_change(element) ? settle : settle_to_look)(array, array->type));
    int scope = open_scope();
    loop->variable = new_variable(name->value, element, name->place);
    declare_local(name, loop->variable);
    with_loop_body(loop, ast);
    close_scope(scope);
    return typed(loop);
}

static Node *expression_statement(const Ast *ast) {
    const Term *term = check_effect(ast);
    return settle_to_look(term, own_type(term));
}

static Node *statement(const Ast *ast) {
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

// XEL's rule is simpler than the core tree's never_finishes: a loop never counts.
static bool ends_in_return(const Node *node) {
    if (node->kind == NODE_RETURN || is_operation(node, OP_XEL_PANIC)) return true;
    if (node->has_value || node->children.count == 0) return false;
    if (node->kind == NODE_BLOCK) return ends_in_return(last_child(node));
    if (node->kind != NODE_IF || node->children.count % 2 == 0) return false;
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

// The function's first children are its receiver and its parameters.
void check_body(Function *function, const Ast *ast) {
    here.function = function;
    int scope = open_scope();
    for (int i = 0; i < function->parameters.count; i++)
        declare_local(child_of(ast, i), function->parameters.items[i]);
    if (here.module != &environment) function->body = block(last_child_of(ast));
    close_scope(scope);
    if (function->body && function->result != BASIC(VOID) && !ends_in_return(function->body))
        fail_missing_return(function, ast);
}
