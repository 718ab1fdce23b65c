// An error or a warning as one line of JSON, for editors and scripts.
#ifndef LIB_REPORT_JSON_REPORT_H
#define LIB_REPORT_JSON_REPORT_H

#include "lib/report/report.h"

void put_problem_as_json(Buffer *buffer, const Problem *problem);

// The column just after the word, text or sign that starts at the place.
int end_column(Place place);

#endif
