// The lines of a view as JSON, in the form that the page's scripts read: data.js calls each a Row.
#ifndef XE_EXPLAIN_ROWS_H
#define XE_EXPLAIN_ROWS_H

#include "xe/show/views.h"

void put_rows(Buffer *json, ViewLines lines);

#endif
