// Advice for XE's syntax errors. The parser only knows what it wanted next, so this file looks
// around for the cause: first at the layout, then at the line, and last at the token itself.
#include "xe-parse/xe/advice/syntax_errors.h"

#include <string.h>

#include "lib/advice/spelling.h"
#include "lib/advice/unquoted_text.h"
#include "lib/base/memory.h"
#include "lib/base/unicode.h"
#include "lib/report/report.h"
#include "xe-parse/parser.h"

#define HEADERS "if elif else while for repeat function"

// ---- Looking around. A distance counts tokens from the next one, as in peek_at.

static bool is_layout(const Token *token) {
    return token->kind == TOKEN_NEWLINE || token->kind == TOKEN_INDENT ||
           token->kind == TOKEN_DEDENT || token->kind == TOKEN_END;
}

static bool is_among(const Token *token, const char *spellings) {
    return (token->kind == TOKEN_KEYWORD || token->kind == TOKEN_SYMBOL) &&
           is_one_of(token->value, spellings);
}

static bool is_plain_value(const Token *token) {
    return token->kind == TOKEN_NAME || token->kind == TOKEN_NUMBER || token->kind == TOKEN_TEXT ||
           is_among(token, "true false");
}

static int start_of_statement(void) {
    int distance = 0;
    while (!is_layout(peek_at(distance - 1)))
        distance--;
    return distance;
}

static bool statement_has_colon(void) {
    for (int distance = 0; !is_layout(peek_at(distance)); distance++)
        if (is_spelled(peek_at(distance), ":")) return true;
    return false;
}

// The nearest bracket, going one way from `distance`, that has no partner on that side.
static const Token *unpaired_bracket(int distance, int step) {
    for (int depth = 0; !is_layout(peek_at(distance)); distance += step) {
        const Token *token = peek_at(distance);
        depth += step * (is_among(token, "( [") - is_among(token, ") ]"));
        if (depth < 0) return token;
    }
    return NULL;
}

static const Token *open_bracket(void) {
    return unpaired_bracket(-1, -1);
}

static const char *shown(const Token *token) {
    enum { LONGEST = 40 };
    if (token->kind == TOKEN_TEXT) return "the text";
    return strlen(token->value) > LONGEST ? "the long word" : format("'%s'", token->value);
}

// ---- Layout

// Whether the next token starts a line that is not indented under the statement. Items that start
// below their bracket may be written like that, too.
static bool starts_new_statement(const Token *opener) {
    Place next = peek()->place;
    return next.line > peek_at(-1)->place.line && opener[1].place.line == opener->place.line &&
           next.column <= peek_at(start_of_statement())->place.column;
}

static bool advise_on_unclosed(const Token *opener) {
    if (!opener) return false;
    const Token *closer = unpaired_bracket(0, 1);
    const char *partner = is_spelled(opener, "(") ? ")" : "]";
    if (closer && is_spelled(closer, partner) && !starts_new_statement(opener)) return false;
    const char *where = opener->place.line == 0 ? ""
                                                : format(" at line %d, column %d",
                                                         opener->place.line, opener->place.column);
    if (closer == peek())
        help("the '%s'%s needs '%s' to close it, not '%s'", opener->value, where, partner,
             closer->value);
    else
        help("the '%s'%s is never closed; add its '%s'", opener->value, where, partner);
    return true;
}

// Walks up from an `else` or `elif` through the first tokens of the statements above it.
static void advise_on_stray_branch(const Token *branch) {
    const Token *cut = NULL; // the topmost statement between it and the `if` that it lines up with
    const Token *nearest = NULL; // the nearest `if` or `elif` at another indentation
    int column = branch->place.column;
    for (int distance = -1; peek_at(distance)->kind != TOKEN_END && column > 0; distance--) {
        const Token *token = peek_at(distance);
        if (is_layout(token) || !is_layout(peek_at(distance - 1))) continue;
        bool takes_branch = is_among(token, "if elif");
        if (token->place.column == column && takes_branch && cut) {
            help("line %d is not indented under the '%s' of line %d, so it ends that 'if'; indent "
                 "it, or move it below the last branch",
                 cut->place.line, token->value, token->place.line);
            return;
        }
        if (token->place.column == column && is_spelled(token, "else") && !cut && !nearest) {
            help("the 'else' on line %d ends its 'if'; put this branch above it, as an 'elif' "
                 "with a condition",
                 token->place.line);
            return;
        }
        if (token->place.column == column && is_spelled(token, "else")) break;
        if (token->place.column == column) cut = token;
        if (token->place.column != column && takes_branch && !nearest) nearest = token;
        if (token->place.column < column) break;
    }
    if (!nearest && cut && is_among(cut, "while for repeat"))
        help("a loop has no '%s'; it must follow the block of an 'if'", branch->value);
    else if (nearest)
        help("'%s' must line up with its 'if'; indent it exactly as far as the '%s' on line %d",
             branch->value, nearest->value, nearest->place.line);
    else
        help("'%s' must follow the block of an 'if' or 'elif', indented exactly as far as that "
             "keyword",
             branch->value);
}

static bool advise_on_indentation(const char *wanted) {
    if (same_text(wanted, "'indent'")) {
        int line = peek_at(-1)->place.line;
        help("indent the body that belongs to the ':'%s, by four spaces for example",
             line > 0 ? format(" on line %d", line) : "");
        const char *below = source_line((Place){.line = line + 1});
        if (below && below[strspn(below, " \t")] == '#')
            help("a comment is not a body; a block needs at least one statement");
        return true;
    }
    if (peek()->kind != TOKEN_INDENT) return false;
    if (advise_from(FOREIGN_LINES, peek()->place)) return true;
    if (is_among(peek_at(1), "else elif")) {
        advise_on_stray_branch(peek_at(1));
        return true;
    }
    help("no block starts here, as only a line that ends in ':' opens one; indent this line as far "
         "as the other statements of its block");
    return true;
}

// ---- The line

static bool suggest_keyword(const Token *token, const char *keywords, int most_slips) {
    if (token->kind != TOKEN_NAME) return false;
    Spelling spelling = {.word = token->value};
    consider_names(&spelling, keywords);
    return spelling.distance <= most_slips && suggest_nearest(&spelling);
}

// A misspelt keyword is a name, so the parser takes it, and stumbles on what follows.
static bool advise_on_spelling(const char *wanted) {
    enum { ANY = 3, CASE_ONLY = 0 };
    int start = start_of_statement();
    const Token *first = peek_at(start);
    if (same_text(wanted, "'end of statement'") && !is_spelled(peek_at(start + 1), "=")) {
        if (suggest_keyword(first, HEADERS, statement_has_colon() ? ANY : CASE_ONLY)) return true;
        if (start == -1 && suggest_keyword(first, "return print", ANY)) return true;
    }
    if (same_text(wanted, "'times'")) return suggest_keyword(peek(), "times", ANY);
    if (same_text(wanted, "'in'")) return suggest_keyword(peek(), "in", ANY);
    bool is_between_values = is_plain_value(peek_at(1)) || is_among(peek_at(1), "not");
    return suggest_keyword(peek(), "and or", is_between_values ? ANY : CASE_ONLY) ||
           suggest_keyword(peek_at(-1), "not", CASE_ONLY);
}

static bool was_named_before(const char *name) {
    for (int distance = -1; peek_at(distance)->kind != TOKEN_END; distance--)
        if (peek_at(distance)->kind == TOKEN_NAME && same_text(peek_at(distance)->value, name))
            return true;
    return false;
}

// Lua's #items is a comment in XE, so no token is left of it, and only the source shows it.
static bool advise_on_length_sign(void) {
    for (int distance = start_of_statement(); distance < 0; distance++) {
        const Token *token = peek_at(distance);
        bool ends_line = peek_at(distance + 1)->place.line != token->place.line ||
                         is_layout(peek_at(distance + 1));
        if (!ends_line || is_plain_value(token) || is_among(token, ") ] :")) continue;
        const char *sign = strchr(source_at(token->place), '#');
        if (!sign) return false;
        const char *name = copy_bytes(sign + 1, strcspn(sign + 1, " )]:,+-*/<>="));
        if (!was_named_before(name)) return false;
        help("'#' starts a comment; the size of a list or a text is length(%s)", name);
        return true;
    }
    return false;
}

static bool advise_on_habit(void) {
    Place place = peek()->place;
    if (peek_at(start_of_statement())->place.line != place.line) return false;
    return advise_from(FOREIGN_LINES, place) || advise_from(FOREIGN_OPENINGS, place);
}

// ---- The token

static bool advise_on_keyword_as_name(const char *wanted) {
    const Token *word = peek();
    if (is_spelled(word, "=") && peek_at(-1)->kind == TOKEN_KEYWORD && start_of_statement() == -1)
        word = peek_at(-1);
    else if (!is_spelled(peek_at(1), "=") && !same_text(wanted, "identifier") &&
             !(same_text(wanted, "expression") && is_among(word, "times") &&
               !is_plain_value(peek_at(1))))
        return false;
    if (word->kind != TOKEN_KEYWORD) return false;
    if (is_spelled(word, "in") && is_spelled(peek_at(-1), "for")) return false;
    if (is_spelled(word, "not") && start_of_statement() < -1) return false;
    help("'%s' is a keyword, so it cannot be a name; choose another, such as %s_value", word->value,
         word->value);
    return true;
}

static bool touches_next(const Token *token) {
    size_t quotes = token->kind == TOKEN_TEXT ? 2 : 0;
    size_t width = count_characters(token->value, strlen(token->value)) + quotes;
    Place next = token[1].place;
    return next.line == token->place.line && next.column - token->place.column == (int)width;
}

// A number ends at its last digit, so 1e3 and 0xFF are each a number and then a name.
static void advise_on_number_and_name(const char *number, const char *name) {
    if (strchr("eE", *name) && (!name[1] || is_digit(name[1])))
        help("a number has no exponent; write out its digits, or write convert(\"1e6\", "
             "\"number\")");
    else if (same_text(number, "0") && strchr("xXbo", *name) && name[1])
        help("numbers are written in decimal only");
    else if (*name == '_' || is_one_of(name, "f F L d u32 i32 i64 u64 f32 f64"))
        help("a number holds only digits and a '.'; leave out the '%s'", *name == '_' ? "_" : name);
    else
        help("to multiply, write %s * %s; a name cannot start with a digit", number, name);
}

static bool names_a_function(const Token *name) {
    if (name->kind != TOKEN_NAME) return false;
    for (int step = -1; step <= 1; step += 2)
        for (int distance = step; peek_at(distance)->kind != TOKEN_END; distance += step)
            if (is_spelled(peek_at(distance - 1), "function") &&
                same_text(peek_at(distance)->value, name->value))
                return true;
    return false;
}

// "Total: " n " items"
static bool advise_on_value_in_text(void) {
    const Token *left = peek_at(-1), *name = peek();
    if (left->kind != TOKEN_TEXT || name->kind != TOKEN_NAME || peek_at(1)->kind != TOKEN_TEXT)
        return false;
    if (was_named_before(name->value) || !touches_next(left))
        help("put a '+' or a comma on each side of '%s', to join it to the texts: + %s +",
             name->value, name->value);
    else
        help("a quote inside a text is written \\\"; if a text ends before '%s', a \" is missing",
             name->value);
    return true;
}

static bool advise_on_two_values(void) {
    const Token *left = peek_at(-1), *right = peek(), *opener = open_bracket();
    if (!is_plain_value(right) || !(is_plain_value(left) || is_among(left, ") ]"))) return false;
    if (names_a_function(left)) {
        help("a call needs parentheses: %s(...)", left->value);
        return true;
    }
    if (left->kind == TOKEN_NUMBER && right->kind == TOKEN_NAME && touches_next(left))
        advise_on_number_and_name(left->value, right->value);
    else
        help("put %s between %s and %s",
             opener ? "a comma, or an operator such as '+',"
                    : "an operator such as '+', or a line end,",
             shown(left),
             left->kind == TOKEN_TEXT && right->kind == TOKEN_TEXT ? "the next" : shown(right));
    if (left->kind == TOKEN_TEXT && right->kind == TOKEN_NAME && touches_next(left) &&
        !was_named_before(right->value))
        help("if the text goes on, write each quote inside it as \\\"");
    if (left->kind == TOKEN_NAME && right->kind == TOKEN_NAME)
        help("if these words are meant as text, put them in double quotes; a comment starts with "
             "'#'");
    return true;
}

static void advise_on_missing_expression(void) {
    const Token *found = peek(), *before = peek_at(-1);
    if (is_among(found, "else elif") && is_layout(before))
        advise_on_stray_branch(found);
    else if (is_layout(found) && is_among(before, "if elif while repeat in"))
        help("'%s' needs a value after it, on the same line", before->value);
    else if (is_layout(found) && !is_layout(before))
        help("%s needs a value after it; to go on in the next line, put the expression in "
             "parentheses",
             shown(before));
    else if (is_layout(before) && is_among(found, "+ * / % and or == != < > <= >="))
        help("a statement cannot start with %s; to go on from the line above, put the whole "
             "expression in parentheses",
             shown(found));
    else if (is_layout(before))
        help("a statement cannot start with %s", shown(found));
    else if (is_among(found, HEADERS " return break continue"))
        help("%s starts a statement, on a line of its own; it gives no value", shown(found));
    else
        help("a value is missing between %s and %s", shown(before), shown(found));
}

// What is left to say when only the wanted token is known.
static const Advice BY_WANTED[] = {
    {"identifier",
     "a name starts with a letter or '_'; a parameter is a name, and gets its value from the call"},
    {"':'", "add ':' at the end of the header, and indent the body under it"},
    {"'('", "a function is defined as: function name(parameter, ...):"},
    {"')'", "put ')' here, or ',' between arguments"},
    {"']'", "put ']' here, or ',' between items"},
    {"'in'", "a 'for' loop is written: for item in items:"},
    {"'times'", "a 'repeat' loop is written: repeat 3 times:"},
    {"'newline'",
     "the body cannot share the line of its ':'; move it to the next line, and indent it"},
    {0},
};

static void advise_on_token(const char *wanted) {
    if (is_among(peek(), ") ]") && !open_bracket())
        help("this '%s' closes nothing; remove it, or add the bracket that it belongs to",
             peek()->value);
    else if (same_text(wanted, "expression"))
        advise_on_missing_expression();
    else if (looking_at("="))
        help("only a plain name can be assigned, at the start of a statement; to compare, write "
             "'=='");
    else if (looking_at(":") && same_text(wanted, "'end of statement'"))
        help("only a line that starts with if, elif, else, while, repeat, for or function ends in "
             "':'");
    else if (looking_at(",") && same_text(wanted, "':'"))
        help("join conditions with 'and' or 'or'; a list of values needs its square brackets");
    else if (same_text(wanted, "':'") && !is_layout(peek()))
        help("the header seems to end before %s; add ':' there, and indent the body on the next "
             "line",
             shown(peek()));
    else if (!give_advice(advice_for(wanted, BY_WANTED)))
        help("the statement is complete before this; each statement has a line of its own");
}

void advise_on_syntax(const char *wanted) {
    if (advise_on_length_sign()) return;
    const Token *opener = open_bracket();
    bool has_run_on = opener && (opener->place.line != peek()->place.line || is_layout(peek()));
    if ((has_run_on && advise_on_unclosed(opener)) || advise_on_indentation(wanted)) return;
    if (advise_on_unquoted_text(peek()->place) || advise_on_value_in_text()) return;
    if (advise_on_habit() || advise_on_spelling(wanted) || advise_on_keyword_as_name(wanted))
        return;
    if (advise_from(SYNTAX_SLIPS, peek()->place) || advise_on_unclosed(opener)) return;
    bool wants_separator = opener || same_text(wanted, "'end of statement'") ||
                           (same_text(wanted, "':'") && statement_has_colon());
    if (!wants_separator || !advise_on_two_values()) advise_on_token(wanted);
}
