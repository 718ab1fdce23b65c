// Reading a lab's parts, cases and hints from its lab.txt, and an instructor's cases from a file of
// the same form.
#include <limits.h>
#include <stdlib.h>
#include <string.h>

#include "lib/base/diagnostic.h"
#include "lib/stream/stream.h"
#include "xe/lab/course/course.h"
#include "xe/lab/generate/generator.h"

enum { MOST_POINTS = 1000000 };

// In the order of Level and of Judge.
static const char *const LEVELS[] = {"source", "tokens",   "ast",    "checked", "typed",
                                     "flow",   "assembly", "output", NULL};
static const char *const JUDGES[] = {"records",      "behaviour", "folding", "round-trip", "figure",
                                     "instructions", "variables", "linking", "inference",  NULL};

// ---- Values

static int choice(const Field *field, const char *const *words) {
    for (int i = 0; words[i]; i++)
        if (same_text(field->value, words[i])) return i;
    fail_field(field, format("'%s' cannot be '%s'", field->key, field->value));
}

static const char *unquoted(const Field *field) {
    if (*field->value != '"' || !ends_with(field->value + 1, "\""))
        fail_field(field, "the bytes must stand in quotes");
    const char *cursor = field->value + 1;
    while (*cursor && *cursor != '"' && *cursor != '\n') {
        if (*cursor != '\\')
            cursor++;
        else if (decode_escape(&cursor) < 0)
            fail_field(field, "the escapes are \\\\ \\\" \\n \\t \\r and those like \\x1B;");
    }
    if (!same_text(cursor, "\"")) fail_field(field, "the bytes must be one string, on one line");
    Reader reader = {.text = field->value, .cursor = field->value, .format = FORMAT_SOURCE};
    return read_atom(&reader, "a string");
}

static double points_in(const Field *field) {
    char *end;
    double points = strtod(field->value, &end);
    bool is_decimal = is_digit(*field->value) && !strpbrk(field->value, "xX");
    if (!is_decimal || end[strspn(end, " \t")] || points > MOST_POINTS)
        fail_field(field,
                   format("'points' needs a number such as 2 or 0.5, not '%s'", field->value));
    return points;
}

static int count_in(const Field *field) {
    char *end;
    long count = strtol(field->value, &end, 10);
    if (!is_digit(*field->value) || end[strspn(end, " \t")] || count < 1 || count > INT_MAX)
        fail_field(field,
                   format("'%s' needs a whole number above 0, not '%s'", field->key, field->value));
    return (int)count;
}

// A key that stands alone says yes.
static bool says_yes(const Field *field) {
    if (!*field->value || is_one_of(field->value, "yes true")) return true;
    if (is_one_of(field->value, "no false")) return false;
    fail_field(field, format("'%s' takes yes, no or nothing, not '%s'", field->key, field->value));
}

static const char *with_line(const char *text, const char *line) {
    return format("%s%s\n", text ? text : "", line);
}

// ---- Fields

static void read_lab_field(Lab *lab, const Field *field) {
    if (same_text(field->key, "summary"))
        lab->summary = field->value;
    else if (same_text(field->key, "order"))
        lab->order = (int)strtol(field->value, NULL, 10);
    else if (same_text(field->key, "reads"))
        lab->reads = (Level)choice(field, LEVELS);
    else if (same_text(field->key, "writes"))
        lab->writes = (Level)choice(field, LEVELS);
    else if (same_text(field->key, "judge"))
        lab->judge = (Judge)choice(field, JUDGES);
    else if (same_text(field->key, "command"))
        lab->command = field->value;
    else if (same_text(field->key, "python"))
        lab->python_command = field->value;
    else if (same_text(field->key, "support"))
        lab->support = field->value;
    else if (same_text(field->key, "reference"))
        lab->reference = field->value;
    else
        fail_field(field, format("'%s' cannot stand before the first part", field->key));
}

static void read_case_field(const Lab *lab, Case *test, const Field *field) {
    if (same_text(field->key, "rule"))
        test->rule = field->value;
    else if (same_text(field->key, "figure"))
        test->figures = field->value;
    else if (same_text(field->key, "|"))
        test->source = with_line(test->source, field->value);
    else if (same_text(field->key, "bytes"))
        test->source = format("%s%s", test->source, unquoted(field));
    else if (same_text(field->key, ">"))
        test->meaning = with_line(test->meaning, field->value);
    else if (same_text(field->key, "input"))
        test->input = with_line(test->input, field->value);
    else if (same_text(field->key, "points"))
        test->points = points_in(field);
    else if (same_text(field->key, "most"))
        test->most = count_in(field);
    else if (same_text(field->key, "hidden"))
        test->is_hidden = says_yes(field);
    else if (same_text(field->key, "given"))
        test->is_given = says_yes(field);
    else if (same_text(field->key, "generate"))
        test->generator = new_generator(lab, test, field);
    else
        fail_field(field, format("a case has no '%s'", field->key));
}

static void add_case(Lab *lab, const Field *field) {
    if (!*field->value || strchr(field->value, '\n'))
        fail_field(field, "a case needs a name, on one line");
    for (int i = 0; i < lab->cases.count; i++)
        if (same_text(lab->cases.items[i]->name, field->value))
            fail_field(field, format("there is a case '%s' already", field->value));
    Case *test = NEW(Case);
    *test = (Case){field->value, .source = "", .definition = field, .part = lab->parts.count};
    test->points = 1;
    PUSH(lab->cases, test);
}

static void read_field(Lab *lab, const Field *field) {
    Case *last = lab->cases.count > 0 ? lab->cases.items[lab->cases.count - 1] : NULL;
    if (same_text(field->key, "part"))
        PUSH(lab->parts, ((Part){.title = field->value}));
    else if (lab->parts.count == 0)
        read_lab_field(lab, field);
    else if (same_text(field->key, "hint"))
        PUSH(lab->parts.items[lab->parts.count - 1].hints, field->value);
    else if (same_text(field->key, "case"))
        add_case(lab, field);
    else if (last && last->part == lab->parts.count)
        read_case_field(lab, last, field);
    else
        fail_field(field, format("expected 'part', 'hint' or 'case', found '%s'", field->key));
}

// ---- Whole files

static bool has_fitting_judge(const Lab *lab) {
    if (lab->reads >= LEVEL_ASSEMBLY || lab->writes == LEVEL_TYPED) return false;
    if ((lab->writes == LEVEL_ASSEMBLY) != (lab->judge == BY_LINKING)) return false;
    switch (lab->judge) {
    case BY_RECORDS: return lab->writes == LEVEL_TOKENS || lab->writes == LEVEL_AST;
    case BY_FOLDING: return lab->writes == LEVEL_AST;
    case BY_ROUND_TRIP: return lab->writes <= LEVEL_AST;
    case BY_FIGURE: return lab->writes == LEVEL_OUTPUT && lab->reference;
    case BY_INSTRUCTIONS:
    case BY_VARIABLES: return lab->reads == LEVEL_FLOW && lab->writes == LEVEL_FLOW;
    case BY_INFERENCE: return lab->reads == LEVEL_CHECKED && lab->writes == LEVEL_CHECKED;
    case BY_LINKING: return lab->reads == LEVEL_FLOW;
    default: return true;
    }
}

static void require_complete_case(const Lab *lab, const Case *test) {
    const char *complaint = NULL;
    bool is_counted = lab->judge == BY_INSTRUCTIONS || lab->judge == BY_VARIABLES;
    bool is_run_by_us = is_counted || lab->judge == BY_FOLDING || lab->judge == BY_INFERENCE ||
                        (lab->judge == BY_BEHAVIOUR && lab->writes != LEVEL_OUTPUT);
    if (!test->rule)
        complaint = "needs a rule";
    else if (lab->judge == BY_FIGURE && !test->figures)
        complaint = "needs a figure";
    else if (test->generator && *test->source)
        complaint = "is generated, so it cannot have a program of its own";
    else if (test->input && lab->writes == LEVEL_OUTPUT)
        complaint = "cannot have input, since in this lab standard input carries the stream";
    else if (test->most && !is_counted)
        complaint = "cannot have 'most', since this lab counts nothing";
    else if (test->input && lab->judge == BY_LINKING)
        complaint = "cannot have input, since this lab has no text";
    else if (test->input && !is_run_by_us)
        complaint = "cannot have input, since this lab never runs the program";
    if (complaint) fail_field(test->definition, format("the case '%s' %s", test->name, complaint));
}

void read_lab_file(Lab *lab, const char *path) {
    Fields fields = read_fields(path, "xe-lab");
    for (int i = 0; i < fields.count; i++)
        read_field(lab, &fields.items[i]);
    if (!lab->summary || !lab->command || lab->cases.count == 0)
        fail("%s: a lab needs a summary, a command and a case", path);
    if (!has_fitting_judge(lab))
        fail("%s: the judge '%s' does not go with the other fields", path, JUDGES[lab->judge]);
    for (int i = 0; i < lab->cases.count; i++)
        require_complete_case(lab, lab->cases.items[i]);
}

// Such a file may leave out what a whole lab must have: the header, the parts and the rules.
void read_added_cases(Lab *lab, const char *path) {
    Fields fields = read_bare_fields(path);
    if (fields.count > 0 && same_text(fields.items[0].key, "xe-lab"))
        take_header(&fields, path, "xe-lab");
    if (fields.count > 0 && !same_text(fields.items[0].key, "part"))
        PUSH(lab->parts, ((Part){.title = "The instructor's cases"}));
    int first = lab->cases.count;
    for (int i = 0; i < fields.count; i++)
        read_field(lab, &fields.items[i]);
    if (lab->cases.count == first) fail("'%s' holds no case", path);
    for (int i = first; i < lab->cases.count; i++) {
        Case *test = lab->cases.items[i];
        test->is_added = true;
        if (!test->rule) test->rule = "The handout's rules hold for this program too.";
        require_complete_case(lab, test);
    }
}
