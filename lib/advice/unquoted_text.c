// A sentence without quotes may fail in any stage, and at any of its words. What gives it away is
// its start: a word that the program uses nowhere else, and then another word or a punctuation
// mark.
#include "lib/advice/unquoted_text.h"

#include "lib/advice/sketch.h"
#include "lib/base/memory.h"
#include "lib/core/builtins.h"
#include "lib/report/report.h"

static bool is_word(const Piece *piece) {
    return piece->kind == PIECE_NAME || piece->kind == PIECE_KEYWORD;
}

// Whether a line other than that of `place` seems to use the piece as a name.
static bool is_name_elsewhere(const Piece *piece, Place place) {
    static Sketch other;
    int count = 0;
    const SourceLine *lines = source_lines(place.file, &count);
    for (int i = 0; i < count && piece->kind == PIECE_NAME; i++) {
        if (lines[i].number == place.line || !strstr(lines[i].text, piece->text)) continue;
        if (!sketch_line(&other, lines[i].text)) continue;
        for (int j = 0; j < other.count; j++) {
            bool starts_sentence = j + 1 < other.count && other.pieces[j + 1].kind == PIECE_NAME;
            if (!starts_sentence && same_text(other.pieces[j].text, piece->text)) return true;
        }
    }
    return false;
}

static bool starts_sentence(const Sketch *line, int start, Place place) {
    if (start + 1 >= line->count) return false;
    const Piece *first = &line->pieces[start], *second = first + 1;
    if (first->kind != PIECE_NAME || builtin_named(first->text)) return false;
    if (is_one_of(first->text, "True False None new typeof lambda")) return false;
    if (is_name_elsewhere(first, place)) return false;
    bool is_capitalised = *first->text >= 'A' && *first->text <= 'Z';
    if (is_capitalised) return is_word(second) || strchr(",!?:'", *second->text);
    for (int i = start + 1; i < line->count; i++)
        if (is_name_elsewhere(&line->pieces[i], place)) return false;
    return strlen(first->text) > 1 && is_word(second) && !is_one_of(second->text, "and or if");
}

// The first piece after `name(`, `name = name(` or `name =`. 0 if the line starts otherwise.
static int start_of_value(const Sketch *line) {
    int start = 0;
    if (line->count > 2 && same_text(line->pieces[1].text, "=")) start = 2;
    bool is_call = start + 1 < line->count && line->pieces[start].kind == PIECE_NAME &&
                   same_text(line->pieces[start + 1].text, "(");
    return is_call ? start + 2 : start;
}

bool advise_on_unquoted_text(Place place) {
    static Sketch line;
    if (!source_line(place) || !sketch_line(&line, source_line(place))) return false;
    int start = start_of_value(&line);
    if (start == 0 || !starts_sentence(&line, start, place)) return false;
    const Piece *before = &line.pieces[start - 1];
    const char *text = source_at((Place){place.line, before->end_column, place.file});
    text += strspn(text, " ");
    const char *end = same_text(before->text, "(") ? strrchr(text, ')') : strchr(text, '\0');
    if (!end || strpbrk(text, "\"\\")) return false;
    help("text goes in double quotes: \"%.*s\"", (int)(end - text), text);
    for (int i = start; i < line.count; i++) {
        if (same_text(line.pieces[i].text, line.pieces[0].text)) continue; // it is being assigned
        if (!is_name_elsewhere(&line.pieces[i], place)) continue;
        help("if '%s' stands for its value, keep it outside the quotes, and join it with '+'",
             line.pieces[i].text);
        break;
    }
    return true;
}
