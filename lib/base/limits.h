// Every limit of the toolkit, with its reason. There are no others.
#ifndef LIB_BASE_LIMITS_H
#define LIB_BASE_LIMITS_H

enum {
    // Keeps lines, columns and counts of nodes well inside an int.
    MAX_SOURCE_BYTES = 64 * 1024 * 1024,

    // The stages recurse over trees, so depth in the source is depth on the C stack. Blocks may
    // nest this deep, and so may an expression inside them.
    MAX_NESTING = 1000,

    // One level of source can make several levels of tree: an `elif` is if, elif and block.
    // A reader must accept any tree that the stage before it can write.
    MAX_AST_DEPTH = 4 * MAX_NESTING + 100,
    MAX_CORE_DEPTH = 10 * MAX_NESTING + 100,

    // With --recover, a stage gives up after it has reported this many errors, or has made this
    // many
    // repairs, those that need no report included. Advice for each may search the whole program.
    MAX_ERRORS = 200,
    MAX_REPAIRS = 2000,

    // The most that --max-depth may ask for.
    MAX_CALL_DEPTH = 10 * 1000 * 1000,

    // A runaway program stops with a message before it takes the machine's memory.
    MAX_TEXT_BYTES = 1 << 30,
    MAX_LIST_ITEMS = 1 << 26,
};

#endif
