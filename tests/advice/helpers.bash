# Checks for the tests of warnings. In a program, \n is a line end and \t a tab.

ending=xe

check() {
    printf '%b\n' "$1" >"program.$ending"
    xe check "program.$ending" >report 2>&1 || { cat report; return 1; }
}

# warns PROGRAM PART...: exactly one warning, which holds each part.
warns() {
    check "$1"
    shift
    local part
    same "$(grep -c '^Warning at line ' report)" 1 || { cat report; return 1; }
    for part; do
        contains "$(<report)" "$part"
    done
}

is_quiet() {
    check "$1"
    same "$(<report)" ''
}

# xel CHECK STATEMENTS PART...: the check, on an entry that has a number n and an array xs.
xel() {
    ending=xel "$1" "entry main(n: u64) {\nlet xs: u64[] = [1, 2]\n$2\nreturn 0\n}" "${@:3}"
}

# xml CHECK ELEMENTS PART...: the check, on a program that has an int n.
xml() {
    ending=xml "$1" "<program><set var=\"n\"><int>3</int></set>$2</program>" "${@:3}"
}

# xml_test RELATION NUMBER: an element that compares n with the number.
xml_test() {
    echo "<$1><get var=\"n\"/><int>$2</int></$1>"
}
