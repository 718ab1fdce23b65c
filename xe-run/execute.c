// The VM's loop. instructions.def says what each instruction does, mostly by calling one of the
// small functions here. They are all inlined, so that the Moment `m` lives in the processor's
// registers, and the loop at the bottom is one long function in the machine code only.
#include "lib/runtime/operations.h"
#include "lib/runtime/xe/xe.h"
#include "lib/runtime/xel/xel.h"
#include "xe-run/machine.h"
#include "xe-run/trace.h"

#define A (m.slots[m.next->a])
#define B (m.slots[m.next->b])
#define C (m.slots[m.next->c])
#define K (m.next->k)
#define LIMIT (m.next->limit)

// Before anything that may raise an error, which needs to know where the VM is.
static ALWAYS_INLINE void pause_at(Moment m) {
    machine.paused = m;
}

static NEVER_INLINE Value perform_slowly(Value first, Value second) {
    return run_operation(site_at(machine.paused), (Value[]){first, second});
}

static ALWAYS_INLINE Value slowly(Moment m, Value first, Value second) {
    pause_at(m);
    return perform_slowly(first, second);
}

static ALWAYS_INLINE Value perform(Moment m, const Value *operands) {
    pause_at(m);
    const Site *site = K.pointer;
    return site->native ? call_native(site, operands) : run_operation(site, operands);
}

static ALWAYS_INLINE void store(Value *place, Value value) {
    Value old = *place;
    *place = value;
    release(old);
}

// ---- Calls

// Register b is the first argument, and K says how many registers the two functions need together.
static ALWAYS_INLINE Moment call(Moment m) {
    if (RARELY(m.calls_left == 0 || m.slots + K.bits > machine.stack_end)) {
        pause_at(m);
        m.slots = make_room_for_call();
    }
    Value *window = &B;
    window[-1].pointer = m.next;
    return (Moment){m.next->target, m.calls_left - 1, window};
}

static ALWAYS_INLINE Moment return_value(Moment m, Value result) {
    m = caller_of(m);
    A = result;
    return m;
}

static ALWAYS_INLINE void count_step(Moment m) {
    if (machine.steps++ < machine.max_steps) return;
    pause_at(m);
    raise_step_limit(machine.max_steps);
}

// ---- Loops. walk[0] is what is being walked, and walk[1] how far the loop has come.

static ALWAYS_INLINE bool next_item(Value *variable, Value *walk) {
    const List *list = AS_LIST(walk[0]);
    if (walk[1].bits >= list->count) return false;
    *variable = list->items[walk[1].bits++];
    return true;
}

static ALWAYS_INLINE bool next_element(Value *variable, Value *walk) {
    const Array *array = AS_ARRAY(walk[0]);
    if (walk[1].bits >= array->count) return false;
    *variable = array->items[walk[1].bits++];
    return true;
}

static ALWAYS_INLINE bool next_shared_item(Value *variable, Value *walk) {
    Value item;
    if (!next_item(&item, walk)) return false;
    store(variable, retain(item));
    return true;
}

static ALWAYS_INLINE bool next_shared_element(Value *variable, Value *walk) {
    Value element;
    if (!next_element(&element, walk)) return false;
    store(variable, retain(element));
    return true;
}

static ALWAYS_INLINE bool next_text_item(Moment m, Value *variable, Value *walk) {
    const Text *text = AS_TEXT(walk[0]);
    if (walk[1].bits >= text->length) return false;
    unsigned char first = (unsigned char)text->bytes[walk[1].bits];
    if (RARELY(first >= COUNT_OF(ascii_characters))) {
        pause_at(m);
        store(variable, retain(next_character(text, &walk[1].bits)));
        return true;
    }
    walk[1].bits++;
    store(variable, retain(ascii_characters[first]));
    return true;
}

static ALWAYS_INLINE bool next_any_item(Moment m, Value *variable, Value *walk) {
    if (has_tag(walk[0], TAG_LIST)) return next_shared_item(variable, walk);
    if (has_tag(walk[0], TAG_TEXT)) return next_text_item(m, variable, walk);
    pause_at(m);
    raise_not_iterable(walk[0]);
}

// ---- Numbers

static ALWAYS_INLINE double divide(Moment m, Value left, Value right) {
    if (RARELY(right.number == 0)) return slowly(m, left, right).number;
    return left.number / right.number;
}

// The processor divides integers far faster than fmod works. A zero result has to take the sign of
// the left side, so -0 is left to the slow path with the other negative numbers.
static ALWAYS_INLINE double remainder_of(Moment m, Value left, Value right, uint64_t divisor) {
    uint64_t dividend = as_whole(left);
    // Subtracting 1 turns a divisor of 0 into a huge one, and `|` tests both sides at once.
    bool are_small_and_whole = (dividend | (divisor - 1)) >> 52 == 0;
    bool has_minus_sign = left.integer < 0;
    if (RARELY(!are_small_and_whole || has_minus_sign)) return slowly(m, left, right).number;
    return (double)(int64_t)(dividend % divisor);
}

// ---- XE's values of unknown type

// A lone operand that has to be checked is the right one, if the left is known to be a number.
static NEVER_INLINE void require_numbers(Value first, Value second) {
    if (child(running_node(), 0)->type->kind == TYPE_NUMBER) perform_slowly(second, first);
    perform_slowly(first, second);
}

static ALWAYS_INLINE void check_numbers(Moment m, Value left, Value right) {
    if (!RARELY(!holds_number(left) || !holds_number(right))) return;
    pause_at(m);
    require_numbers(left, right);
}

// Whatever is not a number looks like NaN, so a sum that is not NaN proves that both were numbers.
static ALWAYS_INLINE Value add_any(Moment m, Value left, Value right, bool takes_left) {
    Value sum = number_value(left.number + right.number);
    if (!RARELY(isnan(sum.number))) return sum;
    pause_at(m);
    return takes_left ? perform_slowly(left, right)
                      : add_borrowed(site_at(machine.paused), left, right);
}

static ALWAYS_INLINE Value list_item(Moment m, Value list, Value index, uint64_t position) {
    if (!RARELY(position >= AS_LIST(list)->count)) return AS_LIST(list)->items[position];
    pause_at(m);
    return borrow_item(list, index);
}

static ALWAYS_INLINE Value text_item(Moment m, Value text, Value index) {
    uint64_t position = as_whole(index);
    if (!RARELY(position >= AS_TEXT(text)->length || !is_ascii(AS_TEXT(text))))
        return ascii_characters[(unsigned char)AS_TEXT(text)->bytes[position]];
    pause_at(m);
    return borrow_item(text, index);
}

static ALWAYS_INLINE Value any_item(Moment m, Value container, Value index, uint64_t position) {
    if (has_tag(container, TAG_LIST)) return list_item(m, container, index, position);
    if (has_tag(container, TAG_TEXT)) return text_item(m, container, index);
    pause_at(m);
    return borrow_item(container, index);
}

static ALWAYS_INLINE double any_length(Moment m, Value value) {
    if (has_tag(value, TAG_LIST)) return AS_LIST(value)->count;
    return has_tag(value, TAG_TEXT) ? AS_TEXT(value)->characters : slowly(m, value, value).number;
}

// ---- Growing

static ALWAYS_INLINE Value concat(Moment m, Value text, Value other) {
    pause_at(m);
    return append_text(text, other);
}

static ALWAYS_INLINE Value append(Moment m, Value value, Value item) {
    List *list = AS_LIST(value);
    if (list->object.references > 1 || list->count == list->capacity) {
        pause_at(m);
        return append_item(value, item);
    }
    list->items[list->count++] = item;
    return value;
}

static ALWAYS_INLINE void push(Moment m, Value value, Value element) {
    Array *array = AS_ARRAY(value);
    if (RARELY(array->count == array->capacity)) {
        pause_at(m);
        push_element(value, element);
    } else {
        array->items[array->count++] = element;
    }
}

// A u128 index is tagged, so it looks too large here, and find_element takes a second look.
static ALWAYS_INLINE Value *element_at(Moment m, Value array, Value index) {
    if (!RARELY(index.bits >= AS_ARRAY(array)->count)) return &AS_ARRAY(array)->items[index.bits];
    pause_at(m);
    return find_element(array, index, site_at(machine.paused)->types[1]);
}

// ---- Integers

static ALWAYS_INLINE Value checked(Moment m, bool is_safe, uint64_t result, const Value *right) {
    return RARELY(!is_safe) ? slowly(m, B, *right) : raw_value(result);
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

// ---- The loop

#define JUMP_IF(condition)                                                                         \
    if (condition) {                                                                               \
        m.next = m.next->target;                                                                   \
        DISPATCH();                                                                                \
    }

// Turns places in the code into addresses, and with `addresses` opcodes too. It runs only once.
static void link_code(const void *const *addresses) {
    static bool is_linked;
    for (int i = 0; !is_linked && i < bytecode.count; i++) {
        Instruction *instruction = &bytecode.code[i];
        if (instruction->opcode == DO_CALL || ends_with(operands_of(instruction->opcode), "target"))
            instruction->target = &bytecode.code[instruction->c];
        if (addresses) instruction->address = addresses[instruction->opcode];
    }
    is_linked = true;
}

// NOLINTBEGIN(bugprone-macro-parentheses): these macros stand for statements
#if HAS_GNU_EXTENSIONS

// Threaded dispatch: each instruction ends in its own jump to the next one. A processor predicts
// those far better than the single jump of a switch, since it learns what tends to follow what.
#define DISPATCH() goto *m.next->address

Value execute(void) {
    static const void *const ADDRESSES[] = {
#define INSTRUCTION(id, operands, action) &&do_##id,
#include "xe-run/instructions.def"
#undef INSTRUCTION
    };
    link_code(ADDRESSES);
    Moment m = machine.paused;
    DISPATCH();
#define INSTRUCTION(id, operands, action)                                                          \
    do_##id : action;                                                                              \
    m.next++;                                                                                      \
    DISPATCH();
#include "xe-run/instructions.def"
#undef INSTRUCTION
}

#else

#define DISPATCH() continue

Value execute(void) {
    link_code(NULL);
    Moment m = machine.paused;
    for (;;) {
        switch (m.next->opcode) {
#define INSTRUCTION(id, operands, action)                                                          \
    case DO_##id:                                                                                  \
        action;                                                                                    \
        break;
#include "xe-run/instructions.def"
#undef INSTRUCTION
        }
        m.next++;
    }
}

#endif
// NOLINTEND(bugprone-macro-parentheses)
