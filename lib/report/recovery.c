// Catching an error. longjmp leaves all the calls between attempt and fail_at at once, which loses
// nothing, because the stages take their memory from the arena.
#include "lib/report/recovery.h"

#include <setjmp.h>

#include "lib/base/limits.h"
#include "lib/base/memory.h"

const char *recovers;
bool has_errors;

void report_caught(const Problem *error) {
    static int count;
    has_errors = true;
    print_problem(error);
    if (++count == MAX_ERRORS) fail_silently();
}

static jmp_buf *innermost_attempt;
static Problem *caught;

static _Noreturn void leave_attempt(const Problem *error) {
    static int count;
    if (++count == MAX_REPAIRS) fail_silently();
    caught = NEW(Problem);
    *caught = *error;
    longjmp(*innermost_attempt, 1);
}

const Problem *attempt(void (*action)(void *data), void *data) {
    jmp_buf here;
    jmp_buf *outer = innermost_attempt;
    innermost_attempt = &here;
    catch_error = leave_attempt;
    if (setjmp(here) == 0) {
        action(data);
        caught = NULL;
    }
    innermost_attempt = outer;
    if (!outer) catch_error = NULL;
    return caught;
}
