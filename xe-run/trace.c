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
#include "xe-run/trace.h"

#include <string.h>
#include <unistd.h>

#include "lib/base/io.h"
#include "lib/runtime/heap.h"
#include "lib/runtime/print.h"
#include "lib/stream/stream.h"
#include "xe-run/machine.h"

// Past this depth a line is indented no further, and says its depth.
enum { DEEPEST_INDENTATION = 20 };

// Well before `output` is full, so that a print is not cut in two by a flush of its own.
enum { FLUSH_AT = 8 * 1024 };

static const TraceForm *form;
static bool is_on_terminal;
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

static size_t finished_length; // what follows this in `output` is the program's, and still bare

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
    is_on_terminal = isatty(STDOUT_FILENO);
    before_flush = prepare_to_flush;
}

static int current_depth(void) {
    return (int)machine.max_depth - machine.paused.calls_left;
}

static void tell(StepKind kind, Place place, const TracePoint *point) {
    mark_printed();
    form->put_step(&(Step){kind, place, current_depth(), buffer_text(&line), point});
    finished_length = output.length;
    if (is_on_terminal) flush_output();
}

// ---- Lines

Value value_of_piece(const Piece *piece) {
    if (!piece->variable || !piece->variable->is_global) return machine.paused.slots[piece->slot];
    Value value = get_global(piece->variable);
    release_as(value, piece->type);
    return value;
}

static void put_pieces(Buffer *buffer, const TracePoint *point) {
    for (int i = 0; i < point->pieces.count; i++) {
        const Piece *piece = &point->pieces.items[i];
        if (piece->text)
            put_text(buffer, piece->text);
        else
            put_short_value(buffer, value_of_piece(piece), piece->type);
    }
}

// An operation may use up its operands, so they are spelled before it runs, and wait in `line`.
static bool is_waiting;

// The calls that are running, such as "fib(3)", end to end. ends[d] is where that of depth d ends.
static Buffer calls;
static VECTOR(size_t) ends;

static void put_call_at(int depth) {
    size_t start = ends.items[depth - 1];
    put_bytes(&line, calls.bytes + start, ends.items[depth] - start);
}

static void tell_call(const TracePoint *point) {
    int depth = current_depth();
    while (ends.count <= depth)
        PUSH(ends, 0);
    calls.length = ends.items[depth - 1];
    put_pieces(&calls, point);
    ends.items[depth] = calls.length;
    put_text(&line, "call ");
    put_call_at(depth);
    Moment caller = caller_of(machine.paused);
    const Node *call = bytecode.origins[caller.next - bytecode.code].node;
    tell(STEP_CALL, is_outside(caller) ? point->place : call->place, point);
}

// A conversion that finds nothing to convert, as in `text("a") -> "a"`, is not worth a line.
static bool changes_nothing(const Node *node, size_t result_start) {
    if (node->kind != NODE_OP || !(operation(node->operation)->traits & CONVERTS)) return false;
    const char *spelling = operation(node->operation)->spelling, *operand = strstr(spelling, "{0}");
    const char *result = buffer_text(&line) + result_start;
    size_t length = strlen(result);
    return result_start == strlen(spelling) - strlen("{0}") + length + strlen(" -> ") &&
           memcmp(line.bytes + (operand - spelling), result, length) == 0;
}

static void tell_result(const TracePoint *point) {
    if (!is_waiting) put_call_at(current_depth() + 1);
    put_text(&line, " -> ");
    size_t result_start = line.length;
    put_pieces(&line, point);
    if (!changes_nothing(point->node, result_start)) tell(STEP_VALUE, point->place, point);
}

// Ending the run, as a closed pipe does too, releases the registers that own something. At these
// steps there is a result that none owns yet.
static bool is_handing_over(StepKind kind) {
    return kind == STEP_RESULT || kind == STEP_RETURN;
}

void trace(const TracePoint *point) {
    if (!is_waiting) line.length = 0;
    if (point->kind == STEP_CALL) {
        tell_call(point);
    } else if (point->kind == STEP_RESULT) {
        tell_result(point);
    } else {
        put_pieces(&line, point);
        if (point->kind != STEP_OPERANDS) tell(point->kind, point->place, point);
    }
    is_waiting = point->kind == STEP_OPERANDS;
    if (is_handing_over(point->kind)) return;
    if (form->is_full && form->is_full()) finish_run(0);
    if (output.length >= FLUSH_AT) flush_output();
}

void trace_error(const char *message, size_t length, bool is_catchable) {
    if (!form) return;
    Place place = running_node()->place;
    if (is_waiting) {
        put_text(&line, " -> error");
        tell(STEP_VALUE, place, NULL);
    }
    is_waiting = false;
    line.length = 0;
    put_text(&line, is_catchable ? "throw " : "error ");
    put_short_text(&line, message, length);
    tell(is_catchable ? STEP_THROW : STEP_ERROR, place, NULL);
}
