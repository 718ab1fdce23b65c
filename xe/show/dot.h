// Putting any text into a Graphviz label.
#ifndef XE_SHOW_DOT_H
#define XE_SHOW_DOT_H

#include "lib/base/buffer.h"

// Adds text that is to stand between the double quotes of a label. Graphviz draws it as it is, and
// the SVG made from it is well-formed. The caller writes the quotes, and \n or \l between lines.
// Graphviz refuses a very long label, so the text is cut after `most` characters, with "...".
void put_dot_text(Buffer *label, const char *text, int most);

#endif
