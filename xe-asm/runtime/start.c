// How a built program starts and ends: it reads its command line, makes its types and constants,
// and runs on a stack that is large enough for the limit on depth.
#include <stdlib.h>
#include <sys/resource.h>

#include "lib/base/diagnostic.h"
#include "lib/base/limits.h"
#include "lib/base/options.h"
#include "lib/runtime/containers.h"
#include "lib/runtime/input.h"
#include "lib/runtime/runtime.h"
#include "lib/runtime/text.h"
#include "lib/runtime/xel/xel.h"
#include "lib/runtime/xml/xml.h"
#include "xe-asm/runtime/layout.h"
#include "xe-asm/runtime/sanitizer.h"

const BuiltProgram *built_program;
uint64_t max_depth;
bool is_stack_short;

// ---- The command line

static struct { const char *input, *max_depth, *seed, *entry; } settings;

// clang-format off
static const Option OPTIONS[] = {
    {"--input", "FILE", "the program's input; by default standard input", &settings.input},
    {"--max-depth", "N", "allow N calls at once", &settings.max_depth},
    {"--seed", "N", "XMLang: make <rand> give the same numbers on every run", &settings.seed},
    {"--host", "CMD", "XEL: the shell command that answers native calls", &host_command},
    {"--entry", "NAME ARG...", "XEL: the entry to run; last on the line", &settings.entry},
    {0},
};
// clang-format on

// Returns the arguments of the entry.
static Words read_options(int argc, char **argv, Language language) {
    static Command command = {"program", "[OPTION]...", "A program that xe has built.\n", OPTIONS};
    if (argc > 0) command.name = argv[0];
    Arguments arguments = start_command(&command, argc, argv);
    if (arguments.operands.count > 0)
        fail_usage("unexpected argument '%s'", arguments.operands.items[0]);
    max_depth = (uint64_t)default_call_depth(language);
    if (settings.max_depth)
        max_depth = number_option("--max-depth", settings.max_depth, 1, MAX_CALL_DEPTH);
    if (settings.seed) seed_random(number_option("--seed", settings.seed, 0, UINT64_MAX));
    if (settings.entry && language != XEL) fail_usage("only an XEL program has entries");
    choose_input(settings.input, true);
    return arguments.rest;
}

// ---- Types and constants

static const Type *made_type(const void *name) {
    return name ? type_named(name, running_language) : NULL;
}

static void make_structs(void) {
    Type *structure = NULL;
    for (ProgramMember *row = built_program->members.items; row < built_program->members.end; row++)
        if (row->type)
            add_member(structure, row->name, made_type(row->type));
        else
            structure = new_struct(row->name);
}

static void make_signatures(Signature *row, const Signature *end) {
    for (; row < end; row++) {
        const Type **parameters = NEW_ARRAY(const Type *, row->parameter_count);
        for (int i = 0; i < row->parameter_count; i++)
            parameters[i] = made_type(row->parameters[i]);
        row->parameters = parameters;
        row->result = made_type(row->result);
    }
}

static void make_types(void) {
    make_structs();
    make_signatures(built_program->natives.items, built_program->natives.end);
    make_signatures(built_program->entries.items, built_program->entries.end);
    for (ProgramSite *row = built_program->sites.items; row < built_program->sites.end; row++) {
        row->site.t = made_type(row->site.t);
        row->site.types[0] = made_type(row->site.types[0]);
        row->site.types[1] = made_type(row->site.types[1]);
    }
}

static Value make_constant(const ProgramConstant *row) {
    if (row->spelling) return parse_constant(made_type(row->type), row->spelling);
    List *list = empty_list((uint32_t)row->item_count);
    for (const ProgramConstant *item = row - row->item_count; item < row; item++)
        list->items[list->count++] = retain(item->value);
    return object_value(TAG_LIST, list);
}

static void make_constants(void) {
    const ProgramConstant *end = built_program->constants.end;
    for (ProgramConstant *row = built_program->constants.items; row < end; row++) {
        row->value = keep_to_the_end(make_constant(row));
        row->address = address_in(row->value);
    }
}

// ---- The stack
//
// The system's stack is too small for deep recursion. Ours has room for every call that is allowed,
// so counting the calls is the only check that a function needs. The system supplies the memory
// only as it is touched.

// For the runtime's own functions and for signal handlers, below the deepest call.
enum { RUNTIME_STACK = 2 * 1024 * 1024 };

static struct {
    char *bottom;
    size_t size;
    uint64_t depth; // how many calls it has room for
} stack;

// Under `ulimit -v`, half of the memory is left for the program's values.
static uint64_t largest_stack(void) {
    struct rlimit limit;
    if (getrlimit(RLIMIT_AS, &limit) != 0 || limit.rlim_cur == RLIM_INFINITY) return SIZE_MAX;
    return limit.rlim_cur / 2;
}

// The call that is refused has made its frame already.
static void make_stack(void) {
    for (stack.depth = max_depth; stack.depth > 0; stack.depth -= stack.depth / 8 + 1) {
        stack.size = RUNTIME_STACK + built_program->fixed_stack +
                     (stack.depth + 1) * built_program->stack_for_each_call;
        if (stack.size <= largest_stack()) stack.bottom = malloc(stack.size);
        if (stack.bottom) return;
        is_stack_short = true;
    }
    fail_plainly("out of memory");
}

static Value run_code(ProgramCode *code, const Value *arguments) {
    announce_stack(stack.bottom, stack.size);
    Value result = built_program->enter(arguments, code, stack.bottom + stack.size, stack.depth);
    announce_own_stack();
    return result;
}

// ---- Running

// The entry is chosen first, so that nothing runs if the command line is wrong.
static int run_entry(Words arguments) {
    const Signature *entries = built_program->entries.items;
    int count = (int)(built_program->entries.end - entries);
    EntryCall call = choose_entry(entries, count, settings.entry, arguments);
    run_code(built_program->top_level, NULL);
    Value result = run_code(built_program->entry_code.items[call.index], call.arguments);
    return entry_status(entries[call.index].name, result.bits);
}

// A run that reaches its end frees all that it holds, so a leak checker finds any wrong count.
static void release_everything(void) {
    for (ProgramGlobal *row = built_program->globals.items; row < built_program->globals.end; row++)
        if (row->is_counted) release(row->value);
    release(caught_message);
    free(stack.bottom);
    expect_no_leaks();
}

int run_built_program(int argc, char **argv, const BuiltProgram *description) {
    built_program = description;
    Language language = (Language)description->language;
    Words arguments = read_options(argc, argv, language);
    start_runtime(language);
    make_types();
    make_constants();
    make_stack();
    start_errors();
    int status = 0;
    if (language == XEL)
        status = run_entry(arguments);
    else
        run_code(description->top_level, NULL);
    release_everything();
    finish_run(status);
}
