// Statements and control flow. Each statement starts a line, below a comment with its source.
#include "xe-rust/generator.h"

static void put_statement(const Node *node);

// ---- Blocks

// Writes a node as the inside of braces. Unless `type` is void, its value is their value.
static void put_contents(const Node *node, const Type *type) {
    if (node->kind == NODE_BLOCK) {
        for (int i = 0; i < node->children.count; i++) {
            if (i < node->children.count - 1)
                put_statement(child(node, i));
            else
                put_contents(child(node, i), type);
        }
    } else if (is_value_type(type) && !never_finishes(node)) {
        show_source(node->place);
        new_line();
        put_value(node, type, LOOSEST);
    } else {
        put_statement(node);
    }
}

void put_statements(const Node *block) {
    put_contents(block, BASIC(VOID));
}

void put_branch(const Node *node, const Type *type) {
    int scope = open_scope();
    open_brace();
    put_contents(node, type);
    close_brace();
    close_scope(scope);
}

static void put_if(const Node *node, const Type *type) {
    int count = node->children.count;
    for (int i = 0; i + 1 < count; i += 2) {
        put("if ");
        put_value(child(node, i), BASIC(BOOLEAN), LOOSEST);
        put(" ");
        int scope = open_scope();
        open_brace();
        put_contents(child(node, i + 1), type);
        close_brace_before(i + 3 < count ? child(node, i + 2)->place : NOWHERE);
        close_scope(scope);
        if (i + 2 < count) put(" else ");
    }
    if (count % 2 == 1) put_branch(last_child(node), type);
}

void put_control(const Node *node, const Type *type) {
    if (node->kind == NODE_IF)
        put_if(node, type);
    else if (node->kind == NODE_TRY)
        put_try(node, type);
    else
        put_branch(node, type);
}

// Rust has had labelled blocks only since 1.65, so this is a loop that ends in its first pass.
void put_labelled(const Node *node) {
    const Label *label = node->label;
    int scope = open_scope(), count = node->children.count;
    bool finishes = count == 0 || !never_finishes(last_child(node));
    bool has_value = finishes && is_value_type(label->type);
    put_formatted("%s: loop ", label_name(label));
    open_brace();
    for (int i = 0; i < count - has_value; i++)
        put_statement(child(node, i));
    if (has_value) show_source(last_child(node)->place);
    if (finishes) {
        put_line(format("break %s%s", label_name(label), has_value ? " " : ""));
        if (has_value) put_value(last_child(node), label->type, EITHER);
        put(";");
    }
    close_brace();
    close_scope(scope);
}

// ---- Loops

static bool has_step(const Node *loop) {
    return loop->kind == NODE_WHILE && loop->children.count == 3;
}

// A `continue` must not skip the step, so there it leaves an inner loop around the body.
static void put_pass_and_step(const Node *loop) {
    int scope = open_scope();
    open_brace();
    if (facts_of(loop->label)->is_continued) {
        put_line(format("%s_pass: loop ", label_name(loop->label)));
        open_brace();
        put_statements(child(loop, 1));
        put_line("break;");
        close_brace();
    } else {
        put_statements(child(loop, 1));
    }
    close_scope(scope);
    put_statements(child(loop, 2));
    close_brace();
    close_scope(scope);
}

static void put_while(const Node *node) {
    if (is_true_constant(child(node, 0))) {
        put("loop ");
    } else {
        put("while ");
        put_value(child(node, 0), BASIC(BOOLEAN), LOOSEST);
        put(" ");
    }
    if (has_step(node))
        put_pass_and_step(node);
    else
        put_branch(child(node, 1), BASIC(VOID));
}

static void put_repeat(const Node *node) {
    put("for _ in 0..rt::count(");
    put_value(child(node, 0), BASIC(ANY), LOOSEST);
    put(", ");
    put_site(node);
    put(") ");
    put_branch(child(node, 1), BASIC(VOID));
}

static const char *iterator_for(const Type *items, const Type *item) {
    if (items->kind == TYPE_ARRAY) return ".items()";
    if (items->kind == TYPE_TEXT)
        return item == items ? ".characters()" : ".characters().map(Value::Text)";
    if (!item_accessor(item)) return ".iter().cloned()";
    return format(".iter().map(Value::%s)%s", item_accessor(item),
                  is_copied(item) ? "" : ".cloned()");
}

// The loop holds the items itself, since its body may assign the variable that they came from. A
// parameter that is a reference is never assigned.
static void put_items(const Node *loop) {
    const Node *items = child(loop, 0);
    if (items->type->element || items->type->kind == TYPE_TEXT) {
        if (items->kind == NODE_GET && is_reference(items->variable))
            put(variable_name(items->variable));
        else if (items->kind == NODE_GET && !items->variable->is_global)
            put_formatted("%s.clone()", variable_name(items->variable));
        else
            put_value(items, items->type, POSTFIX);
        put(iterator_for(items->type, loop->variable->type));
        return;
    }
    put("rt::items(");
    put_value(items, BASIC(ANY), LOOSEST);
    put(", ");
    put_site(loop);
    put(")");
}

static void put_declared(const Variable *variable) {
    put_formatted("%s%s", is_assigned(variable) ? "mut " : "", declare_variable(variable));
}

static void put_for(const Node *node) {
    int scope = open_scope();
    put("for ");
    put_declared(node->variable);
    put(" in ");
    put_items(node);
    put(" ");
    put_branch(child(node, 1), BASIC(VOID));
    close_scope(scope);
}

static void put_loop(const Node *node) {
    if (facts_of(node->label)->is_named) put_formatted("%s: ", label_name(node->label));
    if (node->kind == NODE_WHILE) put_while(node);
    if (node->kind == NODE_REPEAT) put_repeat(node);
    if (node->kind == NODE_FOR) put_for(node);
}

// ---- Jumps

static void put_return(const Node *node) {
    bool has_value = node->children.count > 0;
    put(uses_results() ? "return Ok(" : has_value ? "return " : "return");
    if (has_value) put_expected(child(node, 0), node->function->result);
    if (uses_results()) put(has_value ? ")" : "())");
}

static void put_loop_jump(const Node *node) {
    const Label *label = node->label;
    if (node->kind == NODE_CONTINUE && has_step(label->owner)) {
        put_formatted("break %s_pass", label_name(label));
        return;
    }
    put(CORE_NODES[node->kind].name);
    if (facts_of(label)->is_named) put_formatted(" %s", label_name(label));
    if (node->children.count == 0) return;
    put(" ");
    put_value(child(node, 0), label->type, EITHER);
}

void put_jump(const Node *node) {
    if (node->kind == NODE_RETURN)
        put_return(node);
    else if (node->kind == NODE_THROW)
        put_throw(node);
    else
        put_loop_jump(node);
}

// ---- Assignments

static void put_let(const Node *node) {
    put("let ");
    put_declared(node->variable);
    put(": ");
    put_type(node->variable->type);
    put(" = ");
    put_expected(child(node, 0), node->variable->type);
}

static void put_set(const Node *node) {
    const Variable *variable = node->variable;
    if (grows_in_place(node)) {
        put_growth(node);
        return;
    }
    put_formatted(variable->is_global ? "rt::set(&%s, " : "%s = ", variable_name(variable));
    put_expected(child(node, 0), variable->type);
    if (variable->is_global) put(")");
}

static void put_set_field(const Node *node) {
    put_receiver(child(node, 0), child(node, 0)->type);
    put_formatted(".%s.set(", member_name(node->member));
    put_expected(child(node, 1), operand_type(node, 1));
    put(")");
}

static void put_statement(const Node *node) {
    if (node->kind == NODE_CONST) return; // its value is all that it does
    show_source(node->place);
    new_line();
    switch (node->kind) {
    case NODE_IF:
    case NODE_BLOCK:
    case NODE_TRY: put_control(node, BASIC(VOID)); return;
    case NODE_WHILE:
    case NODE_REPEAT:
    case NODE_FOR: put_loop(node); return;
    case NODE_LET: put_let(node); break;
    case NODE_SET: put_set(node); break;
    case NODE_SET_FIELD: put_set_field(node); break;
    default: put_value(node, node->type, LOOSEST);
    }
    put(";");
}
