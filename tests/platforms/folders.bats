#!/usr/bin/env bats
# A folder that cannot be read is an error, and is never taken for an empty one.
# bats file_tags=tools, no-sanitizer

load ../helpers

@test "a failed readdir is an error that names the cause" {
    needs gcc
    getconf GNU_LIBC_VERSION >/dev/null || skip "the C library is not glibc"
    gcc -shared -fPIC -o failing.so "$ROOT/tests/platforms/failing_readdir.c"
    with_bad_folders() { XE_COURSE=$ROOT/course LD_PRELOAD=$PWD/failing.so "$@"; }
    exits_with 1 'Input/output error' with_bad_folders xe lab list
    exits_with 1 'Input/output error' with_bad_folders xe lab start lexer lab
    exits_with 1 'Input/output error' with_bad_folders xe install --to tools
}
