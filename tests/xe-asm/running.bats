#!/usr/bin/env bats
# What a built program does at its limits and with the world around it.
# bats file_tags=slow, no-sanitizer

load ../helpers
load helpers

write_deep() {
    printf '%s\n' 'function down(n):' '    if n == 0:' '        return [][0]' '    return 1 + down(n - 1)' \
        'print("start")' 'down(convert(input(""), "number"))' >deep.xe
}

@test "the call depth and its report are the VM's, up to the highest limit" {
    write_deep
    build deep.xe
    for depth in 0 8 9 10 99999 100000; do
        echo "$depth" >input
        like_vm
    done
    contains "$output" 'recursion too deep'
    like_vm --max-depth 100001
    contains "$output" 'out of bounds'
    like_vm --max-depth 1
    ulimit -s 256
    contains "$(echo -1 | observe ./program --max-depth 10000000)" '... 9999992 more calls'
}

@test "a function that calls no other counts towards the depth too" {
    printf '%s\n' 'function leaf():' '    return 1' 'function middle():' '    return leaf() + leaf()' \
        'print(middle())' >p.xe
    build p.xe
    like_vm --max-depth 2
    same "$output" $'2\nstatus 0'
    like_vm --max-depth 1
    contains "$output" 'at p.xe:4:12 in middle'
}

@test "it runs under a cap on memory, where too deep a stack or too large a list is an error" {
    (ulimit -v 262144) 2>/dev/null || skip "this system cannot cap memory"
    capped() { (ulimit -v 262144 && ulimit -t 20 && observe ./program "$@"); }
    write_deep
    # The frame of a function that is not recursive is needed only once.
    awk 'BEGIN { printf "function wide(x):\n    return [x"; while (n++ < 5000) printf ", x"; print "]\nwide(1)" }' >>deep.xe
    build deep.xe
    contains "$(echo -1 | capped)" 'recursion too deep'
    contains "$(echo 1000000 | capped --max-depth 10000000)" 'out of bounds'
    contains "$(echo -1 | capped --max-depth 10000000)" $'status 1\nRuntime error: out of memory'
    printf '%s\n' 'rows = []' 'while length(rows) < 3:' '    rows = [rows, rows]' >grow.xe
    build grow.xe
    contains "$(capped)" $'status 1\nRuntime error: out of memory\n    rows = [rows, rows]'
}

@test "each inline check fails as the VM does" {
    cat >p.xe <<'END'
function pick(n):
    return [0, 2, 2.5, -1, 10000000000000000000, "ab", "é", true, [7, 8]][n]
choice = input("")
a = pick(convert(input(""), "number"))
b = pick(convert(input(""), "number"))
if choice == "index":
    print(a[b])
elif choice == "divide":
    print(a / b, a % b)
elif choice == "compare":
    print(a + b, a < b, -a)
elif choice == "loop":
    for x in a:
        repeat b times:
            break
else:
    print(length(a))
END
    build p.xe
    for choice in index divide compare loop other; do
        for pair in '8 0' '8 1' '8 2' '8 3' '8 4' '8 7' '5 1' '6 0' '6 1' '1 0' '3 1' '1 5' '7 1'; do
            # shellcheck disable=SC2086 # one line for each word
            printf '%s\n' "$choice" $pair >input
            like_vm
        done
    done
    contains "$output" 'Runtime error'
}

@test "XEL's integers overflow where the VM's do" {
    for type in u8 u32 u64; do
        printf "entry %s_$type(a: $type, b: $type) { println(a %s b) return 0 }\n" \
            add + subtract - multiply '*' divide / shift '<<'
    done >p.xel
    build p.xel
    while read -r type most half bits; do
        for words in "add $most 0" "add $most 1" 'subtract 1 1' 'subtract 1 2' "multiply $half 1" \
            "multiply $half 2" "multiply $most $most" 'divide 1 0' "shift 3 $((bits - 1))" "shift 1 $bits"; do
            # shellcheck disable=SC2086 # these are the words
            like_vm --entry ${words/ /_$type }
        done
        contains "$output" 'Runtime error'
    done <<'END'
u8 255 128 8
u32 4294967295 2147483648 32
u64 18446744073709551615 9223372036854775808 64
END
}

@test "XEL's entries and host are the VM's" {
    printf '%s\n' 'struct Coin { owner: string, amounts: optional<u8>[] }' \
        'func swap(coin: Coin, count: u128, fair: bool): optional<Coin>' >world.xel
    cat >p.xel <<'END'
const FIRST: u64 = announce()
func announce(): u64 { println("constants") return 1 }
func down(n: u64): u64 { return n == 0 ? 0 : down(n - 1) }
entry show(a: u8, b: u128, c: bool, d: string, e: optional<u16>) { d += "!" println(d + a + b + c + e) return 0 }
entry leave(status: u64) { return status * FIRST }
entry dive(n: u64) { return down(n) }
entry trade() { println(swap(Coin { owner: "é\"\n", amounts: [1, null] }, 5L, true)) return 0 }
END
    build p.xel --env world.xel
    like_vm --entry show 15 10 true --seed null
    contains "$output" $'constants\n--seed!1510truenull'
    for words in 'show 256 1 true x 1' 'show 1' nothing 'leave 3' 'leave 256' 'dive 1022' 'dive 1023' trade; do
        # shellcheck disable=SC2086 # these are the words
        like_vm --entry $words
    done
    contains "$output" 'there is no host'
    like_vm
    contains "$output" 'several entries'
    like_vm --host 'head -n 1 >&2; echo "(ok (Coin \"b\" (array null 255)))"' --entry trade
    contains "$output" $'Coin { owner: b, amounts: [null, 255] }\nstatus 0\n(swap (Coin'
    like_vm --host 'echo "(ok 1)"' --entry trade
    contains "$output" 'Runtime error'
}

@test "XMLang's seed and exit status are the VM's" {
    echo '<program><print><rand min="1" max="1000000"/></print><exit code="7"/></program>' >p.xml
    build p.xml
    like_vm --seed 1
    first=$output
    like_vm --seed 2
    contains "$output" 'status 7'
    [ "$output" != "$first" ]
}

@test "the input is read as on the VM, and a wrong command line is refused" {
    printf '%s\n' 'repeat 3 times:' '    print("[" + input("") + "]")' 'print(convert(input(""), "number"))' >p.xe
    build p.xe
    printf '\xef\xbb\xbf41\n' >input
    like_vm
    contains "$output" 'Warning: the input has run out'
    like_vm --input .
    contains "$output" 'Is a directory'
    exits_with 2 "unknown option '--fast'" ./program --fast
    exits_with 2 "unexpected argument 'x'" ./program x
    exits_with 2 'from 1 to 10000000' ./program --max-depth 0
    exits_with 2 'only an XEL program has entries' ./program --entry main
    contains "$(./program --help)" --max-depth
}

@test "output stops quietly at a closed pipe" {
    printf '%s\n' 'while true:' '    print("y")' >p.xe
    build p.xe
    { ./program 2>errors || echo $? >status; } | head -n 1 >first
    same "$(cat first status errors)" $'y\n141'
}

# The first 32 KiB show that the program runs, and the rest is sure to be waiting in its buffer.
@test "a signal loses nothing that was printed, and the program ends by it" {
    cc -o launch "$ROOT/tests/lib/launch.c"
    printf 's = "x"\nrepeat 15 times:\n    s = s + s\nprint(s, "last")\nwhile true:\n    continue\n' >p.xe
    build p.xe
    for signal in INT TERM; do
        rm -f out
        (ulimit -t 20 && exec ./launch ./program >out 3>&-) &
        while [ ! -s out ] && kill -0 $!; do sleep 0.05; done
        kill "-$signal" $!
        wait $! || same "$(kill -l $?)" "$signal"
        same "$(tr -d x <out)" ' last'
    done
}
