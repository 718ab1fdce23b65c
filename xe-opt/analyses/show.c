// Writing each block's facts as comments, at its top and at its end:
//
//     block body.0
//       ; live in: a.0, b.0
//       ...
//       ; live out: a.0, b.0
#include "xe-opt/analyses/show.h"

#include <stdlib.h>

#include "lib/advice/spelling.h"
#include "lib/base/diagnostic.h"
#include "lib/base/io.h"
#include "lib/flow/liveness.h"
#include "xe-opt/analyses/analyses.h"
#include "xe-opt/effects.h"

// What is known about the graph that is being written.
static const Graph *graph;
static const BlockFacts *facts;
static Reaching reaching;
static Available available;
static Loops loops;

// ---- Lists of facts

static Words listed;

static void list(Buffer *fact) {
    PUSH(listed, buffer_finish(fact));
}

// Runs of digits are compared as numbers, so that %2 comes before %10.
static int compare_facts(const void *one_fact, const void *other_fact) {
    const char *one = *(const char *const *)one_fact, *other = *(const char *const *)other_fact;
    for (;; one++, other++) {
        size_t digits = strspn(one, "0123456789"), other_digits = strspn(other, "0123456789");
        if (digits > 0 && other_digits > 0 && digits != other_digits)
            return digits < other_digits ? -1 : 1;
        if (*one != *other || !*one) return (unsigned char)*one - (unsigned char)*other;
    }
}

static void write_listed(const char *label) {
    if (listed.count > 1)
        qsort((void *)listed.items, (size_t)listed.count, sizeof(const char *), compare_facts);
    put_format(&output, "\n  ; %s:", label);
    for (int i = 0; i < listed.count; i++)
        put_format(&output, "%s %s", i > 0 ? "," : "", listed.items[i]);
    if (listed.count == 0) put_text(&output, " (none)");
    listed.count = 0;
}

// ---- One fact of each kind

static void list_variable(int index, void *unused) {
    (void)unused;
    PUSH(listed, graph->locals.items[index]->id);
}

static void list_block(int index, void *unused) {
    (void)unused;
    PUSH(listed, graph->blocks.items[index]->id);
}

static void list_definition(int index, void *unused) {
    (void)unused;
    Definition definition = reaching.definitions.items[index];
    const char *id = definition.variable->id;
    if (definition.block)
        PUSH(listed, format("%s@%s:%d", id, definition.block->id, definition.position));
    else
        PUSH(listed, format("%s@parameter", id));
}

static void list_expression(int index, void *unused) {
    (void)unused;
    Instruction expression = *available.expressions.items[index];
    expression.result = NULL;
    Buffer fact = {0};
    put_instruction(&fact, &expression);
    if (does_operation(&expression, OP_XEL_CAST))
        put_format(&fact, " as %s", expression.type->name);
    list(&fact);
}

// The map has a word for each variable. The variable is listed at the lowest bit of its word.
static void list_constant(int bit, void *map) {
    Set known = *(const Set *)map;
    Local *variable = graph->locals.items[bit / SET_WORD_BITS];
    uint64_t lower_bits = ((uint64_t)1 << bit % SET_WORD_BITS) - 1;
    if (set_word(known, variable->index) & lower_bits) return;
    Buffer fact = {0};
    put_format(&fact, "%s = ", variable->id);
    put_operand(&fact, known_value(variable_operand(variable), known));
    list(&fact);
}

// ---- The analyses

typedef struct Analysis Analysis;

struct Analysis {
    const char *name;
    BlockFacts *(*solve)(const Graph *graph);
    void (*write)(const Analysis *analysis, const Block *block, bool is_at_end);
    void (*list_fact)(int element, void *set);
};

static BlockFacts *solve_reaching(const Graph *solved) {
    reaching = find_reaching_definitions(solved);
    return reaching.facts;
}

static BlockFacts *solve_available(const Graph *solved) {
    available = find_available_expressions(solved, is_expression, 1);
    return available.facts;
}

static BlockFacts *solve_loops(const Graph *solved) {
    loops = find_loops(solved);
    return loops.dominators ? loops.dominators : find_dominators(solved);
}

static void write_in_or_out(const Analysis *analysis, const Block *block, bool is_at_end) {
    Set set = is_at_end ? facts[block->index].out : facts[block->index].in;
    set_for_each(set, analysis->list_fact, &set);
    write_listed(format("%s %s", analysis->name, is_at_end ? "out" : "in"));
}

// The strict dominators of a block form a chain, whose last link is the immediate dominator.
static void find_latest(int index, void *latest_rank) {
    int rank = graph->blocks.items[index]->rank;
    if (rank > *(int *)latest_rank) *(int *)latest_rank = rank;
}

static void write_dominators(const Analysis *analysis, const Block *block, bool is_at_end) {
    if (is_at_end) return;
    Set dominators = facts[block->index].in;
    set_for_each(dominators, analysis->list_fact, NULL);
    write_listed("dominators");
    int rank = UNREACHABLE;
    set_for_each(set_without(dominators, block->index), find_latest, &rank);
    if (rank != UNREACHABLE) PUSH(listed, graph->order.items[rank]->id);
    write_listed("immediate dominator");
}

static void write_loops(const Analysis *analysis, const Block *block, bool is_at_end) {
    if (is_at_end) return;
    const Loop *innermost = loops.innermost[block->index];
    for (const Loop *loop = innermost; loop; loop = loop->parent)
        analysis->list_fact(loop->header->index, NULL);
    write_listed("in loops");
    if (!innermost || innermost->header != block) return;
    for (int i = 0; i < innermost->size; i++)
        analysis->list_fact(loops.order[innermost->first + i]->index, NULL);
    write_listed("header of");
    for (int i = 0; i < innermost->latches.count; i++)
        analysis->list_fact(innermost->latches.items[i]->index, NULL);
    write_listed("back edges from");
}

static const Analysis ANALYSES[] = {
    {"live", find_live_variables, write_in_or_out, list_variable},
    {"reaching", solve_reaching, write_in_or_out, list_definition},
    {"available", solve_available, write_in_or_out, list_expression},
    {"constants", find_known_constants, write_in_or_out, list_constant},
    {"dominators", find_dominators, write_dominators, list_block},
    {"loops", solve_loops, write_loops, list_block},
};

static const Analysis *chosen;

static void annotate(const Graph *written, const Block *block, bool is_at_end) {
    if (written != graph) {
        graph = written;
        find_edges(flow.graphs.items[graph->index]);
        facts = chosen->solve(graph);
    }
    if (facts[block->index].is_solved)
        chosen->write(chosen, block, is_at_end);
    else if (!is_at_end)
        put_text(&output, "\n  ; never reached");
}

Annotate *analysis_named(const char *name) {
    for (chosen = ANALYSES; chosen < ANALYSES + COUNT_OF(ANALYSES); chosen++)
        if (same_text(name, chosen->name)) return annotate;

    Spelling spelling = {.word = name};
    Buffer known = {0};
    for (int i = 0; i < COUNT_OF(ANALYSES); i++) {
        consider_name(&spelling, ANALYSES[i].name);
        put_format(&known, "%s%s", i > 0 ? ", " : "", ANALYSES[i].name);
    }
    suggest_nearest(&spelling);
    fail_usage("unknown analysis '%s'; the analyses are %s", name, buffer_finish(&known));
}
