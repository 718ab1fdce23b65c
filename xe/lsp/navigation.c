// The requests that only look: hover, definition, references and the list of symbols.
#include "xe/lsp/lsp.h"

enum { SYMBOL_FUNCTION = 12, SYMBOL_VARIABLE = 13 };

static void put_location(Request *request, Place start, Place end) {
    put_text(&request->result, "{\"uri\":");
    put_json_text(&request->result, request->document->uri.bytes);
    put_text(&request->result, ",\"range\":");
    put_range(&request->result, start, end);
    put_byte(&request->result, '}');
}

static void put_location_of_word(Request *request, int index) {
    put_location(request, words[index].token->place, end_of_word(index));
}

void answer_hover(Request *request) {
    int name = name_in_request(request);
    const char *description = name == NONE ? NULL : describe_name(name);
    if (!description) return;
    put_text(&request->result, "{\"contents\":{\"kind\":\"plaintext\",\"value\":");
    put_json_text(&request->result, description);
    put_text(&request->result, "},\"range\":");
    put_range_of_word(&request->result, name);
    put_byte(&request->result, '}');
}

void answer_definition(Request *request) {
    int name = name_in_request(request);
    if (name != NONE && words[name].definition != NONE)
        put_location_of_word(request, words[name].definition);
}

void answer_references(Request *request) {
    int name = name_in_request(request);
    if (name == NONE) return;
    const Json *wish = json_member(json_member(request->params, "context"), "includeDeclaration");
    int left_out = same_text(wish->text, "false") ? words[name].definition : NONE;
    put_byte(&request->result, '[');
    for (int i = 0; i < word_count; i++) {
        if (i == left_out || !has_same_meaning(i, name)) continue;
        start_item(&request->result);
        put_location_of_word(request, i);
    }
    put_byte(&request->result, ']');
}

static Place end_of_function(int name) {
    Place end = end_of_word(name);
    for (int i = name; i < word_count && words[i].scope == name - 1; i++)
        if (words[i].token->kind == TOKEN_NEWLINE) end = words[i].token->place;
    return end;
}

// The functions, and the variables of the top level.
void answer_symbols(Request *request) {
    resolve_names(request->document);
    put_byte(&request->result, '[');
    for (int i = 0; i < word_count; i++) {
        bool is_function = is_function_name(i);
        if (words[i].definition != i || (!is_function && words[i].scope != NONE)) continue;
        start_item(&request->result);
        put_text(&request->result, "{\"name\":");
        put_json_text(&request->result, words[i].token->value);
        put_format(&request->result,
                   ",\"kind\":%d,\"location\":", is_function ? SYMBOL_FUNCTION : SYMBOL_VARIABLE);
        if (is_function)
            put_location(request, words[i - 1].token->place, end_of_function(i));
        else
            put_location_of_word(request, i);
        put_byte(&request->result, '}');
    }
    put_byte(&request->result, ']');
}
