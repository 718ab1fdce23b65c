// What both xe-asm and `xe build` know about native programs.
#ifndef LIB_BASE_NATIVE_H
#define LIB_BASE_NATIVE_H

// The target that this machine is, as in --target. NULL if xe-asm has none for it.
const char *own_target(void);

// The path of libxe.a. It is beside the programs, or after `make install` in ../lib/xe/. A missing
// archive is an error.
const char *find_runtime_archive(void);

#define RUNTIME_ARCHIVE "libxe.a"

#endif
