// The distance between two words is the fewest slips that turn one into the other. A slip is a
// character left out, added or replaced, or two neighbours swapped. Letter case costs nothing.
//
// Only a few slips are ever allowed, so trying each kind in turn takes time in step with the
// length of a name, where the usual table of distances would take its square.
#include "lib/advice/spelling.h"

#include <string.h>

#include "lib/base/memory.h"
#include "lib/base/unicode.h"
#include "lib/report/report.h"

// A word, seen as its first character and the rest. The empty word has 0 for a first character.
typedef struct {
    int32_t first;
    const char *rest;
} Split;

static Split split(const char *word) {
    int32_t first = *word ? decode_utf8(&word) : 0;
    return (Split){first >= 'A' && first <= 'Z' ? first - 'A' + 'a' : first, word};
}

static bool is_within(const char *one, const char *other, int slips) {
    Split left = split(one), right = split(other);
    while (left.first && left.first == right.first) {
        left = split(one = left.rest);
        right = split(other = right.rest);
    }
    if (left.first == right.first) return true;
    if (slips == 0) return false;
    Split left_next = split(left.rest), right_next = split(right.rest);
    bool is_swap = left.first == right_next.first && right.first == left_next.first;
    return (is_swap && is_within(left_next.rest, right_next.rest, slips - 1)) ||
           is_within(left.rest, right.rest, slips - 1) || is_within(left.rest, other, slips - 1) ||
           is_within(one, right.rest, slips - 1);
}

// Any two short names are a slip or two apart, and `x` is no misspelling of `y`.
static int slips_allowed(const char *word, const char *name) {
    enum { ENOUGH_BYTES = 64 };
    size_t word_length = count_characters(word, strnlen(word, ENOUGH_BYTES));
    size_t name_length = count_characters(name, strnlen(name, ENOUGH_BYTES));
    size_t length = word_length > name_length ? word_length : name_length;
    return length < 3 ? 0 : length < 6 ? 1 : length < 12 ? 2 : 3;
}

void consider_name(Spelling *spelling, const char *name) {
    if (same_text(name, spelling->word)) return;
    int most = slips_allowed(spelling->word, name);
    if (spelling->nearest && most >= spelling->distance) most = spelling->distance - 1;
    for (int slips = 0; slips <= most; slips++) {
        if (!is_within(spelling->word, name, slips)) continue;
        spelling->nearest = name;
        spelling->distance = slips;
        return;
    }
}

void consider_names(Spelling *spelling, const char *names) {
    while (*names) {
        size_t length = strcspn(names, " ");
        consider_name(spelling, copy_bytes(names, length));
        names += length + (names[length] == ' ');
    }
}

bool suggest_nearest(const Spelling *spelling) {
    if (!spelling->nearest) return false;
    const char *reason = spelling->distance == 0 ? " Letter case matters" : "";
    help("did you mean '%s'?%s", spelling->nearest, reason);
    return true;
}

bool has_word_of(const char *text, const char *words) {
    char word[16];
    while (*text) {
        size_t length = 0;
        for (; is_ascii_letter(*text); text++)
            if (length + 1 < sizeof word) word[length++] = (char)(*text | ('a' - 'A'));
        word[length] = '\0';
        if (length > 0 && is_one_of(word, words)) return true;
        if (*text) text++;
    }
    return false;
}
