// The runtime's part of the file: the module `rt`. The build embeds the files of runtime/, and each
// that the program needs becomes a module in `rt`. The limits and the words of every error are
// written from the C tables, so that the back ends cannot differ in them.
#include "lib/base/io.h"
#include "lib/base/limits.h"
#include "lib/report/report.h"
#include "lib/runtime/faults.h"
#include "xe-rust/generator.h"
#include "xe-rust/unused.h"

typedef struct {
    const char *name;
    unsigned languages;
    const unsigned char *source;
} Module;

// clang-format off
static const Module MODULES[] = {
    {"start", EVERY_LANGUAGE, (const unsigned char[]){
#include "xe-rust/runtime/start.rs.inc"
    }},
    {"options", EVERY_LANGUAGE, (const unsigned char[]){
#include "xe-rust/runtime/options.rs.inc"
    }},
    {"calls", EVERY_LANGUAGE, (const unsigned char[]){
#include "xe-rust/runtime/calls.rs.inc"
    }},
    {"report", EVERY_LANGUAGE, (const unsigned char[]){
#include "xe-rust/runtime/report.rs.inc"
    }},
    {"stop", XE | XEL, (const unsigned char[]){
#include "xe-rust/runtime/stop.rs.inc"
    }},
    {"show", EVERY_LANGUAGE, (const unsigned char[]){
#include "xe-rust/runtime/show.rs.inc"
    }},
    {"output", EVERY_LANGUAGE, (const unsigned char[]){
#include "xe-rust/runtime/output.rs.inc"
    }},
    {"input", XE | XML, (const unsigned char[]){
#include "xe-rust/runtime/input.rs.inc"
    }},
    {"global", EVERY_LANGUAGE, (const unsigned char[]){
#include "xe-rust/runtime/global.rs.inc"
    }},
    {"pool", EVERY_LANGUAGE, (const unsigned char[]){
#include "xe-rust/runtime/pool.rs.inc"
    }},
    {"short", EVERY_LANGUAGE, (const unsigned char[]){
#include "xe-rust/runtime/short.rs.inc"
    }},
    {"text", EVERY_LANGUAGE, (const unsigned char[]){
#include "xe-rust/runtime/text.rs.inc"
    }},
    {"characters", EVERY_LANGUAGE, (const unsigned char[]){
#include "xe-rust/runtime/characters.rs.inc"
    }},
    {"concatenation", EVERY_LANGUAGE, (const unsigned char[]){
#include "xe-rust/runtime/concatenation.rs.inc"
    }},
    {"number", XE | XML, (const unsigned char[]){
#include "xe-rust/runtime/number.rs.inc"
    }},
    {"integer", XEL | XML, (const unsigned char[]){
#include "xe-rust/runtime/integer.rs.inc"
    }},
    {"xe_numbers", XE, (const unsigned char[]){
#include "xe-rust/runtime/xe/numbers.rs.inc"
    }},
    {"xe_whole", XE, (const unsigned char[]){
#include "xe-rust/runtime/xe/whole.rs.inc"
    }},
    {"xe_values", XE, (const unsigned char[]){
#include "xe-rust/runtime/xe/values.rs.inc"
    }},
    {"xe_operators", XE, (const unsigned char[]){
#include "xe-rust/runtime/xe/operators.rs.inc"
    }},
    {"xe_list", XE, (const unsigned char[]){
#include "xe-rust/runtime/xe/list.rs.inc"
    }},
    {"xe_append", XE, (const unsigned char[]){
#include "xe-rust/runtime/xe/append.rs.inc"
    }},
    {"xe_sequences", XE, (const unsigned char[]){
#include "xe-rust/runtime/xe/sequences.rs.inc"
    }},
    {"xe_table", XE, (const unsigned char[]){
#include "xe-rust/runtime/xe/table.rs.inc"
    }},
    {"xe_builtins", XE, (const unsigned char[]){
#include "xe-rust/runtime/xe/builtins.rs.inc"
    }},
    {"xel_values", XEL, (const unsigned char[]){
#include "xe-rust/runtime/xel/values.rs.inc"
    }},
    {"xel_arrays", XEL, (const unsigned char[]){
#include "xe-rust/runtime/xel/arrays.rs.inc"
    }},
    {"xel_structs", XEL, (const unsigned char[]){
#include "xe-rust/runtime/xel/structs.rs.inc"
    }},
    {"xel_strings", XEL, (const unsigned char[]){
#include "xe-rust/runtime/xel/strings.rs.inc"
    }},
    {"xel_entries", XEL, (const unsigned char[]){
#include "xe-rust/runtime/xel/entries.rs.inc"
    }},
    {"xel_host", XEL, (const unsigned char[]){
#include "xe-rust/runtime/xel/host.rs.inc"
    }},
    {"xml_errors", XML, (const unsigned char[]){
#include "xe-rust/runtime/xml/errors.rs.inc"
    }},
    {"xml_values", XML, (const unsigned char[]){
#include "xe-rust/runtime/xml/values.rs.inc"
    }},
    {"xml_operators", XML, (const unsigned char[]){
#include "xe-rust/runtime/xml/operators.rs.inc"
    }},
    {"xml_specials", XML, (const unsigned char[]){
#include "xe-rust/runtime/xml/specials.rs.inc"
    }},
    {"xml_system", XML, (const unsigned char[]){
#include "xe-rust/runtime/xml/system.rs.inc"
    }},
};
// clang-format on

// The runtime's types, which the program names without `rt::`.
static const char *const IMPORTS[] = {"Array",   "At",   "Field",    "List", "Null",  "Object",
                                      "Outcome", "Site", "Specials", "Text", "Value", "Whole"};

// ---- The module of constants

static void add_limit(Buffer *source, const char *name, int value) {
    put_format(source, "\npub const %s: usize = %d;\n", name, value);
}

// The words of an error are ASCII, so only these few characters need an escape.
static void add_wording(Buffer *source, const char *field, const char *wording) {
    put_format(source, "    %s: \"", field);
    for (; *wording; wording++) {
        if (strchr("\\\"\n\t", *wording)) put_byte(source, '\\');
        if (*wording == '\n')
            put_byte(source, 'n');
        else if (*wording == '\t')
            put_byte(source, 't');
        else
            put_byte(source, *wording);
    }
    put_text(source, "\",\n");
}

static void add_fault(Buffer *source, const Fault *fault) {
    put_format(source, "\npub const %s: &Fault = &Fault {\n", fault->name);
    add_wording(source, "message", fault->message);
    add_wording(source, "advice", fault->advice);
    put_text(source, "};\n");
}

static const char *constants_source(void) {
    Buffer source = {0};
    put_text(&source, "//! The limits, and the words of the errors.\nuse super::*;\n");
    add_limit(&source, "DEFAULT_CALL_DEPTH", default_call_depth(program.language));
    add_limit(&source, "MAX_CALL_DEPTH", MAX_CALL_DEPTH);
    add_limit(&source, "MAX_TEXT_BYTES", MAX_TEXT_BYTES);
    add_limit(&source, "MAX_LIST_ITEMS", MAX_LIST_ITEMS);
    add_limit(&source, "INNER_CALLS_SHOWN", INNER_CALLS_SHOWN);
    add_limit(&source, "OUTER_CALLS_SHOWN", OUTER_CALLS_SHOWN);
    put_format(&source, "\npub const STATUS_CLOSED_PIPE: i32 = %d;\n", STATUS_CLOSED_PIPE);
    const char *has_entries = program.language == XEL ? "true" : "false";
    put_format(&source, "\npub const HAS_ENTRIES: bool = %s;\n", has_entries);
    for (FaultId id = 0; id < FAULT_COUNT; id++) {
        const Fault *fault = fault_in(program.language, id);
        if (fault) add_fault(&source, fault);
    }
    return buffer_finish(&source);
}

// ---- Writing the modules

static void put_imports(void) {
    int count = 0;
    put_line("use rt::{");
    for (int i = 0; i < COUNT_OF(IMPORTS); i++) {
        if (!is_name_used(IMPORTS[i])) continue;
        put_comma(count++);
        put(IMPORTS[i]);
    }
    put("};");
    if (program.structs.count > 0) put_line("use std::cell::Cell;");
    new_line();
}

static void put_module(const char *name, const Paragraph *module) {
    Words lines = used_lines(module);
    if (lines.count == 0) return;
    new_line();
    put_line(format("pub use self::%s::*;", name));
    put_line(format("mod %s ", name));
    open_brace();
    for (int i = 0; i < lines.count; i++)
        put_line(lines.items[i]);
    close_brace();
}

void put_runtime(bool is_whole_runtime) {
    const Paragraph *constants = add_module(constants_source());
    const Paragraph *modules[COUNT_OF(MODULES)] = {0};
    for (int i = 0; i < COUNT_OF(MODULES); i++)
        if (MODULES[i].languages & program.language)
            modules[i] = add_module((const char *)MODULES[i].source);
    find_used(is_whole_runtime ? NULL : code_written());

    put_imports();
    put_line("// ==== The runtime. ====");
    put_line("mod rt ");
    open_brace();
    put_module("constants", constants);
    for (int i = 0; i < COUNT_OF(MODULES); i++)
        put_module(MODULES[i].name, modules[i]);
    close_brace();
    new_line();
}
