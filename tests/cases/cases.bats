#!/usr/bin/env bats
# Every case, by `xe run`. helpers.bash says what a case is made of.

load ../helpers

CASES=$ROOT/tests/cases

@test "the XE cases pass" {
    check_cases by_driver "$CASES"/xe/*.xe
}

@test "the XEL cases pass" {
    check_cases by_driver "$CASES"/xel/*.xel
}

@test "the XMLang cases pass" {
    check_cases by_driver "$CASES"/xml/*.xml
}

@test "a case that ends in an error says so in its name" {
    for report in "$CASES"/*/*.err; do
        [[ -f ${report%.err}.status || $report == */compile_error_* || $report == */runtime_error_* ]] ||
            echo "$report"
    done >misnamed
    same "$(<misnamed)" ''
}

@test "a case with other output, another status or another report fails" {
    printf 'print("a")\n' >mine.xe
    printf 'a\n' >mine.out
    check_cases by_driver mine.xe
    for wrong in 'b\n' a 'a\n\n' 'a\n\0'; do
        printf %b "$wrong" >mine.out
        run -1 check_cases by_driver mine.xe
    done
    : >mine.out
    echo 'print(1 / 0)' >mine.xe
    run -1 check_cases by_driver mine.xe
    echo 'by zero' >mine.err
    check_cases by_driver mine.xe
    echo 'by one' >mine.err
    run -1 check_cases by_driver mine.xe
}
