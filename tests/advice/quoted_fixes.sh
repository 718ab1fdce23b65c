#!/bin/sh
# quoted_fixes.sh xe|xel|xml TABLE
#
# Applies the code that advice quotes, in the current folder. Each line of the table is a mistake:
#
#     «n += 2→n = n + 2»
#
# The program with the left sides must draw advice that holds each right side. With the right sides
# it must run without a report. ‹old→new› is a further change, which advice describes in words.
# \n is a line end. The table's line that starts with `around:` goes around each program, at its @.
set -u
ending=$1

awk -v ending="$ending" '
function program(text,    at) {
    at = index(around, "@")
    text = substr(around, 1, at - 1) text substr(around, at + 1)
    gsub(/\\n/, "\n", text)
    return text
}
function write(file, text) {
    print text >file
    close(file)
}
# To save time, the mended XE programs that define no function run as one, each in its own block.
function write_mended(text) {
    if (ending != "xe" || text ~ /function/) return write(NR ".right." ending, text)
    gsub(/\n/, "\n    ", text)
    print "if true: # line " NR "\n    " text >"all.right.xe"
}
# Moves the part of `rest` before the mark to the result, and drops the mark.
function take(mark,    at, part) {
    at = index(rest, mark)
    part = substr(rest, 1, at - 1)
    rest = substr(rest, at + length(mark))
    return part
}
/^(#|$)/ { next }
/^around: / { around = substr($0, 9); next }
{
    rest = $0
    wrong = right = ""
    gsub(/‹/, "«?", rest)
    gsub(/›/, "»", rest)
    while (index(rest, "«")) {
        same = take("«")
        is_quoted = !sub(/^\?/, "", rest)
        wrong = wrong same take("→")
        fix = take("»")
        right = right same fix
        if (is_quoted) print fix >(NR ".quotes")
    }
    close(NR ".quotes")
    write(NR ".wrong." ending, program(wrong rest))
    write_mended(program(right rest))
}' "$2" || exit 1

yes 1 | head -n 100 >answers
run() {
    xe run --max-steps 5000 "$1" <answers 2>report >/dev/null
}

# Sets `advice` to the report's `help:` lines, without starting another process.
read_advice() {
    advice=
    while IFS= read -r text; do
        case $text in '  help: '*) advice="$advice$text" ;; esac
    done <report
}

status=0
fail() {
    echo "line $line of the table: $1"
    cat report
    status=1
}

for wrong in *.wrong."$ending"; do
    line=${wrong%%.*}
    run "$wrong"
    read_advice
    [ -s "$line.quotes" ] || fail 'it quotes nothing'
    while IFS= read -r quote; do
        case $advice in
        *"$quote"*) ;;
        *) fail "the advice does not hold: $quote" ;;
        esac
    done <"$line.quotes"
done
for right in *.right."$ending"; do
    line=${right%%.*}
    if ! run "$right" || [ -s report ]; then fail 'the fix does not work'; fi
done
exit "$status"
