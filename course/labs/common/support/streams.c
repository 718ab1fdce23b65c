// Reading and writing the streams that docs/formats.md describes. The reader expects the streams
// of XE's own stages, so it checks their syntax but not which nodes may hold which.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "support/support.h"

static const Place NOWHERE = {0, 0};

// An escape is a backslash and a letter of the second string, for a character of the first.
static const char ESCAPED[] = "\\\"\n\t\r", ESCAPE_LETTERS[] = "\\\"ntr";

static const char *cursor;
static const char *file_name = "<stdin>";

// The `; 7| ...` comments are passed on, so that later stages can show a line in their reports.
static const char **comments;
static int comment_count;

static Token *added_tokens;
static int added_count;

// An array doubles whenever its count reaches a power of two.
void *grow(void *items, int count, size_t size) {
    if (count & (count - 1)) return items;
    return resize(items, size * (count > 0 ? 2 * (size_t)count : 1));
}

static void keep_comment(const char *comment) {
    comments = grow(comments, comment_count, sizeof *comments);
    comments[comment_count++] = comment;
}

// ---- Reading

static const char *read_input(void) {
    char *text = NULL;
    int length = 0;
    for (int byte, previous = 0; (byte = getchar()) != EOF; previous = byte) {
        if (byte == '\n' && previous == '\r') continue;
        text = grow(text, length, 1);
        text[length++] = (char)(byte == '\r' ? '\n' : byte);
    }
    text = grow(text, length, 1);
    text[length] = '\0';
    return strncmp(text, "\xEF\xBB\xBF", 3) == 0 ? text + 3 : text;
}

const char *read_source(void) {
    const char *name = getenv("XE_FILE"), *source = read_input();
    if (name) file_name = name; // the driver sets it
    int number = 1;
    for (const char *line = source; *line; number++) {
        int length = (int)strcspn(line, "\n");
        keep_comment(format("; %d| %.*s", number, length, line));
        line += length + (line[length] == '\n');
    }
    return source;
}

// Skips white space and comments, and returns the byte that follows them.
static char next_byte(void) {
    while (*(cursor += strspn(cursor, " \t\n")) == ';') {
        const char *start = cursor;
        cursor += strcspn(cursor, "\n");
        keep_comment(copy_between(start, cursor));
    }
    if (!*cursor) fail_at(NOWHERE, "the input ends too soon");
    return *cursor;
}

// The cursor is just after a backslash. \xHH; is written only for control characters, of which
// the highest take two bytes.
static char *read_escape(char *into) {
    const char *letter = *cursor ? strchr(ESCAPE_LETTERS, *cursor++) : NULL;
    if (letter) {
        *into++ = ESCAPED[letter - ESCAPE_LETTERS];
        return into;
    }
    char *end;
    long code = strtol(cursor, &end, 16);
    if (*end != ';' || code < 1 || code > 0x9F) fail_at(NOWHERE, "the input has an unknown escape");
    cursor = end + 1;
    if (code >= 0x80) *into++ = '\xC2';
    *into++ = (char)code;
    return into;
}

static const char *read_string(void) {
    char *text = allocate(strcspn(cursor, "\n")), *end = text;
    for (cursor++; *cursor != '"';) {
        if (!*cursor || *cursor == '\n') fail_at(NOWHERE, "the input has an unclosed string");
        char byte = *cursor++;
        if (byte == '\\')
            end = read_escape(end);
        else
            *end++ = byte;
    }
    cursor++;
    return text;
}

static const char *read_until(const char *delimiters) {
    if (next_byte() == '"') return read_string();
    const char *start = cursor;
    cursor += strcspn(cursor, delimiters);
    return copy_between(start, cursor);
}

static const char *read_atom(void) {
    return read_until(" \t\n();");
}

static Place read_place(void) {
    next_byte();
    char *end;
    int line = (int)strtol(cursor, &end, 10);
    if (*end != ':') return NOWHERE;
    int column = (int)strtol(end + 1, &end, 10);
    cursor = end;
    return (Place){line, column};
}

// header = [ "(" ] FORMAT VERSION LANGUAGE FILE
static void read_header(const char *wanted) {
    cursor = read_input();
    if (next_byte() == '(') cursor++;
    const char *found = read_atom();
    if (same(found, "xe-failed")) { // an earlier stage has reported an error already
        if (writes_stream) puts(found);
        exit(1);
    }
    if (!same(found, wanted) || !same(read_atom(), "1") || !same(read_atom(), "xe"))
        fail_at(NOWHERE, "the input must start with '%s 1 xe'; is a stage missing?", wanted);
    file_name = read_atom();
}

static bool has_value(const char *kind) {
    return !is_one_of(kind, "newline indent dedent end");
}

const Token *read_tokens(void) {
    read_header("xe-tokens");
    Token *tokens = NULL;
    for (int count = 0;; count++) {
        tokens = grow(tokens, count, sizeof *tokens);
        Token *token = &tokens[count];
        token->place = read_place();
        token->kind = read_atom();
        token->value = has_value(token->kind) ? read_until(" \t\n") : "";
        if (same(token->kind, "end")) return tokens;
    }
}

// rest = { ATOM | "(" KIND [ PLACE ] rest } ")"
static Node *read_rest(Node *node) {
    while (next_byte() != ')') {
        if (*cursor != '(') {
            add_atom(node, read_atom());
            continue;
        }
        cursor++;
        const char *kind = read_atom();
        add_child(node, read_rest(new_node(kind, read_place(), NULL)));
    }
    cursor++;
    return node;
}

Node *read_tree(const char *kind) {
    read_header(kind);
    return read_rest(new_root(kind));
}

const char *read_lines(const char *wanted) {
    read_header(wanted);
    const char *lines = cursor;
    for (const char *line = strstr(lines, "\n;"); line; line = strstr(line + 1, "\n;"))
        keep_comment(copy_between(line + 1, line + 1 + strcspn(line + 1, "\n")));
    return lines;
}

// ---- Building

void add_token(Place place, const char *kind, const char *value) {
    added_tokens = grow(added_tokens, added_count, sizeof *added_tokens);
    added_tokens[added_count++] = (Token){place, kind, value};
}

Node *new_node(const char *kind, Place place, const char *value) {
    Node *node = allocate(sizeof *node);
    node->kind = kind;
    node->place = place;
    node->value = value && (*value || same(kind, "text")) ? value : NULL;
    return node;
}

Node *new_root(const char *kind) {
    return new_node(kind, NOWHERE, NULL);
}

Node *add_atom(Node *node, const char *atom) {
    for (int i = 0; i < MOST_ATOMS; i++) {
        if (node->atoms[i]) continue;
        node->atoms[i] = atom;
        return node;
    }
    fail_at(node->place, "a '%s' node has too many atoms", node->kind);
}

Node *add_child(Node *parent, Node *child) {
    parent->children = grow(parent->children, parent->count, sizeof(Node *));
    parent->children[parent->count++] = child;
    return parent;
}

bool is(const Node *node, const char *kind) {
    return same(node->kind, kind);
}

// ---- Writing

const char *quoted(const char *text) {
    char *string = allocate(2 * strlen(text) + 3), *end = string;
    *end++ = '"';
    for (; *text; text++) {
        const char *escaped = strchr(ESCAPED, *text);
        if (escaped) {
            *end++ = '\\';
            *end++ = ESCAPE_LETTERS[escaped - ESCAPED];
        } else {
            *end++ = *text;
        }
    }
    *end = '"';
    return string;
}

static void write_atom(const char *atom, bool is_text) {
    printf(" %s", is_text ? quoted(atom) : atom);
}

void write_header(const char *opening) {
    printf("%s 1 xe", opening);
    write_atom(file_name, true);
    for (int i = 0; i < comment_count; i++)
        printf("\n%s", comments[i]);
}

void finish_writing(void) {
    putchar('\n');
    if (fflush(stdout) != 0 || ferror(stdout)) fail_at(NOWHERE, "cannot write the output");
}

void write_tokens(void) {
    write_header("xe-tokens");
    for (int i = 0; i < added_count; i++) {
        Token token = added_tokens[i];
        putchar('\n');
        if (token.place.line > 0) printf("%d:%d ", token.place.line, token.place.column);
        fputs(token.kind, stdout);
        if (token.value && has_value(token.kind)) write_atom(token.value, same(token.kind, "text"));
    }
    finish_writing();
}

// Text stands in quotes in (text "a") and in (const text "a").
static void write_node(const Node *node, int depth) {
    printf("\n%*s(%s", 2 * depth, "", node->kind);
    if (node->place.line > 0) printf(" %d:%d", node->place.line, node->place.column);
    for (int i = 0; i < MOST_ATOMS && node->atoms[i]; i++)
        write_atom(node->atoms[i],
                   is(node, "text") || (is(node, "const") && i == 1 && same(node->value, "text")));
    for (int i = 0; i < node->count; i++)
        write_node(node->children[i], depth + 1);
    putchar(')');
}

void write_tree(const Node *root) {
    write_header(format("(%s", root->kind));
    for (int i = 0; i < root->count; i++)
        write_node(root->children[i], 1);
    fputs(root->count > 0 ? ")" : "\n)", stdout); // a comment must not swallow it
    finish_writing();
}
