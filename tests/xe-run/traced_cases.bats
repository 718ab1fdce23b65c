#!/usr/bin/env bats
# Tracing must not change what a program does: every case gives its usual results with a trace.
# bats file_tags=slow

load ../helpers

# Runs a program with a trace, and gives back only what the program itself wrote.
by_trace() {
    local status=0
    { checked_tree_of "$1" | xe-run --trace --input /dev/fd/4; } 4<&0 >trace.txt || status=$?
    LC_ALL=C awk '/^> / { print substr($0, 3) } /^>~ / { printf "%s", substr($0, 4) }' trace.txt
    return "$status"
}

@test "XE's cases do the same with a trace" {
    check_cases by_trace "$ROOT"/tests/cases/xe/*.xe
}

@test "XEL's cases do the same with a trace" {
    check_cases by_trace "$ROOT"/tests/cases/xel/*.xel
}

@test "XMLang's cases do the same with a trace" {
    check_cases by_trace "$ROOT"/tests/cases/xml/*.xml
}
