// Reaching definitions. A definition is an instruction that assigns a variable. It reaches a point
// if some path leads from it to there without assigning that variable again.
//
//     1: x = copy 1       {1}
//     2: y = add x 1      {1, 2}
//     3: x = copy y       {2, 3}     3 kills 1
//
// No pass needs this analysis, but every textbook starts with it, so --show offers it.
#include "xe-opt/analyses/analyses.h"

static Set *definitions_of; // by the variable's index

static Set transfer(const Instruction *instruction, Set reaching) {
    if (!instruction->result) return reaching;
    Set survivors = set_difference(reaching, definitions_of[instruction->result->index]);
    return set_with(survivors, instruction->index);
}

// Returns the definition's index.
static int add_definition(Reaching *reaching, Definition definition) {
    int index = reaching->definitions.count;
    Set *namesakes = &definitions_of[definition.variable->index];
    *namesakes = set_with(*namesakes, index);
    PUSH(reaching->definitions, definition);
    return index;
}

Reaching find_reaching_definitions(const Graph *graph) {
    Reaching reaching = {0};
    definitions_of = NEW_ARRAY(Set, graph->locals.count);
    Set at_entry = EMPTY_SET;
    for (int i = 0; i < graph->parameter_count; i++) {
        Definition parameter = {.variable = graph->locals.items[i]};
        at_entry = set_with(at_entry, add_definition(&reaching, parameter));
    }
    for (int i = 0; i < graph->blocks.count; i++) {
        const Block *block = graph->blocks.items[i];
        int position = 1;
        for (Instruction *each = block->first; each; each = each->next, position++)
            if (each->result)
                each->index =
                    add_definition(&reaching, (Definition){each->result, block, position});
    }
    reaching.facts = solve(graph, &(Problem){FORWARD, at_entry, set_union, transfer});
    return reaching;
}
