#!/bin/sh
# Runs fuzz targets one after the other: `make fuzz [TARGETS='xe checked'] [FUZZ_SECONDS=300]`.
# It needs Linux, and clang with libFuzzer. docs/limits.md says what to do with a finding.
set -u
cd "$(dirname "$0")/../.." || exit 1
PATH=${XE_BIN:-$PWD/bin}:$PATH
work=build/fuzz
[ $# -gt 0 ] || set -- xe xel xml tokens ast checked flow recover-xe recover-xel recover-xml json

# Source lines and positions are optional in a tree, and a mutation spent on them is mostly wasted.
bare() {
    sed -e '/^;/d' -e 's/^ *\(([a-z-]*\) [0-9]*:[0-9@]*/\1/' -e 's/^ *//'
}

# seed TARGET FILE: what the target would read on the program's way down the pipeline.
seed() {
    case $1 in
    tokens) xe-lex "$2" | sed '/^;/d' ;;
    ast) xe-lex "$2" | xe-parse | bare ;;
    checked) xe-lex "$2" | xe-parse | xe-check | bare ;;
    flow) xe-lex "$2" | xe-parse | xe-flow | sed -e '/^;/d' -e 's/^ *[0-9]*:[0-9@]* //' -e 's/ | .*//' ;;
    json) xe check --json "$2" | sed 's/.*/[&, null, true, -1.5e+3, "\\ud83d\\ude00"]/;q' ;;
    *) case $2 in *."${1#recover-}") cat "$2" ;; esac ;;
    esac
}

write_seeds() {
    mkdir -p "$work/seeds/$1"
    find tests/cases tests/advice/mistakes tests/bench course/examples \
        -name '*.xe' -o -name '*.xel' -o -name '*.xml' | while read -r file; do
        seed "$1" "$file" >"$work/seeds/$1/${file##*/}" 2>/dev/null
    done
    cp tests/fuzz/cases/*."$1" "$work/seeds/$1" 2>/dev/null
}

# The words that the stages know, and those that they give advice on, are the strings in their source.
write_dictionary() {
    find lib/stream lib/core lib/flow lib/advice xe-lex xe-parse xe-check -type f -exec cat {} + |
        LC_ALL=C grep -o '"[][!#-@A-Z^-~]\{1,24\}"' | sort -u >"$work/dictionary"
}

# The stages ask for this much stack themselves, but the sanitizer has measured it by then.
# shellcheck disable=SC3045 # every sh on Linux has -s
ulimit -s 65536
export ASAN_OPTIONS=detect_leaks=0:malloc_context_size=4:quarantine_size_mb=32
export UBSAN_OPTIONS=print_stacktrace=1

write_dictionary
status=0
for target; do
    [ -d "$work/seeds/$target" ] || write_seeds "$target"
    mkdir -p "$work/corpus/$target" "$work/found"
    log=$work/$target.log
    if XE_FUZZ_TARGET=$target "$work/fuzzer" "$work/corpus/$target" "$work/seeds/$target" \
        -dict="$work/dictionary" -max_len=4096 -mutate_depth=2 -timeout=60 \
        -max_total_time="${FUZZ_SECONDS:-300}" -artifact_prefix="$work/found/$target-" 2>"$log"; then
        echo "$target: nothing found. $(grep '^Done' "$log")"
    else
        grep -v -e '^#[0-9]' -e '^INFO' -e NEW_FUNC "$log" | tail -n 80 | cut -c 1-200
        echo "$target: see $log"
        status=1
    fi
done
exit "$status"
