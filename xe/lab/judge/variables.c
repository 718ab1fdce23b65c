// The registers lab's own aim: few variables. The fewest possible is too hard to find, so the goal
// is what colouring by simplification promises, however it breaks ties. Take away the variable that
// has the fewest neighbours, again and again. If none had more than K when it went, then K + 1
// colours are enough, and K is the same for every such order.
#include <stdlib.h>

#include "lib/base/io.h"
#include "lib/flow/liveness.h"
#include "xe/lab/judge/judge.h"

// ---- In a child, which answers with lines for each function

// Only variables of one type can share a name, so only they are joined.
static void join_to_live(const Graph *graph, Set *neighbours, const Local *variable, Set live) {
    for (int i = 0; i < graph->locals.count; i++) {
        const Local *other = graph->locals.items[i];
        if (other == variable || other->type != variable->type || !set_has(live, i)) continue;
        neighbours[i] = set_with(neighbours[i], variable->index);
        neighbours[variable->index] = set_with(neighbours[variable->index], i);
    }
}

static Set *find_interference(const Graph *graph) {
    Set *neighbours = NEW_ARRAY(Set, graph->locals.count), parameters = EMPTY_SET;
    for (int i = 0; i < graph->parameter_count; i++) {
        join_to_live(graph, neighbours, graph->locals.items[i], parameters);
        parameters = set_with(parameters, i);
    }
    BlockFacts *liveness = find_live_variables(graph);
    for (int i = 0; i < graph->order.count; i++) {
        const Block *block = graph->order.items[i];
        Set live = liveness[block->index].out;
        for (const Instruction *each = block->last; each; each = each->previous) {
            if (each->result) join_to_live(graph, neighbours, each->result, live);
            live = live_through(each, live);
        }
    }
    return neighbours;
}

static int colours_for(const Graph *graph, const Set *neighbours, Set left) {
    int colours = 0, count = graph->locals.count;
    while (!set_is_empty(left)) {
        int easiest = 0, fewest = count;
        for (int i = 0; i < count; i++) {
            if (!set_has(left, i)) continue;
            int degree = set_size_up_to(set_intersection(neighbours[i], left), count);
            if (degree >= fewest) continue;
            easiest = i;
            fewest = degree;
        }
        if (fewest >= colours) colours = fewest + 1;
        left = set_without(left, easiest);
    }
    return colours;
}

static int goal_for(const Graph *graph) {
    Set *neighbours = find_interference(graph), done = EMPTY_SET;
    int goal = 0;
    for (int i = 0; i < graph->locals.count; i++) {
        if (set_has(done, i)) continue;
        Set of_this_type = EMPTY_SET;
        for (int j = i; j < graph->locals.count; j++)
            if (graph->locals.items[j]->type == graph->locals.items[i]->type)
                of_this_type = set_with(of_this_type, j);
        goal += colours_for(graph, neighbours, of_this_type);
        done = set_union(done, of_this_type);
    }
    return goal;
}

static int count_all_but_copies(const Graph *graph) {
    int count = 0;
    for (int i = 0; i < graph->blocks.count; i++)
        for (const Instruction *each = graph->blocks.items[i]->first; each; each = each->next)
            if (each->kind != FLOW_COPY) count++;
    return count;
}

static void tell_of_functions(void) {
    for (int i = 0; i < flow.graphs.count; i++) {
        const Graph *graph = flow.graphs.items[i];
        put_format(&output, "%s\n%d\n%d\n%d\n", graph->id ? graph->id : "main", graph->locals.count,
                   goal_for(graph), count_all_but_copies(graph));
    }
}

// ---- In the grader

typedef struct {
    const char *id;
    long variables, goal, instructions;
} Measure;

typedef struct {
    VECTOR(Measure) functions;
    Measure total;
} Measures;

static Measures measure(const char *stream) {
    Measures measures = {0};
    for (const char *answer = ask_about_flow(stream, tell_of_functions); *answer;) {
        Measure function = {.id = take_line(&answer)};
        function.variables = strtol(take_line(&answer), NULL, 10);
        function.goal = strtol(take_line(&answer), NULL, 10);
        function.instructions = strtol(take_line(&answer), NULL, 10);
        PUSH(measures.functions, function);
        measures.total.variables += function.variables;
        measures.total.goal += function.goal;
    }
    return measures;
}

static Measure measure_named(const Measures *measures, const char *id) {
    for (int i = 0; i < measures->functions.count; i++)
        if (same_text(measures->functions.items[i].id, id)) return measures->functions.items[i];
    return (Measure){.id = id};
}

static Failure *too_many(const char *where, long before, long most, long count) {
    return new_failure((Failure){
        format("the program behaves rightly, but %s has too many variables", where),
        .expected = format("at most %ld, of the %ld that it had before", most, before),
        .found = format("%ld variables", count),
        .advice = "Either your interference graph has an edge too many, or you colour\n"
                  "it in another order than the handout's. `repeat` shows your renaming."});
}

static Failure *judge_function(Measure before, Measure after) {
    if (after.instructions != before.instructions)
        return new_failure((Failure){
            format("in %s you did more than rename variables and remove copies", before.id),
            .expected = format("%ld instructions besides copies", before.instructions),
            .found = format("%ld", after.instructions)});
    if (after.variables <= before.goal) return NULL;
    return too_many(before.id, before.variables, before.goal, after.variables);
}

static struct { long before, theirs, goal; } tally;

Failure *judge_variables(const Trial *trial) {
    Failure *failure = judge_behaviour(trial);
    if (failure) return failure;
    Measures before = measure(input_of(trial->lab, trial->test));
    Measures after = measure(trial->run.output);
    for (int i = 0; !failure && i < before.functions.count; i++) {
        Measure function = before.functions.items[i];
        failure = judge_function(function, measure_named(&after, function.id));
    }
    long most = trial->test->most ? trial->test->most : before.total.goal;
    if (!failure && after.total.variables > most)
        failure = too_many("it", before.total.variables, most, after.total.variables);
    if (failure) return failure;
    tally.before += before.total.variables;
    tally.theirs += after.total.variables;
    tally.goal += most;
    return NULL;
}

const char *take_variable_tally(void) {
    const char *line = format("variables: %ld before, %ld after yours, at most %ld allowed",
                              tally.before, tally.theirs, tally.goal);
    tally.before = tally.theirs = tally.goal = 0;
    return line;
}
