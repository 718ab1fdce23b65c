// The program's part of the file: its structs, globals and functions, then `main`, then its sites.
#include "lib/base/options.h"
#include "xe-rust/generator.h"

static void put_heading(void) {
    put("// ");
    put_literal(source_file_name(0));
    put(", translated by xe-rust " XE_VERSION ". Build it with: rustc --edition 2021 -O");
    put_line("#![forbid(unsafe_code)]");
    // Arrays and structs may nest more deeply than rustc's default limit.
    if (program.language == XEL) put_line("#![recursion_limit = \"10000\"]");
    put_line("// The program keeps its own names and habits, which need not be Rust's.");
    put_line("#![allow(unused, unused_comparisons, unconditional_recursion, nonstandard_style)]");
    put_line("#![allow(arithmetic_overflow, unconditional_panic)] // in code that never runs");
    put_line("#![allow(confusable_idents, mixed_script_confusables, uncommon_codepoints)]");
    new_line();
}

static void put_global(const Variable *global) {
    show_source_again(global->place);
    put_line(format("thread_local!(static %s: rt::Global<", variable_name(global)));
    put_type(global->type);
    put("> = const { rt::Global::new(");
    put_literal(global->name);
    put(") });");
    new_line();
}

// ---- Functions

static void put_signature(const Function *function) {
    put_line(format("fn %s(", function_name(function)));
    for (int i = 0; i < function->parameters.count; i++) {
        const Variable *parameter = function->parameters.items[i];
        put_comma(i);
        put_declared(parameter);
        put(is_reference(parameter) ? ": &" : ": ");
        put_type(parameter->type);
    }
    put_comma(function->parameters.count);
    put("caller: At) ");
    if (uses_results()) {
        put("-> Outcome<");
        put_type(function->result);
        put("> ");
    } else if (is_value_type(function->result)) {
        put("-> ");
        put_type(function->result);
        put(" ");
    }
}

static void put_body(const Function *function) {
    enter_function(function);
    put_statements(function->body);
    if (uses_results() && !never_finishes(function->body)) put_line("Ok(())");
}

static void put_function(const Function *function) {
    int scope = open_scope();
    show_source_again(function->place);
    put_signature(function);
    open_brace();
    if (function->body) {
        put_line("let _call = rt::enter(caller)");
        close_fallible();
        put(";");
        put_body(function);
    } else {
        put_native_body(function);
    }
    close_brace();
    close_scope(scope);
    new_line();
}

// ---- The top level

static void put_main(void) {
    int scope = open_scope();
    put_line("fn main() ");
    open_brace();
    put_line("rt::run(|| ");
    open_brace();
    if (program.language == XEL) put_entry_choice();
    put_body(program.main);
    if (program.language == XEL) put_line("rt::call_entry(_entry);");
    close_brace();
    put(");");
    close_brace();
    close_scope(scope);
    new_line();
}

void put_program(void) {
    put_heading();
    for (int i = 0; i < program.structs.count; i++)
        put_struct(program.structs.items[i]);
    for (int i = 0; i < program.globals.count; i++)
        put_global(program.globals.items[i]);
    for (int i = 0; i < program.functions.count; i++)
        put_function(program.functions.items[i]);
    put_main();
    put_line("// ==== End of the program. Below is what the runtime needs to know about it. ====");
    new_line();
    for (int i = 0; i < program.structs.count; i++)
        put_struct_traits(program.structs.items[i]);
    put_site_table();
    new_line();
}
