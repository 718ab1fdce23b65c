// A stream boiled down to what it says: no comments, no layout, no file name.
#ifndef XE_LAB_JUDGE_RECORDS_H
#define XE_LAB_JUDGE_RECORDS_H

#include "lib/report/source.h"
#include "xe/lab/course/course.h"

// A token, the opening of a node, or a closing parenthesis, whose kind is ")".
typedef struct {
    Place place;
    const char *kind;
    const char *value; // as our stages spell it; "" if there is none
} Record;

typedef struct {
    Level level;
    VECTOR(Record) list;   // as far as the stream could be read; only tokens and an AST have any
    const char *complaint; // why our stages would refuse the stream, or NULL
} Records;

Records read_records(const char *stream, Level level);

bool is_closing(const Record *record);
int after_node(const Records *records, int index); // the index that follows its closing

const char *spell_record(const Records *records, int index);
const char *spell_node(const Records *records, int index, bool with_places); // with its children

#endif
