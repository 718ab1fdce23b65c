# Lists the mutants of a solution in C, Python or sh. Each is one line: the number of the line that
# changes, a tab, and what it becomes. `a < b && c` gives `a <= b && c` and `a < b || c`, among others.
BEGIN {
    swap(" == ", " != "); swap(" != ", " == ")
    swap(" < ", " <= "); swap(" <= ", " < "); swap(" > ", " >= "); swap(" >= ", " > ")
    swap(" && ", " || "); swap(" [|][|] ", " && "); swap(" [+] ", " - "); swap(" - ", " + ")
    swap("[(]!", "("); swap(" !is", " is"); swap("true", "false"); swap("false", "true")
    swap("while [(]", "if (")
    swap(" && [^&|()]*([(][^()]*[)])?", ""); swap(" [|][|] [^&|()]*([(][^()]*[)])?", "")
    if (ARGV[1] ~ /py$/) {
        swap(" and ", " or "); swap(" or ", " and "); swap(" not ", " ")
        swap("True", "False"); swap("False", "True"); swap("while ", "if ")
    }
}

function swap(pattern, replacement) {
    patterns[++swaps] = pattern
    replacements[swaps] = replacement
}

# An empty `replacement` with `is_count` set stands for the number found, plus one.
function mutate_each(pattern, replacement, is_count,    done, rest, found) {
    for (rest = $0; match(rest, pattern); rest = substr(rest, RSTART + RLENGTH)) {
        done = done substr(rest, 1, RSTART - 1)
        found = substr(rest, RSTART, RLENGTH)
        if (is_count) replacement = substr(found, 1, 1) (substr(found, 2) + 1)
        if (done !~ /\/\/| # /) print FNR "\t" done replacement substr(rest, RSTART + RLENGTH)
        done = done found
    }
}

/^ *(\/\/|#|"""|import |from |$)/ { next }

{
    for (i = 1; i <= swaps; i++) mutate_each(patterns[i], replacements[i], 0)
    mutate_each("[ ([][0-9]+", "", 1)
}

# A whole statement is left out, unless it declares something or gives the result.
/^ +[a-z_]+[^ ]*( [-+]?= |[(]|[+][+]|--| [(]).*;( *\/\/.*)?$/ && !/^ *return/ { print FNR "\t;" }
FILENAME ~ /py$/ && /^ +[a-z_.]+( [-+]?= |[(]).*[^,(]$/ {
    match($0, /^ +/)
    print FNR "\t" substr($0, 1, RLENGTH) "pass"
}
