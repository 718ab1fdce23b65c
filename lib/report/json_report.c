// A report in text has a caret at one character. An editor underlines a whole stretch, so the JSON
// also says where the culprit ends. A place knows only where it starts, so the source decides.
#include "lib/report/json_report.h"

#include "lib/base/json.h"
#include "lib/base/unicode.h"

static bool is_in_word(char byte) {
    return is_ascii_letter(byte) || is_digit(byte) || byte == '_' || (unsigned char)byte >= 0x80;
}

static const char *end_of_word(const char *cursor) {
    bool is_number = is_digit(*cursor);
    while (is_in_word(*cursor) || (is_number && *cursor == '.'))
        cursor++;
    return cursor;
}

// A text that is never closed ends with its line.
static const char *end_of_text(const char *cursor) {
    char quote = *cursor++;
    while (*cursor && *cursor != quote)
        cursor += cursor[0] == '\\' && cursor[1] ? 2 : 1;
    return *cursor ? cursor + 1 : cursor;
}

static const char *end_of_culprit(const char *start) {
    static const char SIGNS[] = "=!<>&|+-*/";
    if (!*start) return start;
    if (is_in_word(*start)) return end_of_word(start);
    if (*start == '"' || *start == '\'') return end_of_text(start);
    if (*start == ' ' || *start == '\t') return start + strspn(start, " \t");
    if (starts_with(start, "</")) return end_of_word(start + 2);
    if (*start == '<' && is_ascii_letter(start[1])) return end_of_word(start + 1);
    return strchr(SIGNS, *start) ? start + strspn(start, SIGNS) : start + 1;
}

int end_column(Place place) {
    const char *start = source_at(place);
    return place.column + (int)count_characters(start, (size_t)(end_of_culprit(start) - start));
}

void put_problem_as_json(Buffer *buffer, const Problem *problem) {
    Place place = problem->place;
    put_text(buffer, "{\"file\":");
    put_json_text(buffer, source_file_name(place.file));
    put_format(buffer, ",\"line\":%d,\"column\":%d", place.line, place.column);
    put_format(buffer, ",\"end_line\":%d,\"end_column\":%d", place.line, end_column(place));
    put_format(buffer, ",\"severity\":\"%s\"", problem->is_warning ? "warning" : "error");
    put_text(buffer, ",\"message\":");
    put_json_text(buffer, problem->message);
    put_text(buffer, ",\"help\":");
    size_t length = strlen(problem->advice);
    if (ends_with(problem->advice, "\n")) length--;
    put_json_string(buffer, problem->advice, length);
    const char *line = source_line(place);
    if (line) {
        put_text(buffer, ",\"source\":");
        put_json_text(buffer, line);
    }
    put_text(buffer, "}\n");
}
