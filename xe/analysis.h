// Every error of a program at once. The three front stages are run with --recover, and their
// reports are merged in the order of the file. `xe check`, `xe fmt` and `xe lsp` are built on this.
#ifndef XE_ANALYSIS_H
#define XE_ANALYSIS_H

#include "lib/report/report.h"
#include "xe/stages.h"

typedef struct {
    Problem problem; // its place is in file 0, or else in an imported file
    int end_column;
    int order; // in which the stages reported it
} Finding;

typedef struct {
    VECTOR(Finding) findings;
    int error_count;
    bool is_cut_short;              // a stage gave up, so there may be more errors
    const char *streams[CHECK + 1]; // what each stage wrote; NULL if it wrote nothing of use
} Analysis;

// Runs the stages up to `last`. XE_FILE and XE_LANG must be set, as load_program sets them. The
// source store is emptied, and then gets the lines that the findings point at.
Analysis analyse(const Buffer *source, StageId last);

// Prints the findings up to the twentieth error, and says how many errors that leaves out. JSON
// goes to standard output.
void print_findings(const Analysis *analysis, bool as_json);

// For `xe run`, which has shown one error: says how many others there are.
void print_count_of_other_errors(const Buffer *source);

#endif
