// Struct literals, such as Point { x: 1, y: 2 }, and field access, such as p.x.
#include "xe-check/xel/xel.h"

static const Member *member_named(const Type *type, const Ast *ast) {
    const Member *member = find_member(type, ast->value);
    if (member) return member;
    advise_on_field(type, ast->value);
    fail_at(ast->place, "%s has no field '%s'", xel_spelling(type), ast->value);
}

Term *field_term(const Ast *ast, const Term *object) {
    const Member *member = member_named(default_type(object), ast);
    Node *node = add(new_node(NODE_FIELD, ast->place), build_borrowed(object, object->type));
    node->member = member->name;
    Term *term = typed_term(ast, member->type, typed(node));
    term->constant = object->constant;
    term->is_shared = object->is_shared;
    return term;
}

// A literal's first child is its type, and its fields follow.
static bool is_in_declared_order(const Ast *literal, const Type *type) {
    for (int i = 1; i < literal->children.count; i++) {
        const Member *member = find_member(type, child_of(literal, i)->value);
        if (!member || member->index != i - 1) return false;
    }
    return true;
}

// Returns the fields' values, indexed by member. Fields are evaluated in the order of the literal,
// but struct.new takes them in the order of the declaration. If the two orders differ, each value
// is first stored in a temporary variable of `block`.
static Node **field_values(const Ast *literal, const Type *type, Node *block) {
    Node **values = NEW_ARRAY(Node *, type->members.count + 1);
    bool needs_temporaries = !is_in_declared_order(literal, type);
    for (int i = 1; i < literal->children.count; i++) {
        const Ast *field = child_of(literal, i);
        const Member *member = member_named(type, field);
        if (values[member->index]) fail_at(field->place, "field '%s' is given twice", member->name);
        Node *value = check_as(child_of(field, 0), member->type);
        if (needs_temporaries) value = store_in_temporary(block, member->name, member->type, value);
        values[member->index] = value;
    }
    return values;
}

Term *struct_term(const Ast *ast) {
    const Type *type = resolve_type(child_of(ast, 0));
    Node *block = new_node(NODE_BLOCK, ast->place);
    Node *node = new_node(NODE_OP, ast->place);
    Node **values = field_values(ast, type, block);
    for (int i = 0; i < type->members.count; i++) {
        const Member *member = type->members.items[i];
        if (!values[i]) {
            help("a literal gives every field; '%s' is a %s", member->name,
                 xel_spelling(member->type));
            fail_at(ast->place, "field '%s' of '%s' is missing", member->name, type->struct_name);
        }
        add(node, values[i]);
    }
    node->operation = OP_STRUCT_NEW;
    node->type = type;
    typed(node);
    if (block->children.count == 0) return typed_term(ast, type, node);
    block->has_value = true;
    add(block, node);
    return typed_term(ast, type, typed(block));
}
