# Loaded by every bats file. It puts the programs under test first on PATH, starts each test in an
# empty folder, and offers a few checks that show what they found when they fail.

bats_require_minimum_version 1.7.0

ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
export ROOT
export XE_BIN=${XE_BIN:-$ROOT/bin}
export PATH=$XE_BIN:$PATH
unset XE_FILE XE_LANG NO_COLOR

setup() {
    cd "$BATS_TEST_TMPDIR" || return
}

# needs PROGRAM...: skips the test, visibly, unless all of them are installed.
needs() {
    local program
    for program; do
        command -v "$program" >/dev/null || skip "$program is not installed"
    done
}

# same FOUND EXPECTED
same() {
    [ "$1" = "$2" ] && return
    diff -u -L expected -L found <(printf '%s\n' "$2") <(printf '%s\n' "$1") | head -n 60
    return 1
}

# contains TEXT PART
contains() {
    [[ $1 == *"$2"* ]] && return
    printf 'expected to find: %s\nin: %s\n' "$2" "${1:0:2000}"
    return 1
}

# lacks TEXT PART
lacks() {
    [[ $1 != *"$2"* ]] && return
    printf 'did not expect: %s\nin: %s\n' "$2" "${1:0:2000}"
    return 1
}

# exits_with STATUS MESSAGE COMMAND...: its standard error must hold the message. What it wrote is
# left in the files `out` and `err`.
exits_with() {
    local found=0
    "${@:3}" >out 2>err || found=$?
    contains "$(<err)" "$2" && same "status $found" "status $1"
}

# ast_of FILE and checked_tree_of FILE are for tests that give every case to a later stage. The
# sanitizers watch the front stages on each case once, in cases.bats, so these use CI's plain build.
PLAIN_BIN=${XE_PLAIN_BIN:-$XE_BIN}

ast_of() {
    "$PLAIN_BIN/xe-lex" "$1" | "$PLAIN_BIN/xe-parse"
}

checked_tree_of() {
    ast_of "$1" | "$PLAIN_BIN/xe-check"
}

# The ways to run a program. Each takes its file, and leaves standard input to the program.
by_driver() {
    FIND_ALL_LEAKS=1 xe run "$1"
}

by_short_pipeline() {
    { xe-lex "$1" | xe-parse | xe-run --input /dev/fd/4; } 4<&0
}

by_long_pipeline() {
    { xe-lex "$1" | xe-parse | xe-check | xe-run --input /dev/fd/4; } 4<&0
}

without_inference() {
    { ast_of "$1" | xe-check --no-infer | xe-run --input /dev/fd/4; } 4<&0
}

# same_bytes FILE FILE. Starting cmp for each of a thousand cases adds up, so it is left to files
# with a NUL byte, at which `read` stops and succeeds.
same_bytes() {
    local LC_ALL=C one other
    [ -f "$1" ] && [ -f "$2" ] || return
    if IFS= read -r -d '' one <"$1" || IFS= read -r -d '' other <"$2"; then
        cmp -s "$1" "$2"
    else
        [ "$one" = "$other" ]
    fi
}

# check_case WAY FILE: a case is NAME.xe (.xel, .xml) with NAME.out, and perhaps NAME.in, NAME.err
# (lines that standard error must hold) and NAME.status.
check_case() {
    local stem=${2%.*} input=/dev/null expected=0 found=0 line
    local out=$BATS_TEST_TMPDIR/case.out err=$BATS_TEST_TMPDIR/case.err
    [ -f "$stem.in" ] && input=$stem.in
    [ -f "$stem.err" ] && expected=1
    [ -f "$stem.status" ] && expected=$(<"$stem.status")
    "$1" "$2" <"$input" >"$out" 2>"$err" || found=$?
    same_bytes "$stem.out" "$out" || { diff -u "$stem.out" "$out" | head -n 20; cat "$err"; return 1; }
    [ "$found" -eq "$expected" ] || { echo "status $found, not $expected"; cat "$err"; return 1; }
    [ -f "$stem.err" ] || return 0
    while IFS= read -r line || [ -n "$line" ]; do
        contains "$(<"$err")" "$line" || return 1
    done <"$stem.err"
}

# check_cases WAY FILE...: runs them all, and names each that fails.
check_cases() (
    trap - DEBUG # bats notes every command for its backtraces, which takes longer than a case does
    local way=$1 file failures=0
    shift
    for file; do
        [ -f "$file" ] && check_case "$way" "$file" && continue
        echo "FAILED: $file"
        failures=$((failures + 1))
    done
    [ "$failures" -eq 0 ]
)
