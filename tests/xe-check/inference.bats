#!/usr/bin/env bats
# The types and operations that xe-check picks for XE. tests/cases/ shows that behaviour is the same
# without them.

load ../helpers

# check SOURCE [OPTION]: leaves the checked tree, without positions or comments, in $tree.
check() {
    printf '%b' "$1" >p.xe
    tree=$(xe-lex p.xe | xe-parse | xe-check "${@:2}" | sed '/^;/d; s/ [0-9]*:[0-9]*//')
}

@test "a variable has the type of all that is assigned to it" {
    check 'n = 1\nn = n * 2\nt = "a"\nb = n < 2\nmixed = 1\nmixed = t\n'
    for declaration in 'n.0 number' 't.0 text' 'b.0 boolean' 'mixed.0 any'; do
        contains "$tree" "(let $declaration"
    done
}

@test "a later assignment in a loop widens an earlier use" {
    check 'a = 1\nb = 2\nrepeat 3 times:\n    print(a + 1)\n    a = b\n    b = "s"\n'
    contains "$tree" '(let a.0 any'
    contains "$tree" xe.add
    same "$(xe-run <<<"$tree" | xargs)" '2 3 s1'
}

@test "types cross calls, recursive ones too" {
    check "$(<"$ROOT/tests/bench/fib.xe")"
    contains "$tree" '(function fib.0 number'
    contains "$tree" '(parameter n.0 number'
    lacks "$tree" any
}

@test "mutual recursion keeps its types" {
    check 'function even(n):\n    return n == 0 or odd(n - 1)\nfunction odd(n):\n    return n != 0 and even(n - 1)\nprint(even(4))\n'
    contains "$tree" '(function odd.0 boolean'
    lacks "$tree" any
}

@test "a parameter takes in every call, and a result the 0 at the function's end" {
    check 'function f(x):\n    if x:\n        return "yes"\nprint(f(1), f([]))\n'
    contains "$tree" '(function f.0 any'
    contains "$tree" '(parameter x.0 any'
}

@test "a list knows its items, and passes that on to an index and a for" {
    check 'rows = []\nrows = rows + [[1]]\nfor row in rows:\n    print(row[0] + 1)\n'
    for part in 'rows.0 list<list<number>>' 'row.0 list<number>' list.append list.index number.add; do
        contains "$tree" "$part"
    done
    check 'print([1, "a"])\n'
    contains "$tree" 'list<any>'
}

@test "a list that wraps itself in a loop does not keep inference going" {
    check 'x = []\nrepeat 5 times:\n    x = [x]\nprint(x)\n'
    same "$(xe-run <<<"$tree")" '[[[[[[]]]]]]'
}

@test "text operations and known conversions are picked" {
    check 's = input("")\nfor c in s:\n    print(s + c, s + 1, s[0] == c, length(s), convert(s, "number") + 1)\n'
    for name in text.concat text.append text.index text.equal text.length xe.number number.add; do
        contains "$tree" "$name"
    done
}

@test "an error that is certain is still raised only when it is reached" {
    check 'print("before")\nif input("") == "x":\n    print(true * 2)\nprint([] - 1)\n'
    echo "$tree" >tree
    exits_with 1 "operator '-' expected a number, got list" xe-run tree </dev/null
    same "$(<out)" before
}

@test "functions that are never called or never return still get types" {
    check 'function unused(a):\n    return a[0] + 1\nfunction endless():\n    return endless()\nprint(1)\n'
    same "$(xe-run <<<"$tree")" 1
}

@test "--no-infer leaves every variable as any, and every operation general" {
    check 'n = 1\nprint(n + 2)\n' --no-infer
    contains "$tree" '(let n.0 any'
    contains "$tree" xe.add
}
