// How much stack a program can need. A function that is not recursive is on the stack at most once.
// The others can fill it up to the limit on depth, at worst with the largest of their frames.
//
// A function that nothing calls, or that calls nothing, is on no cycle of the call graph. Taking it
// away may leave others like it. What remains at the end is taken to be recursive.
#include "xe-asm/emit/emit.h"

enum { CALLERS, CALLEES, DIRECTIONS };

typedef struct Vertex {
    VECTOR(struct Vertex *) neighbours[DIRECTIONS];
    int remaining[DIRECTIONS]; // how many of them have not been taken away
    bool is_gone;
} Vertex;

static Vertex *vertices; // by the graph's index
static VECTOR(Vertex *) newly_gone;

StackNeed stack_need;

static void add_neighbour(Vertex *vertex, int direction, Vertex *neighbour) {
    PUSH(vertex->neighbours[direction], neighbour);
    vertex->remaining[direction]++;
}

static void add_calls(const Graph *graph) {
    for (int i = 0; i < graph->blocks.count; i++) {
        for (const Instruction *each = graph->blocks.items[i]->first; each; each = each->next) {
            if (each->kind != FLOW_CALL) continue;
            add_neighbour(&vertices[graph->index], CALLEES, &vertices[each->callee->index]);
            add_neighbour(&vertices[each->callee->index], CALLERS, &vertices[graph->index]);
        }
    }
}

static void take_away_if_loose(Vertex *vertex) {
    if (vertex->is_gone || (vertex->remaining[CALLERS] > 0 && vertex->remaining[CALLEES] > 0))
        return;
    vertex->is_gone = true;
    PUSH(newly_gone, vertex);
}

static void tell_neighbours(const Vertex *gone, int direction, int opposite) {
    for (int i = 0; i < gone->neighbours[direction].count; i++) {
        gone->neighbours[direction].items[i]->remaining[opposite]--;
        take_away_if_loose(gone->neighbours[direction].items[i]);
    }
}

static void find_recursion(void) {
    vertices = NEW_ARRAY(Vertex, flow.graphs.count);
    for (int i = 0; i < flow.graphs.count; i++)
        add_calls(flow.graphs.items[i]);
    for (int i = 0; i < flow.graphs.count; i++)
        take_away_if_loose(&vertices[i]);
    while (newly_gone.count > 0) {
        const Vertex *gone = newly_gone.items[--newly_gone.count];
        tell_neighbours(gone, CALLERS, CALLEES);
        tell_neighbours(gone, CALLEES, CALLERS);
    }
}

// A call also takes two words for the way back.
void note_frame(void) {
    if (!vertices) find_recursion();
    int size = function->frame_size + 2 * WORD;
    if (!function->graph || vertices[function->graph->index].is_gone)
        stack_need.fixed += size;
    else if (size > stack_need.for_each_call)
        stack_need.for_each_call = size;
}
