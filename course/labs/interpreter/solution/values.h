// XE's values, and the operations on them.
#ifndef VALUES_H
#define VALUES_H

#include "support/support.h"

// No value ever changes, so a copy can share the text or the items of its original.
typedef struct Value {
    enum { NUMBER, TEXT, BOOLEAN, LIST } type;
    double number;
    bool truth;
    const char *text;
    const struct Value *items;
    int count; // of the items
} Value;

Value number_value(double number);
Value text_value(const char *text);
Value boolean_value(bool truth);

// These report a runtime error at `at` if the value is not what they need.
double whole_number(Place at, Value value); // 0, 1, 2 and so on
Value items_of(Place at, Value value);      // a list as it is, or a list of a text's characters

// The result of an (op TYPE NAME OPERAND...) node, given the values of its operands.
Value operate(const Node *node, const Value *operands);

#endif
