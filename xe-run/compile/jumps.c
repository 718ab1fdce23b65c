// Two optimisations that save jumps.
//
// Jump threading: a jump to a block that only jumps on goes straight to where that leads.
//
// Loop inversion: a loop tests at its top, so each pass ends in a jump back to the test. Compiling
// the test a second time, in place of that jump, saves an instruction on each pass.
//
//     test:  if_not_less i n -> done             if_not_less i n -> done
//            ...                          body:  ...
//            jump -> test                        if_less i n -> body
//     done:                               done:
#include "xe-run/compile/compiler.h"

// A longer test is not worth its space twice.
enum { LONGEST_COPIED_TEST = 6 };

// Returns whether the target has changed.
static bool thread_target(Instruction *terminator, Block **target) {
    const Instruction *onward = (*target)->first;
    if (onward->kind != FLOW_JUMP) return false;
    *target = onward->targets[0];
    // Ctrl-C needs a place to report, and a loop that is empty has no other.
    if (terminator->place.line == 0) terminator->place = onward->place;
    return true;
}

// Going backwards through the blocks shortens a whole chain of jumps in one walk.
void thread_jumps(Graph *graph) {
    bool has_changed = false;
    for (int i = graph->order.count - 1; i >= 0; i--) {
        Instruction *terminator = graph->order.items[i]->last;
        for (int j = 0; j < target_count(terminator); j++)
            has_changed |= thread_target(terminator, &terminator->targets[j]);
    }
    if (has_changed) remove_unreachable_blocks(graph);
}

bool is_loop_test(const Block *target) {
    if (target->index > compiler.block->index || target->last->kind != FLOW_BRANCH) return false;
    int length = 0;
    for (const Instruction *each = target->first; each; each = each->next)
        if (++length > LONGEST_COPIED_TEST) return false;
    return true;
}
