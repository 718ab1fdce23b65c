// Colouring a view for a terminal. Only the shape of a line is looked at: comments and places are
// dim, strings green, and the word that says what the line is stands out.
#include <string.h>
#include <unistd.h>

#include "lib/base/io.h"
#include "lib/report/excerpt.h"
#include "lib/report/report.h"
#include "xe/show/show.h"

#define BOLD "\033[1m"
#define DIM "\033[2m"
#define GREEN "\033[32m"
#define YELLOW "\033[33m"
#define CYAN "\033[36m"
#define PLAIN "\033[0m"

#define RUST_KEYWORDS                                                                              \
    "as break const continue else enum fn for if impl in let loop match mod mut pub return "       \
    "static struct use while"

static void paint(const char *colour, const char *text, size_t length) {
    if (colour) put_text(&output, colour);
    put_escaped(&output, text, length);
    if (colour) put_text(&output, PLAIN);
}

static size_t string_length(const char *text) {
    size_t length = 1;
    while (text[length] && text[length] != '"')
        length += text[length] == '\\' && text[length + 1] ? 2 : 1;
    return length + (text[length] == '"');
}

static size_t word_length(View view, const char *text) {
    if (view != RUST) return strcspn(text, " ()\"");
    if (starts_with(text, "'\"'")) return strlen("'\"'");
    size_t length = 0;
    while (is_ascii_letter(text[length]) || is_digit(text[length]) || text[length] == '_' ||
           (unsigned char)text[length] >= 0x80)
        length++;
    return length;
}

// `is_named` says whether the line has had the word that names it: a kind, or an instruction.
static const char *colour_of_word(View view, const char *word, bool *is_named) {
    if (is_digit(*word)) return view != RUST && (!*is_named || strchr(word, ':')) ? DIM : YELLOW;
    if (view == RUST) return is_one_of(word, RUST_KEYWORDS) ? CYAN : NULL;
    if (*is_named) return NULL;
    *is_named = true;
    return CYAN;
}

static bool is_comment(View view, const char *line, const char *rest) {
    return view == RUST ? starts_with(rest, "//") : rest == line && *rest == ';';
}

static void paint_line(View view, const char *line) {
    bool is_named = false;
    for (const char *rest = line; *rest;) {
        size_t length = word_length(view, rest);
        if (is_comment(view, line, rest))
            paint(DIM, rest, length = strlen(rest));
        else if (*rest == '"')
            paint(GREEN, rest, length = string_length(rest));
        else if (length == 0)
            paint(NULL, rest, length = 1);
        else
            paint(colour_of_word(view, copy_bytes(rest, length), &is_named), rest, length);
        rest += length;
    }
}

void write_lines(View view, const char *text) {
    if (!wants_colour(STDOUT_FILENO)) {
        put_text(&output, text);
        return;
    }
    while (*text) {
        size_t length = strcspn(text, "\n");
        paint_line(view, copy_bytes(text, length));
        put_byte(&output, '\n');
        text += length + (text[length] == '\n');
    }
}

void write_heading(const char *heading) {
    const char *text = format("== %s", heading);
    paint(wants_colour(STDOUT_FILENO) ? BOLD : NULL, text, strlen(text));
    put_byte(&output, '\n');
}
