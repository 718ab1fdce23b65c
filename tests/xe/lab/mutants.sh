#!/bin/sh
# Usage: mutants.sh LAB [--python]
#
# Tests the grader as one tests a suite: makes each small change that mutate.awk knows to the lab's
# solution, and prints those that still pass. Each survivor is either a case that is missing, or a
# change that makes no difference. With CC=tcc a lab takes a few minutes.
set -u
here=$(cd "$(dirname "$0")" && pwd)
solution=${XE_COURSE:-$here/../../../course}/labs/$1/solution${2:+-python}
folder=$(mktemp -d) || exit 1
trap 'rm -rf "$folder"' EXIT
trap 'exit 130' INT TERM
xe lab start "$1" "$folder" ${2:+"$2"} >/dev/null && cd "$folder" || exit 1
cp "$solution"/* .
xe lab check >report 2>&1 || { cat report; exit 1; }

tab=$(printf '\t')
killed=0
survived=0
for file in "$solution"/*.c "$solution"/*.py "$solution"/*.sh; do
    [ -f "$file" ] || continue
    name=${file##*/}
    awk -f "$here/mutate.awk" "$file" | sort -u | sort -n >mutants
    while IFS= read -r mutant; do
        number=${mutant%%"$tab"*}
        line=${mutant#*"$tab"}
        LINE=$line awk -v number="$number" 'NR == number { $0 = ENVIRON["LINE"] } 1' "$file" >"$name"
        if xe lab check --timeout 0.5 >report 2>&1 </dev/null; then
            survived=$((survived + 1))
            printf '%s:%s\n- %s\n+ %s\n' "$name" "$number" "$(sed -n "${number}p" "$file")" "$line"
        elif grep -q '^Case ' report; then # otherwise it did not build
            killed=$((killed + 1))
        fi
    done <mutants
    cp "$file" .
done
echo "$1: $killed killed, $survived survived"
