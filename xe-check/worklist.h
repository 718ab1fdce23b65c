// Inference's worklist: the nodes whose types may be out of date.
#ifndef XE_CHECK_WORKLIST_H
#define XE_CHECK_WORKLIST_H

#include "lib/core/tree.h"

// Inference's record of one node of the tree.
typedef struct WorkItem {
    Node *node;
    struct WorkItem *parent;      // NULL for the body of a function
    int position;                 // of the node among its parent's children
    OperationId general;          // the operation as the front end wrote it, such as xe.add
    struct WorkItem *next_reader; // of the type variable that this node reads
    bool is_dead_end; // the front end typed the node `never`, as it does a `return`; that is final

    // Only worklist.c uses these two.
    bool is_queued;
    struct WorkItem *next_queued;
} WorkItem;

void schedule(WorkItem *item);  // adds the item to the worklist, unless it is there already
WorkItem *take_work_item(void); // removes an item; NULL if the worklist is empty

#endif
