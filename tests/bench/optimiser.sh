#!/bin/sh
# optimiser.sh savings|growth [NAME]...
#
# Measures xe-opt, and prints the tables of docs/performance.md. `savings` runs each workload with
# and without it. `growth` gives it programs of several shapes, and then ten times as long. Work is
# counted in the processor's instructions, by valgrind, since a clock cannot tell a few per cent.
set -eu
bench=$(cd "$(dirname "$0")" && pwd)
PATH=${XE_BIN:-$bench/../../bin}:$PATH
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
trap 'exit 130' INT TERM

# work_of COMMAND...: leaves what the command printed in $work/output.
work_of() {
    valgrind --tool=cachegrind --cache-sim=no --cachegrind-out-file="$work/counts" \
        --log-file="$work/log" "$@" >"$work/output"
    awk '$1 == "summary:" { print $2 }' "$work/counts"
}

# figures_of STREAM EXPECTED: the flow instructions that run, and the work that they take.
figures_of() {
    xe-run --count "$1" 2>&1 >/dev/null | awk '{ printf "%s ", $1 }'
    work_of xe-run "$1"
    cmp "$work/output" "$2" >&2
}

savings() {
    for source in "$bench/$1.xe" "$bench/$1.xel" "$bench/$1.xml"; do
        [ -f "$source" ] && break
    done
    xe show flow "$source" >"$work/plain"
    xe-opt "$work/plain" >"$work/optimised"
    before=$(figures_of "$work/plain" "$bench/$1.out")
    after=$(figures_of "$work/optimised" "$bench/$1.out")
    echo "$1 $before $after" | awk '{
        printf "| %s | %.0f | %.0f | %.1f%% | %.3f |\n", $1, $2, $4, 100 - 100 * $4 / $2, $5 / $3
    }'
}

# work_on SHAPE SIZE
work_on() {
    language=xe
    case $1 in tries | one_try) language=xml ;; esac
    awk -v shape="$1" -v size="$2" -f "$bench/shapes.awk" >"$work/program.$language"
    xe show flow "$work/program.$language" >"$work/stream" 2>/dev/null
    work_of xe-opt "$work/stream"
}

growth() {
    small=$(work_on "$1" "${SIZE:-500}")
    large=$(work_on "$1" "${SIZE:-500}0")
    echo "$1 $small $large" | awk '{ printf "| %s | %.1f |\n", $1, $3 / $2 }'
}

table=${1:-}
case $table in
savings) names=$(cd "$bench" && printf '%s\n' *.out | sed 's/\.out$//') ;;
growth) names='functions straight branches decided elifs loops breaks copies continues shifts tries one_try' ;;
*)
    echo 'usage: optimiser.sh savings|growth [NAME]...' >&2
    exit 2
    ;;
esac
shift
[ $# -eq 0 ] || names=$*
for name in $names; do
    case $table in
    savings) savings "$name" ;;
    growth) growth "$name" ;;
    esac
done
