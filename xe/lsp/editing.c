// The requests that lead to an edit: rename, completion and formatting.
#include <stdlib.h>

#include "lib/base/unicode.h"
#include "lib/core/builtins.h"
#include "lib/stream/vocabulary.h"
#include "xe/fmt/layout.h"
#include "xe/lsp/lsp.h"

// ---- Rename

static _Noreturn void refuse(const Request *request, const char *reason) {
    send_error(request->id, REQUEST_FAILED, reason);
    exit(0);
}

static int name_to_rename(const Request *request) {
    int name = name_in_request(request);
    if (name == NONE) refuse(request, "there is no name here to rename");
    if (words[name].definition == NONE)
        refuse(request, format("'%s' is not defined in this file", words[name].token->value));
    return name;
}

void answer_prepare_rename(Request *request) {
    put_range_of_word(&request->result, name_to_rename(request));
}

// A name that is in use could join two variables into one, and so change what the program does.
static void require_free(const Request *request, int name, const char *new_name) {
    bool is_function = is_function_name(name);
    if (!is_name(XE, new_name)) refuse(request, format("'%s' cannot be a name", new_name));
    if (is_function && builtin_named(new_name))
        refuse(request, format("'%s' is a built-in function", new_name));
    for (int i = 0; i < word_count; i++) {
        if (!is_name_word(i) || !same_text(words[i].token->value, new_name)) continue;
        if (is_function_name(i) != is_function || has_same_meaning(i, name)) continue;
        if (is_function || words[i].scope == words[name].scope)
            refuse(request, format("'%s' is already in use, on line %d", new_name,
                                   words[i].token->place.line));
    }
}

static void put_edit(Buffer *json, Place start, Place end, const char *text) {
    start_item(json);
    put_text(json, "{\"range\":");
    put_range(json, start, end);
    put_text(json, ",\"newText\":");
    put_json_text(json, text);
    put_byte(json, '}');
}

void answer_rename(Request *request) {
    int name = name_to_rename(request);
    const char *new_name = json_member(request->params, "newName")->text;
    require_free(request, name, new_name);
    put_text(&request->result, "{\"changes\":{");
    put_json_text(&request->result, request->document->uri.bytes);
    put_text(&request->result, ":[");
    for (int i = 0; i < word_count; i++)
        if (has_same_meaning(i, name))
            put_edit(&request->result, words[i].token->place, end_of_word(i), new_name);
    put_text(&request->result, "]}}");
}

// ---- Completion

enum { COMPLETES_FUNCTION = 3, COMPLETES_VARIABLE = 6, COMPLETES_KEYWORD = 14 };

static void offer(Buffer *json, const char *label, int kind, const char *detail) {
    start_item(json);
    put_text(json, "{\"label\":");
    put_json_text(json, label);
    put_format(json, ",\"kind\":%d,\"detail\":", kind);
    put_json_text(json, detail);
    put_byte(json, '}');
}

static bool is_in_text_or_comment(Place place) {
    bool is_in_text = false, is_escaped = false;
    const char *cursor = text_of_line(place.line);
    for (int column = 1; column < place.column; column++) {
        int32_t character = decode_utf8(&cursor);
        if (character == '#' && !is_in_text) return true;
        if (character == '"' && !is_escaped) is_in_text = !is_in_text;
        is_escaped = is_in_text && !is_escaped && character == '\\';
    }
    return is_in_text;
}

static int indentation_of_line(int number) {
    return (int)strspn(text_of_line(number), " \t");
}

static bool starts_statement(int index) {
    TokenKind kind = words[index].token->kind;
    return words[index].statement == index && kind != TOKEN_INDENT && kind != TOKEN_DEDENT &&
           kind != TOKEN_END;
}

// The line that is being typed may have no token yet, so this goes by indentation. It walks up from
// the cursor, and skips each block that has ended. It stops at the header of the function.
static void offer_variables(Buffer *json, Place cursor) {
    Table offered = {0};
    int indentation = indentation_of_line(cursor.line);
    for (int start = word_count - 1; start >= 0; start--) {
        int line = words[start].token->place.line;
        if (!starts_statement(start) || line >= cursor.line) continue;
        if (indentation_of_line(line) > indentation) continue;
        bool encloses = indentation_of_line(line) < indentation;
        indentation = indentation_of_line(line);
        if (!encloses && !is_name_word(start)) continue;
        for (int i = start; i < word_count && words[i].statement == start; i++) {
            const char *name = words[i].token->value;
            if (words[i].definition != i || is_function_name(i)) continue;
            if (table_count_up(&offered, name) == 0)
                offer(json, name, COMPLETES_VARIABLE, describe_name(i));
        }
        if (is_word(start, "function")) return;
    }
}

// The editor narrows the list to what has been typed.
void answer_completion(Request *request) {
    Buffer *json = &request->result;
    resolve_names(request->document);
    Place cursor = place_of(json_member(request->params, "position"));
    if (is_in_text_or_comment(cursor)) return;
    put_byte(json, '[');
    offer_variables(json, cursor);
    for (int i = 0; i < word_count; i++)
        if (words[i].definition == i && is_function_name(i))
            offer(json, words[i].token->value, COMPLETES_FUNCTION, describe_name(i));
    for (const Builtin *builtin = BUILTINS; builtin->name; builtin++)
        offer(json, builtin->name, COMPLETES_FUNCTION,
              format("%s%s", builtin->name, builtin->usage));
    for (const char *rest = keywords_of(XE); *rest; rest += strspn(rest, " ")) {
        const char *keyword = copy_bytes(rest, strcspn(rest, " "));
        offer(json, keyword, COMPLETES_KEYWORD, "keyword");
        rest += strlen(keyword);
    }
    put_byte(json, ']');
}

// ---- Formatting

// The formatter moves nothing to another line, so there is one edit for each line that changes, and
// the editor's cursor stays where it is. A file with a syntax error gets no edit.
void answer_formatting(Request *request) {
    const Buffer *source = &request->document->text;
    Analysis analysis = analyse_document(request->document, PARSE);
    if (analysis.error_count > 0) return;
    Buffer formatted = {0};
    put_formatted(&formatted, source->bytes, analysis.streams[LEX]);
    const char *rest = buffer_finish(&formatted);
    if (starts_with(rest, BYTE_ORDER_MARK)) rest += strlen(BYTE_ORDER_MARK);
    bool lacks_last_end = source->length > 0 && !strchr("\r\n", source->bytes[source->length - 1]);
    put_byte(&request->result, '[');
    for (int number = 1; *rest; number++) {
        size_t length = strcspn(rest, "\r\n");
        const char *next = rest + length + (starts_with(rest + length, "\r\n") ? 2 : 1);
        const char *line = lacks_last_end && !*next ? rest : copy_bytes(rest, length);
        if (!same_text(line, text_of_line(number)))
            put_edit(&request->result, (Place){number, 1, 0}, (Place){number, INT_MAX, 0}, line);
        rest = next;
    }
    put_byte(&request->result, ']');
}
