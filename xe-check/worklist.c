// The order in which inference visits nodes. A first reader can skip this file and think of the
// worklist as one first-in, first-out queue. The rest is here to keep huge programs fast.
//
// Visiting a node takes time in proportion to its children. If the 100,000 items of a list literal
// got their types one after another, a single queue could visit the list 100,000 times. So there is
// a queue for each size of node, and a node is visited only when no much smaller node is waiting.
#include "xe-check/worklist.h"

typedef struct {
    WorkItem *first, *last;
} Queue;

// Queue 0 is for nodes with fewer than 8 children, queue 1 for fewer than 64, and so on. Eleven
// queues cover every count that an int can hold.
enum { SIZE_RATIO = 8, QUEUE_COUNT = 11 };

static Queue queues[QUEUE_COUNT];

static Queue *queue_for(const Node *node) {
    int index = 0;
    for (int size = node->children.count; size >= SIZE_RATIO; size /= SIZE_RATIO)
        index++;
    return &queues[index];
}

void schedule(WorkItem *item) {
    if (item->is_queued) return;
    item->is_queued = true;
    item->next_queued = NULL;
    Queue *queue = queue_for(item->node);
    if (queue->first)
        queue->last->next_queued = item;
    else
        queue->first = item;
    queue->last = item;
}

WorkItem *take_work_item(void) {
    for (int i = 0; i < QUEUE_COUNT; i++) {
        WorkItem *item = queues[i].first;
        if (!item) continue;
        queues[i].first = item->next_queued;
        item->is_queued = false;
        return item;
    }
    return NULL;
}
