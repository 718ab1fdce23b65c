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
