#!/usr/bin/env bats
# The cases built in other ways, and generated programs. `make differential` runs more of those.
# bats file_tags=slow, no-sanitizer

load ../helpers
load helpers

@test "every case agrees without xe-opt, without inference, and with no registers" {
    agree 'plain untyped registers=0' "${EVERY_CASE[@]}"
}

@test "generated programs agree" {
    for generator in xe whole xel xml flow; do
        generated "$generator" 101 25 'plain registers=2'
    done
}

# xe-opt tells which of these do not fail, by folding them.
@test "each operation on awkward constants gives what the VM gives" {
    write() {
        awk -v language="$language" -v wanted="$1" -f "$ROOT/tests/xe-opt/folding.awk" \
            "$ROOT"/lib/core/operations_*.def
    }
    for language in xe xel xml; do
        write /dev/null | xe-opt --passes constants |
            awk '$1 == "function" { name = $2 } $1 == "x" && $4 == "copy" { print name }' >names
        [ "$(wc -l <names)" -gt 1500 ]
        write names >"$language.flow"
    done
    agree plain ./*.flow
}

@test "a wrong instruction is noticed" {
    mkdir broken
    cat >broken/xe-asm <<END
#!/bin/sh
'$XE_BIN/xe-asm' "\$@" | sed 's/^.subsd/ addsd/; s/^.fsub/ fadd/'
END
    chmod +x broken/xe-asm
    PATH=$PWD/broken:$PATH run -1 generated xe 1 10 plain
    contains "$output" DISAGREEMENT
}

@test "the workloads print their results" {
    for file in "$ROOT"/tests/bench/*.{xe,xel,xml}; do
        xe build "$file" -o program
        same "$(./program)" "$(<"${file%.*}.out")"
    done
}

@test "time and memory grow in step with a long program" {
    load ../limits/caps
    builds() {
        expand "$1" "$2" 10000 | xe show flow --lang "$3" - >p.flow
        capped 600 5 xe-asm p.flow >p.s
    }
    for name in elifs loop_body functions parameters lists_and_returns widening_chain; do
        builds large_xe.txt "$name" xe
    done
    builds large_xml.txt texts_and_tries xml
    cc -o program p.s "$(xe-asm --runtime)" -lm
    same "$(./program)" 10000
}
