#!/usr/bin/env bats
# What users have stored still opens. In streams/, each tour.LANGUAGE holds every token, node and
# operation that its language had in the first release, and beside it is what that release wrote:
#
#     .tokens  .ast  .checked    the three streams
#     .untyped                   the checked tree without inference
#     .shown                     what a run showed
#
# These files are never written anew. A later release's go into a folder of their own.

load ../helpers

setup() {
    cd "$BATS_TEST_TMPDIR" && cp "$ROOT"/tests/released/streams/* .
}

# options_for LANGUAGE: sets those for checking and those for running.
options_for() {
    checking=()
    running=(--input input)
    case $1 in
    xel)
        checking=(--env host.xel)
        running=(--host 'head -n 1 >called && echo "(ok 21)"')
        ;;
    xml) running+=(--seed 7) ;;
    esac
}

# shown COMMAND...: what a run prints, its status, and its error. Advice may improve, so it is left out.
shown() {
    "$@" 2>errors || echo "status $?"
    sed -n '/^Runtime error/,/^  at /p' errors
}

# writes_the_same STREAM COMMAND...
writes_the_same() {
    "${@:2}" >written 2>errors || cat errors
    diff -u "$1" written
}

front_stages_are_unchanged() {
    options_for "$1"
    writes_the_same "tour.$1.tokens" xe-lex "tour.$1"
    writes_the_same "tour.$1.ast" xe-parse "tour.$1.tokens"
    writes_the_same "tour.$1.checked" xe-check "${checking[@]}" "tour.$1.ast"
    [ "$1" = xel ] || writes_the_same "tour.$1.untyped" xe-check --no-infer "tour.$1.ast"
}

# A stream needs no source beside it.
runs_as_it_did() {
    local expected
    expected=$(<"tour.$1.shown")
    options_for "$1"
    same "$(shown xe run "${checking[@]}" "${running[@]}" "tour.$1")" "$expected"
    rm "tour.$1"
    same "$(xe-parse "tour.$1.tokens" | shown xe-run "${checking[@]}" "${running[@]}")" "$expected"
    same "$(shown xe-run "${checking[@]}" "${running[@]}" "tour.$1.ast")" "$expected"
    same "$(shown xe-run "${running[@]}" "tour.$1.checked")" "$expected"
    [ "$1" = xel ] || same "$(shown xe-run "${running[@]}" "tour.$1.untyped")" "$expected"
}

@test "the front stages write for XE what the first release wrote" { front_stages_are_unchanged xe; }
@test "the front stages write for XEL what the first release wrote" { front_stages_are_unchanged xel; }
@test "the front stages write for XMLang what the first release wrote" { front_stages_are_unchanged xml; }

@test "the first release's XE streams run as they did" { runs_as_it_did xe; }
@test "the first release's XMLang streams run as they did" { runs_as_it_did xml; }

@test "the first release's XEL streams run as they did, and call the host as they did" {
    runs_as_it_did xel
    same "$(<called)" '(ask "how many?" (array 1 2))'
}

@test "xe-rust reads the first release's trees" {
    for tree in *.checked *.untyped tour.xe.ast tour.xml.ast; do
        run -0 --separate-stderr xe-rust "$tree"
        contains "$output" 'fn main()'
    done
}

@test "the first release's mark of a failed stage is passed on in silence" {
    run -1 xe-parse failed.tokens
    same "$output" "$(<failed.tokens)"
    run -1 xe-run failed.tokens
    same "$output" ''
}
