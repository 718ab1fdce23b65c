// Colouring a view for a terminal. The colours follow from the shape of a line alone. Comments and
// places are dim, strings green and numbers yellow. Cyan marks the kind of a token or node, the
// name of an instruction, and Rust's keywords.
#include <string.h>
#include <unistd.h>

#include "lib/base/io.h"
#include "lib/report/excerpt.h"
#include "lib/report/report.h"
#include "xe/show/views.h"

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
    while (text[length] && text[length] != '"') {
        bool is_escape = text[length] == '\\' && text[length + 1];
        length += is_escape ? 2 : 1;
    }
    if (text[length] == '"') length++;
    return length;
}

static bool is_in_rust_name(char byte) {
    return is_ascii_letter(byte) || is_digit(byte) || byte == '_' || (unsigned char)byte >= 0x80;
}

// 0 if the text starts with no word.
static size_t word_length(ViewSyntax syntax, const char *text) {
    if (syntax == OUR_SYNTAX) return strcspn(text, " ()\"");
    if (syntax == ASSEMBLY_SYNTAX) return strcspn(text, " \t(),[]\"");
    if (starts_with(text, "'\"'")) return strlen("'\"'"); // this quote starts no string
    size_t length = 0;
    while (is_in_rust_name(text[length]))
        length++;
    return length;
}

static const char *colour_of_rust_word(const char *word) {
    if (is_digit(*word)) return YELLOW;
    return is_one_of(word, RUST_KEYWORDS) ? CYAN : NULL;
}

// The first word of a line that is no number is its kind, and numbers before the kind are places.
static const char *colour_of_our_word(const char *word, bool is_after_kind) {
    if (!is_digit(*word)) return is_after_kind ? NULL : CYAN;
    bool is_place = !is_after_kind || strchr(word, ':');
    return is_place ? DIM : YELLOW;
}

// An instruction's name follows the tab that starts its line.
static const char *colour_of_assembly_word(const char *word, bool follows_first_tab) {
    if (follows_first_tab) return CYAN;
    return is_digit(*word) || *word == '$' || *word == '#' ? YELLOW : NULL;
}

static bool starts_comment(ViewSyntax syntax, const char *line, const char *rest) {
    if (syntax == ASSEMBLY_SYNTAX) return starts_with(rest, "# ") || starts_with(rest, "//");
    if (syntax == RUST_SYNTAX) return starts_with(rest, "//");
    return rest == line && *rest == ';';
}

static void paint_line(ViewSyntax syntax, const char *line) {
    bool is_after_kind = false;
    for (const char *rest = line; *rest;) {
        size_t length = word_length(syntax, rest);
        const char *word = copy_bytes(rest, length);
        const char *colour = NULL;
        if (starts_comment(syntax, line, rest)) {
            length = strlen(rest);
            colour = DIM;
        } else if (*rest == '"') {
            length = string_length(rest);
            colour = GREEN;
        } else if (length == 0) {
            length = 1; // a space or a sign
        } else if (syntax == RUST_SYNTAX) {
            colour = colour_of_rust_word(word);
        } else if (syntax == ASSEMBLY_SYNTAX) {
            colour = colour_of_assembly_word(word, *line == '\t' && rest == line + 1);
        } else {
            colour = colour_of_our_word(word, is_after_kind);
            if (!is_digit(*word)) is_after_kind = true;
        }
        paint(colour, rest, length);
        rest += length;
    }
}

void write_lines(ViewSyntax syntax, const char *text) {
    if (!wants_colour(STDOUT_FILENO)) {
        put_text(&output, text);
        return;
    }
    while (*text) {
        size_t length = strcspn(text, "\n");
        paint_line(syntax, copy_bytes(text, length));
        put_byte(&output, '\n');
        text += length;
        if (*text == '\n') text++;
    }
}

void write_heading(const char *heading) {
    const char *text = format("== %s", heading);
    paint(wants_colour(STDOUT_FILENO) ? BOLD : NULL, text, strlen(text));
    put_byte(&output, '\n');
}
