#!/usr/bin/env bats
# Every XMLang case, by each way of running a program.

load ../helpers

check_all() {
    check_cases "$1" "$ROOT"/tests/cases/xml/*.xml
}

@test "the XMLang cases pass by the driver" {
    check_all by_driver
}

@test "the XMLang cases pass by xe-lex | xe-parse | xe-run" {
    check_all by_short_pipeline
}

@test "the XMLang cases pass by xe-lex | xe-parse | xe-check | xe-run" {
    check_all by_long_pipeline
}

@test "the XMLang cases pass without inference" {
    check_all without_inference
}
