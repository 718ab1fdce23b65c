// What the four stream formats share: the header, atoms, places and comments.
// docs/formats.md describes them; tokens.h, ast.h and lib/core/tree.h build on this file.
#ifndef LIB_STREAM_STREAM_H
#define LIB_STREAM_STREAM_H

#include "lib/base/buffer.h"
#include "lib/report/source.h"
#include "lib/stream/language.h"

enum { FORMAT_VERSION = 1 };

// Bits, so that a stage can accept several.
typedef enum {
    FORMAT_SOURCE = 1, // anything that has no header
    FORMAT_TOKENS = 2,
    FORMAT_AST = 4,
    FORMAT_CHECKED = 8,
    FORMAT_FLOW = 16,
    FORMAT_FAILED = 32,
} Format;

// ---- format.c: which format is this?

Format format_of(const char *text);
const char *format_name(Format format); // "xe-tokens"
bool is_tree_format(Format format);     // in parentheses, and not a list of lines

// Fails unless `found` is accepted, naming the missing stage. `path` is NULL for standard input.
void require_format(Format found, unsigned accepted, const char *path);
_Noreturn void fail_empty_input(unsigned accepted);

// ---- open.c

typedef struct {
    const char *text, *cursor;
    Format format;
    Language language;
    int file;                  // the number that the header's file got in the source store
    int depth;                 // of parentheses
    size_t lines_passed;       // line ends before the cursor
    bool accepts_errors;       // the `error` tokens and nodes that --recover leaves
    struct InputBuffer *input; // holds more text; NULL if `text` is the whole stream
} Reader;

// These open a file, or standard input if `path` is NULL, and fail unless its format is accepted.
// open_stream reads a stream of `format` block by block. Any other stream is read whole, into
// `text`.
Reader open_stream(const char *path, Format format, unsigned also_accepted);
const char *load_stream(const char *path, unsigned accepted);

Reader reader_of(const char *text);
bool refill(Reader *reader); // at the end of `text`; false if that is the end of the stream

// ---- read.c

// Reads the header. Its file and the `; N|` lines that follow go to the source store.
void read_header(Reader *reader, Format format);
void finish_reading(Reader *reader); // only comments may be left

// Names the stream and the line of it that the reader has reached.
_Noreturn void fail_reading(const Reader *reader, const char *pattern, ...) PRINTF_LIKE(2);

// These two skip white space and comments, and give the next byte, or 0 at the end. peek_byte is a
// short cut for when there is at most one space to skip.
char skip_white_space(Reader *reader);

static inline char peek_byte(Reader *reader) {
    if (*reader->cursor == ' ') reader->cursor++;
    char next = *reader->cursor;
    if (next > ' ' && next != ';') return next;
    return skip_white_space(reader);
}

// Each of these first skips white space and comments too.
bool is_atom_next(Reader *reader);
const char *read_atom(Reader *reader, const char *wanted);           // bare or quoted
const char *read_word(Reader *reader, const char *wanted);           // up to white space, or quoted
const char *read_temporary_atom(Reader *reader, const char *wanted); // lasts until the next is read
Place read_place(Reader *reader);         // its line is 0 if there is none
const char *read_opening(Reader *reader); // "(" and a temporary atom
bool take_closing(Reader *reader);        // false if ")" is not next
void read_closing(Reader *reader);

// Steps over the escape in a string that starts at the cursor's backslash. -1 if it is not valid.
int32_t decode_escape(const char **cursor);

// ---- write.c: these write to `output`

void write_header(Format format, Language language);
void write_opening(int depth, const char *name, Place place); // on a line of its own
void write_atom(const char *atom);                            // quoted if Scheme would misread it
void write_word(const char *word);                            // never quoted
void write_string(const char *text);                          // always quoted
void write_closing(void);
void finish_writing(void);

void write_source_line(Place place);       // unless it is written already
void write_source_lines_through(int line); // the main file's, up to this line

void put_place(Buffer *buffer, Place place); // 2:7, or 2:7@1 in imported file 1
void put_string(Buffer *buffer, const char *text, size_t length);

#endif
