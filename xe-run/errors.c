// The VM's side of a runtime error: its site, the chain of calls, and going on at a `try`.
#include "lib/base/diagnostic.h"
#include "xe-run/machine.h"
#include "xe-run/trace.h"

Signature signature_of(const Function *function) {
    const Type **parameters = NEW_ARRAY(const Type *, function->parameters.count);
    for (int i = 0; i < function->parameters.count; i++)
        parameters[i] = function->parameters.items[i]->type;
    return (Signature){function->name, function->result, parameters, function->parameters.count};
}

const Site *new_site(const Node *node, const Function *function) {
    Site *site = NEW(Site);
    *site =
        (Site){node->place, node->operation, function->name, .operand_count = node->children.count};
    if (node->kind == NODE_OP) site->t = node->t;
    for (int i = 0; i < node->children.count && i < COUNT_OF(site->types); i++) {
        site->types[i] = child(node, i)->type;
        site->spellings[i] = operand_spelling(node, i);
    }
    if (node->kind == NODE_CALL && !node->function->body) {
        Signature *native = NEW(Signature);
        *native = signature_of(node->function);
        site->native = native;
    }
    return site;
}

const Site *site_at(Moment moment) {
    Origin *origin = &bytecode.origins[moment.next - bytecode.code];
    if (!origin->site) origin->site = new_site(origin->node, origin->function);
    return origin->site;
}

static const Site *call_at(size_t index) {
    Moment moment = caller_of(machine.paused);
    for (; index > 0; index--)
        moment = caller_of(moment);
    return site_at(moment);
}

static size_t count_calls(void) {
    size_t count = 0;
    for (Moment moment = caller_of(machine.paused); !is_outside(moment); moment = caller_of(moment))
        count++;
    return count;
}

static bool is_in_try(void) {
    for (Moment moment = machine.paused; !is_outside(moment); moment = caller_of(moment))
        if (bytecode.origins[moment.next - bytecode.code].handler) return true;
    return false;
}

static _Noreturn void catch_error(Value message) {
    const Handler *handler = unwind(true);
    machine.paused.slots[handler->message_slot] = message;
    machine.paused.next = &bytecode.code[handler->start];
    siglongjmp(machine.resume, 1);
}

void handle_error(const RuntimeError *error) {
    trace_error(error->message, error->message_length, error->is_catchable);
    if (error->is_catchable && is_in_try()) catch_error(error_text(error));
    report_error(error, site_at(machine.paused), (CallChain){count_calls(), call_at});
    finish_run(STATUS_ERROR);
}
