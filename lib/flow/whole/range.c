// Rounding never changes the order of two results. So computing the bounds with doubles, just as
// the program computes its numbers, gives bounds that hold exactly.
#include "lib/flow/whole/range.h"

#include <float.h>
#include <math.h>

static bool has_bounds(Range range) {
    return range.low <= range.high;
}

static bool may_be_infinite(Range range) {
    return range.low == -INFINITY || range.high == INFINITY;
}

static double largest_size(Range range) {
    return fmax(fabs(range.low), fabs(range.high));
}

bool is_whole(Range range) {
    return has_bounds(range) && !range.may_have_fraction;
}

bool is_small_whole(Range range) {
    return is_whole(range) && !range.may_be_nan && largest_size(range) < 0x1p53;
}

bool may_be_zero(Range range) {
    return !has_bounds(range) || (range.low <= 0 && range.high >= 0);
}

Range range_between(double low, double high) {
    return (Range){.low = low, .high = high};
}

Range range_of_number(double number) {
    Range range = isnan(number) ? NO_NUMBER : range_between(number, number);
    range.may_be_nan = isnan(number);
    range.may_have_fraction = !isnan(number) && floor(number) != number;
    return range;
}

bool is_same_range(Range one, Range other) {
    return one.low == other.low && one.high == other.high &&
           one.may_have_fraction == other.may_have_fraction && one.may_be_nan == other.may_be_nan &&
           one.is_loaded == other.is_loaded;
}

Range unite_ranges(Range one, Range other) {
    return (Range){fmin(one.low, other.low), fmax(one.high, other.high),
                   one.may_have_fraction || other.may_have_fraction,
                   one.may_be_nan || other.may_be_nan, one.is_loaded || other.is_loaded};
}

// Keeps only the numbers from `low` to `high`.
static Range clamp(Range range, double low, double high) {
    range.low = fmax(range.low, range.may_have_fraction ? low : ceil(low));
    range.high = fmin(range.high, range.may_have_fraction ? high : floor(high));
    if (has_bounds(range)) return range;
    range.low = NO_NUMBER.low;
    range.high = NO_NUMBER.high;
    return range;
}

Range without_fractions(Range range) {
    range.may_have_fraction = false;
    return clamp(range, range.low, range.high);
}

// ---- Arithmetic

// A result starts with no number, and with the flags of both operands.
static Range start_result(Range left, Range right) {
    Range result = unite_ranges(left, right);
    result.low = NO_NUMBER.low;
    result.high = NO_NUMBER.high;
    return result;
}

// Where a bound is NaN, as for 0 * infinity, the results beside it may be 0.
static void include(Range *range, double bound) {
    if (isnan(bound)) {
        range->may_be_nan = true;
        bound = 0;
    }
    range->low = fmin(range->low, bound);
    range->high = fmax(range->high, bound);
}

Range negate_range(Range range) {
    double low = range.low;
    range.low = -range.high;
    range.high = -low;
    return range;
}

Range add_ranges(Range left, Range right) {
    Range sum = start_result(left, right);
    if (!has_bounds(left) || !has_bounds(right)) return sum;
    include(&sum, left.low + right.low);
    include(&sum, left.low + right.high);
    include(&sum, left.high + right.low);
    include(&sum, left.high + right.high);
    return sum;
}

Range multiply_ranges(Range left, Range right) {
    Range product = start_result(left, right);
    if (!has_bounds(left) || !has_bounds(right)) return product;
    include(&product, left.low * right.low);
    include(&product, left.low * right.high);
    include(&product, left.high * right.low);
    include(&product, left.high * right.high);
    if (may_be_zero(left) && may_be_infinite(right)) product.may_be_nan = true;
    if (may_be_zero(right) && may_be_infinite(left)) product.may_be_nan = true;
    return product;
}

static void include_quotients(Range *quotient, Range left, Range right) {
    if (!has_bounds(left) || !has_bounds(right)) return;
    include(quotient, left.low / right.low);
    include(quotient, left.low / right.high);
    include(quotient, left.high / right.low);
    include(quotient, left.high / right.high);
}

// Dividing by 0 is an error, so the divisors above 0 and those below it are taken apart.
Range divide_ranges(Range left, Range right) {
    Range quotient = start_result(left, right);
    quotient.may_have_fraction = true;
    include_quotients(&quotient, left, clamp(right, 0x1p-1074, INFINITY));
    include_quotients(&quotient, left, clamp(right, -INFINITY, -0x1p-1074));
    return quotient;
}

// A remainder has the sign of the left operand, is no larger, and is smaller than the right one.
Range remainder_of_ranges(Range left, Range right) {
    Range rest = start_result(left, right);
    rest.is_loaded = false; // `%` is so much faster on integers that converting pays
    if (!has_bounds(left) || !has_bounds(right)) return rest;
    if (may_be_infinite(left)) rest.may_be_nan = true;
    double limit = fmin(largest_size(right), DBL_MAX);
    if (!rest.may_have_fraction) limit = fmax(limit - 1, 0);
    include(&rest, 0);
    include(&rest, left.low);
    include(&rest, left.high);
    return clamp(rest, -limit, limit);
}

// ---- Comparisons

static const Relation OPPOSITES[] = {
    [LESS] = GREATER_EQUAL, [LESS_EQUAL] = GREATER, [GREATER] = LESS_EQUAL,
    [GREATER_EQUAL] = LESS, [EQUAL] = NOT_EQUAL,    [NOT_EQUAL] = EQUAL,
};

static Range below(Range range, double bound) {
    return clamp(range, -INFINITY, nextafter(bound, -INFINITY));
}

static Range above(Range range, double bound) {
    return clamp(range, nextafter(bound, INFINITY), INFINITY);
}

// A range can lose a single number only at one of its ends.
static Range other_than(Range range, Range other) {
    if (other.may_be_nan || other.low < other.high) return range;
    if (!has_bounds(other)) return NO_NUMBER;
    if (range.low == other.low) return above(range, other.low);
    if (range.high == other.low) return below(range, other.low);
    return range;
}

Range narrow_range(Range range, Relation relation, bool outcome, Range other) {
    if (!outcome) relation = OPPOSITES[relation];
    if (relation == NOT_EQUAL) return other_than(range, other);
    // With NaN on either side, `<` and `>=` are both false.
    if (outcome || relation == EQUAL)
        range.may_be_nan = false;
    else if (other.may_be_nan)
        return range;
    switch (relation) {
    case LESS: return below(range, other.high);
    case LESS_EQUAL: return clamp(range, -INFINITY, other.high);
    case GREATER: return above(range, other.low);
    case GREATER_EQUAL: return clamp(range, other.low, INFINITY);
    default:
        // XE's `==` allows a tiny difference, which two whole numbers cannot have.
        if (range.may_have_fraction || other.may_have_fraction) return range;
        return clamp(range, other.low, other.high);
    }
}

// ---- Widening

// The least of the round numbers that is not below the bound. A counter stops at 2^53, where adding
// 1 changes nothing, and a sum of small numbers never gets past the largest double.
static double round_up(double bound) {
    static const double ROUND[] = {-DBL_MAX, -0x1p128, -0x1p53, -0x1p48, -0x1p40, -0x1p32,
                                   -0x1p24,  -0x1p16,  -0x1p8,  -1,      0,       1,
                                   0x1p8,    0x1p16,   0x1p24,  0x1p28,  0x1p32,  0x1p40,
                                   0x1p48,   0x1p53,   0x1p128, DBL_MAX, INFINITY};
    const double *round = ROUND;
    while (*round < bound)
        round++;
    return *round;
}

Range widen_range(Range old, Range range) {
    if (range.high > old.high) range.high = round_up(range.high);
    if (range.low < old.low) range.low = -round_up(-range.low);
    return range;
}
