// The views of flow graphs, before and after xe-opt.
#include "lib/flow/flow.h"

#include "lib/base/io.h"
#include "xe/show/dot.h"
#include "xe/show/views.h"

// ---- Cutting

// line = ";" place "|" SOURCE  |  place INSTRUCTION  |  KEYWORD place DECLARATION
static ViewLine read_flow_line(const char *text) {
    const char *word = text + strspn(text, " \t");
    ViewLine line = {.text = text, .is_source = *word == ';'};
    const char *gap = word + strcspn(word, " \t");
    const char *first_word = copy_bytes(word, (size_t)(gap - word));
    if (is_one_of(first_word, "; function parameter global native"))
        word = gap + strspn(gap, " \t");
    scan_place(word, &line.place);
    return line;
}

ViewLines cut_flow(const char *stream) {
    require_format(format_of(stream), FORMAT_FLOW, NULL);
    return cut_listing(stream, read_flow_line);
}

// ---- Drawing
//
// Each function is a cluster, and each block is a box that lists its instructions.

// Graphviz cannot lay out a box of any size.
enum { LONGEST_LINE = 80, MOST_LINES = 200 };

static bool is_drawn(const Block *block) {
    for (const Instruction *each = block->first; each; each = each->next)
        if (is_wanted_place(each->place)) return true;
    return false;
}

// Graphviz also limits the length of a quoted string, so each line is a string, joined by `+`.
static void add_label_line(const char *text) {
    put_text(&output, "\n      + \"  ");
    put_dot_text(&output, text, LONGEST_LINE);
    put_text(&output, "\\l\"");
}

static void add_instructions(const Block *block) {
    int count = 0;
    for (const Instruction *each = block->first; each; each = each->next) {
        if (!is_wanted_place(each->place) || ++count > MOST_LINES) continue;
        Buffer text = {0};
        put_instruction(&text, each);
        add_label_line(buffer_finish(&text));
    }
    if (count > MOST_LINES) add_label_line(format("... and %d more", count - MOST_LINES));
}

static void draw_block(const Graph *graph, const Block *block) {
    put_format(&output, "    f%db%d [label=\"", graph->index, block->index);
    put_dot_text(&output, block->id, LONGEST_LINE);
    put_text(&output, ":\\l\"");
    add_instructions(block);
    put_text(&output, "]\n");
}

static const char *attributes_of_edge(const Block *block, int index) {
    if (block->successors.items[index].is_error) return " [label=\"error\", style=dashed]";
    if (block->last->kind != FLOW_BRANCH) return "";
    return index == 0 ? " [label=\"true\"]" : " [label=\"false\"]";
}

static void draw_edges(const Graph *graph, const Block *block, const bool *drawn) {
    for (int i = 0; i < block->successors.count; i++) {
        int target = block->successors.items[i].block->index;
        if (!drawn[target]) continue;
        put_format(&output, "    f%db%d -> f%db%d%s\n", graph->index, block->index, graph->index,
                   target, attributes_of_edge(block, i));
    }
}

static void put_title(const Graph *graph) {
    Buffer title = {0};
    put_text(&title, graph == flow.main ? "main" : graph->id);
    for (int i = 0; i < graph->parameter_count; i++)
        put_format(&title, "%s%s", i == 0 ? "(" : ", ", graph->locals.items[i]->id);
    if (graph->parameter_count > 0) put_byte(&title, ')');
    put_dot_text(&output, buffer_finish(&title), LONGEST_LINE);
}

static void draw_graph(const Graph *graph) {
    bool *drawn = NEW_ARRAY(bool, graph->blocks.count); // by block index
    bool is_empty = true;
    for (int i = 0; i < graph->blocks.count; i++) {
        drawn[i] = is_drawn(graph->blocks.items[i]);
        if (drawn[i]) is_empty = false;
    }
    if (is_empty) return;
    put_format(&output, "  subgraph cluster%d {\n    label=\"", graph->index);
    put_title(graph);
    put_text(&output, "\"\n");
    for (int i = 0; i < graph->blocks.count; i++) {
        if (!drawn[i]) continue;
        draw_block(graph, graph->blocks.items[i]);
        draw_edges(graph, graph->blocks.items[i], drawn);
        flush_if_full();
    }
    put_text(&output, "  }\n");
}

void draw_flow(const View *view, const char *stream) {
    require_format(format_of(stream), FORMAT_FLOW, NULL);
    forget_source_files(); // the stream numbers its files from 0, and --line has read the tokens
    read_flow(reader_of(stream));
    put_format(&output, "digraph %s {\n  fontname=\"monospace\"\n", view->name);
    put_text(&output, "  node [shape=box, fontname=\"monospace\"]\n");
    put_text(&output, "  edge [fontname=\"monospace\"]\n");
    for (int i = 0; i < flow.graphs.count; i++)
        draw_graph(flow.graphs.items[i]);
    put_text(&output, "}\n");
}
