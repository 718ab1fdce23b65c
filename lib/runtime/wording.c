// Filling in the blanks of a fault's words, and choosing the advice that fits the values at hand.
// faults.def explains both notations. The Rust runtime does the same in report.rs.
#include "lib/runtime/wording.h"

#include "lib/base/memory.h"
#include "lib/base/number.h"

static const char *spelling_at(const Site *site, int index) {
    return site && site->spellings[index] ? site->spellings[index] : "...";
}

const char *fill_in(Buffer *buffer, const char *wording, const char *const *values,
                    const Site *site) {
    buffer->length = 0;
    for (const char *cursor = wording; *cursor;) {
        if (starts_with(cursor, "{@")) {
            put_text(buffer, spelling_at(site, cursor[2] - '0'));
            cursor += strlen("{@0}");
        } else if (cursor[0] == '{' && is_digit(cursor[1])) {
            put_text(buffer, values[cursor[1] - '0']);
            cursor += strlen("{0}");
        } else {
            put_byte(buffer, *cursor++);
        }
    }
    return buffer_text(buffer);
}

static bool is_numeral(const char *text) {
    size_t length = strlen(text);
    double number;
    return length > 2 && text[0] == '"' && text[length - 1] == '"' &&
           parse_number(copy_bytes(text + 1, length - 2), length - 2, &number);
}

static bool has_shape(const char *subject, const char *shape) {
    if (same_text(shape, "numeral")) return is_numeral(subject);
    if (same_text(shape, "number")) return is_digit(*subject);
    if (same_text(shape, "negative")) return *subject == '-';
    if (same_text(shape, "text")) return *subject == '"';
    if (same_text(shape, "labelled")) return *subject == '"' && strpbrk(subject, "0123456789");
    if (same_text(shape, "ordering")) return *subject == '<' || *subject == '>';
    return same_text(subject, shape);
}

// A tab ends each half of a test, and a line end ends a case. Steps over one such field.
static const char *take_field(const char **cursor) {
    size_t length = strcspn(*cursor, "\t\n");
    const char *field = copy_bytes(*cursor, length);
    *cursor += length;
    if (**cursor) ++*cursor;
    return field;
}

const char *fitting_case(const char *advice, const char *const *values, const Site *site) {
    static Buffer subject, shape;
    if (!strchr(advice, '\t')) return advice; // needs no memory, which may have run out
    while (*advice) {
        bool holds = true;
        while (advice[strcspn(advice, "\t\n")] == '\t') {
            fill_in(&subject, take_field(&advice), values, site);
            fill_in(&shape, take_field(&advice), values, site);
            holds = holds && has_shape(subject.bytes, shape.bytes);
        }
        const char *words = take_field(&advice);
        if (holds) return words;
    }
    return "";
}
