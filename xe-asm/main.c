// xe-asm: flow graphs in, assembly out. A tree is lowered to flow graphs first.
//
// Assembly is a processor's own instructions, written as text. A processor computes in a few fast
// cells, its registers. A variable that gets none is "spilled": it lives in the frame, the part of
// the stack that belongs to one call.
//
// Each function goes through the phases of a textbook's back end. Read lir.h first, and then:
//
//     select/           instruction selection: from the flow graph to low-level code
//     allocate/         register allocation: which variable gets which register
//     frame.c           the frame, how arguments are passed, and the code for spills
//     emit/             the assembly text
//     x86-64/, arm64/   each processor's registers and instructions
//     runtime/          the C that a built program is linked with, besides lib/runtime/
#include "lib/base/diagnostic.h"
#include "lib/base/io.h"
#include "lib/base/native.h"
#include "lib/base/options.h"
#include "lib/flow/load.h"
#include "xe-asm/allocate/allocate.h"
#include "xe-asm/frame.h"
#include "xe-asm/select/select.h"

const Processor *processor;
bool is_for_macos;

static struct {
    const char *target, *registers, *show, *runtime;
    CheckerOptions checker;
    int register_limit;
} settings = {.register_limit = FIRST_FLOAT}; // no processor has more of one kind

// clang-format off
static const Command COMMAND = {
    .name = "xe-asm",
    .usage = "[OPTION]... [FILE]",
    .description =
        "Translates a flow stream or a checked tree (from FILE, or standard input) to assembly.\n"
        "An AST from xe-parse is passed through xe-check first. To make a program of it:\n"
        "    xe-asm > f.s; cc f.s $(xe-asm --runtime) -lm\n",
    .options = (const Option[]){
        {"--target", "T", "x86-64-linux, arm64-linux, x86-64-macos or arm64-macos; by default this machine", &settings.target},
        {"--registers", "N", "allocate only N registers of each kind", &settings.registers},
        {"--show", "registers", "print the live ranges and the allocation, in place of assembly", &settings.show},
        {"--runtime", NULL, "print the path of the archive to link with", &settings.runtime},
        {"--env", "FILE", "XEL: the host's structs and functions, for xe-check", &settings.checker.environment},
        {"--no-std", NULL, "XEL: leave out the standard library, for xe-check", &settings.checker.no_std},
        {0},
    },
};
// clang-format on

static void choose_target(const char *name) {
    if (!name || !is_one_of(name, "x86-64-linux arm64-linux x86-64-macos arm64-macos")) {
        help("--target takes x86-64-linux, arm64-linux, x86-64-macos or arm64-macos");
        if (name) fail_usage("unknown target '%s'", name);
        fail("there is no target for this machine");
    }
    processor = starts_with(name, "arm64") ? &ARM64 : &X86_64;
    is_for_macos = ends_with(name, "macos");
}

static void read_settings(void) {
    choose_target(settings.target ? settings.target : own_target());
    if (settings.registers)
        settings.register_limit = (int)number_option("--registers", settings.registers, 0, 32);
    if (settings.show && !same_text(settings.show, "registers")) {
        help("--show takes 'registers'");
        fail_usage("there is no view '%s'", settings.show);
    }
}

// The phases that follow selection.
static void finish_function(void) {
    reserve_argument_area();
    find_live_ranges();
    allocate_registers(settings.register_limit);
    if (settings.show) {
        show_registers();
        return;
    }
    build_frame();
    write_function();
}

static void translate_functions(void) {
    for (int i = 0; i < flow.graphs.count; i++) {
        if (is_native(flow.graphs.items[i])) continue;
        select_function(flow.graphs.items[i]);
        finish_function();
    }
    for (int i = 0; i < flow.entries.count; i++) {
        select_entry_adapter(flow.entries.items[i]);
        finish_function();
    }
}

static void translate(const char *path) {
    load_flow(path, settings.checker, (LoweringOptions){0});
    // The assembly's comments should have the ids that xe-flow gives. So those are given first, and
    // then the ids of the variables and blocks that plan_memory adds.
    give_ids();
    plan_memory(NULL);
    give_ids();
    find_whole_numbers();
    find_unwinding_functions();
    if (!settings.show) write_heading();
    translate_functions();
    if (settings.show) return;
    write_debugging_unit();
    processor->write_start();
    write_data();
}

int main(int argc, char **argv) {
    Arguments arguments = start_command(&COMMAND, argc, argv);
    const char *path = only_operand(&arguments);
    if (settings.runtime) {
        put_format(&output, "%s\n", find_runtime_archive());
    } else {
        read_settings();
        translate(path);
    }
    flush_output();
    return 0;
}
