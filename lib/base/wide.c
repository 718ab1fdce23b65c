// Arithmetic on 128-bit numbers, done as on paper, with two digits of 64 bits each.
#include "lib/base/wide.h"

int wide_compare(Wide one, Wide other) {
    if (one.high != other.high) return one.high < other.high ? -1 : 1;
    if (one.low != other.low) return one.low < other.low ? -1 : 1;
    return 0;
}

bool wide_fits(Wide number, int bits) {
    if (bits == 128) return true;
    if (number.high != 0) return false;
    return bits == 64 || number.low >> bits == 0;
}

Wide wide_maximum(int bits) {
    return wide_shift_right((Wide){UINT64_MAX, UINT64_MAX}, 128 - bits);
}

bool wide_add(Wide left, Wide right, Wide *sum) {
    sum->low = left.low + right.low;
    uint64_t carry = sum->low < left.low ? 1 : 0;
    sum->high = left.high + right.high + carry;
    return wide_compare(*sum, left) >= 0;
}

bool wide_subtract(Wide left, Wide right, Wide *difference) {
    difference->low = left.low - right.low;
    uint64_t borrow = left.low < right.low ? 1 : 0;
    difference->high = left.high - right.high - borrow;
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

// The product is low * low, plus the one cross product that is not zero, moved up by a digit.
bool wide_multiply(Wide left, Wide right, Wide *product) {
    if (left.high > 0 && right.high > 0) return false;
    Wide cross =
        left.high > 0 ? full_product(left.high, right.low) : full_product(left.low, right.high);
    if (cross.high > 0) return false;
    return wide_add(full_product(left.low, right.low), (Wide){cross.low, 0}, product);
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

void put_wide(Buffer *buffer, Wide number) {
    if (number.high == 0) {
        put_unsigned(buffer, number.low);
        return;
    }
    Wide last_digit;
    put_wide(buffer, wide_divide(number, widen(10), &last_digit));
    put_unsigned(buffer, last_digit.low);
}

bool parse_int64(const char *text, size_t length, int64_t *number) {
    bool is_negative = length > 0 && text[0] == '-';
    if (length > 0 && (text[0] == '-' || text[0] == '+')) {
        text++;
        length--;
    }
    Wide magnitude;
    if (!parse_wide(text, length, 10, &magnitude) || magnitude.high > 0) return false;
    if (magnitude.low <= INT64_MAX) {
        *number = is_negative ? -(int64_t)magnitude.low : (int64_t)magnitude.low;
        return true;
    }
    // Only one int64_t has a magnitude that does not fit in an int64_t.
    if (!is_negative || magnitude.low - 1 != INT64_MAX) return false;
    *number = INT64_MIN;
    return true;
}
