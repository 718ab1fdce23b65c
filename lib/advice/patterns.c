// Fitting a pattern to a line, by trying each length for an element in turn, shortest first.
#include "lib/advice/patterns.h"

#include <string.h>

#include "lib/advice/sketch.h"
#include "lib/base/memory.h"
#include "lib/core/builtins.h"
#include "lib/report/report.h"

enum { MOST_BLANKS = 12, LONGEST_QUOTATION = 100 };

// The pieces that an element such as NAME stood for.
typedef struct {
    const char *name;
    int start, end;
} Blank;

static Sketch sketch;
static int faulty_piece;
static Blank blanks[MOST_BLANKS];
static int blank_count;

static const Blank *blank_named(const char *name) {
    for (int i = 0; i < blank_count; i++)
        if (same_text(blanks[i].name, name)) return &blanks[i];
    return NULL;
}

// ---- Fitting

static bool fits(const Words *pattern, int index, int start);

static bool is_choice(const char *element) {
    return *element != '|' && strchr(element, '|');
}

static bool is_offered(const char *text, const char *choice) {
    for (;; choice++) {
        size_t length = strcspn(choice, "|");
        if (strncmp(text, choice, length) == 0 && !text[length]) return true;
        choice += length;
        if (!*choice) return false;
    }
}

static bool is_blank(const char *element) {
    static const char *const KINDS[] = {"NAME",  "NUMBER", "TEXT", "TEMPLATE",
                                        "VALUE", "PART",   "CODE", "BUILTIN"};
    for (int i = 0; i < COUNT_OF(KINDS); i++)
        if (starts_with(element, KINDS[i])) return true;
    return false;
}

static bool fits_piece(const char *element, const Piece *piece) {
    if (starts_with(element, "NAME")) return piece->kind == PIECE_NAME;
    if (starts_with(element, "BUILTIN")) return builtin_named(piece->text) != NULL;
    if (starts_with(element, "NUMBER")) return piece->kind == PIECE_NUMBER;
    if (starts_with(element, "TEXT")) return piece->kind == PIECE_TEXT;
    if (starts_with(element, "TEMPLATE"))
        return piece->kind == PIECE_TEXT && strchr(piece->text, '{') && !strstr(piece->text, "{}");
    return is_choice(element) ? is_offered(piece->text, element) : same_text(piece->text, element);
}

// The next place after `end` where an element that began at `start` could end, or 0.
static int next_end(const char *element, int start, int end) {
    static const char NOT_IN_PART[] = ", ; : = { ? += -= *= /= %= if elif else while for in "
                                      "repeat times function return";
    if (end == sketch.count) return 0;
    const char *next = sketch.pieces[end].text;
    if (starts_with(element, "CODE"))
        return end == start && same_text(next, "=") ? 0 : end_of_unit(&sketch, end);
    if (starts_with(element, "PART"))
        return is_one_of(next, NOT_IN_PART) ? 0 : end_of_unit(&sketch, end);
    if (end > start) return 0;
    if (starts_with(element, "VALUE")) return end_of_operand(&sketch, start);
    return fits_piece(element, &sketch.pieces[start]) ? start + 1 : 0;
}

// False if the blank was filled before, with something else.
static bool fill_blank(const char *element, int start, int end) {
    if (is_choice(element))
        element = blank_named("WORD2") ? "WORD3" : blank_named("WORD") ? "WORD2" : "WORD";
    else if (!is_blank(element))
        return true;
    const Blank *earlier = blank_named(element);
    if (earlier && is_blank(element))
        return same_text(sketch.pieces[earlier->start].text, sketch.pieces[start].text);
    if (blank_count < MOST_BLANKS) blanks[blank_count++] = (Blank){element, start, end};
    return true;
}

static bool fits_some_length(const Words *pattern, int index, const char *element, int start) {
    int filled = blank_count;
    for (int end = start; (end = next_end(element, start, end)) > 0; blank_count = filled)
        if (fill_blank(element, start, end) && fits(pattern, index + 1, end)) return true;
    return false;
}

// Whether the pattern from one element on fits the line from one piece on.
static bool fits(const Words *pattern, int index, int start) {
    if (index == pattern->count) return start == sketch.count;
    const char *element = pattern->items[index];
    if (same_text(element, "^")) return start == faulty_piece && fits(pattern, index + 1, start);
    if (same_text(element, "...")) {
        for (int end = start; end <= sketch.count; end++)
            if (fits(pattern, index + 1, end)) return true;
        return false;
    }
    if (!element[1] || !ends_with(element, "?"))
        return fits_some_length(pattern, index, element, start);
    return fits_some_length(pattern, index, copy_bytes(element, strlen(element) - 1), start) ||
           fits(pattern, index + 1, start);
}

static bool fits_line(const char *text) {
    Words pattern = {0};
    while (*text) {
        size_t length = strcspn(text, " ");
        PUSH(pattern, copy_bytes(text, length));
        text += length + (text[length] == ' ');
    }
    blank_count = 0;
    return fits(&pattern, 0, 0);
}

// ---- Filling in

static const char *quotation(const Blank *blank, bool as_operand) {
    const char *text =
        starts_with(blank->name, "TEMPLATE") ? template_as_sum(sketch.pieces[blank->start].text)
        : starts_with(blank->name, "WORD")   ? sketch.pieces[blank->start].text
                                             : respelled(&sketch, blank->start, blank->end);
    if (strlen(text) > LONGEST_QUOTATION) return "...";
    bool needs_brackets = as_operand && end_of_operand(&sketch, blank->start) != blank->end;
    return needs_brackets ? format("(%s)", text) : text;
}

// A blank for an element that was missing stays empty.
static const char *filled_in(const char *advice) {
    Buffer filled = {0};
    while (*advice) {
        bool as_operand = starts_with(advice, "{(");
        const char *name = advice + 1 + as_operand;
        if (*advice != '{' || !is_ascii_letter(*name)) {
            put_byte(&filled, *advice++);
            continue;
        }
        const Blank *blank = blank_named(copy_bytes(name, strcspn(name, ")}")));
        if (starts_with(name, "BUILTINS}")) put_text(&filled, builtin_names());
        if (blank) put_text(&filled, quotation(blank, as_operand));
        advice = name + strcspn(name, "}") + 1;
    }
    return buffer_finish(&filled);
}

const char *find_advice(const Advice *table, const char *line, int column) {
    if (!line || !sketch_line(&sketch, line)) return NULL;
    faulty_piece = 0;
    while (faulty_piece < sketch.count && sketch.pieces[faulty_piece].end_column <= column)
        faulty_piece++;
    for (; table->pattern; table++)
        if (fits_line(table->pattern)) return filled_in(table->advice);
    return NULL;
}

const char *advice_for(const char *word, const Advice *table) {
    while (table->pattern && !is_one_of(word, table->pattern))
        table++;
    return table->advice;
}

bool give_advice(const char *advice) {
    if (!advice) return false;
    while (*advice) {
        int length = (int)strcspn(advice, "\n");
        help("%.*s", length, advice);
        advice += length + (advice[length] == '\n');
    }
    return true;
}

bool advise_from(const Advice *table, Place place) {
    return give_advice(find_advice(table, source_line(place), place.column));
}
