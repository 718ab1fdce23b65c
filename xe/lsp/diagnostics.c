// Errors and warnings, with their advice: what `xe check` would say of the text as it is now.
#include "xe/files.h"
#include "xe/lsp/lsp.h"

enum { SEVERITY_ERROR = 1, SEVERITY_WARNING = 2 };

// An error in an imported file is shown at the line that names that file, or else at the first.
static Place place_of_import(const Document *document, const char *path) {
    const char *name = path + strlen(folder_part(path));
    const char *mention = strstr(document->text.bytes, name);
    Place place = {.line = 1, .column = 1};
    for (const char *byte = document->text.bytes; mention && byte < mention; byte++)
        place.line += *byte == '\n';
    return place;
}

static const char *message_with_advice(const Problem *problem) {
    Buffer message = {0};
    Place place = problem->place;
    if (place.file > 0)
        put_format(&message, "%s:%d:%d: ", source_file_name(place.file), place.line, place.column);
    put_text(&message, problem->message);
    for (const char *line = problem->advice; *line;) {
        size_t length = strcspn(line, "\n");
        put_format(&message, "\nhelp: %.*s", (int)length, line);
        line += length + (line[length] == '\n');
    }
    return buffer_finish(&message);
}

static void put_diagnostic(Buffer *json, const Document *document, const Finding *finding) {
    const Problem *problem = &finding->problem;
    Place start = problem->place, end = {start.line, finding->end_column, 0};
    if (start.file > 0) {
        start = place_of_import(document, source_file_name(start.file));
        end = (Place){start.line, INT_MAX, 0};
    }
    start_item(json);
    put_text(json, "{\"range\":");
    put_range(json, start, end);
    put_format(json, ",\"severity\":%d,\"source\":\"xe\",\"message\":",
               problem->is_warning ? SEVERITY_WARNING : SEVERITY_ERROR);
    put_json_text(json, message_with_advice(problem));
    put_byte(json, '}');
}

static void publish(const Document *document, const Analysis *analysis) {
    Buffer json = {0};
    put_text(&json, "{\"uri\":");
    put_json_text(&json, document->uri.bytes);
    if (document->version >= 0) put_format(&json, ",\"version\":%d", document->version);
    put_text(&json, ",\"diagnostics\":[");
    for (int i = 0; i < analysis->findings.count; i++) {
        const Finding *finding = &analysis->findings.items[i];
        bool is_elsewhere = finding->problem.place.file > 0;
        if (!is_elsewhere || !finding->problem.is_warning) put_diagnostic(&json, document, finding);
    }
    put_text(&json, "]}");
    send_notification("textDocument/publishDiagnostics", buffer_finish(&json));
}

void publish_diagnostics(const Document *document) {
    Analysis analysis = analyse_document(document, CHECK);
    publish(document, &analysis);
}

void clear_diagnostics(const Document *document) {
    publish(document, &(Analysis){0});
}
