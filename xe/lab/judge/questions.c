// A process can hold only one program, and the reader of lib/flow ends it at the first fault. So
// whatever a judge wants to know about flow graphs is worked out in a child process.
#include "lib/base/io.h"
#include "lib/flow/flow.h"
#include "lib/stream/stream.h"
#include "xe/lab/judge/judge.h"

static void (*pending_question)(void);

static void read_and_answer(void) {
    read_flow(reader_of(load_stream(NULL, FORMAT_FLOW)));
    for (int i = 0; i < flow.graphs.count; i++)
        find_edges(flow.graphs.items[i]);
    pending_question();
    flush_output();
}

const char *ask_about_flow(const char *stream, void (*question)(void)) {
    pending_question = question;
    Task task = {.work = read_and_answer, .input = stream, .limits = TRUSTED_LIMITS};
    return run_limited(task).output;
}
