// Two ways to be rid of `x = copy y`. Coalescing gives both variables one name, if they never need
// to hold different values at once. Copy propagation reads y in place of x for as long as neither
// changes, which often leaves the copy dead.
//
//     %1 = number.add i 1                 i = number.add i 1         coalesced
//     i = copy %1                 -->     x = copy n
//     x = copy n                          xe.print n i               propagated
//     xe.print x i
//
// Both variables hold the very same text or list, so neither way keeps a value alive for longer.
#include "xe-opt/analyses/analyses.h"
#include "xe-opt/passes.h"
#include "xe-opt/tell.h"

// A copy to a wider type may have to box an integer, so it does more than give a second name.
static bool is_plain_copy(const Instruction *instruction) {
    return instruction->kind == FLOW_COPY && instruction->result &&
           instruction->operands[0].variable &&
           instruction->operands[0].type == instruction->result->type;
}

static Local *source_of(const Instruction *copy) {
    return copy->operands[0].variable;
}

typedef VECTOR(Instruction *) Copies;

static Copies find_copies(const Graph *graph) {
    Copies copies = {0};
    for (int i = 0; i < graph->blocks.count; i++)
        for (Instruction *each = graph->blocks.items[i]->first; each; each = each->next)
            if (is_plain_copy(each)) PUSH(copies, each);
    return copies;
}

// ---- Coalescing
//
// One variable of each copy applies to take the name of the other, which is the leader of a group.
// Two variables interfere if one is assigned while the other is live, and then an applicant is
// turned down.

static Local **leaders; // by the variable's index; NULL outside every group
static Set *groups;     // by the leader's index: the leader and its applicants

static void apply(const Graph *graph, const Local *applicant, Local *leader) {
    bool can_lead = !leaders[leader->index] || leaders[leader->index] == leader;
    if (applicant == leader || leaders[applicant->index] || !can_lead) return;
    if (applicant->index < graph->parameter_count) return;
    leaders[applicant->index] = leaders[leader->index] = leader;
    Set *group = &groups[leader->index];
    *group = set_with(set_with(*group, leader->index), applicant->index);
}

// A name from the program is worth more to a reader than that of a temporary.
static void apply_for_copy(const Graph *graph, const Instruction *copy) {
    if (is_temporary(copy->result) && !is_temporary(source_of(copy)))
        apply(graph, copy->result, source_of(copy));
    else
        apply(graph, source_of(copy), copy->result);
}

static void turn_down(int index, void *unused) {
    (void)unused;
    Set *group = &groups[leaders[index]->index];
    *group = set_without(*group, index);
    leaders[index] = NULL;
}

// A copy does not make its two variables interfere, since they then hold the same value.
static void check_interference(const Instruction *instruction, Set live_after) {
    const Local *assigned = instruction->result;
    const Local *leader = assigned ? leaders[assigned->index] : NULL;
    if (!leader) return;
    Set rivals = set_without(set_intersection(live_after, groups[leader->index]), assigned->index);
    if (is_plain_copy(instruction)) rivals = set_without(rivals, source_of(instruction)->index);
    if (assigned == leader)
        set_for_each(rivals, turn_down, NULL);
    else if (!set_is_empty(rivals))
        turn_down(assigned->index, NULL);
}

static bool is_in_a_group(const Local *variable) {
    return leaders[variable->index] != NULL;
}

static void find_interference(const Graph *graph) {
    BlockFacts *liveness = find_live_among(graph, is_in_a_group);
    for (int i = 0; i < graph->blocks.count; i++) {
        const Block *block = graph->blocks.items[i];
        Set live = liveness[i].out;
        for (const Instruction *each = block->last; each; each = each->previous) {
            check_interference(each, live);
            live = live_among_before(liveness, block, each, live);
        }
    }
}

static Local *new_name(Local *variable) {
    return variable && leaders[variable->index] ? leaders[variable->index] : variable;
}

static void rename_in(Block *block) {
    for (Instruction *each = block->first; each; each = each->next) {
        if (is_plain_copy(each) && new_name(each->result) == new_name(source_of(each))) {
            tell(each->place, "removed %s: one variable can do for both", quoted(each));
            remove_instruction(block, each);
            continue;
        }
        each->result = new_name(each->result);
        for (int i = 0; i < each->operand_count; i++)
            each->operands[i].variable = new_name(each->operands[i].variable);
    }
}

static void coalesce(Graph *graph, Copies copies) {
    leaders = NEW_ARRAY(Local *, graph->locals.count);
    groups = NEW_ARRAY(Set, graph->locals.count);
    for (int i = 0; i < copies.count; i++)
        apply_for_copy(graph, copies.items[i]);
    find_interference(graph);
    for (int i = 0; i < graph->blocks.count; i++)
        rename_in(graph->blocks.items[i]);
}

// ---- Propagation
//
// A copy is available at a point if every path to there has made it, and has assigned neither of
// its variables since. The sets hold indexes into `sources`, one for each pair of variables.

static VECTOR(Local *) sources;
static Set *copies_to, *copies_with; // by the variable's index; "with" is as source or target

static void number_copy(Instruction *copy, Table *first_copies) {
    int target = copy->result->index, source = source_of(copy)->index;
    const char *key = format("%d %d", target, source);
    const Instruction *first = table_get(first_copies, key);
    copy->index = first ? first->index : sources.count;
    if (first) return;
    table_set(first_copies, key, copy);
    PUSH(sources, source_of(copy));
    copies_to[target] = set_with(copies_to[target], copy->index);
    copies_with[target] = set_with(copies_with[target], copy->index);
    copies_with[source] = set_with(copies_with[source], copy->index);
}

static Set transfer(const Instruction *instruction, Set available) {
    if (!instruction->result) return available;
    available = set_difference(available, copies_with[instruction->result->index]);
    return is_plain_copy(instruction) ? set_with(available, instruction->index) : available;
}

static void take_source(int index, void *variable) {
    *(Local **)variable = sources.items[index];
}

// A long chain of copies is shortened a little on each round, so that no round is slow.
static Local *original_of(Local *variable, Set available) {
    enum { MOST_LINKS = 16 };
    for (int links = 0; links < MOST_LINKS; links++) {
        Set copy = set_intersection(available, copies_to[variable->index]); // one at most
        if (set_is_empty(copy)) break;
        set_for_each(copy, take_source, (void *)&variable);
    }
    return variable;
}

static void propagate_in(Block *block, Set available) {
    for (Instruction *each = block->first; each; each = each->next) {
        for (int i = 0; i < each->operand_count; i++) {
            Local *copy = each->operands[i].variable;
            Local *original = copy ? original_of(copy, available) : NULL;
            if (original == copy) continue;
            tell(each->place, "replaced %s by %s: it is a copy of that on every path to here",
                 copy->id, original->id);
            each->operands[i].variable = original;
        }
        available = transfer(each, available);
    }
}

static void propagate(Graph *graph, Copies copies) {
    sources.count = 0;
    copies_to = NEW_ARRAY(Set, graph->locals.count);
    copies_with = NEW_ARRAY(Set, graph->locals.count);
    Table first_copies = {0};
    for (int i = 0; i < copies.count; i++)
        number_copy(copies.items[i], &first_copies);
    BlockFacts *facts = solve(graph, &(Problem){FORWARD, EMPTY_SET, set_intersection, transfer});
    for (int i = 0; i < graph->blocks.count; i++)
        propagate_in(graph->blocks.items[i], facts[i].in);
}

void remove_copies(Graph *graph) {
    Copies copies = find_copies(graph);
    if (copies.count == 0) return;
    coalesce(graph, copies);
    propagate(graph, find_copies(graph));
}
