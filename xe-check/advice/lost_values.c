// Warnings for a value that nothing will ever see: it is dropped, overwritten, or left in a
// variable that is not read.
#include "lib/advice/spelling.h"
#include "xe-check/advice/rules.h"

// ---- Statements

// a = b, and then b = a
static void check_swap(const Node *first, const Node *second) {
    if (first->kind != NODE_SET || second->kind != NODE_SET) return;
    const Node *one = child(first, 0), *other = child(second, 0);
    if (!is_local(one) || !is_local(other) || one->variable == other->variable) return;
    if (one->variable != second->variable || other->variable != first->variable) return;
    warn_with("to swap two values, keep one in a third variable first", second->place,
              format("'%s' has just been overwritten, so '%s' keeps its value",
                     first->variable->name, second->variable->name));
}

// A call of another function counts as an effect, so the search never leaves one body.
static bool only_computes(const Node *node, const Function *function) {
    bool is_own_business =
        node->kind == NODE_SET || (node->kind == NODE_CALL && node->function == function);
    if (has_effect(node) && !is_own_business) return false;
    for (int i = 0; i < node->children.count; i++)
        if (!only_computes(child(node, i), function)) return false;
    return true;
}

bool is_pure(const Function *function) {
    static enum { NOT_SEARCHED, PURE, IMPURE } * answers; // by a function's index
    if (!answers) answers = allocate(sizeof *answers * (size_t)program.function_count);
    if (answers[function->index] == NOT_SEARCHED)
        answers[function->index] =
            function->body && only_computes(function->body, function) ? PURE : IMPURE;
    return answers[function->index] == PURE;
}

// unwrap() and a cast may stand alone in order to stop the program on a bad value.
static bool only_gives_value(const Node *node) {
    if (node->type == BASIC(VOID) || never_finishes(node)) return false;
    if (node->kind == NODE_CALL) return is_pure(node->function);
    if (node->kind == NODE_GET || node->kind == NODE_FIELD) return true;
    return node->kind == NODE_OP && !has_effect(node) && node->operation != OP_OPTIONAL_UNWRAP &&
           node->operation != OP_XEL_CAST;
}

static void check_dropped(const Node *node) {
    if (!only_gives_value(node)) return;
    const Node *first = node->children.count > 0 ? child(node, 0) : NULL;
    const char *name = first && is_local(first) ? first->variable->name : NULL;
    const char *advice = "to keep it, assign it to a variable; to show it, call println";
    if (name && relation_of(node) == EQUAL)
        advice = format("to assign, write one '=': %s = %s", name, operand_spelling(node, 1));
    else if (name && first->type == node->type)
        advice = format("'%s' stays as it is; to change it, start the line with: %s =", name, name);
    warn_with(advice, node->place, "this value is not used");
}

// XE and XMLang look for dropped values in their own trees, where advice can quote more.
void check_statement_at(const Node *block, int index) {
    if (index > 0) check_swap(child(block, index - 1), child(block, index));
    if (program.language == XEL && !block->has_value) check_dropped(child(block, index));
}

// ---- A copy that is changed at the end of its life

static bool mentions(const Node *node, const Variable *variable) {
    if (node->kind == NODE_GET) return node->variable == variable;
    for (int i = 0; i < node->children.count; i++)
        if (mentions(child(node, i), variable)) return true;
    return false;
}

// The other side of a sum, if it is a variable that has been 0 ever since it was declared.
static const Variable *empty_total_in(const Node *sum) {
    if (!is_operation(sum, OP_XE_ADD) && !is_operation(sum, OP_INTEGER_ADD)) return NULL;
    for (int i = 0; i < sum->children.count; i++) {
        if (!is_local(child(sum, i))) continue;
        const Usage *usage = usage_of(child(sum, i)->variable);
        if (usage->zero_block && usage->time == usage->zero_time) return child(sum, i)->variable;
    }
    return NULL;
}

// for x in items: x = x * 2
void check_changed_item(const Node *loop) {
    const Node *body = child(loop, 1);
    if (body->children.count == 0) return;
    const Node *last = last_child(body);
    if (last->kind != NODE_SET || last->variable != loop->variable) return;
    if (!mentions(last, loop->variable)) return;
    const char *name = loop->variable->name;
    const char *remedy = "count with 'for', and assign to the array's element by its index";
    if (program.language == XE)
        remedy = format(
            "build a new list: result = [] before the loop, and result = result + [%s] here", name);
    const char *advice = format("'%s' is a copy of an item; to keep it, %s", name, remedy);
    const Variable *total = empty_total_in(child(last, 0));
    if (total)
        advice = format("the variable that changes goes on the left: %s = %s + %s", total->name,
                        total->name, name);
    warn_with(advice, last->place,
              format("the new value of '%s' is lost when this pass ends", name));
}

void check_changed_parameter(const Function *function) {
    const Node *body = function->body;
    int count = body->children.count;
    // XE's checker has added a `return 0`, at the place of the function's header.
    if (count > 0 && last_child(body)->place.line == function->place.line && program.language == XE)
        count--;
    if (count == 0 || child(body, count - 1)->kind != NODE_SET) return;
    const Node *last = child(body, count - 1);
    const char *name = last->variable->name;
    for (int i = 0; i < function->parameters.count; i++)
        if (function->parameters.items[i] == last->variable)
            warn_with(format("a parameter is a copy; add 'return %s', and assign the result where "
                             "you call '%s'",
                             name, function->name),
                      last->place,
                      format("the new value of '%s' is lost when '%s' ends", name, function->name));
}

// ---- A variable that is never read

// The misspelt assignment was meant to change the other variable. So either nothing else changes
// that variable, or the new value is computed from it.
static bool may_be_intended(const Variable *other, const Node *assignment) {
    const Usage *usage = usage_of(other);
    if (!usage->is_read || strpbrk(other->name, "0123456789%")) return false;
    return program.language == XML || usage->time_before == 0 || mentions(assignment, other);
}

// Names with digits, such as row1 and row2, are a series and no misspelling.
static const char *likely_intended(Declarations declarations, int index) {
    enum { NEIGHBOURS = 32 };
    const Node *declaration = declarations.items[index];
    Spelling spelling = {.word = declaration->variable->name};
    if (strpbrk(spelling.word, "0123456789")) return NULL;
    int start = index > NEIGHBOURS ? index - NEIGHBOURS : 0;
    int end = program.language == XE ? index : index + NEIGHBOURS; // XMLang hoists in any order
    for (int i = start; i < end && i < declarations.count; i++) {
        const Variable *other = declarations.items[i]->variable;
        if (may_be_intended(other, declaration)) consider_name(&spelling, other->name);
    }
    return spelling.nearest;
}

// The variable that a piece of arithmetic starts from, or NULL.
static const Variable *source_of(const Node *node) {
    if (node->kind != NODE_OP) return NULL;
    switch (node->operation) {
    case OP_XE_ADD:
    case OP_XE_SUBTRACT:
    case OP_XE_MULTIPLY:
    case OP_XE_DIVIDE:
    case OP_INTEGER_ADD:
    case OP_INTEGER_SUBTRACT:
    case OP_INTEGER_MULTIPLY:
    case OP_INTEGER_DIVIDE:
    case OP_XML_ADD:
    case OP_XML_SUBTRACT:
    case OP_XML_MULTIPLY:
    case OP_XML_DIVIDE:
        return is_local(child(node, 0)) ? child(node, 0)->variable : source_of(child(node, 0));
    default: return NULL;
    }
}

// A variable may be left unread on purpose, to drop a line of input or to name a constant. So there
// must be a second sign: a name close to it, or the old value shown where the new one was computed.
void check_unread(Declarations declarations) {
    for (int i = 0; i < declarations.count && may_warn(); i++) {
        const Variable *variable = declarations.items[i]->variable;
        const Usage *usage = usage_of(variable);
        if (usage->is_read || strchr("_%", *variable->name)) continue;
        const char *intended = program.language == XEL ? NULL : likely_intended(declarations, i);
        const Variable *source = source_of(child(usage->assignment, 0));
        const char *message = format("'%s' is never read", variable->name);
        if (intended)
            warn_with(format("did you mean '%s'? This makes a new variable", intended),
                      usage->assignment->place, message);
        else if (source && usage_of(source)->shown_time > usage->time)
            warn_with(format("'%s' stays as it is; use '%s' below, or assign to '%s' here",
                             source->name, variable->name, source->name),
                      usage->assignment->place, message);
    }
}
