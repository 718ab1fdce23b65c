// Struct literals and fields.
#include "lib/advice/spelling.h"
#include "xe-check/xel/xel.h"

static const Member *member_named(const Type *type, const Ast *ast) {
    const Member *member = find_member(type, ast->value);
    if (member) return member;
    Spelling spelling = {.word = ast->value};
    for (int i = 0; i < type->members.count; i++)
        consider_name(&spelling, type->members.items[i]->name);
    if (find_methods(type, ast->value).count > 0)
        help("'%s' is a method; call it with parentheses: %s()", ast->value, ast->value);
    else if (!suggest_nearest(&spelling))
        advise_on_optional(type);
    if (!has_help() && type->kind != TYPE_STRUCT) advise_on_foreign_word(ast->value, "method");
    fail_at(ast->place, "%s has no field '%s'", xel_spelling(type), ast->value);
}

Term *field_term(const Ast *ast, const Term *object) {
    const Member *member = member_named(own_type(object), ast);
    Node *node = add(new_node(NODE_FIELD, ast->place), settle_to_look(object, object->type));
    node->member = member->name;
    Term *term = settled_term(ast, member->type, typed(node));
    term->constant = object->constant;
    term->is_shared = object->is_shared;
    return term;
}

static bool is_in_declared_order(const Ast *literal, const Type *type) {
    for (int i = 1; i < literal->children.count; i++) {
        const Member *member = find_member(type, child_of(literal, i)->value);
        if (!member || member->index != i - 1) return false;
    }
    return true;
}

// Returns the values by member. Fields run as they are written, but struct.new takes them as they
// are declared, so where the two orders differ each value waits in a variable of the block.
static Node **field_values(const Ast *literal, const Type *type, Node *block) {
    Node **values = NEW_ARRAY(Node *, type->members.count + 1);
    bool must_wait = !is_in_declared_order(literal, type);
    for (int i = 1; i < literal->children.count; i++) {
        const Ast *field = child_of(literal, i);
        const Member *member = member_named(type, field);
        if (values[member->index]) fail_at(field->place, "field '%s' is given twice", member->name);
        Node *value = check_as(child_of(field, 0), member->type);
        values[member->index] =
            must_wait ? hold_in(block, member->name, member->type, value) : value;
    }
    return values;
}

Term *struct_term(const Ast *ast) {
    const Type *type = resolve_type(child_of(ast, 0));
    Node *block = new_node(NODE_BLOCK, ast->place), *node = new_node(NODE_OP, ast->place);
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
    block->has_value = true;
    return settled_term(ast, type, block->children.count > 0 ? typed(add(block, node)) : node);
}
