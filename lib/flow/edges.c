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

// A path can be a hundred thousand blocks long, so the search keeps a stack of its own.
typedef struct {
    Block *block;
    int successors_left;
} Visit;

static VECTOR(Visit) stack;

static void start_visit(Block *block) {
    block->rank = 0;
    PUSH(stack, ((Visit){block, block->successors.count}));
}

// The search takes a block's last successor first, so that a loop's body ends up before its exit.
static void list_in_postorder(Graph *graph) {
    graph->order.count = 0;
    start_visit(graph->blocks.items[0]);
    while (stack.count > 0) {
        Visit *visit = &stack.items[stack.count - 1];
        if (visit->successors_left == 0) {
            PUSH(graph->order, visit->block);
            stack.count--;
            continue;
        }
        Block *successor = visit->block->successors.items[--visit->successors_left].block;
        if (successor->rank == UNREACHABLE) start_visit(successor);
    }
}

static void reverse_order(Graph *graph) {
    Block **order = graph->order.items;
    for (int low = 0, high = graph->order.count - 1; low <= high; low++, high--) {
        Block *swapped = order[low];
        order[low] = order[high];
        order[high] = swapped;
        order[low]->rank = low;
        order[high]->rank = high;
    }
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
    list_in_postorder(graph);
    reverse_order(graph);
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
