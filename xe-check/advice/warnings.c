// One walk over the checked tree, which notes how each variable is used and calls the rules.
#include "lib/report/report.h"
#include "xe-check/advice/rules.h"

// Nobody reads more, and looking for a nearest name takes time for each.
enum { MOST_WARNINGS = 100 };

static int warning_count;

bool may_warn(void) {
    return warning_count < MOST_WARNINGS;
}

void warn_with(const char *advice, Place place, const char *message) {
    if (!may_warn()) return;
    if (advice) help("%s", advice);
    if (++warning_count == MOST_WARNINGS) help("no more than %d warnings are shown", MOST_WARNINGS);
    warn_at(place, "%s", message);
}

// ---- The walk

static Usage *usages; // by a variable's index
static Declarations declarations;
static int now, latest_exit, latest_irregular; // times: see Usage

const Usage *usage_of(const Variable *variable) {
    return &usages[variable->index];
}

static void walk(const Node *node, const Node *parent);

static void walk_children(const Node *node) {
    for (int i = 0; i < node->children.count; i++)
        walk(child(node, i), node);
}

static void note_read(const Node *node, const Node *parent) {
    Usage *usage = &usages[node->variable->index];
    usage->is_read = true;
    bool is_shown = parent->kind == NODE_RETURN || is_operation(parent, OP_XE_PRINT) ||
                    is_operation(parent, OP_XEL_PRINTLN) || is_operation(parent, OP_XEL_TEXT) ||
                    is_operation(parent, OP_XML_TEXT) || is_operation(parent, OP_XML_JOIN);
    bool follows_label = is_operation(parent, OP_XE_ADD) && child(parent, 0)->type == BASIC(TEXT);
    if (is_shown || follows_label) usage->shown_time = ++now;
}

static void note_assignment(const Node *node, const Node *block) {
    Usage *usage = &usages[node->variable->index];
    usage->assignment = node;
    usage->block = block;
    usage->time_before = usage->time;
    usage->time = ++now;
    if (node->kind != NODE_LET) return;
    PUSH(declarations, node);
    double value = 0;
    if (node->children.count > 0 && is_number_constant(child(node, 0), &value) && value == 0) {
        usage->zero_block = block;
        usage->zero_time = now;
    }
}

static void walk_block(const Node *block) {
    for (int i = 0; i < block->children.count; i++) {
        const Node *statement = child(block, i);
        bool follows_if = i > 0 && child(block, i - 1)->kind == NODE_IF;
        if (statement->kind == NODE_IF) check_branches(statement, follows_if);
        check_statement_at(block, i);
    }
    walk_children(block);
}

// An assignment in the loop's own block is sure to have run last. One in an inner block is not.
static void find_first_value(Loop *loop, const Node *block) {
    const Node *condition = child(loop->node, 0);
    if (!relation_of(condition) || !is_local(child(condition, 0))) return;
    const Usage *usage = usage_of(child(condition, 0)->variable);
    if (usage->block != block || usage->time < latest_irregular) return;
    loop->first_value = child(usage->assignment, 0);
    loop->first_time = usage->time;
}

static void walk_while(const Node *node, const Node *block) {
    Loop loop = {node, .start_time = ++now};
    find_first_value(&loop, block);
    walk_children(node);
    loop.can_leave = node->label->has_break || latest_exit > loop.start_time;
    loop.is_irregular = latest_irregular > loop.start_time;
    if (program.language == XML) return; // XMLang's loops count by themselves
    check_loop(&loop);
    check_starting_values(&loop, block);
}

// A `for` or a `repeat`.
static void walk_counted(const Node *node, const Node *block) {
    Loop loop = {node, .start_time = ++now};
    if (node->kind == NODE_FOR) check_changed_item(node);
    walk_children(node);
    if (node->kind == NODE_FOR) check_item_as_index(node, latest_irregular);
    check_starting_values(&loop, block);
}

static void visit_operation(const Node *node) {
    switch (node->operation) {
    case OP_XEL_PANIC: latest_exit = ++now; break;
    case OP_ARRAY_PUSH: latest_irregular = ++now; break;
    case OP_BOOLEAN_AND:
    case OP_BOOLEAN_OR: check_junction(node); break;
    case OP_TEXT_CONCAT: check_join(node); break;
    case OP_XEL_PRINTLN: check_printed(child(node, 0), declarations); break;
    default: break;
    }
}

static void walk(const Node *node, const Node *parent) {
    switch (node->kind) {
    case NODE_CONST: return;
    case NODE_GET: note_read(node, parent); return;
    case NODE_BLOCK:
    case NODE_LABELLED: walk_block(node); return;
    case NODE_WHILE: walk_while(node, parent); return;
    case NODE_FOR:
    case NODE_REPEAT: walk_counted(node, parent); return;
    case NODE_RETURN: latest_exit = ++now; break;
    case NODE_CONTINUE: latest_irregular = ++now; break;
    case NODE_CALL:
        if (program.language == XEL) latest_irregular = ++now;
        break;
    case NODE_AND:
    case NODE_OR: check_junction(node); break;
    case NODE_IF:
        if (parent->kind != NODE_BLOCK && parent->kind != NODE_LABELLED)
            check_branches(node, false);
        break;
    case NODE_OP: visit_operation(node); break;
    default: break;
    }
    walk_children(node);
    if (node->kind == NODE_LET || node->kind == NODE_SET) note_assignment(node, parent);
}

static void walk_function(const Function *function) {
    if (!function->body) return;
    declarations.count = 0;
    walk(function->body, function->body);
    check_changed_parameter(function);
    if (program.language != XML) check_recursion(function->body, function);
    check_unread(declarations);
}

void warn_about_program(void) {
    usages = NEW_ARRAY(Usage, program.variable_count + 1);
    walk_function(program.main);
    for (int i = 0; i < program.functions.count; i++)
        walk_function(program.functions.items[i]);
}
