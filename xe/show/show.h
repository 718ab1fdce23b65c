// Views of a program: what each stage writes, cut into rows that know where they came from.
// `xe show` and `xe explain` are both made of these, so neither has to know a language.
#ifndef XE_SHOW_SHOW_H
#define XE_SHOW_SHOW_H

#include "lib/report/source.h"
#include "xe/pipeline.h"

// The first three are the front stages. The last two are both made from the checked tree.
typedef enum { TOKENS = LEX, AST = PARSE, CHECKED = CHECK, BYTECODE, RUST, VIEW_COUNT } View;

typedef struct {
    // A token or a node has no place in its text, and a node no parentheses. Other rows are lines.
    const char *text;
    Place place;    // in the Rust, only the line is known
    int depth;      // in a tree
    bool is_source; // a comment that repeats a source line
} Row;

typedef VECTOR(Row) Rows;

// ---- show_rows.c

extern const char *const VIEW_NAMES[VIEW_COUNT];

Stage stage_of(View view);
Rows rows_of(View view, const char *text);

static inline bool is_tree(View view) {
    return view == AST || view == CHECKED;
}

// ---- show_colour.c

// Adds whole lines of a view to `output`, in colour if that goes to a terminal.
void write_lines(View view, const char *text);
void write_heading(const char *heading);

#endif
