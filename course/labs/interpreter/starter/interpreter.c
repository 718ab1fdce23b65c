// An interpreter for XE: it walks a checked tree and does what each node says. So far it can only
// print numbers. README.md is the handout, and support/support.h lists what you are given.
#include <stdio.h>
#include <stdlib.h>

#include "support/support.h"

typedef struct {
    enum { NUMBER } type; // Parts 1 and 5: text, booleans and lists.
    double number;
} Value;

static Value number_value(double number) {
    return (Value){.type = NUMBER, .number = number};
}

static const char *printed(Value value) {
    return number_text(value.number);
}

static Value print(const Value *values, int count) {
    for (int i = 0; i < count; i++)
        printf("%s%s", i > 0 ? " " : "", printed(values[i]));
    putchar('\n');
    return number_value(0);
}

static Value evaluate(const Node *node);

// (const TYPE VALUE)
static Value constant(const Node *node) {
    if (same(node->atoms[0], "number")) return number_value(strtod(node->atoms[1], NULL));
    fail_at(node->place, "this interpreter does not know %s yet", node->atoms[0]);
}

// (op TYPE NAME OPERAND...)
static Value operation(const Node *node) {
    Value *operands = allocate(sizeof(Value) * (size_t)node->count);
    for (int i = 0; i < node->count; i++)
        operands[i] = evaluate(node->children[i]);
    const char *name = node->atoms[1];
    // Parts 1, 2 and 5: the other operations.
    if (same(name, "xe.print")) return print(operands, node->count);
    fail_at(node->place, "this interpreter does not know %s yet", name);
}

static Value evaluate(const Node *node) {
    if (is(node, "const")) return constant(node);
    if (is(node, "op")) return operation(node);
    fail_at(node->place, "this interpreter does not know '%s' nodes yet", node->kind);
}

static void execute(const Node *node) {
    // Parts 2 to 4: variables, if, loops and return.
    if (is(node, "main")) {
        for (int i = 0; i < node->count; i++)
            execute(node->children[i]);
    } else {
        evaluate(node);
    }
}

int main(void) {
    writes_stream = false; // the output is the program's own
    const Node *program = read_tree("xe-checked");
    for (int i = 0; i < program->count; i++)
        if (is(program->children[i], "main")) execute(program->children[i]);
    return 0;
}
