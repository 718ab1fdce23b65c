// The targets behind `xe check` and `xe lsp`: the front stages with --recover, and the JSON reader.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "tests/fuzz/fuzz.h"

static const char *const FRONT[] = {"xe-lex", "xe-parse", "xe-check"};

static const Stage *front_stage(int index) {
    static Stage stages[3];
    if (!stages[index].main) stages[index] = load_stage(FRONT[index]);
    return &stages[index];
}

static _Noreturn void report_finding(const char *fault, const char *details) {
    fprintf(stderr, "FINDING: %s\n%s", fault, details);
    abort();
}

// Returns the first line that the stages report, which the caller frees: "" if there is no error.
// Returns NULL if a stage ran out of room. `option` is --recover, or NULL.
static char *first_error(const char *language, const char *option, Span text) {
    char *first = NULL;
    for (int i = 0; i < 3; i++) {
        const char *lexer[] = {FRONT[i], INPUT_FILE, "--json", "--lang", language, option, NULL};
        const char *others[] = {FRONT[i], INPUT_FILE, "--json", option, NULL};
        Outcome outcome = run_stage(front_stage(i), i == 0 ? lexer : others, text);
        const char *errors = outcome.errors.bytes;
        if (outcome.was_cut_short) {
            free(first);
            return NULL;
        }
        if (outcome.status > 1) report_finding("a status that is neither 0 nor 1", errors);
        if (strstr(errors, "Error: cannot read '" INPUT_FILE) == errors)
            report_finding("the fuzzer's input does not reach the stage", errors);
        if (strstr(errors, "Error: invalid xe-") == errors)
            report_finding("a stage refused what the stage before it wrote", errors);
        if (strstr(errors, "\"message\":\"xe-check made a bad '"))
            report_finding("the checker built a tree that breaks the typing rules", errors);
        if (outcome.status == 1 && !first) first = strndup(errors, strcspn(errors, "\n"));
        text = outcome.output;
        if (text.length == 0 || strncmp(text.bytes, "xe-failed", strlen("xe-failed")) == 0) break;
    }
    return first ? first : strdup("");
}

// Recovery must find an error in just those programs in which the plain stages find one.
static void fuzz_recovery(const char *language, Span source) {
    char *plain = first_error(language, NULL, source);
    char *recovered = first_error(language, "--recover", source);
    if (plain && recovered && !*plain != !*recovered)
        report_finding("--recover disagrees on whether there is an error",
                       *plain ? plain : recovered);
    free(plain);
    free(recovered);
}

// The reader is part of every program, so it runs as a stage would, with this for its main().
static Span json_text;

static int read_json_text(int count, char **words) {
    (void)count, (void)words;
    front_stage(0)->read_json(json_text.bytes, json_text.length);
    return 0;
}

static void fuzz_json(Span text) {
    char *copy = calloc(text.length + 1, 1); // so that reading past its end is noticed
    json_text = (Span){memcpy(copy, text.bytes, text.length), text.length};
    Stage reader = *front_stage(0);
    reader.main = read_json_text;
    run_stage(&reader, (const char *const[]){"json", NULL}, text);
    free(copy);
}

void fuzz_tool(const char *target, Span input) {
    if (strcmp(target, "json") == 0)
        fuzz_json(input);
    else
        fuzz_recovery(target + strlen("recover-"), input);
}
