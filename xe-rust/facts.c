// The tables in which the passes keep their results. The tree itself is shared with other stages,
// and has no fields for them.
#include "lib/base/address_map.h"
#include "xe-rust/generator.h"

static AddressMap facts_by_address;

static void *facts_about(const void *subject, size_t size) {
    void *facts = address_map_get(&facts_by_address, subject);
    if (facts) return facts;
    facts = allocate(size);
    address_map_set(&facts_by_address, subject, facts);
    return facts;
}

NodeFacts *node_facts(const Node *node) {
    return facts_about(node, sizeof(NodeFacts));
}

VariableFacts *variable_facts(const Variable *variable) {
    return facts_about(variable, sizeof(VariableFacts));
}

LabelFacts *label_facts(const Label *label) {
    return facts_about(label, sizeof(LabelFacts));
}

void for_each_function(void (*visit)(Function *function)) {
    for (int i = 0; i < program.functions.count; i++)
        if (program.functions.items[i]->body) visit(program.functions.items[i]);
    visit(program.main);
}
