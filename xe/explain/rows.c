// Writing the lines of a view as JSON, for `xe explain` and for the playground.
#include "xe/explain/rows.h"

#include "lib/base/json.h"
#include "lib/stream/stream.h"

void put_rows(Buffer *json, ViewLines lines) {
    put_byte(json, '[');
    for (int i = 0; i < lines.count; i++) {
        const ViewLine *line = &lines.items[i];
        if (i > 0) put_byte(json, ',');
        put_text(json, "\n[");
        put_json_text(json, line->text);
        put_text(json, ",\"");
        put_place(json, line->place);
        put_format(json, "\",%d,%s]", line->depth, line->is_source ? "true" : "false");
    }
    put_byte(json, ']');
}
