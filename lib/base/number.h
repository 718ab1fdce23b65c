// Reading a floating-point number from text, by the rule that XE and XMLang share.
#ifndef LIB_BASE_NUMBER_H
#define LIB_BASE_NUMBER_H

#include <stdbool.h>
#include <stddef.h>

// All of the text must be the number, and text[length] must be a zero byte.
bool parse_number(const char *text, size_t length, double *number);

#endif
