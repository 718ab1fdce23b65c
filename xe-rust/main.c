// xe-rust: the checked tree in, one file of safe Rust out. generator.h is the map.
#include "lib/base/io.h"
#include "lib/base/options.h"
#include "lib/core/load.h"
#include "xe-rust/generator.h"
#include "xe-rust/ownership.h"

static CheckerOptions checker;
static const char *whole_runtime;

static const Command COMMAND = {
    "xe-rust",
    "[OPTION]... [FILE]",
    "Reads a checked tree or an AST (from FILE, or standard input) and writes the program as one\n"
    "file of safe Rust. Build that with: rustc --edition 2021 -O\n",
    (const Option[]){
        {"--env", "FILE", "XEL: the host's structs and functions", &checker.environment},
        {"--no-std", NULL, "XEL: leave out the standard library", &checker.no_std},
        {"--whole-runtime", NULL, "keep the parts of the runtime that go unused", &whole_runtime},
        {0},
    },
};

int main(int argc, char **argv) {
    Arguments arguments = start_command(&COMMAND, argc, argv);
    load_checked_program(only_operand(&arguments), checker);
    analyse_ownership();
    choose_number_types();
    for_each_function(find_tables);
    for_each_function(cut_into_pieces);
    for_each_function(adapt_moves);
    for_each_function(survey);
    name_items();
    put_program();
    put_runtime(whole_runtime != NULL);
    flush_output();
    return 0;
}
