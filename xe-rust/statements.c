// Statements and control flow. Each statement starts a line, below a comment with its source.
#include "xe-rust/generator.h"

static void put_statement(const Node *node);

// ---- Blocks

// Writes a node as the inside of braces. Unless `type` is void, it is their value too.
static void put_contents(const Node *node, const Type *type) {
    if (node->kind == NODE_BLOCK) {
        if (node->children.count == 0) return;
        for (int i = 0; i < node->children.count - 1; i++)
            put_statement(child(node, i));
        put_contents(last_child(node), type);
    } else if (is_value_type(type) && !never_finishes(node)) {
        show_source(node->place);
        new_line();
        put_value(node, type, LOWEST);
    } else {
        put_statement(node);
    }
}

void put_statements(const Node *block) {
    for (int i = 0; i < block->children.count; i++)
        put_statement(child(block, i));
}

void put_branch(const Node *node, const Type *type) {
    int scope = open_scope();
    open_brace();
    put_contents(node, type);
    close_brace();
    close_scope(scope);
}

// The children are conditions, each with its branch, and perhaps an `else` at the end.
static void put_if(const Node *node, const Type *type) {
    int count = node->children.count;
    for (int i = 0; i + 1 < count; i += 2) {
        put("if ");
        put_value(child(node, i), BASIC(BOOLEAN), LOWEST);
        put(" ");
        int scope = open_scope();
        open_brace();
        put_contents(child(node, i + 1), type);
        bool has_next_condition = i + 3 < count;
        close_brace_before(has_next_condition ? child(node, i + 2)->place : NOWHERE);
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
    int count = node->children.count;
    bool finishes = count == 0 || !never_finishes(last_child(node));
    bool has_value = finishes && is_value_type(label->type);
    int scope = open_scope();
    put_formatted("%s: loop ", label_name(label));
    open_brace();
    if (has_value) {
        for (int i = 0; i < count - 1; i++)
            put_statement(child(node, i));
        show_source(last_child(node)->place);
        put_line(format("break %s ", label_name(label)));
        put_value(last_child(node), label->type, LOGICAL_OR);
        put(";");
    } else {
        put_statements(node);
        if (finishes) put_line(format("break %s;", label_name(label)));
    }
    close_brace();
    close_scope(scope);
}

// ---- Loops

static bool has_step(const Node *loop) {
    return loop->kind == NODE_WHILE && loop->children.count == 3;
}

// Rust's `continue` would skip the step. So the body gets a loop of its own, to break out of.
static void put_pass_and_step(const Node *loop) {
    int scope = open_scope();
    open_brace();
    if (label_facts(loop->label)->has_continue) {
        put_line(format("%s_pass: loop ", label_name(loop->label)));
        open_brace();
        put_contents(child(loop, 1), BASIC(VOID));
        put_line("break;");
        close_brace();
    } else {
        put_contents(child(loop, 1), BASIC(VOID));
    }
    close_scope(scope);
    put_contents(child(loop, 2), BASIC(VOID));
    close_brace();
    close_scope(scope);
}

static void put_while(const Node *node) {
    if (is_true_constant(child(node, 0))) {
        put("loop ");
    } else {
        put("while ");
        put_value(child(node, 0), BASIC(BOOLEAN), LOWEST);
        put(" ");
    }
    if (has_step(node))
        put_pass_and_step(node);
    else
        put_branch(child(node, 1), BASIC(VOID));
}

static void put_count(const Node *loop) {
    const Node *count = child(loop, 0);
    if (count->kind == NODE_CONST && count->type == &SMALL_NUMBER && count->value[0] != '-') {
        put_value(count, count->type, POSTFIX);
        return;
    }
    bool is_number = count->type->kind == TYPE_NUMBER;
    put(is_number ? "rt::times(" : "rt::times_value(");
    put_value(count, is_number ? BASIC(NUMBER) : BASIC(ANY), LOWEST);
    put(", ");
    put_site(loop);
    put(")");
}

static void put_repeat(const Node *node) {
    put("for _ in 0..");
    put_count(node);
    put(" ");
    put_branch(child(node, 1), BASIC(VOID));
}

static const char *iterator_for(const Type *items, const Type *item) {
    if (items->kind == TYPE_ARRAY) return ".items()";
    if (items->kind == TYPE_LIST) return format(".each_%s()", item_kind(item));
    return item->kind == TYPE_TEXT ? ".characters()" : ".characters().map(Value::Text)";
}

// The loop needs its own reference to the items, since its body may assign the variable that they
// came from. A parameter that is a reference is never assigned.
static void put_items(const Node *loop) {
    const Node *items = child(loop, 0);
    if (!items->type->element && items->type->kind != TYPE_TEXT) {
        put("rt::items_of(");
        put_value(items, BASIC(ANY), LOWEST);
        put(", ");
        put_site(loop);
        put(")");
        return;
    }
    if (is_local(items)) {
        put(variable_name(items->variable));
        if (!is_reference(items->variable)) put(".clone()");
    } else {
        put_value(items, items->type, POSTFIX);
    }
    put(iterator_for(items->type, loop->variable->type));
}

void put_declared(const Variable *variable) {
    if (variable_facts(variable)->is_assigned) put("mut ");
    put(declare_variable(variable));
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
    if (label_facts(node->label)->needs_name) put_formatted("%s: ", label_name(node->label));
    if (node->kind == NODE_WHILE) put_while(node);
    if (node->kind == NODE_REPEAT) put_repeat(node);
    if (node->kind == NODE_FOR) put_for(node);
}

// ---- Jumps

static void put_return(const Node *node) {
    bool has_value = node->children.count > 0;
    put(uses_results() ? "return Ok(" : "return");
    if (has_value && !uses_results()) put(" ");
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
    if (label_facts(label)->needs_name) put_formatted(" %s", label_name(label));
    if (node->children.count == 0) return;
    put(" ");
    put_value(child(node, 0), label->type, LOGICAL_OR);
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
    if (node->kind == NODE_CONST) return; // a constant has no effect
    if (node_facts(node)->piece) {
        put_piece(node);
        return;
    }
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
    default: put_value(node, node->type, LOWEST);
    }
    put(";");
}
