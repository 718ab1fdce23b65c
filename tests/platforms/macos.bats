#!/usr/bin/env bats
# macOS on ARM64. The programs are built against Apple's headers and linked, but cannot be run.
# bats file_tags=tools, no-sanitizer

load ../helpers
load helpers

# The first eight bytes of a 64-bit Mach-O file for ARM64.
is_for_a_mac() {
    same "$1: $(od -A n -N 8 -t x1 "$1" | xargs)" "$1: cf fa ed fe 0c 00 00 01"
}

@test "make builds every program for macOS, given only the compiler" {
    build_for macos
    for main in "$ROOT"/xe*/main.c; do
        is_for_a_mac "$ROOT/build/macos/native/$(basename "${main%/main.c}")"
    done
}

@test "a lab folder builds for macOS" {
    needs_zig
    XE_COURSE=$ROOT/course xe lab start lexer lab
    run -0 make -s -C lab CC="sh '$ROOT/tests/platforms/zig.sh' cc -target aarch64-macos"
    same "$output" ''
    is_for_a_mac lab/stage
}

@test "no two files differ only in letter case, which a Mac's disk ignores" {
    cd "$ROOT"
    same "$(find lib xe* tests course docs | tr '[:upper:]' '[:lower:]' | sort | uniq -d)" ''
}
