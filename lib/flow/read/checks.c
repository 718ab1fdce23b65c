// The reader's second pass. A back end trusts a graph, so no edit of a stream may get past here
// that could crash it: every name must exist, every type must be right, and no variable may be read
// before it has a value.
#include "lib/flow/liveness.h"
#include "lib/flow/read/reader.h"

// Errors from now on name this line.
static void go_back_to(const Unchecked *line) {
    flow_reader.stream.cursor = flow_reader.stream.text;
    flow_reader.stream.lines_passed = line->lines_passed;
}

// ---- Names and types

static void require_declared(const Block *block) {
    if (!block->last) FAIL_READING("there is no block '%s' in this function", block->id);
}

static void resolve_member(Instruction *instruction) {
    const Type *type = instruction->operands[0].type;
    const char *name = instruction->member->name;
    instruction->member = find_member(type, name);
    if (!instruction->member) FAIL_READING("%s has no member '%s'", type->name, name);
}

static void resolve_names(Instruction *instruction) {
    for (int i = 0; i < instruction->operand_count; i++) {
        const Local *variable = instruction->operands[i].variable;
        if (!variable) continue;
        if (!variable->type) FAIL_READING("'%s' is never assigned in this function", variable->id);
        instruction->operands[i].type = variable->type;
    }
    for (int i = 0; i < target_count(instruction); i++)
        require_declared(instruction->targets[i]);
    if (instruction->kind == FLOW_CALL && !instruction->callee->result)
        FAIL_READING("there is no function '%s'", instruction->callee->id);
    if (INSTRUCTION_INFO[instruction->kind].payload == NAMES_MEMBER) resolve_member(instruction);
}

static bool follows_panic_or_exit(const Instruction *instruction) {
    for (; instruction; instruction = instruction->previous)
        if (instruction->type == BASIC(NEVER)) return true;
    return false;
}

static bool lacks_return_value(const Graph *graph, const Instruction *instruction) {
    if (instruction->kind != FLOW_RETURN || instruction->operand_count > 0) return false;
    return graph->result != BASIC(VOID) && !follows_panic_or_exit(instruction);
}

static bool lacks_result(const Instruction *instruction) {
    return instruction->kind == FLOW_OPERATION && !instruction->result &&
           (operation(instruction->operation)->traits & TYPED_BY_RESULT);
}

static void check_instruction(const Graph *graph, Instruction *instruction) {
    resolve_names(instruction);
    if (lacks_result(instruction))
        FAIL_READING("%s must assign a variable, whose type says what to make",
                     operation(instruction->operation)->name);
    const char *type_error = type_instruction(graph, instruction);
    if (type_error) FAIL_READING("%s", type_error);
    if (lacks_return_value(graph, instruction))
        FAIL_READING("'%s' must return a value of type %s", graph->id, graph->result->name);
}

// ---- Definite assignment

// The error names a line that reads the variable too early. Finding one is a forward problem, about
// the variables that may still lack a value.
static Set remove_assigned(const Instruction *instruction, Set unassigned) {
    return instruction->result ? set_without(unassigned, instruction->result->index) : unassigned;
}

static void report_early_read(const Graph *graph, Set live_at_entry) {
    BlockFacts *facts =
        solve(graph, &(Problem){FORWARD, live_at_entry, set_union, remove_assigned});
    Set unassigned = EMPTY_SET;
    for (int i = 0; i < flow_reader.unchecked.count; i++) {
        const Unchecked *line = &flow_reader.unchecked.items[i];
        if (line->graph != graph || !line->instruction) continue;
        if (line->instruction == line->block->first) unassigned = facts[line->block->index].in;
        go_back_to(line);
        for (int j = 0; j < line->instruction->operand_count; j++) {
            const Local *variable = line->instruction->operands[j].variable;
            if (variable && set_has(unassigned, variable->index))
                FAIL_READING("'%s' is read here, but some path does not assign it first",
                             variable->id);
        }
        unassigned = remove_assigned(line->instruction, unassigned);
    }
}

// A variable that is live at the entry is read on some path before it is assigned. So only
// parameters may be live there.
static void check_definite_assignment(Graph *graph) {
    find_edges(graph);
    Set live = find_live_variables(graph)[0].in;
    for (int i = 0; i < graph->parameter_count; i++)
        live = set_without(live, i);
    if (!set_is_empty(live)) report_early_read(graph, live);
}

void check_graphs(void) {
    for (int i = 0; i < flow_reader.unchecked.count; i++) {
        const Unchecked *line = &flow_reader.unchecked.items[i];
        go_back_to(line);
        if (line->instruction)
            check_instruction(line->graph, line->instruction);
        else
            require_declared(line->block->handler);
    }
    for (int i = 0; i < flow.graphs.count; i++)
        if (!is_native(flow.graphs.items[i])) check_definite_assignment(flow.graphs.items[i]);
}
