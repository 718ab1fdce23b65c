// Reading the traits of operations, and saying the same things of the other instructions.
#include "xe-opt/effects.h"

#include "lib/flow/memory/memory.h"

static bool has_trait(const Instruction *instruction, unsigned traits) {
    return instruction->kind == FLOW_OPERATION &&
           (operation(instruction->operation)->traits & traits);
}

bool has_effect(const Instruction *instruction) {
    return has_trait(instruction, HAS_EFFECT) || may_change_objects(instruction) ||
           instruction->kind == FLOW_SET_GLOBAL || ends_block(instruction);
}

bool is_expression(const Instruction *instruction) {
    if (!instruction->result) return false;
    if (instruction->kind == FLOW_FIELD || instruction->kind == FLOW_GET_GLOBAL) return true;
    return instruction->kind == FLOW_OPERATION &&
           !has_trait(instruction, HAS_EFFECT | MUTATES | MAKES_OBJECT);
}

// ---- Memory

static bool is_object(const Type *type) {
    if (type->kind == TYPE_OPTIONAL) type = type->element;
    return type->kind == TYPE_ARRAY || type->kind == TYPE_STRUCT;
}

// Some operations, such as xel.equal, take an object or any other value.
bool reads_objects(const Instruction *instruction) {
    if (!has_trait(instruction, READS_OBJECT)) return instruction->kind == FLOW_FIELD;
    for (int i = 0; i < instruction->operand_count; i++)
        if (is_object(instruction->operands[i].type)) return true;
    return false;
}

bool may_change_objects(const Instruction *instruction) {
    return instruction->kind == FLOW_CALL || changes_an_object(instruction);
}

static bool *is_set_by_function; // by the global's index

// Nothing can call the top level, so a global that only the top level sets survives every call.
void find_globals_that_calls_set(void) {
    is_set_by_function = NEW_ARRAY(bool, flow.globals.count);
    for (int i = 0; i < flow.graphs.count; i++) {
        const Graph *graph = flow.graphs.items[i];
        for (int j = 0; j < graph->blocks.count && graph != flow.main; j++)
            for (const Instruction *each = graph->blocks.items[j]->first; each; each = each->next)
                if (each->kind == FLOW_SET_GLOBAL) is_set_by_function[each->global->index] = true;
    }
}

bool may_calls_set(const Global *global) {
    return is_set_by_function[global->index];
}

// ---- Growing in place

static bool can_hold_text_or_list(const Type *type) {
    return is_counted(type) && !is_integer(type);
}

// An operation that gives a text may give its own operand, as xe.text does.
static bool only_looks_at(const Instruction *instruction, int index) {
    if (instruction->kind != FLOW_OPERATION) return false;
    if (!instruction->result) return !changes_an_object(instruction);
    if (consumes_operand(instruction, index)) return false;
    return is_fetch(instruction) || !can_hold_text_or_list(instruction->type);
}

const bool *find_growing_variables(const Graph *graph) {
    bool *growing = NEW_ARRAY(bool, graph->locals.count);
    for (int i = 0; i < graph->blocks.count; i++) {
        for (const Instruction *each = graph->blocks.items[i]->first; each; each = each->next) {
            for (int j = 0; j < each->operand_count; j++) {
                const Local *variable = each->operands[j].variable;
                if (variable && can_hold_text_or_list(variable->type) && !only_looks_at(each, j))
                    growing[variable->index] = true;
            }
        }
    }
    return growing;
}

// A container or a global holds its value anyway, so one more holder of that makes no difference.
bool may_keep_value(const Instruction *instruction, const bool *growing) {
    if (!is_expression(instruction)) return false;
    if (is_fetch(instruction) || instruction->kind == FLOW_GET_GLOBAL) return true;
    return !growing[instruction->result->index];
}

// ---- Keys

static void put_number_in_key(Buffer *key, char mark, int number) {
    put_byte(key, mark);
    put_unsigned(key, (uint64_t)number);
}

// With its length in front, no constant can pass for several operands.
static void put_constant_in_key(Buffer *key, Operand constant) {
    put_number_in_key(key, 'k', (int)constant.type->kind);
    put_number_in_key(key, '#', (int)strlen(constant.constant));
    put_byte(key, ':');
    put_text(key, constant.constant);
}

// Two operands that commute are put in one order, so that a + b and b + a have one key.
static bool should_swap(const Instruction *expression, int (*number_of)(const Local *)) {
    if (!has_trait(expression, COMMUTES)) return false;
    const Local *left = expression->operands[0].variable, *right = expression->operands[1].variable;
    return right && (!left || number_of(right) < number_of(left));
}

const char *expression_key(const Instruction *expression, int (*number_of)(const Local *),
                           int version) {
    static Buffer key;
    key.length = 0;
    if (expression->kind == FLOW_OPERATION) put_number_in_key(&key, 'o', expression->operation);
    if (expression->kind == FLOW_FIELD) put_number_in_key(&key, 'f', expression->member->index);
    if (expression->kind == FLOW_GET_GLOBAL)
        put_number_in_key(&key, 'g', expression->global->index);
    put_number_in_key(&key, '@', version);
    bool swaps = should_swap(expression, number_of);
    for (int i = 0; i < expression->operand_count; i++) {
        Operand operand = expression->operands[swaps ? 1 - i : i];
        if (operand.variable)
            put_number_in_key(&key, 'v', number_of(operand.variable));
        else
            put_constant_in_key(&key, operand);
    }
    put_byte(&key, ' ');
    put_text(&key, expression->type->name);
    return buffer_text(&key);
}
