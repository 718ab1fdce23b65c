#!/usr/bin/env bats
# A mistake gets advice that names the fix, in the program's own words.

load helpers

@test "each sample in tests/mistakes gets the advice that its .help file asks for" {
    local file input pattern advice failures=0
    for file in "$ROOT"/tests/mistakes/*.xe; do
        input=${file%.xe}.in
        [ -f "$input" ] || input=/dev/null
        advice=$(xe run "$file" <"$input" 2>&1 >/dev/null | grep -E '^(  help:|Warning)' || true)
        while IFS= read -r pattern; do
            grep -Eiq -- "$pattern" <<<"$advice" && continue
            printf '%s: nothing matches /%s/ in:\n%s\n' "$file" "$pattern" "$advice"
            failures=$((failures + 1))
        done <"${file%.xe}.help"
    done
    [ "$failures" -eq 0 ]
}
