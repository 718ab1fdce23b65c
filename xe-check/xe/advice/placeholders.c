// Warnings for print("Hi {name}") and print("%d", n), which XE prints just as they are.
#include <string.h>

#include "lib/advice/sketch.h"
#include "lib/base/memory.h"
#include "lib/base/unicode.h"
#include "lib/report/report.h"
#include "xe-check/xe/advice/ast_queries.h"
#include "xe-check/xe/advice/warnings.h"

enum { LONGEST_TEXT = 200 };

// A program that works on a text with these signs, such as a template, knows what it does.
static bool works_on_braces, works_on_percents;

static bool shows_its_values(const Ast *ast) {
    return calls_builtin(ast, OP_XE_PRINT) || calls_builtin(ast, OP_XE_INPUT);
}

void note_text(const Ast *text, const Ast *parent) {
    if (shows_its_values(parent)) return;
    if (strchr(text->value, '{')) works_on_braces = true;
    if (*text->value == '%') works_on_percents = true;
}

// Whether the text has braces, and each pair holds the name of a variable.
static bool is_template(const char *text) {
    const char *brace = strchr(text, '{');
    if (!brace) return false;
    for (; brace; brace = strchr(brace + 1, '{')) {
        size_t length = strcspn(brace + 1, "}");
        if (!brace[1 + length] || !has_been_assigned(copy_bytes(brace + 1, length))) return false;
    }
    return true;
}

// The first %d, %s, %.2f or {} in the text, or NULL.
static const char *format_mark_in(const char *text) {
    if (!works_on_braces && strstr(text, "{}")) return "{}";
    if (works_on_percents) return NULL;
    for (const char *mark = strchr(text, '%'); mark; mark = strchr(mark + 1, '%')) {
        const char *letter = mark + 1 + strspn(mark + 1, "0123456789.");
        if (*letter && strchr("dsf", *letter) && !is_ascii_letter(letter[1]))
            return copy_bytes(mark, (size_t)(letter + 1 - mark));
    }
    return NULL;
}

static void check_text(const Ast *text, bool has_values_after) {
    if (text->kind != XE_TEXT || strlen(text->value) > LONGEST_TEXT) return;
    const char *mark = has_values_after ? format_mark_in(text->value) : NULL;
    if (mark) {
        help("XE has no format strings; end the text there, and put the value in with ',' or '+'");
        warn_at(text->place, "'%s' is printed as it is", mark);
    } else if (!works_on_braces && is_template(text->value)) {
        // Between backquotes, the $ of ${name} is dropped too.
        bool is_plain = !strpbrk(text->value, "\\\n\r\t");
        help("join the parts with '+': %s",
             is_plain ? template_as_sum(format("`%s`", text->value)) : "\"Hi \" + name");
        warn_at(text->place, "a name in braces is printed as it is, not replaced by its value");
    }
}

void check_placeholders(const Ast *call) {
    if (!shows_its_values(call)) return;
    for (int i = 0; i < call->children.count; i++)
        check_text(child_of(call, i), i == 0 && call->children.count > 1);
}
