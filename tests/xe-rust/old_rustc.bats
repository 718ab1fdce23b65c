#!/usr/bin/env bats
# The Rust must also compile, without a warning, on Debian 12's rustc 1.63, which many students have.
# bats file_tags=tools, no-sanitizer

load ../helpers
load helpers

export RUSTC=/usr/bin/rustc

@test "the old rustc is 1.63" {
    contains "$($RUSTC --version)" "rustc 1.63."
}

@test "XE compiles and agrees with the VM under rustc 1.63" {
    agree "$ROOT"/tests/cases/xe/*.xe "$ROOT"/tests/xe-rust/programs/{*.xe,xe_*.tree}
}

@test "XEL compiles and agrees with the VM under rustc 1.63" {
    agree "$ROOT"/tests/cases/xel/*.xel "$ROOT"/tests/xe-rust/programs/{*.xel,xel_*.tree}
}

@test "XMLang compiles and agrees with the VM under rustc 1.63" {
    agree "$ROOT"/tests/cases/xml/*.xml "$ROOT"/tests/xe-rust/programs/{*.xml,xml_*.tree}
}

@test "xe compile -o works with rustc 1.63" {
    run -0 xe compile "$ROOT/tests/bench/queens.xe" -o queens
    same "$output" ""
    same "$(./queens)" "$(<"$ROOT/tests/bench/queens.out")"
}
