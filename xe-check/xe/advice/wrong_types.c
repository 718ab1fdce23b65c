// Warnings for a value whose type is not the one that the writer has in mind: mostly digits that
// are a text, as those from input() are.
#include "lib/advice/spelling.h"
#include "lib/report/report.h"
#include "xe-check/xe/advice/ast_queries.h"
#include "xe-check/xe/advice/warnings.h"

// A program that compares a variable with a text knows that it may hold one.
static Table compared_with_text;

void note_comparison(const Ast *binary) {
    const Ast *left = child_of(binary, 0);
    if (left->kind == XE_NAME && child_of(binary, 1)->kind == XE_TEXT && is_binary(binary, "== !="))
        table_set(&compared_with_text, left->value, left);
}

// ---- Digits that are text

static bool is_number(const Ast *ast) {
    KnownType type = known_type(ast);
    if (type != LIKELY_A_NUMBER) return type == A_NUMBER;
    return ast->kind != XE_NAME || !table_get(&compared_with_text, ast->value);
}

// Digits in quotes, right where they are used, are plain to see. In a variable they are not.
static bool hides_digits(const Ast *ast) {
    KnownType type = known_type(ast);
    return type == A_TYPED_NUMBER || (type == DIGITS && ast->kind != XE_TEXT);
}

static bool is_input(const Ast *ast) {
    KnownType type = known_type(ast);
    return type == AN_INPUT || type == A_TYPED_NUMBER;
}

// Two answers may well be joined, as a first and a last name are, unless the line speaks of a sum.
static bool are_meant_as_numbers(const Ast *sum) {
    const Ast *left = child_of(sum, 0), *right = child_of(sum, 1);
    if (left->kind == XE_NAME && is_name(right, left->value) && !is_input(left)) return false;
    if (hides_digits(left) && hides_digits(right)) return true;
    if (!is_input(left) || !is_input(right)) return false;
    const char *line = source_line(sum->place);
    return line && has_word_of(line, "sum total");
}

static const char *as_number(const Ast *ast) {
    return format("convert(%s, \"number\")", spelled(ast));
}

static void check_digits(const Ast *binary) {
    const Ast *left = child_of(binary, 0), *right = child_of(binary, 1);
    bool is_left_text = is_input(left) || hides_digits(left);
    bool is_right_text = is_input(right) || hides_digits(right);
    if (!is_left_text && !is_right_text) return;
    const Ast *text = is_left_text ? left : right;
    bool is_sum = is_binary(binary, "+"), is_equality = is_binary(binary, "== !=");
    if (!is_input(text) && !is_sum && !is_equality) return; // the runtime error will say it
    if (is_sum && are_meant_as_numbers(binary))
        help("to add them as numbers, write %s + %s", as_number(left), as_number(right));
    else if (is_number(is_left_text ? right : left))
        help("to get a number, write %s", as_number(text));
    else
        return;
    const char *outcome = "needs a number";
    if (is_sum) outcome = "joins text instead of adding";
    if (is_equality) outcome = "never finds it equal to a number";
    warn_at(binary->place, "%s, and '%s' %s",
            is_input(text) ? "input() gives text" : format("%s is a text", spelled(text)),
            binary->value, outcome);
}

// done == "true", or count == "3"
static void check_quoted(const Ast *binary) {
    const Ast *left = child_of(binary, 0), *text = child_of(binary, 1);
    if (text->kind != XE_TEXT || !*text->value || !is_binary(binary, "== !=")) return;
    if (left->kind == XE_NUMBER || left->kind == XE_BOOLEAN) return;
    KnownType type = known_type(left);
    bool is_boolean = type == A_BOOLEAN && is_one_of(text->value, "true false");
    bool is_whole = type == A_NUMBER && !text->value[strspn(text->value, "0123456789")];
    if (!is_boolean && !is_whole) return;
    help("leave out the quotes: %s %s %s", spelled(left), binary->value, text->value);
    warn_at(text->place, "a %s never equals a text", is_boolean ? "boolean" : "number");
}

// "Left: " + a - b, "Next: " + n + 1, or "Sum: " + a + b
static void check_sum_after_text(const Ast *binary) {
    const Ast *join = child_of(binary, 0), *right = child_of(binary, 1);
    if (!is_binary(join, "+") || !is_binary(binary, "+ - < > <= >=")) return;
    const Ast *text = child_of(join, 0), *left = child_of(join, 1);
    if (is_binary(text, "+")) text = child_of(text, 1);
    if (text->kind != XE_TEXT || (left->kind != XE_NAME && left->kind != XE_CALL)) return;
    // A '+' may be meant to put digits side by side, but hardly a fixed one after a label.
    bool adds_after_label = right->kind == XE_NUMBER && !same_text(right->value, "0") &&
                            ends_with(text->value, " ") && !is_input(left) &&
                            known_type(left) != A_TEXT;
    bool is_labelled_sum =
        is_number(left) && is_number(right) && has_word_of(text->value, "sum total");
    if (is_binary(binary, "+") && !adds_after_label && !is_labelled_sum) return;
    help("to compute first, add parentheses: (%s %s %s)", spelled(left), binary->value,
         spelled(right));
    warn_at(binary->place, "%s is joined to the text before this '%s' gets it", spelled(left),
            binary->value);
}

// ---- Other types

// type(x) == "int"
static void check_type_name(const Ast *binary) {
    const Ast *name = child_of(binary, 1);
    if (name->kind != XE_TEXT || !calls_builtin(child_of(binary, 0), OP_XE_TYPE)) return;
    if (!is_binary(binary, "== !=") || is_one_of(name->value, "number text boolean list")) return;
    help("the types are \"number\", \"text\", \"boolean\" and \"list\"");
    warn_at(name->place, "type() never gives %s", spelled(name));
}

void check_operand_types(const Ast *binary) {
    check_type_name(binary);
    check_quoted(binary);
    check_sum_after_text(binary);
    if (!is_binary(binary, "and or")) check_digits(binary);
}

// length(items - 1). These operators give neither a text nor a list, so the call is sure to fail.
bool check_late_bracket(const Ast *call) {
    if (!calls_builtin(call, OP_XE_LENGTH)) return false;
    const Ast *inner = child_of(call, 0);
    if (!is_binary(inner, "- / %") && !is_comparison(inner)) return false;
    const Ast *left = child_of(inner, 0);
    if (left->kind != XE_NAME || (is_number(left) && !is_comparison(inner))) return false;
    help("close the bracket sooner: length(%s) %s %s", spelled(left), inner->value,
         spelled(child_of(inner, 1)));
    warn_at(inner->place, "length() gets the result of this '%s', which has no length",
            inner->value);
    return true;
}

// names = names + "Ada"
void check_growth(const Ast *assignment) {
    if (!adds_to_itself(assignment)) return;
    const Ast *sum = child_of(assignment, 0), *item = child_of(sum, 1);
    KnownType list = known_type(child_of(sum, 0)), added = known_type(item);
    if (list != A_LIST && list != A_LIST_OF_DIGITS) return;
    if (added != A_TEXT && added != DIGITS && !is_input(item)) return;
    help("to add an item, put it in brackets: %s + [%s]", assignment->value, spelled(item));
    warn_at(sum->place, "adding text turns the list '%s' into text", assignment->value);
}
