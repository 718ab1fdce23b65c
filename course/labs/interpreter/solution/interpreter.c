// An interpreter for XE that walks the checked tree: `evaluate` gives an expression's value, and
// `execute` runs a statement. The checker has resolved every name, so no scope is left to look
// after. values.c has the operations.
#include <stdlib.h>

#include "values.h"

typedef struct Variable {
    const char *id;
    Value value;
    struct Variable *next;
} Variable;

// What belongs to one call. That each call has its own is all that recursion needs.
typedef struct {
    Variable *variables;
    Value result;
} Frame;

// How a statement ended. Anything but ONWARD travels outward until a loop or a call takes it.
typedef enum { ONWARD, BREAK, CONTINUE, RETURN } Flow;

static const Node *program;

static Value evaluate(const Node *node, Frame *frame);
static Flow execute(const Node *node, Frame *frame);

// Finds the variable, or makes it. xe-check gives each variable an id of its own.
static Value *variable(Frame *frame, const char *id) {
    for (Variable *known = frame->variables; known; known = known->next)
        if (same(known->id, id)) return &known->value;
    Variable *made = allocate(sizeof *made);
    *made = (Variable){.id = id, .next = frame->variables};
    frame->variables = made;
    return &made->value;
}

// ---- Expressions

// (const TYPE VALUE)
static Value constant(const Node *node) {
    const char *type = node->atoms[0], *spelling = node->atoms[1];
    if (same(type, "number")) return number_value(strtod(spelling, NULL));
    return same(type, "text") ? text_value(spelling) : boolean_value(same(spelling, "true"));
}

// (op TYPE NAME OPERAND...)
static Value operation(const Node *node, Frame *frame) {
    Value *operands = allocate(sizeof(Value) * (size_t)node->count);
    for (int i = 0; i < node->count; i++)
        operands[i] = evaluate(node->children[i], frame);
    return operate(node, operands);
}

static const Node *function_for(const Node *call) {
    for (int i = 0; i < program->count; i++) {
        const Node *node = program->children[i];
        if (is(node, "function") && same(node->atoms[0], call->atoms[1])) return node;
    }
    fail_at(call->place, "the tree has no function %s", call->atoms[1]);
}

// (call TYPE ID ARGUMENT...) runs (function ID TYPE (parameter ID TYPE)... BLOCK)
static Value call(const Node *node, Frame *caller) {
    const Node *function = function_for(node);
    Frame frame = {0};
    for (int i = 0; i < node->count; i++) {
        Value argument = evaluate(node->children[i], caller);
        *variable(&frame, function->children[i]->atoms[0]) = argument;
    }
    execute(function->children[node->count], &frame);
    return frame.result;
}

// The checker has made sure that a condition is a boolean.
static bool holds(const Node *condition, Frame *frame) {
    return evaluate(condition, frame).truth;
}

static Value evaluate(const Node *node, Frame *frame) {
    if (is(node, "const")) return constant(node);
    if (is(node, "get")) return *variable(frame, node->atoms[1]);
    if (is(node, "op")) return operation(node, frame);
    if (is(node, "call")) return call(node, frame);
    if (is(node, "and"))
        return boolean_value(holds(node->children[0], frame) && holds(node->children[1], frame));
    if (is(node, "or"))
        return boolean_value(holds(node->children[0], frame) || holds(node->children[1], frame));
    fail_at(node->place, "this interpreter has no '%s' node", node->kind);
}

// ---- Statements

static Flow block(const Node *node, Frame *frame) {
    Flow flow = ONWARD;
    for (int i = 0; i < node->count && flow == ONWARD; i++)
        flow = execute(node->children[i], frame);
    return flow;
}

// (if CONDITION BRANCH ... [ELSE])
static Flow if_statement(const Node *node, Frame *frame) {
    int i = 0;
    for (; i + 1 < node->count; i += 2)
        if (holds(node->children[i], frame)) return execute(node->children[i + 1], frame);
    return i < node->count ? execute(node->children[i], frame) : ONWARD;
}

// Runs a loop's body once, and says whether the loop goes on. In XE a break or continue always
// names the innermost loop, so it stops here. Only a return is passed outward, through `flow`.
static bool run_pass(const Node *loop, Frame *frame, Flow *flow) {
    Flow ending = execute(loop->children[1], frame);
    if (ending == RETURN) *flow = RETURN;
    return ending == ONWARD || ending == CONTINUE;
}

// (while LABEL CONDITION BODY)
static Flow while_loop(const Node *node, Frame *frame) {
    Flow flow = ONWARD;
    while (holds(node->children[0], frame))
        if (!run_pass(node, frame, &flow)) break;
    return flow;
}

// (repeat LABEL COUNT BODY)
static Flow repeat_loop(const Node *node, Frame *frame) {
    Flow flow = ONWARD;
    double count = whole_number(node->place, evaluate(node->children[0], frame));
    for (long long done = 0; (double)done < count; done++)
        if (!run_pass(node, frame, &flow)) break;
    return flow;
}

// (for LABEL ID TYPE ITEMS BODY)
static Flow for_loop(const Node *node, Frame *frame) {
    Flow flow = ONWARD;
    Value list = items_of(node->place, evaluate(node->children[0], frame));
    for (int i = 0; i < list.count; i++) {
        *variable(frame, node->atoms[1]) = list.items[i];
        if (!run_pass(node, frame, &flow)) break;
    }
    return flow;
}

static Flow execute(const Node *node, Frame *frame) {
    if (is(node, "block")) return block(node, frame);
    if (is(node, "if")) return if_statement(node, frame);
    if (is(node, "while")) return while_loop(node, frame);
    if (is(node, "repeat")) return repeat_loop(node, frame);
    if (is(node, "for")) return for_loop(node, frame);
    if (is(node, "break")) return BREAK;
    if (is(node, "continue")) return CONTINUE;
    if (is(node, "return")) {
        frame->result = evaluate(node->children[0], frame);
        return RETURN;
    }
    if (is(node, "let") || is(node, "set")) {
        Value value = evaluate(node->children[0], frame);
        *variable(frame, node->atoms[0]) = value;
    } else {
        evaluate(node, frame);
    }
    return ONWARD;
}

int main(void) {
    writes_stream = false; // the output is the program's own
    program = read_tree("xe-checked");
    Frame top_level = {0};
    for (int i = 0; i < program->count; i++)
        if (is(program->children[i], "main")) block(program->children[i], &top_level);
    return 0;
}
