// Live ranges. Liveness is solved for whole blocks, as in lib/flow/liveness.c. Then one walk from
// the function's end to its start opens a span at each last use, and closes it at the definition.
//
//     0  a = load p        a
//     1  b = add a 1       |  b
//     2  c = add a b       '  '  c        c may have the register of a, or of b
//     3  return c                '
#include "xe-asm/allocate/allocate.h"

LiveRange *live_ranges;
int position_count;

static void number_positions(void) {
    position_count = 0;
    for (int i = 0; i < function->blocks.count; i++) {
        function->blocks.items[i]->first_position = position_count;
        position_count += 2 * function->blocks.items[i]->code.count;
    }
}

// ---- Liveness

// Most virtual registers live and die within one block. The sets leave those out, to stay small.
static bool *crosses_blocks;

static void find_block_crossers(void) {
    const LirBlock **defined_in = NEW_ARRAY(const LirBlock *, function->registers.count);
    crosses_blocks = NEW_ARRAY(bool, function->registers.count);
    for (int i = 0; i < function->blocks.count; i++) {
        const LirBlock *block = function->blocks.items[i];
        for (int j = 0; j < block->code.count; j++) {
            const Lir *lir = block->code.items[j];
            for (int k = 0; k < lir->operand_count; k++) {
                Location operand = lir->operands[k];
                if (operand.kind == VIRTUAL && defined_in[operand.number] != block)
                    crosses_blocks[operand.number] = true;
            }
            if (lir->result.kind == VIRTUAL) defined_in[lir->result.number] = block;
        }
    }
}

static bool is_tracked(Location location) {
    return location.kind == VIRTUAL && crosses_blocks[location.number];
}

static Set live_out_of(const LirBlock *block) {
    Set live = EMPTY_SET;
    for (int i = 0; i < count_targets(last_of(block)); i++)
        live = set_union(live, last_of(block)->targets[i]->live_in);
    return live;
}

static Set live_at_top(const LirBlock *block, Set live) {
    for (int i = block->code.count - 1; i >= 0; i--) {
        const Lir *lir = block->code.items[i];
        if (is_tracked(lir->result)) live = set_without(live, lir->result.number);
        for (int j = 0; j < lir->operand_count; j++)
            if (is_tracked(lir->operands[j])) live = set_with(live, lir->operands[j].number);
    }
    return live;
}

static void solve_liveness(void) {
    for (bool has_changed = true; has_changed;) {
        has_changed = false;
        for (int i = function->blocks.count - 1; i >= 0; i--) {
            LirBlock *block = function->blocks.items[i];
            Set live = live_at_top(block, live_out_of(block));
            has_changed |= !sets_equal(live, block->live_in);
            block->live_in = live;
        }
    }
}

// ---- Spans

enum { CLOSED = -1 };

static int *open_until; // by virtual register: the last position of its open span, or CLOSED

static void open_span(int number, void *position) {
    if (open_until[number] == CLOSED) open_until[number] = *(int *)position;
}

// A result that nobody reads still needs a register for a moment.
static void close_span(int number, void *position) {
    open_span(number, position);
    Span span = {*(int *)position, open_until[number]};
    PUSH(live_ranges[number].spans, span);
    live_ranges[number].length += span.last - span.first + 1;
    open_until[number] = CLOSED;
}

static void walk_instruction(const Lir *lir, int position, double frequency) {
    if (lir->result.kind == VIRTUAL) {
        close_span(lir->result.number, &(int){position + 1});
        live_ranges[lir->result.number].uses += frequency;
    }
    for (int i = 0; i < lir->operand_count; i++) {
        if (lir->operands[i].kind != VIRTUAL) continue;
        open_span(lir->operands[i].number, &position);
        live_ranges[lir->operands[i].number].uses += frequency;
    }
}

// `live` is what is live at the top of the next block. A dead end lets all that pass through, since
// a hole in every range for every error path would make a long function slow to compile.
static Set walk_block(const LirBlock *block, Set live) {
    int end = block->first_position + 2 * block->code.count;
    Set live_out = is_dead_end(block) ? live : live_out_of(block);
    set_for_each(set_difference(live, live_out), close_span, &end);
    set_for_each(set_difference(live_out, live), open_span, &(int){end - 1});
    for (int i = block->code.count - 1; i >= 0; i--)
        walk_instruction(block->code.items[i], block->first_position + 2 * i, block->frequency);
    return is_dead_end(block) ? live_at_top(block, live) : block->live_in;
}

static void find_spans(void) {
    open_until = NEW_ARRAY(int, function->registers.count);
    for (int i = 0; i < function->registers.count; i++)
        open_until[i] = CLOSED;
    Set live = EMPTY_SET;
    for (int i = function->blocks.count - 1; i >= 0; i--)
        live = walk_block(function->blocks.items[i], live);
    set_for_each(live, close_span, &(int){0});
}

// ---- Calls

// Returns, for each instruction, how often the calls before it run.
static double *sum_calls(void) {
    double *calls_before = NEW_ARRAY(double, position_count / 2 + 1), *sum = calls_before;
    for (int i = 0; i < function->blocks.count; i++) {
        const LirBlock *block = function->blocks.items[i];
        for (int j = 0; j < block->code.count; j++, sum++) {
            bool returns = block->code.items[j]->opcode == LIR_CALL && !is_dead_end(block);
            sum[1] = sum[0] + (returns ? block->frequency : 0);
        }
    }
    return calls_before;
}

// A span outlives a call if it has both of the call's positions.
static void count_calls(LiveRange *range, const double *calls_before) {
    for (int i = 0; i < range->spans.count; i++) {
        Span span = range->spans.items[i];
        range->calls += calls_before[(span.last + 1) / 2] - calls_before[(span.first + 1) / 2];
    }
}

void find_live_ranges(void) {
    live_ranges = NEW_ARRAY(LiveRange, function->registers.count);
    number_positions();
    find_block_crossers();
    solve_liveness();
    find_spans();
    const double *calls_before = sum_calls();
    for (int i = 0; i < function->registers.count; i++) {
        live_ranges[i].number = i;
        count_calls(&live_ranges[i], calls_before);
    }
}
