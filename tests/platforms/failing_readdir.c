// Preloaded by folders.bats: reading any folder fails, as it may on a 32-bit system or a bad disk.
#include <errno.h>
#include <stddef.h>

// This is glibc's name for readdir() with 64-bit offsets.
void *readdir64(void *folder);

void *readdir64(void *folder) {
    (void)folder;
    errno = EIO;
    return NULL;
}
