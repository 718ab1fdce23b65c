// Views of a program. A view is the output of a stage, cut into lines that know which place in the
// source they came from. `xe show` and `xe explain` are made of views, so neither knows a language.
#ifndef XE_SHOW_VIEWS_H
#define XE_SHOW_VIEWS_H

#include "lib/base/buffer.h"
#include "lib/report/source.h"
#include "xe/stages.h"

// A token, a node of a tree, or a line of a listing.
typedef struct {
    const char *text; // for a token or a node, without its place and its parentheses
    Place place;      // in the Rust and the assembly, only the line is known
    int depth;        // in a tree
    bool is_source;   // it is a comment that repeats a source line
} ViewLine;

typedef VECTOR(ViewLine) ViewLines;

// How a view is coloured: as a stream or a listing of ours, as Rust or as assembly.
typedef enum { OUR_SYNTAX, RUST_SYNTAX, ASSEMBLY_SYNTAX } ViewSyntax;

typedef struct View View;

struct View {
    const char *name;
    const char *summary; // for `xe help show`
    StageId stage;
    const char *flag; // makes the stage write this view; NULL if the stage does so anyway
    ViewSyntax syntax;
    ViewLines (*cut)(const char *stage_output);
    void (*put)(Buffer *text, ViewLines lines);               // writes the lines that --line kept
    void (*draw)(const View *view, const char *stage_output); // for --dot, or NULL
    const char *end_of_program; // starts the line from which on the output is support code, or NULL
    bool is_in_overview;        // `xe show FILE` prints it
};

// ---- views.c

extern const View VIEWS[]; // in the order of their stages, and ending with a zeroed row

const View *view_named(const char *name); // NULL if there is none
Stage stage_of(const View *view);

// A stage's output without the support code after the program. It is the same pointer if all stays.
const char *program_part(const View *view, const char *stage_output);

void put_view_help(void);

// ---- line.c

extern int wanted_line; // the number after --line, or 0 if every line is wanted

bool is_wanted_place(Place place);
ViewLines wanted_lines(ViewLines all);

// ---- streams.c

ViewLines cut_tokens(const char *stream);
ViewLines cut_ast(const char *stream);
ViewLines cut_checked_tree(const char *stream);
void put_token_lines(Buffer *text, ViewLines tokens);
void put_tree_lines(Buffer *text, ViewLines nodes);
void draw_tree(const View *view, const char *stream);

// ---- flow.c

ViewLines cut_flow(const char *stream);
void draw_flow(const View *view, const char *stream);

// ---- listings.c

ViewLines cut_listing(const char *listing, ViewLine (*read_line)(const char *line));
const char *scan_place(const char *text, Place *place); // returns the text after the place

ViewLines cut_bytecode(const char *listing);
ViewLines cut_assembly(const char *listing);
ViewLines cut_rust(const char *listing);
void put_listing_lines(Buffer *text, ViewLines lines);
void put_unindented_lines(Buffer *text, ViewLines lines);

// ---- colour.c

// These add whole lines to `output`, in colour if standard output is a terminal.
void write_lines(ViewSyntax syntax, const char *text);
void write_heading(const char *heading);

#endif
