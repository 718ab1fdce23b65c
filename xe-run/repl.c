// `xe-run --repl`: each entry of the REPL is a whole program, which is compiled, run and forgotten.
// Only the values of its globals stay, under their names, for the entries that follow.
//
// Descriptor 3 is a socket to the driver (xe/repl/vm.c). Each message ends in a zero byte:
//
//     driver   the entry's checked tree
//     VM       an empty message: from now on SIGINT stops this entry
//     VM       when the entry has ended, a line for each global that has got its first value
#include "xe-run/repl.h"

#include <errno.h>
#include <stdlib.h>
#include <unistd.h>

#include "lib/base/diagnostic.h"
#include "lib/base/io.h"
#include "lib/flow/load.h"
#include "lib/runtime/heap.h"
#include "lib/runtime/input.h"
#include "lib/runtime/runtime.h"
#include "lib/runtime/signals.h"
#include "xe-run/machine.h"

enum { DRIVER = 3 };

// For SIGTERM and SIGHUP, which end the whole session.
static void end_if_stopped(void) {
    if (output_state.stop_signal && output_state.stop_signal != SIGINT) finish_run(0);
}

// ---- Messages

// False when the driver has closed the socket. The driver waits for an answer to each tree, so no
// bytes follow the zero.
static bool receive_tree(Buffer *tree) {
    enum { BLOCK_SIZE = 32 * 1024 };
    tree->length = 0;
    while (tree->length == 0 || tree->bytes[tree->length - 1] != '\0') {
        buffer_reserve(tree, BLOCK_SIZE);
        ssize_t count = read_some(DRIVER, tree->bytes + tree->length, BLOCK_SIZE);
        end_if_stopped();
        if (count == 0 || (count < 0 && errno == ECONNRESET)) return false;
        if (count < 0 && errno != EINTR) fail("cannot read descriptor 3: %s", strerror(errno));
        if (count > 0) tree->length += (size_t)count;
    }
    return true;
}

static void send_message(const char *text) {
    if (!write_all(DRIVER, text, strlen(text) + 1))
        fail("cannot write to descriptor 3: %s", strerror(errno));
}

// ---- Variables

static Table variables; // from a name to its GlobalValue, once it is set

// While the entry runs, it owns the values.
static void lend_variables(void) {
    machine.globals = NEW_ARRAY(GlobalValue, flow.globals.count);
    for (int i = 0; i < flow.globals.count; i++) {
        const GlobalValue *variable = table_get(&variables, flow.globals.items[i]->name);
        if (variable) machine.globals[i] = *variable;
    }
}

// Returns the names of the new variables, one on each line.
static const char *take_back_variables(void) {
    Buffer new_names = {0};
    for (int i = 0; i < flow.globals.count; i++) {
        const char *name = flow.globals.items[i]->name;
        if (!machine.globals[i].is_set) continue;
        if (!table_get(&variables, name)) put_format(&new_names, "%s\n", name);
        table_set(&variables, name, &machine.globals[i]);
    }
    return buffer_finish(&new_names);
}

// ---- Errors and Ctrl-C

static sigjmp_buf end_of_entry;

static void end_entry_with(const RuntimeError *error) {
    report_and_unwind(error);
    siglongjmp(end_of_entry, 1);
}

// The runtime's own handler would also start a timer that ends the process.
static void on_interrupt(int number) {
    if (!output_state.stop_signal) output_state.stop_signal = number;
    interrupt_soon();
}

static void mask_interrupts(int how) {
    sigset_t interrupt;
    sigemptyset(&interrupt);
    sigaddset(&interrupt, SIGINT);
    sigprocmask(how, &interrupt, NULL);
}

// Ignoring a signal discards it if it is pending, as it is after a Ctrl-C between two entries.
static void start_catching_interrupts(void) {
    struct sigaction action = {.sa_handler = SIG_IGN};
    sigaction(SIGINT, &action, NULL);
    action.sa_handler = on_interrupt;
    sigaction(SIGINT, &action, NULL);
    mask_interrupts(SIG_UNBLOCK);
}

static void stop_catching_interrupts(void) {
    mask_interrupts(SIG_BLOCK);
    forget_interrupt();
}

// SIGTERM and SIGHUP may come between two entries, when there is no code to stop.
static volatile sig_atomic_t is_running;

static void stop_if_running(void) {
    if (is_running) interrupt_soon();
}

// ---- Running entries

static void compile_entry(const char *tree, bool counts_steps) {
    forget_source_files();
    flow = (FlowProgram){0};
    bytecode.count = 0;
    load_checked_stream(reader_of(tree), (CheckerOptions){0});
    if (program.language != XE) fail("the REPL is for XE only");
    lower_program((LoweringOptions){.counts_steps = counts_steps});
    compile_program(counts_steps);
    link_code();
    machine.saved.pc = &bytecode.code[OUTSIDE_CALL];
}

static void run_entry(void) {
    machine.step_count = 0;
    reserve_memory();
    is_running = true;
    start_catching_interrupts();
    end_if_stopped();
    send_message("");
    if (sigsetjmp(end_of_entry, false) == 0) run_function(flow.main, NULL);
    stop_catching_interrupts();
    is_running = false;
    output_state.is_busy = false;
    flush_output();
    end_if_stopped();
}

void serve_repl(const char *input_path, bool counts_steps) {
    static Buffer tree;
    mask_interrupts(SIG_BLOCK);
    start_runtime(XE);
    choose_input(input_path, true);
    if (!input_path) share_input();
    if (machine.max_depth == 0) machine.max_depth = (uint64_t)default_call_depth(XE);
    on_runtime_error = end_entry_with;
    on_out_of_memory = run_out_of_memory;
    notify_of_signals(stop_if_running);
    while (receive_tree(&tree)) {
        compile_entry(tree.bytes, counts_steps);
        lend_variables();
        run_entry();
        send_message(take_back_variables());
    }
    // Ctrl-C leaves values that nothing owns, which a leak checker at exit() would report.
    _exit(0);
}
