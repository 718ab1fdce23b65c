// The Rust type for each of ours, its constants, and the conversions between types.
//
// All lists are the one type List, whatever is known of their items. So a list<number> can be
// handed to a function that takes any list, or any value, without being copied.
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "xe-rust/generator.h"

static const struct {
    const char *name;   // NULL if the type has the same name in Rust
    const char *to_any; // the code that wraps it in a Value
} RUST_TYPES[TYPE_STRUCT + 1] = {
    [TYPE_NEVER] = {"rt::Never", NULL},
    [TYPE_VOID] = {"()", NULL},
    [TYPE_ANY] = {"Value", NULL},
    [TYPE_NUMBER] = {"f64", "Value::Number("},
    [TYPE_BOOLEAN] = {"bool", "Value::Boolean("},
    [TYPE_TEXT] = {"Text", "Value::Text("},
    [TYPE_NULL] = {"Null", "Value::from("},
    [TYPE_INT] = {"i64", "Value::Int("},
    [TYPE_SPECIALS] = {"Specials", NULL},
    [TYPE_LIST] = {"List", "Value::List("},
    [TYPE_ARRAY] = {"Array", NULL},
    [TYPE_OPTIONAL] = {"Option", NULL},
};

void put_type(const Type *type) {
    if (type->kind == TYPE_STRUCT) {
        put_formatted("Object<%s>", struct_name(type));
        return;
    }
    bool has_own_name = is_integer_number(type) || !RUST_TYPES[type->kind].name;
    put(has_own_name ? type->name : RUST_TYPES[type->kind].name);
    if (type->kind != TYPE_ARRAY && type->kind != TYPE_OPTIONAL) return;
    put("<");
    put_type(type->element);
    put(">");
}

bool is_copied(const Type *type) {
    if (type->kind == TYPE_OPTIONAL) return is_copied(type->element);
    return is_integer(type) || !is_counted(type);
}

bool is_reference(const Variable *variable) {
    return variable_facts(variable)->is_borrowed && !is_copied(variable->type);
}

Conversion conversion(const Type *from, const Type *to) {
    if (from->kind == TYPE_NEVER) return (Conversion){0};
    if (is_integer_number(from) || is_integer_number(to)) return number_conversion(from, to);
    if (from->kind == to->kind) return (Conversion){0};
    if (to->kind == TYPE_ANY) return (Conversion){RUST_TYPES[from->kind].to_any, ")"};
    return (Conversion){from->kind == TYPE_NULL ? "rt::none(" : "Some(", ")"};
}

bool is_text_constant(const Node *node) {
    return node->kind == NODE_CONST && node->type->kind == TYPE_TEXT;
}

const char *without_plus(const char *integer) {
    return *integer == '+' ? integer + 1 : integer;
}

const char *number_spelling(double number) {
    char digits[40];
    for (int precision = 15; precision <= 17; precision++) {
        snprintf(digits, sizeof digits, "%.*g", precision, number);
        if (strtod(digits, NULL) == number) break;
    }
    return copy_text(digits);
}

static void put_number(double number) {
    if (isnan(number)) {
        put("rt::NOT_A_NUMBER");
    } else if (isinf(number)) {
        put(number > 0 ? "f64::INFINITY" : "-f64::INFINITY");
    } else {
        const char *digits = number_spelling(number);
        put(digits);
        if (!strpbrk(digits, ".e")) put(".0");
    }
}

void put_constant(const Node *constant, bool is_type_known) {
    const char *value = constant->value;
    switch (constant->type->kind) {
    case TYPE_BOOLEAN: put(value); break;
    case TYPE_NULL: put("rt::NULL"); break;
    case TYPE_NUMBER: put_number(strtod(value, NULL)); break;
    case TYPE_TEXT:
        put("Text::from(");
        put_literal(value);
        put(")");
        break;
    default:
        put(without_plus(value));
        if (is_type_known) break;
        put("_");
        put_type(constant->type);
    }
}
