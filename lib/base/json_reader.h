// Reading JSON (RFC 8259) into a tree in the arena.
#ifndef LIB_BASE_JSON_READER_H
#define LIB_BASE_JSON_READER_H

#include "lib/base/buffer.h"

typedef enum {
    JSON_MISSING, // what json_member gives for a member that is not there
    JSON_NULL,
    JSON_BOOLEAN,
    JSON_NUMBER,
    JSON_STRING,
    JSON_ARRAY,
    JSON_OBJECT,
} JsonKind;

typedef struct Json {
    JsonKind kind;
    const char *key;  // if the value is a member of an object
    const char *text; // a string, decoded; a number, true or false as it is spelled; otherwise ""
    size_t length;    // of `text`, since a string may hold zero bytes
    struct Json *first, *next; // an array's or an object's first child, and the next sibling
} Json;

// NULL unless the text is exactly one value. text[length] must be a zero byte.
const Json *read_json(const char *text, size_t length);

// Never NULL, so calls can be chained. Anything but an object has no members.
const Json *json_member(const Json *object, const char *name);

// -1 unless the value is a whole number that is not negative. Larger numbers give INT_MAX.
int json_count(const Json *json);

#endif
