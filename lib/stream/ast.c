// Reading and writing syntax trees. The reader checks every node against its row of the table, so
// the checker can take a node's children without looking.
#include "lib/stream/ast.h"

#include <limits.h>
#include <string.h>

#include "lib/stream/stream.h"
#include "lib/stream/vocabulary.h"

typedef struct {
    Language language;
    const char *name, *groups, *value, *children;
} NodeRow;

static const NodeRow NODES[] = {
#define NODE(language, id, name, groups, value, children) {language, name, groups, value, children},
#include "lib/stream/ast_xe.def"
#include "lib/stream/ast_xel.def"
#include "lib/stream/ast_xml.def"
#undef NODE
};

// One word of a row's `children`, worked out once.
typedef struct Slot {
    const char *name;
    bool is_optional, repeats;
    bool accepts[COUNT_OF(NODES)];
    struct Slot *next;
} Slot;

static const Slot *slots_of[COUNT_OF(NODES)];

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

static Slot *parse_slots(const char *pattern) {
    if (!*pattern) return NULL;
    size_t length = strcspn(pattern, "?* ");
    Slot *slot = NEW(Slot);
    slot->name = copy_bytes(pattern, length);
    slot->repeats = pattern[length] == '*';
    slot->is_optional = slot->repeats || pattern[length] == '?';
    for (int kind = 0; kind < COUNT_OF(NODES); kind++)
        slot->accepts[kind] =
            same_text(slot->name, NODES[kind].name) || is_one_of(slot->name, NODES[kind].groups);
    slot->next = parse_slots(pattern + length + strspn(pattern + length, "?* "));
    return slot;
}

static AstKind root_of(Language language) {
    int kind = 0;
    while (NODES[kind].language != language)
        kind++;
    return (AstKind)kind;
}

static AstKind read_kind(Reader *reader) {
    const char *name = read_opening(reader);
    for (int kind = (int)root_of(reader->language) + 1; kind < COUNT_OF(NODES); kind++)
        if (NODES[kind].language == reader->language && same_text(name, NODES[kind].name))
            return (AstKind)kind;
    fail_reading(reader, "%s has no node '%s'", language_name(reader->language), name);
}

static bool is_valid_value(const NodeRow *row, const char *value) {
    if (same_text(row->value, "NAME")) return is_name(row->language, value);
    if (same_text(row->value, "NUMBER")) return is_number(row->language, value);
    return same_text(row->value, "TEXT") || same_text(row->value, "WORD") ||
           is_one_of(value, row->value);
}

static const char *read_value(Reader *reader, const NodeRow *row) {
    if (!*row->value) return NULL;
    if (peek_byte(reader) && !is_atom_next(reader))
        fail_reading(reader, "a '%s' node needs a value (%s)", row->name, row->value);
    const char *value = read_atom(reader, "a node's value");
    if (!is_valid_value(row, value))
        fail_reading(reader, "a '%s' node takes %s, not '%s'", row->name, row->value, value);
    return value;
}

static _Noreturn void fail_children(const Reader *reader, const Ast *node, const char *found) {
    const NodeRow *row = &NODES[node->kind];
    fail_reading(reader, "a '%s' node holds %s, but %s", row->name,
                 *row->children ? format("'%s'", row->children) : "no other node", found);
}

static void read_children(Reader *reader, Ast *node);

// node = "(" KIND [ PLACE ] [ VALUE ] { node } ")"
static Ast *read_node(Reader *reader, AstKind kind) {
    Ast *node = new_ast(kind, read_place(reader), NULL);
    node->value = read_value(reader, &NODES[kind]);
    read_children(reader, node);
    return node;
}

static void read_children(Reader *reader, Ast *node) {
    const Slot *slot = slots_of[node->kind];
    while (!take_closing(reader)) {
        AstKind kind = read_kind(reader);
        while (slot && slot->is_optional && !slot->accepts[kind])
            slot = slot->next;
        if (!slot || !slot->accepts[kind])
            fail_children(reader, node, format("this '%s' does not fit", NODES[kind].name));
        if (!slot->repeats) slot = slot->next;
        add_child(node, read_node(reader, kind));
    }
    for (; slot; slot = slot->next)
        if (!slot->is_optional)
            fail_children(reader, node, format("one '%s' is missing", slot->name));
}

Ast *read_ast(Reader reader) {
    read_header(&reader, FORMAT_AST);
    for (int kind = 0; kind < COUNT_OF(NODES); kind++)
        if (NODES[kind].language == reader.language && !slots_of[kind])
            slots_of[kind] = parse_slots(NODES[kind].children);
    Ast *root = new_ast(root_of(reader.language), (Place){.file = reader.file}, NULL);
    read_children(&reader, root);
    finish_reading(&reader);
    return root;
}

static void write_node(const Ast *node, int depth) {
    const NodeRow *row = &NODES[node->kind];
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
