// Reading an entry at a terminal. The whole entry is edited as one text, however many lines it has,
// so the history brings back a whole function.
//
//     keys.c     the terminal's modes, and from its bytes to keys
//     editor.c   what each key does to the text
//     screen.c   drawing the text
#ifndef XE_REPL_EDITOR_EDITOR_H
#define XE_REPL_EDITOR_EDITOR_H

#include "lib/base/buffer.h"

// The two are equally wide, so that the lines of a block line up.
#define FIRST_PROMPT ">>> "
#define NEXT_PROMPT "... "

typedef enum { READ_ENTRY, READ_CANCELLED, READ_NOTHING_LEFT } Reading;

// Whether standard input and output are a terminal that can move its cursor.
bool can_edit(void);

// Enter on the last line ends the entry, unless `needs_more_lines` says otherwise.
Reading edit_entry(Buffer *entry, bool (*needs_more_lines)(const char *text));

#endif
