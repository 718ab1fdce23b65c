// What a running program's values look like. Every value is 64 bits.
//
// A number is a plain double. A double whose top 13 bits are all set is "not a number" (NaN),
// whatever the other 51 hold, and arithmetic only ever makes the NaN in which those are 0. So the
// other NaNs are free to stand for every other kind of value. Their top 16 bits are a tag, which
// says what kind, and the other 48 hold an address or a small integer:
//
//     4045 0000 0000 0000     the number 42
//     FFF9 0000 0000 0001     true
//     FFFB 5612 34AB CDE0     a text, at the address 561234ABCDE0
//
// This is called NaN-boxing. It makes `number` and `any` the same bits, with nothing to convert.
//
// XEL and XMLang also have integers, which need all 64 bits. Where its type is known (u8 to u64,
// int), an integer is stored raw, with no tag. It is boxed, or given a tag, when it becomes an
// `any` or an optional. A u128 is always boxed.
#ifndef LIB_RUNTIME_VALUE_H
#define LIB_RUNTIME_VALUE_H

#include "lib/base/wide.h"
#include "lib/core/types.h"

typedef union {
    double number;
    uint64_t bits; // also a raw unsigned integer
    int64_t integer;
    const void *pointer; // only in the VM's own bookkeeping
} Value;

typedef enum {
    TAG_CONSTANT = 0xFFF9, // false, true or null
    TAG_SMALL_INTEGER,
    // The rest are objects: they hold an address.
    TAG_TEXT,
    TAG_LIST,
    TAG_ARRAY,
    TAG_RECORD,
    TAG_LARGE_INTEGER,
} Tag;

#define TAGGED(tag, payload) ((Value){.bits = (uint64_t)(tag) << 48 | (uint64_t)(payload)})
#define FALSE_VALUE TAGGED(TAG_CONSTANT, 0)
#define TRUE_VALUE TAGGED(TAG_CONSTANT, 1)
#define NULL_VALUE TAGGED(TAG_CONSTANT, 2)
#define NO_VALUE ((Value){.bits = 0}) // what a void operation gives, and an emptied register holds

// An object is a value that lives on the heap. Each starts with the number of references to it, and
// is freed when that reaches 0.
typedef union {
    size_t references;
    Value next_dead; // once there are none; see free_object
} Object;

typedef struct Landmarks Landmarks;

// A text or a list normally keeps its contents in its own `storage`, and has no base. The exception
// is an extension: a longer text or list that was made by adding to another, its base, and that
// shares the storage of that one (see growth.c).
typedef struct Text {
    Object object;
    uint32_t length, capacity; // in bytes
    char *bytes;
    struct Text *base;
    Landmarks *landmarks; // helps to find the nth character (see landmarks.c); may be NULL
    uint32_t characters;
    char storage[];
} Text;

typedef struct List {
    Object object;
    uint32_t count, capacity;
    Value *items;
    struct List *base;
    Value storage[];
} List;

// An array grows while other values refer to it, so it cannot move. Its items are a separate block.
typedef struct {
    Object object;
    uint32_t count, capacity;
    Value *items;
    const Type *element;
} Array;

// An instance of a struct.
typedef struct {
    Object object;
    const Type *type;
    Value members[];
} Record;

typedef struct {
    Object object;
    Wide bits; // an int has its 64 in the low half
} LargeInteger;

static inline bool has_tag(Value value, Tag tag) {
    return value.bits >> 48 == tag;
}

static inline bool holds_number(Value value) {
    return value.bits >> 48 < TAG_CONSTANT;
}

static inline bool holds_object(Value value) {
    return value.bits >> 48 >= TAG_TEXT;
}

static inline bool holds_integer(Value value) {
    return has_tag(value, TAG_SMALL_INTEGER) || has_tag(value, TAG_LARGE_INTEGER);
}

// false and true differ only in their lowest bit.
static inline bool holds_boolean(Value value) {
    return (value.bits | 1) == TRUE_VALUE.bits;
}

static inline bool is_true(Value value) {
    return value.bits == TRUE_VALUE.bits;
}

static inline bool is_null(Value value) {
    return value.bits == NULL_VALUE.bits;
}

// The two shifts clear the tag.
static inline void *address_in(Value value) {
    return (void *)(uintptr_t)(value.bits << 16 >> 16); // NOLINT(performance-no-int-to-ptr)
}

#define AS_TEXT(value) ((Text *)address_in(value))
#define AS_LIST(value) ((List *)address_in(value))
#define AS_ARRAY(value) ((Array *)address_in(value))
#define AS_RECORD(value) ((Record *)address_in(value))

static inline Value number_value(double number) {
    return (Value){.number = number};
}

static inline Value boolean_value(bool truth) {
    return TAGGED(TAG_CONSTANT, truth);
}

static inline Value raw_value(uint64_t bits) {
    return (Value){.bits = bits};
}

static inline Value object_value(Tag tag, const void *object) {
    return TAGGED(tag, (uintptr_t)object);
}

// The index that a number stands for. If it is not a whole number from 0 to 2^52, or is no number
// at all, the result is at least 2^52, which is too large for any list.
//
// From 2^52 to 2^53 the doubles are exactly the whole numbers, and their bits count up by 1. So
// adding 2^52 (0x1p52) rounds a fraction away, and leaves the index in the low bits.
static inline uint64_t as_whole(Value value) {
    const Value shift = {.number = 0x1p52};
    Value shifted = {.number = value.number + shift.number};
    return shifted.number - shift.number == value.number ? shifted.bits - shift.bits : UINT64_MAX;
}

// ---- value.c

// Boxed integers. The caller owns the result.
Value box_signed(int64_t integer);
Value box_wide(Wide integer);
int64_t unbox_signed(Value value);
Wide unbox_wide(Value value);

// These convert between a value as its own type stores it, and as an optional or `any` does. Both
// take over the caller's reference to the operand.
Value box(Value value, const Type *type);
Value unbox(Value value, const Type *type);

Wide wide_in(Value value, const Type *type); // an unsigned integer of any type
Value from_wide(Wide integer, const Type *type);

// Lists, arrays and records, seen alike. Anything else has no parts.
typedef struct {
    Value *items;
    uint32_t count;
} Parts;

Parts parts_of(Value value);
const Type *type_of_part(Value value, uint32_t index);

#endif
