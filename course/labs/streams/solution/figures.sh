#!/bin/sh
# Reads a token stream and prints figures about the program. Each token is a line of the form
# POSITION KIND VALUE, so the tools that work on lines and fields are all that it takes.

# Bytes, not the user's alphabet, decide how names sort and whether two are the same.
export LC_ALL=C

# Only a token's line starts with a digit. Standard input can be read only once, so it is kept.
input=$(grep '^[0-9]')
tokens() {
    printf '%s\n' "$input"
}

# Asking for the second field, and not for the word anywhere, keeps text and names out of it.
of_kind() {
    tokens | awk -v kind="$1" '$2 == kind'
}

names() {
    of_kind name | cut -d ' ' -f 3
}

# Some systems pad the number that wc prints.
count() {
    wc -l | tr -d ' '
}

commonest() {
    names | sort | uniq -c | sort -k 1,1nr -k 2 |
        awk 'NR == 1 { print $2, $1 } END { if (NR == 0) print "none 0" }'
}

depth() {
    tokens | awk '
        $2 == "indent" && ++depth > deepest { deepest = depth }
        $2 == "dedent" { depth-- }
        END { print deepest + 0 }'
}

# A call is a name and then "(", unless the keyword `function` comes before the name.
calls() {
    tokens | awk '
        $2 == "symbol" && $3 == "(" && last ~ /^name / && before != "keyword function" { calls++ }
        { before = last; last = $2 " " $3 }
        END { print calls + 0 }'
}

echo "tokens $(tokens | count)"
echo "lines $(of_kind newline | count)"
echo "names $(names | sort -u | count)"
echo "commonest $(commonest)"
echo "depth $(depth)"
echo "calls $(calls)"
