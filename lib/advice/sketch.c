// Cutting a line into pieces, and writing pieces back as XE.
#include "lib/advice/sketch.h"

#include <string.h>

#include "lib/base/memory.h"
#include "lib/base/unicode.h"
#include "lib/core/builtins.h"
#include "lib/stream/vocabulary.h"

// Longest first.
static const char *const LONG_SYMBOLS[] = {
    "===", "!==", "..=", "**=", "//=", "==", "!=", "<=", ">=", "<>", "=<",
    "=>",  "~=",  ":=",  "+=",  "-=",  "*=", "/=", "%=", "++", "--", "**",
    "//",  "/*",  "*/",  "&&",  "||",  "<<", ">>", "->", "::", "..",
};

static const char *const RESPELLINGS[][2] = {
    {"True", "true"}, {"False", "false"}, {"&&", "and"}, {"||", "or"},
    {"===", "=="},    {"!==", "!="},      {"~=", "!="},
};

// ---- Cutting

static int32_t first_character(const char *text) {
    return decode_utf8(&text);
}

static const char *end_of_word(const char *cursor) {
    bool is_numeral = is_digit(*cursor);
    while (continues_name(XE, first_character(cursor)) ||
           (is_numeral && cursor[0] == '.' && is_digit(cursor[1])))
        decode_utf8(&cursor);
    return cursor;
}

// NULL if no text starts here, or if it is not closed.
static const char *end_of_text(const char *start) {
    if (!strchr("\"'`", *start)) return NULL;
    for (const char *cursor = start + 1; *cursor; cursor++) {
        if (*cursor == *start) return cursor + 1;
        if (cursor[0] == '\\' && cursor[1]) cursor++;
    }
    return NULL;
}

static const char *end_of_symbol(const char *cursor) {
    for (int i = 0; i < COUNT_OF(LONG_SYMBOLS); i++)
        if (starts_with(cursor, LONG_SYMBOLS[i])) return cursor + strlen(LONG_SYMBOLS[i]);
    decode_utf8(&cursor);
    return cursor;
}

static Piece cut_piece(const char *start) {
    Piece piece = {.kind = PIECE_TEXT};
    const char *end = end_of_text(start);
    if (continues_name(XE, first_character(start))) {
        piece.kind = is_digit(*start) ? PIECE_NUMBER : PIECE_NAME;
        end = end_of_word(start);
    } else if (!end) {
        piece.kind = PIECE_SYMBOL;
        end = end_of_symbol(start);
    }
    piece.text = copy_bytes(start, (size_t)(end - start));
    if (is_one_of(piece.text, keywords_of(XE))) piece.kind = PIECE_KEYWORD;
    return piece;
}

bool sketch_line(Sketch *sketch, const char *line) {
    sketch->count = 0;
    for (int column = 1;;) {
        int before = column;
        for (; is_white_space(first_character(line)); column++)
            decode_utf8(&line);
        if (!*line || *line == '#') break;
        if (sketch->count == MOST_PIECES) return false;
        Piece piece = cut_piece(line);
        piece.follows_space = column > before;
        piece.end_column = column += (int)count_characters(line, strlen(piece.text));
        line += strlen(piece.text);
        sketch->pieces[sketch->count++] = piece;
    }
    if (sketch->count > 0 && same_text(sketch->pieces[sketch->count - 1].text, ";"))
        sketch->count--;
    return true;
}

// ---- Grouping

static bool piece_is(const Sketch *sketch, int index, const char *words) {
    return index < sketch->count && is_one_of(sketch->pieces[index].text, words);
}

int end_of_unit(const Sketch *sketch, int start) {
    int depth = 0;
    for (int i = start; i < sketch->count && depth >= 0; i++) {
        depth += piece_is(sketch, i, "( [ {") - piece_is(sketch, i, ") ] }");
        if (depth == 0) return i + 1;
    }
    return 0;
}

int end_of_operand(const Sketch *sketch, int start) {
    if (start >= sketch->count) return 0;
    const Piece *first = &sketch->pieces[start];
    bool is_fixed = first->kind == PIECE_KEYWORD || first->kind == PIECE_SYMBOL;
    if (is_fixed && !is_one_of(first->text, "true false ( [")) return 0;
    int end = end_of_unit(sketch, start);
    while (end > 0 && piece_is(sketch, end, "( [") && end_of_unit(sketch, end) > 0)
        end = end_of_unit(sketch, end);
    return end;
}

// ---- Writing back

static void put_in_double_quotes(Buffer *buffer, const char *text, size_t length) {
    put_byte(buffer, '"');
    for (size_t i = 0; i < length; i++) {
        if (text[i] == '"') put_byte(buffer, '\\');
        if (text[i] == '\\' && i + 1 < length) put_byte(buffer, text[i++]);
        put_byte(buffer, text[i]);
    }
    put_byte(buffer, '"');
}

// Returns how many pieces it has used.
static int put_respelled(Buffer *buffer, const Sketch *sketch, int index, int end) {
    const Piece *piece = &sketch->pieces[index];
    const char *text = piece->text;
    if (piece->kind == PIECE_TEXT) {
        put_in_double_quotes(buffer, text + 1, strlen(text) - 2);
        return 1;
    }
    if (piece->kind == PIECE_NAME && index + 2 < end && piece_is(sketch, index + 1, ".") &&
        piece_is(sketch, index + 2, "length len size")) {
        put_format(buffer, "%s(%s)", builtin_name_of(OP_XE_LENGTH), text);
        return piece_is(sketch, index + 3, "(") ? 5 : 3;
    }
    if (same_text(text, "len") && piece_is(sketch, index + 1, "("))
        text = builtin_name_of(OP_XE_LENGTH);
    for (int i = 0; i < COUNT_OF(RESPELLINGS); i++)
        if (same_text(text, RESPELLINGS[i][0]) &&
            (piece->follows_space || piece->kind == PIECE_NAME))
            text = RESPELLINGS[i][1];
    put_text(buffer, text);
    return 1;
}

const char *respelled(const Sketch *sketch, int start, int end) {
    Buffer buffer = {0};
    for (int i = start; i < end;) {
        if (i > start && sketch->pieces[i].follows_space) put_byte(&buffer, ' ');
        i += put_respelled(&buffer, sketch, i, end);
    }
    return buffer_finish(&buffer);
}

// What stands in braces loses its format, as in {price:.2f}, and is bracketed if it has operators.
static void put_inserted_value(Buffer *sum, const char *value) {
    int length = (int)strcspn(value, ":}");
    bool has_operator = (int)strcspn(value, " +-*/%<>=") < length;
    put_format(sum, has_operator ? " + (%.*s)" : " + %.*s", length, value);
}

const char *template_as_sum(const char *text) {
    Buffer sum = {0};
    const char *cursor = copy_bytes(text + 1, strlen(text) - 2);
    for (;;) {
        size_t length = strcspn(cursor, "{");
        const char *closer = strchr(cursor + length, '}');
        if (!closer) length = strlen(cursor);
        size_t kept = length - (closer && *text == '`' && length > 0 && cursor[length - 1] == '$');
        // The sum must start with text, or else two numbers would be added.
        if (kept > 0 || sum.length == 0) {
            if (sum.length > 0) put_text(&sum, " + ");
            put_in_double_quotes(&sum, cursor, kept);
        }
        if (!closer) return buffer_finish(&sum);
        put_inserted_value(&sum, cursor + length + 1);
        cursor = closer + 1;
    }
}
