#!/usr/bin/env bats
# Optimised programs do what the plain ones do. agreement.bats has more of the same.

load ../helpers
load helpers

generated() {
    TMPDIR=$BATS_TEST_TMPDIR sh "$ROOT/tests/xe-opt/generated.sh" "$@"
}

# with_fault SED_SCRIPT: an xe-opt that edits its output, as a wrong pass would.
with_fault() {
    printf '#!/bin/sh\nxe-opt "$@" | sed %s\n' "'$1'" >faulty
    chmod +x faulty
    XE_OPT=$PWD/faulty WAYS=all run -1 generated flow 1 12
    contains "$output" DISAGREEMENT
}

@test "generated graphs agree" {
    WAYS='all random' generated flow 1 50
}

@test "a changed value, and a changed report, are noticed" {
    with_fault 's/\.multiply /.add /'
    with_fault 's/^  [0-9]*:1 /  1:1 /'
}

@test "folding gives what the VM gives, for each operation on awkward constants" {
    for language in xe xel xml; do
        write() {
            awk -v language="$language" -v wanted="$1" -f "$ROOT/tests/xe-opt/folding.awk" \
                "$ROOT"/lib/core/operations_*.def
        }
        write /dev/null | xe-opt --passes constants >folded.flow
        awk '$1 == "function" { name = $2 } $1 == "x" && $4 == "copy" { print name }' folded.flow >names
        [ "$(wc -l <names)" -gt 1500 ]
        write names >"$language.flow"
        xe-run "$language.flow" >/dev/null
        WAYS=constants agree "$language.flow"
    done
}
