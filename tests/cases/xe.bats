#!/usr/bin/env bats
# Every XE case, by each way of running a program.

load ../helpers

@test "the XE cases pass by the driver" {
    check_cases by_driver "$ROOT"/tests/cases/xe/*.xe
}

@test "the XE cases pass by xe-lex | xe-parse | xe-run" {
    check_cases by_short_pipeline "$ROOT"/tests/cases/xe/*.xe
}

@test "the XE cases pass by xe-lex | xe-parse | xe-check | xe-run" {
    check_cases by_long_pipeline "$ROOT"/tests/cases/xe/*.xe
}

@test "the XE cases pass without inference" {
    check_cases without_inference "$ROOT"/tests/cases/xe/*.xe
}
