// XE's operations that have several templates. The types of their operands choose among them.
#include "xe-rust/generator.h"

const char *item_kind(const Type *item) {
    switch (item->kind) {
    case TYPE_NUMBER: return "number";
    case TYPE_BOOLEAN: return "boolean";
    case TYPE_TEXT: return "text";
    case TYPE_LIST: return "list";
    default: return "value";
    }
}

static Template list_template(const Node *node) {
    if (node->children.count == 0) return call_template("List::EMPTY");
    if (node->t->kind == TYPE_NUMBER) return call_template("List::of_numbers(&[{...}])");
    return row_template(OP_LIST_NEW);
}

static Template index_template(const Node *node, const char *method) {
    bool is_by_number = child(node, 1)->type->kind == TYPE_NUMBER;
    return call_template(format("{@0}.%s(%s, {at})", method, is_by_number ? "{1}" : "{&1}"));
}

static Template list_index_template(const Node *node) {
    if (node->type->kind == TYPE_ANY) return row_template(OP_LIST_INDEX);
    return index_template(node, format("%s_at", item_kind(node->type)));
}

static Template any_index_template(const Node *node) {
    Template general = index_template(node, "at");
    if (child(node, 0)->type->kind != TYPE_TEXT) return general;
    return call_template(format("Value::Text(%s)", general.text));
}

bool is_item_of_any_type(const Node *node) {
    bool is_index = is_operation(node, OP_XE_INDEX) || is_operation(node, OP_LIST_INDEX);
    return is_index && node->type->kind == TYPE_ANY && child(node, 0)->type->kind != TYPE_TEXT;
}

void put_borrowed_item(const Node *node) {
    fill(node, index_template(node, "item_at").text, POSTFIX);
}

static Template truthy_template(const Node *node) {
    const Type *type = child(node, 0)->type;
    if (type->kind != TYPE_NUMBER) return row_template(OP_XE_TRUTHY);
    return (Template){COMPARISON, is_integer_number(type) ? "{0} != 0" : "{0} != 0.0", NULL};
}

Template xe_template(const Node *node) {
    switch (node->operation) {
    case OP_LIST_NEW: return list_template(node);
    case OP_LIST_INDEX: return list_index_template(node);
    case OP_XE_INDEX: return any_index_template(node);
    case OP_XE_TRUTHY: return truthy_template(node);
    case OP_XE_NUMBER:
        if (child(node, 0)->type->kind != TYPE_TEXT) return row_template(OP_XE_NUMBER);
        return call_template("rt::parse_number({&0}, {at})");
    default: return number_template(node);
    }
}

// Whether the runtime's function takes the operand in whichever type it has.
static bool takes_own_type(const Node *node, int index) {
    TypeKind kind = child(node, index)->type->kind;
    switch (node->operation) {
    case OP_LIST_APPEND:
    case OP_LIST_INDEX:
    case OP_TEXT_INDEX: return index == 1;
    case OP_XE_INDEX:
        if (index == 0) return kind == TYPE_TEXT || kind == TYPE_LIST;
        return kind == TYPE_NUMBER;
    case OP_XE_TRUTHY: return kind == TYPE_NUMBER;
    case OP_XE_NUMBER: return kind == TYPE_TEXT;
    default: return false;
    }
}

const Type *xe_operand_type(const Node *node, int index) {
    const Type *const *number_types = node_facts(node)->operand_types;
    if (number_types[0]) return number_types[index];
    if (takes_own_type(node, index)) return child(node, index)->type;
    if (node->operation == OP_LIST_NEW && node->t->kind != TYPE_NUMBER) return BASIC(ANY);
    return operand_type(node, index);
}
