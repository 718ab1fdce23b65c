// Repairing XMLang's tokens. An end tag that does not fit may be misspelt, or one too many, or come
// after a missing one. Each guess is tried, and the one under which the tags nest furthest wins.
//
//     <if><then><print>1</then></if>      closing <print> first lets the tags nest to the end
#include "xe-parse/recovery.h"

typedef VECTOR(const Token *) Elements; // the start tags of those that are open, innermost last

// A guess has to get this many tokens further than the likeliest one, to win against it.
enum { CLEAR_LEAD = 8 };

// The start tags inside which the lexer has lost something, which may have been a tag.
static VECTOR(Place) doubted;

// Follows the tags from the index on, while they nest. Returns the index at which they do not.
static int follow_tags(Elements *open, int index, int end) {
    for (; index != end && !is_kind(index, TOKEN_END); index++) {
        const Token *token = token_at(index);
        if (open->count == 0 && index > 0) break;
        if (token->kind == TOKEN_OPEN) PUSH(*open, token);
        if (token->kind != TOKEN_CLOSE && !is_among(index, "/>")) continue;
        if (open->count == 0) break;
        const char *innermost = open->items[open->count - 1]->value;
        if (token->kind == TOKEN_CLOSE && !same_text(token->value, innermost)) break;
        open->count--;
    }
    return index;
}

// How far the tags nest after the rejected one, if that one closes this many elements.
static int reach_of_guess(Elements open, int rejected, int closed) {
    static Elements rest;
    rest.count = 0;
    for (int i = 0; i < open.count - closed; i++)
        PUSH(rest, open.items[i]);
    int reach = follow_tags(&rest, rejected + 1, -1);
    return is_kind(reach, TOKEN_END) && rest.count == 0 ? reach + CLEAR_LEAD + 1 : reach;
}

// The number of elements that the rejected end tag is taken to close.
static int best_guess(Elements open, int rejected) {
    const char *name = token_at(rejected)->value;
    int named = 1;
    while (named <= open.count && !same_text(open.items[open.count - named]->value, name))
        named++;
    int best = named <= open.count ? named : 1;
    const Token *previous = token_at(rejected - 1);
    if (previous->kind == TOKEN_CLOSE && same_text(previous->value, name)) best = 0;
    for (int closed = 1; closed >= 0; closed--)
        if (reach_of_guess(open, rejected, closed) >
            reach_of_guess(open, rejected, best) + CLEAR_LEAD)
            best = closed;
    return best;
}

static bool is_doubted(const Token *start_tag) {
    for (int i = 0; i < doubted.count; i++)
        if (compare_places(doubted.items[i], start_tag->place) == 0) return true;
    return false;
}

static void doubt_element_around(int index) {
    for (int depth = 0; index >= 0; index--) {
        depth += is_kind(index, TOKEN_CLOSE) || is_among(index, "/>");
        if (!is_kind(index, TOKEN_OPEN) || --depth >= 0) continue;
        PUSH(doubted, token_at(index)->place);
        return;
    }
}

static void close_elements(Elements open, int rejected) {
    bool is_at_end = is_kind(rejected, TOKEN_END);
    int count = is_at_end ? open.count : best_guess(open, rejected);
    Tokens tags = {0};
    for (int i = 1; i <= count; i++) {
        const Token *start_tag = open.items[open.count - i];
        PUSH(tags, ((Token){TOKEN_CLOSE, token_at(rejected)->place, start_tag->value}));
    }
    // Two end tags in the wrong order are one mistake, so the element around them is in doubt.
    if (count < open.count && is_kind(rejected + 1, TOKEN_CLOSE))
        for (int i = 1; i <= count; i++)
            if (same_text(token_at(rejected + 1)->value, open.items[open.count - i]->value))
                PUSH(doubted, open.items[open.count - count - 1]->place);
    replace_tokens(rejected, is_at_end ? rejected : rejected + 1, tags);
}

// Nothing outside the root element can be understood, so what is left gets an empty root.
static void drop_from(int rejected) {
    int end = rejected;
    while (!is_kind(end, TOKEN_END))
        end++;
    Tokens root = {0};
    if (rejected == 0) {
        PUSH(root, ((Token){TOKEN_OPEN, NOWHERE, "program"}));
        add_stand_in(&root, NOWHERE, "/>");
    }
    replace_tokens(rejected, end, root);
}

Repair repair_xml(int rejected) {
    bool had_errors = has_errors;
    mark_damaged(token_at(rejected)->place);
    if (is_kind(rejected, TOKEN_ERROR)) {
        if (*source_at(token_at(rejected)->place) == '<') doubt_element_around(rejected);
        replace_tokens(rejected, rejected + 1, (Tokens){0});
        return (Repair){.resume = rejected};
    }
    if (is_kind(rejected - 1, TOKEN_ATTRIBUTE) && is_kind(rejected, TOKEN_VALUE)) {
        replace_tokens(rejected - 1, rejected + 1, (Tokens){0}); // the attribute is repeated
        return (Repair){0};
    }
    Elements open = {0};
    follow_tags(&open, 0, rejected);
    if (open.count == 0 || !(is_kind(rejected, TOKEN_CLOSE) || is_kind(rejected, TOKEN_END))) {
        drop_from(open.count == 0 ? rejected : 0);
        return (Repair){.is_follow_on = had_errors};
    }
    Repair repair = {.is_follow_on = is_doubted(open.items[open.count - 1])};
    close_elements(open, rejected);
    return repair;
}
