// XE's parser, by recursive descent: each rule of the grammar is a function with the same name,
// which takes the tokens that the rule covers and returns their tree. Expressions come first,
// from the tightest rule to the loosest, then statements. parse_xe is at the bottom.
//
// In a rule, "quotes" and CAPITALS are tokens, and other words are rules. | is a choice, [ ] is
// optional, and { } is any number of times. nest, unnest and within_height_limit only refuse a
// program that is nested too deeply, so read past them.
#include "xe-parse/parser.h"
#include "lib/report/report.h"
#include "xe-parse/xe/advice/syntax_errors.h"

static Ast *expression(void);
static Ast *statement(void);

static _Noreturn void fail_expected(const char *wanted) {
    advise_on_syntax(wanted);
    fail_at(peek()->place, "expected %s", wanted);
}

// Steps over a keyword or a symbol that the grammar demands here.
static Token *expect(const char *spelling) {
    if (!looking_at(spelling)) fail_expected(format("'%s'", spelling));
    return advance();
}

static Token *expect_name(void) {
    if (peek()->kind != TOKEN_NAME) fail_expected("identifier");
    return advance();
}

// ---- Expressions

// expressions(OPENER, CLOSER) = OPENER [ expression { "," expression } ] CLOSER
//
// The caller has seen the opener, which is the next token. The expressions become the children of
// `parent`.
static Ast *expressions(Ast *parent, const char *closer) {
    nest(EXPRESSIONS, advance()->place);
    if (!looking_at(closer)) {
        do {
            add_child(parent, expression());
        } while (match(","));
    }
    expect(closer);
    unnest(EXPRESSIONS);
    return within_height_limit(parent);
}

// bracketed(OPENER, CLOSER) = OPENER expression CLOSER
static Ast *bracketed(const char *closer) {
    nest(EXPRESSIONS, advance()->place);
    Ast *inner = expression();
    expect(closer);
    unnest(EXPRESSIONS);
    return inner;
}

// primary = NUMBER | TEXT | "true" | "false" | NAME | bracketed("(", ")") | expressions("[", "]")
static Ast *primary(void) {
    if (peek()->kind == TOKEN_NUMBER) return node_from(XE_NUMBER, advance());
    if (peek()->kind == TOKEN_TEXT) return node_from(XE_TEXT, advance());
    if (peek()->kind == TOKEN_NAME) return node_from(XE_NAME, advance());
    if (looking_at("true") || looking_at("false")) return node_from(XE_BOOLEAN, advance());
    if (looking_at("(")) return bracketed(")");
    if (looking_at("[")) return expressions(new_ast(XE_LIST, peek()->place, NULL), "]");
    fail_expected("expression");
}

// postfix = ( NAME expressions("(", ")") | primary ) { bracketed("[", "]") }
static Ast *postfix(void) {
    Ast *node = primary();
    if (node->kind == XE_NAME && looking_at("("))
        node = expressions(new_ast(XE_CALL, node->place, node->value), ")");
    while (looking_at("[")) {
        Ast *index = new_ast(XE_INDEX, peek()->place, NULL);
        add_child(index, node);
        add_child(index, bracketed("]"));
        node = within_height_limit(index);
    }
    return node;
}

// unary = ( "-" | "not" ) unary | postfix
static Ast *unary(void) {
    if (!looking_at("-") && !looking_at("not")) return postfix();
    Ast *node = node_from(XE_UNARY, advance());
    nest(EXPRESSIONS, node->place);
    add_child(node, unary());
    unnest(EXPRESSIONS);
    return within_height_limit(node);
}

// The binary operators, from the loosest to the tightest. `*` is tighter than `+`, so 1 + 2 * 3 is
// 1 + (2 * 3).
static const char *const OPERATORS[] = {"or", "and", "== != < > <= >=", "+ -", "* / %"};

// An operator's row in that table, or -1 for any other token.
static int precedence_of(const Token *token) {
    if (token->kind != TOKEN_SYMBOL && token->kind != TOKEN_KEYWORD) return -1;
    for (int level = 0; level < COUNT_OF(OPERATORS); level++)
        if (is_one_of(token->value, OPERATORS[level])) return level;
    return -1;
}

// binary = unary { OPERATOR binary }, taking only operators at least as tight as `loosest`
//
// The right side takes only tighter operators, so in 1 - 2 - 3 it stops before the second minus,
// and the loop makes (1 - 2) the left side of that one.
static Ast *binary(int loosest) {
    Ast *left = unary();
    int level = precedence_of(peek());
    while (level >= loosest) {
        Ast *node = node_from(XE_BINARY, advance());
        add_child(node, left);
        add_child(node, binary(level + 1));
        left = within_height_limit(node);
        level = precedence_of(peek());
    }
    return left;
}

// expression = binary
static Ast *expression(void) {
    return binary(0);
}

// ---- Statements

// block = ":" NEWLINE INDENT statement { statement } DEDENT
static Ast *block(void) {
    Ast *node = new_ast(XE_BLOCK, expect(":")->place, NULL);
    if (!match_kind(TOKEN_NEWLINE)) fail_expected("'newline'");
    if (!match_kind(TOKEN_INDENT)) fail_expected("'indent'");
    nest(BLOCKS, node->place);
    do {
        add_child(node, statement());
    } while (!match_kind(TOKEN_DEDENT));
    unnest(BLOCKS);
    return node;
}

// guarded = KEYWORD expression block
//
// `if`, `elif` and `while` all have this shape: a condition, and the block that it guards.
static Ast *guarded(AstKind kind) {
    Ast *node = keyword_node(kind);
    add_child(node, expression());
    return add_child(node, block());
}

// if = "if" expression block { "elif" expression block } [ "else" block ]
static Ast *if_statement(void) {
    Ast *node = guarded(XE_IF);
    while (looking_at("elif"))
        add_child(node, guarded(XE_ELIF));
    if (looking_at("else")) {
        Ast *otherwise = keyword_node(XE_ELSE);
        add_child(otherwise, block());
        add_child(node, otherwise);
    }
    return node;
}

// while = "while" expression block
static Ast *while_statement(void) {
    return guarded(XE_WHILE);
}

// repeat = "repeat" expression "times" block
static Ast *repeat_statement(void) {
    Ast *node = keyword_node(XE_REPEAT);
    add_child(node, expression());
    expect("times");
    return add_child(node, block());
}

// for = "for" NAME "in" expression block
static Ast *for_statement(void) {
    Ast *node = keyword_node(XE_FOR);
    node->value = expect_name()->value;
    expect("in");
    add_child(node, expression());
    return add_child(node, block());
}

// function = "function" NAME "(" [ NAME { "," NAME } ] ")" block
static Ast *function_definition(void) {
    Ast *node = keyword_node(XE_FUNCTION);
    node->value = expect_name()->value;
    expect("(");
    if (!looking_at(")")) {
        do {
            add_child(node, node_from(XE_PARAMETER, expect_name()));
        } while (match(","));
    }
    expect(")");
    return add_child(node, block());
}

// END = NEWLINE | the end of the block | the end of the file
static bool at_end_of_statement(void) {
    TokenKind kind = peek()->kind;
    return kind == TOKEN_NEWLINE || kind == TOKEN_DEDENT || kind == TOKEN_END;
}

// simple = NAME "=" expression | "return" [ expression ] | "break" | "continue" | expression
static Ast *simple_statement(void) {
    if (peek()->kind == TOKEN_NAME && is_spelled(peek_at(1), "=")) {
        Ast *node = node_from(XE_ASSIGN, advance());
        expect("=");
        return add_child(node, expression());
    }
    if (looking_at("return")) {
        Ast *node = keyword_node(XE_RETURN);
        return at_end_of_statement() ? node : add_child(node, expression());
    }
    if (looking_at("break")) return keyword_node(XE_BREAK);
    if (looking_at("continue")) return keyword_node(XE_CONTINUE);
    return expression();
}

// statement = if | while | repeat | for | function | simple END
static Ast *statement(void) {
    if (looking_at("if")) return if_statement();
    if (looking_at("while")) return while_statement();
    if (looking_at("repeat")) return repeat_statement();
    if (looking_at("for")) return for_statement();
    if (looking_at("function")) return function_definition();
    Ast *node = simple_statement();
    if (!at_end_of_statement()) fail_expected("'end of statement'");
    match_kind(TOKEN_NEWLINE);
    return node;
}

// program = { statement }
Ast *parse_xe(void) {
    Ast *program = new_ast(XE_PROGRAM, NOWHERE, NULL);
    while (peek()->kind != TOKEN_END)
        add_child(program, statement());
    return program;
}
