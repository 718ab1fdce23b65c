// Where the marks of a traced run go. xe-run/trace/ turns them into lines.
#include "lib/flow/lower/marks.h"

#include "lib/flow/lower/lower.h"

static Instruction *new_mark(Mark contents, Place place, int operand_count) {
    Mark *mark = NEW(Mark);
    *mark = contents;
    mark->variables_in_scope = lowering.variables_in_scope;
    Instruction *instruction = new_instruction(FLOW_MARK, place, operand_count);
    instruction->mark = mark;
    return instruction;
}

static Instruction *emit_mark(Mark contents, const Node *node, int operand_count) {
    Instruction *instruction = new_mark(contents, node->place, operand_count);
    instruction->node = node;
    emit(instruction);
    return instruction;
}

// The checker's own variables have names that start with %, as temporaries do.
static bool is_made_up(const Variable *variable) {
    return variable->name[0] == '%';
}

// ---- Statements

static bool is_same_place(Place one, Place other) {
    return one.line == other.line && one.column == other.column && one.file == other.file;
}

// The place of `a.push(1)` is that of `push`, but the statement starts at `a`.
static Place start_of(const Node *node) {
    if (node->children.count == 0) return node->place;
    Place first = start_of(child(node, 0));
    bool is_on_same_line = first.line == node->place.line && first.file == node->place.file;
    return is_on_same_line && first.column < node->place.column ? first : node->place;
}

// A `while` is told at its test, and so before each pass.
void mark_loop_test(const Node *loop) {
    if (!lowering.options.traces) return;
    emit_mark((Mark){.kind = MARK_STATEMENT}, loop, 0)->place = start_of(loop);
}

// A trace leaves out the nodes that only group statements, and those that the checker has added:
// its own variables, and the `return` at a function's end.
static bool is_users_statement(const Node *node) {
    switch (node->kind) {
    case NODE_BLOCK:
    case NODE_LABELLED:
    case NODE_WHILE: return false;
    case NODE_LET:
    case NODE_SET: return !is_made_up(node->variable);
    case NODE_RETURN: return !is_same_place(node->place, lowering.graph->place);
    default: return true;
    }
}

void mark_statement(const Node *node) {
    if (!lowering.options.traces || !is_users_statement(node)) return;
    emit_mark((Mark){.kind = MARK_STATEMENT}, node, 0)->place = start_of(node);
}

// ---- Variables

static int *position_of(const Variable *variable) {
    static int *positions; // by variable index
    if (!positions) {
        positions = NEW_ARRAY(int, program.variable_count);
        for (int i = 0; i < program.globals.count; i++)
            positions[program.globals.items[i]->index] = i;
    }
    return &positions[variable->index];
}

static void bring_into_scope(const Variable *variable) {
    if (!is_made_up(variable)) *position_of(variable) = lowering.variables_in_scope++;
}

// A `try` shows its message even in a variable that the checker has made up.
void mark_assignment(const Node *node, Operand value) {
    if (!lowering.options.traces) return;
    if (is_made_up(node->variable) && node->kind != NODE_TRY) return;
    if (node->kind != NODE_SET) bring_into_scope(node->variable);
    Mark contents = {MARK_ASSIGNMENT, .position = *position_of(node->variable)};
    Instruction *mark = emit_mark(contents, node, 1);
    mark->operands[0] = value;
    if (node->kind == NODE_TRY) mark->place = child(node, 1)->place;
}

void mark_pass(const Node *loop) {
    if (!lowering.options.traces) return;
    if (loop->kind == NODE_FOR && !is_made_up(loop->variable))
        mark_assignment(loop, variable_operand(lowering.locals[loop->variable->index]));
    else
        emit_mark((Mark){.kind = MARK_PASS}, loop, 0);
}

// ---- Calls

void mark_call(const Function *function) {
    if (!lowering.options.traces || function == program.main) return;
    for (int i = 0; i < function->parameters.count; i++)
        bring_into_scope(function->parameters.items[i]);
    Instruction *mark =
        new_mark((Mark){.kind = MARK_CALL}, function->place, function->parameters.count);
    for (int i = 0; i < function->parameters.count; i++)
        mark->operands[i] = variable_operand(lowering.graph->locals.items[i]);
    emit(mark);
}

void mark_return(const Instruction *instruction) {
    if (!lowering.options.traces || lowering.graph == flow.main) return;
    Place place = instruction->node ? instruction->place : lowering.graph->place;
    Instruction *mark = new_mark((Mark){.kind = MARK_RETURN}, place, instruction->operand_count);
    if (instruction->operand_count > 0) mark->operands[0] = instruction->operands[0];
    emit(mark);
}

// ---- Values

void surround_with_marks(Graph *graph, Block *block, Instruction *computation) {
    int count = computation->operand_count;
    if (count > MOST_OPERANDS_MARKED) count = MOST_OPERANDS_MARKED;
    Mark contents = {MARK_OPERANDS, .computation = computation};
    Instruction *before = new_mark(contents, computation->place, count);
    for (int i = 0; i < count; i++)
        before->operands[i] = computation->operands[i];
    insert_before(block, computation, before);

    bool has_value = is_value_type(computation->type);
    if (has_value && !computation->result)
        computation->result = new_temporary(graph, computation->type);
    contents.kind = MARK_RESULT;
    Instruction *after = new_mark(contents, computation->place, has_value ? 1 : 0);
    if (has_value) after->operands[0] = variable_operand(computation->result);
    insert_after(block, computation, after);
}

void mark_computation(Instruction *computation) {
    if (lowering.options.traces && lowering.block)
        surround_with_marks(lowering.graph, lowering.block, computation);
}

void mark_value(MarkKind kind, const Node *node, Local *value) {
    if (!lowering.options.traces) return;
    emit_mark((Mark){.kind = kind}, node, 1)->operands[0] = variable_operand(value);
}
