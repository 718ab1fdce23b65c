// Natural loops. A back edge leads from a block, the latch, to a block that dominates it, the
// header. The loop is the header and every block that reaches a latch without passing the header.
//
//     start --> test --> body --> end          end --> test is a back edge, so the loop
//               ^  |               |           is {test, body, end}
//               |  +--> done       |
//               +------------------+
//
// Two loops with different headers are either apart, or one lies inside the other. A cycle that can
// be entered at two places has no header, and is no natural loop. Only a stream that was written by
// hand can have one.
#include "xe-opt/analyses/analyses.h"

static Loops loops;

// Only an edge that leads backwards in reverse postorder can be a back edge.
static bool is_back_edge(const Graph *graph, const Block *from, const Block *to) {
    if (from->rank < to->rank) return false;
    if (!loops.dominators) loops.dominators = find_dominators(graph);
    return set_has(loops.dominators[from->index].in, to->index);
}

static Loop *loop_headed_by(const Graph *graph, Block *header) {
    Loop *loop = NULL;
    for (int i = 0; i < header->predecessors.count; i++) {
        Block *latch = header->predecessors.items[i].block;
        if (!is_back_edge(graph, latch, header)) continue;
        if (!loop) loop = NEW(Loop);
        loop->header = header;
        PUSH(loop->latches, latch);
    }
    return loop;
}

static Loop *outermost(Loop *loop) {
    while (loop->parent)
        loop = loop->parent;
    return loop;
}

// Adds a block to the loop, or the whole inner loop that the block is in. Returns the block from
// whose predecessors the search goes on, or NULL if the loop has the block already.
static const Block *add_to_loop(Loop *loop, const Block *block) {
    if (!loops.innermost[block->index]) {
        loops.innermost[block->index] = loop;
        loop->size++;
        return block;
    }
    Loop *inner = outermost(loops.innermost[block->index]);
    if (inner == loop) return NULL;
    inner->parent = loop;
    loop->size += inner->size;
    return inner->header;
}

// The search goes backwards from the latches, and stops at the header.
static void find_blocks(Loop *loop) {
    static VECTOR(const Block *) waiting;
    add_to_loop(loop, loop->header);
    for (int i = 0; i < loop->latches.count; i++)
        PUSH(waiting, loop->latches.items[i]);
    while (waiting.count > 0) {
        const Block *added = add_to_loop(loop, waiting.items[--waiting.count]);
        for (int i = 0; added && i < added->predecessors.count; i++) {
            const Block *predecessor = added->predecessors.items[i].block;
            if (predecessor->rank != UNREACHABLE) PUSH(waiting, predecessor);
        }
    }
}

// At its header, a loop reserves a run of positions within its parent's run.
static void place_blocks(const Graph *graph) {
    int *next_in_loop = NEW_ARRAY(int, graph->blocks.count); // by the index of the header
    int next_outside = 0;
    for (int i = 0; i < graph->order.count; i++) {
        Block *block = graph->order.items[i];
        Loop *loop = loops.innermost[block->index];
        int *next = loop ? &next_in_loop[loop->header->index] : &next_outside;
        if (loop && loop->header == block) {
            int *outer = loop->parent ? &next_in_loop[loop->parent->header->index] : &next_outside;
            *next = loop->first = *outer;
            *outer += loop->size;
            PUSH(loops.all, loop);
        }
        loops.positions[block->index] = *next;
        loops.order[(*next)++] = block;
    }
}

// An inner loop's header comes later in reverse postorder, so this finds inner loops first.
Loops find_loops(const Graph *graph) {
    loops = (Loops){.innermost = NEW_ARRAY(Loop *, graph->blocks.count),
                    .order = NEW_ARRAY(Block *, graph->order.count),
                    .positions = NEW_ARRAY(int, graph->blocks.count)};
    for (int i = graph->order.count - 1; i >= 0; i--) {
        Loop *loop = loop_headed_by(graph, graph->order.items[i]);
        if (loop) find_blocks(loop);
    }
    place_blocks(graph);
    return loops;
}

bool is_in_loop(const Loops *found, const Loop *loop, const Block *block) {
    int position = found->positions[block->index];
    return position >= loop->first && position < loop->first + loop->size;
}
