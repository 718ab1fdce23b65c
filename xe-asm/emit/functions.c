// Writing a function. Its cold blocks go after all the others, so that the usual path runs straight
// down the page, and a jump to the very next block is left out.
#include "lib/base/io.h"
#include "xe-asm/allocate/allocate.h"
#include "xe-asm/emit/emit.h"

// ---- Layout

static VECTOR(LirBlock *) layout;

static void lay_out(bool cold_ones) {
    for (int i = 0; i < function->blocks.count; i++) {
        LirBlock *block = function->blocks.items[i];
        if (block->is_cold == cold_ones) PUSH(layout, block);
    }
}

static const LirBlock *block_after(int index) {
    return index + 1 < layout.count ? layout.items[index + 1] : NULL;
}

static void give_labels(void) {
    const char *prefix = function->symbol + (is_for_macos ? strlen("_") : 0);
    for (int i = 0; i < layout.count; i++) {
        const Lir *last = last_of(layout.items[i]);
        for (int j = 0; j < count_targets(last); j++) {
            LirBlock *target = last->targets[j];
            bool falls_through = target == block_after(i) && (j == 0 || target != last->targets[0]);
            if (!falls_through && !target->label)
                target->label = fresh_label(format("%s.%s", prefix, target->name));
        }
    }
}

// ---- Comments

static Place marked_place;

// The .loc lines tell a debugger which source line the code belongs to.
static void mark_place(Place place) {
    if (place.line == 0 || (place.line == marked_place.line && place.file == marked_place.file))
        return;
    marked_place = place;
    const char *line = source_line(place);
    if (line) write_comment(format("line %d| %.300s", place.line, line));
    write_line(".loc\t%d %d", place.file + 1, place.line);
}

static void write_origin(const Instruction *instruction) {
    static Buffer text;
    mark_place(instruction->place);
    text.length = 0;
    put_instruction(&text, instruction);
    put_byte(&output, '\t');
    write_comment(buffer_text(&text));
}

static void write_homes(void) {
    for (int i = 0; i < function->registers.count; i++) {
        const VirtualRegister *each = &function->registers.items[i];
        if (!each->variable || is_temporary(each->variable) || each->home.kind == ABSENT) continue;
        write_comment(format("  %s is in %s", each->variable->id, describe_home(each->home)));
    }
}

// ---- Instructions

static void write_branch(const Lir *branch, const LirBlock *next) {
    const LirBlock *if_so = branch->targets[0], *if_not = branch->targets[1];
    if (if_so == next) {
        processor->write_branch(branch, opposite_of(branch->condition), if_not->label);
        return;
    }
    processor->write_branch(branch, branch->condition, if_so->label);
    if (if_not != next) processor->write_jump(if_not->label);
}

static void write_lir(const Lir *lir, const LirBlock *next) {
    if (lir->opcode == LIR_COMMENT)
        write_origin(lir->origin);
    else if (lir->opcode == LIR_BRANCH)
        write_branch(lir, next);
    else if (lir->opcode != LIR_JUMP)
        processor->write_instruction(lir);
    else if (lir->targets[0] != next)
        processor->write_jump(lir->targets[0]->label);

    if (lir->opcode != LIR_CALL || !lir->site) return;
    const char *label = fresh_label("return");
    write_label(label);
    note_call(label, lir->site);
}

static void write_block(int index) {
    const LirBlock *block = layout.items[index];
    if (block->is_cold && !layout.items[index - 1]->is_cold) {
        put_byte(&output, '\n');
        write_comment("The slow paths.");
        marked_place = NOWHERE;
    }
    if (block->label) write_label(block->label);
    mark_place(block->place);
    for (int i = 0; i < block->code.count; i++)
        write_lir(block->code.items[i], block_after(index));
}

void write_function(void) {
    layout.count = 0;
    lay_out(false);
    lay_out(true);
    give_labels();

    write_comment(format("---- %s", function->title));
    write_homes();
    start_symbol(function->symbol);
    marked_place = NOWHERE;
    mark_place(function->place);
    processor->write_prologue();
    for (int i = 0; i < layout.count; i++)
        write_block(i);
    end_symbol(function->symbol);
    note_frame();
}

void write_heading(void) {
    write_comment("Written by xe-asm. Link it with: cc THIS.s $(xe-asm --runtime) -lm");
    for (int file = 0; file < source_file_count() || file == 0; file++) {
        put_format(&output, "\t.file\t%d ", file + 1);
        put_string_literal(&output, *source_file_name(file) ? source_file_name(file) : "<stdin>");
        put_byte(&output, '\n');
    }
    write_line(".text");
    write_label(local_label("code"));
    put_byte(&output, '\n');
}

// gdb finds the table of lines through a "compilation unit", in the DWARF format. The GNU assembler
// makes one by itself, but clang's does not.
void write_debugging_unit(void) {
    if (is_for_macos) return;
    write_label(local_label("code_end"));
    write_comment("---- For a debugger: the lines of the .loc directives belong to this code.");
    write_line(".ifndef\t.gasversion.");
    write_line(".section .debug_line, \"\", %%progbits\n.Lline_table:");
    write_line(".section .debug_abbrev, \"\", %%progbits\n.Lunit_shape:");
    write_line(".byte\t1, 0x11, 0, 0x10, 0x17, 0x11, 0x01, 0x12, 0x01, 0, 0, 0");
    write_line(".section .debug_info, \"\", %%progbits");
    write_line(".long 28; .short 4; .long .Lunit_shape; .byte 8");
    write_line(".byte 1; .long .Lline_table; .quad .Lcode, .Lcode_end");
    write_line(".endif");
    write_line(".text\n");
}
