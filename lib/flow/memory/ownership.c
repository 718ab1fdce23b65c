// Placing moves and releases by liveness. A variable owns a reference for as long as it is live, so
// wherever a variable dies, its reference has to go somewhere:
//
//   - It dies in an instruction that consumes it. The reference moves there, at no cost.
//   - It dies in an instruction that only looks at it. A release follows.
//   - It is live at the end of a block, but not in one of the successors. That edge gets a release.
//   - It is assigned and never read. A release follows at once.
#include "lib/flow/liveness.h"
#include "lib/flow/memory/memory.h"

// Beyond this many, one instruction releases a whole set. Otherwise a function with n lists and n
// returns would need n * n releases.
enum { MOST_SINGLE_RELEASES = 4 };

static Graph *graph;
static BlockFacts *liveness;
static Set all_owners; // the graph's variables that own their values

// ---- Inserting releases

typedef struct {
    Block *block;
    Instruction *after; // NULL for the top of the block
} Position;

static Instruction *insert_at(Position position, InstructionKind kind, int operand_count) {
    Place place = position.after ? position.after->place : NOWHERE;
    Instruction *instruction = new_instruction(kind, place, operand_count);
    insert_after(position.block, position.after, instruction);
    return instruction;
}

static void release_one(int index, void *position) {
    Instruction *release = insert_at(*(Position *)position, FLOW_RELEASE, 1);
    release->operands[0] = variable_operand(graph->locals.items[index]);
}

static void release_all(Position position, Set variables) {
    if (set_is_empty(variables)) return;
    if (set_size_up_to(variables, MOST_SINGLE_RELEASES + 1) > MOST_SINGLE_RELEASES)
        insert_at(position, FLOW_RELEASE_MANY, 0)->owners = variables;
    else
        set_for_each(variables, release_one, &position);
}

// ---- One instruction

// The variable whose reference keeps the operand's value alive. NULL if none has to.
static const Local *owner_of(Operand operand) {
    if (!operand.variable || !is_counted(operand.type)) return NULL;
    return operand.variable->is_borrowed ? operand.variable->lender : operand.variable;
}

static bool can_move(const Instruction *instruction, int index) {
    const Local *variable = instruction->operands[index].variable;
    return variable && is_owner(variable) && consumes_operand(instruction, index);
}

// Adds the owners that must outlast the instruction for the sake of its operands.
static Set with_lenders(const Instruction *instruction, Set needed) {
    for (int i = 0; i < instruction->operand_count; i++) {
        const Local *owner = owner_of(instruction->operands[i]);
        if (owner && !can_move(instruction, i)) needed = set_with(needed, owner->index);
    }
    return needed;
}

// Decides which operands move and which are retained. Returns the variables that move.
static Set choose_moves(Instruction *instruction, Set needed) {
    Set moved = EMPTY_SET;
    for (int i = 0; i < instruction->operand_count; i++) {
        Operand *operand = &instruction->operands[i];
        if (!is_counted(operand->type) || !consumes_operand(instruction, i)) continue;
        operand->needs_retain = !can_move(instruction, i) ||
                                set_has(needed, operand->variable->index) ||
                                set_has(moved, operand->variable->index);
        if (!operand->needs_retain) moved = set_with(moved, operand->variable->index);
    }
    return moved;
}

// If `xe.less a b` succeeds then both were numbers, and a number has no count.
static Set without_proven_numbers(const Instruction *instruction, Set dying) {
    if (instruction->kind != FLOW_OPERATION) return dying;
    if (on_numbers(instruction->operation) == instruction->operation) return dying;
    for (int i = 0; i < instruction->operand_count; i++) {
        const Local *variable = instruction->operands[i].variable;
        if (variable) dying = set_without(dying, variable->index);
    }
    return dying;
}

// In `x = list.index x 0` the old value of x is released after the new one is computed. So the new
// one waits in a temporary.
static void delay_assignment(Block *block, Instruction *instruction) {
    Local *variable = instruction->result;
    instruction->result = new_temporary(graph, variable->type);
    Operand value = variable_operand(instruction->result);
    insert_after(block, instruction, new_copy(instruction->place, variable, value));
}

// A dying operand has a release of its own. Only the variables that a handler kept alive are left
// for a release of many, so that one never holds a variable that is used in a single block.
static void release_dying(Block *block, Instruction *instruction, Set dying) {
    Position position = {block, instruction};
    if (instruction->result && set_has(dying, instruction->result->index))
        delay_assignment(block, instruction);
    for (int i = 0; i < instruction->operand_count; i++) {
        const Local *owner = owner_of(instruction->operands[i]);
        if (!owner || !set_has(dying, owner->index)) continue;
        release_one(owner->index, &position);
        dying = set_without(dying, owner->index);
    }
    release_all(position, dying);
}

// Takes the owners that are live after the instruction, and returns those that are live before it.
static Set plan_instruction(Block *block, Instruction *instruction, Set live) {
    const Local *result = instruction->result;
    if (result && is_owner(result)) {
        if (!set_has(live, result->index))
            release_one(result->index, &(Position){block, instruction});
        live = set_without(live, result->index);
    }

    // An operation that fails has consumed nothing, so it may take a value that the handler needs.
    // A function that fails has let go of its arguments.
    Set for_handler = set_intersection(live_on_error(liveness, block, instruction), all_owners);
    bool is_call = instruction->kind == FLOW_CALL;
    Set needed = with_lenders(instruction, live);
    Set kept = set_union(needed, for_handler);
    Set moved = choose_moves(instruction, is_call ? kept : needed);
    Set before = set_union(kept, moved);
    instruction->owners = is_call ? kept : before;

    Set dying = set_difference(set_difference(kept, moved), live);
    if (!ends_block(instruction) && !set_is_empty(dying))
        release_dying(block, instruction, without_proven_numbers(instruction, dying));
    return before;
}

// ---- Blocks and edges

static void plan_block(Block *block) {
    Set live = set_intersection(liveness[block->index].out, all_owners);
    for (Instruction *instruction = block->last; instruction; instruction = instruction->previous)
        live = plan_instruction(block, instruction, live);
    block->live_in = live;
}

// A block that has other ways in cannot take the releases of this one, so the edge gets a block.
static void plan_branch(const Block *block) {
    Set live = set_intersection(liveness[block->index].out, all_owners);
    for (int i = 0; i < target_count(block->last); i++) {
        Block **target = &block->last->targets[i];
        Set dying = set_difference(live, (*target)->live_in);
        if (set_is_empty(dying)) continue;
        if ((*target)->predecessors.count > 1) split_edge(graph, target, NOWHERE);
        release_all((Position){*target, NULL}, dying);
    }
}

static void release_unused_parameters(void) {
    Block *entry = graph->blocks.items[0];
    for (int i = 0; i < graph->parameter_count; i++)
        if (is_owner(graph->locals.items[i]) && !set_has(entry->live_in, i))
            release_one(i, &(Position){entry, NULL});
}

void place_moves_and_releases(Graph *chosen) {
    graph = chosen;
    liveness = find_live_variables(graph);
    all_owners = EMPTY_SET;
    for (int i = 0; i < graph->locals.count; i++)
        if (is_owner(graph->locals.items[i])) all_owners = set_with(all_owners, i);

    int block_count = graph->blocks.count;
    for (int i = 0; i < block_count; i++)
        plan_block(graph->blocks.items[i]);
    for (int i = 0; i < block_count; i++)
        if (graph->blocks.items[i]->last->kind == FLOW_BRANCH) plan_branch(graph->blocks.items[i]);
    release_unused_parameters();
    if (graph->blocks.count > block_count) find_edges(graph);
}
