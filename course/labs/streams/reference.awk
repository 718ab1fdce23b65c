# The right figures for a token stream. The solution starts a score of programs to find the same,
# which is too many for the grader to wait for on every case.
!/^[0-9]/ { next }

{ tokens++ }
$2 == "newline" { lines++ }
$2 == "name" && count[$3]++ == 0 { names++ }
$2 == "indent" && ++depth > deepest { deepest = depth }
$2 == "dedent" { depth-- }
$2 == "symbol" && $3 == "(" && last ~ /^name / && before != "keyword function" { calls++ }
{ before = last; last = $2 " " $3 }

END {
    commonest = "none"
    for (name in count) {
        # Joining "" makes awk compare names such as inf and nan as text.
        if (count[name] > most || (count[name] == most && (name "") < (commonest ""))) {
            commonest = name
            most = count[name]
        }
    }
    printf "tokens %d\nlines %d\nnames %d\n", tokens, lines, names
    printf "commonest %s %d\ndepth %d\ncalls %d\n", commonest, most, deepest, calls
}
