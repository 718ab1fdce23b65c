#!/bin/sh
# agree.sh [--no-infer] FILE...
#
# Runs programs of one language (or checked trees, *.tree) on the VM, on the VM without inference,
# and as native programs. It names each whose standard output, status or standard error differ.
# With --no-infer it is the tree without inference that is compiled. NAME.in is a program's input.
# A program that xe-check refuses is counted apart. The programs of the project must be on PATH.
set -u
compiled=inferred
[ "$1" = --no-infer ] && compiled=plain && shift
work=$(mktemp -d) || exit 1
trap 'rm -rf "$work"' EXIT
trap 'exit 130' INT TERM

check() {
    case $1 in
    *.tree) cp "$1" "$2.inferred" && cp "$1" "$2.plain" ;;
    *) xe-lex "$1" | xe-parse >"$2.ast" && xe-check "$2.ast" >"$2.inferred" &&
        xe-check --no-infer "$2.ast" >"$2.plain" ;;
    esac
}

# record NAME COMMAND...: all that a run shows, in one file.
record() {
    name=$work/$1
    shift
    case $file in *.xml) set -- "$@" --seed 7 ;; esac
    "$@" <"$input" >"$name" 2>"$name.errors"
    echo "status $?" >>"$name"
    cat "$name.errors" >>"$name"
}

# compare FILE NAME OTHER_NAME
compare() {
    cmp -s "$work/$2" "$work/$3" && return
    echo "DISAGREEMENT: $1"
    diff -a -u -L "$2" -L "$3" "$work/$2" "$work/$3" | head -n 20
    disagreements=$((disagreements + 1))
}

# Advice spells operands as the tree has them, and inference drops a convert() that does nothing.
# So it may say `n` where it would have said `...`.
compare_but_for_advice() {
    cmp -s "$work/$2" "$work/$3" && return
    LC_ALL=C sed '/^  help: /d' "$work/$2" >"$work/$2-bare"
    LC_ALL=C sed '/^  help: /d' "$work/$3" >"$work/$3-bare"
    compare "$1" "$2-bare" "$3-bare"
}

count=0
refused=0
for file; do
    shift
    stem=$work/$((count + 1))
    if check "$file" "$stem" 2>/dev/null; then
        xe-rust --whole-runtime "$stem.$compiled" >"$stem.rs" || exit 1
        count=$((count + 1))
        echo "$file" >>"$work/files"
        set -- "$@" "$stem.rs"
    else
        refused=$((refused + 1))
    fi
done
[ "$count" -gt 0 ] || { echo "xe-check refused every program"; exit 1; }
sh "$(dirname "$0")/batch.sh" "$work/batch" "$@" || exit 1

disagreements=0
export PROGRAM=0
while IFS= read -r file; do
    PROGRAM=$((PROGRAM + 1))
    input=${file%.*}.in
    [ -f "$input" ] || input=/dev/null
    record vm-inferred xe-run "$work/$PROGRAM.inferred"
    record vm-plain xe-run "$work/$PROGRAM.plain"
    record native "$work/batch"
    compare_but_for_advice "$file" vm-inferred vm-plain
    compare "$file" "vm-$compiled" native
done <"$work/files"

echo "$count compared, $disagreements disagreements, $refused refused"
[ "$disagreements" -eq 0 ]
