// Showing the entry that is being edited.
#ifndef XE_REPL_EDITOR_SCREEN_H
#define XE_REPL_EDITOR_SCREEN_H

#include <stddef.h>

// Replaces the previous drawing. `cursor` is an offset in the text.
void draw_entry(const char *text, size_t cursor);

// Draws all of the entry for the last time, then `ending`, and moves to the line below.
void finish_drawing(const char *text, const char *ending);

void start_on_fresh_line(void);
void clear_screen(void);

#endif
