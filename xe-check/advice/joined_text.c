// Warnings for XEL's strings, to which '+' joins a number where the writer meant to add it, and in
// which a name in braces is not replaced. XE has the same warnings in xe-check/xe/advice/.
#include "lib/advice/spelling.h"
#include "xe-check/advice/rules.h"

static bool is_text_constant(const Node *node) {
    return node->kind == NODE_CONST && node->type == BASIC(TEXT);
}

static bool is_printed_integer(const Node *node) {
    return is_operation(node, OP_XEL_TEXT) && is_integer(child(node, 0)->type);
}

// "Sum: " + a + b, or "Next: " + n + 1
void check_join(const Node *join) {
    const Node *left = child(join, 0), *right = child(join, 1);
    if (!is_printed_integer(right) || !is_operation(left, OP_TEXT_CONCAT)) return;
    const Node *label = child(left, 0), *middle = child(left, 1);
    if (!is_text_constant(label) || !is_printed_integer(middle)) return;
    bool adds_constant = child(right, 0)->kind == NODE_CONST && ends_with(label->value, " ");
    if (!adds_constant && !has_word_of(label->value, "sum total")) return;
    const char *first = operand_spelling(middle, 0);
    warn_with(
        format("to compute first, add parentheses: (%s + %s)", first, operand_spelling(right, 0)),
        join->place, format("%s is joined to the text before this '+' gets it", first));
}

// println("Hi {name}")
void check_printed(const Node *text, Declarations declarations) {
    enum { NEIGHBOURS = 32 };
    const char *brace = is_text_constant(text) ? strchr(text->value, '{') : NULL;
    if (!brace || !strchr(brace, '}')) return;
    const char *name = copy_bytes(brace + 1, strcspn(brace + 1, "}"));
    for (int i = declarations.count - 1; i >= 0 && i >= declarations.count - NEIGHBOURS; i--) {
        if (!same_text(declarations.items[i]->variable->name, name)) continue;
        warn_with(format("end the string there, and join the value to it with: + %s", name),
                  text->place, "a name in braces is printed as it is, not replaced by its value");
        return;
    }
}
