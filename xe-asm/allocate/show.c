// --show registers: the low-level code with its instructions numbered, and then each virtual
// register's live range and home.
#include <inttypes.h>

#include "lib/base/io.h"
#include "xe-asm/allocate/allocate.h"
#include "xe-asm/emit/emit.h"

const char *describe_home(Location home) {
    if (home.kind == PHYSICAL) return processor->register_name(home.number);
    return format("stack+%" PRId64, home.value);
}

static const char *describe(Location location) {
    if (location.kind == IMMEDIATE) return spell_constant(location);
    if (location.kind != VIRTUAL) return describe_home(location);
    const Local *variable = function->registers.items[location.number].variable;
    return variable ? variable->id : format("v%d", location.number);
}

static void put_lir(const Lir *lir) {
    if (lir->result.kind != ABSENT) put_format(&output, "%s = ", describe(lir->result));
    put_text(&output, opcode_name(lir->opcode));
    if (lir->opcode == LIR_BRANCH) put_format(&output, " %s", condition_name(lir->condition));
    if (lir->symbol) put_format(&output, " %s", lir->symbol);
    for (int i = 0; i < lir->operand_count; i++) {
        if (lir->operands[i].kind != ABSENT) put_format(&output, " %s", describe(lir->operands[i]));
        bool has_address = lir->opcode == LIR_LOAD || lir->opcode == LIR_STORE;
        if (has_address && i == 0 && lir->offset != 0) put_format(&output, " +%d", lir->offset);
    }
    if (count_targets(lir) > 0) put_text(&output, " ->");
    for (int i = 0; i < count_targets(lir); i++)
        put_format(&output, " %d", lir->targets[i]->first_position / 2);
}

// A jump to the very next instruction keeps its number, but is not worth a line.
static void show_lir(const Lir *lir, int number) {
    if (lir->opcode == LIR_JUMP && lir->targets[0]->first_position / 2 == number + 1) return;
    put_format(&output, "%5d  ", number);
    if (lir->opcode == LIR_COMMENT) {
        put_text(&output, "; ");
        put_instruction(&output, lir->origin);
    } else {
        put_text(&output, "  ");
        put_lir(lir);
    }
    put_byte(&output, '\n');
    flush_if_full();
}

static void show_block(const LirBlock *block) {
    if (block->is_cold) put_format(&output, "       ; cold: %s\n", block->name);
    for (int i = 0; i < block->code.count; i++)
        show_lir(block->code.items[i], block->first_position / 2 + i);
}

// Spans that touch are shown as one.
static void put_spans(const LiveRange *range) {
    const Span *spans = range->spans.items;
    for (int i = range->spans.count - 1; i >= 0; i--) {
        int first = spans[i].first;
        while (i > 0 && spans[i - 1].first / 2 <= spans[i].last / 2)
            i--;
        put_format(&output, " %d-%d", first / 2, spans[i].last / 2);
    }
}

void show_registers(void) {
    put_format(&output, "%s\n", function->title);
    for (int i = 0; i < function->blocks.count; i++)
        show_block(function->blocks.items[i]);
    put_format(&output, "\n  %-14s %-10s %9s %9s  %s\n", "value", "home", "uses", "calls", "live");
    for (int i = 0; i < function->registers.count; i++) {
        const LiveRange *range = &live_ranges[i];
        if (range->length == 0) continue;
        put_format(&output, "  %-14s %-10s %9.2f %9.2f ",
                   describe((Location){VIRTUAL, false, i, 0}),
                   describe_home(function->registers.items[i].home), range->uses, range->calls);
        put_spans(range);
        put_byte(&output, '\n');
        flush_if_full();
    }
    put_byte(&output, '\n');
}
