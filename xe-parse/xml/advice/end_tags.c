// A wrong tag shows only when some end tag fails to match, which may be many lines later. So the
// tags that came before are searched for the usual slips: a '/' forgotten or misplaced, two end
// tags swapped, a name misspelt, and an end tag left out.
#include "xe-parse/xml/advice/end_tags.h"

#include "lib/advice/spelling.h"
#include "lib/report/report.h"
#include "xe-parse/advice/indentation.h"

static const char *at(Place place) {
    return place.line > 0 ? format(" at line %d, column %d", place.line, place.column) : "";
}

// The start tag of an element that is still open: 0 is the innermost. NULL past the root.
static const Token *open_tag(int outwards) {
    for (int distance = -1, closed = 0; peek_at(distance)->kind != TOKEN_END; distance--) {
        const Token *token = peek_at(distance);
        if (token->kind == TOKEN_CLOSE || is_spelled(token, "/>")) closed++;
        if (token->kind != TOKEN_OPEN) continue;
        if (closed > 0)
            closed--;
        else if (outwards-- == 0)
            return token;
    }
    return NULL;
}

static bool is_open(const char *name) {
    for (int i = 0; open_tag(i); i++)
        if (same_text(open_tag(i)->value, name)) return true;
    return false;
}

// <print>Hi<print>
static bool advise_on_forgotten_slash(void) {
    const Token *inner = open_tag(0), *outer = open_tag(1);
    if (!outer || !same_text(inner->value, outer->value) || !is_spelled(inner + 1, ">"))
        return false;
    bool ends_line = inner[2].place.line != inner->place.line || inner[2].kind == TOKEN_CLOSE;
    bool is_aligned =
        inner->place.line == outer->place.line || inner->place.column == outer->place.column;
    if (!ends_line || !is_aligned || is_spelled(inner - 1, ">")) return false;
    help("the <%s>%s lacks its '/', and so starts another element; write </%s>", inner->value,
         at(inner->place), inner->value);
    return true;
}

// The last tag of that name that closes itself, among the children of the innermost element.
static const Token *self_closed_child(const char *name) {
    const Token *found = NULL, *latest = NULL;
    int depth = 0;
    for (const Token *token = open_tag(0) + 1; token < peek(); token++) {
        if (token->kind == TOKEN_OPEN) {
            latest = token;
            depth++;
        }
        if (token->kind == TOKEN_CLOSE || is_spelled(token, "/>")) depth--;
        if (latest && depth == 0 && is_spelled(token, "/>") && same_text(latest->value, name))
            found = latest;
    }
    return found;
}

// <print>Hi<print/>
static bool advise_on_misplaced_slash(const char *name) {
    const Token *tag = self_closed_child(name);
    if (!tag || !is_spelled(tag + 1, "/>")) return false;
    help("the '/' of the <%s/>%s belongs before the name: </%s>", name, at(tag->place), name);
    return true;
}

// The end tag's name is that of no open element.
static void advise_on_unmatched(const Ast *element, const char *found) {
    const Token *closed = self_closed_child(found);
    bool is_extra = peek_at(1)->kind == TOKEN_CLOSE && same_text(peek_at(1)->value, element->value);
    Spelling spelling = {.word = found};
    consider_name(&spelling, element->value);
    if (closed)
        help("the <%s>%s is already closed by its '/>'; to give it children, end that tag with >",
             found, at(closed->place));
    else if (is_extra || (!spelling.nearest && peek()->place.line != element->place.line &&
                          peek()->place.column != element->place.column))
        help("no <%s> is open here; remove this tag, or add its start tag", found);
    else
        help("the <%s>%s is still open, and its end tag must be spelled the same: </%s>",
             element->value, at(element->place), element->value);
}

void advise_on_end_tag(const Ast *element) {
    const char *name = element->value;
    if (advise_on_forgotten_slash() || advise_on_misplaced_slash(name)) return;
    if (peek()->kind == TOKEN_CLOSE && !is_open(peek()->value)) {
        advise_on_unmatched(element, peek()->value);
        return;
    }
    const Token *parent = open_tag(1), *after = peek_at(1);
    if (parent && same_text(parent->value, peek()->value) && after->kind == TOKEN_CLOSE &&
        same_text(after->value, name)) {
        help("the inner element ends first; swap the tags: </%s></%s>", name, parent->value);
        return;
    }
    Mismatch mismatch = find_mismatch();
    if (mismatch.unclosed && same_text(mismatch.unclosed->value, name) &&
        mismatch.outside->kind != TOKEN_END)
        help("the <%s>%s is still open; add </%s> before line %d", name,
             at(mismatch.unclosed->place), name, mismatch.outside->place.line);
    else
        help("the <%s>%s is still open; end it with </%s>, or if it has no children, end its tag "
             "with />",
             name, at(element->place), name);
}
