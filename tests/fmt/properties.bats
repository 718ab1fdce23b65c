#!/usr/bin/env bats
# The formatter keeps the AST, and a second run changes nothing. FMT_PROGRAMS=1000 generates more.
# bats file_tags=slow, no-sanitizer

load ../helpers

@test "the formatter's properties hold on every XE case" {
    for folder in "$ROOT"/tests/cases/*/ "$ROOT"/course/examples/; do
        compgen -G "$folder*.xe" >/dev/null || continue
        rm -rf copies
        sh "$ROOT/tests/fmt/properties.sh" "$folder"*.xe | tee -a result
        [[ $(tail -n 1 result) == *' checked' ]]
    done
    [ "$(awk '{ sum += $1 } END { print sum }' result)" -gt 80 ]
}

@test "the formatter's properties hold on generated programs, however they are spaced" {
    count=${FMT_PROGRAMS:-100}
    awk -v first=1 -v count="$count" -v folder=. -v ending=xe \
        -f "$ROOT/tests/differential/random.awk" -f "$ROOT/tests/differential/xe.awk"
    # Each program gets another width of indentation, and stray spaces and comments.
    awk 'FNR == 1 { close(untidy); untidy = FILENAME ".untidy"; step = substr("\t        ", 1 + ++n % 2, 1 + n % 5) }
        { gsub(/    /, step); if (NR % 3 == 0) gsub(/, /, " ,"); if (NR % 4 == 0) gsub(/\(/, "( ") }
        { print $0 (NR % 7 == 0 ? "#note " : NR % 5 == 0 ? " " : "") >untidy }' ./*.xe
    same "$(sh "$ROOT/tests/fmt/properties.sh" ./*.untidy)" "$count checked"
    [ "$(cat ./*.untidy | cksum)" != "$(cat copies/* | cksum)" ]
}
