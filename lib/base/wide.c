// Arithmetic as taught at school, on numbers of two 64-bit digits.
#include "lib/base/wide.h"

int wide_compare(Wide one, Wide other) {
    if (one.high != other.high) return one.high < other.high ? -1 : 1;
    return one.low < other.low ? -1 : one.low > other.low;
}

bool wide_fits(Wide number, int bits) {
    return bits == 128 || (number.high == 0 && (bits == 64 || number.low >> bits == 0));
}

Wide wide_maximum(int bits) {
    return wide_shift_right((Wide){UINT64_MAX, UINT64_MAX}, 128 - bits);
}

bool wide_add(Wide left, Wide right, Wide *sum) {
    sum->low = left.low + right.low;
    sum->high = left.high + right.high + (sum->low < left.low);
    return wide_compare(*sum, left) >= 0;
}

bool wide_subtract(Wide left, Wide right, Wide *difference) {
    difference->low = left.low - right.low;
    difference->high = left.high - right.high - (left.low < right.low);
    return wide_compare(left, right) >= 0;
}

// Splits each factor into halves, whose products fit in 64 bits.
static Wide full_product(uint64_t left, uint64_t right) {
    uint64_t lows = (left & UINT32_MAX) * (right & UINT32_MAX);
    uint64_t middle = (left >> 32) * (right & UINT32_MAX) + (lows >> 32);
    uint64_t other_middle = (left & UINT32_MAX) * (right >> 32) + (middle & UINT32_MAX);
    uint64_t highs = (left >> 32) * (right >> 32) + (middle >> 32) + (other_middle >> 32);
    return (Wide){highs, left * right};
}

bool wide_multiply(Wide left, Wide right, Wide *product) {
    if (left.high > 0 && right.high > 0) return false;
    Wide cross =
        left.high > 0 ? full_product(left.high, right.low) : full_product(left.low, right.high);
    return cross.high == 0 &&
           wide_add(full_product(left.low, right.low), (Wide){cross.low, 0}, product);
}

Wide wide_shift_left(Wide number, int count) {
    if (count == 0) return number;
    if (count >= 64) return (Wide){number.low << (count - 64), 0};
    return (Wide){number.high << count | number.low >> (64 - count), number.low << count};
}

Wide wide_shift_right(Wide number, int count) {
    if (count == 0) return number;
    if (count >= 64) return (Wide){0, number.high >> (count - 64)};
    return (Wide){number.high >> count, number.low >> count | number.high << (64 - count)};
}

// Long division, one bit at a time.
Wide wide_divide(Wide dividend, Wide divisor, Wide *remainder) {
    if (dividend.high == 0 && divisor.high == 0) {
        *remainder = widen(dividend.low % divisor.low);
        return widen(dividend.low / divisor.low);
    }
    Wide quotient = {0, 0};
    for (int bit = 127; bit >= 0; bit--) {
        quotient = wide_shift_left(quotient, 1);
        if (wide_compare(wide_shift_right(dividend, bit), divisor) < 0) continue;
        wide_subtract(dividend, wide_shift_left(divisor, bit), &dividend);
        quotient.low |= 1;
    }
    *remainder = dividend;
    return quotient;
}

bool parse_wide(const char *text, size_t length, int base, Wide *number) {
    *number = widen(0);
    for (size_t i = 0; i < length; i++) {
        int digit = hex_digit_value(text[i]);
        if (digit < 0 || digit >= base) return false;
        if (!wide_multiply(*number, widen((uint64_t)base), number)) return false;
        if (!wide_add(*number, widen((uint64_t)digit), number)) return false;
    }
    return length > 0;
}
