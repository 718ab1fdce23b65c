# The filter of extend.c, in awk. It needs no support code, because xe-lex writes one token on
# each line, as POSITION KIND VALUE. Try it: xe lab check extend -- awk -f extend.awk

function is_symbol(i, pattern) {
    return i <= count && kind[i] == "symbol" && value[i] ~ pattern
}

# The lexer cuts += into + and =. Only their places tell it from + = with a space.
function are_touching(i, j,    at) {
    split(place[i], at, ":")
    return place[j] == at[1] ":" (at[2] + 1)
}

function copy(first, last,    i) {
    for (i = first; i <= last; i++) print token[i]
}

# The parentheses keep the expression whole, whatever operators it holds.
function copy_in_parentheses(first, last) {
    print place[first], "symbol ("
    copy(first, last)
    print place[last + 1], "symbol )"
}

function rewrite_line() {
    if (kind[1] == "name" && is_symbol(2, "^[-+*/%]$") && is_symbol(3, "^=$") && are_touching(2, 3)) {
        copy(1, 1)
        copy(3, 3)
        copy(1, 2)
        copy_in_parentheses(4, count)
    } else if (kind[1] == "name" && value[1] == "unless" && is_symbol(count, "^:$")) {
        print place[1], "keyword if"
        print place[1], "keyword not"
        copy_in_parentheses(2, count - 1)
        copy(count, count)
    } else {
        copy(1, count)
    }
}

# The header, the comments and `xe-failed` go straight through.
!/^[0-9]/ { print; next }

$2 ~ /^(newline|indent|dedent|end)$/ {
    place[count + 1] = $1
    if (count > 0) rewrite_line()
    count = 0
    print
    next
}

# Any other token waits until its line is complete.
{
    token[++count] = $0
    place[count] = $1
    kind[count] = $2
    value[count] = $3
}
