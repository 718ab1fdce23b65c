// The table of passes, and running them. A pass makes one kind of improvement to a flow graph. Each
// has a file in passes/, which opens with an example.
//
// One pass makes work for another. Once `constants` has replaced every read of x by 6, `dead` can
// remove the assignment to x. So the passes take turns until none of them finds anything to do.
#include "xe-opt/passes.h"

#include "lib/advice/spelling.h"
#include "lib/base/diagnostic.h"
#include "lib/base/io.h"
#include "xe-opt/tell.h"

static const Pass PASSES[] = {
    {"constants", propagate_constants, "constant propagation and folding, branches included"},
    {"simplify", simplify_jumps, "unreachable blocks, jumps to jumps, and blocks that can merge"},
    {"common", eliminate_common_subexpressions, "common subexpressions, in and across blocks"},
    {"copies", remove_copies, "coalescing and copy propagation"},
    {"dead", eliminate_dead_code, "dead code, by liveness"},
    {"hoist", hoist_invariants, "loop-invariant code motion"},
};

// ---- Choosing

void put_pass_list(void) {
    for (int i = 0; i < COUNT_OF(PASSES); i++)
        put_format(&output, "%-10s %s\n", PASSES[i].name, PASSES[i].summary);
}

static const Pass *pass_named(const char *name) {
    for (int i = 0; i < COUNT_OF(PASSES); i++)
        if (same_text(name, PASSES[i].name)) return &PASSES[i];

    Spelling spelling = {.word = name};
    Buffer known = {0};
    for (int i = 0; i < COUNT_OF(PASSES); i++) {
        consider_name(&spelling, PASSES[i].name);
        put_format(&known, "%s%s", i > 0 ? ", " : "", PASSES[i].name);
    }
    suggest_nearest(&spelling);
    fail_usage("unknown pass '%s'; the passes are %s", name, buffer_finish(&known));
}

Passes passes_named(const char *names) {
    Passes passes = {0};
    while (*names) {
        size_t length = strcspn(names, ",");
        PUSH(passes, pass_named(copy_bytes(names, length)));
        names += length;
        if (*names == ',') names++;
    }
    return passes;
}

// ---- Running

void drop_unreachable_blocks(Graph *graph) {
    find_edges(graph);
    for (int i = 0; i < graph->blocks.count; i++) {
        const Block *block = graph->blocks.items[i];
        if (block->rank == UNREACHABLE)
            tell(block->first->place, "removed block %s: no path leads to it", block->id);
    }
    remove_unreachable_blocks(graph);
}

// Returns whether the pass changed anything. A pass calls `tell` for each change, so that is known.
// If the graph may have changed since the last pass began, it may have blocks that nothing reaches.
static bool run_pass(Graph *graph, const Pass *pass, bool may_have_changed) {
    start_telling(pass->name, graph);
    if (may_have_changed) drop_unreachable_blocks(graph);
    pass->run(graph);
    return has_told_anything();
}

void run_passes(Graph *graph, Passes passes) {
    for (int i = 0; i < passes.count; i++)
        run_pass(graph, passes.items[i], true);
}

// Three or four rounds are usual. A function can be written so that each round uncovers just one
// more change, and the limit keeps the time in step with the size even then.
enum { MOST_ROUNDS = 20 };

void optimise(Graph *graph) {
    int idle_passes = 0; // how many in a row have changed nothing
    for (int turn = 0; turn < MOST_ROUNDS * COUNT_OF(PASSES); turn++) {
        const Pass *pass = &PASSES[turn % COUNT_OF(PASSES)];
        bool has_changed = run_pass(graph, pass, idle_passes == 0);
        idle_passes = has_changed ? 0 : idle_passes + 1;
        if (idle_passes == COUNT_OF(PASSES)) return;
    }
}

// ---- Edits that several passes make

void change_to_copy(Instruction *instruction, Operand source) {
    Instruction *copy = new_copy(instruction->place, instruction->result, source);
    copy->previous = instruction->previous;
    copy->next = instruction->next;
    *instruction = *copy;
}

void change_to_jump(Instruction *branch, Block *target) {
    branch->kind = FLOW_JUMP;
    branch->operand_count = 0;
    branch->targets[0] = target;
    branch->targets[1] = NULL;
}
