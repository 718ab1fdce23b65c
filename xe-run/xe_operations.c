// XE's operators and builtins: what each does with every type of value, and how it refuses.
#include "lib/base/io.h"
#include "lib/base/number.h"
#include "lib/base/unicode.h"
#include "xe-run/input.h"
#include "xe-run/operations.h"
#include "xe-run/print.h"

static const char *type_name(Value value) {
    if (holds_number(value)) return "number";
    if (has_tag(value, TAG_TEXT)) return "text";
    return has_tag(value, TAG_LIST) ? "list" : "boolean";
}

// Most refusals name the type in their message, and show the value in their advice.
static _Noreturn void refuse(FaultId fault, Value value) {
    RAISE(fault, type_name(value), shown(value, BASIC(ANY)));
}

static bool is_whole(double number) {
    return isfinite(number) && number == floor(number);
}

// ---- Arithmetic

// "-", from the spelling "{0} - {1}".
static const char *running_sign(void) {
    const char *sign = operation(running_node()->operation)->spelling + strlen("{0} ");
    return copy_bytes(sign, strcspn(sign, " "));
}

static void require_number(Value value, FaultId if_text) {
    if (holds_number(value)) return;
    if (running_node()->operation == OP_XE_NEGATE) refuse(FAULT_NEGATED_NOT_NUMBER, value);
    if (has_tag(value, TAG_TEXT)) RAISE(if_text, running_sign(), shown(value, BASIC(ANY)));
    RAISE(FAULT_OPERAND_NOT_NUMBER, running_sign(), type_name(value), shown(value, BASIC(ANY)));
}

// A lone operand that has to be checked may be the right one, if the left is known to be a number.
void require_numbers(Value left, Value right) {
    bool is_left_known = child(running_node(), 0)->type->kind == TYPE_NUMBER;
    require_number(left, is_left_known ? FAULT_RIGHT_IS_TEXT : FAULT_LEFT_IS_TEXT);
    require_number(right, FAULT_RIGHT_IS_TEXT);
}

static Value xe_text(const Value *operands) {
    if (has_tag(operands[0], TAG_TEXT)) return retain(operands[0]);
    put_value(start_text(), operands[0], BASIC(ANY));
    return finish_text();
}

static Value text_append(const Value *operands) {
    if (has_tag(operands[1], TAG_TEXT)) return append_text(operands[0], operands[1]);
    Buffer *tail = start_text();
    put_value(tail, operands[1], BASIC(ANY));
    size_t characters = count_characters(tail->bytes, tail->length);
    return append_bytes(operands[0], tail->bytes, tail->length, characters);
}

static Value list_concat(const Value *operands) {
    return append_list(operands[0], operands[1]);
}

static Value xe_add(const Value *operands) {
    Value left = operands[0], right = operands[1];
    if (holds_number(left) && holds_number(right)) return number_value(left.number + right.number);
    if (has_tag(left, TAG_TEXT)) return text_append(operands);
    if (has_tag(right, TAG_TEXT)) {
        Buffer *joined = start_text();
        put_value(joined, left, BASIC(ANY));
        put_value(joined, right, BASIC(ANY));
        release(left);
        return finish_text();
    }
    if (has_tag(left, TAG_LIST) && has_tag(right, TAG_LIST)) return list_concat(operands);
    if (has_tag(left, TAG_LIST)) RAISE(FAULT_CANNOT_ADD_TO_LIST, type_name(right));
    if (has_tag(right, TAG_LIST)) RAISE(FAULT_CANNOT_ADD_LIST, type_name(left));
    RAISE(FAULT_CANNOT_ADD, type_name(left), type_name(right), shown(left, BASIC(ANY)),
          shown(right, BASIC(ANY)));
}

// xe_add needs a reference to take over. If it fails, that one is released with the rest.
Value add_to_lent(Value left, Value right) {
    machine.in_hand = retain(left);
    Value sum = xe_add((Value[]){left, right});
    machine.in_hand = NO_VALUE;
    return sum;
}

// ---- Items

// A list's three faults for an index stand together in lib/runtime/faults.def, and so do a text's.
static uint32_t require_index_below(uint32_t count, Value index, FaultId many) {
    if (index.number < count) return (uint32_t)index.number;
    FaultId fault = many + (count == 1 ? 1 : count == 0 ? 2 : 0);
    RAISE(fault, printed(index, BASIC(ANY)), decimal(count), decimal(count - 1));
}

Value lend_item(Value container, Value index) {
    if (!holds_number(index)) refuse(FAULT_INDEX_NOT_NUMBER, index);
    if (!is_whole(index.number)) RAISE(FAULT_INDEX_NOT_WHOLE, printed(index, BASIC(ANY)));
    if (index.number < 0)
        RAISE(FAULT_INDEX_NEGATIVE, printed(index, BASIC(ANY)),
              printed(number_value(-index.number), BASIC(ANY)));
    if (has_tag(container, TAG_LIST)) {
        const List *list = AS_LIST(container);
        return list->items[require_index_below(list->count, index, FAULT_LIST_INDEX)];
    }
    if (!has_tag(container, TAG_TEXT)) refuse(FAULT_NOT_INDEXABLE, container);
    Text *text = AS_TEXT(container);
    return character_at(text, require_index_below(text->characters, index, FAULT_TEXT_INDEX));
}

static Value xe_length(const Value *operands) {
    if (has_tag(operands[0], TAG_TEXT)) return number_value(AS_TEXT(operands[0])->characters);
    if (has_tag(operands[0], TAG_LIST)) return number_value(AS_LIST(operands[0])->count);
    refuse(FAULT_NO_LENGTH, operands[0]);
}

// ---- Loops

// Nobody will live to see the difference between 2^63 passes and more.
uint64_t repeat_count(Value count) {
    if (!holds_number(count)) refuse(FAULT_COUNT_NOT_NUMBER, count);
    if (!is_whole(count.number) || count.number < 0)
        RAISE(FAULT_COUNT_NOT_WHOLE, printed(count, BASIC(ANY)));
    return (uint64_t)fmin(count.number, 0x1p63);
}

void fail_to_iterate(Value items) {
    refuse(FAULT_NOT_ITERABLE, items);
}

// ---- Builtins

// There are only four answers, so each is made once.
static Value xe_type(const Value *operands) {
    static Value answers['z' - 'a' + 1]; // by first letter
    const char *name = type_name(operands[0]);
    Value *answer = &answers[name[0] - 'a'];
    if (!holds_object(*answer)) *answer = keep_to_the_end(text_from(name));
    return retain(*answer);
}

static Value xe_number(const Value *operands) {
    Value value = operands[0];
    if (holds_number(value)) return value;
    if (has_tag(value, TAG_LIST)) RAISE(FAULT_LIST_NOT_NUMBER, "");
    if (!has_tag(value, TAG_TEXT)) return number_value(is_true(value));
    double number;
    if (!parse_number(AS_TEXT(value)->bytes, AS_TEXT(value)->length, &number))
        RAISE(FAULT_TEXT_NOT_NUMBER, printed(value, BASIC(ANY)));
    return number_value(number);
}

static Value xe_convert(const Value *operands) {
    if (!has_tag(operands[1], TAG_TEXT)) refuse(FAULT_TARGET_NOT_TEXT, operands[1]);
    const char *target = printed(operands[1], BASIC(ANY));
    if (same_text(target, "number")) return xe_number(operands);
    if (same_text(target, "text")) return xe_text(operands);
    if (same_text(target, "boolean")) return boolean_value(is_truthy(operands[0]));
    RAISE(FAULT_UNKNOWN_TARGET, target);
}

static Value xe_print(const Value *operands) {
    for (int i = 0; i < running_node()->children.count; i++) {
        if (i > 0) put_byte(&output, ' ');
        put_value(&output, operands[i], BASIC(ANY));
    }
    end_printed_line();
    return number_value(0);
}

static Value xe_input(const Value *operands) {
    put_value(&output, operands[0], BASIC(ANY));
    Value line = read_line();
    Value trimmed = trimmed_text(AS_TEXT(line), true, true);
    release(line);
    return trimmed;
}

const Implementation XE_OPERATIONS[] = {
    {OP_XE_ADD, xe_add},
    {OP_XE_LENGTH, xe_length},
    {OP_XE_TYPE, xe_type},
    {OP_XE_CONVERT, xe_convert},
    {OP_XE_TEXT, xe_text},
    {OP_XE_NUMBER, xe_number},
    {OP_XE_PRINT, xe_print},
    {OP_XE_INPUT, xe_input},
    {OP_TEXT_APPEND, text_append},
    {OP_LIST_CONCAT, list_concat},
    {0},
};
