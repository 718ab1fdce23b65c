// Running a stage. It can fail in three ways: it reports an error and writes `xe-failed`, it
// crashes, or it exits with a status of its own. Only the last two still need a message from us.
#include "lib/stream/stage.h"

#include "lib/base/diagnostic.h"
#include "lib/stream/stream.h"

Buffer *stream_from(Job stage) {
    stage.output = NEW(Buffer);
    int status = run_job(&stage);
    if (format_of(buffer_text(stage.output)) == FORMAT_FAILED) fail_silently();
    // A shell reports a command that a signal ended as 128 and the signal's number.
    if (status > 128 && status <= 128 + 31)
        fail("%s crashed with signal %d (%s)", stage.name, status - 128, strsignal(status - 128));
    if (status != 0) fail("%s failed with status %d", stage.name, status);
    return stage.output;
}

void pass_through(const char *name, Words command, Buffer *stream) {
    Buffer *made = stream_from((Job){name, command, .input = stream});
    buffer_free(stream);
    *stream = *made;
}
