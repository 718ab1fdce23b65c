/* A parser for XE, written for bison, which makes an LALR(1) automaton from this grammar. Each
   action runs when its rule is reduced: $1, $2 and so on are the parts, and $$ is the whole.
   Where the handout's grammar repeats with { }, a rule here is left-recursive. */
%{
#include "support/support.h"

static int yylex(void);
static void yyerror(const char *message);

static Node *program;

// A node that takes its place and value from a token.
static Node *node_from(const char *kind, const Token *token) {
    return new_node(kind, token->place, token->value);
}

// A node that has no value, at a token.
static Node *node_at(const char *kind, const Token *token) {
    return new_node(kind, token->place, NULL);
}

static Node *with_two(Node *parent, Node *first, Node *second) {
    return add_child(add_child(parent, first), second);
}

// Children are reduced before their parent, so they wait in a node that is never written.
static Node *new_series(void) {
    return new_node("series", (Place){0, 0}, NULL);
}

static Node *with_all(Node *parent, const Node *series) {
    for (int i = 0; i < series->count; i++)
        add_child(parent, series->children[i]);
    return parent;
}
%}

%union {
    const Token *token;
    Node *node;
}

%token <token> NAME NUMBER TEXT BOOLEAN NEWLINE INDENT DEDENT
%token <token> IF ELIF ELSE WHILE REPEAT TIMES FOR IN FUNCTION RETURN BREAK CONTINUE
%token <token> '(' ')' '[' ']' ':' ',' '='

/* The rule for `expression` is ambiguous, and these lines settle its conflicts. A later line binds
   tighter, and %left reduces where two operators of one line meet. No other conflict is allowed. */
%left <token> OR
%left <token> AND
%left <token> COMPARISON
%left <token> '+' '-'
%left <token> '*' '/' '%'
%right <token> NOT
%expect 0

%type <node> statement statements simple block if_and_elifs parameters some_parameters
%type <node> expression postfix items some_items

%%

program
    : /* empty */
    | program statement                     { add_child(program, $2); }
    ;

statement
    : simple NEWLINE
    | if_and_elifs
    | if_and_elifs ELSE block
        { $$ = add_child($1, add_child(node_at("else", $2), $3)); }
    | WHILE expression block                { $$ = with_two(node_at("while", $1), $2, $3); }
    | REPEAT expression TIMES block         { $$ = with_two(node_at("repeat", $1), $2, $4); }
    | FOR NAME IN expression block
        { $$ = with_two(new_node("for", $1->place, $2->value), $4, $5); }
    | FUNCTION NAME '(' parameters ')' block
        { $$ = add_child(with_all(new_node("function", $1->place, $2->value), $4), $6); }
    ;

if_and_elifs
    : IF expression block                   { $$ = with_two(node_at("if", $1), $2, $3); }
    | if_and_elifs ELIF expression block
        { $$ = add_child($1, with_two(node_at("elif", $2), $3, $4)); }
    ;

simple
    : NAME '=' expression                   { $$ = add_child(node_from("assign", $1), $3); }
    | RETURN                                { $$ = node_at("return", $1); }
    | RETURN expression                     { $$ = add_child(node_at("return", $1), $2); }
    | BREAK                                 { $$ = node_at("break", $1); }
    | CONTINUE                              { $$ = node_at("continue", $1); }
    | expression
    ;

block
    : ':' NEWLINE INDENT statements DEDENT  { $$ = with_all(node_at("block", $1), $4); }
    ;

statements
    : statement                             { $$ = add_child(new_series(), $1); }
    | statements statement                  { $$ = add_child($1, $2); }
    ;

parameters
    : /* empty */                           { $$ = new_series(); }
    | some_parameters
    ;

some_parameters
    : NAME
        { $$ = add_child(new_series(), node_from("parameter", $1)); }
    | some_parameters ',' NAME              { $$ = add_child($1, node_from("parameter", $3)); }
    ;

expression
    : expression OR expression              { $$ = with_two(node_from("binary", $2), $1, $3); }
    | expression AND expression             { $$ = with_two(node_from("binary", $2), $1, $3); }
    | expression COMPARISON expression      { $$ = with_two(node_from("binary", $2), $1, $3); }
    | expression '+' expression             { $$ = with_two(node_from("binary", $2), $1, $3); }
    | expression '-' expression             { $$ = with_two(node_from("binary", $2), $1, $3); }
    | expression '*' expression             { $$ = with_two(node_from("binary", $2), $1, $3); }
    | expression '/' expression             { $$ = with_two(node_from("binary", $2), $1, $3); }
    | expression '%' expression             { $$ = with_two(node_from("binary", $2), $1, $3); }
    | '-' expression %prec NOT              { $$ = add_child(node_from("unary", $1), $2); }
    | NOT expression                        { $$ = add_child(node_from("unary", $1), $2); }
    | postfix
    ;

/* Only a name can be called, in parentheses or not. The action in the middle of that rule runs as
   soon as the "(" is shifted, so its error comes before any in the arguments. It counts as $3. */
postfix
    : NUMBER                                { $$ = node_from("number", $1); }
    | TEXT                                  { $$ = node_from("text", $1); }
    | BOOLEAN                               { $$ = node_from("boolean", $1); }
    | NAME                                  { $$ = node_from("name", $1); }
    | '(' expression ')'                    { $$ = $2; }
    | '[' items ']'                         { $$ = with_all(node_at("list", $1), $2); }
    | postfix '[' expression ']'            { $$ = with_two(node_at("index", $2), $1, $3); }
    | postfix '('
        { if (!is($1, "name")) fail_at($2->place, "only a name can be called"); }
      items ')'
        { $$ = with_all(new_node("call", $1->place, $1->value), $4); }
    ;

items
    : /* empty */                           { $$ = new_series(); }
    | some_items
    ;

some_items
    : expression                            { $$ = add_child(new_series(), $1); }
    | some_items ',' expression             { $$ = add_child($1, $3); }
    ;

%%

// bison knows a token by a number. A symbol of one character is that character, and the end is 0.
static const struct {
    const char *words;
    int number;
} KINDS[] = {
    {"name", NAME},     {"number", NUMBER}, {"text", TEXT}, {"newline", NEWLINE},
    {"indent", INDENT}, {"dedent", DEDENT}, {"end", 0},
}, VALUES[] = {
    {"if", IF},         {"elif", ELIF},         {"else", ELSE},     {"while", WHILE},
    {"repeat", REPEAT}, {"times", TIMES},       {"for", FOR},       {"in", IN},
    {"return", RETURN}, {"function", FUNCTION}, {"break", BREAK},   {"continue", CONTINUE},
    {"or", OR},         {"and", AND},           {"not", NOT},       {"true false", BOOLEAN},
    {"== != < > <= >=", COMPARISON},
};

static const Token *next; // the token that bison has not been given yet

static int yylex(void) {
    const Token *token = yylval.token = next++;
    for (size_t i = 0; i < sizeof KINDS / sizeof *KINDS; i++)
        if (same(token->kind, KINDS[i].words)) return KINDS[i].number;
    for (size_t i = 0; i < sizeof VALUES / sizeof *VALUES; i++)
        if (is_one_of(token->value, VALUES[i].words)) return VALUES[i].number;
    return token->value[0];
}

// An LR parser never shifts a token that the grammar cannot take, so the last one given is at fault.
static void yyerror(const char *message) {
    fail_at(next[-1].place, "%s", message);
}

int main(void) {
    next = read_tokens();
    program = new_root("xe-ast");
    yyparse();
    write_tree(program);
    return 0;
}
