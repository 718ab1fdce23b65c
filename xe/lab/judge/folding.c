// The fold lab's own aim: nothing foldable is left. The grader has no arithmetic of its own. It
// finds each operator whose operands are constants, and asks our VM whether that has a value.
#include "xe/lab/judge/judge.h"

// constant = number | text | boolean | unary "-" number
static bool is_constant(const Records *tree, int index) {
    const Record *node = &tree->list.items[index];
    if (same_text(node->kind, "unary") && same_text(node->value, "-"))
        return same_text(node[1].kind, "number");
    return is_one_of(node->kind, "number text boolean");
}

static bool is_operator_on_constants(const Records *tree, int index) {
    if (!is_one_of(tree->list.items[index].kind, "unary binary") || is_constant(tree, index))
        return false;
    for (int i = index + 1; !is_closing(&tree->list.items[i]); i = after_node(tree, i))
        if (!is_constant(tree, i)) return false;
    return true;
}

// Most operators that are rightly left have an operand of a wrong type, which takes no run to see.
static bool has_wrong_operand(const Records *tree, int index) {
    const char *symbol = tree->list.items[index].value;
    if (!is_one_of(symbol, "- * / % < <= > >=")) return false;
    for (int i = index + 1; !is_closing(&tree->list.items[i]); i = after_node(tree, i))
        if (is_one_of(tree->list.items[i].kind, "text boolean")) return true;
    return false;
}

// The expression's type and value, or NULL if it fails or gives a number that no literal spells.
static const char *value_of(const char *expression) {
    const char *ast =
        format("(xe-ast 1 xe \"\" (call print (call type %s) %s))", expression, expression);
    Run run = carry(&(Case){0}, ast, LEVEL_AST, LEVEL_OUTPUT).run;
    if (!succeeded(&run)) return NULL;
    const char *value = take_line(&run.output);
    bool is_infinite = same_text(value, "number inf") || same_text(value, "number -inf");
    return is_infinite || same_text(value, "number NaN") ? NULL : value;
}

Failure *judge_folding(const Trial *trial) {
    Failure *failure = judge_behaviour(trial);
    if (failure || trial->run.status != 0) return failure;
    Records tree = read_records(trial->run.output, LEVEL_AST);
    if (tree.complaint) return judge_validity(trial);
    for (int i = 0; i < tree.list.count; i++) {
        if (!is_operator_on_constants(&tree, i) || has_wrong_operand(&tree, i)) continue;
        const char *value = value_of(spell_node(&tree, i, false));
        if (!value) continue;
        return new_failure((Failure){.problem = "something foldable is left",
                                     tree.list.items[i].place,
                                     .expected = format("a constant, the %s", value),
                                     .found = spell_node(&tree, i, true)});
    }
    return NULL;
}
