// Boxing integers, and looking into any kind of container.
#include "lib/runtime/value.h"

#include "lib/runtime/heap.h"

// A small integer is stored with this added, so that it is never negative.
static const int64_t SMALL_LIMIT = (int64_t)1 << 47;

static Value box_large(Wide bits) {
    LargeInteger *large = new_object(sizeof(LargeInteger));
    large->bits = bits;
    return object_value(TAG_LARGE_INTEGER, large);
}

Value box_signed(int64_t integer) {
    if (integer < -SMALL_LIMIT || integer >= SMALL_LIMIT)
        return box_large(widen((uint64_t)integer));
    return TAGGED(TAG_SMALL_INTEGER, integer + SMALL_LIMIT);
}

Value box_wide(Wide integer) {
    return wide_fits(integer, 47) ? box_signed((int64_t)integer.low) : box_large(integer);
}

Wide unbox_wide(Value value) {
    if (has_tag(value, TAG_LARGE_INTEGER)) return ((LargeInteger *)address_in(value))->bits;
    return widen((value.bits << 16 >> 16) - (uint64_t)SMALL_LIMIT);
}

int64_t unbox_signed(Value value) {
    return raw_value(unbox_wide(value).low).integer;
}

Value box(Value value, const Type *type) {
    if (!is_raw(type)) return value;
    return type->kind == TYPE_INT ? box_signed(value.integer) : box_wide(widen(value.bits));
}

Value unbox(Value value, const Type *type) {
    if (!is_raw(type)) return value;
    Value raw = raw_value(unbox_wide(value).low);
    release(value);
    return raw;
}

Wide wide_in(Value value, const Type *type) {
    return is_raw(type) ? widen(value.bits) : unbox_wide(value);
}

Value from_wide(Wide integer, const Type *type) {
    return is_raw(type) ? raw_value(integer.low) : box_wide(integer);
}

Parts parts_of(Value value) {
    if (has_tag(value, TAG_LIST)) return (Parts){AS_LIST(value)->items, AS_LIST(value)->count};
    if (has_tag(value, TAG_ARRAY)) return (Parts){AS_ARRAY(value)->items, AS_ARRAY(value)->count};
    if (!has_tag(value, TAG_RECORD)) return (Parts){0};
    return (Parts){AS_RECORD(value)->members, (uint32_t)AS_RECORD(value)->type->members.count};
}

const Type *type_of_part(Value value, uint32_t index) {
    if (has_tag(value, TAG_LIST)) return BASIC(ANY);
    if (has_tag(value, TAG_ARRAY)) return AS_ARRAY(value)->element;
    return AS_RECORD(value)->type->members.items[index]->type;
}
