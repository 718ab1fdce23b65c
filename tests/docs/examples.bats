#!/usr/bin/env bats
# The programs in course/examples, in every language.

load ../helpers

examples() {
    find "$ROOT/course/examples" -maxdepth 1 \( -name '*.xe' -o -name '*.xel' -o -name '*.xml' \)
}

@test "every example prints its .out" {
    local files=()
    while IFS= read -r file; do files+=("$file"); done < <(examples)
    [ "${#files[@]}" -ge 10 ]
    check_cases by_driver "${files[@]}"
}

@test "no example draws a warning" {
    while IFS= read -r file; do
        same "$(xe check "$file" 2>&1)" ''
    done < <(examples)
}
