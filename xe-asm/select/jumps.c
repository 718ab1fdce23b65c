// Jump threading. Selection leaves many blocks that only jump on. A jump to such a block can go
// straight to where that leads, and then the block is no longer needed.
#include "xe-asm/select/select.h"

// The limit is for a loop that is empty.
static LirBlock *past_jumps(LirBlock *target) {
    enum { LONGEST_CHAIN = 8 };
    for (int i = 0; i < LONGEST_CHAIN && target->code.items[0]->opcode == LIR_JUMP; i++)
        target = target->code.items[0]->targets[0];
    return target;
}

// Afterwards only the blocks that can be reached are marked as placed.
static void retarget_from_entry(void) {
    VECTOR(LirBlock *) reached = {0};
    for (int i = 1; i < function->blocks.count; i++)
        function->blocks.items[i]->is_placed = false;
    PUSH(reached, function->blocks.items[0]);
    while (reached.count > 0) {
        Lir *last = last_of(reached.items[--reached.count]);
        for (int i = 0; i < count_targets(last); i++) {
            last->targets[i] = past_jumps(last->targets[i]);
            if (!last->targets[i]->is_placed) PUSH(reached, last->targets[i]);
            last->targets[i]->is_placed = true;
        }
    }
}

void thread_jumps(void) {
    retarget_from_entry();
    int kept = 0;
    for (int i = 0; i < function->blocks.count; i++)
        if (function->blocks.items[i]->is_placed)
            function->blocks.items[kept++] = function->blocks.items[i];
    function->blocks.count = kept;
}
