// All that a lab's stage needs besides its own idea: reading and writing streams, reporting an
// error, and a little help with text. A stage does one job and exits, so nothing is ever freed.
#ifndef SUPPORT_H
#define SUPPORT_H

#include <stdbool.h>
#include <stddef.h>

// ---- Memory and text

void *allocate(size_t size);             // zeroed
void *resize(void *memory, size_t size); // like realloc, but it cannot fail

// An array that grows. It starts as {0}:  LIST(int) odd = {0};  APPEND(odd, 7);
#define LIST(Item)                                                                                 \
    struct {                                                                                       \
        Item *items;                                                                               \
        int count;                                                                                 \
    }
#define APPEND(list, item)                                                                         \
    ((list).items = grow((list).items, (list).count, sizeof *(list).items),                        \
     (list).items[(list).count++] = (item))
void *grow(void *items, int count, size_t size); // makes room for one more item

char *format(const char *pattern, ...); // like sprintf, into new memory
char *copy_between(const char *start, const char *end);

bool same(const char *one, const char *other);
bool is_one_of(const char *word, const char *words); // is_one_of("b", "a b c") is true

// In UTF-8 a character is one leading byte and up to three of these.
bool is_continuation_byte(char byte);

const char *number_text(double number); // as XE prints it: 3, -0.5, inf
const char *quoted(const char *text);   // as a stream spells it, in quotes and with escapes

// ---- Errors

typedef struct {
    int line, column; // both count from 1
} Place;

// Writes "Error at line 2, column 7: ..." on standard error, and exits with status 1.
_Noreturn void fail_at(Place place, const char *pattern, ...);

// While this is true, as it is at first, a failure also writes `xe-failed` for the next stage.
extern bool writes_stream;

// ---- Source code

// All of standard input, with each line end turned into "\n" and no byte-order mark.
const char *read_source(void);

// ---- Tokens

typedef struct {
    Place place;
    const char *kind;  // "name", "symbol", "newline" and so on
    const char *value; // "" if the kind has none; a text has no quotes and no escapes
} Token;

// All the tokens on standard input. The last one is of kind "end".
const Token *read_tokens(void);

// Tokens are collected and then written together, so that a failure leaves no half stream.
void add_token(Place place, const char *kind, const char *value);
void write_tokens(void);

// ---- Trees, both ASTs and checked trees

enum { MOST_ATOMS = 3 };

// (KIND PLACE ATOM... CHILD...). In (op 2:9 any xe.add ...) the atoms are "any" and "xe.add".
typedef struct Node {
    const char *kind;
    Place place;
    union {
        const char *atoms[MOST_ATOMS]; // NULL after the last
        const char *value;             // another name for atoms[0], the only atom in an AST
    };
    struct Node **children;
    int count; // of the children
} Node;

Node *new_node(const char *kind, Place place, const char *value); // the value may be NULL
Node *add_atom(Node *node, const char *atom);                     // returns the node
Node *add_child(Node *parent, Node *child);                       // returns the parent
bool is(const Node *node, const char *kind);

// The root stands for the header. Its kind is the format, "xe-ast" or "xe-checked".
Node *new_root(const char *kind);
Node *read_tree(const char *kind); // from standard input
void write_tree(const Node *root);

// ---- Flow graphs are in flow.h, which is built on these

const char *read_lines(const char *wanted); // all that follows the header
void write_header(const char *opening);
void finish_writing(void);

#endif
