#!/bin/sh
# agree.sh WAYS FILE...
#
# Builds each program (or flow stream, *.flow) in each of the WAYS, and names each run whose standard
# output, status or standard error differ from the VM's. WAYS has some of these words:
#
#     optimised   as `xe build` does
#     plain       without xe-opt
#     untyped     without xe-opt and without inference
#     registers=N with xe-opt, and only N registers of each kind
#
# NAME.in is a program's input. A program that xe-check refuses is counted apart. The programs of the
# project must be on PATH. TARGET, CC, ARCHIVE and EMULATOR choose another platform or runtime.
#
# Linking takes longer than all the rest, so all the programs go into one executable.
set -u
ways=$1
shift
work=$(mktemp -d) || exit 1
trap 'rm -rf "$work"' EXIT
trap 'exit 130' INT TERM

# Under CI's sanitizers, only xe-asm and the archive are the build under test. The archive then needs
# the sanitizers' options.
plain=${XE_PLAIN_BIN:+$XE_PLAIN_BIN/}
link_options=
for option in ${CFLAGS:-} ${LDFLAGS:-}; do
    case $option in -fsanitize=* | -static-lib* | -no-pie) link_options="$link_options $option" ;; esac
done

# front_end FILE STEM
front_end() {
    case $1 in
    *.flow | *.tree) cp "$1" "$2.typed" && cp "$1" "$2.untyped" ;;
    *)
        "${plain}xe-lex" "$1" | "${plain}xe-parse" >"$2.ast" && "${plain}xe-check" "$2.ast" >"$2.typed" || return
        case $ways in *untyped*) "${plain}xe-check" --no-infer "$2.ast" >"$2.untyped" ;; esac
        ;;
    esac
}

assembly() {
    xe-asm ${TARGET:+--target "$TARGET"} "$@"
}

# back_end STEM WAY
back_end() {
    case $2 in
    plain) assembly "$1.typed" ;;
    untyped) assembly "$1.untyped" ;;
    *)
        [ -f "$1.flow" ] || "${plain}xe-opt" "$1.typed" >"$1.flow" || return
        case $2 in
        optimised) assembly "$1.flow" ;;
        *) assembly --registers "${2#registers=}" "$1.flow" ;;
        esac
        ;;
    esac
}

# Each program's `main` becomes its own, and gets another name for the batch's.
add_to_batch() {
    built=$((built + 1))
    back_end "$1" "$2" >"$work/whole" || exit 1
    sed "s/^.\.globl.main\$/.globl program_$built; .set program_$built, main/" "$work/whole" \
        >"$work/$built.s"
    echo "PROGRAM($built)" >>"$work/programs.def"
}

# record NAME COMMAND...: all that a run shows, in one file.
record() {
    name=$work/$1
    shift
    "$@" --seed 7 <"$input" >"$name" 2>"$name.errors"
    echo "status $?" >>"$name"
    [ ! -s "$name.errors" ] || cat "$name.errors" >>"$name"
}

compare() {
    cmp -s "$work/$1" "$work/native" && return
    echo "DISAGREEMENT: $file, $way"
    diff -a -u -L VM -L native "$work/$1" "$work/native" | head -n 20
    disagreements=$((disagreements + 1))
}

count=0
built=0
refused=0
for file; do
    if front_end "$file" "$work/case$((count + 1))" 2>/dev/null; then
        count=$((count + 1))
        echo "$file" >>"$work/files"
        for way in $ways; do add_to_batch "$work/case$count" "$way"; done
    else
        refused=$((refused + 1))
    fi
done
[ "$count" -gt 0 ] || { echo "xe-check refused every program"; exit 1; }

# shellcheck disable=SC2086 # these are lists of words
${CC:-cc} $link_options -o "$work/batch" -I "$work" "$(dirname "$0")/batch.c" "$work"/*.s \
    "${ARCHIVE:-$(xe-asm --runtime)}" -lm >"$work/complaints" 2>&1
[ ! -s "$work/complaints" ] || { head -n 20 "$work/complaints"; exit 1; }

disagreements=0
case=0
export PROGRAM=0
while IFS= read -r file; do
    case=$((case + 1))
    input=${file%.*}.in
    [ -f "$input" ] || input=/dev/null
    record typed "${plain}xe-run" "$work/case$case.typed"
    for way in $ways; do
        PROGRAM=$((PROGRAM + 1))
        record native ${EMULATOR:+"$EMULATOR"} "$work/batch"
        [ "$way" != untyped ] || record untyped "${plain}xe-run" "$work/case$case.untyped"
        if [ "$way" = untyped ]; then compare untyped; else compare typed; fi
    done
done <"$work/files"

echo "$count compared, $disagreements disagreements, $refused refused"
[ "$disagreements" -eq 0 ]
