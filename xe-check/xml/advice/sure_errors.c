// Warnings that an element of XMLang is sure to raise an error if it is reached. The
// program runs all the same, since it may never get there, or may mean to catch the error.
#include <math.h>
#include <string.h>

#include "lib/base/number.h"
#include "lib/base/wide.h"
#include "xe-check/xml/xml.h"

static void warn_of_error(Place place, const char *message) {
    warn_with(NULL, place, format("if it is reached, this raises: %s", message));
}

Node *sure_error(Place place, const char *message) {
    warn_of_error(place, message);
    return throw_node(place, text_node(place, message));
}

void warn_of_fault(Place place, FaultId id) {
    const Fault *fault = fault_in(XML, id);
    if (may_warn() && *fault->advice) help("%s", fault->advice);
    warn_of_error(place, fault->message);
}

// ---- Arithmetic on constants

static bool is_zero(const Node *node) {
    double number;
    return node->kind == NODE_CONST && node->type != BASIC(TEXT) &&
           parse_number(node->value, strlen(node->value), &number) && number == 0;
}

static bool is_int_constant(const Node *node, int64_t *value) {
    return node->kind == NODE_CONST && node->type == BASIC(INT) &&
           parse_int64(node->value, strlen(node->value), value);
}

// Unsigned arithmetic wraps round, and that of doubles only rounds. So the two agree roughly if the
// result fits, and otherwise differ by about 2^64 or more.
static bool step_fits(OperationId id, int64_t *result, int64_t operand) {
    uint64_t left = (uint64_t)*result, right = (uint64_t)operand;
    double one = (double)*result, other = (double)operand;
    double estimate = one * other;
    *result = (int64_t)(left * right);
    if (id == OP_XML_ADD) {
        estimate = one + other;
        *result = (int64_t)(left + right);
    } else if (id == OP_XML_SUBTRACT) {
        estimate = one - other;
        *result = (int64_t)(left - right);
    }
    return fabs(estimate - (double)*result) < 0x1p62;
}

static bool overflows(OperationId id, Nodes values) {
    int64_t result, operand;
    if (id == OP_XML_REMAINDER || !is_int_constant(values.items[0], &result)) return false;
    for (int i = 1; i < values.count && is_int_constant(values.items[i], &operand); i++) {
        if (id == OP_XML_DIVIDE) return result == INT64_MIN && operand == -1;
        if (!step_fits(id, &result, operand)) return true;
    }
    return false;
}

void warn_of_arithmetic(const Element *element, Nodes values) {
    OperationId id = element->operation;
    bool divides = id == OP_XML_DIVIDE || id == OP_XML_REMAINDER;
    for (int i = 0; values.count > 1 && i < values.count && may_warn(); i++) {
        const Node *value = values.items[i];
        if (value->type == BASIC(TEXT) && (divides || (id == OP_XML_SUBTRACT && i > 0))) {
            help("text is a string even if it looks like a number; put it in <int> or <float>");
            warn_with(NULL, value->place,
                      format("this is a string, so if it is reached, <%s> raises an error",
                             element->ast->value));
            return;
        }
        if (divides && i > 0 && is_zero(value)) {
            warn_of_fault(element->place, FAULT_DIVISION_BY_ZERO);
            return;
        }
    }
    if (overflows(id, values)) warn_of_fault(element->place, FAULT_OVERFLOW);
}
