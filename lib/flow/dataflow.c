// The worklist algorithm. Every block starts on the worklist. To visit a block, merge the facts
// that its neighbours send, and carry them through its instructions. If the outcome has changed,
// the blocks that receive it go back on the worklist. An empty worklist means that nothing can
// change any more: a fixed point. Here is liveness, which runs backwards:
//
//     test:  %1 = less i n; branch %1 body done      visit done:  in = {i}
//     body:  i = add i k; jump test                  visit test:  in = {i, n}
//     done:  return i                                visit body:  in = {i, k, n}  so test goes back
//                                                    visit test:  in = {i, k, n}  so body goes back
//                                                    visit body:  no change
//
// A neighbour that has not been visited yet sends nothing. That is the optimistic first guess which
// textbooks write as "top".
#include "lib/flow/dataflow.h"

typedef struct {
    const Problem *problem;
    Refinements refinements;
    BlockFacts *facts; // by block index
    bool *is_waiting;  // by block index: the worklist
    int waiting_count;
} Solver;

// The merge of any number of sets.
typedef struct {
    Set facts;
    bool has_any;
} Merged;

static void merge_into(Merged *merged, const Problem *problem, Set facts) {
    merged->facts = merged->has_any ? problem->merge(merged->facts, facts) : facts;
    merged->has_any = true;
}

// An error edge leaves from each instruction that can fail, before that assigns its result.
static bool has_error_edge(const Block *block, const Instruction *instruction) {
    return block->handler && can_fail(instruction);
}

static bool sends_facts(const Solver *solver, Edge edge, const Block *receiver) {
    const BlockFacts *sender = &solver->facts[edge.block->index];
    if (!sender->is_solved) return false;
    if (edge.is_error || !solver->refinements.can_go) return true;
    for (int i = 0; i < target_count(edge.block->last); i++)
        if (edge.block->last->targets[i] == receiver &&
            solver->refinements.can_go(edge.block, i, sender->out))
            return true;
    return false;
}

static BlockFacts visit_forward(const Solver *solver, const Block *block) {
    const Problem *problem = solver->problem;
    Merged in = {problem->boundary, .has_any = block->rank == 0};
    for (int i = 0; i < block->predecessors.count; i++) {
        Edge edge = block->predecessors.items[i];
        const BlockFacts *sender = &solver->facts[edge.block->index];
        if (sends_facts(solver, edge, block))
            merge_into(&in, problem, edge.is_error ? sender->on_error : sender->out);
    }
    if (!in.has_any) return (BlockFacts){.is_solved = false};
    if (solver->refinements.enter) in.facts = solver->refinements.enter(block, in.facts);
    Set facts = in.facts;
    Merged on_error = {0};
    for (const Instruction *instruction = block->first; instruction;
         instruction = instruction->next) {
        if (has_error_edge(block, instruction)) merge_into(&on_error, problem, facts);
        facts = problem->transfer(instruction, facts);
    }
    return (BlockFacts){in.facts, facts, on_error.facts, .is_solved = true};
}

static BlockFacts visit_backward(const Solver *solver, const Block *block) {
    const Problem *problem = solver->problem;
    Merged out = {problem->boundary, .has_any = false};
    for (int i = 0; i < target_count(block->last); i++) {
        const BlockFacts *sender = &solver->facts[block->last->targets[i]->index];
        if (sender->is_solved) merge_into(&out, problem, sender->in);
    }
    Set facts = out.facts;
    for (const Instruction *instruction = block->last; instruction;
         instruction = instruction->previous) {
        facts = problem->transfer(instruction, facts);
        if (has_error_edge(block, instruction) && solver->facts[block->handler->index].is_solved)
            facts = problem->merge(facts, solver->facts[block->handler->index].in);
    }
    return (BlockFacts){facts, out.facts, .is_solved = true};
}

static void add_to_worklist(Solver *solver, const Block *block) {
    if (block->rank == UNREACHABLE || solver->is_waiting[block->index]) return;
    solver->is_waiting[block->index] = true;
    solver->waiting_count++;
}

static bool same_facts(const BlockFacts *one, const BlockFacts *other) {
    return one->is_solved == other->is_solved && sets_equal(one->in, other->in) &&
           sets_equal(one->out, other->out) && sets_equal(one->on_error, other->on_error);
}

static void visit(Solver *solver, const Block *block) {
    solver->is_waiting[block->index] = false;
    solver->waiting_count--;
    bool is_forward = solver->problem->direction == FORWARD;
    BlockFacts facts = is_forward ? visit_forward(solver, block) : visit_backward(solver, block);
    if (same_facts(&facts, &solver->facts[block->index])) return;
    solver->facts[block->index] = facts;
    const Edge *receivers = is_forward ? block->successors.items : block->predecessors.items;
    int count = is_forward ? block->successors.count : block->predecessors.count;
    for (int i = 0; i < count; i++)
        add_to_worklist(solver, receivers[i].block);
}

// Any order reaches the same fixed point. Sweeping in the direction in which the facts travel gets
// there soonest, usually in two or three sweeps.
static void sweep(Solver *solver, Block **order, int count) {
    for (int i = 0; i < count; i++)
        if (solver->is_waiting[order[i]->index]) visit(solver, order[i]);
}

// Returns, for each position in the order, the position of a loop's header if the block there is
// the last to lead back to that header, or else -1.
static int *find_ways_back(const Graph *graph, Block **order) {
    int *positions = NEW_ARRAY(int, graph->blocks.count);
    int *ways_back = NEW_ARRAY(int, graph->order.count);
    for (int i = 0; i < graph->order.count; i++) {
        positions[order[i]->index] = i;
        ways_back[i] = -1;
    }
    for (int header = graph->order.count - 1; header >= 0; header--) {
        int last = -1;
        for (int i = 0; i < order[header]->predecessors.count; i++) {
            int position = positions[order[header]->predecessors.items[i].block->index];
            if (position > last) last = position;
        }
        if (last >= header) ways_back[last] = header;
    }
    return ways_back;
}

static void sweep_by_loops(Solver *solver, const int *ways_back, int count) {
    Block **order = solver->refinements.loop_order;
    for (int i = 0; i < count;) {
        if (solver->is_waiting[order[i]->index]) visit(solver, order[i]);
        int header = ways_back[i];
        i = header >= 0 && solver->is_waiting[order[header]->index] ? header : i + 1;
    }
}

BlockFacts *solve_refined(const Graph *graph, const Problem *problem, Refinements refinements) {
    Solver solver = {problem, refinements, NEW_ARRAY(BlockFacts, graph->blocks.count),
                     NEW_ARRAY(bool, graph->blocks.count), 0};
    int count = graph->order.count;
    for (int i = 0; i < count; i++)
        add_to_worklist(&solver, graph->order.items[i]);
    if (refinements.loop_order)
        sweep_by_loops(&solver, find_ways_back(graph, refinements.loop_order), count);
    Block **order = problem->direction == FORWARD ? graph->order.items : backward_order(graph);
    while (solver.waiting_count > 0)
        sweep(&solver, order, count);
    return solver.facts;
}

BlockFacts *solve(const Graph *graph, const Problem *problem) {
    return solve_refined(graph, problem, (Refinements){0});
}
