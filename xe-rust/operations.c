// Operations. Each is written by filling in its template from templates.def. A few have several
// templates, among which xe/operations.c and xel/operations.c choose.
#include <string.h>

#include "lib/report/report.h"
#include "xe-rust/generator.h"

static const Template TEMPLATES[OPERATION_COUNT] = {
#define RUST(id, text) [OP_##id] = {POSTFIX, text, NULL},
#define OPERATOR(id, precedence, text) [OP_##id] = {precedence, text, NULL},
#define GROWS(id, text, in_place) [OP_##id] = {POSTFIX, text, in_place},
#include "xe-rust/templates.def"
#undef RUST
#undef OPERATOR
#undef GROWS
};

// ---- Choosing a template

Template call_template(const char *text) {
    return (Template){POSTFIX, text, NULL};
}

Template row_template(OperationId id) {
    return TEMPLATES[id];
}

static Template template_of(const Node *node) {
    switch (program.language) {
    case XE: return xe_template(node);
    case XEL: return xel_template(node);
    default: return row_template(node->operation);
    }
}

Precedence precedence_of_operation(const Node *node) {
    return template_of(node).precedence;
}

// ---- Filling it in

static const Type *wanted_type(const Node *node, int index) {
    return program.language == XE ? xe_operand_type(node, index) : operand_type(node, index);
}

// rustc infers T from the first operand, so that operand must show its type.
static bool is_type_known(const Node *node, int index) {
    const Operation *row = operation(node->operation);
    if (operand_pattern(row, index)->shape == ANY_INTEGER) return false;
    return index > 0 || row->repeats_last || operand_pattern(row, index)->shape == FIXED;
}

// Operators group to the left, so only the left operand may have the operator's own precedence.
// Comparisons do not group at all, and `--x` draws a warning.
static Precedence context_of_operand(Precedence outer, int index) {
    if (outer == POSTFIX) return LOWEST;
    bool may_be_equal = index == 0 && outer != COMPARISON && outer != PREFIX;
    return may_be_equal ? outer : outer + 1;
}

static void put_owned_operand(const Node *node, int index, Precedence outer) {
    const Node *operand = child(node, index);
    Precedence context = context_of_operand(outer, index);
    bool is_atom = operand->kind == NODE_CONST && outer < PREFIX;
    if ((context == LOWEST || is_atom) && is_type_known(node, index))
        put_expected(operand, wanted_type(node, index));
    else
        put_value(operand, wanted_type(node, index), context);
}

static void put_one_operand(const Node *node, int index, char sign, Precedence outer) {
    const Node *operand = child(node, index);
    switch (sign) {
    case '&': put_reference(operand, wanted_type(node, index)); break;
    case '@': put_receiver(operand, wanted_type(node, index)); break;
    case '^': put_value(operand, wanted_type(node, index), POSTFIX); break;
    case '~': put_shown(operand); break;
    default: put_owned_operand(node, index, outer);
    }
}

// operands = [ "&" | "@" | "^" | "~" ] ( DIGIT | [ DIGIT ] "..." )
static void put_operands(const Node *node, const char *hole, Precedence outer) {
    const char *rest = hole + strspn(hole, "&@^~");
    int first = 0;
    if (is_digit(*rest)) first = *rest++ - '0';
    int end = starts_with(rest, "...") ? node->children.count : first + 1;
    for (int i = first; i < end; i++) {
        put_comma(i - first);
        put_one_operand(node, i, *hole, outer);
    }
}

// hole = "at" | "T" | "x" | operands
static void fill_hole(const Node *node, const char *hole, Precedence outer) {
    if (starts_with(hole, "at}"))
        put_site(node);
    else if (starts_with(hole, "T}"))
        put_type(node->t);
    else if (starts_with(hole, "x}"))
        put(variable_name(child(node, 0)->variable));
    else
        put_operands(node, hole, outer);
}

// A template that contains {at} can raise an error.
void fill(const Node *node, const char *text, Precedence precedence) {
    if (!text) fail("xe-rust has no Rust for the operation %s", operation(node->operation)->name);
    bool can_fail = strstr(text, "{at}") != NULL;
    if (can_fail) open_fallible();
    for (const char *hole = strchr(text, '{'); hole; hole = strchr(text, '{')) {
        put_formatted("%.*s", (int)(hole - text), text);
        fill_hole(node, hole + 1, precedence);
        text = strchr(hole, '}') + 1;
    }
    put(text);
    if (can_fail) close_fallible();
}

void put_operation(const Node *node) {
    if (node_facts(node)->is_table) {
        put_table(node);
    } else if (node->operation == OP_STRUCT_NEW) {
        put_struct_literal(node);
    } else {
        Template chosen = template_of(node);
        fill(node, chosen.text, chosen.precedence);
    }
}

void put_growth(const Node *set) {
    const Node *sum = child(set, 0);
    fill(sum, template_of(sum).in_place, POSTFIX);
}
