// XEL's operations that have several templates. The types of their operands choose among them.
#include "xe-rust/generator.h"

static Template cast_template(const Type *from, const Type *to) {
    if (to->kind == TYPE_TEXT) return row_template(OP_XEL_TEXT);
    if (from->kind == TYPE_TEXT && is_integer(to))
        return call_template("rt::parse_integer::<{T}>({&0}, {at})");
    if (from->kind == TYPE_TEXT) return call_template("rt::parse_bool({&0}, {at})");
    if (is_integer(to) || from == to) return (Template){LOWEST, "{^0} as {T}", NULL};
    return (Template){COMPARISON, "{0} != 0", NULL};
}

// XEL's optional<optional<T>> is just optional<T>, but Rust's Option<Option<T>> is a type of its
// own.
static Template template_for_optional_t(const Node *node) {
    Template general = row_template(node->operation);
    if (node->operation == OP_OPTIONAL_UNWRAP_OR) return call_template("Option::or({0}, {1})");
    if (operation(node->operation)->result.shape != OPTIONAL_T) return general;
    return call_template(format("%s.flatten()", general.text));
}

Template xel_template(const Node *node) {
    OperationId id = node->operation;
    if (id == OP_XEL_CAST) return cast_template(child(node, 0)->type, node->type);
    if (id == OP_XEL_EQUAL && is_copied(node->t)) return row_template(OP_INTEGER_EQUAL);
    if (id == OP_XEL_NOT_EQUAL && is_copied(node->t)) return row_template(OP_INTEGER_NOT_EQUAL);
    if (node->t->kind == TYPE_OPTIONAL || node->t->kind == TYPE_NULL)
        return template_for_optional_t(node);
    return row_template(id);
}
