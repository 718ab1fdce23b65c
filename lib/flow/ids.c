// Ids: the words that stand for variables, blocks, functions and globals in a stream. An id is a
// name, a dot and a number that tells namesakes apart, as in n.0 and n.1. A temporary is just %1.
//
// XMLang allows any text as a name, but a script must be able to split a line at its spaces. So an
// awkward character is written as its number in hex between braces: "my total" is my{20}total.0.
#include <stdlib.h>

#include "lib/base/unicode.h"
#include "lib/flow/flow.h"

static bool needs_escape(int32_t character, bool is_first) {
    if (is_control(character) || is_white_space(character)) return true;
    if (character >= 0x80) return false;
    // An id must not look like a number.
    if (is_first && (is_digit(character) || strchr("+-.", character))) return true;
    return strchr("(){}\";|\\", character) != NULL;
}

static void put_name(Buffer *buffer, const char *name) {
    // The empty name would leave an id such as .0, which is a number.
    if (!*name) put_text(buffer, "{}");
    for (const char *cursor = name; *cursor;) {
        bool is_first = cursor == name;
        int32_t character = decode_utf8(&cursor);
        if (needs_escape(character, is_first))
            put_format(buffer, "{%X}", (unsigned)character);
        else
            put_utf8(buffer, character);
    }
}

// Steps over the escape at the cursor, or returns false if there is none.
static bool take_escape(Buffer *name, const char **cursor) {
    if (**cursor != '{') return false;
    const char *digits = *cursor + 1;
    size_t length = strspn(digits, "0123456789ABCDEF");
    if (digits[length] != '}' || length > 6) return false;
    int32_t character = length > 0 ? (int32_t)strtol(digits, NULL, 16) : 0;
    if (!is_scalar_value(character)) return false;
    if (character != 0) put_utf8(name, character);
    *cursor = digits + length + 1;
    return true;
}

const char *name_from_id(const char *id) {
    const char *cursor = name_in_id(id);
    if (!strchr(cursor, '{')) return cursor;
    Buffer name = {0};
    while (*cursor)
        if (!take_escape(&name, &cursor)) put_byte(&name, *cursor++);
    return buffer_finish(&name);
}

// ---- Handing out ids

typedef struct {
    Table taken;  // the ids that are in use
    Table counts; // by name: the next number to try
} Namespace;

static void reserve(Namespace *space, const char *id) {
    if (id) table_set(&space->taken, id, id);
}

static const char *spell_id(const char *name, int number) {
    static Buffer id;
    id.length = 0;
    put_name(&id, name);
    bool is_nameless = same_text(name, "%");
    if (!is_nameless) put_byte(&id, '.');
    put_unsigned(&id, (uint64_t)(is_nameless ? number + 1 : number));
    return copy_bytes(id.bytes, id.length);
}

static void give_id(Namespace *space, const char **id, const char *name) {
    if (*id) return;
    int *count = table_get(&space->counts, name);
    if (!count) {
        count = NEW(int);
        table_set(&space->counts, name, count);
    }
    do
        *id = spell_id(name, (*count)++);
    while (table_get(&space->taken, *id));
}

static void give_block_ids(Graph *graph) {
    Namespace space = {0};
    for (int i = 0; i < graph->blocks.count; i++)
        reserve(&space, graph->blocks.items[i]->id);
    for (int i = 0; i < graph->blocks.count; i++) {
        Block *block = graph->blocks.items[i];
        if (i == 0 && !block->id && !table_get(&space.taken, "start")) block->id = "start";
        give_id(&space, &block->id, block->name);
    }
}

// The numbers rise in the order in which the variables are first assigned in the stream.
static void give_local_ids(Graph *graph) {
    Namespace space = {0};
    Local **locals = graph->locals.items;
    for (int i = 0; i < graph->locals.count; i++)
        reserve(&space, locals[i]->id);
    for (int i = 0; i < graph->parameter_count; i++)
        give_id(&space, &locals[i]->id, locals[i]->name);
    for (int i = 0; i < graph->blocks.count; i++)
        for (Instruction *each = graph->blocks.items[i]->first; each; each = each->next)
            if (each->result) give_id(&space, &each->result->id, each->result->name);
    for (int i = 0; i < graph->locals.count; i++)
        give_id(&space, &locals[i]->id, locals[i]->name);
}

void give_ids_in(Graph *graph) {
    give_block_ids(graph);
    give_local_ids(graph);
}

static void give_global_ids(void) {
    Namespace space = {0};
    for (int i = 0; i < flow.globals.count; i++)
        reserve(&space, flow.globals.items[i]->id);
    for (int i = 0; i < flow.globals.count; i++)
        give_id(&space, &flow.globals.items[i]->id, flow.globals.items[i]->name);
}

void give_ids(void) {
    give_global_ids();
    Namespace space = {0};
    for (int i = 0; i < flow.graphs.count; i++)
        reserve(&space, flow.graphs.items[i]->id);
    for (int i = 0; i < flow.graphs.count; i++) {
        Graph *graph = flow.graphs.items[i];
        if (graph != flow.main) give_id(&space, &graph->id, graph->name);
        give_ids_in(graph);
    }
}
