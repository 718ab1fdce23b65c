// --line: keeping only what came from one line of the program's own file.
#include "xe/show/views.h"

int wanted_line;

bool is_wanted_place(Place place) {
    return wanted_line == 0 || (place.line == wanted_line && place.file == 0);
}

static bool is_wanted(const ViewLine *line) {
    if (wanted_line > 0 && line->is_source) return false;
    return is_wanted_place(line->place);
}

// A node that is kept gets a new depth: the number of its ancestors that are kept too.
ViewLines wanted_lines(ViewLines all) {
    ViewLines kept = {0};
    VECTOR(int) ancestors = {0}; // the depths that the kept ancestors have in the whole tree
    for (int i = 0; i < all.count; i++) {
        ViewLine line = all.items[i];
        while (ancestors.count > 0 && ancestors.items[ancestors.count - 1] >= line.depth)
            ancestors.count--;
        if (!is_wanted(&line)) continue;
        PUSH(ancestors, line.depth);
        line.depth = ancestors.count - 1;
        PUSH(kept, line);
    }
    return kept;
}
