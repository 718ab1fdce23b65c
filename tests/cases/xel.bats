#!/usr/bin/env bats
# Every XEL case, by each way of running a program.

load ../helpers

@test "the XEL cases pass by the driver" {
    check_cases by_driver "$ROOT"/tests/cases/xel/*.xel
}

@test "the XEL cases pass by xe-lex | xe-parse | xe-run" {
    check_cases by_short_pipeline "$ROOT"/tests/cases/xel/*.xel
}

@test "the XEL cases pass by xe-lex | xe-parse | xe-check | xe-run" {
    check_cases by_long_pipeline "$ROOT"/tests/cases/xel/*.xel
}
