// The printed forms of values.
#ifndef LIB_RUNTIME_PRINT_H
#define LIB_RUNTIME_PRINT_H

#include "lib/runtime/value.h"

// A list that shares its items can print far longer than it is large. So `output` is flushed along
// the way, and in any other buffer a form that is too long for a text raises an error.
void print_value(Buffer *buffer, Value value, const Type *type);

// The short form is as a program would write the value, with text in quotes. It is cut after 40
// characters, or as many as `characters` says, and then ends in "...".
void put_short_value(Buffer *buffer, Value value, const Type *type);
void put_short_text(Buffer *buffer, const char *text, size_t length);
void put_value_up_to(Buffer *buffer, Value value, const Type *type, int characters);

// An operation writes to `output` only between these two, so that a signal never finds it half
// changed. A terminal gets the text at once; a file or a pipe gets it in large blocks.
void begin_output(void);
void end_output(void);

// ---- print_number.c. Neither form ever has an exponent.

// The fewest digits that read back as the same number. This is XMLang's form.
void put_shortest_number(Buffer *buffer, double number);

// XE's form: the same, but a whole number has all its digits, and zero has no sign.
void put_number(Buffer *buffer, double number);

#endif
