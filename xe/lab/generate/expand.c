// Drawing a program from a grammar: a parser run backwards. Each hole is replaced by one of its
// rule's alternatives, whose own holes are filled in turn:
//
//     print({sum})  ->  print({sum} + {0-9})  ->  print(x + {0-9})  ->  print(x + 7)
//
// Alternatives are dealt like cards. None comes again until all have come once, so a few programs
// are sure to try all that a rule lists, where throwing dice would miss some.
#include <stdlib.h>
#include <string.h>

#include "lib/base/unicode.h"
#include "xe/lab/generate/grammar.h"

enum { DEEPEST_RECURSION = 500 };

// The program that is being drawn.
typedef struct {
    Grammar *grammar;
    Buffer text;
    Words inputs;
    int numbered; // how many alternatives have taken a number
    int recursion;
    bool has_abrupt_end;
} Draft;

// The alternative that is being expanded.
typedef struct {
    const Field *field;
    const char *margin; // the white space that its further lines start with
    int number;         // for {#}; 0 until that is needed
} Context;

static void expand_text(Draft *draft, const char *text, Context *context);

// ---- Chance

// This is SplitMix64. The C library's rand() would give a seed other programs on another system.
static uint64_t next_random(Grammar *grammar) {
    grammar->random += 0x9E3779B97F4A7C15U;
    uint64_t bits = grammar->random;
    bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9U;
    bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EBU;
    return bits ^ (bits >> 31);
}

static int random_between(Grammar *grammar, int least, int most) {
    return least + (int)(next_random(grammar) % (uint64_t)(most - least + 1));
}

// range = NUMBER [ "-" NUMBER ]
static int random_in_range(Draft *draft, const char *range, int base, const Context *context) {
    char *end;
    long least = strtol(range, &end, base), most = least;
    if (*end == '-') most = strtol(end + 1, &end, base);
    if (end == range || *end || least < 0 || least > most || most > 1000000000)
        fail_field(context->field, format("'%s' is not a number or a range", range));
    return random_between(draft->grammar, (int)least, (int)most);
}

static Alternative deal(Grammar *grammar, Rule *rule) {
    Alternative *cards = rule->alternatives.items;
    if (rule->dealt == rule->alternatives.count) rule->dealt = 0;
    int chosen = random_between(grammar, rule->dealt, rule->alternatives.count - 1);
    Alternative card = cards[chosen];
    cards[chosen] = cards[rule->dealt];
    cards[rule->dealt++] = card;
    return card;
}

// ---- Rules

static const char *margin_of_last_line(Buffer *text) {
    const char *all = buffer_text(text), *start = all + text->length;
    while (start > all && start[-1] != '\n')
        start--;
    const char *end = start;
    for (const char *next = start; *next && is_white_space(decode_utf8(&next));)
        end = next;
    return copy_bytes(start, (size_t)(end - start));
}

static void expand_alternative(Draft *draft, Alternative alternative) {
    if (++draft->recursion > DEEPEST_RECURSION)
        fail_field(alternative.field, "this recursion does not end; limit it with 'nests'");
    Context context = {alternative.field, .margin = margin_of_last_line(&draft->text)};
    expand_text(draft, alternative.text, &context);
    draft->recursion--;
}

static void expand_rule(Draft *draft, Rule *rule) {
    if (rule->depth && *rule->depth >= rule->deepest) {
        expand_alternative(draft, rule->simplest);
        return;
    }
    Alternative alternative = deal(draft->grammar, rule);
    bool is_nesting = rule->depth && alternative.text != rule->simplest.text;
    if (is_nesting) ++*rule->depth;
    expand_alternative(draft, alternative);
    if (is_nesting) --*rule->depth;
}

// hole = RULE [ ( " times " | " lines " ) ( range | "all" ) ]
static void expand_rule_hole(Draft *draft, const char *hole, const Context *context) {
    size_t length = strcspn(hole, " ");
    Rule *rule = rule_named(draft->grammar, copy_bytes(hole, length), context->field);
    bool is_in_lines = starts_with(hole + length, " lines ");
    int count = 1;
    if (is_in_lines || starts_with(hole + length, " times ")) {
        const char *amount = strchr(hole + length + 1, ' ') + 1;
        count = rule->alternatives.count;
        if (!same_text(amount, "all")) count = random_in_range(draft, amount, 10, context);
    } else if (hole[length]) {
        fail_field(context->field, format("expected 'times' or 'lines' in {%s}", hole));
    }
    const char *margin = margin_of_last_line(&draft->text);
    for (int i = 0; i < count; i++) {
        if (i > 0 && is_in_lines) put_format(&draft->text, "\n%s", margin);
        expand_rule(draft, rule);
    }
}

// ---- Holes

static void expand_choice(Draft *draft, const char *hole, Context *context) {
    Words choices = choices_in(hole, context->field);
    int chosen = random_between(draft->grammar, 0, choices.count - 1);
    expand_text(draft, choices.items[chosen], context);
}

static void add_input(Draft *draft) {
    const char *input = format("%d", draft->inputs.count + 1);
    PUSH(draft->inputs, input);
    put_text(&draft->text, input);
}

static void expand_hole(Draft *draft, const char *hole, Context *context) {
    if (*hole == '?') {
        expand_choice(draft, hole + 1, context);
    } else if (is_digit(*hole)) {
        put_format(&draft->text, "%d", random_in_range(draft, hole, 10, context));
    } else if (starts_with(hole, "U+")) {
        put_utf8(&draft->text, random_in_range(draft, hole + strlen("U+"), 16, context));
    } else if (same_text(hole, "#")) {
        if (context->number == 0) context->number = ++draft->numbered;
        put_format(&draft->text, "%d", context->number);
    } else if (same_text(hole, "input")) {
        add_input(draft);
    } else if (same_text(hole, "stop")) {
        draft->has_abrupt_end = true;
    } else if (*hole) {
        expand_rule_hole(draft, hole, context);
    }
}

static void expand_text(Draft *draft, const char *text, Context *context) {
    for (const char *cursor = text; *cursor; cursor++) {
        if (*cursor == '{') {
            const char *closing = closing_brace(cursor, context->field);
            expand_hole(draft, copy_bytes(cursor + 1, (size_t)(closing - cursor - 1)), context);
            cursor = closing;
            continue;
        }
        put_byte(&draft->text, *cursor);
        if (*cursor == '\n') put_text(&draft->text, context->margin);
    }
}

Expansion expand_program(Grammar *grammar, Rule *rule) {
    Draft draft = {.grammar = grammar};
    expand_rule(&draft, rule);
    if (!draft.has_abrupt_end) put_byte(&draft.text, '\n');
    return (Expansion){buffer_finish(&draft.text), draft.inputs};
}
