// Lowering a checked tree to flow graphs. One walk over each function adds instructions to the
// current block, and starts a new block wherever control splits or meets.
#include <stdlib.h>
#include <string.h>

#include "support/flow.h"

typedef struct {
    const char *id, *type;
    const char *tree_id; // NULL for a temporary
} Variable;

// Where `continue` and `break` lead.
typedef struct {
    Block *next_pass, *done;
} Loop;

static Function *function;     // that is being lowered
static Block *current;         // NULL after a terminator, until the next block starts
static LIST(Variable) visible; // the innermost comes last
static Loop innermost;
static int id_count; // makes each id unique

// ---- Blocks, variables and instructions

static Block *new_block(const char *name) {
    Block *block = allocate(sizeof *block);
    block->id = format("%s.%d", name, ++id_count);
    return block;
}

static void start_block(Block *block) {
    APPEND(function->blocks, block);
    current = block;
}

static Variable temporary(const char *type) {
    return (Variable){format("%%%d", ++id_count), type, NULL};
}

// Another checker may use an id twice, and with two types, so each variable gets a new one.
static Variable declare(const char *tree_id, const char *type) {
    const char *name = copy_between(tree_id, tree_id + strcspn(tree_id, "."));
    Variable variable = {format("%s.%d", name, ++id_count), type, tree_id};
    APPEND(visible, variable);
    return variable;
}

static Variable variable_called(const char *tree_id) {
    for (int i = visible.count - 1; i >= 0; i--)
        if (same(visible.items[i].tree_id, tree_id)) return visible.items[i];
    fail_at((Place){0, 0}, "'%s' is not declared", tree_id);
}

// Another checker may call a function `inf`, which in a flow stream is a constant.
static const char *function_id(const char *name) {
    return strchr(name, '.') ? name : format("%s.0", name);
}

// One word, or two.
static Words words(const char *first, const char *second) {
    Words list = {0};
    APPEND(list, first);
    if (second) APPEND(list, second);
    return list;
}

static void emit(Instruction instruction) {
    if (current) APPEND(current->instructions, instruction);
    if (is_one_of(instruction.name, "jump branch return")) current = NULL;
}

static const char *assign(Variable result, const Node *node, const char *name, Words operands) {
    emit((Instruction){node->place, result.id, result.type, name, .operands = operands});
    return result.id;
}

static const char *copy(Variable result, const Node *node, const char *operand) {
    return assign(result, node, "copy", words(operand, NULL));
}

static void jump(const Block *target) {
    emit((Instruction){.name = "jump", .targets = words(target->id, NULL)});
}

static void branch(const char *operand, const Block *yes, const Block *no) {
    Words targets = words(yes->id, no->id);
    emit((Instruction){.name = "branch", .operands = words(operand, NULL), .targets = targets});
}

// ---- Expressions

static const char *lower_value(const Node *node);

static const char *constant(const char *type, const char *value) {
    if (same(type, "text")) return quoted(value);
    return same(type, "number") ? number_operand(strtod(value, NULL)) : value;
}

static const char *lower_logical_value(const Node *node) {
    Variable result = temporary("boolean");
    Block *right = new_block(node->kind), *end = new_block("end");
    copy(result, node, lower_value(node->children[0]));
    if (is(node, "and"))
        branch(result.id, right, end);
    else
        branch(result.id, end, right);
    start_block(right);
    copy(result, node, lower_value(node->children[1]));
    jump(end);
    start_block(end);
    return result.id;
}

// Emits the code for an expression, and returns the operand that holds its value.
static const char *lower_value(const Node *node) {
    if (is(node, "const")) return constant(node->atoms[0], node->atoms[1]);
    if (is(node, "get")) return variable_called(node->atoms[1]).id;
    if (is_one_of(node->kind, "and or")) return lower_logical_value(node);
    Words operands = {0};
    for (int i = 0; i < node->count; i++) {
        const char *operand = lower_value(node->children[i]);
        APPEND(operands, operand);
    }
    Variable result = temporary(node->atoms[0]);
    if (is(node, "op")) return assign(result, node, node->atoms[1], operands);
    const char *callee = function_id(node->atoms[1]);
    emit((Instruction){node->place, result.id, result.type, "call", callee, .operands = operands});
    return result.id;
}

// Emits code that goes on at `yes` if the node is true, and at `no` if it is false.
static void lower_condition(const Node *node, const Block *yes, const Block *no) {
    if (is(node, "op") && same(node->atoms[1], "boolean.not")) {
        lower_condition(node->children[0], no, yes);
    } else if (is_one_of(node->kind, "and or")) {
        Block *right = new_block(node->kind);
        if (is(node, "and"))
            lower_condition(node->children[0], right, no);
        else
            lower_condition(node->children[0], yes, right);
        start_block(right);
        lower_condition(node->children[1], yes, no);
    } else {
        branch(lower_value(node), yes, no);
    }
}

// ---- Loops

static void lower_statement(const Node *node);

static void lower_body(const Node *node, Loop loop) {
    Loop outer = innermost;
    innermost = loop;
    lower_statement(node->children[1]);
    innermost = outer;
    jump(loop.next_pass);
}

static void lower_while(const Node *node) {
    Block *test = new_block("test"), *body = new_block("body"), *done = new_block("done");
    jump(test);
    start_block(test);
    lower_condition(node->children[0], body, done);
    start_block(body);
    lower_body(node, (Loop){test, done});
    start_block(done);
}

// Counts an index from 0 up to `count`. Each pass of a `for` starts by fetching one of its items
// with the operation `fetch`.
static void lower_counted(const Node *node, const char *count, const char *fetch,
                          const char *items) {
    Block *test = new_block("test"), *body = new_block("body");
    Block *next = new_block("next"), *done = new_block("done");
    Variable index = temporary("number");
    copy(index, node, "0");
    jump(test);
    start_block(test);
    branch(assign(temporary("boolean"), node, "number.less", words(index.id, count)), body, done);

    start_block(body);
    int visible_outside = visible.count;
    if (fetch) assign(declare(node->atoms[1], node->atoms[2]), node, fetch, words(items, index.id));
    lower_body(node, (Loop){next, done});
    visible.count = visible_outside;

    start_block(next);
    assign(index, node, "number.add", words(index.id, "1"));
    jump(test);
    start_block(done);
}

static void lower_repeat(const Node *node) {
    Words count = words(lower_value(node->children[0]), NULL);
    lower_counted(node, assign(temporary("number"), node, "times", count), NULL, NULL);
}

// The loop keeps the items in a variable of its own, since the body may assign the user's.
static void lower_for(const Node *node) {
    const char *type = node->children[0]->atoms[0], *items = lower_value(node->children[0]);
    if (same(type, "list<never>")) return; // it is always empty
    const char *family = copy_between(type, type + strcspn(type, "<"));
    if (is_one_of(family, "list text")) {
        items = copy(temporary(type), node, items);
    } else {
        family = "xe";
        items = assign(temporary("any"), node, "items", words(items, NULL));
    }
    const char *length =
        assign(temporary("number"), node, format("%s.length", family), words(items, NULL));
    lower_counted(node, length, format("%s.index", family), items);
}

// ---- Statements

static void lower_assignment(const Node *node) {
    const char *value = lower_value(node->children[0]);
    if (is(node, "let")) declare(node->atoms[0], node->atoms[1]);
    copy(variable_called(node->atoms[0]), node, value);
}

static void lower_if(const Node *node) {
    Block *end = new_block("end");
    for (int i = 0; i + 1 < node->count; i += 2) {
        Block *then = new_block("then"), *otherwise = new_block("else");
        lower_condition(node->children[i], then, otherwise);
        start_block(then);
        lower_statement(node->children[i + 1]);
        jump(end);
        start_block(otherwise);
    }
    if (node->count % 2 == 1) lower_statement(node->children[node->count - 1]);
    jump(end);
    start_block(end);
}

static void lower_block(const Node *node) {
    int visible_outside = visible.count;
    for (int i = 0; i < node->count && current; i++)
        lower_statement(node->children[i]);
    visible.count = visible_outside;
}

static void lower_return(const Node *node) {
    Words value = words(lower_value(node->children[0]), NULL);
    emit((Instruction){node->place, .name = "return", .operands = value});
}

static void lower_statement(const Node *node) {
    if (is_one_of(node->kind, "let set"))
        lower_assignment(node);
    else if (is(node, "block"))
        lower_block(node);
    else if (is(node, "if"))
        lower_if(node);
    else if (is(node, "while"))
        lower_while(node);
    else if (is(node, "repeat"))
        lower_repeat(node);
    else if (is(node, "for"))
        lower_for(node);
    else if (is(node, "break"))
        jump(innermost.done);
    else if (is(node, "continue"))
        jump(innermost.next_pass);
    else if (is(node, "return"))
        lower_return(node);
    else
        lower_value(node);
}

// ---- Functions

static void lower_main(const Node *node) {
    lower_block(node);
    emit((Instruction){.name = "return"});
}

static void lower_function(const Node *node) {
    function->place = node->place;
    function->id = function_id(node->atoms[0]);
    function->type = node->atoms[1];
    for (int i = 0; i < node->count - 1; i++) {
        const Node *parameter = node->children[i];
        Variable variable = declare(parameter->atoms[0], parameter->atoms[1]);
        APPEND(function->parameters, ((Declaration){parameter->place, variable.id, variable.type}));
    }
    lower_block(node->children[node->count - 1]);
    // Every run has returned by now. A block that is still open needs a terminator all the same.
    if (current) jump(current);
}

int main(void) {
    const Node *root = read_tree("xe-checked");
    Program program = {0};
    for (int i = 0; i < root->count; i++) {
        function = allocate(sizeof *function);
        APPEND(program.functions, function);
        visible.count = 0;
        start_block(new_block("start"));
        if (is(root->children[i], "main"))
            lower_main(root->children[i]);
        else
            lower_function(root->children[i]);
    }
    write_flow(&program);
    return 0;
}
