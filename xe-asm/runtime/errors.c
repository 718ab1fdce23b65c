// A built program's side of a runtime error.
//
// The chain of calls costs nothing until it is wanted. Each frame points to its caller's and holds
// a return address, and a table gives the site of the call that returns there.
//
// If one of those sites is in an XMLang `try`, the error is caught. The runtime's function is then
// abandoned, has_failed is set, and the generated code does the rest (see select/failure.c).
#include <setjmp.h>
#include <stdlib.h>

#include "lib/base/diagnostic.h"
#include "lib/runtime/implementation.h"
#include "lib/runtime/runtime.h"
#include "lib/runtime/xe/xe.h"
#include "xe-asm/runtime/program.h"

const ProgramSite *running_site;
const StackFrame *running_frame;
uint64_t has_failed;
Value caught_message;

// ---- The chain of calls

static int compare_with_call(const void *frame, const void *call) {
    uintptr_t wanted = ((const StackFrame *)frame)->return_address;
    uintptr_t found = ((const ProgramCall *)call)->return_address;
    return (wanted > found) - (wanted < found);
}

// The call that made this frame. NULL for the top level and for an entry.
static const ProgramSite *site_that_made(const StackFrame *frame) {
    const ProgramCall *calls = built_program->calls.items;
    size_t count = (size_t)(built_program->calls.end - calls);
    const ProgramCall *call = bsearch(frame, calls, count, sizeof *calls, compare_with_call);
    return call ? call->site : NULL;
}

static const Site *call_at(size_t index) {
    const StackFrame *frame = running_frame;
    for (; index > 0; index--)
        frame = frame->caller;
    return &site_that_made(frame)->site;
}

static size_t count_calls(void) {
    size_t count = 0;
    for (const StackFrame *frame = running_frame; site_that_made(frame); frame = frame->caller)
        count++;
    return count;
}

// ---- Catching and reporting

static sigjmp_buf in_try_operation;

Value try_operation(const Site *site, const Value *operands, OperationFunction *action) {
    if (sigsetjmp(in_try_operation, false)) return NO_VALUE;
    return action(site, operands);
}

static bool is_in_try(void) {
    const StackFrame *frame = running_frame;
    for (const ProgramSite *site = running_site; site; frame = frame->caller) {
        if (site->is_in_try) return true;
        site = site_that_made(frame);
    }
    return false;
}

static _Noreturn void catch_error(Value message) {
    release(caught_message);
    caught_message = message;
    has_failed = true;
    siglongjmp(in_try_operation, 1);
}

static void handle_error(const RuntimeError *error) {
    if (error->is_catchable && is_in_try()) catch_error(error_text(error));
    report_error(error, &running_site->site, (CallChain){count_calls(), call_at});
    finish_run(STATUS_ERROR);
}

static void run_out_of_memory(void) {
    if (!running_site) fail_plainly("out of memory");
    raise_out_of_memory();
}

// This is not put off until an error, because the error may be that no memory is left.
static void add_source(void) {
    for (const char **name = built_program->files.items; name < built_program->files.end; name++)
        add_source_file(*name);
    for (ProgramLine *line = built_program->lines.items; line < built_program->lines.end; line++)
        add_source_line((int)line->file, (int)line->number, line->text);
}

void start_errors(void) {
    add_source();
    caught_message = text_from("");
    on_runtime_error = handle_error;
    on_out_of_memory = run_out_of_memory;
}

// ---- Flow instructions that are not operations

// NOLINTBEGIN(misc-unused-parameters): they all have the parameters of an operation
Value check_times(const Site *site, const Value *operands) {
    return number_value((double)repeat_count(operands[0]));
}

Value check_items(const Site *site, const Value *operands) {
    if (has_tag(operands[0], TAG_LIST) || has_tag(operands[0], TAG_TEXT)) return operands[0];
    raise_not_iterable(operands[0]);
}

Value box_integer(const Site *site, const Value *operands) {
    return box(operands[0], site->types[0]);
}

Value throw_message(const Site *site, const Value *operands) {
    throw_text(operands[0]);
}

Value refuse_global(const Site *site, const Value *operands) {
    raise_unset_global(operands[0].pointer);
}

// The error belongs to the call, so it is raised as if the caller were still running.
Value refuse_call(const Site *site, const Value *operands) {
    running_site = site_that_made(running_frame);
    running_frame = running_frame->caller;
    if (is_stack_short) raise_out_of_memory();
    raise_too_deep(max_depth);
}
// NOLINTEND(misc-unused-parameters)

void release_value(Value value) {
    release(value);
}
