// Putting a mark into words, with the values that its operands have now.
#include "lib/base/diagnostic.h"
#include "lib/base/unicode.h"
#include "lib/runtime/print.h"
#include "xe-run/machine.h"
#include "xe-run/trace/trace.h"

enum {
    LONGEST_STATEMENT = 60,
    // Finding a column takes time, which would add up on a line of a million characters.
    LAST_COLUMN_SHOWN = 2000,
};

static void put_name(Buffer *line, const char *name) {
    put_escaped(line, name, strlen(name));
}

static void put_marked(Buffer *line, const Instruction *mark, int index) {
    Operand operand = mark->operands[index];
    put_short_value(line, value_of(machine.saved, operand), operand.type);
}

static void put_all_marked(Buffer *line, const Instruction *mark) {
    for (int i = 0; i < mark->operand_count; i++) {
        if (i > 0) put_text(line, ", ");
        put_marked(line, mark, i);
    }
}

// ---- Statements and calls

static void describe_statement(Buffer *line, Place place) {
    if (place.column > LAST_COLUMN_SHOWN) return;
    const char *text = source_at(place), *end = text;
    for (int count = 0; *end && count < LONGEST_STATEMENT; count++)
        decode_utf8(&end);
    put_escaped(line, text, (size_t)(end - text));
    if (*end) put_text(line, "...");
}

static void describe_assignment(Buffer *line, const Instruction *mark) {
    if (mark->node->kind == NODE_TRY) {
        put_text(line, "catch ");
    } else {
        put_name(line, mark->node->variable->name);
        put_text(line, " = ");
    }
    put_marked(line, mark, 0);
}

// XMLang's <call> hands its children over in parameters that the checker makes up.
static bool is_argument(const Local *parameter) {
    return !is_temporary(parameter) || starts_with(parameter->name, "%child:");
}

static void describe_call(Buffer *line, const Instruction *mark) {
    put_name(line, origin_of(machine.saved)->function->graph->name);
    put_byte(line, '(');
    const char *separator = "";
    for (int i = 0; i < mark->operand_count; i++) {
        if (!is_argument(mark->operands[i].variable)) continue;
        put_text(line, separator);
        put_marked(line, mark, i);
        separator = ", ";
    }
    put_byte(line, ')');
}

// ---- Operations

const char *spelling_of(const Instruction *computation) {
    switch (computation->kind) {
    case FLOW_FIELD: return "{0}.{name}";
    case FLOW_SET_FIELD: return "{0}.{name} = {1}";
    case FLOW_CALL: return "{name}({...})";
    default: break;
    }
    OperationId id = computation->operation;
    if (program.language == XEL && id == OP_BOOLEAN_NOT) return "!{0}";
    if (program.language == XML && id == OP_BOOLEAN_AND) return "{0} and {1}";
    if (program.language == XML && id == OP_BOOLEAN_OR) return "{0} or {1}";
    return operation(id)->spelling;
}

static void put_all_operands(Buffer *line, const Instruction *mark) {
    put_all_marked(line, mark);
    if (mark->mark->computation->operand_count > mark->operand_count) put_text(line, ", ...");
}

// Fills in the placeholder at the start of `spelling`, or returns false if there is none.
static bool put_placeholder(Buffer *line, const Instruction *mark, const char *spelling) {
    const Instruction *computation = mark->mark->computation;
    if (spelling[0] == '{' && is_digit(spelling[1]))
        put_marked(line, mark, spelling[1] - '0');
    else if (starts_with(spelling, "{...}"))
        put_all_operands(line, mark);
    else if (starts_with(spelling, "{type}"))
        put_name(line, xel_spelling(computation->type));
    else if (starts_with(spelling, "{name}") && computation->kind == FLOW_CALL)
        put_name(line, computation->callee->name);
    else if (starts_with(spelling, "{name}"))
        put_name(line, computation->member->name);
    else
        return false;
    return true;
}

static void describe_operands(Buffer *line, const Instruction *mark) {
    for (const char *cursor = spelling_of(mark->mark->computation); *cursor; cursor++) {
        if (put_placeholder(line, mark, cursor))
            cursor = strchr(cursor, '}');
        else
            put_byte(line, *cursor);
    }
}

// As in "true and false -> false", or "false and ... -> false" if the right side was skipped.
static void describe_logic(Buffer *line, const Instruction *mark) {
    bool is_and = mark->node->kind == NODE_AND;
    const char *word = is_and ? "and" : "or";
    if (program.language == XEL) word = is_and ? "&&" : "||";
    const char *result = is_true(value_of(machine.saved, mark->operands[0])) ? "true" : "false";
    if (mark->mark->kind == MARK_SHORT_CIRCUIT)
        put_format(line, "%s %s ... -> %s", result, word, result);
    else
        put_format(line, "%s %s %s -> %s", is_and ? "true" : "false", word, result, result);
}

void describe_mark(Buffer *line, const Instruction *mark) {
    switch (mark->mark->kind) {
    case MARK_STATEMENT: describe_statement(line, mark->place); break;
    case MARK_PASS: put_text(line, "next pass"); break;
    case MARK_ASSIGNMENT: describe_assignment(line, mark); break;
    case MARK_CALL: describe_call(line, mark); break;
    case MARK_RETURN:
        put_text(line, mark->operand_count > 0 ? "return " : "return");
        put_all_marked(line, mark);
        break;
    case MARK_OPERANDS: describe_operands(line, mark); break;
    case MARK_RESULT: put_all_marked(line, mark); break;
    case MARK_LOGIC:
    case MARK_SHORT_CIRCUIT: describe_logic(line, mark); break;
    }
}
