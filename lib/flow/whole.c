// Range analysis. whole/terms.c writes an equation for each value of the program, and this file
// solves them: every range starts empty, and grows until no equation adds to it.
//
//     i = 0                 i      = [0, 0] or sum          [0, 0]  [0, 1]  [0, 2] ... [0, 256]
//     while i < 100:        tested = i, below 100           [0, 0]  [0, 1]  [0, 2] ... [0, 99]
//         i = i + 1         sum    = tested + [1, 1]        [1, 1]  [1, 2]  [1, 3] ... [1, 100]
//
// Growing by 1 in each round could take for ever. So once a variable's range has changed a few
// times it is "widened": its bound jumps to a round number, here 256.
#include "lib/flow/whole.h"

#include <float.h>
#include <math.h>

#include "lib/flow/whole/terms.h"

// Every cycle of equations passes through a variable, so widening those ends the analysis. The
// limit for other terms only bounds its time.
enum { EXACT_CHANGES_OF_VARIABLE = 4, EXACT_CHANGES_OF_TERM = 100 };

static Range operand_range(const Term *term, int index) {
    return term->operands[index]->range;
}

// Subtracting a remainder by 1, 2, 4... only clears low bits, so it never rounds.
static bool is_power_of_two(const Term *term) {
    Range range = term->origin->range;
    if (term->origin->kind != TERM_FIXED || range.low != range.high) return false;
    int exponent = 0;
    return is_small_whole(range) && frexp(range.low, &exponent) == 0.5;
}

// `x - x % d` lies between 0 and x.
static Range rounded_towards_zero(const Term *term, const Term *rest) {
    Range number = operand_range(term, 0);
    Range difference = add_ranges(number, negate_range(operand_range(term, 1)));
    if (difference.low <= difference.high) {
        difference.low = fmin(number.low, 0);
        difference.high = fmax(number.high, 0);
    }
    if (is_power_of_two(rest->operands[1])) return without_fractions(difference);
    return difference;
}

static Range difference_range(const Term *term) {
    const Term *rest = subtracted_remainder(term);
    if (rest) return rounded_towards_zero(term, rest);
    return add_ranges(operand_range(term, 0), negate_range(operand_range(term, 1)));
}

// A quotient is whole after `if x % d == 0`, and in `(x - x % d) / d` if that subtraction is exact.
static bool divides_exactly(const Term *term) {
    const Term *tested = term->operands[2];
    if (tested && tested->range.low >= 0 && tested->range.high <= 0) return true;
    const Term *rest = subtracted_remainder(term->operands[0]);
    if (!rest || !is_same_value(rest->operands[1], term->operands[1])) return false;
    Range dividend = operand_range(term, 0), divisor = operand_range(term, 1);
    bool is_exact = !dividend.may_have_fraction && !divisor.may_have_fraction &&
                    dividend.low > -0x1p53 && dividend.high < 0x1p53;
    return is_exact || is_power_of_two(term->operands[1]);
}

static Range quotient_range(const Term *term) {
    Range dividend = operand_range(term, 0), divisor = operand_range(term, 1);
    // Early on an operand may have no number yet, and a fraction could never be taken back.
    bool is_ready = dividend.low <= dividend.high && divisor.low <= divisor.high;
    Range quotient = divide_ranges(dividend, divisor);
    return !is_ready || divides_exactly(term) ? without_fractions(quotient) : quotient;
}

// For `while d * d <= n`. The bound is 1 too generous, to be safe from rounding.
static Range root_range(Range root, Range square) {
    double bound = sqrt(fmax(square.high, 0)) + 1;
    root = narrow_range(root, GREATER, false, range_of_number(bound));
    return narrow_range(root, LESS, false, range_of_number(-bound));
}

static Range loaded(Range range) {
    range.is_loaded = true;
    return range;
}

static Range evaluate(const Term *term) {
    Range first = operand_range(term, 0);
    if (term->kind == TERM_SUBTRACT) return difference_range(term);
    if (term->kind == TERM_DIVIDE) return quotient_range(term);
    Range second = term->operands[1] ? operand_range(term, 1) : NO_NUMBER;
    switch (term->kind) {
    case TERM_ITEM: return loaded(first);
    case TERM_NARROWED: return narrow_range(first, term->relation, term->outcome, second);
    case TERM_DIVIDED: return first;
    case TERM_SQUARED: return root_range(first, second);
    case TERM_TIMES:
        first = narrow_range(without_fractions(first), GREATER_EQUAL, true, range_of_number(0));
        return narrow_range(first, LESS_EQUAL, true, range_of_number(DBL_MAX));
    case TERM_NEGATE: return negate_range(first);
    case TERM_ADD: return add_ranges(first, second);
    case TERM_ADD_OR_JOIN:
        return unite_ranges(add_ranges(first, second), unite_ranges(first, second));
    case TERM_MULTIPLY: return multiply_ranges(first, second);
    case TERM_REMAINDER: return remainder_of_ranges(first, second);
    default: return NO_NUMBER;
    }
}

// ---- The worklist holds the terms whose users have not yet seen their latest range.

static Term *first_queued, *last_queued;

static void enqueue(Term *term) {
    if (term->is_queued) return;
    term->is_queued = true;
    term->next_queued = NULL;
    if (first_queued)
        last_queued->next_queued = term;
    else
        first_queued = term;
    last_queued = term;
}

static void grow_range(Term *term, Range addition) {
    Range range = unite_ranges(term->range, addition);
    if (is_same_range(range, term->range)) return;
    int limit = term->kind == TERM_VARIABLE ? EXACT_CHANGES_OF_VARIABLE : EXACT_CHANGES_OF_TERM;
    if (++term->change_count > limit) range = widen_range(term->range, range);
    term->range = range;
    enqueue(term);
}

void find_whole_numbers(void) {
    if (program.language != XE) return;
    Terms terms = make_terms();
    for (int i = 0; i < terms.count; i++)
        if (!is_same_range(terms.items[i]->range, NO_NUMBER)) enqueue(terms.items[i]);
    while (first_queued) {
        Term *term = first_queued;
        first_queued = term->next_queued;
        term->is_queued = false;
        for (int i = 0; i < term->users.count; i++) {
            Term *user = term->users.items[i];
            bool is_union = user->kind == TERM_VARIABLE || user->kind == TERM_UNION;
            grow_range(user, is_union ? term->range : evaluate(user));
        }
    }
}

// ---- Questions

Range range_of_variable(const Graph *graph, const Local *variable) {
    return program.language == XE ? variable_term(graph, variable)->range : ANY_NUMBER;
}

Range range_of_return(const Graph *graph) {
    return program.language == XE ? return_term(graph)->range : ANY_NUMBER;
}

Range range_of_result(const Instruction *instruction) {
    const InstructionTerms *terms = instruction_terms(instruction);
    return terms && terms->result ? terms->result->range : ANY_NUMBER;
}

Range range_of_operand(const Instruction *instruction, int index) {
    const InstructionTerms *terms = instruction_terms(instruction);
    return terms ? terms->operands[index]->range : ANY_NUMBER;
}
