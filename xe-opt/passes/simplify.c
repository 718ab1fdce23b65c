// Simplifying the shape of the graph. A jump to a jump goes straight to the end of the chain, a
// block that no path reaches is dropped, and a block with one way in merges with the one before it.
//
//     start:  xe.print 1; jump a              start:  xe.print 1
//     a:      jump b                  -->             xe.print 3
//     lost:   xe.print 2; jump b                      return
//     b:      xe.print 3; return
#include "xe-opt/passes.h"
#include "xe-opt/tell.h"

// Two jumps become one. A run that is stopped in a loop is reported at the jump that closes the
// loop, so the later position is the one to keep.
static void join_places(Instruction *joined, const Instruction *first, const Instruction *second) {
    if (joined->kind != FLOW_JUMP) return;
    joined->place = second->place.line > 0 ? second->place : first->place;
}

// ---- Jumps to jumps

static bool only_jumps(const Block *block) {
    return block->first->kind == FLOW_JUMP;
}

// The blocks are visited in postorder, so the target's own jump has been threaded already, and one
// step is enough. A step along an edge that leads backwards could go round a cycle of jumps for
// ever. Such a cycle is a loop that never ends, and has to stay.
static void thread(const Block *block, Block **target) {
    Block *middle = *target;
    if (!only_jumps(middle) || middle->rank <= block->rank) return;
    Block *end = middle->first->targets[0];
    if (end == middle) return;
    tell(block->last->place, "sent block %s straight to %s: %s only jumps there", block->id,
         end->id, middle->id);
    *target = end;
    if (target != &block->handler) join_places(block->last, block->last, middle->first);
}

static void thread_jumps_of(Block *block) {
    Instruction *last = block->last;
    for (int i = 0; i < target_count(last); i++)
        thread(block, &last->targets[i]);
    if (block->handler) thread(block, &block->handler);
    if (last->kind == FLOW_BRANCH && last->targets[0] == last->targets[1]) {
        tell(last->place, "made %s a jump: both ways lead to one block", quoted(last));
        change_to_jump(last, last->targets[0]);
    }
}

// ---- Merging

static bool has_failing_instruction(const Block *block) {
    for (const Instruction *each = block->first; each; each = each->next)
        if (can_fail(each)) return true;
    return false;
}

// The block that follows, if this block is the only way to get there. Otherwise NULL.
static Block *sole_follower(const Block *block) {
    if (block->last->kind != FLOW_JUMP) return NULL;
    Block *next = block->last->targets[0];
    return next->rank > block->rank && next->predecessors.count == 1 ? next : NULL;
}

static void append_block(Block *block, Block *next) {
    tell(block->last->place, "merged block %s into %s: there is no other way to it", next->id,
         block->id);
    join_places(next->last, block->last, next->last);
    remove_instruction(block, block->last);
    while (next->first) {
        Instruction *moved = next->first;
        remove_instruction(next, moved);
        insert_before(block, NULL, moved);
    }
}

// A block has one handler, so two blocks in which something can fail must agree on theirs.
static void merge_followers(Block *block) {
    if (!sole_follower(block)) return;
    bool block_can_fail = has_failing_instruction(block);
    for (Block *next; (next = sole_follower(block));) {
        if (has_failing_instruction(next)) {
            if (block_can_fail && block->handler != next->handler) return;
            block->handler = next->handler;
            block_can_fail = true;
        }
        append_block(block, next);
    }
}

static void forget_emptied_blocks(Graph *graph) {
    int kept = 0;
    for (int i = 0; i < graph->blocks.count; i++)
        if (graph->blocks.items[i]->first) graph->blocks.items[kept++] = graph->blocks.items[i];
    graph->blocks.count = kept;
}

void simplify_jumps(Graph *graph) {
    for (int i = graph->order.count - 1; i >= 0; i--)
        thread_jumps_of(graph->order.items[i]);
    if (has_told_anything()) drop_unreachable_blocks(graph);
    for (int i = 0; i < graph->order.count; i++)
        if (graph->order.items[i]->first) merge_followers(graph->order.items[i]);
    forget_emptied_blocks(graph);
}
