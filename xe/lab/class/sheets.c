// Marks as CSV for a spreadsheet, as JSON for a script, and as Gradescope's results.json.
#include <string.h>
#include <strings.h>

#include "lib/base/io.h"
#include "lib/base/json.h"
#include "xe/lab/class/marks.h"

// Enough digits for any sum of points, and too few to show that 0.1 + 0.2 is not 0.3.
#define POINTS "%.12g"

const char *status_of(const Marks *marks) {
    return *marks->status ? marks->status : "ok";
}

// ---- CSV

// A spreadsheet runs =1+1 as a formula, and reads 007 as 7 and 3-4 as a date.
static bool would_not_stay_text(const char *text) {
    text += strspn(text, " ");
    if (!*text) return false;
    if (strchr("=+-@\t\r\n", *text)) return true;
    if (strcasecmp(text, "true") == 0 || strcasecmp(text, "false") == 0) return true;
    bool starts_as_number = is_digit(*text) || (*text == '.' && is_digit(text[1]));
    return starts_as_number && !text[strspn(text, "0123456789.,:/-+eE% ")];
}

// An apostrophe before a cell tells a spreadsheet that the cell is text.
static void put_cell(const char *text) {
    bool needs_quotes = strpbrk(text, "\",;\t\r\n");
    if (needs_quotes) put_byte(&output, '"');
    if (would_not_stay_text(text)) put_byte(&output, '\'');
    for (; *text; text++)
        put_repeated(&output, *text, *text == '"' ? 2 : 1);
    if (needs_quotes) put_byte(&output, '"');
}

void write_csv(const Lab *lab, const Marks *all, int count) {
    put_text(&output, "folder,score,out_of,status");
    for (int part = 1; part <= lab->parts.count; part++)
        put_format(&output, ",part_%d", part);
    put_byte(&output, '\n');
    for (const Marks *marks = all; marks < all + count; marks++) {
        put_cell(marks->folder);
        put_format(&output, "," POINTS "," POINTS ",", points_earned(lab, marks, 0),
                   points_available(lab, 0));
        put_cell(status_of(marks));
        for (int part = 1; part <= lab->parts.count; part++)
            put_format(&output, "," POINTS, points_earned(lab, marks, part));
        put_byte(&output, '\n');
    }
}

// ---- JSON

static const char *quoted(const char *text) {
    Buffer string = {0};
    put_json_text(&string, text);
    return buffer_finish(&string);
}

static const char *truth(bool value) {
    return value ? "true" : "false";
}

static void start_item(int index, int indent) {
    put_format(&output, "%s\n%*s", index > 0 ? "," : "", indent, "");
}

static void put_parts(const Lab *lab, const Marks *marks) {
    put_text(&output, "   \"parts\": [");
    for (int part = 1; part <= lab->parts.count; part++) {
        start_item(part - 1, 4);
        put_format(&output,
                   "{\"part\": %d, \"title\": %s, \"score\": " POINTS ", \"out_of\": " POINTS "}",
                   part, quoted(lab->parts.items[part - 1].title), points_earned(lab, marks, part),
                   points_available(lab, part));
    }
    put_text(&output, "]");
}

static void put_cases(const Lab *lab, const Marks *marks) {
    put_text(&output, "   \"cases\": [");
    for (int i = 0; i < lab->cases.count; i++) {
        const Case *test = lab->cases.items[i];
        const Verdict *verdict = &marks->verdicts[i];
        start_item(i, 4);
        put_format(&output, "{\"name\": %s, \"part\": %d, \"hidden\": %s, \"passed\": %s, ",
                   quoted(test->name), test->part, truth(test->is_hidden),
                   truth(verdict->has_passed));
        put_format(&output, "\"score\": " POINTS ", \"out_of\": " POINTS ", \"problem\": %s}",
                   points_for_case(lab, marks, i), test->points, quoted(verdict->problem));
    }
    put_text(&output, "]");
}

void write_json(const Lab *lab, const Marks *all, int count) {
    put_format(&output, "{\"lab\": %s, \"seed\": %llu, \"folders\": [", quoted(lab->name),
               (unsigned long long)lab->seed);
    for (int i = 0; i < count; i++) {
        start_item(i, 2);
        put_format(&output, "{\"folder\": %s, \"score\": " POINTS ", \"out_of\": " POINTS ", ",
                   quoted(all[i].folder), points_earned(lab, &all[i], 0), points_available(lab, 0));
        put_format(&output, "\"status\": %s, \"build_log\": %s,\n", quoted(status_of(&all[i])),
                   quoted(all[i].log));
        put_parts(lab, &all[i]);
        put_text(&output, ",\n");
        put_cases(lab, &all[i]);
        put_text(&output, "}");
        flush_if_full();
    }
    put_text(&output, "]}\n");
}

// ---- Gradescope

// Gradescope means "hidden" only for tests that carry no points.
static const char *visibility_of(const Case *test) {
    if (!test->is_hidden) return "visible";
    return test->points > 0 ? "after_published" : "hidden";
}

static const char *output_for_case(const Lab *lab, const Marks *marks, int index) {
    const Verdict *verdict = &marks->verdicts[index];
    if (*verdict->report) return verdict->report;
    if (verdict->has_passed && points_for_case(lab, marks, index) < lab->cases.items[index]->points)
        return "This passes, but earns its points only with a case that the starter fails.";
    return verdict->problem;
}

void write_gradescope(const Lab *lab, const Marks *marks) {
    const char *summary = format("The %s lab, with --seed %llu\nStatus: %s\n%s", lab->name,
                                 (unsigned long long)lab->seed, status_of(marks), marks->log);
    put_format(&output, "{\"score\": " POINTS ", \"output\": %s, \"tests\": [",
               points_earned(lab, marks, 0), quoted(summary));
    for (int i = 0; i < lab->cases.count; i++) {
        const Case *test = lab->cases.items[i];
        start_item(i, 2);
        put_format(&output, "{\"name\": %s, \"score\": " POINTS ", \"max_score\": " POINTS ", ",
                   quoted(format("Part %d: %s", test->part, test->name)),
                   points_for_case(lab, marks, i), test->points);
        put_format(&output, "\"visibility\": \"%s\", \"output\": %s}", visibility_of(test),
                   quoted(output_for_case(lab, marks, i)));
    }
    put_text(&output, "]}\n");
}
