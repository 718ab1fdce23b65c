// XEL's structs. All the variables that hold a struct share it, and any of them may change it. The
// Rust for that is Object<Point>, with a cell for each member: Cell if the member is copied, and
// the runtime's Field if its references are counted.
#include "xe-rust/generator.h"

static const char *cell_for(const Member *member) {
    return is_copied(member->type) ? "Cell" : "Field";
}

void put_struct(const Type *structure) {
    put_line("#[derive(PartialEq, Eq)]");
    put_line(format("struct %s ", struct_name(structure)));
    open_brace();
    for (int i = 0; i < structure->members.count; i++) {
        const Member *member = structure->members.items[i];
        put_line(format("%s: %s<", member_name(member->name), cell_for(member)));
        put_type(member->type);
        put(">,");
    }
    close_brace();
    new_line();
}

void put_struct_literal(const Node *node) {
    put_formatted("Object::new(%s { ", struct_name(node->type));
    for (int i = 0; i < node->children.count; i++) {
        const Member *member = node->type->members.items[i];
        put_comma(i);
        put_formatted("%s: %s::new(", member_name(member->name), cell_for(member));
        put_expected(child(node, i), member->type);
        put(")");
    }
    put(" })");
}

// The runtime's macro teaches the struct to be printed, copied and sent to the host.
void put_struct_traits(const Type *structure) {
    put_line(format("rt::describe_struct!(%s ", struct_name(structure)));
    put_literal(structure->struct_name);
    for (int i = 0; i < structure->members.count; i++) {
        const char *name = structure->members.items[i]->name;
        put_comma(i + 1);
        put_formatted("%s ", member_name(name));
        put_literal(name);
    }
    put(");");
}
