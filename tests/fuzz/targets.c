// The targets. Each gives its input to one stage, and passes the result down the rest of the
// pipeline to a run with a step limit. XE_FUZZ_TARGET names the one to use.
//
// A finding is what a sanitizer reports, a run that takes too long, or one of the faults in
// judge().
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "tests/fuzz/fuzz.h"

int LLVMFuzzerInitialize(const int *count, char ***words);
int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length);

// A target that starts IN_TOOLS is handled by tools.c.
typedef enum { LEX, PARSE, CHECK, FLOW, OPT, ASM, RUN, RUST, STAGE_COUNT, IN_TOOLS } StageId;

static const char *const STAGE_NAMES[] = {"xe-lex", "xe-parse", "xe-check", "xe-flow",
                                          "xe-opt", "xe-asm",   "xe-run",   "xe-rust"};

typedef struct {
    const char *name; // for xe-lex, also the language
    StageId first;
} Target;

static const Target TARGETS[] = {
    {"xe", LEX},
    {"xel", LEX},
    {"xml", LEX},
    {"tokens", PARSE},
    {"ast", CHECK},
    {"checked", FLOW},
    {"flow", FLOW},
    {"recover-xe", IN_TOOLS},
    {"recover-xel", IN_TOOLS},
    {"recover-xml", IN_TOOLS},
    {"json", IN_TOOLS},
    {0},
};

static Stage stages[STAGE_COUNT];
static const Target *target;

static bool target_reads_flow(void) {
    return strcmp(target->name, "flow") == 0;
}

bool target_reads_trees(void) {
    return target->first >= CHECK && target->first != IN_TOOLS && !target_reads_flow();
}

int LLVMFuzzerInitialize(const int *count, char ***words) {
    (void)count, (void)words;
    const char *name = getenv("XE_FUZZ_TARGET");
    for (target = TARGETS; name && target->name && strcmp(target->name, name) != 0;)
        target++;
    if (!name || !target->name) {
        fputs("XE_FUZZ_TARGET must name one of the targets in tests/fuzz/targets.c\n", stderr);
        exit(2);
    }
    for (int id = (int)target->first; id < STAGE_COUNT; id++)
        stages[id] = load_stage(STAGE_NAMES[id]);
    return 0;
}

// Only the start of a message is surely ours: the rest of a report may quote the input.
static bool message_starts(const Outcome *outcome, const char *start) {
    const char *report = outcome->errors.bytes, *colon = strstr(report, ": ");
    return strncmp(report, "Error", strlen("Error")) == 0 && colon &&
           strncmp(colon + 2, start, strlen(start)) == 0;
}

// `is_first` says that the stage read the fuzzer's input, and not what one of our own stages wrote.
static const char *judge(StageId id, const Outcome *outcome, bool is_first) {
    if (outcome->was_cut_short) return NULL;
    if (outcome->leaked_objects > 0) return "left objects that nothing freed";
    if (!is_first && message_starts(outcome, "invalid xe-"))
        return "refused what the stage before it wrote";
    if (id == CHECK && message_starts(outcome, "xe-check made a bad '"))
        return "built a tree that breaks the typing rules";
    if (id == RUN || outcome->status == 0) return NULL; // a program may choose its own status
    if (outcome->status != 1) return "ended with a status that is neither 0 nor 1";
    return outcome->errors.length == 0 && !is_first ? "failed without a word" : NULL;
}

#define OPTIONS(...) ((const char *const[]){__VA_ARGS__, NULL})

// Returns the stage's output, or no bytes at all if it failed.
static Span pass_as(StageId id, bool is_first, const char *const *options, Span input) {
    const char *words[16] = {STAGE_NAMES[id], INPUT_FILE};
    for (int i = 0; options[i]; i++)
        words[2 + i] = options[i];
    Outcome outcome = run_stage(&stages[id], words, input);
    const char *fault = judge(id, &outcome, is_first);
    if (fault) {
        fprintf(stderr, "FINDING: %s %s\n%s", STAGE_NAMES[id], fault, outcome.errors.bytes);
        abort();
    }
    return outcome.status == 0 ? outcome.output : (Span){0};
}

static Span pass(StageId id, const char *const *options, Span input) {
    return pass_as(id, id == target->first || target->first == FLOW, options, input);
}

// A stage's output lasts only until the next stage runs.
static char *copy_of(Span span) {
    return memcpy(malloc(span.length + 1), span.bytes, span.length);
}

// Whatever xe-flow or xe-opt writes, the back ends have to accept.
static void pass_through(StageId id, Span stream, size_t choice) {
    Span flow = pass(id, OPTIONS(NULL), stream);
    if (!flow.bytes) return;
    char *copy = copy_of(flow);
    flow.bytes = copy;
    const char *processor = choice % 2 == 0 ? "--target=x86-64-linux" : "--target=arm64-macos";
    pass_as(ASM, false, OPTIONS(processor, choice % 3 == 0 ? "--registers=1" : NULL), flow);
    pass_as(RUN, false, OPTIONS("--count", "--max-steps=300", "--max-depth=40", "--seed=1"), flow);
    free(copy);
}

// Every stream is run. Some also go another way, which the input's length chooses, so that a
// finding can be repeated. That way comes first, as a second run of a stage wipes the coverage of
// the first.
static void pass_to_back_ends(Span tree, size_t choice) {
    char *copy = copy_of(tree);
    tree.bytes = copy;
    if (choice % 8 == 0 && !target_reads_flow()) pass(RUST, OPTIONS(NULL), tree);
    if (choice % 8 == 4) pass_through(FLOW, tree, choice / 8);
    if (choice % 8 == 5 || choice % 8 == 6) pass_through(OPT, tree, choice / 8);
    if (choice % 8 == 1) pass(RUN, OPTIONS("--bytecode"), tree);
    if (choice % 8 == 2) pass(RUN, OPTIONS("--trace", "--max-steps=30", "--seed=1"), tree);
    if (choice % 8 == 3) pass(RUN, OPTIONS("--record=50", "--max-steps=30", "--seed=1"), tree);
    pass(RUN, OPTIONS("--max-steps=300", "--max-depth=40", "--seed=1"), tree);
    free(copy);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length) {
    Span text = {(const char *)bytes, length};
    if (target->first == IN_TOOLS) {
        fuzz_tool(target->name, text);
        return 0;
    }
    if (target->first <= LEX) text = pass(LEX, OPTIONS("--lang", target->name), text);
    if (target->first <= PARSE && text.bytes) text = pass(PARSE, OPTIONS(NULL), text);
    if (target->first <= CHECK && text.bytes)
        text = pass(CHECK, OPTIONS(length % 5 == 0 ? "--no-infer" : NULL), text);
    if (text.bytes) pass_to_back_ends(text, length);
    return 0;
}
