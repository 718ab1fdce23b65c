#!/usr/bin/env bats
# Every case, by a shell's pipeline in place of the driver. The stages do the same work as in
# cases.bats, where the sanitizers watch them.
# bats file_tags=slow, no-sanitizer

load ../helpers

@test "the cases pass by xe-lex | xe-parse | xe-run" {
    check_cases by_short_pipeline "$ROOT"/tests/cases/*/*.{xe,xel,xml}
}

@test "the cases pass by xe-lex | xe-parse | xe-check | xe-run" {
    check_cases by_long_pipeline "$ROOT"/tests/cases/*/*.{xe,xel,xml}
}
