// The program's data: the tables that runtime/program.h describes, and the strings and numbers that
// the code refers to. Each table grows in a buffer while the functions are written.
#include <inttypes.h>

#include "lib/base/io.h"
#include "xe-asm/emit/emit.h"

typedef struct {
    const char *name, *columns;
    Buffer rows;
} DataTable;

// In the order of the fields of BuiltProgram.
enum { SITES, CALLS, CONSTANTS, GLOBALS, MEMBERS, NATIVES, ENTRIES, ENTRY_CODE, FILES, LINES };

static DataTable tables[] = {
    {"sites", .columns = "line, column, file, operation; function, T, operand count, 2 types, "
                         "2 spellings, native, in a try"},
    {"calls", .columns = "return address, site"},
    {"constants", .columns = "value, address, type, spelling, item count"},
    {"globals", .columns = "value, is set, is counted"},
    {"members", .columns = "name, type"},
    {"natives", .columns = "name, result, parameters, count"},
    {"entries", .columns = "name, result, parameters, count"},
    {"entry_code", .columns = "address"},
    {"files", .columns = "name"},
    {"lines", .columns = "file, number, text"},
};

static Buffer numbers, parameter_lists, strings;

// Starts a row that the code can refer to.
static const char *labelled_row(Buffer *rows, const char *name) {
    const char *label = fresh_label(name);
    put_format(rows, "%s:", label);
    return label;
}

// ---- Strings, numbers and constants. Each is written once.

const char *string_label(const char *text) {
    static Table labels;
    if (!text) return "0";
    const char *label = table_get(&labels, text);
    if (label) return label;
    label = labelled_row(&strings, "string");
    put_text(&strings, "\t.asciz\t");
    put_string_literal(&strings, text);
    put_byte(&strings, '\n');
    table_set(&labels, text, label);
    return label;
}

static const char *type_label(const Type *type) {
    return type ? string_label(type->name) : "0";
}

const char *number_label(Location constant) {
    static Table labels;
    const char *bits = format("0x%016" PRIX64, (uint64_t)constant.value);
    const char *label = table_get(&labels, bits);
    if (label) return label;
    label = labelled_row(&numbers, "number");
    put_format(&numbers, "\t.quad\t%s\t", bits);
    put_comment(&numbers, spell_constant(constant));
    table_set(&labels, bits, label);
    return label;
}

static void put_constant_row(Operand constant) {
    const char *type = type_label(constant.type), *spelling = string_label(constant.constant);
    put_format(&tables[CONSTANTS].rows, "\t.quad\t0, 0, %s, %s, 0\n", type, spelling);
}

const char *constant_label(Operand constant) {
    static Table texts, large_integers;
    Table *labels = constant.type == BASIC(TEXT) ? &texts : &large_integers;
    const char *label = table_get(labels, constant.constant);
    if (label) return label;
    label = labelled_row(&tables[CONSTANTS].rows, "constant");
    put_constant_row(constant);
    table_set(labels, constant.constant, label);
    return label;
}

const char *constant_list_label(const Instruction *new_list) {
    for (int i = 0; i < new_list->operand_count; i++)
        put_constant_row(new_list->operands[i]);
    const char *label = labelled_row(&tables[CONSTANTS].rows, "list");
    put_format(&tables[CONSTANTS].rows, "\t.quad\t0, 0, 0, 0, %d\n", new_list->operand_count);
    return label;
}

const char *global_label(const Global *global) {
    static Table labels;
    const char *label = table_get(&labels, global->id);
    if (label) return label;
    label = labelled_row(&tables[GLOBALS].rows, format("global.%s", global->id));
    put_format(&tables[GLOBALS].rows, "\t.quad\t0, 0, %d\n", is_counted(global->type));
    table_set(&labels, global->id, label);
    return label;
}

// ---- Sites

static const char *add_signature(Buffer *rows, const Signature *signature) {
    const char *parameters = labelled_row(&parameter_lists, "parameters");
    for (int i = 0; i < signature->parameter_count; i++)
        put_format(&parameter_lists, "\t.quad\t%s\n", type_label(signature->parameters[i]));
    put_text(&parameter_lists, "\t.quad\t0\n");
    const char *label = labelled_row(rows, "signature");
    const char *name = string_label(signature->name), *result = type_label(signature->result);
    put_format(rows, "\t.quad\t%s, %s, %s, %d\n", name, result, parameters,
               signature->parameter_count);
    return label;
}

// The report of an error shows its source line.
static void add_line(Place place) {
    static Table known;
    const char *text = source_line(place);
    if (!text || table_count_up(&known, format("%d:%d", place.file, place.line)) > 0) return;
    put_format(&tables[LINES].rows, "\t.quad\t%d, %d, %s\n", place.file, place.line,
               string_label(text));
}

const char *site_label(const Graph *graph, const Block *block, const Instruction *instruction) {
    Site site = site_of(graph, instruction);
    Buffer *rows = &tables[SITES].rows;
    add_line(site.place);
    const char *label = labelled_row(rows, "site");
    put_format(rows, "\t.long\t%d, %d, %d, %d\n", site.place.line, site.place.column,
               site.place.file, site.operation);
    put_format(rows, "\t\t.quad\t%s", string_label(site.function));
    put_format(rows, ", %s, %d", type_label(site.t), site.operand_count);
    for (int i = 0; i < COUNT_OF(site.types); i++)
        put_format(rows, ", %s", type_label(site.types[i]));
    for (int i = 0; i < COUNT_OF(site.spellings); i++)
        put_format(rows, ", %s", string_label(site.spellings[i]));
    const char *native = site.native ? add_signature(&tables[NATIVES].rows, site.native) : "0";
    put_format(rows, ", %s, %d\n", native, block->handler && can_fail(instruction));
    return label;
}

void note_call(const char *return_label, const char *site) {
    put_format(&tables[CALLS].rows, "\t.quad\t%s, %s\n", return_label, site);
}

// ---- Writing it all

static void add_struct(const Type *structure) {
    Buffer *rows = &tables[MEMBERS].rows;
    put_format(rows, "\t.quad\t%s, 0\n", type_label(structure));
    for (int i = 0; i < structure->members.count; i++) {
        put_format(rows, "\t.quad\t%s", string_label(structure->members.items[i]->name));
        put_format(rows, ", %s\n", type_label(structure->members.items[i]->type));
    }
}

static void add_declarations(void) {
    for (int i = 0; i < program.structs.count; i++)
        add_struct(program.structs.items[i]);
    for (int i = 0; i < flow.entries.count; i++) {
        add_signature(&tables[ENTRIES].rows, signature_of(flow.entries.items[i]));
        put_format(&tables[ENTRY_CODE].rows, "\t.quad\t%s\n", entry_symbol(flow.entries.items[i]));
    }
    for (int file = 0; file < source_file_count(); file++)
        put_format(&tables[FILES].rows, "\t.quad\t%s\n", string_label(source_file_name(file)));
}

static void write_buffer(Buffer *buffer) {
    put_bytes(&output, buffer->bytes, buffer->length);
    flush_if_full();
    buffer_free(buffer);
}

static void write_description(void) {
    write_label(own_symbol("description"));
    write_line(".quad\t%d, %d, %d", program.language, stack_need.fixed, stack_need.for_each_call);
    write_line(".quad\t%s, %s", own_symbol("enter_program"), function_symbol(flow.main));
    for (int i = 0; i < COUNT_OF(tables); i++) {
        const char *label = local_label(tables[i].name);
        write_line(".quad\t%s, %s_end", label, label);
    }
}

static void write_table(DataTable *table) {
    if (table->rows.length > 0) write_comment(format("%s: %s", table->name, table->columns));
    write_label(local_label(table->name));
    write_buffer(&table->rows);
    write_label(format("%s_end", local_label(table->name)));
}

void write_data(void) {
    add_declarations();
    write_comment("---- The data. xe-asm/runtime/program.h explains it.");
    write_line(".data");
    write_line(".p2align 3");
    write_description();
    for (int i = 0; i < COUNT_OF(tables); i++)
        write_table(&tables[i]);
    write_buffer(&parameter_lists);
    write_line(is_for_macos ? ".const" : ".section .rodata");
    write_line(".p2align 3");
    write_buffer(&numbers);
    write_buffer(&strings);
    // Without this note, the linker warns that it has to make the stack executable.
    if (!is_for_macos) write_line(".section .note.GNU-stack, \"\", %%progbits");
}
