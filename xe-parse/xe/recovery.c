// Repairing XE's tokens. A statement is one line, so the line is the unit of repair. Its stand-in
// keeps what the lines around it depend on. Start reading at repair_xe, at the bottom.
//
//     total = 1 +              total = [][0]          a value of any type
//     for n of items:          if true:               n is in doubt, and so is a `break` below
//     def area(w, h):          function area(w, h):   calls of area are in doubt
#include "xe-parse/recovery.h"

#include "lib/advice/spelling.h"
#include "lib/base/table.h"
#include "lib/base/unicode.h"

// After an error of indentation, other errors of layout before this line only follow from it.
static int layout_is_sound_from;

// ---- Lines and blocks

static bool is_layout(int index) {
    return is_kind(index, TOKEN_NEWLINE) || is_kind(index, TOKEN_INDENT) ||
           is_kind(index, TOKEN_DEDENT) || is_kind(index, TOKEN_END);
}

static int start_of_line(int index) {
    while (!is_layout(index - 1))
        index--;
    return index;
}

// The index after the line's newline.
static int end_of_line(int index) {
    while (!is_layout(index))
        index++;
    return is_kind(index, TOKEN_NEWLINE) ? index + 1 : index;
}

// The index of the dedent that matches this indent. For any other token, that token's own.
static int end_of_block(int index) {
    for (int depth = 0; !is_kind(index, TOKEN_END); index++) {
        depth += is_kind(index, TOKEN_INDENT) - is_kind(index, TOKEN_DEDENT);
        if (depth <= 0) break;
    }
    return index;
}

static bool starts_top_level_statement(int index) {
    return is_layout(index - 1) && !is_kind(index - 1, TOKEN_INDENT) && !is_layout(index) &&
           token_at(index)->place.column == 1 && !is_kind(index, TOKEN_ERROR) &&
           !is_among(index, "elif else");
}

// The last one that starts before the index.
static int previous_top_level_statement(int index) {
    for (index--; index > 0; index--)
        if (starts_top_level_statement(index)) return index;
    return 0;
}

static int next_top_level_statement(int index) {
    while (!is_kind(index, TOKEN_END) && !starts_top_level_statement(index))
        index++;
    return index;
}

// A top-level statement that starts before the line above the index, which a repair may change too.
// An earlier repair may have moved a line into a block, so its column is not enough.
static int resumption_before(int index) {
    index = start_of_line(index - 1);
    int resume = 0, depth = 0;
    for (int i = 0; i < index; i++) {
        depth += is_kind(i, TOKEN_INDENT) - is_kind(i, TOKEN_DEDENT);
        if (depth == 0 && starts_top_level_statement(i)) resume = i;
    }
    return resume;
}

// ---- Indentation

static bool starts_paragraph(int index) {
    int previous = index - 1;
    while (is_kind(previous, TOKEN_DEDENT))
        previous--;
    return is_kind(index, TOKEN_END) || is_among(index, "function") ||
           token_at(index)->place.line > token_at(previous)->place.line + 1;
}

static bool is_bound(int index) {
    if (!is_kind(index, TOKEN_NAME)) return false;
    return is_among(index + 1, "= in") || is_among(start_of_line(index), "function");
}

// The lines around an error of indentation may be in the wrong blocks. So their jumps and their
// variables are in doubt, up to the next function or empty line.
static void doubt_blocks_around(int index) {
    int start = previous_top_level_statement(previous_top_level_statement(index));
    int end = next_top_level_statement(index + 1);
    while (!starts_paragraph(end))
        end = next_top_level_statement(end + 1);
    for (int i = start; i < end; i++) {
        if (is_bound(i)) add_doubt(XE_NAME, i);
        if (i >= index && is_among(i, "return break continue function")) add_doubt(XE_BREAK, i);
    }
}

static void distrust_layout_from(int index) {
    int next = next_top_level_statement(index + 1);
    layout_is_sound_from = token_at(next)->place.line + is_kind(next, TOKEN_END);
}

static bool is_layout_distrusted(int index) {
    return token_at(index)->place.line < layout_is_sound_from;
}

static void move_token(int from, int before) {
    Tokens moved = {0};
    PUSH(moved, *token_at(from));
    replace_tokens(from, from + 1, (Tokens){0});
    replace_tokens(before - (before > from), before - (before > from), moved);
}

static bool is_simple_line(int start) {
    return !is_layout(start) && !is_among(end_of_line(start) - 2, ":");
}

// The commonest slip is one line out of step with its neighbours. If that explains the error, this
// puts the line back, and the layout can be trusted again.
static bool realign_line(int rejected) {
    Place place = token_at(rejected)->place;
    bool is_indent = is_kind(rejected, TOKEN_INDENT);
    int next = end_of_line(rejected + is_indent), previous = start_of_line(rejected - 1);
    if (!is_indent) {
        // The first line of a block is not indented.
        if (!is_simple_line(rejected) || !is_kind(next, TOKEN_INDENT)) return false;
        move_token(next, rejected);
    } else if (!is_simple_line(rejected + 1) && !is_layout(next)) {
        move_token(rejected, next); // a header is indented as far as its block
    } else if (is_kind(previous - 1, TOKEN_DEDENT) && is_simple_line(previous) &&
               end_of_block(rejected) != next) {
        // A line in the middle of a block is not indented.
        replace_tokens(rejected, rejected + 1, (Tokens){0});
        replace_tokens(previous - 1, previous, (Tokens){0});
    } else {
        return false;
    }
    mark_damaged(place);
    doubt_blocks_around(rejected);
    return true;
}

// The block that nothing opens becomes a part of the block around it.
static void remove_block(int indent) {
    int dedent = end_of_block(indent);
    mark_damaged(token_at(indent)->place);
    doubt_blocks_around(indent);
    if (dedent != end_of_line(indent + 1)) distrust_layout_from(indent);
    if (is_kind(dedent, TOKEN_DEDENT)) replace_tokens(dedent, dedent + 1, (Tokens){0});
    replace_tokens(indent, indent + 1, (Tokens){0});
}

static bool lacks_block(int index) {
    return is_kind(index - 1, TOKEN_NEWLINE) && is_among(index - 2, ":") &&
           !is_kind(index, TOKEN_INDENT);
}

static void add_missing_block(int index) {
    int header = start_of_line(index - 1);
    Place place = token_at(header)->place;
    mark_damaged(place);
    mark_damaged(token_at(index)->place);
    doubt_blocks_around(index);
    distrust_layout_from(index);
    Tokens block = {0};
    add_stand_in(&block, place, "INDENT 0 NEWLINE DEDENT");
    replace_tokens(index, index, block);
}

// The lexer has put its error before a line that lines up with no block, and has counted the line
// to the outer one.
static bool is_misaligned(int index) {
    const char *line = source_at(token_at(index)->place);
    int32_t first = decode_utf8(&line);
    return is_kind(index, TOKEN_ERROR) &&
           (first == ' ' || first == '\t' || first == NO_BREAK_SPACE);
}

static void accept_misaligned_line(int error) {
    mark_damaged(token_at(error)->place);
    doubt_blocks_around(error);
    distrust_layout_from(error);
    replace_tokens(error, error + 1, (Tokens){0});
}

// ---- A broken line, from `start` up to `end`

static bool block_has_return(int indent) {
    for (int i = end_of_block(indent); i > indent; i--)
        if (is_among(i, "return")) return true;
    return false;
}

static bool is_function_header(int start, int end) {
    if (is_among(start, "function")) return true;
    if (!is_kind(start, TOKEN_NAME) || !is_kind(end, TOKEN_INDENT)) return false;
    Spelling spelling = {.word = token_at(start)->value};
    consider_name(&spelling, "function");
    if (spelling.nearest || is_one_of(spelling.word, "def fn fun func sub void")) return true;
    return token_at(start)->place.column == 1 && block_has_return(end);
}

// The first name after the keyword is taken for the function's, and the others for its parameters.
static void add_function_header(Tokens *line, int start, int end) {
    Place place = token_at(start)->place;
    int name = is_kind(start, TOKEN_NAME) && is_among(start + 1, "(") ? start : start + 1;
    add_stand_in(line, place, "function");
    if (is_kind(name, TOKEN_NAME)) {
        PUSH(*line, *token_at(name));
        add_doubt(XE_CALL, name);
    } else {
        add_stand_in(line, place, format("unnamed_%d", place.line));
    }
    add_stand_in(line, place, "(");
    Table seen = {0};
    for (int i = name + 1; i < end; i++) {
        if (!is_kind(i, TOKEN_NAME) || table_get(&seen, token_at(i)->value)) continue;
        if (is_among(i + 1, "(")) add_doubt(XE_CALL, i);
        if (seen.count > 0) add_stand_in(line, place, ",");
        table_set(&seen, token_at(i)->value, line);
        PUSH(*line, *token_at(i));
    }
    add_stand_in(line, place, ")");
}

static bool names_loop_variable(int start) {
    return is_among(start, "for") && is_kind(start + 1, TOKEN_NAME) && is_among(start + 2, "in");
}

static void add_loop_header(Tokens *line, int start) {
    for (int i = start; i < start + 3; i++)
        PUSH(*line, *token_at(i));
    add_stand_in(line, token_at(start)->place, "[ ] [ 0 ]");
}

// Any other header becomes a branch, so that an `else` may follow it.
static void add_branch_header(Tokens *line, int start, int end, bool is_stray) {
    bool continues_if = is_among(start, "elif else") && !is_stray;
    add_stand_in(line, token_at(start)->place, continues_if ? "elif true" : "if true");
    if (is_among(start, "if elif else")) return;
    for (int i = end_of_block(end); i > end; i--)
        if (is_among(i, "break continue")) add_doubt(XE_BREAK, i);
    if (is_among(start, "while repeat")) return;
    if (is_kind(start, TOKEN_NAME)) add_doubt(XE_CALL, start);
    for (int i = start + 1; i < end && !is_among(i, "in"); i++)
        if (is_kind(i, TOKEN_NAME)) add_doubt(XE_NAME, i);
}

// In `let x = 1`, `a, b = b, a` or `x 5`, any name before the value may be the one that was meant.
static void add_simple_statement(Tokens *line, int start, int end) {
    bool is_assignment = is_kind(start, TOKEN_NAME) && is_among(start + 1, "=");
    if (is_assignment) PUSH(*line, *token_at(start));
    add_stand_in(line, token_at(start)->place, is_assignment ? "= [ ] [ 0 ] NEWLINE" : "0 NEWLINE");
    bool is_before_value = !is_assignment;
    for (int i = start + is_assignment; i < end; i++) {
        if (is_among(i, "= ( [")) is_before_value = false;
        if (!is_kind(i, TOKEN_NAME)) continue;
        if (is_before_value || is_among(i + 1, "=")) add_doubt(XE_NAME, i);
    }
}

static bool is_header(int start, int end) {
    if (is_kind(end, TOKEN_INDENT)) return true;
    return is_among(start, "if elif else function") && !is_among(start + 1, "=");
}

static void replace_line(int start, bool is_stray) {
    int end = end_of_line(start);
    Place place = token_at(start)->place;
    mark_damaged(place);
    Tokens line = {0};
    if (!is_header(start, end)) {
        add_simple_statement(&line, start, end);
    } else {
        if (is_function_header(start, end))
            add_function_header(&line, start, end);
        else if (names_loop_variable(start))
            add_loop_header(&line, start);
        else
            add_branch_header(&line, start, end, is_stray);
        add_stand_in(&line, place, ": NEWLINE");
        if (!is_kind(end, TOKEN_INDENT)) add_stand_in(&line, place, "INDENT 0 NEWLINE DEDENT");
    }
    replace_tokens(start, end, line);
}

// ---- Choosing the repair

// An `elif` or `else` is cut off from its `if` by any repair between the two.
static bool has_lost_its_if(int branch) {
    int column = token_at(branch)->place.column;
    for (int i = branch - 1; i >= 0; i--) {
        if (is_layout(i) || !is_layout(i - 1)) continue;
        if (is_damaged(i) && token_at(i)->place.column <= column) return true;
        if (is_among(i, "if") && token_at(i)->place.column <= column) break;
    }
    return is_layout_distrusted(branch);
}

Repair repair_xe(int rejected) {
    int start = start_of_line(rejected);
    Repair repair = {is_damaged(start), resumption_before(start)};
    bool is_at_line_start = start == rejected && !is_kind(rejected, TOKEN_ERROR);
    if (is_misaligned(rejected)) {
        accept_misaligned_line(rejected);
    } else if (is_at_line_start && lacks_block(rejected)) {
        repair.is_follow_on = is_damaged(rejected - 2) || is_layout_distrusted(rejected - 2);
        if (!realign_line(rejected)) add_missing_block(rejected);
    } else if (is_at_line_start && is_kind(rejected, TOKEN_INDENT)) {
        repair.is_follow_on |= is_layout_distrusted(rejected);
        if (!realign_line(rejected)) remove_block(rejected);
    } else if (is_at_line_start && is_among(rejected, "elif else")) {
        repair.is_follow_on |= has_lost_its_if(rejected);
        replace_line(start, true);
        doubt_blocks_around(start);
    } else {
        replace_line(start, false);
    }
    return repair;
}
