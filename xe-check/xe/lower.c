// XE's checker. One walk over the syntax tree resolves every name, reports what the language
// forbids, and builds the checked tree. Start reading at lower_xe, at the bottom.
//
//     n = 1        (let n.0 any (const number 1))       no n is visible, so this declares one
//     n = n * 2    (set n.0 (op number xe.multiply (get any n.0) (const number 2)))
//
// To resolve a name is to find which variable or function it means. Every variable has the type
// `any` here, which allows every value. infer.c narrows the types afterwards.
#include "lib/base/buffer.h"
#include "lib/core/builtins.h"
#include "xe-check/checker.h"
#include "xe-check/xe/advice/name_errors.h"
#include "xe-check/xe/advice/warnings.h"
#include "xe-check/xe/recovery.h"

// An operator of XE, and the operation of the checked tree that it becomes.
typedef struct {
    const char *spelling;
    OperationId operation;
} Operator;

static const Operator BINARY_OPERATORS[] = {
    {"+", OP_XE_ADD},        {"-", OP_XE_SUBTRACT},       {"*", OP_XE_MULTIPLY},
    {"/", OP_XE_DIVIDE},     {"%", OP_XE_REMAINDER},      {"==", OP_XE_EQUAL},
    {"!=", OP_XE_NOT_EQUAL}, {"<", OP_XE_LESS},           {"<=", OP_XE_LESS_EQUAL},
    {">", OP_XE_GREATER},    {">=", OP_XE_GREATER_EQUAL},
};

// A variable that is visible, and the outer one of the same name that it hides.
typedef struct {
    Variable *variable, *hidden;
} Declaration;

// What surrounds the node that the walk has reached. A function gets a new Context, which is why it
// cannot see top-level variables.
typedef struct {
    Function *function;
    Label *loop;                      // the innermost
    Table visible;                    // from a name to its Variable
    VECTOR(Declaration) declarations; // of all the open blocks, innermost last
} Context;

static Context context;
static Table functions; // from a name to its Function

// ---- Scopes

static Variable *declare(const char *name, Place place) {
    Variable *variable = new_variable(name, BASIC(ANY), place);
    PUSH(context.declarations, ((Declaration){variable, table_get(&context.visible, name)}));
    table_set(&context.visible, name, variable);
    return variable;
}

// Ends a block: undoes all but the first `count` declarations, so what they hid is visible again.
static void forget_declarations_after(int count) {
    while (context.declarations.count > count) {
        Declaration last = context.declarations.items[--context.declarations.count];
        table_set(&context.visible, last.variable->name, last.hidden);
    }
}

// ---- Expressions

static Node *expression(const Ast *ast);

// Lowers each child of `ast` to a child of `node`. `typed` then works out the type of the node.
static Node *with_operands(Node *node, const Ast *ast) {
    for (int i = 0; i < ast->children.count; i++)
        add(node, expression(child_of(ast, i)));
    return typed(node);
}

static Node *operation_on_children(OperationId id, const Ast *ast) {
    Node *node = new_node(NODE_OP, ast->place);
    node->operation = id;
    return with_operands(node, ast);
}

// XE allows any value as a condition, as in `if "text":`. The checked tree allows only booleans, so
// any other value is converted, by the operation xe.truthy.
static Node *condition(const Ast *ast) {
    Node *value = expression(ast);
    return value->type == BASIC(BOOLEAN) ? value : op_node(ast->place, OP_XE_TRUTHY, value, NULL);
}

static Node *name(const Ast *ast) {
    Variable *variable = table_get(&context.visible, ast->value);
    // `reject` reports the error at this node, and does not return.
    if (!variable) reject(ast, "undefined variable '%s'", ast->value);
    return get_node(ast->place, variable);
}

static _Noreturn void fail_argument_count(const Ast *ast, int expected) {
    reject(ast, "function '%s' expects %d arguments, got %d", ast->value, expected,
           ast->children.count);
}

static Node *builtin_call(const Ast *ast) {
    const Builtin *builtin = builtin_named(ast->value);
    if (!builtin) reject(ast, "undefined function '%s'", ast->value);
    const Operation *row = operation(builtin->operation);
    if (!takes_count(row, ast->children.count)) fail_argument_count(ast, row->operands.count);
    return operation_on_children(builtin->operation, ast);
}

// The program's own functions come first, so that a new builtin cannot take a name from them.
static Node *call(const Ast *ast) {
    Function *function = table_get(&functions, ast->value);
    if (!function) return builtin_call(ast);
    if (ast->children.count != function->parameters.count)
        fail_argument_count(ast, function->parameters.count);
    Node *node = new_node(NODE_CALL, ast->place);
    node->function = function;
    return with_operands(node, ast);
}

static Node *unary(const Ast *ast) {
    if (same_text(ast->value, "-")) return operation_on_children(OP_XE_NEGATE, ast);
    return op_node(ast->place, OP_BOOLEAN_NOT, condition(child_of(ast, 0)), NULL);
}

// `and` and `or` are nodes of their own, because an operation would evaluate both sides.
static Node *logic(const Ast *ast) {
    Node *node = new_node(same_text(ast->value, "and") ? NODE_AND : NODE_OR, ast->place);
    add(node, condition(child_of(ast, 0)));
    add(node, condition(child_of(ast, 1)));
    return typed(node);
}

static Node *binary(const Ast *ast) {
    for (int i = 0; i < COUNT_OF(BINARY_OPERATORS); i++)
        if (same_text(ast->value, BINARY_OPERATORS[i].spelling))
            return operation_on_children(BINARY_OPERATORS[i].operation, ast);
    return logic(ast);
}

static Node *expression(const Ast *ast) {
    switch (ast->kind) {
    case XE_NUMBER: return const_node(ast->place, BASIC(NUMBER), ast->value);
    case XE_TEXT: return const_node(ast->place, BASIC(TEXT), ast->value);
    case XE_BOOLEAN: return const_node(ast->place, BASIC(BOOLEAN), ast->value);
    case XE_NAME: return name(ast);
    case XE_LIST: return operation_on_children(OP_LIST_NEW, ast);
    case XE_CALL: return call(ast);
    case XE_INDEX: return operation_on_children(OP_XE_INDEX, ast);
    case XE_UNARY: return unary(ast);
    default: return binary(ast);
    }
}

// ---- Statements

static Node *statement(const Ast *ast);

static Node *block(const Ast *ast) {
    int outside = context.declarations.count;
    Node *node = new_node(NODE_BLOCK, ast->place);
    for (int i = 0; i < ast->children.count; i++)
        add(node, recoverable_statement(statement, child_of(ast, i)));
    forget_declarations_after(outside);
    return typed(node);
}

// The value comes first, so in `x = x + 1` a new x is not yet visible on the right.
static Node *assignment(const Ast *ast) {
    Node *value = expression(child_of(ast, 0));
    Variable *variable = table_get(&context.visible, ast->value);
    if (variable) return set_node(ast->place, variable, value);
    return let_node(ast->place, declare(ast->value, ast->place), value);
}

static void add_branch(Node *node, const Ast *branch) {
    if (branch->kind == XE_ELSE) {
        add(node, block(child_of(branch, 0)));
    } else {
        add(node, condition(child_of(branch, 0)));
        add(node, block(child_of(branch, 1)));
    }
}

// The children of `ast` are a condition, a block, and then any `elif` and `else` nodes.
static Node *if_statement(const Ast *ast) {
    Node *node = new_node(NODE_IF, ast->place);
    add_branch(node, ast);
    for (int i = 2; i < ast->children.count; i++)
        add_branch(node, child_of(ast, i));
    return typed(node);
}

// `while`, `repeat` and `for` have the same two children: an expression and the body.
static Node *loop(NodeKind kind, const Ast *ast) {
    Node *node = new_node(kind, ast->place);
    add(node, kind == NODE_WHILE ? condition(child_of(ast, 0)) : expression(child_of(ast, 0)));
    int outside = context.declarations.count;
    if (kind == NODE_FOR) node->variable = declare(ast->value, ast->place);
    Label *outer_loop = context.loop;
    context.loop = new_label(node, "loop", BASIC(VOID));
    add(node, block(child_of(ast, 1)));
    context.loop = outer_loop;
    forget_declarations_after(outside);
    return typed(node);
}

static Node *jump(NodeKind kind, const Ast *ast) {
    if (!context.loop) reject(ast, "%s can only be used inside a loop", CORE_NODES[kind].name);
    return jump_node(kind, ast->place, context.loop, NULL);
}

// A function that gives no value of its own returns 0.
static Node *return_zero(Place place) {
    return return_node(place, context.function, const_node(place, BASIC(NUMBER), "0"));
}

static Node *return_statement(const Ast *ast) {
    if (context.function == program.main) reject(ast, "return can only be used inside a function");
    if (ast->children.count == 0) return return_zero(ast->place);
    return return_node(ast->place, context.function, expression(child_of(ast, 0)));
}

static Node *statement(const Ast *ast) {
    switch (ast->kind) {
    case XE_ASSIGN: return assignment(ast);
    case XE_IF: return if_statement(ast);
    case XE_WHILE: return loop(NODE_WHILE, ast);
    case XE_REPEAT: return loop(NODE_REPEAT, ast);
    case XE_FOR: return loop(NODE_FOR, ast);
    case XE_BREAK: return jump(NODE_BREAK, ast);
    case XE_CONTINUE: return jump(NODE_CONTINUE, ast);
    case XE_RETURN: return return_statement(ast);
    case XE_FUNCTION: reject(ast, "functions can only be defined at the top level");
    default: return expression(ast);
    }
}

// ---- Functions

static void declare_function(const Ast *ast) {
    const Builtin *builtin = builtin_named(ast->value);
    if (builtin && builtin->is_reserved)
        reject(ast, "cannot redefine built-in function '%s'", ast->value);
    if (table_get(&functions, ast->value))
        reject(ast, "function '%s' is already defined", ast->value);
    Function *function = new_function(ast->value, BASIC(ANY), ast->place);
    int parameter_count = ast->children.count - 1; // the last child is the body
    for (int i = 0; i < parameter_count; i++) {
        const Ast *parameter = child_of(ast, i);
        PUSH(function->parameters, new_variable(parameter->value, BASIC(ANY), parameter->place));
    }
    table_set(&functions, ast->value, function);
    PUSH(program.functions, function);
}

static void define_function(const Ast *ast) {
    Function *function = table_get(&functions, ast->value);
    Table parameters = {0};
    for (int i = 0; i < function->parameters.count; i++) {
        Variable *parameter = function->parameters.items[i];
        if (table_get(&parameters, parameter->name))
            reject(ast, "duplicate parameter name '%s'", parameter->name);
        table_set(&parameters, parameter->name, parameter);
    }
    Context top_level = context;
    context = (Context){.function = function, .visible = parameters};
    function->body = block(last_child_of(ast));
    if (!never_finishes(function->body)) typed(add(function->body, return_zero(ast->place)));
    context = top_level;
}

// All functions are declared first, so that a call may come before the definition.
void lower_xe_statements(const Ast *root) {
    for (int i = 0; i < root->children.count; i++)
        if (child_of(root, i)->kind == XE_FUNCTION)
            recoverable_function(declare_function, child_of(root, i));
    context = (Context){.function = program.main};
    for (int i = 0; i < root->children.count; i++) {
        const Ast *ast = child_of(root, i);
        if (ast->kind == XE_FUNCTION)
            recoverable_function(define_function, ast);
        else
            add(program.main->body, recoverable_statement(statement, ast));
    }
}

void lower_xe(const Ast *root) {
    start_advice(root);
    lower_xe_statements(root);
    warn_about_xe(root);
}
