// `xe lsp`: a language server. An editor sends it the text as one types, and asks about places in
// it.
//
//     server.c        the loop, and the table of methods
//     messages.c      JSON-RPC: reading and writing one message
//     documents.c     the open files, and the protocol's positions in them
//     diagnostics.c   errors and warnings, from the real stages
//     names.c         XE: what each name means, from the real stages' tokens and checked tree
//     navigation.c    XE: hover, definition, references and symbols
//     editing.c       XE: rename, completion and formatting
#ifndef XE_LSP_LSP_H
#define XE_LSP_LSP_H

#include "lib/base/json.h"
#include "lib/base/json_reader.h"
#include "lib/core/tree.h"
#include "lib/stream/tokens.h"
#include "xe/analysis.h"

// ---- messages.c

typedef enum {
    PARSE_ERROR = -32700,
    INVALID_REQUEST = -32600,
    METHOD_NOT_FOUND = -32601,
    INVALID_PARAMS = -32602,
    INTERNAL_ERROR = -32603,
    SERVER_NOT_INITIALIZED = -32002,
    REQUEST_FAILED = -32803,
} ErrorCode;

typedef enum { A_MESSAGE, BAD_HEADER, END_OF_INPUT } Arrival;

Arrival read_message(Buffer *body);
void send_result(const Json *id, const char *result); // `result` is JSON
void send_error(const Json *id, ErrorCode code, const char *message);
void send_notification(const char *method, const char *params);

// ---- documents.c

typedef struct Document {
    Buffer uri, text;
    Language language;
    int version;
    struct Document *next;
} Document;

extern Document *documents; // the first of those that are open

Document *find_document(const char *uri); // NULL unless it is open
Document *open_document(const char *uri, const char *language_id);
void close_document(Document *document);
bool apply_change(Document *document, const Json *change); // false if the change is malformed

bool is_position(const Json *position);
Analysis analyse_document(const Document *document, StageId last);

// These three are for the process that answers one message, and work on the analysed document.
Place place_of(const Json *position);
void put_range(Buffer *json, Place start, Place end);
const char *text_of_line(int number); // without its line end

// ---- diagnostics.c

void publish_diagnostics(const Document *document);
void clear_diagnostics(const Document *document);

// ---- names.c. A name is known by the index of its token.

enum { NONE = -1 };

typedef struct {
    const Token *token;
    int definition;           // of a name: the token that defines it, or NONE
    int scope;                // the token `function` of the function around it, or NONE
    int statement;            // the first token of its statement
    const Variable *variable; // if the checker got as far as this name
} Word;

extern Word *words; // one for each token
extern int word_count;

void resolve_names(const Document *document);

bool is_word(int index, const char *spelling); // a keyword or a symbol
bool is_name_word(int index);
bool is_function_name(int index);
int name_at(Place place); // NONE if no name touches the place
bool has_same_meaning(int one, int other);
Place end_of_word(int index);
void put_range_of_word(Buffer *json, int index);
const char *describe_name(int index); // such as "total: number"; NULL if it is undefined

// ---- navigation.c and editing.c: each answers the request of that name

typedef struct {
    const Json *id, *params;
    const Document *document;
    Buffer result; // JSON; if it stays empty, the result is null
} Request;

void answer_hover(Request *request);
void answer_definition(Request *request);
void answer_references(Request *request);
void answer_symbols(Request *request);
void answer_prepare_rename(Request *request);
void answer_rename(Request *request);
void answer_completion(Request *request);
void answer_formatting(Request *request);

int name_in_request(const Request *request); // the name at its position, or NONE

// Puts a comma, unless the array has only just been opened.
void start_item(Buffer *json);

#endif
