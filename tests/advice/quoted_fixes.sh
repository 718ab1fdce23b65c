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
function write(file, text,    at) {
    at = index(around, "@")
    text = substr(around, 1, at - 1) text substr(around, at + 1)
    gsub(/\\n/, "\n", text)
    print text >file
    close(file)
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
    write(NR ".wrong." ending, wrong rest)
    write(NR ".right." ending, right rest)
}' "$2" || exit 1

printf '1\n1\n1\n' >answers
run() {
    xe run --max-steps 1000 "$1" <answers 2>report >/dev/null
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
    if ! run "$line.right.$ending" || [ -s report ]; then fail 'the fix does not work'; fi
done
exit "$status"
