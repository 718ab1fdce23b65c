// Syntax trees, and the stream that carries them from xe-parse to xe-check.
//
// All nodes have one shape: a kind, a place, at most one value, and children. Each language lists
// its kinds in a table, from which the reader also learns what is valid:
//
//     NODE(language, ID, name in the stream, groups, value, children)
//
// groups    what the node can stand as, such as "expression"
// value     "" for none; NAME, NUMBER, TEXT (quoted) or WORD (unquoted); or the words allowed
// children  names of nodes or groups, each perhaps followed by ? (optional) or * (any number)
//
// A language's first row is the root of its trees. A stream writes its header, `(xe-ast 1 ...`, in
// place of that node.
#ifndef LIB_STREAM_AST_H
#define LIB_STREAM_AST_H

#include "lib/base/memory.h"
#include "lib/stream/language.h"
#include "lib/stream/stream.h"

// Here each row of the tables becomes one name: NODE(XE, IF, ...) gives XE_IF, since ## joins
// words.
typedef enum {
#define NODE(language, id, name, groups, value, children) language##_##id,
#include "lib/stream/ast_xe.def"
#include "lib/stream/ast_xel.def"
#include "lib/stream/ast_xml.def"
#undef NODE
} AstKind;

typedef struct Ast {
    AstKind kind;
    Place place;
    const char *value; // NULL if the kind has none
    VECTOR(struct Ast *) children;
    int height; // 0 for a leaf
} Ast;

Ast *new_ast(AstKind kind, Place place, const char *value);
Ast *add_child(Ast *parent, Ast *child); // returns the parent

static inline Ast *child_of(const Ast *node, int index) {
    return node->children.items[index];
}

static inline Ast *last_child_of(const Ast *node) {
    return child_of(node, node->children.count - 1);
}

static inline bool is_error_node(AstKind kind) {
    return kind == XE_ERROR || kind == XEL_ERROR || kind == XML_ERROR;
}

Language language_of(const Ast *node);

Ast *read_ast(Reader reader);
void write_ast(const Ast *root);

#endif
