#!/usr/bin/env bats
# Every error at once: `xe check`, its JSON, the count in `xe run`, and the stages' --recover.

load ../helpers

# errors_of FILE: the file is read from standard input. Prints LINE:COLUMN MESSAGE for each error.
errors_of() {
    cat >"$1"
    exits_with 1 'Error' xe check "$1"
    sed -n 's/^Error at line \([0-9]*\), column \([0-9]*\):/\1:\2/p' err
}

@test "xe check lists the errors of all three stages, in the order of the file" {
    printf '%s\n' 'print(totl)' 'if 1 > 0' '    print(len("a"))' 'print((1 + 2)' 'x = 1' 'y = 2;' >five.xe
    same "$(errors_of copy.xe <five.xe)" "1:7 undefined variable 'totl'
2:9 expected ':'
3:11 undefined function 'len'
5:1 expected ')'
6:6 unexpected character ';'"
}

@test "xe run shows the error of the plain stages, and counts the others" {
    printf '%s\n' 'print(totl)' 'x = 1 +' 'y = 2;' >three.xe
    xe-lex three.xe 2>expected >/dev/null || true
    echo "... and 2 more errors; 'xe check three.xe' lists them" >>expected
    exits_with 1 Error xe run three.xe
    same "$(<err)" "$(<expected)"
    exits_with 1 "... and 2 more errors; 'xe check' lists them" xe run - <three.xe
    echo 'print(totl)' >one.xe
    exits_with 1 Error xe run one.xe
    lacks "$(<err)" 'more error'
}

@test "what a broken line of XE would have declared causes no other error" {
    same "$(errors_of broken.xe <<'END'
total = 1 +
def area(w, h):
    return w * h
for n in :
    if n > total:
        break
print(area(1, 2), total, missing)
print(missing)
END
    )" "1:12 expected expression
2:5 expected 'end of statement'
4:10 expected expression
7:26 undefined variable 'missing'"
}

@test "XE's checker goes on inside a statement, and inside a function that it has rejected" {
    same "$(errors_of names.xe <<'END'
function f(a, a):
    return g(b)
function f():
    break
print(size(one), two)
END
    )" "1:1 duplicate parameter name 'a'
3:1 function 'f' is already defined
4:5 break can only be used inside a loop
5:7 undefined function 'size'
5:12 undefined variable 'one'
5:18 undefined variable 'two'"
}

@test "XEL: braces, quotes, signatures and types" {
    same "$(errors_of broken.xel <<'END'
func half(n: int): u64 {
    println(nobody)
    return n / 2
}
func sign(n: u64): u64 {
    if n > 0 {
        return 1
    return 0
}
entry main() {
    let count: u64 = half(4) +
    let name: string = count
    while count {
        prnt(name)
    }
    println("done)
    return 0
}
END
    )" "1:14 unknown type 'int' (a struct must be declared above its first use)
2:13 unknown variable 'nobody'
10:1 expected '}', found 'entry'
12:5 expected an expression, found 'let'
12:24 expected string, found u64
13:11 expected bool, found u64
14:9 unknown function 'prnt'
16:13 this string is never closed"
}

@test "XEL: neighbouring mistakes are all found, and a stray break makes nothing unreachable" {
    same "$(errors_of near.xel <<'END' | cut -d ' ' -f 1 | xargs
entry main() {
    let a: u64 = (3
    let b: u64 = 4 @
    break
    return a + b
}
END
    )" '3:5 3:20 4:5'
}

@test "XEL: an import's errors follow the program's, and a missing import hides its names" {
    printf '%s\n' 'func one(): u64 { return 1 + }' 'func two(): u64 { return "2" }' >lib.xel
    printf '%s\n' 'import "lib.xel"' 'entry main() { return one() + three() }' >main.xel
    exits_with 1 Error xe check main.xel
    same "$(sed -n 's/^  at //p' err | xargs)" 'main.xel:2:31 lib.xel:1:30 lib.xel:2:26'
    rm lib.xel
    exits_with 1 'cannot read imported file' xe check main.xel
    same "$(grep -c ^Error err)" 1
}

@test "XMLang: tags, attributes and references" {
    same "$(errors_of broken.xml <<'END' | cut -d ' ' -f 1 | xargs
<program>
  <print>salt & pepper</print>
  <loop end=3><print>x</prnt></loop>
  <block><print>y</block>
  <print>z</print></print>
</program>
END
    )" '2:15 3:13 3:23 4:18 5:19'
}

@test "at most twenty errors are shown, and the rest are counted" {
    seq 25 | sed 's/.*/print(unknown&)/' >many.xe
    exits_with 1 '... and 5 more errors' xe check many.xe
    same "$(grep -c ^Error err)" 20
    seq 5000 | sed 's/.*/x = &;/' >many.xe
    exits_with 1 '... and at least 180 more errors' xe check many.xe
}

@test "--json prints one object for each error or warning, and nothing else" {
    printf 'total = 1\nprint("é", totl)\n' >a.xe
    exits_with 1 '' xe check --json a.xe
    same "$(<err)$(<out)" '{"file":"a.xe","line":2,"column":12,"end_line":2,"end_column":16,"severity":"error","message":"undefined variable '"'totl'"'","help":"did you mean '"'total'"'?","source":"print(\"é\", totl)"}'
    printf 'n = 1\nn == 2\nprint(n)\n' >b.xe
    exits_with 0 '' xe check --json b.xe
    contains "$(<out)" '"severity":"warning"'
    echo 'entry main() { return 0 }' >c.xel
    exits_with 1 '' xe check --json --env missing.xel c.xel
    contains "$(<out)" '"line":0,'
    exits_with 2 'a stage of your own' xe check --json --lex xe-lex a.xe
}

@test "what the stages write with --recover after an error never runs" {
    printf 'print("ran")\nx = $\n' >a.xe
    xe-lex --recover a.xe >tokens 2>/dev/null || true
    exits_with 1 "no token of kind 'error'" xe-parse tokens
    exits_with 1 '' xe-parse --recover tokens
    mv out tree
    exits_with 1 "no node 'error'" xe-run tree
    exits_with 1 '' xe-check --recover tree
    mv out checked
    exits_with 1 'Error' xe-run checked
    same "$(<out)" ''
}

@test "--recover changes nothing for a valid program" {
    for file in "$ROOT"/course/examples/gcd.{xe,xel,xml} "$ROOT"/course/examples/life.xe; do
        same "$(xe-lex --recover "$file" | xe-parse --recover | xe-check --recover)" \
            "$(checked_tree_of "$file")"
    done
}
