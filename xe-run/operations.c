// Finding an operation's function, and the operations that several languages share.
#include "xe-run/operations.h"

#include "lib/report/report.h"
#include "xe-run/xel/xel.h"

static const Implementation *const TABLES[] = {
    COMMON_OPERATIONS,    INTEGER_OPERATIONS,    XE_OPERATIONS, XML_CONVERSIONS,
    XML_OPERATORS,        XML_SPECIALS,          XML_SYSTEM,    XEL_VALUE_OPERATIONS,
    XEL_ARRAY_OPERATIONS, XEL_STRING_OPERATIONS,
};

const Implementation *implementation_of(const Node *node) {
    static const Implementation *by_id[OPERATION_COUNT];
    if (node->kind == NODE_CALL) return &NATIVE_CALL;
    for (int i = 0; !by_id[node->operation] && i < COUNT_OF(TABLES); i++)
        for (const Implementation *row = TABLES[i]; row->perform; row++)
            by_id[row->id] = row;
    if (!by_id[node->operation])
        fail("%s has no function for %s", program_name, operation(node->operation)->name);
    return by_id[node->operation];
}

Value perform_slowly(Value first, Value second) {
    return implementation_of(running_node())->perform((Value[]){first, second});
}

static Value boolean_and(const Value *operands) {
    return boolean_value(is_true(operands[0]) && is_true(operands[1]));
}

static Value boolean_or(const Value *operands) {
    return boolean_value(is_true(operands[0]) || is_true(operands[1]));
}

static Value number_divide(const Value *operands) {
    if (operands[1].number == 0) RAISE(FAULT_DIVISION_BY_ZERO, "");
    return number_value(operands[0].number / operands[1].number);
}

// fmod is exact for all doubles, and slow. Whole numbers, negative ones too, can do without it.
static Value number_remainder(const Value *operands) {
    double left = operands[0].number, right = operands[1].number;
    if (right == 0) RAISE(FAULT_REMAINDER_BY_ZERO, "");
    uint64_t dividend = as_whole(number_value(fabs(left)));
    uint64_t divisor = as_whole(number_value(fabs(right)));
    if ((dividend | divisor) >> 52 > 0) return number_value(fmod(left, right));
    return number_value(copysign((double)(dividend % divisor), left));
}

static Value text_contains(const Value *operands) {
    return boolean_value(find_text(AS_TEXT(operands[0]), AS_TEXT(operands[1]), 0) >= 0);
}

static Value text_starts_with(const Value *operands) {
    const Text *text = AS_TEXT(operands[0]), *part = AS_TEXT(operands[1]);
    return boolean_value(part->length <= text->length &&
                         memcmp(text->bytes, part->bytes, part->length) == 0);
}

static Value text_ends_with(const Value *operands) {
    const Text *text = AS_TEXT(operands[0]), *part = AS_TEXT(operands[1]);
    return boolean_value(
        part->length <= text->length &&
        memcmp(text->bytes + text->length - part->length, part->bytes, part->length) == 0);
}

static Value array_new(const Value *operands) {
    return new_array(running_node()->t, operands, (uint32_t)running_node()->children.count);
}

static Value struct_new(const Value *operands) {
    return new_record(running_node()->t, operands);
}

Value *find_element(Value array, Value index) {
    const Type *type = child(running_node(), 1)->type;
    Wide position = wide_in(index, type);
    uint32_t count = AS_ARRAY(array)->count;
    if (wide_compare(position, widen(count)) < 0) return &AS_ARRAY(array)->items[position.low];
    if (count == 0) RAISE(FAULT_ARRAY_INDEX_EMPTY, printed(index, type));
    RAISE(FAULT_ARRAY_INDEX, printed(index, type), decimal(count), decimal(count - 1));
}

const Implementation COMMON_OPERATIONS[] = {
    {OP_BOOLEAN_AND, boolean_and},
    {OP_BOOLEAN_OR, boolean_or},
    {OP_NUMBER_DIVIDE, number_divide},
    {OP_NUMBER_REMAINDER, number_remainder},
    {OP_XE_DIVIDE, number_divide}, // CHECK_NUMBERS has run
    {OP_XE_REMAINDER, number_remainder},
    {OP_TEXT_CONTAINS, text_contains},
    {OP_TEXT_STARTS_WITH, text_starts_with},
    {OP_TEXT_ENDS_WITH, text_ends_with},
    {OP_ARRAY_NEW, array_new},
    {OP_STRUCT_NEW, struct_new},
    {0},
};
