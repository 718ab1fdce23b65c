#!/usr/bin/env bats
# How an XEL program is run: its entries, its limits, and its host.

load ../helpers

# fails_with TEXT ARGUMENT...: `xe run` exits with 1 and says the text.
fails_with() {
    run -1 xe run "${@:2}"
    contains "$output" "$1"
}

@test "--entry picks an entry by name and count, and reads arguments by type" {
    cat >a.xel <<'END'
entry show(n: u8) { return n as u64 }
entry show(n: u128, b: bool, s: string, o: optional<u64>) {
    println([n as string, b as string, s, "" + o])
    return 0
}
END
    same "$(xe run a.xel --entry show 0xFF_FFL true --x null)" '[65535, true, --x, null]'
    same "$(xe run a.xel --entry show 1 false '' 7)" '[1, false, , 7]'
    run -7 xe run a.xel --entry show 7
    same "$output" "entry 'show' returned 7"
    fails_with "Error: several entries and none is named 'main'" a.xel
    fails_with "Error: no entry 'show' takes 0 arguments" a.xel --entry show
    fails_with "Error: argument '256' is not a valid u8" a.xel --entry show 256
    fails_with "Error: argument 'yes' is not a valid bool" a.xel --entry show 1 yes s 1
}

@test "nothing runs if no entry can be chosen" {
    echo 'const A: u8 = panic("ran")' >a.xel
    fails_with 'Error: the program has no entry' a.xel
}

@test "the call depth counts the entry, and no depth crashes" {
    echo 'func down(n: u64) { if n > 1 { down(n - 1) } } entry main(n: u64) { down(n) return 0 }' >a.xel
    xe run a.xel --entry main 1023
    fails_with 'recursion is too deep (more than 1024 nested calls)' a.xel --entry main 1024
    xe run a.xel --max-depth 1000000 --entry main 999999
}

@test "--max-steps counts calls, native calls and passes" {
    echo 'func tick()' >env.xel
    echo 'entry main() { foreach n in [1, 2] { tick() } return 0 }' >a.xel
    xe run a.xel --env env.xel --host 'yes "(ok)" 2>/dev/null' --max-steps 5
    fails_with 'step limit of 4 reached' a.xel --env env.xel --host 'yes "(ok)" 2>/dev/null' --max-steps 4
}

@test "long chains, many names and deep structs have no limit" {
    awk 'BEGIN {
        name = "S"; print "struct S { n: u8 } func make0(): S { return S { n: 1 } }"
        for (i = 1; i <= 500; i++) {
            printf "struct %sa { s: %s } func make%d(): %sa { return %sa { s: make%d() } }\n", name, name, i, name, name, i - 1
            name = name "a"
        }
        print "const DEEP: " name " = make500() entry main() { let copy: " name " = DEEP"
        for (i = 0; i < 20000; i++) printf "let v%d: u32 = %d\n", i, i
        for (i = 0; i < 5000; i++) printf "if v4999 == %d { println(%d) } else ", i, i
        print "{} println(copy == DEEP) return 0 }"
    }' >a.xel
    same "$(xe run a.xel)" $'4999\ntrue'
}

nested() {
    awk -v count="$1" -v opener="$2" -v middle="$3" -v closer="$4" 'BEGIN {
        print "func f(n: u8): u8 { return n } func f(s: string): u8 { return 0 } entry main() {"
        for (i = 0; i < count; i++) printf "%s", opener
        printf "%s", middle
        for (i = 0; i < count; i++) printf "%s", closer
        print " return 0 }"
    }' >a.xel
}

@test "nesting works up to its limit, and is an error past it" {
    local form
    for form in 'f(,1,)' '[,1,]' 'true ? 1 : ,2,' 'if false {} else if true {,,}'; do
        IFS=, read -r opener middle closer <<<"$form"
        nested 990 "$opener" "$middle" "$closer"
        xe run a.xel
        nested 1010 "$opener" "$middle" "$closer"
        fails_with 'nesting is too deep' a.xel
    done
}

@test "--no-std leaves only what the environment declares" {
    echo 'entry main() { println("a".len()) return 0 }' >a.xel
    fails_with "unknown function 'println'" a.xel --no-std
    echo 'func println(n: u32) func (s string) len(): u32' >env.xel
    fails_with "function 'len()' is already declared" a.xel --env env.xel
    xe run a.xel --no-std --env env.xel --host 'echo "(ok 9)"; echo "(ok)"; cat >calls'
    same "$(<calls)" $'(len "a")\n(println 9)'
}

@test "an environment file must exist, and holds no code" {
    echo 'entry main() { return 0 }' >a.xel
    fails_with "cannot read the environment file 'env.xel'" a.xel --env env.xel
    echo 'func f() {}' >env.xel
    fails_with "functions without a block (in 'env.xel')" a.xel --env env.xel
}

@test "values of every type go to the host and come back" {
    echo 'struct Box { n: u128, s: string, o: optional<u64>[], b: bool } func echo(b: Box[]): Box[]' >env.xel
    cat >a.xel <<'END'
entry main() {
    let boxes: Box[] = [Box { n: 1L << 127, s: "é\"\n)", o: [null, 1 << 63], b: true }]
    println(echo(boxes) == boxes)
    return 0
}
END
    cat >host.sh <<'END'
read -r call
printf '%s\n' "$call" >calls
printf '(ok%s\n' "${call#(echo}"
END
    same "$(xe-lex a.xel | xe-parse | xe-run --env env.xel --host 'sh host.sh')" true
    same "$(<calls)" '(echo (array (Box 170141183460469231731687303715884105728 "é\"\n)" (array null 9223372036854775808) true)))'
}

@test "a host that is missing, dies or answers wrongly is a runtime error" {
    echo 'struct Pair { s: string, n: u8 } func ask(): Pair[]' >env.xel
    echo 'entry main() { ask() return 0 }' >a.xel
    fails_with "Runtime error: 'ask' is a native function, but there is no host" a.xel --env env.xel
    fails_with "the host ended without answering 'ask'" a.xel --env env.xel --host 'exit 3'
    local answer expected
    while IFS='|' read -r answer expected; do
        printf '%s\n' "$answer" >answer
        fails_with "$expected" a.xel --env env.xel --host 'cat answer'
    done <<'END'
(error "no \"way\"")|host error in 'ask': no "way"
hello|the host's answer to 'ask' makes no sense: hello
(ok (array|makes no sense
(error 5)|makes no sense
(ok)|the host's answer to 'ask' is not a valid Pair[]: (ok)
(ok null)|is not a valid Pair[]
(ok (array (Pair "a" 256)))|is not a valid Pair[]
(ok (array (Pair "a")))|is not a valid Pair[]
(ok (array (Pair "a" 1 2)))|is not a valid Pair[]
(ok (array (Pair "\q" 1)))|is not a valid Pair[]
(ok (array (Other "a" 1)))|is not a valid Pair[]
(ok (array) 1)|is not a valid Pair[]
END
}

@test "the token contract runs against its host" {
    local token=$ROOT/course/examples/token
    contract() {
        xe run "$token/token.xel" --env "$token/chain.xel" --host "sh '$token/host.sh' $1" --entry "${@:2}"
    }
    contract ada mint 100
    contract ada transfer bob 30
    same "$(contract bob balance ada)" 'ada holds 70'
    run -1 contract bob transfer ada 31
    contains "$output" 'panic: bob holds only 30'
    run -1 contract bob mint 5
    contains "$output" 'panic: only ada may mint'
}
