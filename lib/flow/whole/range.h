// A range is a set of doubles, described by its bounds. Arithmetic on ranges ("interval
// arithmetic") gives a range that holds every possible result: [1, 3] * [-2, 5] is [-6, 15].
#ifndef LIB_FLOW_WHOLE_RANGE_H
#define LIB_FLOW_WHOLE_RANGE_H

#include <math.h>
#include <stdbool.h>

typedef struct {
    double low, high; // either may be infinite; low > high if there is no such number
    bool may_have_fraction;
    bool may_be_nan;

    // The number may come from a list or an `any`, where it is stored as a double. This is only a
    // hint: making an integer of it may cost more than it saves.
    bool is_loaded;
} Range;

// These are macros because tcc does not take -INFINITY for a constant.
#define NO_NUMBER ((Range){.low = INFINITY, .high = -INFINITY})
#define ANY_NUMBER ((Range){-INFINITY, INFINITY, .may_have_fraction = true, .may_be_nan = true})

// Every number in the range is whole, infinite or NaN. False for a range with no number at all,
// which only code that never runs has.
bool is_whole(Range range);

// Every number in the range is whole and strictly between -2^53 and 2^53, so a 64-bit integer can
// stand for it. If a result and its operands are all small, integer arithmetic gives that result.
bool is_small_whole(Range range);

bool may_be_zero(Range range);

// ---- For the analysis itself

typedef enum { LESS, LESS_EQUAL, GREATER, GREATER_EQUAL, EQUAL, NOT_EQUAL } Relation;

Range range_between(double low, double high); // of whole numbers
Range range_of_number(double number);
bool is_same_range(Range one, Range other);
Range unite_ranges(Range one, Range other);
Range without_fractions(Range range);

Range negate_range(Range range);
Range add_ranges(Range left, Range right);
Range multiply_ranges(Range left, Range right);
Range divide_ranges(Range left, Range right);
Range remainder_of_ranges(Range left, Range right);

// What is left of `range` once a comparison with a number in `other` has given this outcome.
Range narrow_range(Range range, Relation relation, bool outcome, Range other);

// Moves each bound that has changed since `old` outwards, to one of a few round numbers.
Range widen_range(Range old, Range range);

#endif
