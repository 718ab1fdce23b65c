// An optimisation: finding the variables that need no reference of their own, because something
// else is sure to keep their values alive. Each saves a retain and a release.
//
//     function first(rows):        rows is borrowed from the caller
//         return rows[0][0]        rows[0] is borrowed from rows, which outlasts it
#include "lib/flow/memory/memory.h"
#include "lib/flow/usage.h"

// ---- Parameters
//
// A function owns a parameter that it assigns, or that it may grow, since a value with one owner
// grows in place. A parameter that is passed on to an owned one is owned too.

typedef struct Parameter {
    Local *variable;
    VECTOR(struct Parameter *) senders; // the parameters that are passed on as this one
} Parameter;

static Parameter **parameters; // by the index of the graph, and then of the parameter
static VECTOR(Parameter *) newly_owned;

static Parameter *parameter_of(const Graph *graph, const Local *variable) {
    if (!variable || variable->index >= graph->parameter_count) return NULL;
    return &parameters[graph->index][variable->index];
}

static void own(Parameter *parameter) {
    if (!parameter || !parameter->variable->is_borrowed) return;
    parameter->variable->is_borrowed = false;
    PUSH(newly_owned, parameter);
}

// A copy in a variable of the user's may be grown there.
static bool may_grow(const Instruction *instruction, int index) {
    if (instruction->kind == FLOW_COPY)
        return instruction->result && !is_temporary(instruction->result);
    return instruction->kind == FLOW_OPERATION &&
           operand_pattern(operation(instruction->operation), index)->use == USE_GROW;
}

static void note_parameter_uses(const Graph *graph, const Instruction *instruction) {
    own(parameter_of(graph, instruction->result));
    for (int i = 0; i < instruction->operand_count; i++) {
        Parameter *parameter = parameter_of(graph, instruction->operands[i].variable);
        if (!parameter) continue;
        if (may_grow(instruction, i)) own(parameter);
        if (instruction->kind == FLOW_CALL)
            PUSH(parameters[instruction->callee->index][i].senders, parameter);
    }
}

static void start_as_borrowed(const Graph *graph) {
    parameters[graph->index] = NEW_ARRAY(Parameter, graph->parameter_count);
    for (int i = 0; i < graph->parameter_count; i++) {
        parameters[graph->index][i].variable = graph->locals.items[i];
        graph->locals.items[i]->is_borrowed = is_counted(graph->locals.items[i]->type);
    }
}

static bool has_counted_parameter(const Graph *graph) {
    for (int i = 0; i < graph->parameter_count; i++)
        if (is_counted(graph->locals.items[i]->type)) return true;
    return false;
}

void find_borrowed_parameters(void) {
    parameters = NEW_ARRAY(Parameter *, flow.graphs.count);
    for (int i = 0; i < flow.graphs.count; i++)
        start_as_borrowed(flow.graphs.items[i]);
    for (int i = 0; i < flow.graphs.count; i++) {
        const Graph *graph = flow.graphs.items[i];
        if (!has_counted_parameter(graph)) continue;
        for (int j = 0; j < graph->blocks.count; j++)
            for (const Instruction *each = graph->blocks.items[j]->first; each; each = each->next)
                note_parameter_uses(graph, each);
    }
    while (newly_owned.count > 0) {
        const Parameter *parameter = newly_owned.items[--newly_owned.count];
        for (int i = 0; i < parameter->senders.count; i++)
            own(parameter->senders.items[i]);
    }
}

// ---- Locals
//
// A variable can borrow a value that lasts for the whole call: a constant, a borrowed parameter, or
// an item of such a list. And within one block it can borrow a part of another variable's value, if
// that lender is left alone until the borrower's last use. The walk numbers the instructions, to
// tell what has happened since when.

typedef struct {
    bool lasts_whole_call;
    int borrowed_at;  // when the value, or its container, was fetched from the lender
    int disturbed_at; // when the variable was last assigned or consumed
} Borrowing;

static const Usage *usage;
static Borrowing *borrowings; // by the variable's index
static int now;
static int heap_changed_at;

static bool lasts_whole_call(Operand operand) {
    return !operand.variable || borrowings[operand.variable->index].lasts_whole_call;
}

// Only XEL can take a part out of an object that others hold, and so free that part.
static bool has_mutable_objects(void) {
    return program.language == XEL;
}

static bool gives_lasting_value(const Instruction *instruction) {
    if (instruction->kind == FLOW_COPY) return lasts_whole_call(instruction->operands[0]);
    return is_fetch(instruction) && !has_mutable_objects() &&
           lasts_whole_call(instruction->operands[0]);
}

static void borrow_from_container(Local *part, Operand container) {
    part->is_borrowed = true;
    borrowings[part->index].borrowed_at = now;
    if (lasts_whole_call(container)) return;
    if (!container.variable->is_borrowed) {
        part->lender = container.variable;
        return;
    }
    part->lender = container.variable->lender;
    borrowings[part->index].borrowed_at = borrowings[container.variable->index].borrowed_at;
}

static void try_to_borrow(const Instruction *instruction) {
    Local *result = instruction->result;
    if (!is_counted(result->type) || usage[result->index].assignment_count > 1) return;
    if (gives_lasting_value(instruction)) {
        result->is_borrowed = true;
        borrowings[result->index].lasts_whole_call = true;
    } else if (is_fetch(instruction) && usage[result->index].only_block) {
        borrow_from_container(result, instruction->operands[0]);
    }
}

// The variable has to own its value after all, if that value may be gone by now.
static void check_borrow(Operand operand) {
    Local *variable = operand.variable;
    if (lasts_whole_call(operand) || !variable->is_borrowed) return;
    int borrowed_at = borrowings[variable->index].borrowed_at;
    bool is_lender_disturbed =
        variable->lender && borrowings[variable->lender->index].disturbed_at >= borrowed_at;
    if (is_lender_disturbed || heap_changed_at >= borrowed_at) variable->is_borrowed = false;
}

// A call can change objects while it is still using its arguments. An operation is done with its
// operands by the time that it changes anything.
static void walk_instruction(const Instruction *instruction) {
    now++;
    if (instruction->kind == FLOW_CALL && has_mutable_objects()) heap_changed_at = now;
    for (int i = 0; i < instruction->operand_count; i++) {
        const Local *variable = instruction->operands[i].variable;
        if (variable && is_owner(variable) && consumes_operand(instruction, i))
            borrowings[variable->index].disturbed_at = now;
    }
    for (int i = 0; i < instruction->operand_count; i++)
        check_borrow(instruction->operands[i]);
    if (changes_an_object(instruction)) heap_changed_at = now;
    if (!instruction->result) return;
    try_to_borrow(instruction);
    borrowings[instruction->result->index].disturbed_at = now;
}

void find_borrowed_locals(const Graph *graph) {
    usage = find_usage(graph);
    borrowings = NEW_ARRAY(Borrowing, graph->locals.count);
    now = heap_changed_at = 0;
    for (int i = 0; i < graph->parameter_count; i++)
        borrowings[i].lasts_whole_call = graph->locals.items[i]->is_borrowed;
    for (int i = 0; i < graph->order.count; i++)
        for (const Instruction *each = graph->order.items[i]->first; each; each = each->next)
            walk_instruction(each);
}
