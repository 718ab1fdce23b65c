#!/usr/bin/env bats
# Type inference changes nothing that a program does. XEL declares its types, and has no inference.
# bats file_tags=slow

load ../helpers

@test "the XE cases pass without inference" {
    check_cases without_inference "$ROOT"/tests/cases/xe/*.xe
}

@test "the XMLang cases pass without inference" {
    check_cases without_inference "$ROOT"/tests/cases/xml/*.xml
}

@test "the driver takes --no-infer too" {
    printf 'n = 1\nprint(n + 2)\n' >p.xe
    same "$(xe run --no-infer p.xe)" 3
    contains "$(xe show --no-infer p.xe)" xe.add
    lacks "$(xe show p.xe)" xe.add
}
