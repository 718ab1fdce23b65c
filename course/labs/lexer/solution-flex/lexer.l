/* A lexer for XE, written for flex. Each rule is a regular expression and what to do with a match.
   The longest match wins, and of two that are as long, the earlier rule. No regular expression can
   count, so indentation and brackets are left to the C functions at the bottom. */
%option 8bit noyywrap nodefault noinput nounput

%{
#include "support/support.h"

enum { TAB_WIDTH = 4 };

static Place start, place = {1, 1}; // of the match, and of what follows it
static int line_width;              // of the white space that starts this line
static bool line_has_token;
static int open_brackets;

static void step_over(const char *match);
static int width_of(const char *spaces);
static const char *decoded(const char *literal);
static void token(const char *kind, const char *value);
static void end_line(Place at);

// flex runs this before the action of every rule.
#define YY_USER_ACTION step_over(yytext);
%}

/* flex sees bytes, so a character beyond ASCII is spelled in UTF-8: a leading byte, and up to three
   that follow. The gaps in these ranges are the characters that the handout says are no letters. */
MORE        [\x80-\xBF]
LETTER_2    \xC2[\xAA\xB5\xBA]|\xC3[\x80-\x96\x98-\xB6\xB8-\xBF]|[\xC4-\xDF]{MORE}
AFTER_E2    [\xB0-\xBF]{MORE}
AFTER_E3    \x80[\x85-\x87\xA1-\xBF]|[\x81-\xBF]{MORE}
AFTER_EF    [\x80-\xB7\xBD-\xBF]{MORE}|\xBC[\xA1-\xBF]
LETTER_3    [\xE0\xE1\xE4-\xEE]{MORE}{MORE}|\xE2{AFTER_E2}|\xE3{AFTER_E3}|\xEF{AFTER_EF}
AFTER_F0    [\x90-\x9E\xA0-\xBF]{MORE}{MORE}|\x9F[\xAC-\xBF]{MORE}
LETTER_4    \xF0{AFTER_F0}|[\xF1-\xF4]{MORE}{MORE}{MORE}
LETTER      [A-Za-z_]|{LETTER_2}|{LETTER_3}|{LETTER_4}

DIGIT       [0-9]
SPACE       [ \t]|\xC2\xA0
CONTROL     if|elif|else|while|for|in|repeat|times|function|return|break|continue
KEYWORD     {CONTROL}|and|or|not|true|false

%%

{SPACE}+                        { if (start.column == 1) line_width = width_of(yytext); }
#.*                             { /* a comment */ }
\n                              { end_line(start); }

{KEYWORD}                       { token("keyword", yytext); }
{LETTER}({LETTER}|{DIGIT})*     { token("name", yytext); }
{DIGIT}+("."{DIGIT}*)?          { token("number", yytext); }
\"([^"\\\n]|\\.)*\"             { token("text", decoded(yytext)); }

[(\[]                           { token("symbol", yytext); open_brackets++; }
[)\]]                           { token("symbol", yytext); if (open_brackets > 0) open_brackets--; }
[-+*/%=<>:,]|[=!<>]=            { token("symbol", yytext); }

    /* These win only where no rule above matches as much. */
{DIGIT}[0-9.]*                  { token(NULL, "invalid number"); }
\"                              { token(NULL, "unterminated string literal"); }
.                               { token(NULL, "unexpected character"); }

%%

// A column is a character, and not a byte.
static void step_over(const char *match) {
    start = place;
    for (; *match; match++) {
        if (*match == '\n')
            place = (Place){place.line + 1, 1};
        else if (!is_continuation_byte(*match))
            place.column++;
    }
}

static int width_of(const char *spaces) {
    int width = 0;
    for (; *spaces; spaces++)
        if (!is_continuation_byte(*spaces)) width += *spaces == '\t' ? TAB_WIDTH : 1;
    return width;
}

static char unescaped(char letter) {
    switch (letter) {
    case 'n': return '\n';
    case 't': return '\t';
    case 'r': return '\r';
    default: return letter;
    }
}

// What stands between the quotes, with each escape replaced.
static const char *decoded(const char *literal) {
    char *text = allocate(strlen(literal)), *end = text;
    for (const char *byte = literal + 1; *byte != '"'; byte++) {
        if (*byte == '\\')
            *end++ = unescaped(*++byte);
        else
            *end++ = *byte;
    }
    return text;
}

// ---- Lines

static LIST(int) widths; // of the open blocks; the top level has 0

static int top_width(void) {
    return widths.count > 0 ? widths.items[widths.count - 1] : 0;
}

static void close_blocks_wider_than(int width, Place at) {
    for (; top_width() > width; widths.count--)
        add_token(at, "dedent", "");
}

// A wider line opens a block. A narrower one closes blocks, and must line up with one that is open.
static void add_indentation(void) {
    Place margin = {start.line, 1};
    if (line_width > top_width()) {
        APPEND(widths, line_width);
        add_token(margin, "indent", "");
    }
    close_blocks_wider_than(line_width, margin);
    if (line_width != top_width()) fail_at(margin, "invalid indentation");
}

// With no kind, the value is an error. It comes this way since wrong indentation is reported first.
static void token(const char *kind, const char *value) {
    if (!line_has_token && open_brackets == 0) add_indentation();
    line_has_token = true;
    if (!kind) fail_at(start, "%s", value);
    add_token(start, kind, format("%s", value)); // a copy, since flex reuses yytext
}

static void end_line(Place at) {
    if (line_has_token && open_brackets == 0) add_token(at, "newline", "");
    line_has_token = false;
    line_width = 0;
}

int main(void) {
    yy_scan_string(read_source());
    yylex();
    end_line(place);
    close_blocks_wider_than(0, place);
    add_token(place, "end", "");
    write_tokens();
    return 0;
}
