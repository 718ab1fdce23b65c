// Type inference for XE. Every declaration starts as `never`. The tree is walked again and again,
// and each walk widens the declarations to hold what is stored in them, until one changes nothing.
// Only then are the operations replaced by typed ones. Start reading at main, at the bottom.
#include <string.h>

#include "support/support.h"

// ---- Types are strings, as the stream spells them

typedef const char *Type;

enum { DEEPEST_LIST = 3 };

static bool is_list(Type type) {
    return strncmp(type, "list<", strlen("list<")) == 0;
}

static Type item_of(Type list) {
    return copy_between(list + strlen("list<"), list + strlen(list) - 1);
}

static Type cut_to_depth(Type type, int depth) {
    if (!is_list(type)) return type;
    return depth == 0 ? "any" : format("list<%s>", cut_to_depth(item_of(type), depth - 1));
}

// Without the cut, `x = [x]` would widen x for ever.
static Type list_of(Type item) {
    return cut_to_depth(format("list<%s>", item), DEEPEST_LIST);
}

static Type join(Type one, Type other) {
    if (same(one, other) || same(other, "never")) return one;
    if (same(one, "never")) return other;
    if (is_list(one) && is_list(other)) return list_of(join(item_of(one), item_of(other)));
    return "any";
}

// Which of its atoms holds a node's type. In a declaration, the id comes just before it.
static int type_atom(const Node *node) {
    if (is(node, "for")) return 2;
    return is_one_of(node->kind, "let parameter function") ? 1 : 0;
}

static Type type_of(const Node *node) {
    return node->atoms[type_atom(node)];
}

static void set_type(Node *node, Type type) {
    node->atoms[type_atom(node)] = type;
}

// ---- Operations

// The first row that fits counts. "any" fits every operand, and also a missing one.
static const struct {
    const char *general, *left, *right, *typed;
} TYPED_OPERATIONS[] = {
    {"xe.add", "number", "number", "number.add"},
    {"xe.add", "text", "text", "text.concat"},
    {"xe.add", "text", "any", "text.append"},
    {"xe.add", "list", "list", "list.concat"},
    {"xe.subtract", "number", "number", "number.subtract"},
    {"xe.multiply", "number", "number", "number.multiply"},
    {"xe.divide", "number", "number", "number.divide"},
    {"xe.remainder", "number", "number", "number.remainder"},
    {"xe.negate", "number", "any", "number.negate"},
    {"xe.less", "number", "number", "number.less"},
    {"xe.less_equal", "number", "number", "number.less_equal"},
    {"xe.greater", "number", "number", "number.greater"},
    {"xe.greater_equal", "number", "number", "number.greater_equal"},
    {"xe.equal", "number", "number", "number.equal"},
    {"xe.equal", "text", "text", "text.equal"},
    {"xe.not_equal", "number", "number", "number.not_equal"},
    {"xe.not_equal", "text", "text", "text.not_equal"},
    {"xe.length", "text", "any", "text.length"},
    {"xe.length", "list", "any", "list.length"},
    {"xe.index", "text", "number", "text.index"},
    {"xe.index", "list", "number", "list.index"},
};

static bool has_operand(const Node *node, int index, const char *kind) {
    return same(kind, "any") || strncmp(type_of(node->children[index]), kind, strlen(kind)) == 0;
}

// Whether it is `a + b` for a text b, and an a of some other known type.
static bool adds_to_text(const Node *node) {
    return same(node->atoms[1], "xe.add") && has_operand(node, 1, "text") &&
           !is_one_of(type_of(node->children[0]), "text any");
}

// The operation's name, given the types that its operands have now.
static const char *typed_operation(const Node *node) {
    const char *name = node->atoms[1];
    if (same(name, "xe.convert") && is(node->children[1], "const")) {
        const char *target = node->children[1]->atoms[1];
        if (same(target, "number")) return "xe.number";
        if (same(target, "text")) return "xe.text";
        if (same(target, "boolean")) return "xe.truthy";
    }
    if (adds_to_text(node)) return "text.concat";
    for (size_t i = 0; i < sizeof TYPED_OPERATIONS / sizeof *TYPED_OPERATIONS; i++)
        if (same(TYPED_OPERATIONS[i].general, name) &&
            has_operand(node, 0, TYPED_OPERATIONS[i].left) &&
            has_operand(node, 1, TYPED_OPERATIONS[i].right))
            return TYPED_OPERATIONS[i].typed;
    return name;
}

// The result of an operation that gives one type whatever its operands are, or else NULL.
static Type fixed_result(const char *name) {
    if (is_one_of(name, "xe.subtract xe.multiply xe.divide xe.remainder xe.negate xe.length "
                        "xe.print xe.number number.add"))
        return "number";
    if (is_one_of(name, "xe.type xe.input xe.text text.concat text.append text.index"))
        return "text";
    if (is_one_of(name, "xe.less xe.less_equal xe.greater xe.greater_equal xe.equal xe.not_equal "
                        "xe.truthy boolean.not"))
        return "boolean";
    return NULL;
}

static bool has_applied_defaults;

static Type result_of(const Node *node) {
    Type joined = "never";
    for (int i = 0; i < node->count; i++) {
        // Nothing is known of this operand yet, and a guess could not be taken back.
        if (has_operand(node, i, "never")) return "never";
        joined = join(joined, type_of(node->children[i]));
    }
    const char *name = typed_operation(node);
    if (same(name, "list.new")) return list_of(joined);
    if (same(name, "list.concat")) return joined;
    if (same(name, "list.index")) {
        Type item = item_of(type_of(node->children[0]));
        return same(item, "never") && has_applied_defaults ? "any" : item;
    }
    if (fixed_result(node->atoms[1])) return fixed_result(node->atoms[1]);
    return fixed_result(name) ? fixed_result(name) : "any";
}

static Node *specialise(Node *node) {
    for (int i = 0; i < node->count; i++)
        node->children[i] = specialise(node->children[i]);
    if (!is(node, "op")) return node;
    const char *name = typed_operation(node);
    if (adds_to_text(node)) {
        Node *conversion = add_atom(new_node("op", node->place, "text"), "xe.text");
        node->children[0] = add_child(conversion, node->children[0]);
    }
    if (is_one_of(name, "xe.number xe.text xe.truthy")) {
        node->count = 1; // without the target of a convert
        if (same(type_of(node->children[0]), type_of(node))) return node->children[0];
    }
    node->atoms[1] = name;
    return node;
}

// ---- The walk

typedef LIST(Node *) Declarations;

static Declarations functions;
static Declarations visible; // the innermost comes last, since another checker may use an id twice
static Node *current_function;
static bool has_changed;

static Node *find(Declarations declarations, const char *id) {
    for (int i = declarations.count - 1; i >= 0; i--) {
        Node *declaration = declarations.items[i];
        if (same(declaration->atoms[type_atom(declaration) - 1], id)) return declaration;
    }
    fail_at((Place){0, 0}, "'%s' is not declared", id);
}

static void widen(Node *declaration, Type type) {
    Type wider = join(type_of(declaration), type);
    if (same(wider, type_of(declaration))) return;
    set_type(declaration, wider);
    has_changed = true;
}

static Type loop_item(Type items) {
    if (is_list(items)) return item_of(items);
    return is_one_of(items, "text never") ? items : "any";
}

static void visit_call(Node *node) {
    const Node *function = find(functions, node->atoms[1]);
    for (int i = 0; i < node->count; i++)
        widen(function->children[i], type_of(node->children[i]));
    set_type(node, type_of(function));
}

// Writes a type on each expression, and widens whatever receives a value.
static void visit(Node *node) {
    int visible_outside = visible.count;
    if (is(node, "function")) current_function = node;
    for (int i = 0; i < node->count; i++) {
        if (is(node, "for") && i == 1) {
            widen(node, loop_item(type_of(node->children[0])));
            APPEND(visible, node);
        }
        visit(node->children[i]);
    }
    visible.count = visible_outside;

    if (is_one_of(node->kind, "let parameter")) APPEND(visible, node);
    if (is_one_of(node->kind, "let set"))
        widen(find(visible, node->value), type_of(node->children[0]));
    if (is(node, "return")) widen(current_function, type_of(node->children[0]));
    if (is(node, "get")) set_type(node, type_of(find(visible, node->atoms[1])));
    if (is_one_of(node->kind, "and or")) set_type(node, "boolean");
    if (is(node, "op")) set_type(node, result_of(node));
    if (is(node, "call")) visit_call(node);
}

static void solve(Node *root) {
    do {
        has_changed = false;
        visit(root);
    } while (has_changed);
}

// ---- Before and after

static void replace_declared(Node *node, Type old_type, Type new_type) {
    if (type_atom(node) > 0 && same(type_of(node), old_type)) set_type(node, new_type);
    for (int i = 0; i < node->count; i++)
        replace_declared(node->children[i], old_type, new_type);
}

static bool always_returns(const Node *statement) {
    bool has_else = is(statement, "if") && statement->count % 2 == 1;
    for (int i = 0; i < statement->count; i++) {
        const Node *child = statement->children[i];
        if (is(statement, "block") && always_returns(child)) return true;
        if (has_else && is(child, "block") && !always_returns(child)) return false;
    }
    return has_else || is(statement, "return");
}

// The checker lab's solution ends every function with a `return 0` at the function's position,
// reachable or not. That would spoil the type of a function that gives anything but numbers.
static void drop_needless_return(const Node *function) {
    Node *body = function->children[function->count - 1];
    const Node *last = body->children[body->count - 1];
    if (!is(last, "return") || last->place.line != function->place.line) return;
    body->count--;
    if (!always_returns(body)) body->count++;
}

int main(void) {
    Node *root = read_tree("xe-checked");
    for (int i = 0; i < root->count; i++) {
        Node *function = root->children[i];
        if (!is(function, "function")) continue;
        APPEND(functions, function);
        drop_needless_return(function);
    }
    replace_declared(root, "any", "never");
    solve(root);

    // No value reaches what is still `never`, but no variable may have that type.
    replace_declared(root, "never", "any");
    has_applied_defaults = true;
    solve(root);
    write_tree(specialise(root));
    return 0;
}
