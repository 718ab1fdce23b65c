// XE counts a tab as four spaces, but an editor may show it at any width. The blocks are the same
// at every width only if lines of one block have as many tabs and as many spaces as each other,
// and a body has no fewer of either than its header.
#include "lib/base/unicode.h"
#include "lib/report/report.h"
#include "xe-check/xe/advice/ast_queries.h"
#include "xe-check/xe/advice/warnings.h"

typedef struct {
    int line; // 0 if the indentation is not known
    int tabs, spaces;
} Indentation;

static bool has_warned;

static Indentation indentation_of(const Ast *statement) {
    Place place = start_of(statement);
    const char *line = source_line(place);
    if (!line) return (Indentation){0};
    Indentation found = {.line = place.line};
    for (int column = 1; column < place.column; column++) {
        int32_t character = decode_utf8(&line);
        if (character != '\t' && character != ' ' && character != NO_BREAK_SPACE)
            return (Indentation){0};
        found.tabs += character == '\t';
        found.spaces += character != '\t';
    }
    return found;
}

static void compare(Indentation earlier, Indentation later, bool is_inside) {
    if (has_warned || earlier.line == 0 || later.line == 0) return;
    if (is_inside ? later.tabs >= earlier.tabs && later.spaces >= earlier.spaces
                  : later.tabs == earlier.tabs)
        return;
    has_warned = true;
    help("XE counts a tab as 4 spaces, but your editor may not; indent with spaces only, or with "
         "tabs only");
    warn_at((Place){.line = later.line, .column = later.tabs + later.spaces + 1},
            "this line and line %d mix tabs and spaces, so the blocks depend on the width of a tab",
            earlier.line);
}

static void check_block(const Ast *block, Indentation header);

static void check_header(const Ast *ast, Indentation own) {
    for (int i = 0; i < ast->children.count; i++) {
        const Ast *part = child_of(ast, i);
        if (part->kind == XE_BLOCK) check_block(part, own);
        if (part->kind != XE_ELIF && part->kind != XE_ELSE) continue;
        compare(own, indentation_of(part), false);
        check_header(part, own);
    }
}

static void check_block(const Ast *block, Indentation header) {
    Indentation first = {0};
    for (int i = 0; i < block->children.count; i++) {
        Indentation own = indentation_of(child_of(block, i));
        compare(first.line > 0 ? first : header, own, first.line == 0);
        if (first.line == 0) first = own;
        check_header(child_of(block, i), own);
    }
}

static bool has_tab(int file) {
    int count;
    const SourceLine *lines = source_lines(file, &count);
    for (int i = 0; i < count; i++)
        if (strchr(lines[i].text, '\t')) return true;
    return false;
}

void check_tabs(const Ast *root) {
    if (has_tab(root->place.file)) check_block(root, (Indentation){0});
}
