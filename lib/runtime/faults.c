// Looking up how a language words a runtime error.
#include "lib/runtime/faults.h"

#include <string.h>

#include "lib/stream/stream.h"

enum { LONGEST_SPELLING = 30 };

static const Fault FAULTS[] = {
#define FAULT(id, languages, message, advice) {FAULT_##id, #id, languages, message, advice},
#define REWORD FAULT
#include "lib/runtime/faults.def"
#undef FAULT
#undef REWORD
};

// A rewording stands after its fault, so the last row that applies wins.
const Fault *fault_in(Language language, FaultId id) {
    for (int i = COUNT_OF(FAULTS) - 1; i >= 0; i--)
        if (FAULTS[i].id == id && (FAULTS[i].languages & language)) return &FAULTS[i];
    return NULL;
}

// Most divisions by zero are averages of an empty list.
static bool is_xe_length(const Node *node) {
    return program.language == XE && node->kind == NODE_OP &&
           ends_with(operation(node->operation)->name, ".length");
}

const char *operand_spelling(const Node *node, int index) {
    if (index >= node->children.count) return "...";
    const Node *operand = child(node, index);
    if (operand->kind == NODE_GET) return operand->variable->name;
    if (is_xe_length(operand)) return format("length(%s)", operand_spelling(operand, 0));
    if (operand->kind != NODE_CONST || strlen(operand->value) > LONGEST_SPELLING) return "...";
    if (operand->type->kind != TYPE_TEXT) return operand->value;
    Buffer quoted = {0};
    put_string(&quoted, operand->value, strlen(operand->value));
    return buffer_finish(&quoted);
}
