// Cutting long blocks. rustc's time grows with the square of a function's length, but it compiles
// each closure on its own. So the statements of a long block are grouped into pieces, and each
// piece becomes a closure that is called at once. It returns the variables that later code uses:
//
//     a = 1                 let (b,) = rt::piece(|| {
//     b = a + 1                 let a: i64 = 1;
//     ...                       let b: i64 = a + 1;
//     print(b)                  ...
//                               rt::ok((b,))
//                           });
//                           rt::print(&[&b]);
#include <limits.h>

#include "xe-rust/generator.h"

// Sizes are counts of nodes. A line has about six, so only blocks of some hundred lines are cut.
enum { LONGEST_UNCUT = 1000, PIECE_SIZE = 150, SIZE_OF_CALL = 5 };

struct Piece {
    Piece *outer;
    bool is_open;                     // the search for captured variables is inside it
    VECTOR(const Variable *) results; // declared in it, and used after it
};

// ---- Grouping statements

typedef struct {
    Node *node;
    int size;
    int outermost_target; // the depth of the outermost label that it jumps to
} Measured;

enum { NO_JUMP = INT_MAX, OUT_OF_FUNCTION = -1 };

static int *label_depths;

// No jump can leave a closure.
static bool can_be_in_piece(Measured statement, int depth) {
    return statement.outermost_target > depth && !never_finishes(statement.node);
}

static Measured make_piece(const Measured *statements, int count) {
    Node *block = new_node(NODE_BLOCK, statements[0].node->place);
    block->type = BASIC(VOID);
    for (int i = 0; i < count; i++)
        add(block, statements[i].node);
    node_facts(block)->piece = NEW(Piece);
    return (Measured){block, SIZE_OF_CALL, NO_JUMP};
}

// Replaces runs of statements by pieces, and returns how many statements are left. The last one
// stays as it is, since it may be the block's value.
static int group_statements(Measured *statements, int count, int depth) {
    int kept = 0;
    for (int start = 0; start < count;) {
        int end = start, size = 0;
        while (end < count - 1 && size < PIECE_SIZE && can_be_in_piece(statements[end], depth))
            size += statements[end++].size;
        if (size >= PIECE_SIZE) {
            statements[kept++] = make_piece(statements + start, end - start);
            start = end;
        } else {
            while (start <= end)
                statements[kept++] = statements[start++];
        }
    }
    return kept;
}

static int total_size(const Measured *statements, int count) {
    int size = 0;
    for (int i = 0; i < count; i++)
        size += statements[i].size;
    return size;
}

// If there are very many pieces, they are grouped into pieces in their turn.
static void cut_block(Node *block, Measured *statements, int depth) {
    int count = block->children.count;
    for (int size = INT_MAX;;) {
        int size_before = size;
        size = total_size(statements, count);
        if (size <= LONGEST_UNCUT || size == size_before) break;
        count = group_statements(statements, count, depth);
    }
    block->children.count = count;
    for (int i = 0; i < count; i++)
        block->children.items[i] = statements[i].node;
}

static int target_depth(const Node *node) {
    if (node->kind == NODE_RETURN) return OUT_OF_FUNCTION;
    if (node->kind == NODE_BREAK || node->kind == NODE_CONTINUE)
        return label_depths[node->label->index];
    return NO_JUMP;
}

// Cuts the inner blocks first. The size that it returns leaves out the statements in pieces.
static Measured cut(Node *node, int depth) {
    Measured result = {node, 1, target_depth(node)};
    if (node_facts(node)->is_table) return result;
    if (node->label && node->label->owner == node) label_depths[node->label->index] = depth;
    Measured *children = NEW_ARRAY(Measured, node->children.count);
    for (int i = 0; i < node->children.count; i++) {
        children[i] = cut(child(node, i), depth + 1);
        if (children[i].outermost_target < result.outermost_target)
            result.outermost_target = children[i].outermost_target;
    }
    if (node->kind == NODE_BLOCK || node->kind == NODE_LABELLED) cut_block(node, children, depth);
    result.size += total_size(children, node->children.count);
    return result;
}

// ---- Finding the variables that cross the edge of a piece

static Piece **homes; // by a variable's index: the innermost piece that can see it; NULL for none

static void note_use(const Variable *variable, const Piece *piece) {
    Piece **home = &homes[variable->index];
    if (*home != piece) variable_facts(variable)->is_captured = true;
    for (; *home && !(*home)->is_open; *home = (*home)->outer)
        PUSH((*home)->results, variable);
}

static void find_captured(const Node *node, Piece *piece) {
    Piece *own_piece = node_facts(node)->piece;
    if (own_piece) {
        *own_piece = (Piece){.outer = piece, .is_open = true};
        piece = own_piece;
    }
    if (node->kind == NODE_LET || node->kind == NODE_FOR || node->kind == NODE_TRY)
        homes[node->variable->index] = piece;
    if (node->kind == NODE_GET || node->kind == NODE_SET) note_use(node->variable, piece);
    for (int i = 0; i < node->children.count; i++)
        find_captured(child(node, i), piece);
    if (own_piece) own_piece->is_open = false;
}

void cut_into_pieces(Function *function) {
    if (!homes) {
        homes = NEW_ARRAY(Piece *, program.variable_count);
        label_depths = NEW_ARRAY(int, program.label_count);
    }
    cut(function->body, 0);
    find_captured(function->body, NULL);
}

// ---- Writing a piece

static void put_name(const Variable *variable) {
    put(variable_name(variable));
}

static void put_results(const Piece *piece, void (*put_variable)(const Variable *variable)) {
    put("(");
    for (int i = 0; i < piece->results.count; i++) {
        put_comma(i);
        put_variable(piece->results.items[i]);
    }
    put(piece->results.count == 1 ? ",)" : ")");
}

void put_piece(const Node *block) {
    const Piece *piece = node_facts(block)->piece;
    new_line();
    if (piece->results.count > 0) {
        put("let ");
        put_results(piece, put_declared);
        put(" = ");
    }
    open_fallible();
    put("rt::piece(|| ");
    int scope = open_scope();
    open_brace();
    put_in_closure(block);
    put_line("rt::ok(");
    put_results(piece, put_name);
    put(")");
    close_brace();
    close_scope(scope);
    put(")");
    close_fallible();
    put(";");
}
