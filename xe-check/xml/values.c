// The elements that evaluate all their children and compute a value from them. Most become one
// operation. The others are built from simpler operations, so that the back ends need fewer.
#include <string.h>

#include "lib/base/number.h"
#include "lib/base/wide.h"
#include "xe-check/xml/xml.h"

// A <space> with a larger count builds its string when it runs, and is not a constant.
enum { MOST_CONSTANT_SPACES = 80 };

static const char NO_MESSAGE[] = "An error occurred, but no message was provided.";

static Node *child_as(OperationId conversion, const Element *element, int index) {
    return converted(element->place, conversion, value_of(element_at(element, index)));
}

static Node *with_values(Node *node, const Element *element) {
    for (int i = 0; i < element->children.count; i++)
        add(node, value_of(element_at(element, i)));
    return typed(node);
}

static Node *text_attribute(const Element *element, const char *name, const char *otherwise) {
    const char *text = attribute(element, name);
    return text_node(element->place, text ? text : otherwise);
}

// ---- Numbers and logic

// XMLang's only literals are text, so a program writes the number 5 as <int>5</int>. Returns that
// as a constant, or NULL if the conversion has to run.
static Node *fold_conversion(Place place, OperationId id, const char *text) {
    if (id == OP_XML_INT) {
        int64_t integer;
        if (parse_int64(text, strlen(text), &integer)) return int_node(place, integer);
        warn_of_fault(place, FAULT_NOT_AN_INT);
    } else if (id == OP_XML_FLOAT) {
        double number;
        if (parse_number(text, strlen(text), &number))
            return const_node(place, BASIC(NUMBER), text);
        warn_of_fault(place, FAULT_NOT_A_FLOAT);
    }
    return NULL;
}

static Node *conversion(const Element *element) {
    Node *value = value_of(element_at(element, 0));
    if (value->kind == NODE_CONST && value->type == BASIC(TEXT)) {
        Node *constant = fold_conversion(element->place, element->operation, value->value);
        if (constant) return constant;
    }
    return converted(element->place, element->operation, value);
}

static Nodes values_of_children(const Element *element) {
    Nodes values = {0};
    for (int i = 0; i < element->children.count; i++)
        PUSH(values, value_of(element_at(element, i)));
    return values;
}

static void evaluate_all_in(Node *block, Nodes values) {
    for (int i = 0; i < values.count; i++)
        values.items[i] = evaluate_in(block, values.items[i]);
}

// XMLang evaluates all of a, b and c before it computes a + b, which may fail. The tree (a + b) + c
// evaluates c afterwards. The difference shows only if c, or a later operand, has a side effect.
static bool has_late_effects(Nodes values) {
    for (int i = 2; i < values.count; i++)
        if (values.items[i]->kind != NODE_CONST && values.items[i]->kind != NODE_GET) return true;
    return false;
}

static Node *arithmetic(const Element *element) {
    if (element->children.count == 0) return null_node(element->place);
    Node *block = new_block(element->place, true);
    Nodes values = values_of_children(element);
    warn_of_arithmetic(element, values);
    if (has_late_effects(values)) evaluate_all_in(block, values);
    return fold(block, element->operation, values);
}

// a < b < c is a < b and b < c, with b evaluated once.
static Node *comparison(const Element *element) {
    Node *block = new_block(element->place, true);
    Nodes values = values_of_children(element);
    if (values.count > 2) evaluate_all_in(block, values);
    Nodes pairs = {0};
    for (int i = 1; i < values.count; i++) {
        Node *left = i == 1 ? values.items[0] : copy_node(values.items[i - 1]);
        PUSH(pairs, op_node(element->place, element->operation, left, values.items[i]));
    }
    return fold(block, OP_BOOLEAN_AND, pairs);
}

// <and> and <or> evaluate every child, so they become operations, and not the short-circuit nodes.
static Node *logic(const Element *element) {
    Nodes values = {0};
    for (int i = 0; i < element->children.count; i++)
        PUSH(values, child_as(OP_XML_BOOL, element, i));
    return fold(new_block(element->place, true), element->operation, values);
}

// ---- Strings

static Node *start_join(Place place, const char *separator) {
    return add(operation_node(place, OP_XML_JOIN), text_node(place, separator));
}

// The children's values as text, joined with nothing between them.
static Node *concatenation(const Element *element) {
    if (element->children.count == 0) return text_node(element->place, "");
    if (element->children.count == 1) return child_as(OP_XML_TEXT, element, 0);
    return with_values(start_join(element->place, ""), element);
}

static Node *string(const Element *element) {
    if (element->children.count == 0) return text_node(element->place, "");
    return with_values(operation_node(element->place, OP_XML_STRING), element);
}

static Node *join_element(const Element *element) {
    Place place = element->place;
    const char *separator = attribute(element, "separator");
    Node *middle = with_values(start_join(place, separator ? separator : " "), element);
    if (!attribute(element, "start") && !attribute(element, "end")) return middle;
    Node *whole = start_join(place, "");
    add(whole, text_attribute(element, "start", ""));
    add(whole, middle);
    add(whole, text_attribute(element, "end", ""));
    return typed(whole);
}

static Node *type_names(const Element *element) {
    Place place = element->place;
    if (element->children.count == 0) return text_node(place, "null");
    Node *names = start_join(place, " ");
    for (int i = 0; i < element->children.count; i++)
        add(names, op_node(place, OP_XML_TYPE, value_of(element_at(element, i)), NULL));
    return element->children.count == 1 ? last_child(names) : typed(names);
}

static Node *spaces(const Element *element) {
    Place place = element->place;
    int64_t count = 1;
    count_attribute(element, "count", &count);
    if (count <= MOST_CONSTANT_SPACES) return text_node(place, format("%*s", (int)count, ""));
    Node *many = op_node(place, OP_XML_MULTIPLY, text_node(place, " "), int_node(place, count));
    return converted(place, OP_XML_TEXT, many);
}

static Node *trim(const Element *element) {
    Place place = element->place;
    Node *node = operation_node(place, OP_XML_TRIM);
    add(node, child_as(OP_XML_TEXT, element, 0));
    add(node, boolean_node(place, bool_attribute(element, "start")));
    add(node, boolean_node(place, bool_attribute(element, "end")));
    return typed(node);
}

static Node *search(const Element *element) {
    Node *text = child_as(OP_XML_TEXT, element, 0);
    Node *part = child_as(OP_XML_TEXT, element, 1);
    return op_node(element->place, element->operation, text, part);
}

// ---- Errors

static Node *unwrap(const Element *element) {
    Place place = element->place;
    Node *block = new_block(place, true);
    Node *value = evaluate_in(block, value_of(element_at(element, 0)));
    Node *message = text_attribute(element, "message", "Unwrapped value is null");
    Node *is_null = op_node(place, OP_XML_EQUAL, value, null_node(place));
    return close_block(block, if_node(is_null, throw_node(place, message), copy_node(value)));
}

// The `message` attribute, or else the children's text, or else, if that is empty, NO_MESSAGE.
static Node *thrown_message(const Element *element) {
    Place place = element->place;
    if (attribute(element, "message")) return text_attribute(element, "message", NULL);
    Node *message = concatenation(element);
    Node *fallback = text_node(place, NO_MESSAGE);
    if (message->kind == NODE_CONST) return *message->value ? message : fallback;
    if (never_finishes(message)) return message;
    Node *block = new_block(place, true);
    message = evaluate_in(block, message);
    Node *is_empty = op_node(place, OP_TEXT_EQUAL, message, text_node(place, ""));
    return close_block(block, if_node(is_empty, fallback, copy_node(message)));
}

// ---- The outside world

static Node *print(const Element *element) {
    Node *ends_line = boolean_node(element->place, bool_attribute(element, "newline"));
    return op_node(element->place, OP_XML_PRINT, concatenation(element), ends_line);
}

static Node *random_int(const Element *element) {
    Place place = element->place;
    int64_t least = 0, most = INT64_MAX;
    int_attribute(element, "min", &least);
    int_attribute(element, "max", &most);
    if (least > most) warn_of_fault(place, FAULT_EMPTY_RANGE);
    return op_node(place, OP_XML_RANDOM, int_node(place, least), int_node(place, most));
}

static Node *exit_program(const Element *element) {
    int64_t code = 0;
    int_attribute(element, "code", &code);
    if (code < INT32_MIN || code > INT32_MAX) code = 0;
    return op_node(element->place, OP_XML_EXIT, int_node(element->place, code), NULL);
}

Node *computed_value(const Element *element) {
    Place place = element->place;
    switch (element->form) {
    case FORM_CONSTANT: return element->constant;
    case FORM_CONVERSION: return conversion(element);
    case FORM_ARITHMETIC: return arithmetic(element);
    case FORM_COMPARISON: return comparison(element);
    case FORM_LOGIC: return logic(element);
    case FORM_NOT: return op_node(place, OP_BOOLEAN_NOT, child_as(OP_XML_BOOL, element, 0), NULL);
    case FORM_SEARCH: return search(element);
    case FORM_STRING: return string(element);
    case FORM_TYPE: return type_names(element);
    case FORM_SPACE: return spaces(element);
    case FORM_JOIN: return join_element(element);
    case FORM_TRIM: return trim(element);
    case FORM_UNWRAP: return unwrap(element);
    case FORM_THROW: return throw_node(place, thrown_message(element));
    case FORM_PRINT: return print(element);
    case FORM_RAND: return random_int(element);
    case FORM_DELAY: return op_node(place, OP_XML_DELAY, child_as(OP_XML_INT, element, 0), NULL);
    case FORM_EXIT: return exit_program(element);
    default: return with_values(operation_node(place, element->operation), element);
    }
}
