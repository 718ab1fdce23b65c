// The programs of one generated case. They are drawn only as they are asked for, so a solution
// that fails on the first costs no more than that one.
#include "xe/lab/generate/generator.h"

#include <stdlib.h>
#include <string.h>

#include "xe/lab/generate/grammar.h"

enum { MOST_UNFAIR_DRAWS = 50 };

struct Generator {
    const Lab *lab;
    const Case *test;
    const Field *field; // generate = RULE ( COUNT | RULE )
    Grammar grammar;
    Rule *start; // NULL until the grammar has been read
    int left_to_draw;
    VECTOR(const Case *) programs;
};

Generator *new_generator(const Lab *lab, const Case *test, const Field *field) {
    if (!strchr(field->value, ' ')) fail_field(field, "'generate' needs a rule and a count");
    Generator *generator = NEW(Generator);
    *generator = (Generator){lab, test, .field = field};
    return generator;
}

// The case's name goes into its random numbers, so that it draws the same programs whichever other
// cases are graded.
static uint64_t first_random_state(uint64_t seed, const char *name) {
    for (; *name; name++)
        seed = seed * 1000003 + (unsigned char)*name;
    return seed;
}

// A rule's name in place of the count stands for the number of its alternatives.
static void start_generator(Generator *generator) {
    Grammar *grammar = &generator->grammar;
    const Field *field = generator->field;
    read_grammar(grammar, format("%s/grammar.txt", generator->lab->folder));
    grammar->random = first_random_state(generator->lab->seed, generator->test->name);
    const char *count = strchr(field->value, ' ') + 1;
    const char *name = copy_bytes(field->value, strcspn(field->value, " "));
    generator->start = rule_named(grammar, name, field);
    if (is_digit(*count))
        generator->left_to_draw = (int)strtol(count, NULL, 10);
    else
        generator->left_to_draw = rule_named(grammar, count, field)->alternatives.count;
    if (generator->left_to_draw < 1) fail_field(field, "'generate' needs a count above 0");
}

// A program that is not fair is dropped.
static void add_program(Generator *generator, const char *source, const char *input) {
    Case *program = NEW(Case);
    *program = *generator->test;
    program->source = source;
    if (input) program->input = format("%s\n", input);
    if (is_fair(generator->lab, program)) PUSH(generator->programs, program);
}

static void draw(Generator *generator) {
    int count_before = generator->programs.count;
    for (int draws = 0; generator->programs.count == count_before; draws++) {
        if (draws == MOST_UNFAIR_DRAWS)
            fail_field(generator->field, "this rule gives no program that the lab can grade");
        Expansion drawn = expand_program(&generator->grammar, generator->start);
        if (drawn.inputs.count == 0) add_program(generator, drawn.source, NULL);
        for (int i = 0; i < drawn.inputs.count; i++)
            add_program(generator, drawn.source, drawn.inputs.items[i]);
    }
    generator->left_to_draw--;
}

const Case *program_of(const Case *test, int index) {
    Generator *generator = test->generator;
    if (!generator) return index == 0 ? test : NULL;
    if (!generator->start) start_generator(generator);
    while (index >= generator->programs.count && generator->left_to_draw > 0)
        draw(generator);
    return index < generator->programs.count ? generator->programs.items[index] : NULL;
}
