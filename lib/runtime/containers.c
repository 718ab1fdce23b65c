// Making, growing and comparing lists, arrays and records.
#include "lib/runtime/containers.h"

#include "lib/base/limits.h"
#include "lib/runtime/growth.h"
#include "lib/runtime/raise.h"
#include "lib/runtime/text.h"

void require_item_count(uint64_t count) {
    if (count > MAX_LIST_ITEMS) RAISE(FAULT_LIST_TOO_LONG, "");
}

List *empty_list(uint32_t capacity) {
    capacity += (uint32_t)(spare_bytes_in_block(list_size(capacity)) / sizeof(Value));
    List *list = new_object(list_size(capacity));
    list->count = 0;
    list->capacity = capacity;
    list->items = list->storage;
    list->base = NULL;
    return list;
}

Value new_list(const Value *items, uint32_t count) {
    List *list = empty_list(count);
    list->count = count;
    for (uint32_t i = 0; i < count; i++)
        list->items[i] = items[i];
    return object_value(TAG_LIST, list);
}

void share_items(List *list, const List *source) {
    Value *end = list->items + list->count;
    uint32_t count = source->count;
    for (uint32_t i = 0; i < count; i++)
        end[i] = retain(source->items[i]);
    list->count += count;
}

Value append_item(Value list, Value item) {
    uint32_t needed = AS_LIST(list)->count + 1;
    require_item_count(needed);
    List *grown = list_with_room(AS_LIST(list), needed);
    grown->items[grown->count++] = item;
    return object_value(TAG_LIST, grown);
}

Value append_list(Value list, Value other) {
    if (AS_LIST(other)->count == 0) return list;
    if (AS_LIST(list)->count == 0) return replaced_by(list, other);
    uint32_t needed = AS_LIST(list)->count + AS_LIST(other)->count;
    require_item_count(needed);
    List *grown = list_with_room(AS_LIST(list), needed);
    // In `x + x` the second operand may just have moved.
    share_items(grown, other.bits == list.bits ? grown : AS_LIST(other));
    return object_value(TAG_LIST, grown);
}

Value new_array(const Type *element, const Value *items, uint32_t count) {
    Array *array = new_object(sizeof(Array));
    array->count = array->capacity = count;
    array->items = count > 0 ? take_block(count * sizeof(Value)) : NULL;
    array->element = element;
    for (uint32_t i = 0; i < count; i++)
        array->items[i] = items[i];
    return object_value(TAG_ARRAY, array);
}

void push_element(Value array, Value element) {
    Array *grown = AS_ARRAY(array);
    if (grown->count == grown->capacity) {
        require_item_count(grown->count + 1);
        uint32_t capacity = doubled_capacity(grown->count);
        grown->items =
            resize_block(grown->items, grown->capacity * sizeof(Value), capacity * sizeof(Value));
        grown->capacity = capacity;
    }
    grown->items[grown->count++] = element;
}

Value new_record(const Type *type, const Value *members) {
    Record *record = new_object(record_size(type));
    record->type = type;
    for (int i = 0; i < type->members.count; i++)
        record->members[i] = members[i];
    return object_value(TAG_RECORD, record);
}

// ---- Equality. Values may be nested too deep for recursion, so it keeps a stack of its own.

typedef struct {
    Value one, other;
    uint32_t next; // the part to compare
} OpenPair;

static VECTOR(OpenPair) open_pairs;

// Two containers of the same length pass for now, and their parts are left to be compared.
static bool may_be_equal(Value one, Value other, const Type *type) {
    if (is_raw(type)) return one.bits == other.bits;
    if (holds_number(one)) return holds_number(other) && numbers_equal(one.number, other.number);
    bool have_same_tag = one.bits >> 48 == other.bits >> 48;
    if (!holds_object(one) || !have_same_tag) return one.bits == other.bits;
    if (has_tag(one, TAG_TEXT)) return texts_equal(one, other);
    if (has_tag(one, TAG_LARGE_INTEGER))
        return wide_compare(unbox_wide(one), unbox_wide(other)) == 0;
    if (parts_of(one).count != parts_of(other).count) return false;
    if (parts_of(one).count > 0) PUSH(open_pairs, ((OpenPair){one, other, 0}));
    return true;
}

bool values_equal(Value one, Value other, const Type *type) {
    open_pairs.count = 0;
    while (may_be_equal(one, other, type)) {
        if (open_pairs.count == 0) return true;
        OpenPair *pair = &open_pairs.items[open_pairs.count - 1];
        one = parts_of(pair->one).items[pair->next];
        other = parts_of(pair->other).items[pair->next];
        type = type_of_part(pair->one, pair->next);
        pair->next++;
        if (pair->next == parts_of(pair->one).count) open_pairs.count--;
    }
    return false;
}
