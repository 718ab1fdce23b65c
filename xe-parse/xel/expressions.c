// XEL's types and expressions, by recursive descent, from the tightest rule to the loosest.
//
// The parser knows no declarations. It cannot tell `math.sum(1)`, a function behind an alias, from
// `list.get(1)`, so it makes a method call of both and leaves the difference to the checker.
#include "lib/report/report.h"
#include "xe-parse/xel/xel.h"

bool xel_in_header;

// Steps over an operator, and returns its node with `left` as the first child.
static Ast *operator_after(AstKind kind, Ast *left) {
    return add_child(node_from(kind, advance()), left);
}

// Parses a rule one level deeper. Inside brackets `Name {` is a struct literal, even in a header.
static Ast *inside_brackets(const Token *opener, Ast *(*rule)(void)) {
    bool was_in_header = xel_in_header;
    xel_in_header = false;
    nest(EXPRESSIONS, opener->place);
    Ast *inner = rule();
    unnest(EXPRESSIONS);
    xel_in_header = was_in_header;
    return inner;
}

Ast *xel_list(Ast *parent, const char *opener, Ast *(*item)(void), const char *closer) {
    const Token *opening = xel_expect(opener);
    while (!looking_at(closer) && peek()->kind != TOKEN_END) {
        add_child(parent, inside_brackets(opening, item));
        if (!match(",")) break;
    }
    xel_expect_closer(closer, opening);
    return parent;
}

// ---- Types

// struct_type = [ NAME "." ] NAME
static Ast *struct_type(void) {
    const Token *first = advance();
    if (!match(".")) return node_from(XEL_STRUCT_TYPE, first);
    Ast *node = node_from(XEL_STRUCT_TYPE, xel_expect_name("the name of a struct"));
    return add_child(node, node_from(XEL_ALIAS, first));
}

// In `optional<u8>= 1` the lexer saw `>=`, so the type takes the token's first character only.
static void close_angle(const Token *opener) {
    Token *token = peek();
    if (token->kind == TOKEN_SYMBOL && is_one_of(token->value, ">> >= >>=")) {
        token->value++;
        token->place.column++;
    } else {
        xel_expect_closer(">", opener);
    }
}

// optional_type = "optional" "<" type ">"
static Ast *optional_type(void) {
    Ast *node = node_from(XEL_OPTIONAL_TYPE, advance());
    const Token *opener = xel_expect("<");
    add_child(node, inside_brackets(opener, xel_type));
    close_angle(opener);
    return within_height_limit(node);
}

// element_type = "u8" | "u16" | "u32" | "u64" | "u128" | "bool" | "string"
//              | struct_type | optional_type
static Ast *element_type(void) {
    if (peek()->kind == TOKEN_NAME) return struct_type();
    if (looking_at("optional")) return optional_type();
    if (peek()->kind == TOKEN_KEYWORD &&
        is_one_of(peek()->value, "u8 u16 u32 u64 u128 bool string"))
        return node_from(XEL_BASIC_TYPE, advance());
    if (looking_at("[")) help("the brackets of an array type come last, as in: u64[]");
    xel_fail_expected("a type");
}

// type = element_type { "[" "]" }
Ast *xel_type(void) {
    Ast *node = element_type();
    while (looking_at("[") && is_spelled(peek_at(1), "]")) {
        node = within_height_limit(add_child(new_ast(XEL_ARRAY_TYPE, node->place, NULL), node));
        advance();
        advance();
    }
    return node;
}

// ---- Expressions

// bracketed = OPENER expression CLOSER
static Ast *bracketed(const char *closer) {
    const Token *opener = advance();
    Ast *inner = inside_brackets(opener, xel_expression);
    xel_expect_closer(closer, opener);
    return inner;
}

// arguments = "(" [ expression { "," expression } [ "," ] ] ")"
static Ast *arguments(Ast *call) {
    return xel_list(call, "(", xel_expression, ")");
}

// field_value = NAME [ ":" expression ]
static Ast *field_value(void) {
    const Token *name = xel_expect_name("the name of a field");
    if (looking_at("=")) help("a field's value follows a colon, as in: %s: 1", name->value);
    Ast *value = match(":") ? xel_expression() : node_from(XEL_NAME, name);
    return add_child(node_from(XEL_FIELD_VALUE, name), value);
}

// Whether `Name {` starts a struct literal. In `if count < LIMIT { ... }` it does not. No statement
// starts with `NAME :` or `NAME ,`, so either of those after the brace means a literal. Otherwise
// the brace must be on the name's line, and not in the header of an `if` or a loop.
static bool at_struct_literal(void) {
    int start = is_spelled(peek_at(1), ".") ? 2 : 0; // steps over an alias
    const Token *name = peek_at(start), *brace = peek_at(start + 1);
    bool is_capitalised = name->kind == TOKEN_NAME && *name->value >= 'A' && *name->value <= 'Z';
    if (!is_capitalised || !is_spelled(brace, "{")) return false;
    const Token *field = peek_at(start + 2), *after = peek_at(start + 3);
    if (field->kind == TOKEN_NAME && (is_spelled(after, ":") || is_spelled(after, ",")))
        return true;
    return brace->place.line == name->place.line && !xel_in_header;
}

// struct_literal = struct_type "{" [ field_value { "," field_value } [ "," ] ] "}"
static Ast *struct_literal(void) {
    Ast *node = new_ast(XEL_NEW, peek()->place, NULL);
    return xel_list(add_child(node, struct_type()), "{", field_value, "}");
}

// named = struct_literal | NAME [ arguments ]
static Ast *named(void) {
    if (at_struct_literal()) return struct_literal();
    const Token *name = advance();
    if (looking_at("(")) return arguments(node_from(XEL_CALL, name));
    return node_from(XEL_NAME, name);
}

bool xel_at_expression(void) {
    const Token *token = peek();
    if (token->kind == TOKEN_KEYWORD || token->kind == TOKEN_SYMBOL)
        return is_one_of(token->value, "true false null ( [ ! -");
    return token->kind != TOKEN_END;
}

static _Noreturn void fail_negative(void) {
    bool is_decrement = is_spelled(peek_at(-1), "-");
    help(is_decrement ? "XEL has no --; write: x -= 1" : "all of XEL's integers are unsigned");
    fail_at(peek()->place, "numbers cannot be negative");
}

// primary = NUMBER | TEXT | "true" | "false" | "null" | named | "(" expression ")"
//         | "[" [ expression { "," expression } [ "," ] ] "]"
static Ast *primary(void) {
    if (peek()->kind == TOKEN_NUMBER) return node_from(XEL_NUMBER, advance());
    if (peek()->kind == TOKEN_TEXT) return node_from(XEL_TEXT, advance());
    if (peek()->kind == TOKEN_NAME) return named();
    if (looking_at("true") || looking_at("false")) return node_from(XEL_BOOLEAN, advance());
    if (looking_at("null")) return node_from(XEL_NULL, advance());
    if (looking_at("(")) return bracketed(")");
    if (looking_at("[")) return xel_list(node_from(XEL_ARRAY, peek()), "[", xel_expression, "]");
    if (looking_at("-")) fail_negative();
    xel_fail_expected("an expression");
}

// selector = "[" expression "]" | "." NAME [ arguments ]
static Ast *selector(Ast *object) {
    if (!match(".")) {
        Ast *node = add_child(node_from(XEL_INDEX, peek()), object);
        return add_child(node, bracketed("]"));
    }
    const Token *name = xel_expect_name("the name of a field or a method");
    if (looking_at("(")) return arguments(add_child(node_from(XEL_METHOD, name), object));
    return add_child(node_from(XEL_FIELD, name), object);
}

// postfix = primary { selector }
static Ast *postfix(void) {
    Ast *node = within_height_limit(primary());
    while (looking_at("[") || looking_at("."))
        node = within_height_limit(selector(node));
    return node;
}

// unary = "!" unary | postfix
static Ast *unary(void) {
    if (!looking_at("!")) return postfix();
    Ast *node = node_from(XEL_UNARY, advance());
    nest(EXPRESSIONS, node->place);
    add_child(node, unary());
    unnest(EXPRESSIONS);
    return within_height_limit(node);
}

// cast = unary { "as" type }
static Ast *cast(void) {
    Ast *node = unary();
    while (looking_at("as")) {
        node = operator_after(XEL_CAST, node);
        within_height_limit(add_child(node, xel_type()));
    }
    return node;
}

static const char COMPARISONS[] = "== != < <= > >=";

// The binary operators, from the loosest to the tightest.
static const char *const OPERATORS[] = {
    "||", "&&", COMPARISONS, "|", "^", "&", "<< >>", "+ -", "* / %",
};

// Comparisons do not associate: a < b < c is an error.
static bool is_comparison(const Token *token) {
    return token->kind == TOKEN_SYMBOL && is_one_of(token->value, COMPARISONS);
}

// An operator's row in that table, or -1 for any other token.
static int precedence_of(const Token *token) {
    if (token->kind != TOKEN_SYMBOL) return -1;
    for (int level = 0; level < COUNT_OF(OPERATORS); level++)
        if (is_one_of(token->value, OPERATORS[level])) return level;
    return -1;
}

// binary = cast { OPERATOR binary }, taking only operators at least as tight as `loosest`
static Ast *binary(int loosest) {
    Ast *left = cast();
    for (int level; (level = precedence_of(peek())) >= loosest;) {
        left = operator_after(XEL_BINARY, left);
        within_height_limit(add_child(left, binary(level + 1)));
        if (OPERATORS[level] == COMPARISONS && is_comparison(peek())) {
            help("a < b < c is written: a < b && b < c");
            fail_at(peek()->place, "comparisons cannot be chained; join them with &&");
        }
    }
    return left;
}

// expression = binary [ "?" expression ":" expression ]
Ast *xel_expression(void) {
    Ast *node = binary(0);
    if (!looking_at("?")) return node;
    node = operator_after(XEL_TERNARY, node);
    nest(EXPRESSIONS, node->place);
    add_child(node, xel_expression());
    xel_expect(":");
    add_child(node, xel_expression());
    unnest(EXPRESSIONS);
    return within_height_limit(node);
}
