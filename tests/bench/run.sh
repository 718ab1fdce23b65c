#!/bin/sh
# The benchmark: every workload by `xe run`, built, compiled, and by each peer that is installed. They run
# in turn, ROUNDS times (default 5), so that a busy moment slows them all alike, and every output
# is checked. Name workloads as arguments to run only those. report.awk prints the medians.
set -eu
bench=$(cd "$(dirname "$0")" && pwd)
bin=${XE_BIN:-$bench/../../bin}
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
trap 'exit 130' INT TERM

# Debian's own Python is the peer, not whichever a version manager has put first on PATH.
python=/usr/bin/python3
[ -x "$python" ] || python=python3
rustc=${RUSTC:-rustc}

has() {
    command -v "$1" >/dev/null
}

# measure WORKLOAD RUNNER EXPECTED COMMAND...
measure() {
    has "$4" || return 0
    label="$1 $2"
    expected=$3
    shift 3
    if ! figures=$("$work/measure" "$work/output" "$@") || ! cmp -s "$work/output" "$expected"; then
        echo " $label failed, or printed the wrong result" >&2
        exit 1
    fi
    echo "$label $figures" >>"$work/figures"
}

# in_rounds NAME FUNCTION
in_rounds() {
    printf '%s ' "$1" >&2
    round=0
    while [ "$round" -lt "${ROUNDS:-5}" ]; do
        "$2" "$1"
        round=$((round + 1))
        printf . >&2
    done
    echo >&2
}

workload_round() {
    stem=$bench/$1
    measure "$1" xe "$stem.out" "$bin/xe" run "$source"
    measure "$1" lua5.4 "$stem.out" lua5.4 "$stem.lua"
    measure "$1" luajit-joff "$stem.out" luajit -joff "$stem.lua"
    measure "$1" python3 "$stem.out" "$python" "$stem.py"
    measure "$1" built "$stem.out" "$work/$1-built"
    measure "$1" compiled "$stem.out" "$work/$1-compiled"
    measure "$1" rust "$stem.out" "$work/$1-rust"
    measure "$1" luajit "$stem.out" luajit "$stem.lua"
}

run_workload() {
    for source in "$bench/$1.xe" "$bench/$1.xel" "$bench/$1.xml"; do
        [ -f "$source" ] && break
    done
    "$bin/xe" build "$source" -o "$work/$1-built" || true # not every processor has it
    if has "$rustc"; then
        "$bin/xe" compile "$source" -o "$work/$1-compiled"
        "$rustc" --edition 2021 -C opt-level=3 "$bench/$1.rs" -o "$work/$1-rust"
    fi
    in_rounds "$1" workload_round
}

stages_round() {
    measure "$1" xe "$work/$1.out" "$bin/xe" run "$work/$1.xe"
    measure "$1" python3 "$work/$1.out" "$python" "$work/$1.py"
}

send() {
    printf 'Content-Length: %d\r\n\r\n%s' "${#1}" "$1"
}

# An editor starts the language server, and opens 1,000 lines that have an error for each stage.
write_editor_session() {
    text=$(awk -v lines=1000 -f "$bench/long_program.awk" |
        sed -e '104s/:$//' -e '505s/$/;/' -e '$s/total/totl/' -e 's/"/\\"/g' -e 's/$/\\n/' | tr -d '\n')
    send '{"jsonrpc":"2.0","id":1,"method":"initialize","params":{}}'
    send '{"jsonrpc":"2.0","method":"textDocument/didOpen","params":{"textDocument":{"uri":"a.xe","text":"'"$text"'"}}}'
    send '{"jsonrpc":"2.0","id":2,"method":"shutdown"}'
}

diagnostics_round() {
    # shellcheck disable=SC2016 # the inner shell expands these
    measure "$1" xe "$work/session.out" sh -c 'exec "$0" lsp <"$1"' "$bin/xe" "$work/session"
}

# These have nothing to compute, so they time starting up and translating.
run_stages() {
    echo 'print("Hello, world")' | tee "$work/stages:hello.py" >"$work/stages:hello.xe"
    for lines in 10000 100000; do
        for language in xe py; do
            awk -v lines="$lines" -v language="$language" -f "$bench/long_program.awk" \
                >"$work/stages:$lines-lines.$language"
        done
    done
    for name in stages:hello stages:10000-lines stages:100000-lines; do
        "$bin/xe" run "$work/$name.xe" >"$work/$name.out" # Python has to agree with it
        in_rounds "$name" stages_round
    done
    write_editor_session >"$work/session"
    "$bin/xe" lsp <"$work/session" >"$work/session.out"
    grep -q "undefined variable 'totl'" "$work/session.out"
    in_rounds stages:diagnostics diagnostics_round
}

building_round() {
    measure stages:build-hello xe /dev/null "$bin/xe" build "$work/hello.xe"
    measure stages:build-hello cc /dev/null cc -o "$work/empty" "$work/empty.c"
    for lines in 1000 10000; do
        measure stages:build-long "$lines" /dev/null "$bin/xe" build "$work/long-$lines.xe"
    done
}

run_building() {
    echo 'print("Hello, world")' >"$work/hello.xe"
    echo 'int main(void) { return 0; }' >"$work/empty.c"
    for lines in 1000 10000; do
        awk -v lines="$lines" -f "$bench/long_top_level.awk" >"$work/long-$lines.xe"
    done
    if "$bin/xe" build "$work/hello.xe"; then in_rounds building building_round; fi
}

${CC:-cc} -O2 -o "$work/measure" "$bench/measure.c"
if [ $# -eq 0 ]; then
    for file in "$bench"/*.out; do
        set -- "$@" "$(basename "$file" .out)"
    done
    set -- "$@" stages building
fi
for workload; do
    case $workload in
    stages) run_stages ;;
    building) run_building ;;
    *) run_workload "$workload" ;;
    esac
done
awk -f "$bench/report.awk" "$work/figures"
