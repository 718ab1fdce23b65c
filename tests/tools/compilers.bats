#!/usr/bin/env bats
# The source needs only C11 and POSIX: other compilers and another C library build it, and it passes.

load ../helpers

passes_with() {
    make -s -C "$ROOT" CC="$1" CFLAGS=-O1 BIN="$PWD/bin" BUILD="$PWD/build" 2>warnings ||
        echo "the build failed" >>warnings
    same "$(<warnings)" ''
    XE_BIN=$PWD/bin JOBS=1 env -u BATS_TEST_TMPDIR bats "$ROOT"/tests/*_cases.bats "$ROOT/tests/driver.bats"
}

@test "clang" {
    passes_with clang
}

@test "musl-gcc" {
    passes_with musl-gcc
}

@test "tcc, whose lists of headers make can read" {
    passes_with tcc
    build() { make -C "$ROOT" CC=tcc BIN="$PWD/bin" BUILD="$PWD/build" "$@"; }
    lacks "$(build -n)" ' -c '
    contains "$(build -n -W lib/tokens.def)" lib/tokens.c
}
