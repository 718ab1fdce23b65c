#!/usr/bin/env bats
# Every case, and some generated programs, give the same result after each pass alone, after all,
# and after a random order. `make differential` generates more.
# bats file_tags=slow

load ../helpers

cases_agree() {
    run -0 sh "$ROOT/tests/xe-opt/agree.sh" "$ROOT/tests/cases/$1"/*."$1"
    # The cases that are refused are those of errors before the run.
    [ "${output%% *}" -ge 30 ]
}

generated() {
    TMPDIR=$BATS_TEST_TMPDIR sh "$ROOT/tests/xe-opt/generated.sh" "$@"
}

@test "the XE cases agree" {
    cases_agree xe
}

@test "the XEL cases agree" {
    cases_agree xel
}

@test "the XMLang cases agree" {
    cases_agree xml
}

@test "generated programs agree" {
    for language in xe xel xml; do
        WAYS='all random' generated "$language" 1 70
    done
}

@test "generated graphs agree" {
    generated flow 51 50
}
