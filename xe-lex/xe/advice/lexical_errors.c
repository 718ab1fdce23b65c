// Advice for XE's lexical errors. A lexical error anywhere in the file is reported first, so the
// character that is rejected is often a small part of a larger mistake: the `;` of a C loop, or an
// apostrophe in a `//` comment. That is why the whole line is looked at before the character.
#include "xe-lex/xe/advice/lexical_errors.h"

#include <string.h>

#include "lib/advice/lookalikes.h"
#include "lib/advice/patterns.h"
#include "lib/advice/unquoted_text.h"
#include "lib/base/memory.h"
#include "lib/base/unicode.h"
#include "lib/report/report.h"

#define NO_BRACES "XE has no braces: a block starts with ':' and is indented"
#define NO_METHODS "XE has no methods, fields or modules; a function is called as name(value, ...)"
#define MODULES                                                                                    \
    "Math|math|random|string|table|io|os|sys|time|Integer|Double|Arrays|Array|Console|fmt|np"

// clang-format off
static const Advice IN_CONTEXT[] = {
    {"... // ... ^ ...", "XE has no '//': a comment starts with '#', and division is '/'"},
    {"... /* ... ^ ...", "XE has no block comments; a comment starts with '#', and runs to the end of its line"},
    {"... -- NAME ... ^ ...", "a comment starts with '#', not '--'"},

    // Quotes
    {"... f ^ TEMPLATE ...", "XE has no f-strings; join the parts with '+': {TEMPLATE}"},
    {"... ^ '' ...", "the empty text is \"\"; XE has no text or comment of several lines, so use \\n or '#'"},

    // Dots
    {"... console|System ^ . out? .? NAME ( CODE? ) ...", "XE writes a line with 'print': print({CODE})"},
    {"... TEXT ^ . format ( ...", "XE has no format(); join the parts with '+', as in \"Total: \" + n"},
    {"... VALUE ^ . length|len|size|Length|Count ...", "XE has no methods or fields; write length({VALUE})"},
    {"... NAME ^ . add ( PART ) ...", "a list never changes, so make a longer one: {NAME} = {NAME} + [{PART}]"},
    {"... Math|math ^ . pi|PI ...", "XE has no modules; write pi = 3.141592653589793"},
    {"... self|this ^ . ...", "XE has no objects; pass the values to the function as parameters"},
    {"... VALUE ^ .. VALUE2 ...", "XE has no '..'; join texts with '+', as in {VALUE} + {VALUE2}, and count with 'while'"},
    {"... ^ . NUMBER ...", "a number starts with a digit: 0.{NUMBER}"},
    {"... ^ .", "a statement ends with its line, and needs no '.'"},

    // Braces
    {"print ^ { CODE }", "a call has round parentheses: print({CODE})"},
    {"}? else ^ { ...", NO_BRACES "; write 'else:', and remove the '}'"},
    {"^ } else ...", NO_BRACES "; remove the '}'"},
    {"if|elif|while|for|repeat|function CODE :? ^ { ...", NO_BRACES "; write '{WORD} {CODE}:', and remove the '}'"},
    {"... =|(|,|return ^ { PART :|= ...", "XE has no dictionaries or objects; use a list of [key, value] pairs, or two lists side by side"},
    {"... =|(|,|return ^ { CODE } ...", "a list is written in square brackets: [{CODE}]"},
    {"... =|(|,|return ^ { ...", "XE has no dictionaries or objects; it has lists, such as [] or [[\"key\", 1]]"},

    // Operators
    {"... ^ && ...", "XE spells '&&' as 'and'"},
    {"... ^ || ...", "XE spells '||' as 'or'"},
    {"... ^ ~= ...", "XE spells '~=' as '!='"},
    {"... VALUE = ^ ! VALUE2 :", "'is not equal' is written {VALUE} != {VALUE2}"},
    {"... ^ ! = ...", "'!=' has no space in it"},
    {"... vec ^ ! [ CODE? ] ...", "a list needs only its brackets: [{CODE}]"},
    {"... println|print|format ^ ! ( TEXT , ...", "XE has no macros or format strings; write, for example, print(\"Total:\", n)"},
    {"... println|print ^ ! ( TEMPLATE ) ...", "XE has no macros; write print({TEMPLATE})"},
    {"... println|print ^ ! ( CODE? ) ...", "XE has no macros; write print({CODE})"},
    {"... NAME ^ ! ...", "'!' means nothing here; if this is text, put it in double quotes"},
    {"... ^ ! VALUE ...", "XE spells '!' as 'not': not {VALUE}"},
    {"... PART ^ ? PART2 : ...", "XE has no '? :'; write 'if {PART}:' and 'else:', and put a statement under each"},
    {"... ^ $|€|£|¥ NUMBER ...", "a number has no unit; leave out the '{WORD}', or write \"{WORD}{NUMBER}\" for a text"},
    {"... NUMBER ^ $|€|£|¥|° ...", "a number has no unit; leave out the '{WORD}', or write \"{NUMBER}{WORD}\" for a text"},
    {"... ^ $ NAME ...", "a name has no '$' before it; write {NAME}"},
    {"... (|,|=|: ^ & ...", "XE has no references or pointers; pass the value, and return the new one"},
    {"... ^ \\", "a line goes on only inside brackets; put the expression in (...), and remove the '\\'"},
    {"... (|[ PART ^ ; ...", "values are separated by ',', not by ';'"},
    {"^ ; ...", "a comment starts with '#', not ';'"},
    {"printf|puts ( ... ^", "XE writes a line with 'print', which needs no format and no ';': print(\"Total:\", n)"},
    {"... ^ ; NAME ...", "XE has no ';'; put each statement on a line of its own"},
    {"NAME ++ ^", "XE has no '++' and no ';'; write {NAME} = {NAME} + 1"},
    {"if|elif|else|while|for|repeat|function CODE? ^", "a block starts with ':', not ';'"},
    {0},
};

static const Advice QUOTES[] = {
    {"... ^ TEMPLATE ...", "text goes in double quotes, and '+' puts values into it: {TEMPLATE}"},
    {"... ^ TEXT ...", "text goes in double quotes: {TEXT}"},
    {0},
};

// A method is the function of the same name, as far as advice goes.
static const Advice METHODS_AS_CALLS[] = {
    {"... " MODULES " ^ . NAME ( CODE? ) ...", "{NAME}({CODE})"},
    {"... VALUE ^ . NAME ( CODE ) ...", "{NAME}({VALUE}, {CODE})"},
    {"... VALUE ^ . NAME ( ) ...", "{NAME}({VALUE})"},
    {0},
};

static const Advice CHARACTERS[] = {
    {"{ }", NO_BRACES},
    {";", "a statement ends with its line; remove the ';'"},
    {".", NO_METHODS},
    {"' `", "text goes in double quotes, as in \"hello\""},
    {"!", "XE spells '!' as 'not'"},
    {"&", "write 'and' for logic, or '+' to join texts; XE has no operators on bits"},
    {"|", "write 'or' for logic; XE has no operators on bits"},
    {"~", "write 'not' for logic; XE has no operators on bits"},
    {"^ ² ³", "XE has no power operator; multiply, as in x * x, or in a 'repeat' loop"},
    {"?", "'?' means nothing in XE; choose with 'if' and 'else', and put text in double quotes"},
    {"@", "XE has no decorators, and a name holds only letters, digits and '_'"},
    {"$ € £ ¥ °", "a number has no unit; to show this sign, put it in double quotes"},
    {"\\", "'\\' works only inside double quotes, as in \"\\n\"; division is '/'"},
    {"× · ∗ ＊", "multiplication is '*'"},
    {"÷", "division is '/'"},
    {"≤", "write '<='"},
    {"≥", "write '>='"},
    {"≠", "write '!='"},
    {"←", "assignment is '='"},
    {0},
};
// clang-format on

// Whether an earlier line opened a /* comment that is still open.
static bool is_in_block_comment(Place place) {
    while (--place.line > 0) {
        const char *line = source_line(place);
        if (strstr(line, "*/")) return false;
        if (starts_with(line + strspn(line, " \t"), "/*")) return true;
    }
    return false;
}

static bool advise_on_line(Place place) {
    if (!is_in_block_comment(place)) return advise_from(FOREIGN_LINES, place);
    help("XE has no block comments; start each line of a comment with '#'");
    return true;
}

static bool advise_on_method(Place place) {
    const char *call = find_advice(METHODS_AS_CALLS, source_line(place), place.column);
    if (!call) return false;
    if (!give_advice(find_advice(FOREIGN_CALLS, call, 1)))
        help("XE has no methods or modules; a function is called by its name alone: %s", call);
    return true;
}

static void advise_on_character_alone(const char *start) {
    const char *end = start;
    decode_utf8(&end);
    if (give_advice(advice_for(copy_bytes(start, (size_t)(end - start)), CHARACTERS))) return;
    if (advise_on_lookalike(start)) return;
    help("this character can stand only in a text, between double quotes, or in a comment");
}

void advise_on_character(Place place) {
    const char *rest = source_at(place);
    if (advise_on_line(place)) {
        if (ends_with(rest, "{")) help(NO_BRACES);
        return;
    }
    if (!is_typographic_quote(rest) && advise_on_unquoted_text(place)) return;
    advise_from(FOREIGN_OPENINGS, place);
    if (advise_from(IN_CONTEXT, place) || advise_from(QUOTES, place) || advise_on_method(place))
        return;
    advise_on_character_alone(rest);
}

static void advise_on_number(Place place) {
    if (advise_on_line(place)) return;
    const char *number = source_at(place);
    if (starts_with(number + strspn(number, "0123456789"), ".."))
        help("XE has no ranges; count with 'while', or write 'repeat n times:'");
    else
        help("a number has at most one '.'; if this is a date or a version, put it in double "
             "quotes");
}

static void advise_on_open_text(Place quote) {
    if (advise_on_line(quote)) return;
    const char *text = source_at(quote);
    if (strstr(source_line(quote), "\"\"\""))
        help("XE has no triple quotes; start each line of a comment with '#', and write \\n for a "
             "line end in a text");
    else if (strstr(text, "”") || strstr(text, "“"))
        help("a typographic quote does not close a text; type a plain \"");
    else if (strstr(text, "\\\""))
        help("\\\" is a quote inside the text, so the closing \" is missing; a backslash itself is "
             "\\\\");
    else if (strchr(source_line(quote), '"') < text)
        help(
            "a \" is missing on this line, or one too many; a quote inside a text is written \\\"");
    else
        help("add the closing \" on this line; a text cannot span lines, but it can hold \\n");
}

void fail_invalid_number(Place place, const char *number) {
    advise_on_number(place);
    fail_at(place, "invalid number '%s'", number);
}

void fail_unterminated_text(Place quote) {
    advise_on_open_text(quote);
    fail_at(quote, "unterminated string literal");
}

void fail_invalid_indentation(Place place, int width, int narrower, int wider) {
    help("this line is indented by %d; use %d to stay in the block above, or %d to leave it", width,
         wider, narrower);
    const char *line = source_line(place);
    const char *above = source_line((Place){.line = place.line - 1});
    if (line[strspn(line, " ")] == '\t' || above[strspn(above, " ")] == '\t')
        help("a tab counts as 4 spaces, however wide it looks; indent with spaces only");
    fail_at(place, "invalid indentation");
}
