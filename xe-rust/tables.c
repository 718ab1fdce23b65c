// Constant tables. rustc needs half a minute for a list of 2,000 rows if each item is an
// expression, but next to no time for a string. So a long constant list or array is written as a
// string, which the runtime reads:
//
//     towns = [["Ulm", 1], ["Bonn", 2], ...]        rt::table(0, "[['Ulm', 1], ['Bonn', 2], ...]")
#include <stdlib.h>

#include "lib/stream/stream.h"
#include "xe-rust/generator.h"

// XE reads a table only once. XEL's arrays can change, so XEL reads one anew each time, which pays
// only for a far longer table.
enum { SMALLEST_XE_TABLE = 16, SMALLEST_XEL_TABLE = 300, NOT_CONSTANT = -1 };

static bool is_aggregate(const Node *node) {
    return is_operation(node, OP_LIST_NEW) || is_operation(node, OP_ARRAY_NEW) ||
           is_operation(node, OP_STRUCT_NEW);
}

static bool is_negation(const Node *node) {
    bool negates = is_operation(node, OP_NUMBER_NEGATE) || is_operation(node, OP_XE_NEGATE);
    return negates && child(node, 0)->kind == NODE_CONST &&
           child(node, 0)->type->kind == TYPE_NUMBER;
}

// An array of plain integers is already data to rustc.
static bool is_long_enough(const Node *node, int size) {
    if (is_operation(node, OP_LIST_NEW)) return size >= SMALLEST_XE_TABLE;
    return is_operation(node, OP_ARRAY_NEW) && !is_copied(node->t) && size >= SMALLEST_XEL_TABLE;
}

// Returns how many constants, lists, arrays and structs the node is made of, or NOT_CONSTANT.
static int mark_tables(const Node *node) {
    if (node->kind == NODE_CONST || is_negation(node)) return 1;
    bool is_constant = is_aggregate(node);
    int size = 1;
    for (int i = 0; i < node->children.count; i++) {
        int size_of_child = mark_tables(child(node, i));
        if (size_of_child == NOT_CONSTANT) is_constant = false;
        size += size_of_child;
    }
    if (!is_constant) return NOT_CONSTANT;
    node_facts(node)->is_table = is_long_enough(node, size);
    return size;
}

void find_tables(Function *function) {
    mark_tables(function->body);
}

// ---- XE's tables, as runtime/xe/table.rs reads them

static void put_xe_text(const char *text) {
    Buffer quoted = {0};
    put_byte(&quoted, '\'');
    for (; *text; text++)
        put_repeated(&quoted, *text, *text == '\'' ? 2 : 1);
    put_byte(&quoted, '\'');
    put_literal_part(buffer_text(&quoted));
    buffer_free(&quoted);
}

static void put_xe_item(const Node *node) {
    if (is_aggregate(node)) {
        put_literal_part("[");
        for (int i = 0; i < node->children.count; i++) {
            if (i > 0) put_literal_part(", ");
            wrap_literal();
            put_xe_item(child(node, i));
        }
        put_literal_part("]");
    } else if (is_negation(node)) {
        put_literal_part(number_spelling(-strtod(child(node, 0)->value, NULL)));
    } else if (node->type->kind == TYPE_NUMBER) {
        put_literal_part(number_spelling(strtod(node->value, NULL)));
    } else if (node->type->kind == TYPE_TEXT) {
        put_xe_text(node->value);
    } else {
        put_literal_part(node->value);
    }
}

// ---- XEL's tables, in the form of a host's answer

static void put_xel_item(const Node *node) {
    if (is_aggregate(node)) {
        put_literal_part("(");
        put_literal_part(node->type->kind == TYPE_ARRAY ? "array" : node->type->struct_name);
        for (int i = 0; i < node->children.count; i++) {
            put_literal_part(" ");
            wrap_literal();
            put_xel_item(child(node, i));
        }
        put_literal_part(")");
    } else if (node->type->kind == TYPE_TEXT) {
        Buffer quoted = {0};
        put_string(&quoted, node->value, strlen(node->value));
        put_literal_part(buffer_text(&quoted));
        buffer_free(&quoted);
    } else {
        put_literal_part(node->type->kind == TYPE_NULL ? "null" : without_plus(node->value));
    }
}

void put_table(const Node *node) {
    static int table_count;
    if (program.language == XE) {
        put_formatted("rt::table(%d, \"", table_count++);
        put_xe_item(node);
    } else {
        put("rt::table::<");
        put_type(node->type);
        put(">(\"");
        put_xel_item(node);
    }
    put("\")");
}
