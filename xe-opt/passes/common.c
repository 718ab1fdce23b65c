// Common subexpression elimination: a value that has been computed already is copied, and not
// computed again. If the first computation had failed, the run would not have got to the second. So
// this is safe even for an operation that can fail.
//
//     x = number.multiply a b             x = number.multiply a b
//     c = copy a                  -->     c = copy a
//     y = number.multiply b c             y = copy x
//
// Within a block it is done by value numbering, and across blocks by available expressions.
#include "lib/flow/usage.h"
#include "xe-opt/analyses/analyses.h"
#include "xe-opt/effects.h"
#include "xe-opt/passes.h"
#include "xe-opt/tell.h"

static const bool *growing;
static const Usage *usage;

// A back end computes an argument such as `n - 1` right where the call wants it. Keeping the value
// instead would cost a move for each call, which is no less than the subtraction.
static bool is_cheaper_to_repeat(const Instruction *instruction) {
    if (!does_operation(instruction, OP_NUMBER_ADD) &&
        !does_operation(instruction, OP_NUMBER_SUBTRACT))
        return false;
    const Usage *use = &usage[instruction->result->index];
    return !instruction->operands[1].variable && use->read_count == 1 &&
           use->last_read->kind == FLOW_CALL;
}

// A variable of a wider type, such as `any`, could not stand in for the value.
static bool is_shareable(const Instruction *instruction) {
    return may_keep_value(instruction, growing) && instruction->result->type == instruction->type &&
           !is_cheaper_to_repeat(instruction);
}

// ---- Within a block
//
// Each value gets a number, and variables with the same number hold the same value. Above, a and c
// have number 1 and b has 2, so both products have the key "multiply 1 2". Numbers only rise, so a
// number from before the block is easy to tell, and no table has to be cleared.

typedef struct {
    int number;
    VECTOR(Local *) holders; // the variables that were given the value, oldest first
    int lost_count;          // how many of those are known to have been assigned again
} Computed;

static int *numbers;          // by the variable's index
static Computed **last_given; // by the variable's index; NULL if it was never given one
static int last_number, last_before_block;
static Table computed; // by key

// Memory is numbered too: each change gives it a new number, which is part of a reader's key.
static int objects_number, globals_number;

static int number_of(const Local *variable) {
    if (numbers[variable->index] <= last_before_block) numbers[variable->index] = ++last_number;
    return numbers[variable->index];
}

static int memory_read_by(const Instruction *instruction) {
    if (instruction->kind == FLOW_GET_GLOBAL) return globals_number;
    return reads_objects(instruction) ? objects_number : 0;
}

static int add_holder(Computed *value, Local *variable) {
    PUSH(value->holders, variable);
    last_given[variable->index] = value;
    return value->number;
}

// A variable that still has the value, or NULL.
static Local *find_holder(Computed *value) {
    for (; value->lost_count < value->holders.count; value->lost_count++) {
        Local *holder = value->holders.items[value->lost_count];
        if (number_of(holder) == value->number) return holder;
    }
    return NULL;
}

static int number_expression(Instruction *instruction) {
    const char *key = expression_key(instruction, number_of, memory_read_by(instruction));
    Computed *value = table_get(&computed, key);
    if (!value) {
        value = NEW(Computed);
        table_set(&computed, copy_text(key), value);
    }
    Local *holder = find_holder(value);
    if (holder) {
        tell(instruction->place, "made %s a copy: %s holds that value already", quoted(instruction),
             holder->id);
        change_to_copy(instruction, variable_operand(holder));
    } else {
        value->number = ++last_number;
    }
    return add_holder(value, instruction->result);
}

static int number_copy(const Local *source, Local *result) {
    int number = number_of(source);
    Computed *value = last_given[source->index];
    return value && value->number == number ? add_holder(value, result) : number;
}

static int number_result(Instruction *instruction) {
    if (is_shareable(instruction)) return number_expression(instruction);
    const Local *source = instruction->kind == FLOW_COPY ? instruction->operands[0].variable : NULL;
    if (!source || source->type != instruction->result->type) return ++last_number;
    return number_copy(source, instruction->result);
}

static void number_values(Block *block) {
    last_before_block = last_number;
    for (Instruction *each = block->first; each; each = each->next) {
        if (each->result) {
            int number = number_result(each);
            numbers[each->result->index] = number;
        }
        if (may_change_objects(each)) objects_number = ++last_number;
        if (each->kind == FLOW_CALL || each->kind == FLOW_SET_GLOBAL)
            globals_number = ++last_number;
    }
}

static void share_within_blocks(Graph *graph) {
    numbers = NEW_ARRAY(int, graph->locals.count);
    last_given = NEW_ARRAY(Computed *, graph->locals.count);
    computed = (Table){0};
    last_number = objects_number = globals_number = 0;
    for (int i = 0; i < graph->blocks.count; i++)
        number_values(graph->blocks.items[i]);
}

// ---- Across blocks
//
// A computation is redundant where its expression is available. The value may come from several
// computations, on different paths, so each of those saves it in one new variable:
//
//     then:  x = add a b                 then:  x = add a b; %9 = copy x
//     else:  y = add a b         -->     else:  y = add a b; %9 = copy y
//     end:   z = add a b                 end:   z = copy %9

typedef struct {
    Block *block;
    Instruction *instruction;
} Computation;

typedef struct {
    VECTOR(Computation) needed;
    VECTOR(Instruction *) redundant;
    Local *holder;
} Expression;

static void sort_computations(Block *block, Set available, Expression *expressions) {
    for (Instruction *each = block->first; each; each = each->next) {
        Set after = available_after(each, available);
        if (each->index != NOT_TRACKED) {
            Expression *expression = &expressions[each->index];
            if (set_has(available, each->index))
                PUSH(expression->redundant, each);
            else if (set_has(after, each->index))
                PUSH(expression->needed, ((Computation){block, each}));
        }
        available = after;
    }
}

// No new variable is needed if the value comes from one place, and is never overwritten there.
static Local *choose_holder(Graph *graph, const Expression *expression) {
    Local *first = expression->needed.items[0].instruction->result;
    if (expression->needed.count == 1 && usage[first->index].assignment_count == 1) return first;
    Local *holder = new_temporary(graph, first->type);
    for (int i = 0; i < expression->needed.count; i++) {
        Computation needed = expression->needed.items[i];
        Operand value = variable_operand(needed.instruction->result);
        insert_after(needed.block, needed.instruction,
                     new_copy(needed.instruction->place, holder, value));
    }
    return holder;
}

static void replace_redundant(const Expression *expression) {
    for (int i = 0; i < expression->redundant.count; i++) {
        Instruction *redundant = expression->redundant.items[i];
        tell(redundant->place, "made %s a copy of %s: every path to here has computed it",
             quoted(redundant), expression->holder->id);
        change_to_copy(redundant, variable_operand(expression->holder));
    }
}

static void share_across_blocks(Graph *graph) {
    Available available = find_available_expressions(graph, is_shareable, 2);
    int count = available.expressions.count, old_local_count = graph->locals.count;
    if (count == 0) return;
    Expression *expressions = NEW_ARRAY(Expression, count);
    for (int i = 0; i < graph->blocks.count; i++)
        sort_computations(graph->blocks.items[i], available.facts[i].in, expressions);

    for (int i = 0; i < count; i++)
        if (expressions[i].redundant.count > 0)
            expressions[i].holder = choose_holder(graph, &expressions[i]);
    if (graph->locals.count > old_local_count) give_ids_in(graph);
    for (int i = 0; i < count; i++)
        replace_redundant(&expressions[i]);
}

void eliminate_common_subexpressions(Graph *graph) {
    growing = find_growing_variables(graph);
    usage = find_usage(graph);
    share_within_blocks(graph);
    if (has_told_anything()) drop_unreachable_blocks(graph); // an error edge may have gone
    share_across_blocks(graph);
}
