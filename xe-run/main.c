// xe-run: runs a program, in three steps. load_and_compile takes the first two, and the rest of
// this file deals with options.
//
//     1. A checked tree becomes flow graphs, which are lists of small steps.   lib/flow/flow.h
//     2. Those become bytecode, the instructions of an imaginary processor.    compile/compiler.h
//     3. The virtual machine (VM) plays that processor.                        execute.c
//
// Before the last two, read lib/runtime/value.h, bytecode.h and instructions.def.
#include <stdlib.h>
#include <unistd.h>

#include "lib/base/diagnostic.h"
#include "lib/base/io.h"
#include "lib/base/limits.h"
#include "lib/base/options.h"
#include "lib/flow/load.h"
#include "lib/runtime/input.h"
#include "lib/runtime/runtime.h"
#include "lib/runtime/xel/xel.h"
#include "lib/runtime/xml/xml.h"
#include "xe-run/instrument.h"
#include "xe-run/machine.h"
#include "xe-run/repl.h"
#include "xe-run/trace/trace.h"

static struct {
    const char *bytecode, *count, *trace, *record, *input, *max_depth, *max_steps, *seed, *entry;
    const char *repl;
    CheckerOptions checker;
} settings;

// clang-format off
static const Command COMMAND = {
    "xe-run",
    "[OPTION]... [FILE]",
    "Runs a flow stream or a checked tree (from FILE, or standard input) on the bytecode VM.\n"
    "An AST from xe-parse is passed through xe-check first.\n",
    (const Option[]){
        {"--bytecode", NULL, "print the bytecode, and do not run it", &settings.bytecode},
        {"--count", NULL, "end standard error with the number of flow instructions that ran", &settings.count},
        {"--trace", NULL, "tell each step of the run, among the program's output", &settings.trace},
        {"--record", "N", "tell the first N steps as JSON, with the variables, and then stop", &settings.record},
        {"--repl", NULL, "for xe repl: run tree after tree, and keep the globals", &settings.repl},
        {"--input", "FILE", "the program's input; by default standard input, or else the terminal", &settings.input},
        {"--max-depth", "N", "allow N calls at once", &settings.max_depth},
        {"--max-steps", "N", "stop after N calls and loop passes", &settings.max_steps},
        {"--env", "FILE", "XEL: the host's structs and functions, for xe-check", &settings.checker.environment},
        {"--no-std", NULL, "XEL: leave out the standard library, for xe-check", &settings.checker.no_std},
        {"--seed", "N", "XMLang: make <rand> give the same numbers on every run", &settings.seed},
        {"--host", "CMD", "XEL: the shell command that answers native calls", &host_command},
        {"--entry", "NAME ARG...", "XEL: the entry to run; last on the line", &settings.entry},
        {0},
    },
};
// clang-format on

static void read_limits(void) {
    if (settings.max_depth)
        machine.max_depth = number_option("--max-depth", settings.max_depth, 1, MAX_CALL_DEPTH);
    if (settings.max_steps)
        machine.max_steps = number_option("--max-steps", settings.max_steps, 0, UINT64_MAX);
}

static void choose_trace(void) {
    if (settings.trace && settings.record) fail_usage("choose either --trace or --record");
    if (settings.bytecode) return;
    if (settings.trace) start_trace(&PLAIN_TRACE);
    if (settings.record)
        start_trace(recorded_trace(number_option("--record", settings.record, 1, UINT64_MAX)));
}

// Adds the instructions that --count, --trace and --max-steps need. The last two kinds are added
// here only to a graph that was read from a flow stream: lowering a tree has put them in already.
static void instrument(Graph *graph, bool is_stream, LoweringOptions options) {
    if (is_native(graph)) return;
    if (settings.count) add_counts(graph);
    if (is_stream && options.traces) add_marks(graph);
    if (is_stream && options.counts_steps) add_steps(graph);
}

static void load_and_compile(const char *path) {
    LoweringOptions options = {.counts_steps = settings.max_steps != NULL,
                               .traces = settings.trace || settings.record};
    bool is_stream = load_flow(path, settings.checker, options) == FORMAT_FLOW;
    for (int i = 0; i < flow.graphs.count; i++)
        instrument(flow.graphs.items[i], is_stream, options);
    start_runtime(program.language);
    compile_program(options.counts_steps);
}

static void tell_count(void) {
    const char *line = format("%s instructions\n", decimal(machine.instruction_count));
    write_all(STDERR_FILENO, line, strlen(line));
}

int main(int argc, char **argv) {
    Arguments arguments = start_command(&COMMAND, argc, argv);
    const char *path = only_operand(&arguments);
    settings.checker.keeps_copies = settings.trace || settings.record;
    read_limits();
    if (settings.repl) serve_repl(settings.input, settings.max_steps != NULL);
    if (settings.seed) seed_random(number_option("--seed", settings.seed, 0, UINT64_MAX));
    load_and_compile(path);
    if (settings.entry && program.language != XEL) fail_usage("only an XEL program has entries");
    if (!settings.max_depth) machine.max_depth = (uint64_t)default_call_depth(program.language);
    choose_input(settings.input, path && !same_text(path, "-"));
    choose_trace();
    if (settings.bytecode) {
        write_listing();
        finish_run(0);
    }
    if (settings.count) atexit(tell_count);
    finish_run(run_program(settings.entry, settings.entry ? arguments.rest : (Words){0}));
}
