// The views of tokens and trees. A user's stage may lay a stream out in any way, so these views go
// through the stream reader. Each token and each node becomes one line:
//
//     (unary 1:1 - (number 1:2 7))      "unary -"   at 1:1, depth 0
//                                       "number 7"  at 1:2, depth 1
#include <stdlib.h>

#include "lib/base/io.h"
#include "lib/stream/stream.h"
#include "lib/stream/tokens.h"
#include "xe/show/dot.h"
#include "xe/show/views.h"

// ---- Cutting

// All the streams of one program are about the same file, which is number 0 in the source store.
static Reader start_stream(const char *stream, Format format) {
    require_format(format_of(stream), format, NULL);
    if (source_file_count() == 0) add_source_file(getenv("XE_FILE"));
    return (Reader){stream, stream, format, .file = 0};
}

// Adds the next word to `into` as the stream spells it, quotes included. Returns the word's value.
static const char *copy_word(Reader *reader, Buffer *into) {
    peek_byte(reader); // steps over spaces and comments
    const char *start = reader->cursor;
    bool is_token = reader->format == FORMAT_TOKENS;
    const char *word = is_token ? read_word(reader, "a word") : read_atom(reader, "a word");
    if (into->length > 0) put_byte(into, ' ');
    put_bytes(into, start, (size_t)(reader->cursor - start));
    return word;
}

ViewLines cut_tokens(const char *stream) {
    enum { HEADER_WORDS = 4 };
    Reader reader = start_stream(stream, FORMAT_TOKENS);
    for (int i = 0; i < HEADER_WORDS; i++)
        read_word(&reader, "a header");
    ViewLines tokens = {0};
    while (peek_byte(&reader)) {
        Buffer words = {0};
        Place place = read_place(&reader);
        const char *kind = copy_word(&reader, &words);
        if (token_has_value(kind)) copy_word(&reader, &words);
        PUSH(tokens, ((ViewLine){.text = buffer_finish(&words), .place = place}));
    }
    return tokens;
}

static void add_node(ViewLines *nodes, Reader *reader, int depth) {
    Buffer words = {0};
    put_text(&words, read_opening(reader));
    bool is_import = reader->format == FORMAT_CHECKED && same_text(buffer_text(&words), "file");
    Place place = read_place(reader);
    const char *last_word = "";
    while (is_atom_next(reader))
        last_word = copy_word(reader, &words);
    if (is_import) add_source_file(last_word);
    PUSH(*nodes, ((ViewLine){.text = buffer_finish(&words), .place = place, .depth = depth}));
    while (!take_closing(reader))
        add_node(nodes, reader, depth + 1);
}

static ViewLines cut_tree(const char *stream, Format format) {
    Reader reader = start_stream(stream, format);
    ViewLines nodes = {0};
    add_node(&nodes, &reader, 0);
    finish_reading(&reader);
    return nodes;
}

ViewLines cut_ast(const char *stream) {
    return cut_tree(stream, FORMAT_AST);
}

ViewLines cut_checked_tree(const char *stream) {
    return cut_tree(stream, FORMAT_CHECKED);
}

// ---- Writing

void put_token_lines(Buffer *text, ViewLines tokens) {
    for (int i = 0; i < tokens.count; i++) {
        const ViewLine *token = &tokens.items[i];
        put_format(text, "%d:%d %s\n", token->place.line, token->place.column, token->text);
    }
}

// Indentation has a limit, as in the streams. Without one, a tree of depth n would take n² bytes.
static void put_tree_indentation(Buffer *text, int depth) {
    enum { DEEPEST_INDENTATION = 60 };
    if (depth > DEEPEST_INDENTATION) depth = DEEPEST_INDENTATION;
    put_repeated(text, ' ', 2 * (size_t)depth);
}

void put_tree_lines(Buffer *text, ViewLines nodes) {
    for (int i = 0; i < nodes.count; i++) {
        const ViewLine *node = &nodes.items[i];
        int kind_length = (int)strcspn(node->text, " ");
        put_tree_indentation(text, node->depth);
        put_format(text, "(%.*s ", kind_length, node->text);
        put_place(text, node->place);
        put_text(text, node->text + kind_length);
        // This line closes every open node that is not an ancestor of the next node.
        int next_depth = i + 1 < nodes.count ? nodes.items[i + 1].depth : 0;
        for (int depth = node->depth; depth >= next_depth; depth--)
            put_byte(text, ')');
        put_byte(text, '\n');
    }
}

// ---- Drawing

static void draw_node(int number, const ViewLine *node) {
    enum { LONGEST_LABEL = 60 };
    put_format(&output, "  n%d [label=\"", number);
    put_dot_text(&output, node->text, LONGEST_LABEL);
    if (node->place.line > 0) {
        put_text(&output, "\\n");
        put_place(&output, node->place);
    }
    put_text(&output, "\"]\n");
}

// A node's parent is the latest node before it that is one level less deep.
void draw_tree(const View *view, const char *stream) {
    ViewLines nodes = wanted_lines(view->cut(stream));
    int *latest_at_depth = NEW_ARRAY(int, nodes.count);
    put_format(&output, "digraph %s {\n  ordering=out\n", view->name);
    put_text(&output, "  node [shape=box, style=rounded, fontname=\"monospace\"]\n");
    for (int i = 0; i < nodes.count; i++) {
        int depth = nodes.items[i].depth;
        draw_node(i, &nodes.items[i]);
        if (depth > 0) put_format(&output, "  n%d -> n%d\n", latest_at_depth[depth - 1], i);
        latest_at_depth[depth] = i;
        flush_if_full();
    }
    put_text(&output, "}\n");
}
