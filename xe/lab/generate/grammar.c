// Reading a grammar. Choices in braces are multiplied out at once, as a shell does, so
//
//     rule sum
//     alt {1|x} {+|-} {term}
//
// has four alternatives, from `1 + {term}` to `x - {term}`. Other holes are left for expand.c.
#include "xe/lab/generate/grammar.h"

#include <stdlib.h>
#include <string.h>

#include "lib/base/buffer.h"
#include "xe/files.h"

const char *closing_brace(const char *opening, const Field *field) {
    for (const char *cursor = opening + 1; *cursor; cursor++) {
        if (*cursor == '}') return cursor;
        if (*cursor == '{') cursor = closing_brace(cursor, field);
    }
    fail_field(field, "a { is not closed");
}

Words choices_in(const char *hole, const Field *field) {
    Words choices = {0};
    const char *start = hole;
    for (const char *cursor = hole; *cursor; cursor++) {
        if (*cursor == '{') cursor = closing_brace(cursor, field);
        if (*cursor != '|') continue;
        PUSH(choices, copy_bytes(start, (size_t)(cursor - start)));
        start = cursor + 1;
    }
    PUSH(choices, start);
    return choices;
}

// `done` is the start of the alternative, and has no choices left.
static void multiply_out(Rule *rule, const char *done, const char *rest, const Field *field) {
    for (const char *opening = strchr(rest, '{'); opening;) {
        const char *closing = closing_brace(opening, field);
        Words choices = choices_in(copy_bytes(opening + 1, (size_t)(closing - opening - 1)), field);
        if (choices.count == 1 || opening[1] == '?') {
            opening = strchr(closing, '{');
            continue;
        }
        done = format("%s%.*s", done, (int)(opening - rest), rest);
        for (int i = 0; i < choices.count; i++)
            multiply_out(rule, done, format("%s%s", choices.items[i], closing + 1), field);
        return;
    }
    Alternative alternative = {format("%s%s", done, rest), field};
    if (rule->alternatives.count == 0) rule->simplest = alternative;
    PUSH(rule->alternatives, alternative);
}

// A rule that is named again gets more alternatives.
static Rule *open_rule(Grammar *grammar, const char *name) {
    if (!table_get(&grammar->rules, name)) table_set(&grammar->rules, name, NEW(Rule));
    return table_get(&grammar->rules, name);
}

// nests = GROUP DEPTH
static void read_nesting(Grammar *grammar, Rule *rule, const Field *field) {
    size_t length = strcspn(field->value, " ");
    const char *group = copy_bytes(field->value, length);
    if (!table_get(&grammar->depths, group)) table_set(&grammar->depths, group, NEW(int));
    rule->depth = table_get(&grammar->depths, group);
    rule->deepest = (int)strtol(field->value + length, NULL, 10);
    if (rule->deepest < 1) fail_field(field, "'nests' needs the name of a group and a depth");
}

void read_grammar(Grammar *grammar, const char *path) {
    Fields fields = read_fields(path, "xe-lab-grammar");
    Rule *rule = NULL;
    for (const Field *field = fields.items; field < fields.items + fields.count; field++) {
        if (same_text(field->key, "include"))
            read_grammar(grammar, format("%s%s", folder_part(path), field->value));
        else if (same_text(field->key, "rule"))
            rule = open_rule(grammar, field->value);
        else if (rule && same_text(field->key, "alt"))
            multiply_out(rule, "", field->value, field);
        else if (rule && same_text(field->key, "nests"))
            read_nesting(grammar, rule, field);
        else
            fail_field(field, format("'%s' cannot stand here", field->key));
    }
}

Rule *rule_named(const Grammar *grammar, const char *name, const Field *user) {
    Rule *rule = table_get(&grammar->rules, name);
    if (!rule || rule->alternatives.count == 0)
        fail_field(user, format("the grammar has no rule '%s'", name));
    return rule;
}
