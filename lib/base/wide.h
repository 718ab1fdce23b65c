// Unsigned integers of 128 bits, for XEL's u128, in plain C.
#ifndef LIB_BASE_WIDE_H
#define LIB_BASE_WIDE_H

#include "lib/base/buffer.h"

typedef struct {
    uint64_t high, low;
} Wide;

static inline Wide widen(uint64_t number) {
    return (Wide){0, number};
}

int wide_compare(Wide one, Wide other); // below, at or above 0
bool wide_fits(Wide number, int bits);
Wide wide_maximum(int bits); // the largest that fits

// These are false if the true result does not fit.
bool wide_add(Wide left, Wide right, Wide *sum);
bool wide_subtract(Wide left, Wide right, Wide *difference);
bool wide_multiply(Wide left, Wide right, Wide *product);

Wide wide_divide(Wide dividend, Wide divisor, Wide *remainder); // the divisor is not 0
Wide wide_shift_left(Wide number, int count);                   // 0 <= count < 128
Wide wide_shift_right(Wide number, int count);

// All of `text` must be digits of the base (10 or 16), and the number must fit.
bool parse_wide(const char *text, size_t length, int base, Wide *number);
void put_wide(Buffer *buffer, Wide number);

// An optional sign, then decimal digits.
bool parse_int64(const char *text, size_t length, int64_t *number);

#endif
