// XE's builtins: type(), convert(), print() and input(). length() is in sequences.c.
//
// The function of every operation has the same parameters. `operands` are the values that it works
// on. `site` says how many there are, and where in the source the operation stands. RAISE reports a
// runtime error, and does not return.
#include "lib/base/io.h"
#include "lib/base/number.h"
#include "lib/runtime/implementation.h"
#include "lib/runtime/input.h"
#include "lib/runtime/print.h"
#include "lib/runtime/xe/xe.h"

// type() has four answers: "number", "text", "boolean" and "list". Each is made once, and is found
// again by its first letter.
Value op_xe_type(const Site *site, const Value *operands) {
    static Value answers['z' - 'a' + 1]; // by first letter
    const char *name = xe_type_name(operands[0]);
    Value *answer = &answers[name[0] - 'a'];
    if (!holds_object(*answer)) *answer = keep_to_the_end(text_from(name));
    return retain(*answer);
}

Value op_xe_truthy(const Site *site, const Value *operands) {
    return boolean_value(is_truthy(operands[0]));
}

Value op_xe_text(const Site *site, const Value *operands) {
    if (has_tag(operands[0], TAG_TEXT)) return retain(operands[0]);
    print_value(start_text(), operands[0], BASIC(ANY));
    return finish_text();
}

Value op_xe_number(const Site *site, const Value *operands) {
    Value value = operands[0];
    if (holds_number(value)) return value;
    if (has_tag(value, TAG_LIST)) RAISE(FAULT_LIST_NOT_NUMBER, "");
    if (!has_tag(value, TAG_TEXT)) return number_value(is_true(value));
    double number;
    if (!parse_number(text_as_string(AS_TEXT(value)), AS_TEXT(value)->length, &number))
        RAISE(FAULT_TEXT_NOT_NUMBER, printed(value, BASIC(ANY)));
    return number_value(number);
}

Value op_xe_convert(const Site *site, const Value *operands) {
    if (!has_tag(operands[1], TAG_TEXT)) refuse_value(FAULT_TARGET_NOT_TEXT, operands[1]);
    const char *target = printed(operands[1], BASIC(ANY));
    if (same_text(target, "number")) return op_xe_number(site, operands);
    if (same_text(target, "text")) return op_xe_text(site, operands);
    if (same_text(target, "boolean")) return boolean_value(is_truthy(operands[0]));
    RAISE(FAULT_UNKNOWN_TARGET, target);
}

Value op_xe_print(const Site *site, const Value *operands) {
    begin_output();
    for (int i = 0; i < site->operand_count; i++) {
        if (i > 0) put_byte(&output, ' ');
        print_value(&output, operands[i], BASIC(ANY));
        flush_if_full();
    }
    put_byte(&output, '\n');
    end_output();
    return number_value(0);
}

Value op_xe_input(const Site *site, const Value *operands) {
    begin_output();
    print_value(&output, operands[0], BASIC(ANY));
    end_output();
    Value line = read_line();
    Value trimmed = trimmed_text(line, true, true); // at its start, and at its end
    release(line);
    return trimmed;
}
