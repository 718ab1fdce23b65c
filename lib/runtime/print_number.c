// Printing a double. The one nearest to 0.1 is 0.1000000000000000055..., and what we want to see is
// the shortest decimal that reads back as the same double. We find it by trying.
#include <float.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "lib/runtime/print.h"

// This many digits tell any two doubles apart. It is C11's DBL_DECIMAL_DIG, which tcc lacks.
enum { ENOUGH_DIGITS = 17 };

// The number digits * 10^exponent.
typedef struct {
    uint64_t digits;
    int exponent;
} Decimal;

// Most numbers that people print have few decimals. Up to 15 digits, whole numbers and powers of
// ten are exact doubles, so one division tells what reading the decimal would give.
static bool find_short_decimal(double number, Decimal *decimal) {
    double scale = 1;
    for (int places = 0; places <= DBL_DIG && number * scale < 1e15; places++) {
        uint64_t digits = (uint64_t)(number * scale + 0.5);
        *decimal = (Decimal){digits, -places};
        if ((double)digits / scale == number) return true;
        scale *= 10;
    }
    return false;
}

static bool reads_back(Decimal decimal, double number) {
    static Buffer text;
    text.length = 0;
    put_unsigned(&text, decimal.digits);
    put_text(&text, decimal.exponent < 0 ? "e-" : "e");
    put_unsigned(&text, (uint64_t)abs(decimal.exponent));
    return strtod(buffer_text(&text), NULL) == number;
}

// Takes one more of the exact digits at a time, and tries rounding there. 17 are always enough.
static Decimal find_any_decimal(double number) {
    char exact[64]; // d.ddde+XX
    snprintf(exact, sizeof exact, "%.39e", number);
    int exponent = (int)strtol(strchr(exact, 'e') + 1, NULL, 10);
    Decimal below = {(uint64_t)(exact[0] - '0'), exponent};
    for (int count = 1;; count++) {
        int next_digit = exact[count + 1] - '0';
        Decimal above = {below.digits + 1, below.exponent};
        // A shorter form shows as zeros at the end of 15 digits, except in the tiniest numbers.
        if (count >= DBL_DIG || number < DBL_MIN) {
            Decimal nearer = next_digit >= 5 ? above : below;
            if (count == ENOUGH_DIGITS || reads_back(nearer, number)) return nearer;
            // Above a power of two, doubles are twice as far apart as below it.
            if (next_digit < 5 && reads_back(above, number)) return above;
        }
        below = (Decimal){below.digits * 10 + (uint64_t)next_digit, below.exponent - 1};
    }
}

static void put_decimal(Buffer *buffer, Decimal decimal) {
    while (decimal.exponent < 0 && decimal.digits % 10 == 0)
        decimal = (Decimal){decimal.digits / 10, decimal.exponent + 1};
    int length = 1;
    for (uint64_t rest = decimal.digits; rest >= 10; rest /= 10)
        length++;
    int whole_length = length + decimal.exponent;
    if (whole_length <= 0) put_repeated(buffer, '0', (size_t)(1 - whole_length));
    put_unsigned(buffer, decimal.digits);
    if (decimal.exponent >= 0) {
        put_repeated(buffer, '0', (size_t)decimal.exponent);
        return;
    }
    put_byte(buffer, '.'); // this makes room, and the fraction's digits then move up by one
    char *point = buffer->bytes + buffer->length - 1 + decimal.exponent;
    memmove(point + 1, point, (size_t)-decimal.exponent);
    *point = '.';
}

void put_shortest_number(Buffer *buffer, double number) {
    if (signbit(number) && !isnan(number)) put_byte(buffer, '-');
    number = fabs(number);
    if (!isfinite(number)) {
        put_text(buffer, isnan(number) ? "NaN" : "inf");
        return;
    }
    Decimal decimal;
    if (!find_short_decimal(number, &decimal)) decimal = find_any_decimal(number);
    put_decimal(buffer, decimal);
}

void put_number(Buffer *buffer, double number) {
    uint64_t whole = as_whole(number_value(fabs(number)));
    if (whole < (uint64_t)1 << 52) {
        if (number < 0) put_byte(buffer, '-');
        put_unsigned(buffer, whole);
    } else if (isfinite(number) && fabs(number) >= 0x1p52) {
        put_format(buffer, "%.0f", number);
    } else {
        put_shortest_number(buffer, number);
    }
}
