// Loop-invariant code motion: what a loop computes alike on every pass is computed once.
//
//     start:  jump test                        start:   jump before
//     test:   %1 = number.multiply n 2         before:  %1 = number.multiply n 2; jump test
//             %2 = number.less i %1     -->    test:    %2 = number.less i %1
//             branch %2 body done                       branch %2 body done
//
// The new block is called a preheader. Only an instruction that cannot fail, and costs little, may
// move there: the loop may run no times, or print something before it gets to that instruction.
//
// For the others, the first pass is peeled off: a copy of the loop runs once, and leads into the
// loop. The copy computes the value, or fails, at just the moment when the loop would have. So the
// loop itself can do without the instruction.
//
//     while i < n:                   if i < n:
//         print(i)                       print(i)
//         i = i + a / b       -->        t = a / b; i = i + t
//                                        while i < n:
//                                            print(i)
//                                            i = i + t
#include "lib/flow/usage.h"
#include "xe-opt/analyses/analyses.h"
#include "xe-opt/effects.h"
#include "xe-opt/passes.h"
#include "xe-opt/tell.h"

static Loops loops;
static const bool *growing;
static const Usage *usage;

static Block *block_of(const Loop *loop, int number) {
    return loops.order[loop->first + number];
}

// ---- What is invariant

// What the loop at hand changes.
static struct {
    int *assignment_counts; // by the variable's index
    Set globals;
    bool changes_objects, has_call;
    int instruction_count;
} changes;

static void note_changes(const Instruction *instruction) {
    changes.instruction_count++;
    if (instruction->result) changes.assignment_counts[instruction->result->index]++;
    if (may_change_objects(instruction)) changes.changes_objects = true;
    if (instruction->kind == FLOW_CALL) changes.has_call = true;
    if (instruction->kind == FLOW_SET_GLOBAL)
        changes.globals = set_with(changes.globals, instruction->global->index);
}

static void find_changes(const Loop *loop) {
    changes.globals = EMPTY_SET;
    changes.changes_objects = changes.has_call = false;
    changes.instruction_count = 0;
    for (int i = 0; i < loop->size; i++)
        for (const Instruction *each = block_of(loop, i)->first; each; each = each->next)
            note_changes(each);
}

// Clearing only the loop's own counts keeps a function of many loops quick.
static void forget_changes(const Loop *loop) {
    for (int i = 0; i < loop->size; i++)
        for (const Instruction *each = block_of(loop, i)->first; each; each = each->next)
            if (each->result) changes.assignment_counts[each->result->index] = 0;
}

static bool reads_changing_memory(const Instruction *instruction) {
    if (instruction->kind != FLOW_GET_GLOBAL)
        return changes.changes_objects && reads_objects(instruction);
    return set_has(changes.globals, instruction->global->index) ||
           (changes.has_call && may_calls_set(instruction->global));
}

static bool is_invariant(const Instruction *instruction) {
    if (!instruction->result || changes.assignment_counts[instruction->result->index] != 1)
        return false;
    if (instruction->kind != FLOW_COPY && !may_keep_value(instruction, growing)) return false;
    for (int i = 0; i < instruction->operand_count; i++) {
        const Local *variable = instruction->operands[i].variable;
        if (variable && changes.assignment_counts[variable->index] > 0) return false;
    }
    return !reads_changing_memory(instruction);
}

// From now on, an instruction that reads this one's result may be invariant too.
static void count_as_outside(const Instruction *instruction) {
    changes.assignment_counts[instruction->result->index] = 0;
}

// ---- New blocks before a loop

typedef VECTOR(Block *) Blocks;

static Blocks *added_before; // by the index of the header

static void redirect(Block *block, const Block *old, Block *new) {
    for (int i = 0; i < target_count(block->last); i++)
        if (block->last->targets[i] == old) block->last->targets[i] = new;
    if (block->handler == old) block->handler = new;
}

static void enter_loop_by(const Loop *loop, Block *entrance) {
    for (int i = 0; i < loop->header->predecessors.count; i++) {
        Block *predecessor = loop->header->predecessors.items[i].block;
        if (!is_in_loop(&loops, loop, predecessor)) redirect(predecessor, loop->header, entrance);
    }
}

// The entrance is the first of the added blocks, so it becomes the entry if the header was.
static void list_added_blocks(Graph *graph) {
    Block **old = graph->blocks.items;
    int old_count = graph->blocks.count;
    graph->blocks.items = NULL;
    graph->blocks.count = graph->blocks.capacity = 0;
    for (int i = 0; i < old_count; i++) {
        for (int j = 0; j < added_before[i].count; j++)
            PUSH(graph->blocks, added_before[i].items[j]);
        PUSH(graph->blocks, old[i]);
    }
    give_ids_in(graph);
    drop_unreachable_blocks(graph);
}

// ---- Moving to a preheader

// Comparing two lists, say, can take any time, which would be wasted if the loop never got to it.
static bool is_cheap(const Instruction *instruction) {
    if (instruction->kind != FLOW_OPERATION || instruction->operation == OP_ARRAY_LENGTH)
        return true;
    if (operation(instruction->operation)->traits & IS_LENGTH) return true;
    for (int i = 0; i < instruction->operand_count; i++)
        if (is_counted(instruction->operands[i].type)) return false;
    return !is_counted(instruction->type);
}

static Block *preheader_of(const Loop *loop) {
    Blocks *added = &added_before[loop->header->index];
    if (added->count == 0) {
        Block *preheader = new_block("before");
        insert_before(preheader, NULL, new_jump(NOWHERE, loop->header));
        enter_loop_by(loop, preheader);
        PUSH(*added, preheader);
    }
    return added->items[0];
}

// A variable whose only assignment is in a loop cannot be live at the header.
static bool is_reassigned(const Local *variable) {
    return usage[variable->index].assignment_count > 1;
}

// If the variable is live at the header, some path still needs the value that it had before.
static bool move_invariants(const Loop *loop, Set live_at_header) {
    bool has_moved = false;
    for (int i = 0; i < loop->size; i++) {
        Block *block = block_of(loop, i);
        for (Instruction *each = block->first, *next; each; each = next) {
            next = each->next;
            if (!is_invariant(each) || may_fail(each) || !is_cheap(each)) continue;
            if (set_has(live_at_header, each->result->index)) continue;
            tell(each->place, "moved %s before the loop at %s: it is invariant, and cannot fail",
                 quoted(each), loop->header->id);
            Block *preheader = preheader_of(loop);
            remove_instruction(block, each);
            insert_before(preheader, preheader->last, each);
            count_as_outside(each);
            has_moved = true;
        }
    }
    return has_moved;
}

// Outer loops go first, so that an instruction leaves all the loops that it can in one move.
static bool move_to_preheaders(const Graph *graph) {
    BlockFacts *liveness = find_live_among(graph, is_reassigned);
    bool has_moved = false;
    for (int i = 0; i < loops.all.count; i++) {
        const Loop *loop = loops.all.items[i];
        find_changes(loop);
        if (move_invariants(loop, liveness[loop->header->index].in)) has_moved = true;
        forget_changes(loop);
    }
    return has_moved;
}

// ---- Peeling

// Peeling doubles a loop, and an outer loop then doubles that again.
enum { MOST_PEELED_INSTRUCTIONS = 200 };

typedef struct {
    Block *block;
    Instruction *instruction;
} Invariant;

typedef VECTOR(Invariant) Invariants;

// A pass that gets back to the header has been through each block that dominates all the latches.
// It has run the whole of that block too, unless an error can be caught inside the loop.
static bool runs_on_every_pass(const Loop *loop, const Block *block) {
    for (int i = 0; i < loop->latches.count; i++)
        if (!set_has(loops.dominators[loop->latches.items[i]->index].in, block->index))
            return false;
    return !block->handler || !is_in_loop(&loops, loop, block->handler);
}

static Invariants find_invariants_of_every_pass(const Loop *loop) {
    Invariants invariants = {0};
    for (int i = 0; i < loop->size; i++) {
        Block *block = block_of(loop, i);
        if (!runs_on_every_pass(loop, block)) continue;
        for (Instruction *each = block->first; each; each = each->next) {
            if (!is_invariant(each)) continue;
            PUSH(invariants, ((Invariant){block, each}));
            count_as_outside(each);
        }
    }
    return invariants;
}

static Local **twins; // by the variable's index: the variable that stands for it in the copy

// A back end does best with a variable that is assigned once. So one that lives within a block gets
// a twin in the copy, unless it is there to carry an invariant into the loop.
static Local *twin_of(Graph *graph, Local *variable) {
    if (!variable || !usage[variable->index].only_block) return variable;
    if (changes.assignment_counts[variable->index] == 0) return variable;
    if (!twins[variable->index])
        twins[variable->index] = new_local(graph, variable->name, variable->type);
    return twins[variable->index];
}

static Block *copy_block(Graph *graph, const Block *block) {
    Block *copy = new_block("first");
    copy->handler = block->handler;
    copy->index = block->index; // so that is_in_loop can answer for the copy
    for (const Instruction *each = block->first; each; each = each->next) {
        Instruction *twin = NEW(Instruction);
        *twin = *each;
        twin->result = twin_of(graph, each->result);
        twin->operands = NEW_ARRAY(Operand, each->operand_count);
        for (int i = 0; i < each->operand_count; i++) {
            twin->operands[i] = each->operands[i];
            twin->operands[i].variable = twin_of(graph, each->operands[i].variable);
        }
        insert_before(copy, NULL, twin);
    }
    return copy;
}

// An edge stays within the copy, unless it leaves the loop or starts the second pass. It may lead
// to the header of another loop, whose entrances must all be known when that one is peeled.
static void aim_edge(const Loop *loop, Block *copy, Block **target) {
    if (!is_in_loop(&loops, loop, *target)) {
        PUSH((*target)->predecessors, ((Edge){.block = copy}));
    } else if (*target != loop->header) {
        int number = loops.positions[(*target)->index] - loop->first;
        *target = added_before[loop->header->index].items[number];
    }
}

static void copy_first_pass(Graph *graph, const Loop *loop) {
    Blocks *copies = &added_before[loop->header->index];
    for (int i = 0; i < loop->size; i++)
        PUSH(*copies, copy_block(graph, block_of(loop, i)));
    for (int i = 0; i < loop->size; i++) {
        Block *copy = copies->items[i];
        for (int j = 0; j < target_count(copy->last); j++)
            aim_edge(loop, copy, &copy->last->targets[j]);
        if (copy->handler) aim_edge(loop, copy, &copy->handler);
    }
    enter_loop_by(loop, copies->items[0]);
}

static bool peel_if_worthwhile(Graph *graph, const Loop *loop) {
    if (changes.instruction_count > MOST_PEELED_INSTRUCTIONS) return false;
    Invariants invariants = find_invariants_of_every_pass(loop);
    if (invariants.count == 0) return false;
    copy_first_pass(graph, loop);
    for (int i = 0; i < invariants.count; i++) {
        Instruction *invariant = invariants.items[i].instruction;
        tell(invariant->place, "left %s to a peeled first pass of the loop at %s: it is invariant",
             quoted(invariant), loop->header->id);
        remove_instruction(invariants.items[i].block, invariant);
    }
    return true;
}

// Inner loops go first. A loop around one that has been peeled has to wait for the next round.
static bool peel_loops(Graph *graph) {
    twins = NEW_ARRAY(Local *, graph->locals.count);
    bool *must_wait = NEW_ARRAY(bool, graph->blocks.count); // by the index of the header
    bool has_peeled = false;
    for (int i = loops.all.count - 1; i >= 0; i--) {
        const Loop *loop = loops.all.items[i];
        bool has_changed = must_wait[loop->header->index];
        if (!has_changed && loop->size <= MOST_PEELED_INSTRUCTIONS) {
            find_changes(loop);
            has_changed = peel_if_worthwhile(graph, loop);
            forget_changes(loop);
        }
        if (has_changed && loop->parent) must_wait[loop->parent->header->index] = true;
        if (has_changed) has_peeled = true;
    }
    return has_peeled;
}

static void analyse_loops(const Graph *graph) {
    loops = find_loops(graph);
    added_before = NEW_ARRAY(Blocks, graph->blocks.count);
}

void hoist_invariants(Graph *graph) {
    analyse_loops(graph);
    if (loops.all.count == 0) return;
    growing = find_growing_variables(graph);
    usage = find_usage(graph);
    changes.assignment_counts = NEW_ARRAY(int, graph->locals.count);
    if (move_to_preheaders(graph)) {
        list_added_blocks(graph);
        analyse_loops(graph);
        usage = find_usage(graph);
    }
    if (peel_loops(graph)) list_added_blocks(graph);
}
