// What XE's operators and builtins do. Each looks at the types of its operands as it runs.
#include "values.h"

#include <float.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const char *const TYPE_NAMES[] = {"number", "text", "boolean", "list"};

Value number_value(double number) {
    return (Value){.type = NUMBER, .number = number};
}

Value text_value(const char *text) {
    return (Value){.type = TEXT, .text = text};
}

Value boolean_value(bool truth) {
    return (Value){.type = BOOLEAN, .truth = truth};
}

static Value list_value(const Value *items, int count) {
    return (Value){.type = LIST, .items = items, .count = count};
}

// ---- Questions about a value

static const char *joined(const Value *values, int count, const char *separator);

static const char *printed(Value value) {
    switch (value.type) {
    case NUMBER: return number_text(value.number);
    case TEXT: return value.text;
    case BOOLEAN: return value.truth ? "true" : "false";
    default: return format("[%s]", joined(value.items, value.count, ", "));
    }
}

static const char *joined(const Value *values, int count, const char *separator) {
    const char *text = "";
    for (int i = 0; i < count; i++)
        text = format("%s%s%s", text, i > 0 ? separator : "", printed(values[i]));
    return text;
}

static bool is_truthy(Value value) {
    switch (value.type) {
    case NUMBER: return value.number != 0;
    case TEXT: return *value.text != '\0';
    case BOOLEAN: return value.truth;
    default: return value.count > 0;
    }
}

static bool are_equal(Value one, Value other) {
    if (one.type != other.type || one.count != other.count) return false;
    if (one.type == NUMBER)
        return one.number == other.number || fabs(one.number - other.number) < DBL_EPSILON;
    if (one.type == TEXT) return same(one.text, other.text);
    if (one.type == BOOLEAN) return one.truth == other.truth;
    for (int i = 0; i < one.count; i++)
        if (!are_equal(one.items[i], other.items[i])) return false;
    return true;
}

static double number_in(Place at, Value value) {
    if (value.type != NUMBER) fail_at(at, "expected a number, got %s", TYPE_NAMES[value.type]);
    return value.number;
}

double whole_number(Place at, Value value) {
    double number = number_in(at, value);
    if (!isfinite(number) || number < 0 || number != floor(number))
        fail_at(at, "expected a non-negative integer, got %s", number_text(number));
    return number;
}

Value items_of(Place at, Value value) {
    if (value.type == LIST) return value;
    if (value.type != TEXT) fail_at(at, "expected text or list, got %s", TYPE_NAMES[value.type]);
    Value *characters = allocate(sizeof(Value) * strlen(value.text));
    int count = 0;
    for (const char *end = value.text; *end;) {
        const char *start = end++;
        while (is_continuation_byte(*end))
            end++;
        characters[count++] = text_value(copy_between(start, end));
    }
    return list_value(characters, count);
}

// ---- Operations

static Value add(Place at, Value left, Value right) {
    if (left.type == TEXT || right.type == TEXT)
        return text_value(format("%s%s", printed(left), printed(right)));
    if (left.type != LIST || right.type != LIST)
        return number_value(number_in(at, left) + number_in(at, right));
    Value *items = allocate(sizeof(Value) * (size_t)(left.count + right.count));
    for (int i = 0; i < left.count + right.count; i++)
        items[i] = i < left.count ? left.items[i] : right.items[i - left.count];
    return list_value(items, left.count + right.count);
}

static Value item_at(Place at, Value sequence, Value position) {
    double index = whole_number(at, position);
    Value list = items_of(at, sequence);
    if (index >= list.count) fail_at(at, "index %s out of bounds", number_text(index));
    return list.items[(int)index];
}

// strtod also takes leading spaces, hexadecimal and "nan(...)", which XE does not.
static double to_number(Place at, Value value) {
    if (value.type == BOOLEAN) return value.truth;
    if (value.type != TEXT) return number_in(at, value);
    char *end;
    double number = strtod(value.text, &end);
    if (!*value.text || *end || strpbrk(value.text, " \t\n\v\f\rxX("))
        fail_at(at, "cannot convert text '%s' to number", value.text);
    return number;
}

static Value convert(Place at, Value value, Value target) {
    const char *name = printed(target);
    if (same(name, "text")) return text_value(printed(value));
    if (same(name, "boolean")) return boolean_value(is_truthy(value));
    if (same(name, "number")) return number_value(to_number(at, value));
    fail_at(at, "unsupported convert() target '%s'", name);
}

static Value on_numbers(Place at, const char *name, double left, double right) {
    if (is_one_of(name, "xe.divide xe.remainder") && right == 0) fail_at(at, "division by zero");
    if (same(name, "xe.subtract")) return number_value(left - right);
    if (same(name, "xe.multiply")) return number_value(left * right);
    if (same(name, "xe.divide")) return number_value(left / right);
    if (same(name, "xe.remainder")) return number_value(fmod(left, right));
    if (same(name, "xe.less")) return boolean_value(left < right);
    if (same(name, "xe.less_equal")) return boolean_value(left <= right);
    if (same(name, "xe.greater")) return boolean_value(left > right);
    if (same(name, "xe.greater_equal")) return boolean_value(left >= right);
    fail_at(at, "unknown operation %s; was the tree made with --no-infer?", name);
}

static Value on_two(Place at, const char *name, Value left, Value right) {
    if (same(name, "xe.add")) return add(at, left, right);
    if (same(name, "xe.equal")) return boolean_value(are_equal(left, right));
    if (same(name, "xe.not_equal")) return boolean_value(!are_equal(left, right));
    if (same(name, "xe.index")) return item_at(at, left, right);
    if (same(name, "xe.convert")) return convert(at, left, right);
    double first = number_in(at, left);
    return on_numbers(at, name, first, number_in(at, right));
}

static Value on_one(Place at, const char *name, Value value) {
    if (same(name, "xe.negate")) return number_value(-number_in(at, value));
    if (same(name, "xe.truthy")) return boolean_value(is_truthy(value));
    if (same(name, "boolean.not")) return boolean_value(!value.truth);
    if (same(name, "xe.length")) return number_value(items_of(at, value).count);
    if (same(name, "xe.type")) return text_value(TYPE_NAMES[value.type]);
    fail_at(at, "this interpreter has no %s", name);
}

Value operate(const Node *node, const Value *operands) {
    const char *name = node->atoms[1];
    if (same(name, "list.new")) return list_value(operands, node->count);
    if (same(name, "xe.print")) {
        puts(joined(operands, node->count, " "));
        return number_value(0);
    }
    if (node->count == 1) return on_one(node->place, name, operands[0]);
    return on_two(node->place, name, operands[0], operands[1]);
}
