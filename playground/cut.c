// Usage: cut VIEW
//
// Reads a stage's output, and writes the rows of its pane. It is the part of `xe explain` that is
// left when the page starts the stages itself.
#include <stdint.h>

#include "lib/base/diagnostic.h"
#include "lib/base/io.h"
#include "xe/explain/rows.h"

int main(int argc, char **argv) {
    const View *view = argc == 2 ? view_named(argv[1]) : NULL;
    if (!view) fail("cut needs the name of a view");
    static Buffer text;
    read_file(NULL, &text, SIZE_MAX);
    put_rows(&output, view->cut(program_part(view, buffer_text(&text))));
    flush_output();
    return 0;
}
