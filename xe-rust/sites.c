// Sites. An operation that can fail is passed a constant such as AT_3_14 (line 3, column 14), which
// holds the finished lines of its error report. So the runtime does not need the source.
#include <string.h>

#include "lib/report/excerpt.h"
#include "xe-rust/generator.h"

typedef struct {
    const char *name;
    const Node *node;
    const Function *function;
} SiteConstant;

static VECTOR(SiteConstant) sites;
static Table counts_by_name; // several nodes can have one place
static const Function *current_function;

void enter_function(const Function *function) {
    current_function = function;
}

void put_site(const Node *node) {
    const char *name = format("AT_%d_%d", node->place.line, node->place.column);
    int count = count_use(&counts_by_name, name);
    if (count > 1) name = format("%s_%d", name, count);
    PUSH(sites, ((SiteConstant){name, node, current_function}));
    put(name);
}

static void put_field(const char *name, Buffer *text) {
    put_line(name);
    put(": ");
    put_literal(buffer_text(text));
    put(",");
    text->length = 0;
}

static void put_definition(const SiteConstant *site, Buffer *text) {
    const Node *node = site->node;
    new_line();
    put_formatted("const %s: At = &Site ", site->name);
    open_brace();
    if (source_line(node->place)) put_excerpt(text, node->place, false);
    put_field("excerpt", text);
    put_location(text, node->place);
    if (site->function->name) {
        put_text(text, " in ");
        put_escaped(text, site->function->name, strlen(site->function->name));
    }
    put_field("place", text);
    put_line("operands: [");
    for (int i = 0; i < 2; i++) {
        put_comma(i);
        put_literal(operand_spelling(node, i));
    }
    put("],");
    close_brace();
    put(";");
}

void put_site_table(void) {
    Buffer text = {0};
    for (int i = 0; i < sites.count; i++)
        put_definition(&sites.items[i], &text);
    buffer_free(&text);
}
