// Finding the place in an error report, whoever wrote it. These all name line 2, column 7:
//
//     Error at line 2, column 7: ...      Line 2 col 7      in.xe:2:7: ...      09:41:07 2:7 ...
//
// The most explicit form is looked for first, so that debugging output is not taken for the report.
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "xe/lab/judge/judge.h"

enum { LONGEST_COUNT = 9 }; // digits that are sure to fit in an int

#define DIGITS "0123456789"

// Each take_ function steps over what it finds. If it returns false, the cursor is of no more use.
typedef bool (*Form)(const char **cursor, Place *place);

static bool take_text(const char **cursor, const char *text) {
    if (strncasecmp(*cursor, text, strlen(text)) != 0) return false;
    *cursor += strlen(text);
    return true;
}

static bool take_count(const char **cursor, int *count) {
    size_t length = strspn(*cursor, DIGITS);
    if (length == 0 || length > LONGEST_COUNT) return false;
    *count = (int)strtol(*cursor, NULL, 10);
    *cursor += length;
    return true;
}

static void skip_punctuation(const char **cursor) {
    *cursor += strspn(*cursor, " \t,;:=.(");
}

// in_words = "line" LINE ( "column" | "col" ) COLUMN
static bool take_in_words(const char **cursor, Place *place) {
    if (!take_text(cursor, "line")) return false;
    skip_punctuation(cursor);
    if (!take_count(cursor, &place->line)) return false;
    skip_punctuation(cursor);
    if (!take_text(cursor, "column") && !take_text(cursor, "col")) return false;
    skip_punctuation(cursor);
    return take_count(cursor, &place->column);
}

// bare = LINE ":" COLUMN
static bool take_bare(const char **cursor, Place *place) {
    return take_count(cursor, &place->line) && take_text(cursor, ":") &&
           take_count(cursor, &place->column);
}

// after_file = ":" bare
static bool take_after_file(const char **cursor, Place *place) {
    return take_text(cursor, ":") && take_bare(cursor, place);
}

// in_brackets = "[" bare "]"
static bool take_in_brackets(const char **cursor, Place *place) {
    return take_text(cursor, "[") && take_bare(cursor, place) && take_text(cursor, "]");
}

// ---- Time stamps

// A 9 in the shape stands for any digit.
static bool has_shape(const char *text, const char *shape) {
    for (; *shape; shape++, text++)
        if (*shape == '9' ? !is_digit(*text) : *text != *shape) return false;
    return true;
}

// The length of the time stamp that starts here, or 0. A fraction and a time zone belong to it.
static size_t length_of_time_stamp(const char *text) {
    static const char *const SHAPES[] = {"9999-99-99T99:99", "9999-99-99 99:99", "99:99:99",
                                         "9:99:99", "[99:99]"};
    for (int i = 0; i < COUNT_OF(SHAPES); i++) {
        if (!has_shape(text, SHAPES[i])) continue;
        const char *end = text + strlen(SHAPES[i]);
        if (has_shape(end, ":99")) end += strlen(":99");
        if (has_shape(end, ".9") || has_shape(end, ",9")) end += 1 + strspn(end + 1, DIGITS);
        const char *zone = *end == ' ' ? end + 1 : end;
        if (has_shape(zone, "+99:99") || has_shape(zone, "-99:99")) end = zone + strlen("+99:99");
        return (size_t)(end - text);
    }
    return 0;
}

// Digits that end a word, as in test1:12:34, start no time stamp.
static const char *without_time_stamps(const char *text) {
    Buffer kept = {0};
    for (char before = ' '; *text; text++) {
        if (!is_ascii_letter(before) && !is_digit(before)) text += length_of_time_stamp(text);
        if (!*text) break;
        before = *text;
        put_byte(&kept, *text);
    }
    return buffer_finish(&kept);
}

// ---- The search

// Warnings and advice may name other places than the error's.
static bool is_aside(const char *line) {
    return starts_with(line, "Warning") || starts_with(line, "  help:");
}

static Place find_place(const char *errors, Form form) {
    for (const char *line; (line = take_line(&errors));) {
        if (is_aside(line)) continue;
        for (; *line; line++) {
            const char *cursor = line;
            Place place = NOWHERE;
            if (form(&cursor, &place) && place.line > 0) return place;
        }
    }
    return NOWHERE;
}

Place place_in_report(const char *errors) {
    const char *report = without_time_stamps(errors);
    Place place = find_place(report, take_in_words);
    if (place.line == 0) place = find_place(report, take_after_file);
    if (place.line == 0) place = find_place(report, take_bare);
    // [12:34] is a place after all, if there is no other.
    if (place.line == 0) place = find_place(errors, take_in_brackets);
    return place;
}
