# Writes one of the programs of a file of templates: awk -v name=NAME -v n=SIZE -f expand.awk FILE
#
# A line `== NAME` starts a template. In it `$n` is the size, and what stands between « and » is
# written n times. There `$i` counts from 1 and `$h` from 0, `$I` and `$H` are the same in letters,
# and `$s` and `$r` are i and h spaces.

/^== / { is_wanted = $2 == name; next }
is_wanted { template = template $0 "\n" }

function letters(number,    spelled) {
    for (spelled = ""; number > 0; number = int(number / 26))
        spelled = spelled sprintf("%c", 97 + number % 26)
    return spelled
}

function spaces(count) {
    while (length(blank) < count) blank = blank blank " "
    return substr(blank, 1, count)
}

function value(mark, i) {
    if (mark == "s" || mark == "r") return spaces(mark == "s" ? i : i - 1)
    if (mark == "I" || mark == "H") return letters(mark == "I" ? i : i - 1)
    return mark == "n" ? n : mark == "i" ? i : i - 1
}

function put(text, first, last,    count, pieces, marks, i, k) {
    count = split(text, pieces, "$")
    for (k = 2; k <= count; k++) {
        marks[k] = substr(pieces[k], 1, 1)
        pieces[k] = substr(pieces[k], 2)
    }
    for (i = first; i <= last; i++) {
        printf "%s", pieces[1]
        for (k = 2; k <= count; k++) printf "%s%s", value(marks[k], i), pieces[k]
    }
}

# Outside the marks, `$i` and `$I` are those of the last pass.
END {
    if (template == "") exit 1
    count = split(template, parts, /«|»/)
    for (part = 1; part <= count; part++) put(parts[part], part % 2 ? n : 1, n)
}
