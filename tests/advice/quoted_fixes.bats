#!/usr/bin/env bats
# Wherever advice quotes corrected code, that code takes the error or the warning away.
# bats file_tags=slow, no-sanitizer

load ../helpers

apply_fixes() {
    sh "$BATS_TEST_DIRNAME/quoted_fixes.sh" "$1" "$BATS_TEST_DIRNAME/quoted_fixes/$1.txt"
}

@test "the code that XE's advice quotes works" {
    apply_fixes xe
}

@test "the code that XEL's advice quotes works" {
    apply_fixes xel
}

@test "the code that XMLang's advice quotes works" {
    apply_fixes xml
}

@test "a fix that is not quoted, or does not work, is found out" {
    printf '%s\n' 'around: n = 1\n@' '«n++→n = n + 2»' '«m++→m = m + 1»' >table
    run -1 sh "$BATS_TEST_DIRNAME/quoted_fixes.sh" xe table
    contains "$output" 'line 2 of the table: the advice does not hold'
    contains "$output" 'the fix does not work'
}
