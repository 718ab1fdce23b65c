// Operations. Each is written by filling in its template from templates.def. A few have several,
// and the types of their operands choose.
#include <string.h>

#include "lib/report/report.h"
#include "xe-rust/generator.h"

typedef struct {
    Precedence precedence;
    const char *text;
    const char *in_place; // for `x = x + ...`
} Template;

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

static Template call(const char *text) {
    return (Template){POSTFIX, text, NULL};
}

static Template cast_template(const Type *from, const Type *to) {
    if (to->kind == TYPE_TEXT) return TEMPLATES[OP_XEL_TEXT];
    if (from->kind == TYPE_TEXT)
        return call(is_integer(to) ? "rt::parse_integer::<{T}>({&0}, {at})"
                                   : "rt::parse_bool({&0}, {at})");
    if (is_integer(to) || from == to) return (Template){LOOSEST, "{^0} as {T}", NULL};
    return (Template){COMPARISON, "{0} != 0", NULL};
}

// A table of plain numbers or texts reads better, and rustc takes a long one far more quickly.
static Template list_template(const Node *node) {
    if (node->children.count == 0) return call("List::EMPTY");
    if (node->t == BASIC(NUMBER)) return call("List::of_numbers(&[{...}])");
    for (int i = 0; i < node->children.count; i++)
        if (!is_text_constant(child(node, i))) return TEMPLATES[OP_LIST_NEW];
    return call("List::of_texts(&[{'...}])");
}

static bool is_nullable(const Type *type) {
    return type->kind == TYPE_OPTIONAL || type->kind == TYPE_NULL;
}

// Our optional<optional<T>> is optional<T>. Rust's is not.
static Template flattened(const Node *node, Template general) {
    if (node->operation == OP_OPTIONAL_UNWRAP_OR) return call("Option::or({0}, {1})");
    if (operation(node->operation)->result.shape != OPTIONAL_T) return general;
    return call(format("%s.flatten()", general.text));
}

// An xe.index may know the type of one operand. That one then need not be made a Value.
static bool has_known_index(const Node *node) {
    return child(node, 0)->type == BASIC(ANY) && child(node, 1)->type == BASIC(NUMBER);
}

static bool is_taken_as_it_is(const Node *node, int index) {
    if (node->operation != OP_XE_INDEX) return false;
    TypeKind kind = child(node, index)->type->kind;
    return index == 0 ? kind == TYPE_TEXT || kind == TYPE_LIST : has_known_index(node);
}

static Template template_of(const Node *node) {
    Template general = TEMPLATES[node->operation];
    switch (node->operation) {
    case OP_LIST_NEW: return list_template(node);
    case OP_LIST_INDEX:
        if (!item_accessor(node->type)) return general;
        return call(format("%s.%s()", general.text, item_accessor(node->type)));
    case OP_XE_INDEX: return has_known_index(node) ? TEMPLATES[OP_LIST_INDEX] : general;
    case OP_XEL_CAST: return cast_template(child(node, 0)->type, node->type);
    case OP_XEL_EQUAL: return is_copied(node->t) ? TEMPLATES[OP_INTEGER_EQUAL] : general;
    case OP_XEL_NOT_EQUAL: return is_copied(node->t) ? TEMPLATES[OP_INTEGER_NOT_EQUAL] : general;
    default: return is_nullable(node->t) ? flattened(node, general) : general;
    }
}

Precedence precedence_of_operation(const Node *node) {
    return template_of(node).precedence;
}

// ---- Filling it in

// A List holds Values, whatever is known about them.
static const Type *type_taken(const Node *node, int index) {
    if (is_taken_as_it_is(node, index)) return child(node, index)->type;
    bool is_item = node->operation == OP_LIST_APPEND
                       ? index == 1
                       : node->operation == OP_LIST_NEW && node->t != BASIC(NUMBER);
    return is_item ? BASIC(ANY) : operand_type(node, index);
}

// Rust learns T from the first operand, so that one must show its type.
static bool is_type_known(const Node *node, int index) {
    const Operation *row = operation(node->operation);
    if (operand_pattern(row, index)->shape == ANY_INTEGER) return false;
    return index > 0 || row->repeats_last || operand_pattern(row, index)->shape == FIXED;
}

static void put_owned(const Node *node, int index, Precedence outer) {
    const Node *operand = child(node, index);
    // Operators group to the left, but comparisons do not group, and `--x` draws a warning.
    bool may_be_level = index == 0 && outer != COMPARISON && outer != PREFIX;
    Precedence place = outer == POSTFIX ? LOOSEST : may_be_level ? outer : outer + 1;
    bool needs_no_parentheses = place == LOOSEST || (operand->kind == NODE_CONST && outer < PREFIX);
    if (needs_no_parentheses && is_type_known(node, index))
        put_expected(operand, type_taken(node, index));
    else
        put_value(operand, type_taken(node, index), place);
}

static void put_operand(const Node *node, int index, char manner, Precedence outer) {
    switch (manner) {
    case '&': put_reference(child(node, index), type_taken(node, index)); break;
    case '@': put_receiver(child(node, index), type_taken(node, index)); break;
    case '^': put_value(child(node, index), type_taken(node, index), POSTFIX); break;
    case '\'': put_literal(child(node, index)->value); break;
    case '~': put_shown(child(node, index)); break;
    default: put_owned(node, index, outer);
    }
}

// hole = "at" | "T" | "x" | [ "&" | "@" | "^" | "~" | "'" ] ( DIGIT | [ DIGIT ] "..." )
static void fill_hole(const Node *node, const char *hole, Precedence outer) {
    const char *operands = hole + strspn(hole, "&@^~'");
    int first = is_digit(*operands) ? *operands++ - '0' : 0;
    int end = *operands == '.' ? node->children.count : first + 1;
    if (starts_with(hole, "at}"))
        put_site(node);
    else if (*hole == 'T')
        put_type(node->t);
    else if (*hole == 'x')
        put(variable_name(child(node, 0)->variable));
    else
        for (int i = first; i < end; i++) {
            put_comma(i - first);
            put_operand(node, i, *hole, outer);
        }
}

// What is told its site can fail.
static void fill(const Node *node, const char *text, Precedence precedence) {
    if (!text) fail("xe-rust has no Rust for the operation %s", operation(node->operation)->name);
    bool can_fail = strstr(text, "{at}") != NULL;
    if (can_fail) open_fallible();
    for (const char *hole; (hole = strchr(text, '{')); text = strchr(hole, '}') + 1) {
        put_formatted("%.*s", (int)(hole - text), text);
        fill_hole(node, hole + 1, precedence);
    }
    put(text);
    if (can_fail) close_fallible();
}

void put_operation(const Node *node) {
    Template chosen = template_of(node);
    if (node->operation == OP_STRUCT_NEW)
        put_struct_literal(node);
    else
        fill(node, chosen.text, chosen.precedence);
}

void put_growth(const Node *set) {
    fill(child(set, 0), template_of(child(set, 0)).in_place, POSTFIX);
}
