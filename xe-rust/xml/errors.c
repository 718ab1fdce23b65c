// XMLang's errors can be caught, and Rust has no exceptions. So in XMLang an operation that can
// fail gives a Result, and `?` hands an error to the caller, dropping the function's values.
// XE and XEL have no Results: an error ends the program where it is raised.
//
// The body of a `try` is a closure, so that `?` stops at its edge. No `break` or `continue` can
// leave a closure, though. A body that has one is a labelled loop, and spells out what `?` does.
#include "xe-rust/generator.h"

static const char *catching_loop; // the label that an error breaks to; NULL where `?` will do

bool uses_results(void) {
    return program.language == XML;
}

void open_fallible(void) {
    if (catching_loop) put("(match ");
}

void close_fallible(void) {
    if (catching_loop)
        put_formatted(" { Ok(value) => value, Err(error) => break %s Err(error) })", catching_loop);
    else if (uses_results())
        put("?");
}

void put_in_closure(const Node *block) {
    const char *outer = catching_loop;
    catching_loop = NULL;
    put_statements(block);
    catching_loop = outer;
}

void put_throw(const Node *node) {
    put(catching_loop ? format("break %s", catching_loop) : "return");
    put(" Err(rt::thrown(");
    put_value(child(node, 0), BASIC(TEXT), LOWEST);
    put(", ");
    put_site(node);
    put("))");
}

static void put_body_as_closure(const Node *body, const Type *type) {
    catching_loop = NULL;
    put("rt::attempt::<");
    put_type(type);
    put(">(|| Ok(");
    put_branch(body, type);
    put("))");
}

static void put_body_as_loop(const Node *body, const Type *type, const char *label) {
    catching_loop = label;
    put("rt::outcome::<");
    put_type(type);
    put_formatted(">(%s: loop { break %s Ok(", label, label);
    put_branch(body, type);
    put(") })");
}

// Writes an expression of type Outcome<type>.
static void put_attempt(const Node *node, const Type *type) {
    const char *outer = catching_loop;
    if (node_facts(node)->is_jumped_out_of)
        put_body_as_loop(child(node, 0), type, format("'try_%d", node->variable->index));
    else
        put_body_as_closure(child(node, 0), type);
    catching_loop = outer;
}

void put_try(const Node *node, const Type *type) {
    bool finishes = !never_finishes(child(node, 0));
    put("match ");
    put_attempt(node, finishes ? type : BASIC(NEVER));
    put(" ");
    open_brace();
    put_line(finishes ? "Ok(value) => value," : "Ok(never) => match never {},");
    int scope = open_scope();
    put_line("Err(rt::Error { message: ");
    put_declared(node->variable);
    put(", .. }) => ");
    put_branch(child(node, 1), type);
    close_scope(scope);
    close_brace();
}
