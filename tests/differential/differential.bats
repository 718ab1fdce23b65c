#!/usr/bin/env bats
# A quick share of the differential test. `make differential` runs it for longer.
# bats file_tags=slow, no-sanitizer

load ../helpers
load ../xe-rust/helpers

differential() {
    TMPDIR=$BATS_TEST_TMPDIR sh "$ROOT/tests/differential/run.sh" "$@"
}

# with_change SED_SCRIPT COMMAND...: runs it with a rustc that first edits the source.
with_change() {
    cat >broken-rustc <<'END'
#!/bin/sh
for source; do :; done
sed "$CHANGE" "$source" >"$source.new" && mv "$source.new" "$source"
exec "$REAL_RUSTC" "$@"
END
    chmod +x broken-rustc
    local real=${RUSTC:-rustc}
    CHANGE=$1 REAL_RUSTC=$real RUSTC=$PWD/broken-rustc "${@:2}"
}

@test "generated XE programs agree on the VM, without inference and in Rust" {
    differential xe 1 100
}

@test "generated XE programs agree when compiled without inference" {
    differential xe 101 30 --no-infer
}

@test "generated XE programs agree when rustc optimises them" {
    RUSTFLAGS=-O differential xe 131 10
}

@test "generated XE programs on whole numbers near 2^53 agree" {
    differential whole 1 60
}

@test "an integer that is trusted past 2^53 is noticed" {
    run -1 with_change 's/EXACT_LIMIT: i64 = 1 << 53/EXACT_LIMIT: i64 = 1 << 54/' differential whole 1 20
    contains "$output" DISAGREEMENT
}

@test "generated XEL programs agree" {
    differential xel 1 50
}

@test "generated XMLang programs agree" {
    differential xml 1 50
}

@test "a remainder that loses its sign is noticed" {
    run -1 with_change 's/rest.copysign(left)/rest/' differential xe 1 30
    contains "$output" DISAGREEMENT
}

@test "a subtraction that wraps around is noticed" {
    run -1 with_change 's/left.checked_sub(right)/left.checked_sub(right).or(Some(N::MAX))/' \
        differential xel 1 30
    contains "$output" DISAGREEMENT
}
