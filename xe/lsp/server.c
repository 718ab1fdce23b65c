// The language server's loop: read a message, find its method in the table, and answer.
//
// The server itself keeps only the text of the open files. Each analysis happens in a child
// process, which can take memory from the arena and call fail() as all our programs do, and then
// exits.
#include <errno.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/wait.h>

#include "lib/base/watcher.h"
#include "xe/lsp/lsp.h"
#include "xe/subcommands.h"

static enum { STARTING, RUNNING, SHUT_DOWN } state;

static const struct {
    const char *method;
    void (*answer)(Request *request);
    bool has_position;
} REQUESTS[] = {
    {"textDocument/hover", answer_hover, true},
    {"textDocument/definition", answer_definition, true},
    {"textDocument/references", answer_references, true},
    {"textDocument/documentSymbol", answer_symbols, false},
    {"textDocument/prepareRename", answer_prepare_rename, true},
    {"textDocument/rename", answer_rename, true},
    {"textDocument/completion", answer_completion, true},
    {"textDocument/formatting", answer_formatting, false},
};

// A `change` of 2 asks the editor to send only what has changed.
static const char CAPABILITIES[] =
    "{\"capabilities\":{\"positionEncoding\":\"utf-16\","
    "\"textDocumentSync\":{\"openClose\":true,\"change\":2,\"save\":true},"
    "\"hoverProvider\":true,\"definitionProvider\":true,\"referencesProvider\":true,"
    "\"documentSymbolProvider\":true,\"renameProvider\":{\"prepareProvider\":true},"
    "\"completionProvider\":{},\"documentFormattingProvider\":true},"
    "\"serverInfo\":{\"name\":\"xe\",\"version\":\"" XE_VERSION "\"}}";

static bool has_succeeded(pid_t child) {
    int status = 0;
    while (waitpid(child, &status, 0) < 0 && errno == EINTR)
        continue;
    forget_child(child);
    return status == 0;
}

static const Json *document_member(const Json *params, const char *name) {
    return json_member(json_member(params, "textDocument"), name);
}

// ---- Requests

static void answer_in_child(void (*answer)(Request *request), Request request) {
    pid_t child = fork_watched();
    if (child == 0) {
        answer(&request);
        send_result(request.id, request.result.length ? buffer_finish(&request.result) : "null");
        exit(0);
    }
    if (!has_succeeded(child))
        send_error(request.id, INTERNAL_ERROR, "the analysis failed; the server's log says why");
}

static void answer_about_document(const Json *id, const char *method, const Json *params) {
    int row = 0;
    while (row < COUNT_OF(REQUESTS) && !same_text(REQUESTS[row].method, method))
        row++;
    const Document *document = find_document(document_member(params, "uri")->text);
    if (row == COUNT_OF(REQUESTS))
        send_error(id, METHOD_NOT_FOUND, format("there is no method '%s'", method));
    else if (!document)
        send_error(id, INVALID_PARAMS, "'textDocument.uri' must name a document that is open");
    else if (REQUESTS[row].has_position && !is_position(json_member(params, "position")))
        send_error(id, INVALID_PARAMS, "'position' must have a 'line' and a 'character'");
    else if (document->language != XE)
        send_result(id, "null");
    else
        answer_in_child(REQUESTS[row].answer, (Request){id, params, .document = document});
}

static void handle_request(const Json *id, const char *method, const Json *params) {
    bool is_initialize = same_text(method, "initialize");
    if (state == STARTING && is_initialize) {
        state = RUNNING;
        send_result(id, CAPABILITIES);
    } else if (state == STARTING) {
        send_error(id, SERVER_NOT_INITIALIZED, "the first request must be 'initialize'");
    } else if (state == SHUT_DOWN) {
        send_error(id, INVALID_REQUEST, "the server has been shut down");
    } else if (is_initialize) {
        send_error(id, INVALID_REQUEST, "the server has been initialized already");
    } else if (same_text(method, "shutdown")) {
        state = SHUT_DOWN;
        send_result(id, "null");
    } else {
        answer_about_document(id, method, params);
    }
}

// ---- Notifications. They get no answer, so a malformed one is reported in the editor's log.

static void log_error(const char *message) {
    send_notification("window/logMessage", format("{\"type\":1,\"message\":\"%s\"}", message));
}

static void diagnose_in_child(const Document *document) {
    pid_t child = fork_watched();
    if (child == 0) {
        publish_diagnostics(document);
        exit(0);
    }
    if (!has_succeeded(child)) log_error("the analysis failed");
}

static void did_open(const Json *params) {
    const Json *uri = document_member(params, "uri");
    if (uri->length == 0 || document_member(params, "text")->kind != JSON_STRING) {
        log_error("didOpen needs a textDocument with a uri and a text");
        return;
    }
    Document *document = open_document(uri->text, document_member(params, "languageId")->text);
    Json text = *document_member(params, "text");
    text.next = NULL;
    apply_change(document, &(Json){JSON_OBJECT, .first = &text});
    document->version = json_count(document_member(params, "version"));
    diagnose_in_child(document);
}

static void did_change(Document *document, const Json *params) {
    for (const Json *change = json_member(params, "contentChanges")->first; change;
         change = change->next)
        if (!apply_change(document, change)) log_error("didChange has a malformed change");
    document->version = json_count(document_member(params, "version"));
    diagnose_in_child(document);
}

// An import is read from the disk, so saving one file may mend or break another.
static void did_save(void) {
    for (const Document *document = documents; document; document = document->next)
        if (document->language == XEL) diagnose_in_child(document);
}

static void handle_notification(const char *method, const Json *params) {
    if (same_text(method, "exit")) exit(state == SHUT_DOWN ? 0 : STATUS_ERROR);
    if (state != RUNNING) return;
    Document *document = find_document(document_member(params, "uri")->text);
    if (same_text(method, "textDocument/didOpen")) {
        did_open(params);
    } else if (same_text(method, "textDocument/didChange")) {
        if (document)
            did_change(document, params);
        else
            log_error("didChange names no document that is open");
    } else if (same_text(method, "textDocument/didSave")) {
        did_save();
    } else if (same_text(method, "textDocument/didClose") && document) {
        clear_diagnostics(document);
        close_document(document);
    }
}

// ---- The loop

static void handle_message(const Json *message) {
    const Json *id = json_member(message, "id"), *method = json_member(message, "method");
    const Json *params = json_member(message, "params");
    bool is_response = json_member(message, "result")->kind != JSON_MISSING ||
                       json_member(message, "error")->kind != JSON_MISSING;
    if (method->kind != JSON_STRING) {
        if (!is_response) send_error(id, INVALID_REQUEST, "a message is an object with a 'method'");
    } else if (id->kind == JSON_MISSING) {
        handle_notification(method->text, params);
    } else if (id->kind == JSON_NUMBER || id->kind == JSON_STRING) {
        handle_request(id, method->text, params);
    } else {
        send_error(id, INVALID_REQUEST, "an 'id' is a number or a string");
    }
}

int lsp_subcommand(const Arguments *arguments) {
    if (arguments->operands.count > 0) fail_usage("'xe lsp' takes no file: an editor sends those");
    signal(SIGCHLD, SIG_DFL); // while SIGCHLD is ignored, children leave no status behind
    static Buffer body;
    for (Arrival arrival; (arrival = read_message(&body)) != END_OF_INPUT;) {
        ArenaMark mark = mark_arena();
        const Json *message = read_json(buffer_text(&body), body.length);
        if (arrival == BAD_HEADER)
            send_error(NULL, PARSE_ERROR, "a message must start with a valid Content-Length");
        else if (!message)
            send_error(NULL, PARSE_ERROR, "the message is not valid JSON");
        else
            handle_message(message);
        release_arena(mark);
    }
    return state == SHUT_DOWN ? 0 : STATUS_ERROR;
}
