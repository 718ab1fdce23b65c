// The functions that the instructions of instructions.def call. Only execute.c includes this file.
// The functions are all inlined there, so that the Frame stays in the processor's registers.
#ifndef XE_RUN_ACTIONS_H
#define XE_RUN_ACTIONS_H

#include "lib/runtime/operations.h"
#include "lib/runtime/xe/xe.h"
#include "lib/runtime/xel/xel.h"
#include "xe-run/machine.h"

#define A (frame.registers[frame.pc->a])
#define B (frame.registers[frame.pc->b])
#define C (frame.registers[frame.pc->c])
#define K (frame.pc->k)
#define LIMIT (frame.pc->limit)

// Comes before anything that may raise an error, since the report must say where the VM is.
static ALWAYS_INLINE void save_state(Frame frame) {
    machine.saved = frame;
}

static ALWAYS_INLINE Value call_runtime(Frame frame, const Value *operands) {
    save_state(frame);
    return run_operation(K.pointer, operands);
}

// Stores a counted value in an object, in place of another.
static ALWAYS_INLINE void replace(Value *part, Value value) {
    Value old = *part;
    *part = value;
    release(old);
}

static ALWAYS_INLINE void release_many(Frame frame) {
    const Set *variables = K.pointer;
    save_state(frame);
    release_variables(machine.saved, *variables);
}

// ---- Control

// Register b is the first argument, and K says how many registers the two functions need together.
static ALWAYS_INLINE Frame call(Frame frame) {
    if (RARELY(frame.calls_left == 0 || frame.registers + K.bits > machine.stack_end)) {
        save_state(frame);
        frame.registers = make_room_for_call();
    }
    Value *arguments = &B;
    arguments[-1].pointer = frame.pc;
    return (Frame){frame.pc->target, frame.calls_left - 1, arguments};
}

// Back in the caller's frame, A is the register that the CALL names for its result.
static ALWAYS_INLINE Frame return_value(Frame frame, Value result) {
    frame = caller_of(frame);
    A = result;
    return frame;
}

static ALWAYS_INLINE Value require_items(Frame frame, Value value) {
    if (has_tag(value, TAG_LIST) || has_tag(value, TAG_TEXT)) return value;
    save_state(frame);
    raise_not_iterable(value);
}

static ALWAYS_INLINE void count_step(Frame frame) {
    if (machine.step_count++ < machine.max_steps) return;
    save_state(frame);
    raise_step_limit(machine.max_steps);
}

// ---- The rest is for the instructions that are there for speed.

static NEVER_INLINE Value run_saved_operation(Value first, Value second) {
    return run_operation(site_at(machine.saved), (Value[]){first, second});
}

static ALWAYS_INLINE Value slow_path(Frame frame, Value first, Value second) {
    save_state(frame);
    return run_saved_operation(first, second);
}

// ---- Numbers

static ALWAYS_INLINE double divide(Frame frame, Value left, Value right) {
    if (RARELY(right.number == 0)) return slow_path(frame, left, right).number;
    return left.number / right.number;
}

// The processor divides integers far faster than fmod works. A zero result has to take the sign of
// the left side, so -0 is left to the slow path with the other negative numbers.
static ALWAYS_INLINE double remainder_of(Frame frame, Value left, Value right, uint64_t divisor) {
    uint64_t dividend = as_whole(left);
    // Subtracting 1 turns a divisor of 0 into a huge one, and `|` tests both sides at once.
    bool are_small_and_whole = (dividend | (divisor - 1)) >> 52 == 0;
    bool has_minus_sign = left.integer < 0;
    if (RARELY(!are_small_and_whole || has_minus_sign)) return slow_path(frame, left, right).number;
    return (double)(int64_t)(dividend % divisor);
}

// The remainder by a power of two needs no division at all.
static ALWAYS_INLINE double low_bits_of(Frame frame, Value left, uint64_t mask) {
    uint64_t dividend = as_whole(left);
    if (RARELY(dividend >> 52 != 0 || left.integer < 0)) return slow_path(frame, left, K).number;
    return (double)(int64_t)(dividend & mask);
}

// ---- XE's values of unknown type

// The operation's own function knows which error to raise.
static NEVER_INLINE void refuse_operands(void) {
    const Instruction *instruction = origin_of(machine.saved)->instruction;
    Operand last = instruction->operands[instruction->operand_count - 1];
    run_saved_operation(value_of(machine.saved, instruction->operands[0]),
                        value_of(machine.saved, last));
}

static ALWAYS_INLINE void check_numbers(Frame frame, Value left, Value right) {
    if (!RARELY(!holds_number(left) || !holds_number(right))) return;
    save_state(frame);
    refuse_operands();
}

// Whatever is not a number looks like NaN, so a sum that is not NaN proves that both were numbers.
static ALWAYS_INLINE Value add_any(Frame frame, Value left, Value right, bool consumes_left) {
    Value sum = number_value(left.number + right.number);
    if (!RARELY(isnan(sum.number))) return sum;
    if (consumes_left) return slow_path(frame, left, right);
    save_state(frame);
    return add_borrowed(site_at(machine.saved), left, right);
}

static ALWAYS_INLINE Value list_item(Frame frame, Value list, Value index, uint64_t position) {
    if (!RARELY(position >= AS_LIST(list)->count)) return AS_LIST(list)->items[position];
    save_state(frame);
    return borrow_item(list, index);
}

static ALWAYS_INLINE Value text_item(Frame frame, Value text, Value index) {
    uint64_t position = as_whole(index);
    if (!RARELY(position >= AS_TEXT(text)->length || !is_ascii(AS_TEXT(text))))
        return ascii_characters[(unsigned char)AS_TEXT(text)->bytes[position]];
    save_state(frame);
    return borrow_item(text, index);
}

static ALWAYS_INLINE Value any_item(Frame frame, Value container, Value index, uint64_t position) {
    if (has_tag(container, TAG_LIST)) return list_item(frame, container, index, position);
    if (has_tag(container, TAG_TEXT)) return text_item(frame, container, index);
    save_state(frame);
    return borrow_item(container, index);
}

static ALWAYS_INLINE double any_length(Frame frame, Value value) {
    if (has_tag(value, TAG_LIST)) return AS_LIST(value)->count;
    if (has_tag(value, TAG_TEXT)) return AS_TEXT(value)->characters;
    return slow_path(frame, value, value).number;
}

// ---- Lists and arrays

static ALWAYS_INLINE Value append(Frame frame, Value value, Value item) {
    List *list = AS_LIST(value);
    if (list->object.references > 1 || list->count == list->capacity) {
        save_state(frame);
        return append_item(value, item);
    }
    list->items[list->count++] = item;
    return value;
}

static ALWAYS_INLINE void push(Frame frame, Value value, Value element) {
    Array *array = AS_ARRAY(value);
    if (RARELY(array->count == array->capacity)) {
        save_state(frame);
        push_element(value, element);
    } else {
        array->items[array->count++] = element;
    }
}

// A u128 index has a tag, so it looks too large here, and find_element takes a second look.
static ALWAYS_INLINE Value *element_at(Frame frame, Value array, Value index) {
    if (!RARELY(index.bits >= AS_ARRAY(array)->count)) return &AS_ARRAY(array)->items[index.bits];
    save_state(frame);
    return find_element(array, index, site_at(machine.saved)->types[1]);
}

// ---- Integers

static ALWAYS_INLINE Value checked(Frame frame, bool is_safe, uint64_t result, const Value *right) {
    return RARELY(!is_safe) ? slow_path(frame, B, *right) : raw_value(result);
}

static ALWAYS_INLINE bool product_fits(uint64_t left, uint64_t right, uint64_t maximum) {
    if ((left | right) >> 32 == 0) return left * right <= maximum;
    return right == 0 || left <= maximum / right;
}

static ALWAYS_INLINE bool can_shift(uint64_t count, uint64_t maximum) {
    return count < 64 && maximum >> count > 0;
}

// A signed sum has overflowed if its sign differs from that of both operands.
static ALWAYS_INLINE bool sum_fits(uint64_t left, uint64_t right) {
    uint64_t sum = left + right;
    return ((sum ^ left) & (sum ^ right)) >> 63 == 0;
}

static ALWAYS_INLINE bool is_short(Value value) {
    return value.integer >= INT32_MIN && value.integer <= INT32_MAX;
}

#endif
