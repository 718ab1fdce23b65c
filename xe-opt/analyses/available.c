// Available expressions. An expression is available at a point if every path to there has computed
// it, and has since changed neither an operand nor the memory that it reads.
//
//     x = add a b         {a + b}
//     y = field size s    {a + b, s.size}
//     a = copy 1          {s.size}
//     call f              {}                 f may change any object
#include "xe-opt/analyses/analyses.h"
#include "xe-opt/effects.h"

// The expressions that each kind of change makes unavailable.
static struct {
    Set *by_variable; // by its index
    Table by_global;  // by its id: a Set
    Set by_object, by_call;
} killed;

static Set killed_by_change_of_memory(const Instruction *instruction) {
    if (instruction->kind == FLOW_CALL) return killed.by_call;
    if (changes_an_object(instruction)) return killed.by_object;
    if (instruction->kind != FLOW_SET_GLOBAL) return EMPTY_SET;
    const Set *readers = table_get(&killed.by_global, instruction->global->id);
    return readers ? *readers : EMPTY_SET;
}

// The kill comes last, since `i = add i 1` does not leave i + 1 available.
Set available_after(const Instruction *instruction, Set available) {
    if (instruction->index != NOT_TRACKED) available = set_with(available, instruction->index);
    if (instruction->result)
        available = set_difference(available, killed.by_variable[instruction->result->index]);
    return set_difference(available, killed_by_change_of_memory(instruction));
}

// ---- Numbering the expressions

static void add_to(Set *set, int element) {
    *set = set_with(*set, element);
}

// All reads of one global are one expression.
static void note_what_kills(const Instruction *expression, int index) {
    for (int i = 0; i < expression->operand_count; i++) {
        const Local *variable = expression->operands[i].variable;
        if (variable) add_to(&killed.by_variable[variable->index], index);
    }
    if (reads_objects(expression)) {
        add_to(&killed.by_object, index);
        add_to(&killed.by_call, index);
    }
    if (expression->kind != FLOW_GET_GLOBAL) return;
    Set *readers = NEW(Set);
    add_to(readers, index);
    table_set(&killed.by_global, expression->global->id, readers);
    if (may_calls_set(expression->global)) add_to(&killed.by_call, index);
}

typedef VECTOR(Instruction *) Computations; // of one expression
typedef VECTOR(Computations *) Groups;

static int index_of(const Local *variable) {
    return variable->index;
}

static void add_to_group(Groups *groups, Table *by_key, Instruction *instruction) {
    const char *key = expression_key(instruction, index_of, 0);
    Computations *group = table_get(by_key, key);
    if (!group) {
        group = NEW(Computations);
        table_set(by_key, copy_text(key), group);
        PUSH(*groups, group);
    }
    PUSH(*group, instruction);
}

static Groups group_by_expression(const Graph *graph, bool (*is_wanted)(const Instruction *)) {
    Groups groups = {0};
    Table by_key = {0};
    for (int i = 0; i < graph->blocks.count; i++) {
        for (Instruction *each = graph->blocks.items[i]->first; each; each = each->next) {
            each->index = NOT_TRACKED;
            if (is_wanted(each)) add_to_group(&groups, &by_key, each);
        }
    }
    return groups;
}

Available find_available_expressions(const Graph *graph, bool (*is_wanted)(const Instruction *),
                                     int fewest) {
    Available available = {0};
    killed.by_variable = NEW_ARRAY(Set, graph->locals.count);
    killed.by_global = (Table){0};
    killed.by_object = killed.by_call = EMPTY_SET;

    Groups groups = group_by_expression(graph, is_wanted);
    for (int i = 0; i < groups.count; i++) {
        const Computations *group = groups.items[i];
        if (group->count < fewest) continue;
        for (int j = 0; j < group->count; j++)
            group->items[j]->index = available.expressions.count;
        note_what_kills(group->items[0], available.expressions.count);
        PUSH(available.expressions, group->items[0]);
    }
    available.facts =
        solve(graph, &(Problem){FORWARD, EMPTY_SET, set_intersection, available_after});
    return available;
}
