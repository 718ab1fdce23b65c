// The edges of a flow graph, and the order in which analyses visit its blocks.
//
// A depth-first search finishes a block after all that follow it. So in the reverse of that order
// ("reverse postorder") each block comes before its successors, except along an edge that closes a
// cycle. For a `while` loop the order is: start, test, body, done.
#include "lib/flow/flow.h"

static void add_edge(Block *from, Block *to, bool is_error) {
    PUSH(from->successors, ((Edge){to, is_error}));
    PUSH(to->predecessors, ((Edge){from, is_error}));
}

static bool has_error_edge(const Block *block) {
    if (!block->handler) return false;
    for (const Instruction *instruction = block->first; instruction;
         instruction = instruction->next)
        if (can_fail(instruction)) return true;
    return false;
}

static void add_edges_from(Block *block) {
    for (int i = 0; i < target_count(block->last); i++)
        add_edge(block, block->last->targets[i], false);
    if (has_error_edge(block)) add_edge(block, block->handler, true);
}

// A depth-first search, along the edges or against them. A path can be a hundred thousand blocks
// long, so the search keeps a stack of its own.
typedef struct {
    Block *block;
    const Edge *edges;
    int edges_left;
} Visit;

static struct {
    Direction direction;
    VECTOR(Visit) stack;
    VECTOR(bool) is_seen; // by block index
    BlockList postorder;
} search;

static void start_search(const Graph *graph, Direction direction) {
    search.direction = direction;
    search.postorder.count = 0;
    search.is_seen.count = 0;
    for (int i = 0; i < graph->blocks.count; i++)
        PUSH(search.is_seen, false);
}

static void start_visit(Block *block) {
    if (search.is_seen.items[block->index]) return;
    search.is_seen.items[block->index] = true;
    const EdgeList *edges = search.direction == FORWARD ? &block->successors : &block->predecessors;
    PUSH(search.stack, ((Visit){block, edges->items, edges->count}));
}

// The search takes a block's last edge first, so that a loop's body ends up before its exit.
static void search_from(Block *root) {
    start_visit(root);
    while (search.stack.count > 0) {
        Visit *visit = &search.stack.items[search.stack.count - 1];
        if (visit->edges_left > 0) {
            start_visit(visit->edges[--visit->edges_left].block);
        } else {
            PUSH(search.postorder, visit->block);
            search.stack.count--;
        }
    }
}

static void rank_blocks(Graph *graph) {
    start_search(graph, FORWARD);
    search_from(graph->blocks.items[0]);
    graph->order.count = 0;
    for (int i = search.postorder.count - 1; i >= 0; i--) {
        search.postorder.items[i]->rank = graph->order.count;
        PUSH(graph->order, search.postorder.items[i]);
    }
}

// The search starts from the returns. The second loop finds the blocks of endless loops.
Block **backward_order(const Graph *graph) {
    start_search(graph, BACKWARD);
    for (int i = 0; i < graph->order.count; i++)
        if (graph->order.items[i]->successors.count == 0) search_from(graph->order.items[i]);
    for (int i = graph->order.count - 1; i >= 0; i--)
        search_from(graph->order.items[i]);

    Block **order = NEW_ARRAY(Block *, graph->order.count);
    int count = 0;
    for (int i = search.postorder.count - 1; i >= 0; i--)
        if (search.postorder.items[i]->rank != UNREACHABLE)
            order[count++] = search.postorder.items[i];
    return order;
}

void find_edges(Graph *graph) {
    for (int i = 0; i < graph->blocks.count; i++) {
        Block *block = graph->blocks.items[i];
        block->index = i;
        block->rank = UNREACHABLE;
        block->successors.count = 0;
        block->predecessors.count = 0;
    }
    for (int i = 0; i < graph->blocks.count; i++)
        add_edges_from(graph->blocks.items[i]);
    rank_blocks(graph);
}

void remove_unreachable_blocks(Graph *graph) {
    find_edges(graph);
    int kept = 0;
    for (int i = 0; i < graph->blocks.count; i++) {
        Block *block = graph->blocks.items[i];
        if (!has_error_edge(block)) block->handler = NULL;
        if (block->rank != UNREACHABLE) graph->blocks.items[kept++] = block;
    }
    if (kept == graph->blocks.count) return;
    graph->blocks.count = kept;
    find_edges(graph);
}
