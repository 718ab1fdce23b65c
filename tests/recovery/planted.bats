#!/usr/bin/env bats
# Error recovery on programs with planted mistakes. measure.sh says what counts as a hit.
# bats file_tags=slow, no-sanitizer

load ../helpers

# hits_at_least LEAST one|five LANGUAGE COUNT
hits_at_least() {
    sh "$ROOT/tests/recovery/measure.sh" "${@:2}" >result
    read -r hits _ tried < <(tail -n 1 result)
    cat result
    [ "$tried" -eq "$4" ] && [ "$hits" -ge "$1" ]
}

@test "one mistake gets one error, in at least nine programs of ten" {
    for language in xe xel xml; do hits_at_least 180 one $language 200; done
}

@test "five mistakes get five errors, unless some of them hide each other" {
    hits_at_least 16 five xe 20
    hits_at_least 16 five xel 20
}
