// Parsing a floating-point number. strtod rounds correctly, but it also accepts spaces and hex, so
// the text is checked against the grammar first.
#include "lib/base/number.h"

#include <float.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "lib/base/buffer.h"

static const char DIGITS[] = "0123456789";

static const char *skip_sign(const char *text) {
    return *text == '+' || *text == '-' ? text + 1 : text;
}

// decimal = ( DIGITS [ "." [ DIGITS ] ] | "." DIGITS ) [ ( "e" | "E" ) [ SIGN ] DIGITS ]
static bool is_decimal(const char *text) {
    size_t whole = strspn(text, DIGITS);
    text += whole;
    size_t fraction = 0;
    if (*text == '.') {
        fraction = strspn(text + 1, DIGITS);
        text += 1 + fraction;
    }
    if (whole + fraction == 0) return false;
    if (*text != 'e' && *text != 'E') return *text == '\0';
    text = skip_sign(text + 1);
    return *text != '\0' && text[strspn(text, DIGITS)] == '\0';
}

// A fast path for the usual case: a double holds every whole number of up to 15 digits exactly.
static bool parse_short_whole(const char *text, size_t length, double *number) {
    *number = 0;
    for (size_t i = 0; i < length; i++) {
        if (i == DBL_DIG || !is_digit(text[i])) return false;
        *number = *number * 10 + (text[i] - '0');
    }
    return length > 0;
}

static bool is_infinity_or_nan(const char *text) {
    return strcasecmp(text, "inf") == 0 || strcasecmp(text, "infinity") == 0 ||
           strcasecmp(text, "nan") == 0;
}

// number = [ SIGN ] ( decimal | "inf" | "infinity" | "nan" )
bool parse_number(const char *text, size_t length, double *number) {
    if (parse_short_whole(text, length, number)) return true;
    const char *rest = skip_sign(text);
    if (strlen(text) != length) return false; // the text holds a zero byte
    if (!is_decimal(rest) && !is_infinity_or_nan(rest)) return false;
    *number = strtod(text, NULL);
    return true;
}
