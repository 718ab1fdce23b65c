// Warnings for a loop or a recursion that cannot end, and for a loop that takes a wrong index. Only
// a loop's own assignments can change its variables, since no function sees them.
#include "xe-check/advice/rules.h"

static bool is_assigned_in(const Loop *loop, const Variable *variable) {
    return usage_of(variable)->time > loop->start_time;
}

// A node plus a constant, such as `i + 1`. Any other node is itself plus 0.
typedef struct {
    const Node *base;
    double offset;
} Sum;

static Sum sum_of(const Node *node) {
    bool adds = is_operation(node, OP_XE_ADD) || is_operation(node, OP_INTEGER_ADD);
    bool subtracts = is_operation(node, OP_XE_SUBTRACT) || is_operation(node, OP_INTEGER_SUBTRACT);
    double amount = 0;
    if (!(adds || subtracts) || !is_number_constant(child(node, 1), &amount)) return (Sum){node, 0};
    return (Sum){child(node, 0), adds ? amount : -amount};
}

static bool reads(const Node *node, const Variable *variable) {
    return node->kind == NODE_GET && node->variable == variable;
}

// The variable on the left of the loop's comparison, if the body's only assignment to it adds a
// constant.
typedef struct {
    const Variable *variable; // NULL if the loop has no counter
    const Node *assignment;
    double step;
} Counter;

static Counter counter_of(const Loop *loop) {
    const Node *condition = child(loop->node, 0);
    if (!relation_of(condition) || !is_local(child(condition, 0))) return (Counter){0};
    const Variable *variable = child(condition, 0)->variable;
    const Usage *usage = usage_of(variable);
    if (!is_assigned_in(loop, variable) || usage->time_before > loop->start_time)
        return (Counter){0};
    Sum next = sum_of(child(usage->assignment, 0));
    if (!reads(next.base, variable)) return (Counter){0};
    return (Counter){variable, usage->assignment, next.offset};
}

// ---- A loop that cannot end

// XEL's arrays and structs can change with no assignment to the variable.
static bool may_change_in(const Loop *loop, const Node *node) {
    if (has_effect(node)) return true;
    if (node->kind == NODE_GET) {
        if (loop->node->kind == NODE_FOR && node->variable == loop->node->variable) return true;
        TypeKind kind = node->type->kind;
        bool is_object = kind == TYPE_ARRAY || kind == TYPE_STRUCT || kind == TYPE_OPTIONAL;
        return is_object || is_assigned_in(loop, node->variable);
    }
    for (int i = 0; i < node->children.count; i++)
        if (may_change_in(loop, child(node, i))) return true;
    return false;
}

static const Variable *first_variable_in(const Node *node) {
    const Variable *variable = is_local(node) ? node->variable : NULL;
    for (int i = 0; i < node->children.count && !variable; i++)
        variable = first_variable_in(child(node, i));
    return variable;
}

static void check_unchanged(const Loop *loop) {
    const Node *condition = child(loop->node, 0);
    const Variable *variable = first_variable_in(condition);
    if (!variable || may_change_in(loop, condition)) return;
    const char *where = program.language == XE ? ", on a line that is indented like its body" : "";
    warn_with(
        format("give '%s' a new value inside the loop%s; or write 'if' to run the body once",
               variable->name, where),
        loop->node->place,
        format("once it starts, this loop never ends: nothing in it changes '%s'", variable->name));
}

static void check_direction(const Loop *loop, Counter counter) {
    const Node *condition = child(loop->node, 0);
    Relation relation = relation_of(condition);
    const char *name = counter.variable->name;
    bool must_rise = relation == LESS || relation == LESS_EQUAL;
    bool must_fall = relation == GREATER || relation == GREATER_EQUAL;
    if (may_change_in(loop, child(condition, 1))) return;
    double limit = 0;
    if ((must_rise && counter.step < 0) || (must_fall && counter.step > 0))
        warn_with(format("write %s = %s %s %s, or turn the comparison round", name, name,
                         must_rise ? "+" : "-", operand_spelling(child(counter.assignment, 0), 1)),
                  child(counter.assignment, 0)->place,
                  format("this moves '%s' away from its limit, so the loop never ends", name));
    else if (program.language == XEL && relation == GREATER_EQUAL &&
             is_number_constant(child(condition, 1), &limit) && limit == 0)
        warn_with(
            format("start one higher, test %s > 0, and use %s - 1 in the body", name, name),
            condition->place,
            format("'%s' cannot go below 0, so this is always true, and the step overflows", name));
}

// ---- A pass that skips the change

typedef struct {
    VECTOR(const Variable *) read; // so far in the pass
    const Node *skip;              // the `continue`, once it is found
} Pass;

// Follows a pass from its start. False at a `continue`, and once the next pass could differ from
// this one: when input is read, or when a variable that has been read is assigned.
static bool goes_on_unchanged(const Node *node, Pass *pass) {
    enum { MOST_READS = 64 };
    if (node->kind == NODE_CONTINUE) pass->skip = node;
    if (pass->skip || node->label || pass->read.count == MOST_READS) return false;
    if (node->kind == NODE_GET) PUSH(pass->read, node->variable);
    for (int i = 0; i < node->children.count; i++)
        if (!goes_on_unchanged(child(node, i), pass)) return false;
    if (is_operation(node, OP_XE_PRINT) || is_operation(node, OP_XEL_PRINTLN)) return true;
    if (node->kind != NODE_SET) return !has_effect(node);
    for (int i = 0; i < pass->read.count; i++)
        if (pass->read.items[i] == node->variable) return false;
    return true;
}

// A third child is the step of XEL's `for`, which a `continue` does not skip.
static void check_continue(const Loop *loop) {
    static Pass pass;
    pass.read.count = 0;
    pass.skip = NULL;
    const Node *condition = child(loop->node, 0);
    const Variable *variable = first_variable_in(condition);
    if (!variable || loop->node->children.count > 2) return;
    if (!loop->can_leave && !may_change_in(loop, condition)) return; // check_unchanged reports it
    if (goes_on_unchanged(condition, &pass)) goes_on_unchanged(child(loop->node, 1), &pass);
    if (!pass.skip) return;
    warn_with(
        format("'continue' skips the rest of the body; change '%s' before it too", variable->name),
        pass.skip->place, "after this 'continue', the same pass repeats for ever");
}

// The body ends in an `if` with no `else`, and nothing outside that `if` makes the passes differ.
static void check_last_branch(const Loop *loop) {
    static Pass pass;
    pass.read.count = 0;
    pass.skip = NULL;
    const Node *condition = child(loop->node, 0), *body = child(loop->node, 1);
    const Variable *variable = first_variable_in(condition);
    if (!variable || loop->node->children.count > 2 || body->children.count == 0) return;
    const Node *last = last_child(body);
    if (last->kind != NODE_IF || last->children.count != 2 || last->has_value) return;
    if (!is_assigned_in(loop, variable) || !goes_on_unchanged(condition, &pass)) return;
    for (int i = 0; i + 1 < body->children.count; i++)
        if (!goes_on_unchanged(child(body, i), &pass)) return;
    if (!goes_on_unchanged(child(last, 0), &pass)) return;
    warn_with(format("'%s' changes only inside this 'if'; change it after the 'if', in every pass",
                     variable->name),
              last->place, "once this test fails, the same pass repeats for ever");
}

// ---- An index that goes too far

static bool is_length_of(const Node *node, const Node *sequence) {
    bool is_length = is_operation(node, OP_XE_LENGTH) || is_operation(node, OP_ARRAY_LENGTH);
    return is_length && reads(child(node, 0), sequence->variable);
}

static const char *length_plus(const Node *sequence, double offset) {
    const char *name = sequence->variable->name;
    const char *length =
        program.language == XE ? format("length(%s)", name) : format("%s.len()", name);
    return offset == 0 ? length : format("%s - %g", length, -offset);
}

// In each of these, the index is the counter's value at the start of the pass, plus `offset`.
static void check_first_index(const Loop *loop, const Node *sequence, const char *name,
                              double offset) {
    Sum first = sum_of(loop->first_value);
    double number = 0;
    if (is_length_of(first.base, sequence) && first.offset + offset >= 0 && offset >= 0)
        warn_with(format("indexes count from 0; start with %s = %s", name,
                         length_plus(sequence, -1 - offset)),
                  loop->first_value->place,
                  format("the loop starts past the end of '%s'", sequence->variable->name));
    if (is_number_constant(loop->first_value, &number) && number + offset < 0)
        warn_with(
            format("start with %s = %g", name, -offset), loop->first_value->place,
            format("in the first pass, the index of '%s' is below 0", sequence->variable->name));
}

static void check_last_index(const Node *condition, const Node *sequence, Counter counter,
                             double offset) {
    Relation relation = relation_of(condition);
    const char *name = counter.variable->name;
    Sum limit = sum_of(child(condition, 1));
    double last = limit.offset;
    if (counter.step == 1 && (relation == LESS || relation == LESS_EQUAL)) {
        if (relation == LESS) last--;
        if (!is_length_of(limit.base, sequence) || last + offset < 0 || offset < 0) return;
        warn_with(
            format("stop sooner, with '<': %s < %s", name, length_plus(sequence, -offset)),
            condition->place,
            format("this loop runs one too far, past the end of '%s'", sequence->variable->name));
    } else if (counter.step == -1 && (relation == GREATER || relation == GREATER_EQUAL)) {
        if (!is_number_constant(child(condition, 1), &last)) return;
        if (relation == GREATER) last++;
        if (last + offset >= 0) return;
        warn_with(format("stop sooner: %s >= %g", name, 0 - offset), condition->place,
                  format("this loop runs one too far, and the index of '%s' goes below 0",
                         sequence->variable->name));
    }
}

// The least and the greatest offset from the counter at which each pass indexes one sequence.
typedef struct {
    Counter counter;
    bool has_stepped; // the search has passed the counter's assignment
    bool steps_first; // it had done so at the first index
    const Node *sequence;
    double least, greatest;
} Offsets;

static void note_index(const Node *node, Offsets *found) {
    const Node *sequence = child(node, 0);
    Sum index = sum_of(child(node, 1));
    if (!is_local(sequence) || !reads(index.base, found->counter.variable)) return;
    if (found->has_stepped) index.offset += found->counter.step;
    if (!found->sequence) {
        found->sequence = sequence;
        found->steps_first = found->has_stepped;
        found->least = found->greatest = index.offset;
    }
    if (!reads(sequence, found->sequence->variable)) return;
    if (index.offset < found->least) found->least = index.offset;
    if (index.offset > found->greatest) found->greatest = index.offset;
}

// Visits only what is sure to run: not the branches of an `if`, nor the body of an inner loop.
static void find_offsets(const Node *node, Offsets *found) {
    int count = count_unconditional_children(node);
    for (int i = 0; i < count; i++)
        find_offsets(child(node, i), found);
    if (node == found->counter.assignment) found->has_stepped = true;
    if (is_operation(node, OP_XE_INDEX) || is_operation(node, OP_ARRAY_INDEX))
        note_index(node, found);
}

// The loop's bounds suit its indexes, but the counter moves before they are taken. To stop sooner
// would end the error, and still skip the first item.
static bool check_early_step(const Loop *loop, const Offsets *found) {
    Counter counter = found->counter;
    double first = 0;
    if (!found->steps_first || counter.step != 1 || found->least != 1 || found->greatest != 1)
        return false;
    if (!loop->first_value || !is_number_constant(loop->first_value, &first) || first != 0)
        return false;
    const Node *condition = child(loop->node, 0);
    if (relation_of(condition) != LESS || !is_length_of(child(condition, 1), found->sequence))
        return false;
    warn_with("move this line to the end of the loop's body", counter.assignment->place,
              format("'%s' grows before it is used, so the loop skips the first item of '%s' and "
                     "runs past the last",
                     counter.variable->name, found->sequence->variable->name));
    return true;
}

static void check_range(const Loop *loop, Counter counter) {
    const Node *body = child(loop->node, 1);
    bool steps_in_each_pass =
        usage_of(counter.variable)->block == body || counter.assignment == last_child(loop->node);
    if (!steps_in_each_pass || loop->is_irregular) return;
    Offsets found = {.counter = counter};
    find_offsets(body, &found);
    if (!found.sequence || is_assigned_in(loop, found.sequence->variable)) return;
    if (check_early_step(loop, &found)) return;
    bool rises = counter.step > 0;
    if (loop->first_value && usage_of(found.sequence->variable)->time < loop->first_time)
        check_first_index(loop, found.sequence, counter.variable->name,
                          rises ? found.least : found.greatest);
    check_last_index(child(loop->node, 0), found.sequence, counter,
                     rises ? found.greatest : found.least);
}

void check_loop(const Loop *loop) {
    if (loop->is_irregular) check_continue(loop);
    if (loop->can_leave) return;
    check_unchanged(loop);
    check_last_branch(loop);
    Counter counter = counter_of(loop);
    if (!counter.variable) return;
    check_direction(loop, counter);
    check_range(loop, counter);
}

// ---- A pass that starts from the wrong value

static bool is_assigned_once_in(const Loop *loop, const Variable *variable) {
    return is_assigned_in(loop, variable) && usage_of(variable)->time_before < loop->start_time;
}

// An inner loop ends when its test fails. If only that loop changes the test, it fails for good.
static void check_inner_counter(const Loop *outer, const Node *inner) {
    const Node *condition = child(inner, 0);
    if (!relation_of(condition) || !is_local(child(condition, 0))) return;
    const Variable *counter = child(condition, 0)->variable;
    if (!is_assigned_once_in(outer, counter) || usage_of(counter)->block != child(inner, 1)) return;
    if (counter == outer->node->variable) return; // a `for` gives it a new value
    if (inner->label->has_break || may_change_in(outer, child(condition, 1))) return;
    warn_with(
        format("give '%s' its first value again just above this line", counter->name), inner->place,
        format("'%s' is never reset, so this loop runs only in the first pass of the outer one",
               counter->name));
}

// product = 0 before the loop, and product = product * n inside it
static void check_product(const Loop *loop, const Node *block, const Node *assignment) {
    const Variable *variable = assignment->variable;
    const Usage *usage = usage_of(variable);
    const Node *value = child(assignment, 0);
    bool multiplies =
        is_operation(value, OP_XE_MULTIPLY) || is_operation(value, OP_INTEGER_MULTIPLY);
    if (!multiplies || !(reads(child(value, 0), variable) || reads(child(value, 1), variable)))
        return;
    if (usage->zero_block != block || usage->time_before != usage->zero_time) return;
    if (!is_assigned_once_in(loop, variable)) return;
    warn_with(format("a product starts at 1: %s = 1", variable->name), value->place,
              format("'%s' starts at 0, so it stays 0", variable->name));
}

void check_starting_values(const Loop *loop, const Node *block) {
    const Node *body = child(loop->node, 1);
    for (int i = 0; i < body->children.count; i++) {
        const Node *statement = child(body, i);
        if (statement->kind == NODE_WHILE) check_inner_counter(loop, statement);
        if (statement->kind == NODE_SET) check_product(loop, block, statement);
    }
}

// ---- An item that is taken for its index

static const Node *index_by_item(const Node *node, const Node *loop) {
    bool is_index = is_operation(node, OP_XE_INDEX) || is_operation(node, OP_ARRAY_INDEX);
    if (is_index && reads(child(node, 0), child(loop, 0)->variable) &&
        reads(child(node, 1), loop->variable))
        return node;
    const Node *found = NULL;
    for (int i = 0; i < count_unconditional_children(node) && !found; i++)
        found = index_by_item(child(node, i), loop);
    return found;
}

static bool holds_bad_index(const Node *list) {
    if (!is_operation(list, OP_LIST_NEW) && !is_operation(list, OP_ARRAY_NEW)) return false;
    double item = 0;
    for (int i = 0; i < list->children.count; i++)
        if (is_number_constant(child(list, i), &item) && item >= list->children.count) return true;
    return false;
}

// for x in items: print(items[x]). A permutation is used so, but each of its items is an index.
void check_item_as_index(const Node *loop, int latest_growth) {
    const Node *items = child(loop, 0);
    if (!is_local(items)) return;
    const Usage *usage = usage_of(items->variable);
    if (!usage->assignment || usage->time_before > 0 || usage->time < latest_growth) return;
    if (usage_of(loop->variable)->assignment || !holds_bad_index(child(usage->assignment, 0)))
        return;
    const Node *index = index_by_item(child(loop, 1), loop);
    const char *name = loop->variable->name;
    if (index)
        warn_with(format("in place of %s[%s], write just: %s", items->variable->name, name, name),
                  index->place, format("'%s' is the item itself, not its index", name));
}

// ---- Recursion that cannot end

static bool passes_own_parameters(const Node *call, const Function *function) {
    for (int i = 0; i < call->children.count; i++) {
        const Variable *parameter = function->parameters.items[i];
        if (!reads(child(call, i), parameter) || usage_of(parameter)->assignment) return false;
    }
    return call->children.count > 0;
}

void check_recursion(const Node *node, const Function *function) {
    bool calls_itself = node->kind == NODE_CALL && node->function == function;
    if (calls_itself && passes_own_parameters(node, function) && is_pure(function))
        warn_with("pass a value that is nearer to the case that ends the recursion", node->place,
                  format("'%s' calls itself with the same arguments, so it never returns",
                         function->name));
    for (int i = 0; i < node->children.count; i++)
        check_recursion(child(node, i), function);
}
