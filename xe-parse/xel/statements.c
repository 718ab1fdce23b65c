// XEL's statements and declarations, by recursive descent. No token ends a statement: it is over
// when the next token cannot continue it. parse_xel is at the bottom.
#include "lib/report/report.h"
#include "xe-parse/xel/xel.h"

static Ast *statement(void);

// Whether the current function has a result. If so, an expression after `return` is its value.
static bool has_result;

// ---- Statements

// binding = NAME ":" type
static Ast *binding(void) {
    Ast *node = node_from(XEL_BINDING, xel_expect_name("a name"));
    if (looking_at("in"))
        help("to walk an array, write: foreach %s in ...; to count, write: for i: u64 = 0; i < 10; "
             "i += 1",
             node->value);
    else if (!looking_at(":") && !same_text(node->value, "mut"))
        help("every declaration states its type, as in: %s: u64", node->value);
    xel_expect(":");
    return add_child(node, xel_type());
}

// variable = ( "let" | "const" ) binding [ "=" expression ]
static Ast *variable(AstKind kind) {
    Ast *node = keyword_node(kind);
    add_child(node, binding());
    if (match("=")) add_child(node, xel_expression());
    return node;
}

static bool at_end_of_block(void) {
    return looking_at("}") || peek()->kind == TOKEN_END || looking_at("func") ||
           looking_at("entry") || looking_at("struct") || looking_at("import");
}

// block = "{" { statement } "}"
static Ast *block(void) {
    xel_in_header = false;
    const Token *opener = xel_expect("{");
    Ast *node = new_ast(XEL_BLOCK, opener->place, NULL);
    nest(BLOCKS, node->place);
    while (!at_end_of_block())
        add_child(node, statement());
    unnest(BLOCKS);
    xel_expect_closer("}", opener);
    return node;
}

// Steps over the keyword of an `if` or a loop. The header runs from there to the block's `{`.
static Ast *header(AstKind kind) {
    xel_in_header = true;
    return keyword_node(kind);
}

// guarded = KEYWORD expression block
static Ast *guarded(AstKind kind) {
    Ast *node = header(kind);
    add_child(node, xel_expression());
    return add_child(node, block());
}

// if = "if" expression block { "else" "if" expression block } [ "else" block ]
static Ast *if_statement(void) {
    Ast *node = guarded(XEL_IF);
    while (looking_at("else") && is_spelled(peek_at(1), "if")) {
        advance();
        add_child(node, guarded(XEL_ELSE_IF));
    }
    if (looking_at("else")) {
        Ast *otherwise = keyword_node(XEL_ELSE);
        add_child(node, add_child(otherwise, block()));
    }
    return node;
}

// simple = expression [ ( "=" | "+=" | "-=" | ... ) expression ]
static Ast *simple_statement(void) {
    Ast *left = xel_expression();
    if (peek()->kind != TOKEN_SYMBOL ||
        !is_one_of(peek()->value, "= += -= *= /= %= &= |= ^= <<= >>="))
        return left;
    Ast *node = add_child(node_from(XEL_ASSIGN, advance()), left);
    return add_child(node, xel_expression());
}

// step = simple, which must be an assignment
static Ast *step(void) {
    Place place = peek()->place;
    Ast *node = looking_at("{") ? NULL : simple_statement();
    if (node && node->kind == XEL_ASSIGN) return node;
    help("a whole header looks like: for i: u64 = 0; i < 10; i += 1");
    fail_at(place, "the last part of a 'for' must be an assignment");
}

// for = "for" binding "=" expression expression step block
static Ast *for_statement(void) {
    Ast *node = header(XEL_FOR);
    if (looking_at("let")) help("'for' declares its variable itself, so leave out 'let'");
    Ast *counter = new_ast(XEL_LET, peek()->place, NULL);
    add_child(counter, binding());
    xel_expect("=");
    add_child(node, add_child(counter, xel_expression()));
    add_child(node, xel_expression());
    add_child(node, step());
    return add_child(node, block());
}

// foreach = "foreach" NAME "in" expression block
static Ast *foreach_statement(void) {
    Ast *node = header(XEL_FOREACH);
    add_child(node, node_from(XEL_NAME, xel_expect_name("a name")));
    if (looking_at(":")) help("the variable takes its type from the array, so leave it out");
    xel_expect("in");
    add_child(node, xel_expression());
    return add_child(node, block());
}

// return = "return" [ expression ]
//
// In a function without a result, a value on the same line is still parsed, so that the checker can
// explain the mistake.
static Ast *return_statement(void) {
    Ast *node = keyword_node(XEL_RETURN);
    bool wants_value = has_result || peek()->place.line == node->place.line;
    if (wants_value && xel_at_expression()) add_child(node, xel_expression());
    return node;
}

// statement = let | if | while | for | foreach | return | "break" | "continue" | block | simple
static Ast *statement(void) {
    if (looking_at("let")) return variable(XEL_LET);
    if (looking_at("if")) return if_statement();
    if (looking_at("while")) return guarded(XEL_WHILE);
    if (looking_at("for")) return for_statement();
    if (looking_at("foreach")) return foreach_statement();
    if (looking_at("return")) return return_statement();
    if (looking_at("break")) return keyword_node(XEL_BREAK);
    if (looking_at("continue")) return keyword_node(XEL_CONTINUE);
    if (looking_at("{")) return block();
    if (looking_at("else")) xel_fail_stray_else();
    if (looking_at("const")) {
        help("inside a function, declare it with 'let'");
        fail_at(peek()->place, "'const' must be outside any function");
    }
    if (!xel_at_expression()) xel_fail_expected("a statement");
    return simple_statement();
}

// ---- Declarations

// import = "import" TEXT [ "as" NAME ]
static Ast *import_declaration(void) {
    advance();
    if (peek()->kind != TOKEN_TEXT) {
        help("an import names a file, as in: import \"math.xel\"");
        xel_fail_expected("a path in quotes");
    }
    Ast *node = node_from(XEL_IMPORT, advance());
    if (match("as")) add_child(node, node_from(XEL_ALIAS, xel_expect_name("an alias")));
    return node;
}

// struct = "struct" NAME "{" [ binding { "," binding } [ "," ] ] "}"
static Ast *struct_declaration(void) {
    advance();
    Ast *node = node_from(XEL_STRUCT, xel_expect_name("the name of a struct"));
    return xel_list(node, "{", binding, "}");
}

// receiver = "(" NAME type ")"
static Ast *receiver(void) {
    const Token *opener = advance();
    Ast *node = node_from(XEL_RECEIVER, xel_expect_name("the name of the receiver"));
    if (looking_at(":")) help("a receiver has no colon, as in: func (p Point) norm()");
    add_child(node, xel_type());
    xel_expect_closer(")", opener);
    return node;
}

// signature = NAME "(" [ binding { "," binding } [ "," ] ] ")" [ ":" type ]
static Ast *signature(AstKind kind, Ast *its_receiver) {
    Ast *node = node_from(kind, xel_expect_name("the name of a function"));
    if (its_receiver) add_child(node, its_receiver);
    xel_list(node, "(", binding, ")");
    has_result = kind == XEL_ENTRY || looking_at(":");
    if (match(":")) add_child(node, xel_type());
    return node;
}

// func = "func" [ receiver ] signature [ block ]
//
// Only a host's environment file may leave out the block, and the checker enforces that.
static Ast *func_declaration(void) {
    advance();
    Ast *node = signature(XEL_FUNC, looking_at("(") ? receiver() : NULL);
    bool is_native = at_end_of_block() || looking_at("const");
    if (!is_native) add_child(node, block());
    return node;
}

// entry = "entry" signature block
static Ast *entry_declaration(void) {
    advance();
    Ast *node = signature(XEL_ENTRY, NULL);
    return add_child(node, block());
}

// declaration = import | const | struct | func | entry
static Ast *declaration(void) {
    if (looking_at("import")) return import_declaration();
    if (looking_at("const")) return variable(XEL_CONST);
    if (looking_at("struct")) return struct_declaration();
    if (looking_at("func")) return func_declaration();
    if (looking_at("entry")) return entry_declaration();
    xel_advise_on_top_level();
    if (looking_at("let")) fail_at(peek()->place, "'let' must be inside a function");
    xel_fail_expected("'import', 'const', 'struct', 'func' or 'entry'");
}

// program = { declaration }
Ast *parse_xel(void) {
    Ast *program = new_ast(XEL_PROGRAM, NOWHERE, NULL);
    while (peek()->kind != TOKEN_END)
        add_child(program, declaration());
    return program;
}
