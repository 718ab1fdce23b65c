// The runtime's part of the file: the module `rt`. The build embeds the files of runtime/, and each
// that the language needs becomes a module in it. What C and Rust must agree on is written from
// the C side: the limits, and the words of every error.
#include <string.h>

#include "lib/base/io.h"
#include "lib/base/limits.h"
#include "lib/report/report.h"
#include "lib/runtime/faults.h"
#include "xe-rust/generator.h"

typedef struct {
    const char *name;
    unsigned languages;
    const unsigned char *text;
} Module;

// clang-format off
static const Module MODULES[] = {
    {"start", EVERY_LANGUAGE, (const unsigned char[]){
#include "xe-rust/runtime/start.rs.inc"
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
    {"output", EVERY_LANGUAGE, (const unsigned char[]){
#include "xe-rust/runtime/output.rs.inc"
    }},
    {"input", XE | XML, (const unsigned char[]){
#include "xe-rust/runtime/input.rs.inc"
    }},
    {"global", EVERY_LANGUAGE, (const unsigned char[]){
#include "xe-rust/runtime/global.rs.inc"
    }},
    {"text", EVERY_LANGUAGE, (const unsigned char[]){
#include "xe-rust/runtime/text.rs.inc"
    }},
    {"number", XE | XML, (const unsigned char[]){
#include "xe-rust/runtime/number.rs.inc"
    }},
    {"xe_values", XE, (const unsigned char[]){
#include "xe-rust/runtime/xe/values.rs.inc"
    }},
    {"xe_sequences", XE, (const unsigned char[]){
#include "xe-rust/runtime/xe/sequences.rs.inc"
    }},
    {"xe_builtins", XE, (const unsigned char[]){
#include "xe-rust/runtime/xe/builtins.rs.inc"
    }},
    {"integer", XEL | XML, (const unsigned char[]){
#include "xe-rust/runtime/integer.rs.inc"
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

static void put_limit(const char *name, int value) {
    put_line(format("const %s: usize = %d;", name, value));
}

static void put_limits(void) {
    put_limit("DEFAULT_CALL_DEPTH", default_call_depth(program.language));
    put_limit("MAX_CALL_DEPTH", MAX_CALL_DEPTH);
    put_limit("MAX_TEXT_BYTES", MAX_TEXT_BYTES);
    put_limit("MAX_LIST_ITEMS", MAX_LIST_ITEMS);
    put_limit("INNER_CALLS_SHOWN", INNER_CALLS_SHOWN);
    put_limit("OUTER_CALLS_SHOWN", OUTER_CALLS_SHOWN);
    put_line(format("const STATUS_CLOSED_PIPE: i32 = %d;", STATUS_CLOSED_PIPE));
    put_line(format("const HAS_ENTRIES: bool = %s;", program.language == XEL ? "true" : "false"));
    new_line();
}

static void put_faults(void) {
    for (FaultId id = 0; id < FAULT_COUNT; id++) {
        const Fault *fault = fault_in(program.language, id);
        if (!fault) continue;
        put_line(format("const %s: &Fault = &Fault ", fault->name));
        open_brace();
        put_line("message: ");
        put_literal(fault->message);
        put(",");
        put_line("advice: ");
        put_literal(fault->advice);
        put(",");
        close_brace();
        put(";");
    }
}

static void put_module(const Module *module) {
    new_line();
    put_line(format("pub use self::%s::*;", module->name));
    put_line(format("mod %s ", module->name));
    open_brace();
    for (const char *line = (const char *)module->text; *line;) {
        size_t length = strcspn(line, "\n");
        put_line(copy_bytes(line, length));
        line += length + (line[length] == '\n');
    }
    close_brace();
}

void put_runtime(void) {
    put_line("// ==== The runtime: the same for every program in this language. ====");
    put_line("mod rt ");
    open_brace();
    put_limits();
    put_faults();
    for (int i = 0; i < COUNT_OF(MODULES); i++)
        if (MODULES[i].languages & program.language) put_module(&MODULES[i]);
    close_brace();
    new_line();
}
