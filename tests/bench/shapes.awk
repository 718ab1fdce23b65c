# Writes a program of one `shape`, with `size` repetitions of its part, to see how the time of xe-opt
# grows. All shapes but `functions` are one long function. The last two are XMLang.
function repeat(text,    i, part) {
    for (i = 1; i <= size; i++) {
        part = text
        gsub(/#/, i, part)
        gsub(/~/, i - 1, part)
        print part
    }
}

function xe_shape() {
    print "n = length(input(\"\"))\nx0 = 0\nsum = n"
    if (shape == "functions")
        repeat("function f#(a, b):\n    c = 2 * #\n    while a < b:\n        a = a + c / b + c / b\n" \
            "    return a\nsum = f#(sum, n)")
    if (shape == "straight") repeat("x# = x~ + 1\ny# = sum\nsum = (n * #) + y# + (n * #) + x#")
    if (shape == "branches") repeat("x# = #\nif sum > n * #:\n    sum = sum - n * # + x#")
    if (shape == "decided") repeat("x# = 0\nif x~ == ~:\n    x# = #\nelse:\n    x# = n\nsum = sum + x#")
    if (shape == "loops") repeat("i# = 0\nwhile i# < 10:\n    sum = sum + # / n + n * #\n    i# = i# + 1")
    if (shape == "breaks") repeat("i# = 0\nwhile true:\n    i# = i# + 1\n    if i# < n:\n        break")
    if (shape == "copies") repeat("x# = x~ + n\ny# = x#\nif n > #:\n    sum = y#")
    if (shape == "elifs") {
        print "if n == 0:\n    sum = 0"
        repeat("elif n * 2 == #:\n    sum = sum + #")
    }
    if (shape == "continues" || shape == "shifts") {
        repeat("x# = 0")
        print "while sum < 100:\n    sum = sum + 1"
        repeat(shape == "shifts" ? "    x~ = x#" : "    if n == #:\n        x# = 1\n        continue")
        print "    x" size " = n"
    }
    if (shape ~ /^(continues|shifts|branches|copies)$/) repeat("print(x#)")
    print "print(sum)"
}

function xml_shape(    step) {
    step = "<set var=\"x#\"><int>#</int></set><set var=\"n\"><div><get var=\"n\"/><get var=\"x#\"/></div></set>"
    print "<program><set var=\"n\"><int><readline/></int></set>"
    if (shape == "tries") repeat("<try><do>" step "</do><catch><print>#</print></catch></try>")
    if (shape == "one_try") {
        print "<try><do>"
        repeat(step)
        print "</do><catch><print>failed</print></catch></try>"
    }
    print "<print><get var=\"n\"/></print></program>"
}

BEGIN {
    if (shape ~ /tr(y|ies)$/)
        xml_shape()
    else
        xe_shape()
}
