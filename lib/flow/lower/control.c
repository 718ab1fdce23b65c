// Lowering control: conditions, branches, blocks, `try`, and whole functions. Each function here
// makes the blocks that it needs, and then fills them in the order of the source.
#include "lib/flow/lower/lower.h"
#include "lib/flow/lower/marks.h"

// ---- Blocks and jumps

static void note_edge(Block *target) {
    if (lowering.block) PUSH(target->predecessors, (Edge){.block = lowering.block});
}

bool is_jumped_to(const Block *block) {
    return block->predecessors.count > 0;
}

static void add_block(Block *block) {
    PUSH(lowering.graph->blocks, block);
    block->handler = lowering.handler;
    lowering.block = block;
}

// A block that nothing jumps to is left out, as is the one after an `if` whose branches all return.
void start_block(Block *block) {
    if (is_jumped_to(block)) add_block(block);
}

void emit_jump(Place place, Block *target) {
    if (!lowering.block) return;
    note_edge(target);
    emit(new_jump(place, target));
}

void emit_branch(Place place, Operand condition, Block *if_true, Block *if_false) {
    Instruction *branch = new_instruction(FLOW_BRANCH, place, 1);
    branch->operands[0] = condition;
    branch->targets[0] = if_true;
    branch->targets[1] = if_false;
    note_edge(if_true);
    note_edge(if_false);
    emit(branch);
}

void emit_step(Place place) {
    if (lowering.options.counts_steps) emit(new_instruction(FLOW_STEP, place, 0));
}

// ---- Conditions

// The right side of `and` runs if the left is true, and that of `or` if the left is false.
static void lower_left_side(const Node *node, Block *right, Block *settled) {
    if (node->kind == NODE_AND)
        lower_condition(child(node, 0), node->place, right, settled);
    else
        lower_condition(child(node, 0), node->place, settled, right);
}

// This makes "jumping code": `if a < b and not done` computes no boolean for the `and` or the
// `not`. Each part jumps to where its answer leads. A trace needs the booleans, to show them.
void lower_condition(const Node *node, Place place, Block *if_true, Block *if_false) {
    bool may_jump = !lowering.options.traces;
    if (never_finishes(node)) {
        lower_into(node, NULL);
    } else if (may_jump && is_operation(node, OP_BOOLEAN_NOT)) {
        lower_condition(child(node, 0), place, if_false, if_true);
    } else if (may_jump && (node->kind == NODE_AND || node->kind == NODE_OR)) {
        Block *right = new_block(CORE_NODES[node->kind].name);
        lower_left_side(node, right, node->kind == NODE_AND ? if_false : if_true);
        start_block(right);
        lower_condition(child(node, 1), place, if_true, if_false);
    } else {
        emit_branch(place, lower_value(node), if_true, if_false);
    }
}

// An `and` or `or` whose value is needed.
static void lower_logic(const Node *node, Local *result) {
    if (!result) result = new_temporary(lowering.graph, BASIC(BOOLEAN));
    Block *right = new_block(CORE_NODES[node->kind].name);
    Block *settled = new_block("settled");
    Block *end = new_block("end");
    lower_left_side(node, right, settled);

    start_block(right);
    lower_into(child(node, 1), result);
    mark_value(MARK_LOGIC, node, result);
    emit_jump(NOWHERE, end);

    start_block(settled);
    const char *answer = node->kind == NODE_AND ? "false" : "true";
    emit(new_copy(node->place, result, constant_operand(BASIC(BOOLEAN), answer)));
    mark_value(MARK_SHORT_CIRCUIT, node, result);
    emit_jump(NOWHERE, end);
    start_block(end);
}

// ---- Statements

// The children are conditions, each with its branch, and perhaps an `else` at the end.
static void lower_if(const Node *node, Local *result) {
    int count = node->children.count;
    Block *end = new_block("end");
    for (int i = 0; i + 1 < count; i += 2) {
        Block *then = new_block("then");
        Block *otherwise = i + 2 < count ? new_block("else") : end;
        Place place = i == 0 ? node->place : child(node, i)->place;
        lower_condition(child(node, i), place, then, otherwise);
        start_block(then);
        lower_into(child(node, i + 1), result);
        emit_jump(NOWHERE, end);
        if (otherwise != end) start_block(otherwise);
    }
    if (count % 2 == 1) {
        lower_into(last_child(node), result);
        emit_jump(NOWHERE, end);
    }
    start_block(end);
}

// The last statement gives the block's value.
static void lower_statements(const Node *node, Local *result) {
    int variables_outside = lowering.variables_in_scope;
    for (int i = 0; i < node->children.count; i++) {
        mark_statement(child(node, i));
        lower_into(child(node, i), i == node->children.count - 1 ? result : NULL);
    }
    lowering.variables_in_scope = variables_outside;
}

static void lower_labelled(const Node *node, Local *result) {
    Block *done = new_block("done");
    lowering.exits[node->label->index] = (Exit){.done = done, .result = result};
    lower_statements(node, result);
    if (!is_jumped_to(done)) return;
    emit_jump(NOWHERE, done);
    start_block(done);
}

static void lower_break(const Node *node) {
    const Exit *exit = &lowering.exits[node->label->index];
    if (node->children.count > 0) lower_into(child(node, 0), exit->result);
    emit_jump(node->place, exit->done);
}

static void lower_terminator(const Node *node, InstructionKind kind) {
    Instruction *terminator = instruction_for(node, kind, node->children.count);
    if (node->children.count > 0) terminator->operands[0] = lower_value(child(node, 0));
    if (kind == FLOW_RETURN) mark_return(terminator);
    emit(terminator);
}

static void lower_handler(const Node *node, Local *result) {
    int variables_outside = lowering.variables_in_scope;
    Instruction *caught = instruction_for(node, FLOW_CAUGHT, 0);
    caught->type = BASIC(TEXT);
    caught->result = declare_local(node->variable);
    emit(caught);
    mark_assignment(node, variable_operand(caught->result));
    lower_into(child(node, 1), result);
    lowering.variables_in_scope = variables_outside;
}

// Entering a `try` takes no instruction of its own: each block inside it names the handler.
static void lower_try(const Node *node, Local *result) {
    Block *body = new_block("try");
    Block *handler = new_block("catch");
    Block *end = new_block("end");
    Block *outer_handler = lowering.handler;
    note_edge(handler);
    emit_jump(NOWHERE, body);

    lowering.handler = handler;
    start_block(body);
    lower_into(child(node, 0), result);
    emit_jump(NOWHERE, end);
    lowering.handler = outer_handler;

    start_block(handler);
    lower_handler(node, result);
    emit_jump(NOWHERE, end);
    start_block(end);
}

void lower_control(const Node *node, Local *result) {
    Local *value = node->has_value ? result : NULL;
    switch (node->kind) {
    case NODE_AND:
    case NODE_OR: lower_logic(node, result); break;
    case NODE_IF: lower_if(node, value); break;
    case NODE_BLOCK: lower_statements(node, value); break;
    case NODE_LABELLED: lower_labelled(node, value); break;
    case NODE_TRY: lower_try(node, value); break;
    case NODE_BREAK: lower_break(node); break;
    case NODE_CONTINUE: emit_jump(node->place, lowering.exits[node->label->index].next_pass); break;
    case NODE_RETURN: lower_terminator(node, FLOW_RETURN); break;
    case NODE_THROW: lower_terminator(node, FLOW_THROW); break;
    default: lower_loop(node); break;
    }
}

// ---- Functions

// A call can come before its function, so every graph is made before any is filled.
static Graph *declare_function(const Function *function) {
    lowering.graph = new_graph(function->name, function->result, function->place);
    for (int i = 0; i < function->parameters.count; i++)
        declare_local(function->parameters.items[i]);
    lowering.graph->parameter_count = function->parameters.count;
    lowering.graphs[function->index] = lowering.graph;
    add_graph(lowering.graph);
    return lowering.graph;
}

static void lower_function(const Function *function) {
    if (!function->body) return;
    lowering.graph = lowering.graphs[function->index];
    lowering.variables_in_scope = 0;
    add_block(new_block("start"));
    if (function != program.main) emit_step(function->body->place);
    mark_call(function);
    lower_into(function->body, NULL);
    if (!lowering.block) return;
    Instruction *last_return = new_instruction(FLOW_RETURN, NOWHERE, 0);
    mark_return(last_return);
    emit(last_return);
}

void lower_program(LoweringOptions options) {
    lowering = (Lowering){.options = options,
                          .locals = NEW_ARRAY(Local *, program.variable_count),
                          .globals = NEW_ARRAY(Global *, program.variable_count),
                          .graphs = NEW_ARRAY(Graph *, program.function_count),
                          .exits = NEW_ARRAY(Exit, program.label_count)};
    for (int i = 0; i < program.globals.count; i++) {
        const Variable *global = program.globals.items[i];
        lowering.globals[global->index] = new_global(global->name, global->type, global->place);
    }
    for (int i = 0; i < program.functions.count; i++)
        declare_function(program.functions.items[i]);
    flow.main = declare_function(program.main);
    for (int i = 0; i < program.entries.count; i++)
        PUSH(flow.entries, lowering.graphs[program.entries.items[i]->index]);

    for (int i = 0; i < program.functions.count; i++)
        lower_function(program.functions.items[i]);
    lower_function(program.main);
}
