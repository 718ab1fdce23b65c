#!/usr/bin/env bats
# The playground, built by `make playground` and used in headless Chromium.
# bats file_tags=tools, no-sanitizer

load ../helpers

export PLAYGROUND=$ROOT/build/playground.html

setup_file() {
    make -s -C "$ROOT" playground >"$BATS_FILE_TMPDIR/built" 2>&1 || cat "$BATS_FILE_TMPDIR/built"
}

# visit NAME...: visits.mjs says what happens on each visit. It fails if the page loads anything.
visit() {
    timeout 300 node "$ROOT/tests/playground/visits.mjs" "$@"
}

@test "the page builds without a warning, and is one file of under 3 MB" {
    same "$(grep -v '^Wrote ' "$BATS_FILE_TMPDIR/built")" ''
    [ "$(wc -c <"$PLAYGROUND")" -lt 3000000 ]
}

@test "the build names the packages that it lacks" {
    run -1 sh "$ROOT/playground/check_tools.sh" no-such-clang
    contains "$output" 'sudo apt install clang lld wasi-libc'
    run -1 sh "$ROOT/playground/check_tools.sh" clang --target=wasm32-wasi -nostdinc
    contains "$output" "sudo apt install wasi-libc'"
}

@test "every case without an import gives the output, the report and the status of xe run" {
    visit cases
}

@test "the examples run, and each pane holds what the installed stage writes" {
    visit examples stages
}

@test "a program can be typed, with errors under their lines, and given input, and stepped" {
    visit typing longProgram input stepping
}

@test "an edit of any stream, or a pass's switch, changes the run as the pipeline shown does" {
    visit token streams passes
}

@test "the sed command of any edit makes that edit" {
    node "$ROOT/tests/playground/sed.mjs"
}

@test "an endless loop can be stopped, and no limit freezes the page" {
    visit endless limits browserStack catching beyond
}

@test "a link opens a program, work survives a reload, and markup stays text" {
    visit links reload markup
}

@test "the page works by keyboard, in the dark and on a phone" {
    visit keyboard screens
}
