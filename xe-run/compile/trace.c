// Putting TRACE instructions into the code (see xe-run/trace.h). Each function here says what a
// line of the trace will be made of, and does nothing unless a trace was asked for.
#include "xe-run/trace.h"

#include <string.h>

#include "lib/base/unicode.h"
#include "lib/report/excerpt.h"
#include "lib/runtime/print.h"
#include "xe-run/compile/compiler.h"

enum {
    MOST_OPERANDS_SHOWN = 8,
    LONGEST_STATEMENT = 60,
    // Finding a column takes time, which would add up on a line of a million characters.
    LAST_COLUMN_SHOWN = 2000,
};

// ---- Points and their pieces

static TracePoint *new_point(StepKind kind, const Node *node) {
    TracePoint *point = NEW(TracePoint);
    *point = (TracePoint){kind, node, node->place, .variable_count = compiler.scope.variable_count};
    emit(node, DO_TRACE, 0, 0, 0)->k.pointer = point;
    return point;
}

static void say(TracePoint *point, const char *text) {
    PUSH(point->pieces, (Piece){.text = text});
}

static const char *escaped(const char *text, size_t length) {
    Buffer buffer = {0};
    put_escaped(&buffer, text, length);
    return buffer_finish(&buffer);
}

static void say_name(TracePoint *point, const char *name) {
    say(point, escaped(name, strlen(name)));
}

static void say_constant(TracePoint *point, const Node *constant) {
    Buffer text = {0};
    put_short_value(&text, constant_value(constant), constant->type);
    say(point, buffer_finish(&text));
}

static void show(TracePoint *point, int slot, const Type *type) {
    PUSH(point->pieces, ((Piece){.slot = slot, .type = type}));
}

// ---- Variables

static bool is_made_up(const Variable *variable) {
    return variable->name[0] == '%';
}

static int *position_of(const Variable *variable) {
    static int *positions; // by variable index
    if (!positions) {
        positions = NEW_ARRAY(int, program.variable_count);
        for (int i = 0; i < program.globals.count; i++)
            positions[program.globals.items[i]->index] = i;
    }
    return &positions[variable->index];
}

static void declare(const Variable *variable) {
    if (!is_made_up(variable)) *position_of(variable) = compiler.scope.variable_count++;
}

static void show_variable(TracePoint *point, const Variable *variable) {
    PUSH(point->pieces, ((Piece){NULL, compiler.variable_slots[variable->index], variable->type,
                                 is_made_up(variable) ? NULL : variable, *position_of(variable)}));
}

void trace_assignment(const Node *node) {
    if (!compiler.options.traces || is_made_up(node->variable)) return;
    if (node->kind != NODE_SET) declare(node->variable);
    TracePoint *point = new_point(node->kind == NODE_FOR ? STEP_PASS : STEP_ASSIGN, node);
    say_name(point, node->variable->name);
    say(point, " = ");
    show_variable(point, node->variable);
}

// ---- Statements

static bool is_same_place(Place one, Place other) {
    return one.line == other.line && one.column == other.column && one.file == other.file;
}

// The place of `a.push(1)` is that of `push`, but the statement starts at `a`.
static Place start_of(const Node *node) {
    if (node->children.count == 0) return node->place;
    Place own = node->place, first = start_of(child(node, 0));
    return first.line == own.line && first.file == own.file && first.column < own.column ? first
                                                                                         : own;
}

static void tell_statement(const Node *node) {
    TracePoint *point = new_point(STEP_STATEMENT, node);
    point->place = start_of(node);
    if (point->place.column > LAST_COLUMN_SHOWN) return;
    const char *text = source_at(point->place), *end = text;
    for (int count = 0; *end && count < LONGEST_STATEMENT; count++)
        decode_utf8(&end);
    say(point, escaped(text, (size_t)(end - text)));
    if (*end) say(point, "...");
}

// Left out are what only groups statements, and what the checker has added: its own variables, and
// the `return` at a function's end. A `while` is told at its test, and so before each pass.
void trace_statement(const Node *node) {
    if (!compiler.options.traces) return;
    if (node->kind == NODE_BLOCK || node->kind == NODE_LABELLED || node->kind == NODE_WHILE) return;
    if ((node->kind == NODE_LET || node->kind == NODE_SET) && is_made_up(node->variable)) return;
    if (node->kind == NODE_RETURN && is_same_place(node->place, compiler.function->place)) return;
    tell_statement(node);
}

void trace_loop_test(const Node *loop) {
    if (compiler.options.traces) tell_statement(loop);
}

void trace_pass(const Node *loop) {
    if (!compiler.options.traces || loop->kind == NODE_WHILE) return;
    if (loop->kind == NODE_FOR && !is_made_up(loop->variable))
        trace_assignment(loop);
    else
        say(new_point(STEP_PASS, loop), "next pass");
}

void trace_catch(const Node *node) {
    if (!compiler.options.traces) return;
    declare(node->variable);
    TracePoint *point = new_point(STEP_CATCH, node);
    point->place = child(node, 1)->place;
    say(point, "catch ");
    show_variable(point, node->variable);
}

// ---- Calls

// XMLang's <call> hands its children over in parameters that the checker makes up.
static bool is_argument(const Variable *parameter) {
    return !is_made_up(parameter) || starts_with(parameter->name, "%child:");
}

void trace_call(const Function *function) {
    if (!compiler.options.traces || function == program.main) return;
    for (int i = 0; i < function->parameters.count; i++)
        declare(function->parameters.items[i]);
    TracePoint *point = new_point(STEP_CALL, function->body);
    point->place = function->place;
    say_name(point, function->name);
    say(point, "(");
    for (int i = 0, shown = 0; i < function->parameters.count; i++) {
        if (!is_argument(function->parameters.items[i])) continue;
        if (shown++ > 0) say(point, ", ");
        show_variable(point, function->parameters.items[i]);
    }
    say(point, ")");
}

void trace_return(const Node *node, int slot, const Type *type) {
    if (!compiler.options.traces || compiler.function == program.main) return;
    TracePoint *point = new_point(STEP_RETURN, node);
    if (node->kind != NODE_RETURN) point->place = compiler.function->place;
    say(point, type == BASIC(VOID) ? "return" : "return ");
    if (slot != NOWHERE_SLOT)
        show(point, slot, type);
    else if (type != BASIC(VOID))
        say_constant(point, child(node, 0));
}

// ---- Operations

static const char *spelling_of(const Node *node) {
    switch (node->kind) {
    case NODE_FIELD: return "{0}.{name}";
    case NODE_SET_FIELD: return "{0}.{name} = {1}";
    case NODE_CALL: return "{name}({...})";
    default: break;
    }
    if (program.language == XML && node->operation == OP_BOOLEAN_AND) return "{0} and {1}";
    if (program.language == XML && node->operation == OP_BOOLEAN_OR) return "{0} or {1}";
    return operation(node->operation)->spelling;
}

// An operand that has no register is the instruction's constant, or is used in its variable.
static void show_operand(TracePoint *point, int index, int slot) {
    const Node *operand = child(point->node, index);
    bool is_boxed = is_raw(operand->type) && !is_raw(operand_type(point->node, index));
    if (operand->kind == NODE_CONST)
        say_constant(point, operand);
    else if (slot == NOWHERE_SLOT)
        show(point, compiler.variable_slots[operand->variable->index], operand->type);
    else
        show(point, slot, is_boxed ? BASIC(ANY) : operand->type);
}

static void show_all_operands(TracePoint *point, const int *slots) {
    int count = point->node->children.count;
    for (int i = 0; i < count && i < MOST_OPERANDS_SHOWN; i++) {
        if (i > 0) say(point, ", ");
        show_operand(point, i, slots[i]);
    }
    if (count > MOST_OPERANDS_SHOWN) say(point, ", ...");
}

// Returns what follows the first piece of the spelling.
static const char *spell_piece(TracePoint *point, const char *spelling, const int *slots) {
    const Node *node = point->node;
    if (spelling[0] == '{' && is_digit(spelling[1])) {
        show_operand(point, spelling[1] - '0', slots[spelling[1] - '0']);
    } else if (starts_with(spelling, "{...}")) {
        show_all_operands(point, slots);
    } else if (starts_with(spelling, "{type}")) {
        say_name(point, xel_spelling(node->type));
    } else if (starts_with(spelling, "{name}")) {
        say_name(point, node->kind == NODE_CALL ? node->function->name : node->member);
    } else {
        size_t length = 1 + strcspn(spelling + 1, "{");
        say(point, copy_bytes(spelling, length));
        return spelling + length;
    }
    return strchr(spelling, '}') + 1;
}

static bool has_body(const Node *node) {
    return node->kind == NODE_CALL && node->function->body;
}

// Of these, the line comes first and then the effect.
static bool is_told_in_advance(const Node *node) {
    return never_finishes(node) || is_operation(node, OP_XE_PRINT) ||
           is_operation(node, OP_XEL_PRINTLN) || is_operation(node, OP_XML_PRINT);
}

static void tell_operands(const Node *node, const int *slots) {
    if (has_body(node) || node->type == BASIC(SPECIALS)) return;
    TracePoint *point = new_point(is_told_in_advance(node) ? STEP_VALUE : STEP_OPERANDS, node);
    for (const char *spelling = spelling_of(node); *spelling;)
        spelling = spell_piece(point, spelling, slots);
}

void trace_operands(const Node *node, const Operands *operands, unsigned skipped) {
    if (!compiler.options.traces) return;
    int slots[COUNT_OF(operands->slots)];
    for (int i = 0; i < COUNT_OF(slots); i++)
        slots[i] = skipped & SKIP(i) ? NOWHERE_SLOT : operands->slots[i];
    tell_operands(node, slots);
}

void trace_row(const Node *node, int first) {
    if (!compiler.options.traces) return;
    int slots[MOST_OPERANDS_SHOWN];
    for (int i = 0; i < COUNT_OF(slots); i++)
        slots[i] = first + i;
    tell_operands(node, slots);
}

void trace_result(const Node *node, int slot) {
    if (!compiler.options.traces || is_told_in_advance(node) || node->type == BASIC(SPECIALS))
        return;
    if (node->type != BASIC(VOID))
        show(new_point(STEP_RESULT, node), slot, node->type);
    else if (!has_body(node))
        new_point(STEP_VALUE, node); // adds nothing to the operands that are waiting
}

// ---- Conditions. They never have a value, but each way out of one knows what it would be.

static const char *truth(bool value) {
    return value ? "true" : "false";
}

static const char *spell_logic(const Node *node, bool left, const char *right, bool outcome) {
    const char *word = node->kind == NODE_AND ? "and" : "or";
    if (program.language == XEL) word = node->kind == NODE_AND ? "&&" : "||";
    return format("%s %s %s -> %s", truth(left), word, right, truth(outcome));
}

void trace_outcome(const Node *node, bool outcome) {
    if (has_test(node)) {
        say(new_point(STEP_RESULT, node), truth(outcome));
    } else if (node->kind == NODE_OP) {
        say(new_point(STEP_VALUE, node),
            format("%s%s -> %s", program.language == XEL ? "!" : "not ", truth(!outcome),
                   truth(outcome)));
    } else {
        say(new_point(STEP_VALUE, node),
            spell_logic(node, node->kind == NODE_AND, truth(outcome), outcome));
    }
}

void trace_short_circuit(const Node *node) {
    bool outcome = node->kind == NODE_OR;
    say(new_point(STEP_VALUE, node), spell_logic(node, outcome, "...", outcome));
}
