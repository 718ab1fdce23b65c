// A checker for XE. One walk over the AST resolves each name, reports what the language forbids,
// and builds the checked tree. Every type is `any`, and since an inner id may hide an outer one,
// a variable's own name can serve as its id.
#include "support/support.h"

enum { ANY_COUNT = -1 };

// What a builtin or a binary operator becomes.
typedef struct {
    const char *spelling, *operation;
    int operands;
} Meaning;

static const Meaning MEANINGS[] = {
    {"print", "xe.print", ANY_COUNT},
    {"input", "xe.input", 1},
    {"length", "xe.length", 1},
    {"type", "xe.type", 1},
    {"convert", "xe.convert", 2},
    {"+", "xe.add", 2},
    {"-", "xe.subtract", 2},
    {"*", "xe.multiply", 2},
    {"/", "xe.divide", 2},
    {"%", "xe.remainder", 2},
    {"==", "xe.equal", 2},
    {"!=", "xe.not_equal", 2},
    {"<", "xe.less", 2},
    {"<=", "xe.less_equal", 2},
    {">", "xe.greater", 2},
    {">=", "xe.greater_equal", 2},
    {0},
};

// The visible variables, newest first. Leaving a block is going back to an older head of the list.
typedef struct Variable {
    const char *name;
    const struct Variable *older;
} Variable;

// Where the walk is.
typedef struct {
    const Variable *visible;
    bool is_in_loop, is_in_function;
} Context;

static Context context;
static const Node *source; // the whole AST

// ---- Names

static const Meaning *meaning_of(const char *spelling) {
    for (const Meaning *row = MEANINGS; row->spelling; row++)
        if (same(row->spelling, spelling)) return row;
    return NULL;
}

// The first definition, wherever in the file it stands.
static const Node *function_named(const char *name) {
    for (int i = 0; i < source->count; i++)
        if (is(source->children[i], "function") && same(source->children[i]->value, name))
            return source->children[i];
    return NULL;
}

static bool is_visible(const char *name) {
    for (const Variable *variable = context.visible; variable; variable = variable->older)
        if (same(variable->name, name)) return true;
    return false;
}

static void declare(const char *name) {
    Variable *variable = allocate(sizeof *variable);
    *variable = (Variable){name, context.visible};
    context.visible = variable;
}

// ---- Expressions

static Node *expression(const Node *ast);

static Node *constant(Place place, const char *type, const char *value) {
    return add_atom(new_node("const", place, type), value);
}

// (KIND any SUBJECT), as yet without children
static Node *typed(const char *kind, Place place, const char *subject) {
    return add_atom(new_node(kind, place, "any"), subject);
}

static Node *with_operands(Node *node, const Node *ast) {
    for (int i = 0; i < ast->count; i++)
        add_child(node, expression(ast->children[i]));
    return node;
}

static Node *operation(const char *name, const Node *ast) {
    return with_operands(typed("op", ast->place, name), ast);
}

// The checked tree branches on booleans only, so truthiness is an operation like any other.
static Node *condition(const Node *ast) {
    return add_child(typed("op", ast->place, "xe.truthy"), expression(ast));
}

static Node *name(const Node *ast) {
    if (!is_visible(ast->value)) fail_at(ast->place, "undefined variable '%s'", ast->value);
    return typed("get", ast->place, ast->value);
}

static Node *call(const Node *ast) {
    const Meaning *builtin = meaning_of(ast->value);
    const Node *function = function_named(ast->value);
    if (!builtin && !function) fail_at(ast->place, "undefined function '%s'", ast->value);
    int wanted = builtin ? builtin->operands : function->count - 1; // its last child is its block
    if (wanted != ANY_COUNT && wanted != ast->count)
        fail_at(ast->place, "'%s' expects %d arguments, got %d", ast->value, wanted, ast->count);
    if (builtin) return operation(builtin->operation, ast);
    return with_operands(typed("call", ast->place, ast->value), ast);
}

static Node *unary(const Node *ast) {
    if (same(ast->value, "-")) return operation("xe.negate", ast);
    return add_child(typed("op", ast->place, "boolean.not"), condition(ast->children[0]));
}

// `and` and `or` are nodes of their own, because an operation would evaluate both sides.
static Node *binary(const Node *ast) {
    const Meaning *meaning = meaning_of(ast->value);
    if (meaning) return operation(meaning->operation, ast);
    Node *node = new_node(ast->value, ast->place, "any");
    add_child(node, condition(ast->children[0]));
    return add_child(node, condition(ast->children[1]));
}

static Node *expression(const Node *ast) {
    if (is(ast, "name")) return name(ast);
    if (is(ast, "call")) return call(ast);
    if (is(ast, "unary")) return unary(ast);
    if (is(ast, "binary")) return binary(ast);
    if (is(ast, "list")) return operation("list.new", ast);
    if (is(ast, "index")) return operation("xe.index", ast);
    return constant(ast->place, ast->kind, ast->value); // number, text and boolean are types too
}

// ---- Statements

static Node *statement(const Node *ast);

static Node *block(const Node *ast) {
    const Variable *outside = context.visible;
    Node *node = new_node("block", ast->place, NULL);
    for (int i = 0; i < ast->count; i++)
        add_child(node, statement(ast->children[i]));
    context.visible = outside;
    return node;
}

// The value comes first, so in `x = x + 1` a new x is not yet visible on the right.
static Node *assignment(const Node *ast) {
    Node *value = expression(ast->children[0]);
    if (is_visible(ast->value)) return add_child(new_node("set", ast->place, ast->value), value);
    declare(ast->value);
    return add_child(add_atom(new_node("let", ast->place, ast->value), "any"), value);
}

static void add_branch(Node *node, const Node *branch) {
    if (!is(branch, "else")) add_child(node, condition(branch->children[0]));
    add_child(node, block(branch->children[is(branch, "else") ? 0 : 1]));
}

static Node *if_statement(const Node *ast) {
    Node *node = new_node("if", ast->place, NULL);
    add_branch(node, ast);
    for (int i = 2; i < ast->count; i++)
        add_branch(node, ast->children[i]);
    return node;
}

// Every loop gets the same label. The innermost hides the others, which is just what break wants.
static Node *loop(const Node *ast) {
    Node *node = new_node(ast->kind, ast->place, "loop");
    const Node *head = ast->children[0];
    add_child(node, is(ast, "while") ? condition(head) : expression(head));
    Context outside = context;
    context.is_in_loop = true;
    if (is(ast, "for")) {
        declare(ast->value);
        add_atom(add_atom(node, ast->value), "any");
    }
    add_child(node, block(ast->children[1]));
    context = outside;
    return node;
}

static Node *jump(const Node *ast) {
    if (!context.is_in_loop) fail_at(ast->place, "%s can only be used inside a loop", ast->kind);
    return new_node(ast->kind, ast->place, "loop");
}

static Node *return_zero(Place place) {
    return add_child(new_node("return", place, NULL), constant(place, "number", "0"));
}

static Node *return_statement(const Node *ast) {
    if (!context.is_in_function) fail_at(ast->place, "return can only be used inside a function");
    if (ast->count == 0) return return_zero(ast->place);
    return with_operands(new_node("return", ast->place, NULL), ast);
}

static Node *statement(const Node *ast) {
    if (is(ast, "assign")) return assignment(ast);
    if (is(ast, "if")) return if_statement(ast);
    if (is_one_of(ast->kind, "while repeat for")) return loop(ast);
    if (is_one_of(ast->kind, "break continue")) return jump(ast);
    if (is(ast, "return")) return return_statement(ast);
    if (is(ast, "function")) fail_at(ast->place, "functions can only be defined at the top level");
    return expression(ast);
}

// ---- Functions

static void check_function_name(const Node *ast) {
    if (meaning_of(ast->value)) fail_at(ast->place, "cannot redefine built-in '%s'", ast->value);
    if (function_named(ast->value) != ast)
        fail_at(ast->place, "function '%s' is already defined", ast->value);
}

// A function starts with no variables, which is why it cannot see those of the top level.
static Node *function_definition(const Node *ast) {
    Context top_level = context;
    context = (Context){.is_in_function = true};
    Node *node = add_atom(new_node("function", ast->place, ast->value), "any");
    for (int i = 0; i < ast->count - 1; i++) {
        const Node *parameter = ast->children[i];
        if (is_visible(parameter->value))
            fail_at(ast->place, "duplicate parameter name '%s'", parameter->value);
        declare(parameter->value);
        add_child(node, add_atom(new_node("parameter", parameter->place, parameter->value), "any"));
    }
    Node *body = block(ast->children[ast->count - 1]);
    context = top_level;
    return add_child(node, add_child(body, return_zero(ast->place)));
}

int main(void) {
    source = read_tree("xe-ast");
    for (int i = 0; i < source->count; i++)
        if (is(source->children[i], "function")) check_function_name(source->children[i]);
    Node *program = new_root("xe-checked"), *top_level = new_node("main", source->place, NULL);
    for (int i = 0; i < source->count; i++) {
        const Node *ast = source->children[i];
        if (is(ast, "function"))
            add_child(program, function_definition(ast));
        else
            add_child(top_level, statement(ast));
    }
    write_tree(add_child(program, top_level));
    return 0;
}
