// Which machine this is, and where the runtime of native programs has been put.
#include "lib/base/native.h"

#include <unistd.h>

#include "lib/base/command.h"
#include "lib/base/diagnostic.h"

#if defined(__x86_64__) && !defined(__ILP32__)
#define OWN_PROCESSOR "x86-64"
#elif defined(__aarch64__) && !defined(__ILP32__) && !defined(__AARCH64EB__)
#define OWN_PROCESSOR "arm64"
#endif

const char *own_target(void) {
#if defined(OWN_PROCESSOR) && defined(__APPLE__)
    return OWN_PROCESSOR "-macos";
#elif defined(OWN_PROCESSOR) && defined(__linux__)
    return OWN_PROCESSOR "-linux";
#else
    return NULL;
#endif
}

const char *find_runtime_archive(void) {
    static const char *const FOLDERS[] = {"", "/../lib/xe"};
    for (int i = 0; i < COUNT_OF(FOLDERS) && own_folder(); i++) {
        const char *path = format("%s%s/" RUNTIME_ARCHIVE, own_folder(), FOLDERS[i]);
        if (access(path, R_OK) == 0) return path;
    }
    help("'make' puts it beside %s, and 'make install' and 'xe install' bring it along",
         program_name);
    fail("cannot find the runtime archive " RUNTIME_ARCHIVE);
}
