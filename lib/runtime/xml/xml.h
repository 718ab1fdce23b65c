// What XMLang's operations share. docs/xmlang.md has the tables that they follow.
#ifndef LIB_RUNTIME_XML_XML_H
#define LIB_RUNTIME_XML_XML_H

#include "lib/runtime/value.h"

typedef enum { KIND_NULL, KIND_BOOL, KIND_INT, KIND_FLOAT, KIND_STRING, KIND_COUNT } Kind;

static inline Kind kind_of(Value value) {
    if (holds_integer(value)) return KIND_INT;
    if (holds_number(value)) return KIND_FLOAT;
    if (has_tag(value, TAG_TEXT)) return KIND_STRING;
    return is_null(value) ? KIND_NULL : KIND_BOOL;
}

// ---- conversions.c. These only look at their operand, except where they say otherwise.

const char *kind_name(Value value);
int64_t to_int(Value value);
double to_float(Value value);

// The texts of two values, as one. Takes over `first`, and grows it in place if it can.
Value concatenate(Value first, Value second);

// ---- system.c

void seed_random(uint64_t seed);
extern bool skips_delays; // for a run that nobody is watching

#endif
