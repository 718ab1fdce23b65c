// Lowering loops. All three kinds take one shape, and `repeat` and `for` count in a temporary:
//
//     test:  branch to body or done       `break` jumps to done
//     body:  ...                          `continue` jumps to next, or to test if there is no next
//     next:  count the pass; jump test
//     done:
#include "lib/flow/lower/lower.h"
#include "lib/flow/lower/marks.h"

typedef struct {
    const Node *node;
    Block *test, *body, *next, *done;
} Loop;

static Loop new_loop(const Node *node, bool has_next) {
    Loop loop = {node, new_block("test"), new_block("body"), new_block("next"), new_block("done")};
    Block *next_pass = has_next ? loop.next : loop.test;
    lowering.exits[node->label->index] = (Exit){.done = loop.done, .next_pass = next_pass};
    return loop;
}

static void start_test(Loop loop) {
    emit_jump(NOWHERE, loop.test);
    start_block(loop.test);
}

static void start_body(Loop loop) {
    start_block(loop.body);
    emit_step(loop.node->place);
}

// Without a `continue`, the end of the body can do the work of the block `next`.
static void lower_body(Loop loop) {
    lower_into(child(loop.node, 1), NULL);
    if (!is_jumped_to(loop.next)) return;
    emit_jump(NOWHERE, loop.next);
    start_block(loop.next);
}

static void finish_loop(Loop loop) {
    emit_jump(loop.node->place, loop.test);
    start_block(loop.done);
}

// The children are the condition, the body, and perhaps a step that ends each pass.
static void lower_while(const Node *node) {
    bool has_step = node->children.count == 3;
    Loop loop = new_loop(node, has_step);
    start_test(loop);
    mark_loop_test(node);
    if (is_true_constant(child(node, 0)))
        emit_jump(NOWHERE, loop.body);
    else
        lower_condition(child(node, 0), node->place, loop.body, loop.done);
    start_body(loop);
    lower_body(loop);
    if (has_step) lower_into(child(node, 2), NULL);
    finish_loop(loop);
}

// ---- Loops that count

// An operation that the loop needs, and that the source does not have. `result` may be NULL, for a
// new temporary. The second operand is left out if it has no type.
static Operand emit_operation(Loop loop, Local *result, OperationId id, Operand first,
                              Operand second) {
    Instruction *instruction = new_instruction(FLOW_OPERATION, loop.node->place, 2);
    instruction->operation = id;
    instruction->operands[0] = first;
    instruction->operands[1] = second;
    if (!second.type) instruction->operand_count = 1;
    type_instruction(lowering.graph, instruction);
    instruction->result = result ? result : new_temporary(lowering.graph, instruction->type);
    emit(instruction);
    return variable_operand(instruction->result);
}

// `times` or `items`, on the loop's first child.
static Operand emit_check(const Node *node, InstructionKind kind, const Type *type) {
    Instruction *check = instruction_for(node, kind, 1);
    lower_operands(node, check);
    check->type = type;
    check->result = new_temporary(lowering.graph, type);
    emit(check);
    return variable_operand(check->result);
}

static void lower_repeat(const Node *node) {
    Operand left = emit_check(node, FLOW_TIMES, BASIC(NUMBER));
    Operand zero = constant_operand(BASIC(NUMBER), "0");
    Operand one = constant_operand(BASIC(NUMBER), "1");
    Loop loop = new_loop(node, true);
    start_test(loop);
    Operand has_more = emit_operation(loop, NULL, OP_NUMBER_GREATER, left, zero);
    emit_branch(node->place, has_more, loop.body, loop.done);
    start_body(loop);
    mark_pass(node);
    lower_body(loop);
    emit_operation(loop, left.variable, OP_NUMBER_SUBTRACT, left, one);
    finish_loop(loop);
}

// The operations with which `for` walks each type.
typedef struct {
    TypeKind kind;
    const Type *index_type;
    OperationId length, less, index, add;
} Walk;

static const Walk WALKS[] = {
    {TYPE_LIST, BASIC(NUMBER), OP_LIST_LENGTH, OP_NUMBER_LESS, OP_LIST_INDEX, OP_NUMBER_ADD},
    {TYPE_TEXT, BASIC(NUMBER), OP_TEXT_LENGTH, OP_NUMBER_LESS, OP_TEXT_INDEX, OP_NUMBER_ADD},
    {TYPE_ANY, BASIC(NUMBER), OP_XE_LENGTH, OP_NUMBER_LESS, OP_XE_INDEX, OP_NUMBER_ADD},
    {TYPE_ARRAY, BASIC(U32), OP_ARRAY_LENGTH, OP_INTEGER_LESS, OP_ARRAY_INDEX, OP_INTEGER_ADD},
};

static const Walk *walk_for(const Type *type) {
    for (int i = 0; i < COUNT_OF(WALKS); i++)
        if (WALKS[i].kind == type->kind) return &WALKS[i];
    return NULL;
}

// The loop has a variable of its own for the items, since the body may assign the user's.
static Operand lower_items(const Node *node) {
    const Type *type = child(node, 0)->type;
    if (type->kind == TYPE_ANY || !walk_for(type)) return emit_check(node, FLOW_ITEMS, BASIC(ANY));
    Local *items = new_temporary(lowering.graph, type);
    lower_into(child(node, 0), items);
    return variable_operand(items);
}

static void lower_for(const Node *node) {
    Operand items = lower_items(node);
    // A list<never> is always empty.
    if (items.type->element == BASIC(NEVER)) return;
    const Walk *walk = walk_for(items.type);
    Operand index = variable_operand(new_temporary(lowering.graph, walk->index_type));
    emit(new_copy(node->place, index.variable, constant_operand(index.type, "0")));

    // The body may change the length of an array, but not that of a list or a text.
    Loop loop = new_loop(node, true);
    if (items.type->kind == TYPE_ARRAY) start_test(loop);
    Operand length = emit_operation(loop, NULL, walk->length, items, (Operand){0});
    if (items.type->kind != TYPE_ARRAY) start_test(loop);
    Operand has_more = emit_operation(loop, NULL, walk->less, index, length);
    emit_branch(node->place, has_more, loop.body, loop.done);

    start_body(loop);
    emit_operation(loop, declare_local(node->variable), walk->index, items, index);
    mark_pass(node);
    lower_body(loop);
    emit_operation(loop, index.variable, walk->add, index, constant_operand(index.type, "1"));
    finish_loop(loop);
}

void lower_loop(const Node *loop) {
    int variables_outside = lowering.variables_in_scope;
    if (loop->kind == NODE_WHILE) lower_while(loop);
    if (loop->kind == NODE_REPEAT) lower_repeat(loop);
    if (loop->kind == NODE_FOR) lower_for(loop);
    lowering.variables_in_scope = variables_outside;
}
