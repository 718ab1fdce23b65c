// The plain files of the labs, such as lab.txt and lab.conf: lines of a key and its value.
#ifndef XE_LAB_COURSE_FIELDS_H
#define XE_LAB_COURSE_FIELDS_H

#include "lib/base/memory.h"

typedef struct {
    const char *key, *value;
    const char *path;
    int line;
} Field;

typedef VECTOR(Field) Fields;

// The first field must be `format 1`, and is left out of the result.
Fields read_fields(const char *path, const char *format_word);

// The two steps of read_fields.
Fields read_bare_fields(const char *path);
void take_header(Fields *fields, const char *path, const char *format_word);

_Noreturn void fail_field(const Field *field, const char *complaint);

// Takes the next line off `*text`, without its line end. NULL if there is none.
const char *take_line(const char **text);

#endif
