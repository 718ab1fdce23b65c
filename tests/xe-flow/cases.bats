#!/usr/bin/env bats
# Every case, and some generated programs, by way of a flow stream.
# bats file_tags=slow

load ../helpers

# The stream must also come back from the reader and the writer byte for byte.
by_flow() {
    xe-lex "$1" | xe-parse | xe-flow >stream || return
    xe-flow stream >again && same_bytes stream again >&2 || return 99
    xe-run stream
}

# outcome FILE COMMAND...: writes all that the command printed, and its status.
outcome() {
    local status=0
    "${@:2}" >"$1" 2>&1 </dev/null || status=$?
    echo "status $status" >>"$1"
}

@test "the XE cases pass by xe-lex | xe-parse | xe-flow | xe-run" {
    check_cases by_flow "$ROOT"/tests/cases/xe/*.xe
}

@test "the XEL cases pass by xe-lex | xe-parse | xe-flow | xe-run" {
    check_cases by_flow "$ROOT"/tests/cases/xel/*.xel
}

@test "the XMLang cases pass by xe-lex | xe-parse | xe-flow | xe-run" {
    check_cases by_flow "$ROOT"/tests/cases/xml/*.xml
}

@test "generated programs give the same output and report from a stream as from a tree" {
    for language in xe xel xml; do
        awk -v first=1 -v count=30 -v folder=. -v ending="$language" \
            -f "$ROOT/tests/differential/random.awk" -f "$ROOT/tests/differential/$language.awk"
        for file in *."$language"; do
            xe-lex "$file" | xe-parse | xe-check >tree 2>warnings
            xe-flow tree >stream
            outcome expected xe-run --seed 1 tree
            outcome found xe-run --seed 1 stream
            same "$file: $(<found)" "$file: $(<expected)"
        done
    done
}
