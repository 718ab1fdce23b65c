// Where an XEL program meets the world: the entries that the command line calls, and the native
// functions that the host answers.
#include "xe-rust/generator.h"

// The closure reads the entry's arguments at once, so that a bad one is reported before anything
// runs. It returns another closure, which makes the call after the constants have been computed.
static void put_entry(const Function *entry) {
    int count = entry->parameters.count;
    put_line("    rt::Entry::new(");
    put_literal(entry->name);
    put(", &[");
    for (int i = 0; i < count; i++) {
        put_comma(i);
        put_literal(xel_spelling(entry->parameters.items[i]->type));
    }
    put("], |_words| {");
    put_line("        let _arguments = (");
    for (int i = 0; i < count; i++)
        put_formatted("_words.argument(%d), ", i);
    put(");");
    put_line(format("        Box::new(move || %s(", function_name(entry)));
    for (int i = 0; i < count; i++) {
        if (is_reference(entry->parameters.items[i])) put("&");
        put_formatted("_arguments.%d, ", i);
    }
    put("rt::OUTSIDE))");
    put_line("    }),");
}

void put_entry_choice(void) {
    put_line("let _entry = rt::choose_entry(&[");
    for (int i = 0; i < program.entries.count; i++)
        put_entry(program.entries.items[i]);
    put_line("]);");
}

void put_native_body(const Function *function) {
    put_line("rt::ask_host(");
    put_literal(function->name);
    put(", &[");
    for (int i = 0; i < function->parameters.count; i++) {
        const Variable *parameter = function->parameters.items[i];
        put_comma(i);
        if (!is_reference(parameter)) put("&");
        put(variable_name(parameter));
    }
    put("], ");
    put_literal(xel_spelling(function->result));
    put(", caller)");
}
