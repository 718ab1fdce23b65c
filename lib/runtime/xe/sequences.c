// XE's lists and texts as sequences: making lists, indexing, length, and the checks of loops.
#include "lib/runtime/implementation.h"
#include "lib/runtime/xe/xe.h"

static bool is_whole(double number) {
    return isfinite(number) && number == floor(number);
}

// ---- Lists

Value op_list_new(const Site *site, const Value *operands) {
    return new_list(operands, (uint32_t)site->operand_count);
}

Value op_list_append(const Site *site, const Value *operands) {
    return append_item(operands[0], operands[1]);
}

Value op_list_concat(const Site *site, const Value *operands) {
    return append_list(operands[0], operands[1]);
}

// ---- Items

// The advice for an index that is too large depends on how many items there are.
typedef struct {
    FaultId if_none, if_one, if_many;
} IndexFaults;

static const IndexFaults IN_LIST = {FAULT_LIST_INDEX_EMPTY, FAULT_LIST_INDEX_ONE, FAULT_LIST_INDEX};
static const IndexFaults IN_TEXT = {FAULT_TEXT_INDEX_EMPTY, FAULT_TEXT_INDEX_ONE, FAULT_TEXT_INDEX};

static uint32_t require_index_below(uint32_t count, Value index, const IndexFaults *faults) {
    if (index.number < count) return (uint32_t)index.number;
    FaultId fault = faults->if_many;
    if (count == 0) fault = faults->if_none;
    if (count == 1) fault = faults->if_one;
    RAISE(fault, printed(index, BASIC(ANY)), decimal(count), decimal(count - 1));
}

Value borrow_item(Value container, Value index) {
    if (!holds_number(index)) refuse_value(FAULT_INDEX_NOT_NUMBER, index);
    if (!is_whole(index.number)) RAISE(FAULT_INDEX_NOT_WHOLE, printed(index, BASIC(ANY)));
    if (index.number < 0)
        RAISE(FAULT_INDEX_NEGATIVE, printed(index, BASIC(ANY)),
              printed(number_value(-index.number), BASIC(ANY)));
    if (has_tag(container, TAG_LIST)) {
        const List *list = AS_LIST(container);
        return list->items[require_index_below(list->count, index, &IN_LIST)];
    }
    if (!has_tag(container, TAG_TEXT)) refuse_value(FAULT_NOT_INDEXABLE, container);
    Text *text = AS_TEXT(container);
    if (text->length == 0) blame_value(container);
    return character_at(text, require_index_below(text->characters, index, &IN_TEXT));
}

Value op_xe_index(const Site *site, const Value *operands) {
    return retain(borrow_item(operands[0], operands[1]));
}

Value op_xe_length(const Site *site, const Value *operands) {
    if (has_tag(operands[0], TAG_TEXT)) return number_value(AS_TEXT(operands[0])->characters);
    if (has_tag(operands[0], TAG_LIST)) return number_value(AS_LIST(operands[0])->count);
    refuse_value(FAULT_NO_LENGTH, operands[0]);
}

// ---- Loops

// Nobody will live to see the difference between 2^63 passes and more.
uint64_t repeat_count(Value count) {
    if (!holds_number(count)) refuse_value(FAULT_COUNT_NOT_NUMBER, count);
    if (!is_whole(count.number) || count.number < 0)
        RAISE(FAULT_COUNT_NOT_WHOLE, printed(count, BASIC(ANY)));
    return (uint64_t)fmin(count.number, 0x1p63);
}

void raise_not_iterable(Value items) {
    refuse_value(FAULT_NOT_ITERABLE, items);
}
