#!/bin/sh
# batch.sh EXECUTABLE FILE.rs...
#
# Builds many outputs of `xe-rust --whole-runtime`, all of one language, into one executable. They
# share a runtime, which saves most of rustc's time. `PROGRAM=3 EXECUTABLE` runs the third. A warning is an error.
# $RUSTC is the compiler, and $RUSTFLAGS are added to its options.
set -eu
executable=$1
shift

awk '
    FNR == 1 { count++; is_open = is_runtime = 0 }
    /^#!\[/ { if (count == 1) print; next }
    !is_open && /^$/ { print "mod program_" count " {\nuse crate::rt;\npub const MAIN: fn() = main;"; is_open = 1 }
    /^\/\/ ==== The runtime/ { print "}"; is_runtime = 1 }
    !is_runtime || count == 1
    END {
        print "fn main() {\nlet programs = ["
        for (i = 1; i <= count; i++) print "program_" i "::MAIN,"
        print "];\nprograms[std::env::var(\"PROGRAM\").unwrap().parse::<usize>().unwrap() - 1]()\n}"
    }' "$@" >"$executable.rs"

# shellcheck disable=SC2086 # RUSTFLAGS is a list of words
"${RUSTC:-rustc}" --edition 2021 --crate-name batch -D warnings -C panic=abort ${RUSTFLAGS:-} \
    -o "$executable" "$executable.rs"
