// The TRACE instruction, and the plain form of a trace:
//
//     4:1| print(twice(111))
//       4:7 call twice(111)
//       2:5| return n * 2
//       2:14 111 * 2 -> 222
//       2:5 return 222
//     4:7 twice(111) -> 222
//     4:1 print(222)
//     > 222
#include "xe-run/trace/trace.h"

#include <string.h>

#include "lib/base/io.h"
#include "lib/runtime/print.h"
#include "lib/runtime/runtime.h"
#include "lib/stream/stream.h"
#include "xe-run/machine.h"

// Past this depth a line is indented no further, and says its depth.
enum { DEEPEST_INDENTATION = 20 };

// Well before `output` is full, so that a print is not cut in two by a flush of its own.
enum { FLUSH_AT = 8 * 1024 };

static const TraceForm *form;
static Buffer line;

// ---- The plain form

static void put_plain_step(const Step *step) {
    bool is_deep = step->depth > DEEPEST_INDENTATION;
    put_repeated(&output, ' ', 2 * (size_t)(is_deep ? DEEPEST_INDENTATION : step->depth));
    if (is_deep) put_format(&output, "[%d] ", step->depth);
    put_place(&output, step->place);
    if (step->kind == STEP_STATEMENT) put_byte(&output, '|');
    put_format(&output, "%s%s\n", *step->text ? " " : "", step->text);
}

static void put_plain_printed(const char *text, size_t length) {
    for (const char *end = text + length; text < end;) {
        const char *line_end = memchr(text, '\n', (size_t)(end - text));
        put_text(&output, line_end ? "> " : ">~ ");
        put_bytes(&output, text, (size_t)((line_end ? line_end : end) - text));
        put_byte(&output, '\n');
        text = line_end ? line_end + 1 : end;
    }
}

const TraceForm PLAIN_TRACE = {put_plain_step, put_plain_printed, NULL};

// ---- The program and the trace share `output`, which keeps them in order.

static size_t finished_length; // the program printed the rest of `output`, which is not marked yet

static void mark_printed(void) {
    static Buffer printed;
    if (output.length == finished_length) return;
    printed.length = 0;
    put_bytes(&printed, output.bytes + finished_length, output.length - finished_length);
    output.length = finished_length;
    form->put_printed(buffer_text(&printed), printed.length);
}

static void prepare_to_flush(void) {
    mark_printed();
    finished_length = 0;
}

void start_trace(const TraceForm *chosen) {
    form = chosen;
    before_flush = prepare_to_flush;
}

static int current_depth(void) {
    return (int)machine.max_depth - machine.saved.calls_left;
}

// Writes `line` as one step.
static void tell(StepKind kind, Place place, const Instruction *mark) {
    begin_output();
    mark_printed();
    form->put_step(&(Step){kind, place, current_depth(), buffer_text(&line), mark});
    finished_length = output.length;
    if (output.length >= FLUSH_AT) flush_output();
    end_output();
    line.length = 0;
}

// ---- Calls

// The calls that are running, such as "fib(3)", end to end. ends[d] is where that of depth d ends.
static Buffer calls;
static VECTOR(size_t) ends;

static void put_call_at(int depth) {
    size_t start = ends.items[depth - 1];
    put_bytes(&line, calls.bytes + start, ends.items[depth] - start);
}

static void tell_call(const Instruction *mark) {
    int depth = current_depth();
    while (ends.count <= depth)
        PUSH(ends, 0);
    calls.length = ends.items[depth - 1];
    describe_mark(&calls, mark);
    ends.items[depth] = calls.length;
    put_text(&line, "call ");
    put_call_at(depth);
    Frame caller = caller_of(machine.saved);
    tell(STEP_CALL, is_outside(caller) ? mark->place : origin_of(caller)->instruction->place, mark);
}

// ---- Computations
//
// An operation may consume its operands, so they are spelled before it runs. They wait in `line`
// for its result, or for an error.

static bool has_own_steps(const Instruction *computation) {
    return computation->kind == FLOW_CALL && !is_native(computation->callee);
}

// XMLang's specials are the checker's business, and a constant list is not computed.
static bool is_hidden(const Instruction *computation) {
    return computation->type == BASIC(SPECIALS) || is_constant_list(computation);
}

// The step of one of these comes first, and then its effect.
static bool is_told_in_advance(const Instruction *computation) {
    return computation->type == BASIC(NEVER) || does_operation(computation, OP_XE_PRINT) ||
           does_operation(computation, OP_XEL_PRINTLN) || does_operation(computation, OP_XML_PRINT);
}

// A conversion that finds nothing to convert, as in `text("a") -> "a"`, is not worth a line.
static bool changes_nothing(const Instruction *computation, size_t result_start) {
    if (computation->kind != FLOW_OPERATION) return false;
    if (!(operation(computation->operation)->traits & CONVERTS)) return false;
    const char *spelling = spelling_of(computation);
    const char *result = buffer_text(&line) + result_start;
    size_t operand_start = (size_t)(strstr(spelling, "{0}") - spelling);
    size_t operand_length = result_start - strlen(" -> ") - (strlen(spelling) - strlen("{0}"));
    return operand_length == strlen(result) &&
           memcmp(line.bytes + operand_start, result, operand_length) == 0;
}

static void tell_operands(const Instruction *mark) {
    const Instruction *computation = mark->mark->computation;
    if (is_hidden(computation) || has_own_steps(computation)) return;
    describe_mark(&line, mark);
    if (is_told_in_advance(computation)) tell(STEP_VALUE, mark->place, mark);
}

static void tell_result(const Instruction *mark) {
    const Instruction *computation = mark->mark->computation;
    if (is_hidden(computation) || is_told_in_advance(computation)) return;
    if (mark->operand_count == 0) {
        if (!has_own_steps(computation)) tell(STEP_VALUE, mark->place, mark);
        return;
    }
    if (has_own_steps(computation)) put_call_at(current_depth() + 1);
    put_text(&line, " -> ");
    size_t result_start = line.length;
    describe_mark(&line, mark);
    if (!changes_nothing(computation, result_start)) tell(STEP_VALUE, mark->place, mark);
    line.length = 0;
}

// ---- The TRACE instruction

static StepKind kind_of(const Instruction *mark) {
    switch (mark->mark->kind) {
    case MARK_STATEMENT: return STEP_STATEMENT;
    case MARK_PASS: return STEP_PASS;
    case MARK_RETURN: return STEP_RETURN;
    case MARK_ASSIGNMENT:
        if (mark->node->kind == NODE_FOR) return STEP_PASS;
        return mark->node->kind == NODE_TRY ? STEP_CATCH : STEP_ASSIGN;
    default: return STEP_VALUE;
    }
}

void trace(const Instruction *mark) {
    switch (mark->mark->kind) {
    case MARK_CALL: tell_call(mark); break;
    case MARK_OPERANDS: tell_operands(mark); break;
    case MARK_RESULT: tell_result(mark); break;
    default:
        describe_mark(&line, mark);
        tell(kind_of(mark), mark->place, mark);
        break;
    }
    if (form->is_full && form->is_full()) finish_run(0);
}

void trace_error(const char *message, size_t length, bool is_catchable) {
    if (!form) return;
    Place place = origin_of(machine.saved)->instruction->place;
    if (line.length > 0) {
        put_text(&line, " -> error");
        tell(STEP_VALUE, place, NULL);
    }
    put_text(&line, is_catchable ? "throw " : "error ");
    put_short_text(&line, message, length);
    tell(is_catchable ? STEP_THROW : STEP_ERROR, place, NULL);
}
