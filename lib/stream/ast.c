// Reading and writing syntax trees. The reader checks every node against its row of the table, so
// the checker can rely on a node having the right children.
#include "lib/stream/ast.h"

#include <limits.h>
#include <string.h>

#include "lib/stream/stream.h"
#include "lib/stream/vocabulary.h"

typedef struct {
    Language language;
    const char *name, *groups, *value, *children;
} AstInfo;

static const AstInfo NODES[] = {
#define NODE(language, id, name, groups, value, children) {language, name, groups, value, children},
#include "lib/stream/ast_xe.def"
#include "lib/stream/ast_xel.def"
#include "lib/stream/ast_xml.def"
#undef NODE
};

// One word of a row's `children`, parsed. "expression block elif* else?" is a list of four rules.
typedef struct ChildRule {
    const char *name;
    bool is_optional, repeats;
    bool accepts[COUNT_OF(NODES)]; // by AstKind
    struct ChildRule *next;
} ChildRule;

static const ChildRule *child_rules[COUNT_OF(NODES)];

Ast *new_ast(AstKind kind, Place place, const char *value) {
    Ast *node = NEW(Ast);
    *node = (Ast){.kind = kind, .place = place, .value = value};
    return node;
}

Ast *add_child(Ast *parent, Ast *child) {
    PUSH(parent->children, child);
    if (parent->height <= child->height) parent->height = child->height + 1;
    return parent;
}

Language language_of(const Ast *node) {
    return NODES[node->kind].language;
}

static ChildRule *parse_child_rules(const char *pattern) {
    if (!*pattern) return NULL;
    size_t length = strcspn(pattern, "?* ");
    ChildRule *rule = NEW(ChildRule);
    rule->name = copy_bytes(pattern, length);
    rule->repeats = pattern[length] == '*';
    rule->is_optional = rule->repeats || pattern[length] == '?';
    for (int kind = 0; kind < COUNT_OF(NODES); kind++)
        rule->accepts[kind] =
            same_text(rule->name, NODES[kind].name) || is_one_of(rule->name, NODES[kind].groups);
    const char *rest = pattern + length;
    rule->next = parse_child_rules(rest + strspn(rest, "?* "));
    return rule;
}

static AstKind root_of(Language language) {
    int kind = 0;
    while (NODES[kind].language != language)
        kind++;
    return (AstKind)kind;
}

static AstKind read_kind(Reader *reader) {
    const char *name = read_opening(reader);
    for (int kind = (int)root_of(reader->language) + 1; kind < COUNT_OF(NODES); kind++) {
        if (!same_text(name, NODES[kind].name) || NODES[kind].language != reader->language)
            continue;
        if (reader->accepts_errors || !is_error_node((AstKind)kind)) return (AstKind)kind;
    }
    fail_reading(reader, "%s has no node '%s'", language_name(reader->language), name);
}

static bool is_valid_value(const AstInfo *row, const char *value) {
    if (same_text(row->value, "NAME")) return is_name(row->language, value);
    if (same_text(row->value, "NUMBER")) return is_number(row->language, value);
    return same_text(row->value, "TEXT") || same_text(row->value, "WORD") ||
           is_one_of(value, row->value);
}

static const char *read_value(Reader *reader, const AstInfo *row) {
    if (!*row->value) return NULL;
    if (peek_byte(reader) && !is_atom_next(reader))
        fail_reading(reader, "a '%s' node needs a value (%s)", row->name, row->value);
    const char *value = read_atom(reader, "a node's value");
    if (!is_valid_value(row, value))
        fail_reading(reader, "a '%s' node takes %s, not '%s'", row->name, row->value, value);
    return value;
}

static _Noreturn void fail_children(const Reader *reader, const Ast *node, const char *found) {
    const AstInfo *row = &NODES[node->kind];
    const char *wanted = *row->children ? format("'%s'", row->children) : "no other node";
    fail_reading(reader, "a '%s' node holds %s, but %s", row->name, wanted, found);
}

static void read_children(Reader *reader, Ast *node);

// node = "(" KIND [ PLACE ] [ VALUE ] { node } ")"
static Ast *read_node(Reader *reader, AstKind kind) {
    Ast *node = new_ast(kind, read_place(reader), NULL);
    node->value = read_value(reader, &NODES[kind]);
    read_children(reader, node);
    return node;
}

// Each child must match the current rule, or a later one if the rules between are optional.
static void read_children(Reader *reader, Ast *node) {
    const ChildRule *rule = child_rules[node->kind];
    while (!take_closing(reader)) {
        AstKind kind = read_kind(reader);
        if (is_error_node(kind) && node->kind == root_of(reader->language)) {
            add_child(node, read_node(reader, kind));
            continue;
        }
        while (rule && rule->is_optional && !rule->accepts[kind])
            rule = rule->next;
        if (!rule || !rule->accepts[kind])
            fail_children(reader, node, format("this '%s' does not fit", NODES[kind].name));
        if (!rule->repeats) rule = rule->next;
        add_child(node, read_node(reader, kind));
    }
    for (; rule; rule = rule->next)
        if (!rule->is_optional)
            fail_children(reader, node, format("one '%s' is missing", rule->name));
}

Ast *read_ast(Reader reader) {
    read_header(&reader, FORMAT_AST);
    for (int kind = 0; kind < COUNT_OF(NODES); kind++)
        if (NODES[kind].language == reader.language && !child_rules[kind])
            child_rules[kind] = parse_child_rules(NODES[kind].children);
    Ast *root = new_ast(root_of(reader.language), (Place){.file = reader.file}, NULL);
    read_children(&reader, root);
    finish_reading(&reader);
    return root;
}

static void write_node(const Ast *node, int depth) {
    const AstInfo *row = &NODES[node->kind];
    write_source_lines_through(node->place.line);
    write_opening(depth, row->name, node->place);
    if (same_text(row->value, "TEXT"))
        write_string(node->value);
    else if (*row->value)
        write_atom(node->value);
    for (int i = 0; i < node->children.count; i++)
        write_node(child_of(node, i), depth + 1);
    write_closing();
}

void write_ast(const Ast *root) {
    write_header(FORMAT_AST, language_of(root));
    for (int i = 0; i < root->children.count; i++)
        write_node(child_of(root, i), 1);
    write_source_lines_through(INT_MAX);
    write_closing();
    finish_writing();
}
