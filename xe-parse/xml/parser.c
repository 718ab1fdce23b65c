// XMLang's parser. All that XML's grammar asks is that tags nest, so it has three rules. What an
// element means, and which children it may have, is left to the checker.
#include "xe-parse/parser.h"
#include "lib/base/limits.h"
#include "lib/base/table.h"
#include "lib/report/report.h"
#include "xe-parse/xml/advice/end_tags.h"

// Our lexer writes only whole tags, but tokens can come from anywhere.
static _Noreturn void fail_expecting(const char *wanted) {
    fail_at(peek()->place, "expected %s, found a token of kind '%s'", wanted,
            token_kind_name(peek()->kind));
}

static Ast *text(void) {
    const Token *token = advance();
    return new_ast(XML_TEXT, token->place, token->value);
}

// attribute = ATTRIBUTE VALUE
static Ast *attribute(Table *seen) {
    const Token *name = advance();
    if (table_get(seen, name->value))
        fail_at(name->place, "attribute '%s' is repeated", name->value);
    table_set(seen, name->value, name);
    if (peek()->kind != TOKEN_VALUE) fail_expecting("an attribute's value");
    return add_child(new_ast(XML_ATTRIBUTE, name->place, name->value), text());
}

static void end_tag(const Ast *element) {
    const char *name = element->value;
    const Token *tag = peek();
    if (tag->kind == TOKEN_CLOSE && same_text(tag->value, name)) {
        advance();
        return;
    }
    if (tag->kind != TOKEN_CLOSE && tag->kind != TOKEN_END)
        fail_expecting("an element, text or an end tag");
    advise_on_end_tag(element);
    if (tag->kind == TOKEN_END) fail_at(element->place, "<%s> is never closed", name);
    fail_at(tag->place, "expected </%s>, found </%s>", name, tag->value);
}

// element = OPEN { attribute } ( "/>" | ">" { element | TEXT } CLOSE )
static Ast *element(int depth) {
    const Token *tag = advance();
    if (depth > MAX_NESTING) {
        help("move the inner part into a <function> of its own");
        fail_at(tag->place, "nesting is too deep: the limit is %d levels", MAX_NESTING);
    }
    Ast *node = new_ast(XML_ELEMENT, tag->place, tag->value);
    Table seen = {0};
    while (peek()->kind == TOKEN_ATTRIBUTE)
        add_child(node, attribute(&seen));
    if (match("/>")) return node;
    if (!match(">")) fail_expecting("an attribute, > or />");
    while (peek()->kind == TOKEN_OPEN || peek()->kind == TOKEN_TEXT)
        add_child(node, peek()->kind == TOKEN_OPEN ? element(depth + 1) : text());
    end_tag(node);
    return node;
}

static _Noreturn void fail_outside_root(void) {
    const Token *token = peek();
    help("all of a program stands between <program> and </program>");
    switch (token->kind) {
    case TOKEN_END: fail_at(token->place, "there is no root element");
    case TOKEN_TEXT: fail_at(token->place, "text cannot stand outside the root element");
    case TOKEN_OPEN: fail_at(token->place, "<%s> stands after the root element", token->value);
    case TOKEN_CLOSE: fail_at(token->place, "</%s> has no start tag", token->value);
    default: fail_expecting("an element");
    }
}

// document = element END
Ast *parse_xml(void) {
    if (peek()->kind != TOKEN_OPEN) fail_outside_root();
    Ast *document = add_child(new_ast(XML_DOCUMENT, NOWHERE, NULL), element(1));
    if (peek()->kind != TOKEN_END) fail_outside_root();
    return document;
}
