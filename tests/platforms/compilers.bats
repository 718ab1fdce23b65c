#!/usr/bin/env bats
# The source needs only C11 and POSIX: other compilers and another C library build it, and it passes.
# bats file_tags=tools, no-sanitizer

load ../helpers

# passes_with COMPILER [FLAG]. The driver starts every stage, so one way of running the cases will do.
passes_with() {
    needs "$1"
    make -s -C "$ROOT" CC="$1" CFLAGS="-O0 ${2:-}" BIN="$PWD/bin" BUILD="$PWD/build" 2>warnings ||
        echo "the build failed" >>warnings
    same "$(<warnings)" ''
    PATH=$PWD/bin:$PATH
    same "$(command -v xe)" "$PWD/bin/xe"
    check_cases by_driver "$ROOT"/tests/cases/*/*.xe "$ROOT"/tests/cases/*/*.x[em]l
    XE_BIN=$PWD/bin env -u BATS_TEST_TMPDIR bats "$ROOT/tests/xe/driver.bats"
}

@test "clang" {
    passes_with clang
}

@test "musl-gcc, without compiler extensions" {
    passes_with musl-gcc "-DXE_PORTABLE -Wpedantic"
}

@test "tcc, whose lists of headers make can read" {
    passes_with tcc
    build() { make -C "$ROOT" CC=tcc BIN="$PWD/bin" BUILD="$PWD/build" "$@"; }
    lacks "$(build -n)" ' -c '
    contains "$(build -n -W lib/stream/tokens.def)" lib/stream/tokens.c
}
