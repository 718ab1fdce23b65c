// Finding the course, and reading a lab's parts, cases and hints from its lab.txt.
#include "xe/lab/course/course.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "lib/advice/spelling.h"
#include "lib/base/command.h"
#include "lib/base/options.h"
#include "lib/report/report.h"
#include "lib/stream/stream.h"
#include "xe/files.h"
#include "xe/lab/course/fields.h"

// In the order of Level and of Judge.
static const char *const LEVELS[] = {"source", "tokens", "ast", "checked", "output", NULL};
static const char *const JUDGES[] = {"records",    "behaviour", "folding",
                                     "round-trip", "figure",    NULL};

const char *course_folder(void) {
    const char *chosen = getenv("XE_COURSE");
    if (chosen && *chosen) {
        if (!has_labs(chosen)) fail("XE_COURSE is '%s', which has no folder 'labs'", chosen);
        return chosen;
    }
    const char *ours = find_own_course();
    if (ours) return ours;
    help("set XE_COURSE to the folder 'course' of XE's source or of its installed files");
    fail("cannot find the course");
}

// ---- lab.txt

static int choice(const Field *field, const char *const *words) {
    for (int i = 0; words[i]; i++)
        if (same_text(field->value, words[i])) return i;
    fail_field(field, format("'%s' cannot be '%s'", field->key, field->value));
}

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
    else if (same_text(field->key, "support"))
        lab->support = field->value;
    else if (same_text(field->key, "reference"))
        lab->reference = field->value;
    else
        fail_field(field, format("'%s' cannot stand before the first part", field->key));
}

static const char *unquoted(const Field *field) {
    if (*field->value != '"' || !ends_with(field->value + 1, "\""))
        fail_field(field, "the bytes must stand in quotes");
    Reader reader = {field->value, field->value, .format = FORMAT_SOURCE};
    return read_atom(&reader, "a string");
}

static void read_case_field(Case *test, const Field *field) {
    if (same_text(field->key, "rule"))
        test->rule = field->value;
    else if (same_text(field->key, "figure"))
        test->figure = field->value;
    else if (same_text(field->key, "|"))
        test->source = format("%s%s\n", test->source, field->value);
    else if (same_text(field->key, "bytes"))
        test->source = format("%s%s", test->source, unquoted(field));
    else if (same_text(field->key, ">"))
        test->meaning = format("%s%s\n", test->meaning ? test->meaning : "", field->value);
    else
        fail_field(field, format("a case has no '%s'", field->key));
}

static void add_case(Lab *lab, const Field *field) {
    for (int i = 0; i < lab->cases.count; i++)
        if (same_text(lab->cases.items[i]->name, field->value))
            fail_field(field, format("there is a case '%s' already", field->value));
    Case *test = NEW(Case);
    *test = (Case){.name = field->value, .source = "", .part = lab->parts.count};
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
        read_case_field(last, field);
    else
        fail_field(field, format("expected 'hint' or 'case', found '%s'", field->key));
}

static bool suits_its_judge(const Lab *lab) {
    if (lab->reads == LEVEL_OUTPUT) return false;
    switch (lab->judge) {
    case BY_RECORDS: return lab->writes == LEVEL_TOKENS || lab->writes == LEVEL_AST;
    case BY_FOLDING: return lab->writes == LEVEL_AST;
    case BY_ROUND_TRIP: return lab->writes <= LEVEL_AST;
    case BY_FIGURE: return lab->writes == LEVEL_OUTPUT && lab->reference;
    default: return true;
    }
}

static void require_complete(const Lab *lab, const char *path) {
    if (!lab->summary || !lab->command || lab->cases.count == 0)
        fail("%s: a lab needs a summary, a command and a case", path);
    if (!suits_its_judge(lab))
        fail("%s: the judge '%s' does not go with the other fields", path, JUDGES[lab->judge]);
    for (int i = 0; i < lab->cases.count; i++) {
        const Case *test = lab->cases.items[i];
        if (!test->rule) fail("%s: the case '%s' needs a rule", path, test->name);
        if (lab->judge == BY_FIGURE && !test->figure)
            fail("%s: the case '%s' needs a figure", path, test->name);
    }
}

// NULL if the course has no such lab.
static const Lab *read_lab(const char *name) {
    Lab *lab = NEW(Lab);
    *lab = (Lab){.name = name, .folder = format("%s/labs/%s", course_folder(), name)};
    const char *path = format("%s/lab.txt", lab->folder);
    if (strchr(name, '/') || access(path, F_OK) != 0) return NULL;
    Fields fields = read_fields(path, "xe-lab");
    for (int i = 0; i < fields.count; i++)
        read_field(lab, &fields.items[i]);
    require_complete(lab, path);
    return lab;
}

// ---- Looking things up

Labs all_labs(void) {
    Words names = names_in(format("%s/labs", course_folder()));
    Labs labs = {0};
    for (int i = 0; i < names.count; i++) {
        const Lab *lab = read_lab(names.items[i]);
        if (!lab) continue;
        PUSH(labs, lab);
        for (int j = labs.count - 1; j > 0 && labs.items[j - 1]->order > lab->order; j--) {
            labs.items[j] = labs.items[j - 1];
            labs.items[j - 1] = lab;
        }
    }
    return labs;
}

const Lab *lab_named(const char *name) {
    const Lab *lab = read_lab(name);
    if (lab) return lab;
    Labs labs = all_labs();
    Spelling spelling = {.word = name};
    for (int i = 0; i < labs.count; i++)
        consider_name(&spelling, labs.items[i]->name);
    if (!suggest_nearest(&spelling)) help("'xe lab list' names them all");
    fail_usage("there is no lab '%s'", name);
}

const Case *case_named(const Lab *lab, const char *name) {
    Spelling spelling = {.word = name};
    for (int i = 0; i < lab->cases.count; i++) {
        if (same_text(lab->cases.items[i]->name, name)) return lab->cases.items[i];
        consider_name(&spelling, lab->cases.items[i]->name);
    }
    if (!suggest_nearest(&spelling)) help("'xe lab list %s' names them all", lab->name);
    fail_usage("the %s lab has no case '%s'", lab->name, name);
}
