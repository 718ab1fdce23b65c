#!/bin/sh
# agree.sh FILE...
#
# Runs each program or flow stream as it is, and then after xe-opt: with each pass alone, with all,
# and in a random order that is seeded by the file's place on the line. The output, the report and
# the status must be the same. xe-run's reader checks each optimised stream on the way.
#
# WAYS replaces that list of ways, as in WAYS='all random dead,copies'. XE_OPT replaces xe-opt.
set -u
work=$(mktemp -d) || exit 1
trap 'rm -rf "$work"' EXIT
trap 'exit 130' INT TERM

# The sanitizers are to watch xe-opt, so the other stages come from CI's plain build.
plain=${XE_PLAIN_BIN:+$XE_PLAIN_BIN/}
passes=$(xe-opt --list | awk '{ printf "%s ", $1 }')

awk -v passes="$passes" -v count=$# 'BEGIN {
    known = split(passes, names, " ")
    seed = 1
    for (file = 1; file <= count; file++)
        for (i = 1; i <= 12; i++) {
            seed = seed * 16807 % 2147483647
            printf "%s%s", names[seed % known + 1], i < 12 ? "," : "\n"
        }
}' >"$work/orders"

lower() {
    case $1 in
    *.flow) "${plain}xe-flow" "$1" ;;
    *) "${plain}xe-lex" "$1" | "${plain}xe-parse" | "${plain}xe-flow" ;;
    esac
}

# run STREAM: the limits on time and output end a loop that a wrong pass has made endless.
run() (
    # shellcheck disable=SC3045 # every shell that we run on has it
    ulimit -t 10
    ulimit -f 20000
    "${plain}xe-run" --seed 1 "$1" <"$input" 2>&1
    echo "status $?"
)

optimise() {
    case $1 in
    all) ${XE_OPT:-xe-opt} "$work/stream" ;;
    *) ${XE_OPT:-xe-opt} --passes "$1" "$work/stream" ;;
    esac
}

agrees() {
    optimise "$1" >"$work/optimised" || return
    run "$work/optimised" >"$work/found"
    cmp -s "$work/expected" "$work/found" && return
    head -n 1000 "$work/found" | diff "$work/expected" - | head -n 10
    return 1
}

compared=0
disagreements=0
refused=0
for file; do
    read -r order <&3
    if ! lower "$file" >"$work/stream" 2>/dev/null; then
        refused=$((refused + 1))
        continue
    fi
    input=${file%.*}.in
    [ -f "$input" ] || input=/dev/null
    run "$work/stream" >"$work/expected"
    compared=$((compared + 1))
    for way in ${WAYS:-$passes all random}; do
        [ "$way" = random ] && way=$order
        agrees "$way" && continue
        echo "DISAGREEMENT: $file after $way"
        disagreements=$((disagreements + 1))
    done
done 3<"$work/orders"
echo "$compared compared, $disagreements disagreements, $refused refused"
[ "$disagreements" -eq 0 ] && [ "$compared" -gt 0 ]
