// An optimiser for XE: local value numbering, dead code by liveness, and constant propagation.
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "support/flow.h"

enum { MOST_ROUNDS = 100 }; // so that two passes that undo each other's work still come to an end

// Of the function that is being optimised. A fact about each variable is an array in this order.
static Variables variables;

// -1 for a constant, and for the NULL result of an instruction that assigns nothing.
static int variable_index(const char *operand) {
    return operand ? index_of(variables.ids, operand) : -1;
}

// ---- What an instruction may do besides giving its value

#define HAS_EFFECT "call xe.print xe.input jump branch return"
#define COMMUTES "number.add number.multiply number.equal number.not_equal"
#define CANNOT_FAIL                                                                                \
    "copy boolean.not xe.truthy xe.equal xe.not_equal xe.type text.equal text.not_equal "          \
    "text.length list.new list.length"

static bool is_on_numbers(const char *name) {
    return strncmp(name, "number.", strlen("number.")) == 0;
}

static bool is_safe(const char *name, Words operands) {
    if (is_one_of(name, "number.divide number.remainder"))
        return !is_variable(operands.items[1]) && strtod(operands.items[1], NULL) != 0;
    return is_on_numbers(name) || is_one_of(name, CANNOT_FAIL);
}

static void become_copy(Instruction *instruction, const char *source) {
    instruction->name = "copy";
    instruction->operands = instruction->spellings = (Words){0};
    APPEND(instruction->operands, source);
}

// ---- Local value numbering

// The values of one block, as far as it has been walked. A value's number is its index in `keys`.
typedef struct {
    Words keys; // a constant, or an operation and its operands' numbers; "" for any other value
    int *held;  // by each variable; 0 if the block has not met it yet
    int *since; // the index of the instruction that last assigned each variable, plus 1
} Values;

static int new_value(Values *values, const char *key) {
    APPEND(values->keys, key);
    return values->keys.count - 1;
}

static int value_with_key(Values *values, const char *key) {
    int number = index_of(values->keys, key);
    return number >= 0 ? number : new_value(values, key);
}

static int value_of_operand(Values *values, const char *operand) {
    int variable = variable_index(operand);
    if (variable < 0) return value_with_key(values, operand);
    if (!values->held[variable]) values->held[variable] = new_value(values, "");
    return values->held[variable];
}

static int value_of_instruction(Values *values, const Instruction *instruction) {
    const char *key = instruction->name, **operands = instruction->operands.items;
    if (same(key, "copy")) return value_of_operand(values, operands[0]);
    if (is_one_of(key, HAS_EFFECT)) return new_value(values, "");
    if (is_one_of(key, COMMUTES)) {
        int left = value_of_operand(values, operands[0]);
        int right = value_of_operand(values, operands[1]);
        if (left > right) return value_with_key(values, format("%s %d %d", key, right, left));
    }
    for (int i = 0; i < instruction->operands.count; i++)
        key = format("%s %d", key, value_of_operand(values, operands[i]));
    return value_with_key(values, key);
}

// The variable of that type that has held the value longest, or NULL.
static const char *holder_of(const Values *values, int number, const char *type) {
    int oldest = -1;
    for (int i = 0; i < variables.ids.count; i++) {
        if (values->held[i] != number || !same(variables.types.items[i], type)) continue;
        if (oldest < 0 || values->since[i] < values->since[oldest]) oldest = i;
    }
    return oldest < 0 ? NULL : variables.ids.items[oldest];
}

static void use_oldest_holders(Values *values, Words operands) {
    for (int i = 0; i < operands.count; i++) {
        int variable = variable_index(operands.items[i]);
        if (variable < 0) continue;
        int number = value_of_operand(values, operands.items[i]);
        operands.items[i] = holder_of(values, number, variables.types.items[variable]);
    }
}

static void number_values(Block *block) {
    size_t size = variables.ids.count * sizeof(int);
    Values values = {.held = allocate(size), .since = allocate(size)};
    new_value(&values, ""); // so that no real value has the number 0
    for (int i = 0; i < block->instructions.count; i++) {
        Instruction *instruction = &block->instructions.items[i];
        use_oldest_holders(&values, instruction->operands);
        int number = value_of_instruction(&values, instruction);
        if (!instruction->result) continue;
        const char *holder = holder_of(&values, number, instruction->type);
        if (holder && !same(instruction->name, "copy")) become_copy(instruction, holder);
        values.held[variable_index(instruction->result)] = number;
        values.since[variable_index(instruction->result)] = i + 1;
    }
}

// ---- Dead code

// A set of variables is an array of bools. This turns those that are live after the instruction
// into those that are live before it.
static void step_back(const Instruction *instruction, bool *live) {
    if (instruction->result) live[variable_index(instruction->result)] = false;
    for (int i = 0; i < instruction->operands.count; i++) {
        int operand = variable_index(instruction->operands.items[i]);
        if (operand >= 0) live[operand] = true;
    }
}

static bool *live_out(const Function *function, const Block *block, bool **live_in) {
    bool *live = allocate(variables.ids.count * sizeof(bool));
    Words targets = successors(block);
    for (int i = 0; i < targets.count; i++) {
        const bool *needed = live_in[block_index(function, targets.items[i])];
        for (int j = 0; j < variables.ids.count; j++)
            if (needed[j]) live[j] = true;
    }
    return live;
}

// The set at the top of each block.
static bool **find_live_in(const Function *function) {
    size_t size = variables.ids.count * sizeof(bool);
    bool **live_in = allocate(function->blocks.count * sizeof(bool *));
    for (int i = 0; i < function->blocks.count; i++)
        live_in[i] = allocate(size);
    for (bool has_grown = true; has_grown;) {
        has_grown = false;
        for (int i = function->blocks.count - 1; i >= 0; i--) {
            const Block *block = function->blocks.items[i];
            bool *live = live_out(function, block, live_in);
            for (int j = block->instructions.count - 1; j >= 0; j--)
                step_back(&block->instructions.items[j], live);
            if (memcmp(live, live_in[i], size) != 0) has_grown = true;
            live_in[i] = live;
        }
    }
    return live_in;
}

// The instructions that stay gather at the end of the array, and then move to its start.
static void clean_block(Block *block, bool *live) {
    Instruction *items = block->instructions.items;
    int first_kept = block->instructions.count;
    for (int i = block->instructions.count - 1; i >= 0; i--) {
        bool is_needed = items[i].result && live[variable_index(items[i].result)];
        if (!is_needed && is_safe(items[i].name, items[i].operands)) continue;
        step_back(&items[i], live);
        items[--first_kept] = items[i];
    }
    block->instructions.count -= first_kept;
    memmove(items, items + first_kept, block->instructions.count * sizeof *items);
}

static void remove_dead_code(Function *function) {
    bool **live_in = find_live_in(function);
    for (int i = 0; i < function->blocks.count; i++) {
        Block *block = function->blocks.items[i];
        clean_block(block, live_out(function, block, live_in));
    }
}

// ---- Constants

// For each variable, the constant that it is sure to hold, or NULL.
typedef const char **Known;

static const char *boolean_operand(bool truth) {
    return truth ? "true" : "false";
}

static const char *fold_numbers(const char *name, double left, double right) {
    bool are_equal = left == right || fabs(left - right) < 0x1p-52;
    if (same(name, "number.add")) return number_operand(left + right);
    if (same(name, "number.subtract")) return number_operand(left - right);
    if (same(name, "number.multiply")) return number_operand(left * right);
    if (same(name, "number.divide")) return number_operand(left / right);
    if (same(name, "number.remainder")) return number_operand(fmod(left, right));
    if (same(name, "number.less")) return boolean_operand(left < right);
    if (same(name, "number.less_equal")) return boolean_operand(left <= right);
    if (same(name, "number.greater")) return boolean_operand(left > right);
    if (same(name, "number.greater_equal")) return boolean_operand(left >= right);
    return boolean_operand(same(name, "number.equal") ? are_equal : !are_equal);
}

// The constant that the instruction gives, or NULL if it has to wait for the run.
static const char *fold(const char *name, Words operands) {
    for (int i = 0; i < operands.count; i++)
        if (is_variable(operands.items[i])) return NULL;
    if (operands.count == 0 || !is_safe(name, operands)) return NULL;
    const char *first = operands.items[0];
    if (same(name, "copy")) return first;
    if (same(name, "boolean.not")) return boolean_operand(same(first, "false"));
    if (same(name, "number.negate")) return number_operand(-strtod(first, NULL));
    if (!is_on_numbers(name)) return NULL;
    return fold_numbers(name, strtod(first, NULL), strtod(operands.items[1], NULL));
}

static Words known_operands(const Instruction *instruction, Known known) {
    Words operands = {0};
    for (int i = 0; i < instruction->operands.count; i++) {
        const char *operand = instruction->operands.items[i];
        int variable = variable_index(operand);
        APPEND(operands, variable >= 0 && known[variable] ? known[variable] : operand);
    }
    return operands;
}

static void step_over(const Instruction *instruction, Known known) {
    if (!instruction->result) return;
    const char *constant = fold(instruction->name, known_operands(instruction, known));
    known[variable_index(instruction->result)] = constant;
}

static Known copy_of(Known known) {
    size_t size = variables.ids.count * sizeof *known;
    return memcpy(allocate(size), known, size);
}

// Keeps what both agree on. Returns whether that changes anything.
static bool merge(Known *into, Known arriving) {
    if (!*into) {
        *into = copy_of(arriving);
        return true;
    }
    bool has_shrunk = false;
    for (int i = 0; i < variables.ids.count; i++) {
        if (!(*into)[i] || (arriving[i] && same((*into)[i], arriving[i]))) continue;
        (*into)[i] = NULL;
        has_shrunk = true;
    }
    return has_shrunk;
}

// What is known at the top of each block; NULL for a block that cannot be reached.
static Known *find_constants(const Function *function) {
    Known *known_in = allocate(function->blocks.count * sizeof(Known));
    known_in[0] = allocate(variables.ids.count * sizeof(const char *));
    for (bool must_go_on = true; must_go_on;) {
        must_go_on = false;
        for (int i = 0; i < function->blocks.count; i++) {
            if (!known_in[i]) continue;
            const Block *block = function->blocks.items[i];
            Known known = copy_of(known_in[i]);
            for (int j = 0; j < block->instructions.count; j++)
                step_over(&block->instructions.items[j], known);
            Words targets = successors(block);
            for (int j = 0; j < targets.count; j++)
                if (merge(&known_in[block_index(function, targets.items[j])], known))
                    must_go_on = true;
        }
    }
    return known_in;
}

static void rewrite(Instruction *instruction, Known known) {
    Words operands = instruction->operands = known_operands(instruction, known);
    const char *constant = fold(instruction->name, operands);
    bool is_branch = same(instruction->name, "branch") && operands.count == 1;
    if (constant) {
        become_copy(instruction, constant);
    } else if (is_branch && !is_variable(operands.items[0])) {
        Words *targets = &instruction->targets;
        if (same(operands.items[0], "false")) targets->items[0] = targets->items[1];
        targets->count = 1;
        instruction->operands.count = 0;
        instruction->name = "jump";
    }
}

static void propagate_constants(Function *function) {
    Known *known_in = find_constants(function);
    int kept = 0;
    for (int i = 0; i < function->blocks.count; i++) {
        if (!known_in[i]) continue;
        Block *block = function->blocks.items[kept++] = function->blocks.items[i];
        for (int j = 0; j < block->instructions.count; j++) {
            rewrite(&block->instructions.items[j], known_in[i]);
            step_over(&block->instructions.items[j], known_in[i]);
        }
    }
    function->blocks.count = kept;
}

// ---- The whole

static Words lines_of(const Function *function) {
    Words lines = {0};
    for (int i = 0; i < function->blocks.count; i++) {
        const Block *block = function->blocks.items[i];
        for (int j = 0; j < block->instructions.count; j++)
            APPEND(lines, instruction_text(&block->instructions.items[j]));
    }
    return lines;
}

static bool has_changed(Words before, Words after) {
    if (before.count != after.count) return true;
    for (int i = 0; i < before.count; i++)
        if (!same(before.items[i], after.items[i])) return true;
    return false;
}

// Each pass makes work for the others, so they take turns until nothing changes.
static void optimise(Function *function) {
    variables = variables_of(function);
    for (int round = 0; round < MOST_ROUNDS; round++) {
        Words before = lines_of(function);
        for (int i = 0; i < function->blocks.count; i++)
            number_values(function->blocks.items[i]);
        remove_dead_code(function);
        propagate_constants(function);
        if (!has_changed(before, lines_of(function))) return;
    }
}

int main(void) {
    Program program = read_flow();
    for (int i = 0; i < program.functions.count; i++)
        optimise(program.functions.items[i]);
    write_flow(&program);
    return 0;
}
