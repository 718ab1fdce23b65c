// strtod rounds correctly, but it also takes spaces and hex, so the shape is checked first.
#include "lib/base/number.h"

#include <float.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "lib/base/buffer.h"

static const char DIGITS[] = "0123456789";

static const char *skip_sign(const char *text) {
    return text + (*text == '+' || *text == '-');
}

// decimal = ( DIGITS [ "." [ DIGITS ] ] | "." DIGITS ) [ ( "e" | "E" ) [ SIGN ] DIGITS ]
static bool is_decimal(const char *text) {
    size_t whole = strspn(text, DIGITS), fraction = 0;
    text += whole;
    if (*text == '.') fraction = strspn(++text, DIGITS);
    text += fraction;
    if (whole + fraction == 0) return false;
    if (*text != 'e' && *text != 'E') return *text == '\0';
    text = skip_sign(text + 1);
    return *text != '\0' && text[strspn(text, DIGITS)] == '\0';
}

// The usual case needs no rounding: every whole number of up to 15 digits is a double.
static bool is_short_whole(const char *text, size_t length, double *number) {
    *number = 0;
    for (size_t i = 0; i < length; i++) {
        if (i == DBL_DIG || !is_digit(text[i])) return false;
        *number = *number * 10 + (text[i] - '0');
    }
    return length > 0;
}

// number = [ SIGN ] ( decimal | "inf" | "infinity" | "nan" )
bool parse_number(const char *text, size_t length, double *number) {
    if (is_short_whole(text, length, number)) return true;
    const char *rest = skip_sign(text);
    if (strlen(text) != length) return false;
    if (!is_decimal(rest) && strcasecmp(rest, "inf") != 0 && strcasecmp(rest, "infinity") != 0 &&
        strcasecmp(rest, "nan") != 0)
        return false;
    *number = strtod(text, NULL);
    return true;
}
