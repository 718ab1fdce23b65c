// A right solution must pass with any seed. A grammar rules out most of what would be unfair to
// ask, but only a run shows whether a program is short, and which numbers it prints.
//
// "The fewest digits that read back" does not always name one text. 1 / 33554432 is exactly
// 0.0000000298023223876953125, and both ...312 and ...313 read back as it. And at a power of two
// the doubles below lie closer than those above, so the shortest text may not be the nearest one.
// Libraries differ in these two cases, and in no other.
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "xe/lab/generate/generator.h"

enum { LONGEST_OUTPUT = 32 * 1024 };

// Any decimal of up to 15 digits is the only text of its length for its double, and 17 are enough.
enum { FEWEST_DOUBTFUL_DIGITS = 16, MOST_DIGITS = 17 };

static bool is_whole(double number) {
    return number == floor(number);
}

// A double with N binary places has exactly N decimal places, of which the last is a 5.
static bool is_disputed(double number, int decimals) {
    int exponent;
    bool is_power_of_two = frexp(number, &exponent) == 0.5;
    bool is_tie = is_whole(ldexp(number, decimals + 1)) && !is_whole(ldexp(number, decimals));
    return is_power_of_two || is_tie;
}

// Tries each long number that starts at `start` and has its point at `point`.
static bool starts_disputed_number(const char *start, const char *point) {
    int digits = 0;
    for (const char *last = start; last == point || is_digit(*last); last++) {
        if (last == point || (digits == 0 && *last == '0')) continue;
        if (++digits > MOST_DIGITS) break;
        if (digits < FEWEST_DOUBTFUL_DIGITS || last < point || *last == '0') continue;
        double number = strtod(copy_bytes(start, (size_t)(last + 1 - start)), NULL);
        if (is_disputed(number, (int)(last - point))) return true;
    }
    return false;
}

// A number may have been joined to other digits, so every start before a point is tried.
static bool holds_disputed_number(const char *text) {
    for (const char *point = strchr(text, '.'); point; point = strchr(point + 1, '.'))
        for (const char *start = point; start > text && is_digit(start[-1]); start--)
            if (starts_disputed_number(start - 1, point)) return true;
    return false;
}

bool is_fair(const Lab *lab, const Case *program) {
    if (carry(program, program->source, LEVEL_SOURCE, lab->reads).level < lab->reads) return false;
    if (lab->judge == BY_LINKING && beyond_assembly_lab(input_of(lab, program))) return false;
    Outcome ours = reference_outcome(lab, program);
    if (!is_gradable(lab, &ours)) return false;
    if (ours.level < LEVEL_CHECKED || lab->judge == BY_FIGURE) return true;
    return ours.run.output_length <= LONGEST_OUTPUT && !holds_disputed_number(ours.run.output);
}
