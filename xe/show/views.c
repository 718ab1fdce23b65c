// The one table of views.
#include "xe/show/views.h"

#include "lib/base/io.h"

const View VIEWS[] = {
    {
        .name = "tokens",
        .summary = "the tokens, from xe-lex",
        .stage = LEX,
        .cut = cut_tokens,
        .put = put_token_lines,
        .is_in_overview = true,
    },
    {
        .name = "ast",
        .summary = "the syntax tree, from xe-parse",
        .stage = PARSE,
        .cut = cut_ast,
        .put = put_tree_lines,
        .draw = draw_tree,
        .is_in_overview = true,
    },
    {
        .name = "checked",
        .summary = "the checked tree, from xe-check",
        .stage = CHECK,
        .cut = cut_checked_tree,
        .put = put_tree_lines,
        .draw = draw_tree,
        .is_in_overview = true,
    },
    {
        .name = "flow",
        .summary = "the flow graphs, from xe-flow",
        .stage = FLOW,
        .cut = cut_flow,
        .put = put_listing_lines,
        .draw = draw_flow,
    },
    {
        .name = "optimised",
        .summary = "the flow graphs after xe-opt",
        .stage = OPT,
        .cut = cut_flow,
        .put = put_listing_lines,
        .draw = draw_flow,
    },
    {
        .name = "bytecode",
        .summary = "the VM's instructions, from xe-run",
        .stage = RUN,
        .flag = "--bytecode",
        .cut = cut_bytecode,
        .put = put_listing_lines,
        .is_in_overview = true,
    },
    {
        .name = "asm",
        .summary = "the assembly, from xe-asm",
        .stage = ASM,
        .syntax = ASSEMBLY_SYNTAX,
        .cut = cut_assembly,
        .put = put_listing_lines,
    },
    {
        .name = "rust",
        .summary = "the Rust and its runtime, from xe-rust",
        .stage = RUST,
        .syntax = RUST_SYNTAX,
        .cut = cut_rust,
        .put = put_unindented_lines,
        .end_of_program = "// ==== End of the program",
        .is_in_overview = true,
    },
    {0},
};

const View *view_named(const char *name) {
    for (const View *view = VIEWS; view->name; view++)
        if (same_text(view->name, name)) return view;
    return NULL;
}

Stage stage_of(const View *view) {
    return make_stage_with(view->stage, view->flag, NULL);
}

const char *program_part(const View *view, const char *stage_output) {
    if (!view->end_of_program) return stage_output;
    const char *newline = strstr(stage_output, format("\n%s", view->end_of_program));
    if (!newline) return stage_output;
    return copy_bytes(stage_output, (size_t)(newline + 1 - stage_output));
}

void put_view_help(void) {
    put_text(&output, "\nViews:\n");
    for (const View *view = VIEWS; view->name; view++)
        put_format(&output, "  %-20s %s\n", view->name, view->summary);
}
