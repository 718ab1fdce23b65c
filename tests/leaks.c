// Linked into CI's sanitizer build. Looking for leaks triples the time that a short run takes, and
// only xe-run frees as it goes. So the other programs are searched only where a test asks for it.
#include <stdlib.h>

#include "lib/report/report.h"

// NOLINTBEGIN(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp): the sanitizer's own name
int __lsan_is_turned_off(void);

int __lsan_is_turned_off(void) {
    return !same_text(program_name, "xe-run") && !getenv("FIND_ALL_LEAKS");
}
// NOLINTEND(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp)
