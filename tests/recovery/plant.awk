# Usage: awk -f plant.awk -v language=xe|xel|xml -v seed=N [-v mistakes=1] PROGRAM
#
# Prints the program with mistakes planted in it, each on a line of its own choosing. The same seed
# plants the same ones. With -v only=K, just the Kth of them is planted. No line is added or removed.

# Park and Miller's generator, since each awk has a rand() of its own.
function below(limit) {
    state = state * 16807 % 2147483647
    return int(state / 7) % limit
}

# A mistake is a pattern, and what its first match in the line becomes. @ is the mistake's number.
function mistake(pattern, replacement) {
    kinds++
    patterns[kinds] = pattern
    replacements[kinds] = replacement
}

function xe_mistakes() {
    mistake(":$", "")
    mistake("\\)$", "")
    mistake("\\)$", "))")
    mistake("\\]", "")
    mistake("\"\\)$", ")")
    mistake("\\):$", ":")
    mistake("$", ";")
    mistake("$", " +")
    mistake(" = ", " == = ")
    mistake(" = ", " := ")
    mistake(" = ", " += ")
    mistake(" = ", " ")
    mistake(" = ", " = $")
    mistake(" = ", " = 1.2.3 + ")
    mistake(" = ", " = unknown@ + ")
    mistake(" == ", " = ")
    mistake(" and ", " \\&\\& ")
    mistake(", ", " ")
    mistake("print\\(", "prnt@(")
    mistake("print\\(", "print(unknown@, ")
    mistake("length\\(", "length(1, ")
    mistake("^function ", "def ")
    mistake("while ", "whle ")
    mistake("elif ", "else if ")
    mistake("if ", "iff ")
    mistake("for ", "fro ")
    mistake(" in ", " ")
    mistake(" times", "")
    mistake("return ", "retrun ")
    mistake("^", "  ")
    mistake("^", "    ")
    mistake("^  ", "")
    mistake("^    ", "")
}

function xel_mistakes() {
    mistake(" \\{$", "")
    mistake("\\}$", "")
    mistake("\\}$", "} }")
    mistake("\\)$", "")
    mistake("\\)$", "))")
    mistake("\\) \\{$", " {")
    mistake("\\]", "")
    mistake("\"\\)$", ")")
    mistake(": ", " ")
    mistake(": u64", ": int@")
    mistake(": u64 = ", ": string = ")
    mistake(": u64 = ", ": u64 = true \\&\\& ")
    mistake(" = ", " = * ")
    mistake(" = ", " = $")
    mistake(" = ", " = 12ab + ")
    mistake(" = ", " = unknown@ + ")
    mistake(" == ", " = ")
    mistake(", ", " ")
    mistake("println\\(", "prntln@(")
    mistake("let ", "lett ")
    mistake("^func ", "fn ")
    mistake("while ", "whle@ ")
    mistake("if ", "if unknown@ \\&\\& ")
    mistake(" in ", " ")
    mistake("return ", "retrun@ ")
}

function xml_mistakes() {
    mistake("</", "</x@")
    mistake("</", "<")
    mistake("</[a-z]+>", "")
    mistake("</[a-z]+>", "&&")
    mistake("<print>", "")
    mistake("<print>", "<prnt>")
    mistake("<print>", "<print>a \\& b")
    mistake("<print>", "<print>a < b")
    mistake("<print>", "<print ")
    mistake("=\"", "=")
    mistake("\">", ">")
    mistake("/>", ">")
}

# Mistakes keep a line between them, so that each is a mistake of its own.
function plant(number,    tries, at, kind, line, replacement) {
    for (tries = 0; tries < 2000; tries++) {
        if (tries % 40 == 0) kind = 1 + below(kinds)
        at = 1 + below(NR)
        line = lines[at]
        if (at in taken || line ~ /^ *$|#|\/\/|<!--/) continue
        replacement = replacements[kind]
        sub(/@/, number, replacement)
        if (!sub(patterns[kind], replacement, line)) continue
        taken[at - 1] = taken[at] = taken[at + 1] = 1
        if (!only || only == number) lines[at] = line
        return
    }
}

{ lines[NR] = $0 }

END {
    state = seed * 7919 % 2147483646 + 1
    below(2)
    if (language == "xe") xe_mistakes()
    if (language == "xel") xel_mistakes()
    if (language == "xml") xml_mistakes()
    for (number = 1; number <= (mistakes ? mistakes : 1); number++) plant(number)
    for (at = 1; at <= NR; at++) print lines[at]
}
