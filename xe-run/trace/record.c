// `xe-run --record`: a trace as one JSON object on each line, which also follows the variables.
//
//     {"kind":"assign","at":"1:1","depth":0,"text":"n = 21","live":1,"changes":[[0,"n","21"]]}
//
// The variables of all the running calls form one stack, with the globals at its bottom. `live` is
// its height, and a change names an entry by its index. docs/inspecting.md has the details.
#include <stdlib.h>
#include <string.h>

#include "lib/base/io.h"
#include "lib/base/json.h"
#include "lib/runtime/heap.h"
#include "lib/runtime/print.h"
#include "lib/runtime/xml/xml.h"
#include "lib/stream/stream.h"
#include "xe-run/machine.h"
#include "xe-run/trace/trace.h"

// A single step can print a gigabyte, which no page could show.
enum { MOST_PRINTED_BYTES = 1000 * 1000 };

// A variable has a line to itself, and so more room than a value in a trace.
enum { LONGEST_VALUE = 160 };

static const char *const KIND_NAMES[] = {
    [STEP_STATEMENT] = "statement", [STEP_PASS] = "pass",   [STEP_VALUE] = "value",
    [STEP_ASSIGN] = "assign",       [STEP_CALL] = "call",   [STEP_RETURN] = "return",
    [STEP_THROW] = "throw",         [STEP_CATCH] = "catch", [STEP_ERROR] = "error",
};

typedef struct {
    const char *name;
    Buffer shown;
    Value held; // an array or struct, which may change later under another name; else NO_VALUE
} Entry;

static VECTOR(Entry) entries;
static VECTOR(int) heights; // by depth: the stack's height when that call last took a step
static uint64_t step_count, step_limit;
static size_t printed_bytes;
static bool is_cut;

static void cut(const char *reason) {
    put_format(&output, "{\"kind\":\"cut\",\"text\":\"%s\"}\n", reason);
    is_cut = true;
}

// ---- Variables

static void put_change(int index) {
    Entry *entry = &entries.items[index];
    put_format(&output, "%s[%d,", output.bytes[output.length - 1] == '[' ? "" : ",", index);
    put_json_text(&output, entry->name);
    put_byte(&output, ',');
    put_json_text(&output, buffer_text(&entry->shown));
    put_byte(&output, ']');
}

static void assign(int index, const char *name, Operand operand) {
    Entry *entry = &entries.items[index];
    Value value = value_of(machine.saved, operand);
    Value old = entry->held;
    bool may_change =
        !is_raw(operand.type) && (has_tag(value, TAG_ARRAY) || has_tag(value, TAG_RECORD));
    entry->name = name;
    entry->held = may_change ? retain(value) : NO_VALUE;
    release(old);
    entry->shown.length = 0;
    put_value_up_to(&entry->shown, value, operand.type, LONGEST_VALUE);
    put_change(index);
}

// `base` is the index of the running call's first variable.
static void put_assignment(const Instruction *mark, int base) {
    const Variable *variable = mark->node->variable;
    if (variable->name[0] == '%') return;
    int index = mark->mark->position + (variable->is_global ? 0 : base);
    assign(index, variable->name, mark->operands[0]);
}

static void put_parameters(const Instruction *mark, int base) {
    int index = base;
    for (int i = 0; i < mark->operand_count; i++) {
        const Local *parameter = mark->operands[i].variable;
        if (!is_temporary(parameter)) assign(index++, parameter->name, mark->operands[i]);
    }
}

static void look_again(int index) {
    static Buffer now;
    Entry *entry = &entries.items[index];
    if (!holds_object(entry->held)) return;
    now.length = 0;
    put_value_up_to(&now, entry->held, BASIC(ANY), LONGEST_VALUE);
    if (same_text(buffer_text(&now), buffer_text(&entry->shown))) return;
    entry->shown.length = 0;
    put_text(&entry->shown, now.bytes);
    put_change(index);
}

static void put_variables(const Instruction *mark, int depth) {
    while (heights.count <= depth)
        PUSH(heights, flow.globals.count);
    int base = depth > 0 ? heights.items[depth - 1] : flow.globals.count;
    int height = base + mark->mark->variables_in_scope;
    heights.items[depth] = height;
    while (entries.count < height)
        PUSH(entries, (Entry){0});
    put_format(&output, ",\"live\":%d,\"changes\":[", height);
    MarkKind kind = mark->mark->kind;
    if (kind == MARK_ASSIGNMENT) put_assignment(mark, base);
    if (kind == MARK_CALL) put_parameters(mark, base);
    if (kind == MARK_RESULT && changes_an_object(mark->mark->computation))
        for (int i = 0; i < height; i++)
            look_again(i);
    put_byte(&output, ']');
}

static void release_entries(void) {
    for (int i = 0; i < entries.count; i++)
        release(entries.items[i].held);
}

// ---- The form

static void put_step(const Step *step) {
    if (is_cut) return;
    if (step_count++ == step_limit) {
        cut("steps");
        return;
    }
    put_format(&output, "{\"kind\":\"%s\",\"at\":\"", KIND_NAMES[step->kind]);
    put_place(&output, step->place);
    put_format(&output, "\",\"depth\":%d,\"text\":", step->depth);
    put_json_text(&output, step->text);
    if (step->mark) put_variables(step->mark, step->depth);
    put_text(&output, "}\n");
}

static void put_printed(const char *text, size_t length) {
    if (is_cut) return;
    size_t room = MOST_PRINTED_BYTES - printed_bytes, kept = length < room ? length : room;
    printed_bytes += kept;
    put_text(&output, "{\"kind\":\"output\",\"text\":");
    put_json_string(&output, text, kept);
    put_text(&output, "}\n");
    if (kept < length) cut("output");
}

static bool is_full(void) {
    return is_cut;
}

const TraceForm *recorded_trace(uint64_t most_steps) {
    static const TraceForm RECORD = {put_step, put_printed, is_full};
    step_limit = most_steps;
    skips_delays = true;
    atexit(release_entries);
    return &RECORD;
}
