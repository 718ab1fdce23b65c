// A rough reading of one source line, for advice. The line is not valid XE, and may well be
// Python or C, so it is cut into pieces by rules that fit most languages and that never fail.
#ifndef LIB_ADVICE_SKETCH_H
#define LIB_ADVICE_SKETCH_H

#include "lib/base/buffer.h"

// A longer line is left unread, so that matching a pattern against a line is always quick.
enum { MOST_PIECES = 120 };

typedef struct {
    enum { PIECE_NAME, PIECE_KEYWORD, PIECE_NUMBER, PIECE_TEXT, PIECE_SYMBOL } kind;
    const char *text; // as written; a text keeps its quotes, of whatever kind
    int end_column;   // just after it
    bool follows_space;
} Piece;

// A `#` comment and a final `;` are left out.
typedef struct {
    Piece pieces[MOST_PIECES];
    int count;
} Sketch;

bool sketch_line(Sketch *sketch, const char *line); // false if the line is too long

// Where the piece at `start` ends, or the whole bracket that it opens. 0 if it is a closing
// bracket or one that is never closed, or if the line has ended.
int end_of_unit(const Sketch *sketch, int start);

// The same for an operand, such as `7`, `(a + b)` or `f(x)[0]`. 0 if none starts there.
int end_of_operand(const Sketch *sketch, int start);

// The pieces from `start` up to `end`, with the commonest foreign spellings turned into XE's.
const char *respelled(const Sketch *sketch, int start, int end);

// "Hi " + name, for the text "Hi {name}" or `Hi ${name}`.
const char *template_as_sum(const char *text);

#endif
