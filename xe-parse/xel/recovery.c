// Repairing XEL's tokens. Its grammar ignores layout, but people do not: they put a statement on a
// line, and indent a block. So the layout says where a broken statement ends, and where a brace is
// missing. Start reading at repair_xel, at the bottom.
//
//     let n: u64 = 1 +           let n: u64 = broken       the checker still declares n
//     while n < {                if true {                 a `break` below is in doubt
//     func area(w u64) {         func broken_7() {         area and w are in doubt
#include "xe-parse/recovery.h"
#include "xe-parse/xel/xel.h"

#define DECLARATIONS "func entry struct import const"
#define HEADERS "if else while for foreach func entry"
#define STATEMENTS DECLARATIONS " let if while for foreach return break continue"

// Tokens, from `start` up to `end`, which is not one of them.
typedef struct {
    int start, end;
} Span;

// ---- Layout

static bool starts_line(int index) {
    return index == 0 || token_at(index)->place.line != token_at(index - 1)->place.line;
}

static int indentation_of(int index) {
    while (!starts_line(index))
        index--;
    return token_at(index)->place.column;
}

static bool starts_declaration(int index) {
    return is_among(index, DECLARATIONS) && token_at(index)->place.column == 1;
}

// The declaration in which the parser was, when it came to the token at this index.
static Span declaration_around(int index) {
    Span span = {index > 0 ? index - 1 : 0, index > 0 ? index : 1};
    while (span.start > 0 && !starts_declaration(span.start))
        span.start--;
    while (!is_kind(span.end, TOKEN_END) && !starts_declaration(span.end))
        span.end++;
    return span;
}

static int count_open_braces(int start, int end) {
    int count = 0;
    for (int i = start; i < end; i++)
        count += is_among(i, "{") - is_among(i, "}");
    return count;
}

// ---- Braces that do not pair

// Whether the `}`, or the line after it, is still indented under the line of the `{`.
static bool closes_too_early(int closer, int indentation) {
    if (starts_line(closer) && token_at(closer)->place.column > indentation) return true;
    int column = token_at(closer + 1)->place.column;
    return starts_line(closer + 1) && column + is_among(closer + 1, "}") > indentation;
}

// Adds or drops braces where the indentation shows that to be right, until they pair again.
static void balance_braces(Span span) {
    int missing = count_open_braces(span.start, span.end); // below 0 if there are too many
    VECTOR(int) openers = {0};                             // the indentation of each
    Tokens balanced = {0};
    for (int i = span.start; i < span.end; i++) {
        int column = token_at(i)->place.column;
        bool is_closer = is_among(i, "}");
        while (missing > 0 && openers.count > 0 && starts_line(i) && !is_among(i - 1, "{") &&
               column + is_closer <= openers.items[openers.count - 1]) {
            add_stand_in(&balanced, token_at(i - 1)->place, "}");
            openers.count--;
            missing--;
        }
        if (is_closer && missing < 0 &&
            (openers.count == 0 || closes_too_early(i, openers.items[openers.count - 1]))) {
            missing++;
            continue;
        }
        if (is_closer && openers.count > 0) openers.count--;
        if (is_among(i, "{")) PUSH(openers, indentation_of(i));
        PUSH(balanced, *token_at(i));
    }
    for (; missing > 0; missing--)
        add_stand_in(&balanced, token_at(span.end - 1)->place, "}");
    replace_tokens(span.start, span.end, balanced);
}

static bool is_fault_of_braces(Span declaration, int rejected) {
    if (is_kind(rejected, TOKEN_ERROR)) return false;
    int missing = count_open_braces(declaration.start, declaration.end);
    if (missing > 0) return rejected == declaration.end || is_among(rejected, "else");
    if (missing == 0 || rejected == declaration.start) return false;
    bool is_outside = count_open_braces(declaration.start, rejected) <= 0;
    return is_among(rejected - 1, "}") && (is_outside || is_among(rejected, "else"));
}

// ---- Finding the statement

// Whether the `{` belongs to a struct or a struct literal, and opens no block.
static bool opens_fields(int brace, int start) {
    if (is_among(start, "struct")) return true;
    if (is_among(brace - 1, "= ( , [")) return !is_among(start, HEADERS);
    const char *name = token_at(brace - 1)->value;
    if (!is_kind(brace - 1, TOKEN_NAME) || *name < 'A' || *name > 'Z') return false;
    if (is_kind(brace + 1, TOKEN_NAME) && is_among(brace + 2, ": ,")) return true;
    return !is_among(start, HEADERS) && !is_among(brace - 2, ":");
}

static bool ends_value(int index) {
    if (is_kind(index, TOKEN_SYMBOL)) return is_among(index, ") ] }");
    return !is_among(index, STATEMENTS " else in as") || is_among(index, "return break continue");
}

static bool starts_next_statement(int index, int start, int open_brackets) {
    if (is_among(index, STATEMENTS) && !is_among(index + 1, ": = , )"))
        return starts_line(index) || ends_value(index - 1);
    if (!starts_line(index) || is_among(index, ") ] }")) return false;
    if (token_at(index)->place.column <= indentation_of(start)) return true;
    if (open_brackets > 0 && !is_among(start, HEADERS)) return false;
    return ends_value(index - 1) ? !is_kind(index, TOKEN_SYMBOL) : is_among(index - 1, ":");
}

// A statement that has a block ends before its `{`.
static int end_of_statement(int start) {
    int brackets = 0, braces = 0, i = start;
    for (; !is_kind(i, TOKEN_END); i++) {
        if (is_among(i, "{") && !opens_fields(i, start)) break;
        bool closes_outer = starts_line(i) && token_at(i)->place.column < indentation_of(start);
        if (is_among(i, "}") && (braces == 0 || closes_outer)) break;
        if (i > start && starts_next_statement(i, start, brackets + braces)) break;
        braces += is_among(i, "{") - is_among(i, "}");
        brackets += is_among(i, "( [") - is_among(i, ") ]");
    }
    return i;
}

// A brace of a block counts as a statement of its own.
static Span statement_around(Span declaration, int index) {
    Span span = {declaration.start, declaration.start};
    while (span.end <= index && !is_kind(span.end, TOKEN_END)) {
        span.start = span.end;
        span.end = end_of_statement(span.start);
        if (span.end == span.start) span.end++;
    }
    return span;
}

// ---- Stand-ins

static void doubt_declared_names(Span span, bool is_top_level) {
    int parentheses = 0;
    for (int i = span.start; i < span.end; i++) {
        parentheses += is_among(i, "(") - is_among(i, ")");
        if (!is_kind(i, TOKEN_NAME)) continue;
        if (is_top_level)
            add_doubt(parentheses > 0 ? XEL_NAME : XEL_CALL, i);
        else if (is_among(i + 1, ": = in") || is_among(i - 1, "let const for foreach func"))
            add_doubt(XEL_NAME, i);
    }
}

static void doubt_jumps(int opener) {
    int depth = 1;
    for (int i = opener + is_among(opener, "{"); depth > 0 && !is_kind(i, TOKEN_END); i++) {
        depth += is_among(i, "{") - is_among(i, "}");
        if (is_among(i, "break continue")) add_doubt(XEL_BREAK, i);
    }
}

// Keeps a variable's name and type, if the trouble lies after them.
static bool keep_binding(Tokens *kept, Span span, int rejected) {
    if (!is_among(span.start, "let const") || is_damaged(span.start)) return false;
    int equals = span.start;
    while (equals < span.end && !is_among(equals, "="))
        equals++;
    if (equals >= rejected || equals == span.end) return false;
    for (int i = span.start; i <= equals; i++)
        PUSH(*kept, *token_at(i));
    add_stand_in(kept, token_at(span.start)->place, "broken");
    return true;
}

static const char *header_for(Span span, int rejected, bool is_top_level) {
    if (is_top_level) return format("func broken_%d ( )", token_at(span.start)->place.line);
    return is_among(span.start, "else") && rejected > span.start ? "else if true" : "if true";
}

static void replace_statement(Span declaration, Span span, int rejected) {
    Place place = token_at(span.start)->place;
    bool is_top_level = count_open_braces(declaration.start, span.start) <= 0;
    int missing = count_open_braces(declaration.start, declaration.end);
    bool lacks_opener = missing < 0 && is_among(span.start, HEADERS) && !is_among(span.end, "{");
    Tokens stand_in = {0};
    bool is_kept = keep_binding(&stand_in, span, rejected);
    mark_damaged(place);
    if (!is_kept) doubt_declared_names(span, is_top_level);
    if (lacks_opener || (!is_kept && is_among(span.end, "{"))) {
        add_stand_in(&stand_in, place, header_for(span, rejected, is_top_level));
        if (lacks_opener) add_stand_in(&stand_in, place, "{");
        if (!is_top_level && !is_among(span.start, "if else")) doubt_jumps(span.end);
    } else if (is_top_level && is_among(span.start, "import")) {
        add_stand_in(&stand_in, place, "import");
        PUSH(stand_in, ((Token){TOKEN_TEXT, place, ""}));
    } else if (!is_top_level && !is_kept) {
        add_stand_in(&stand_in, place, "broken");
    }
    replace_tokens(span.start, span.end, stand_in);
}

// ---- Choosing the repair

// An `else` is stray if its `if` is misspelt, and then the checker must not report that again.
// Returns whether the `if` had been repaired already.
static bool blame_if_of(int stray_else, Span declaration) {
    int opener = stray_else - 1;
    for (int depth = 0; opener > declaration.start; opener--) {
        depth += is_among(opener, "}") - is_among(opener, "{");
        if (depth <= 0) break;
    }
    bool was_damaged = is_damaged(opener);
    mark_damaged(token_at(opener)->place);
    return was_damaged;
}

// No token ends a statement, so one that is cut short shows only at the start of the next. The
// statement before is blamed first. If the parser then rejects the same token, it was innocent.
static bool may_be_unfinished(Span before, int rejected) {
    if (rejected == 0 || before.end != rejected || is_kind(rejected, TOKEN_ERROR)) return false;
    return !is_among(before.start, "{ }") && !is_among(rejected, "else");
}

Repair repair_xel(int rejected) {
    static Place last_rejected;
    Place place = token_at(rejected)->place;
    bool is_rejected_again = compare_places(place, last_rejected) == 0;
    last_rejected = place;
    xel_in_header = false;

    Span declaration = declaration_around(rejected);
    Span span = statement_around(declaration, rejected);
    Repair repair = {is_rejected_again || is_damaged(span.start), declaration.start};
    if (is_fault_of_braces(declaration, rejected)) {
        mark_damaged(token_at(rejected - 1)->place);
        balance_braces(declaration);
        return repair;
    }
    Span before = statement_around(declaration, rejected - 1);
    if (!is_rejected_again && may_be_unfinished(before, rejected)) {
        span = before;
        repair.is_follow_on &= is_damaged(before.start);
    } else if (is_among(rejected, "else") && span.start == rejected) {
        repair.is_follow_on |= blame_if_of(rejected, declaration);
    }
    replace_statement(declaration, span, rejected);
    return repair;
}
