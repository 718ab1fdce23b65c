#!/bin/sh
# Usage: sh measure.sh one|five LANGUAGE COUNT
#
# Plants mistakes in the valid programs of the examples and the benchmark, until COUNT of them have an
# error. It names each miss, keeps it in the current folder, and ends with the line "HITS of COUNT".
#
#   one    a hit is a program with one mistake that gets one error
#   five   a hit is a program with five mistakes that gets the error that each gets alone
set -u
root=$(cd "$(dirname "$0")/../.." && pwd)
language=$2
seed=${SEED:-0}

# plant PROGRAM OPTION...
plant() {
    original=$1
    shift
    awk -f "$root/tests/recovery/plant.awk" -v language="$language" -v seed="$seed" "$@" "$original"
}

# Prints where each error is. A column may differ between two programs that have the same mistake.
errors() {
    xe check --json --lang "$language" "$1" | sed -n 's/.*"line":\([0-9]*\),.*"severity":"error".*/\1/p'
}

# Each of these two returns 0 for a hit, 1 for a miss, and 2 if a planted change is no mistake.
one() {
    plant "$1" >planted
    count=$(errors planted | grep -c .)
    [ "$count" -gt 0 ] || return 2
    [ "$count" -eq 1 ]
}

five() {
    for number in 1 2 3 4 5; do
        plant "$1" -v mistakes=5 -v only=$number | errors - | head -n 1 | grep . || return 2
    done >alone
    plant "$1" -v mistakes=5 >planted
    errors planted >together
    ! grep -q -v -x -F -f together alone
}

programs=
for program in "$root"/course/examples/*."$language" "$root"/tests/bench/*."$language"; do
    programs="$programs ${program#"$root"/}"
done

hits=0 tried=0
last_seed=$((seed + 30 * $3))
while [ "$tried" -lt "$3" ] && [ "$seed" -lt "$last_seed" ]; do
    for program in $programs; do
        [ "$tried" -lt "$3" ] || break
        seed=$((seed + 1))
        status=0
        "$1" "$root/$program" || status=$?
        [ "$status" -eq 2 ] || tried=$((tried + 1))
        [ "$status" -eq 0 ] && hits=$((hits + 1))
        [ "$status" -eq 1 ] && mv planted "miss-$seed.$language" && echo "miss-$seed.$language: $program"
    done
done
echo "$hits of $tried"
