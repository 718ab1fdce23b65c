// The Rust type for each of ours, its constants, and the way from a type to a wider one.
//
// All lists are the one type List, whatever is known of their items. So a list<number> can be
// handed to a function that takes any list, or any value, without being copied.
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "xe-rust/generator.h"

static const struct {
    const char *name;    // NULL if Rust calls it what we do
    const char *variant; // of Value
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
        put_formatted("Rc<%s>", struct_name(type));
        return;
    }
    put(RUST_TYPES[type->kind].name ? RUST_TYPES[type->kind].name : type->name);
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
    return variable->is_borrowed && !is_copied(variable->type);
}

Conversion conversion(const Type *from, const Type *to) {
    if (from->kind == to->kind || from->kind == TYPE_NEVER) return (Conversion){0};
    if (to->kind == TYPE_ANY) return (Conversion){RUST_TYPES[from->kind].variant, ")"};
    return (Conversion){from->kind == TYPE_NULL ? "rt::none(" : "Some(", ")"};
}

const char *item_accessor(const Type *item) {
    if (item->kind == TYPE_ANY) return NULL;
    return item->kind == TYPE_LIST ? "list" : item->name;
}

bool is_text_constant(const Node *node) {
    return node->kind == NODE_CONST && node->type->kind == TYPE_TEXT;
}

// With the fewest digits that read back as the same number.
static void put_number(double number) {
    if (!isfinite(number)) {
        put(isnan(number) ? "rt::NOT_A_NUMBER" : number > 0 ? "f64::INFINITY" : "-f64::INFINITY");
        return;
    }
    char digits[40];
    for (int precision = 15; precision <= 17; precision++) {
        snprintf(digits, sizeof digits, "%.*g", precision, number);
        if (strtod(digits, NULL) == number) break;
    }
    put(digits);
    if (!strpbrk(digits, ".e")) put(".0");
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
        put(value + (*value == '+'));
        if (is_type_known) break;
        put("_");
        put_type(constant->type);
    }
}
