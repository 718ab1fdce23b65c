// Lowering for XE: a checked tree in, flow graphs out. So far it knows only operations on numbers
// and booleans, at the top level.
// README.md is the handout. support/support.h and support/flow.h list what you are given.
#include "support/flow.h"

static Function *function; // that is being lowered
static Block *current;     // where instructions go
static int id_count;       // makes each id unique

// A jump can name the block from now on. It joins the function when you start it.
static Block *new_block(const char *name) {
    Block *block = allocate(sizeof *block);
    block->id = format("%s.%d", name, ++id_count);
    return block;
}

static void start_block(Block *block) {
    APPEND(function->blocks, block);
    current = block;
}

static const char *new_temporary(void) {
    return format("%%%d", ++id_count);
}

static void emit(Instruction instruction) {
    APPEND(current->instructions, instruction);
}

// Emits the code for an expression, and returns the operand that holds its value.
static const char *lower_value(const Node *node) {
    if (is(node, "const")) return node->atoms[1]; // Part 1: a text needs its quotes.
    if (is(node, "op")) {
        Instruction operation = {node->place, .type = node->atoms[0], .name = node->atoms[1]};
        for (int i = 0; i < node->count; i++) {
            const char *operand = lower_value(node->children[i]);
            APPEND(operation.operands, operand);
        }
        operation.result = new_temporary();
        emit(operation);
        return operation.result;
    }
    // Part 1: get. Part 3: and, or. Part 6: call.
    fail_at(node->place, "cannot lower '%s' yet", node->kind);
}

static void lower_statement(const Node *node) {
    // Part 1: let, set. Part 2: if. Part 4: while, break, continue. Part 5: repeat, for.
    // Part 6: return.
    if (is(node, "main") || is(node, "block")) {
        for (int i = 0; i < node->count; i++)
            lower_statement(node->children[i]);
    } else {
        lower_value(node);
    }
}

static Function *lower_function(const Node *node) {
    if (!is(node, "main")) fail_at(node->place, "cannot lower a function yet"); // Part 6
    function = allocate(sizeof *function);
    start_block(new_block("start"));
    lower_statement(node);
    emit((Instruction){.name = "return"});
    return function;
}

int main(void) {
    const Node *root = read_tree("xe-checked");
    Program program = {0};
    for (int i = 0; i < root->count; i++)
        APPEND(program.functions, lower_function(root->children[i]));
    write_flow(&program);
    return 0;
}
