#!/usr/bin/env bats
# Replays tests/fuzz/cases: the fuzzer's findings, and streams of shapes that no stage writes, which
# also seed it. A case's file ending names its fuzz target.

load ../helpers

checked_tree_of() {
    case $1 in
    *.checked | *.flow) cat "$1" ;;
    *.ast) xe-check "$1" ;;
    *.tokens) xe-parse "$1" | xe-check ;;
    *) xe-lex "$1" | xe-parse | xe-check ;;
    esac
}

# view COMMAND...: it may refuse the tree, but it must not crash.
view() {
    "$@" tree >/dev/null 2>&1 </dev/null || [ $? -eq 1 ] || { echo "$* crashed" >&2 && return 1; }
}

by_every_back_end() {
    local limits=(--max-steps 300 --max-depth 40 --seed 1)
    checked_tree_of "$1" >tree || return
    view xe-rust && view xe-opt && view xe-asm --target arm64-linux && view xe-run --bytecode &&
        view xe-run --trace "${limits[@]}" &&
        view xe-run --record 50 "${limits[@]}" || return 99
    xe-run "${limits[@]}" tree
}

@test "each of the fuzzer's cases gives its right result" {
    cases=()
    for file in "$ROOT"/tests/fuzz/cases/*; do
        case $file in *.out | *.err | *.status) ;; *) cases+=("$file") ;; esac
    done
    check_cases by_every_back_end "${cases[@]}"
}
