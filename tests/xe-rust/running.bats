#!/usr/bin/env bats
# What a compiled program does at its limits and with the world around it.
# bats file_tags=slow, no-sanitizer

load ../helpers
load helpers

@test "xe compile -o builds a working program, and nothing else" {
    mkdir "my folder"
    echo 'print("hello", 6 * 7)' >hello.xe
    run -0 xe compile hello.xe -o "my folder/v1.2 final.rs"
    same "$output" ""
    same "$("my folder/v1.2 final.rs")" "hello 42"
    same "$(find . -type f | sort)" $'./hello.xe\n./my folder/v1.2 final.rs'
}

@test "the call depth and its report are the VM's, up to the highest limit" {
    printf '%s\n' 'function down(n):' '    if n == 0:' '        return [][0]' '    return 1 + down(n - 1)' \
        'print("start")' 'down(convert(input(""), "number"))' >deep.xe
    build deep.xe
    local depth
    for depth in 0 7 8 9 10 99999 100000; do
        echo "$depth" >depth
        same "$(observe ./program <depth)" "$(observe xe-run deep.xe.tree <depth)"
    done
    contains "$(observe ./program <depth)" "recursion too deep"
    contains "$(observe ./program --max-depth=100001 <depth)" "list index 0 out of bounds"
    contains "$(observe ./program --max-depth 3 <depth)" "3 calls were running"
    contains "$(echo -1 | observe ./program --max-depth 10000000)" "... 9999992 more calls"
}

@test "a stack that cannot hold the depth gives the report early, not a crash" {
    printf '%s\n' 'function forever(n):' '    return 1 + forever(n)' 'forever(1)' >deep.xe
    build deep.xe
    (ulimit -v 400000) 2>/dev/null || skip "this system cannot cap memory"
    run -1 sh -c 'ulimit -v 400000; exec ./program --max-depth 10000000'
    contains "$output" "Runtime error: recursion too deep"
    lacks "$output" "10000000 calls"
}

@test "a list nested a million deep is printed, compared and freed" {
    printf '%s\n' 'x = []' 'repeat 1000000 times:' '    x = [x]' 'print(length("" + x), x == x)' 'x = 0' \
        'print("freed")' >nest.xe
    # With so small a stack, recursion could not hide.
    xe compile nest.xe | sed 's/let mut stack_size = .*/let mut stack_size = 1 << 20;/' >nest.rs
    grep -q 'stack_size = 1 << 20' nest.rs
    "${RUSTC:-rustc}" --edition 2021 nest.rs
    same "$(./nest)" $'2000002 true\nfreed'
}

@test "appending takes time in step with the result, wherever the value is held" {
    cat >grow.xe <<'END'
function with_length(items):
    return items + [length(items)]
items = []
text = "é"
anything = 0
anything = []
chain = []
held = [[], ""]
repeat 300000 times:
    items = with_length(items)
    items = items + [items[0]]
    text = text + "ab" + 1 + text[0]
    anything = anything + [1]
    chain = chain + [0] + [length(chain)]
    held = [held[0] + ["item"], held[1] + "é."]
i = 0
while text[i] != "?" and i < 900000:
    i = i + 1
print(length(items), i, length(anything), chain[599999], length(held[0]), length(held[1]))
END
    build grow.xe
    # Copying would take hours.
    same "$(ulimit -t 60; ./program)" "600000 900000 300000 599998 300000 600000"
    cat >grow.xel <<'END'
struct Log { text: string }
entry main() {
    let log: Log = Log { text: "" }
    let lines: string[] = [""]
    for i: u64 = 0; i < 1000000; i += 1 {
        log.text += "abcde"
        lines[0] = lines[0] + "ab" + "cde"
    }
    println("" + log.text.len() + " " + (log.text == lines[0]))
    return 0
}
END
    build grow.xel
    same "$(ulimit -t 60; ./program)" "5000000 true"
}

@test "the build and the program both fit under a cap on memory" {
    (ulimit -v 3000000) 2>/dev/null || skip "this system cannot cap memory"
    printf '%s\n' 'function down(n):' '    if n == 0:' '        return 0' '    return 1 + down(n - 1)' \
        'items = []' 'i = 0' 'while i < 200000:' '    items = items + [[i]]' '    i = i + 1' \
        'print(length(items), down(99000))' >heap.xe
    (ulimit -v 3000000 && xe compile heap.xe -o heap)
    same "$(ulimit -v 262144 && ./heap)" "200000 99000"
    same "$(ulimit -v 524288 && ./heap)" "200000 99000"
}

@test "the end of the input, a failed read and a byte-order mark are as on the VM" {
    printf '%s\n' 'repeat 3 times:' '    print("[" + input("") + "]")' 'print(convert(input(""), "number"))' >ask.xe
    printf '%s' '<program><print><readline/></print><try><do><readline/></do><catch/></try>' \
        '<print><int><readline/></int></print></program>' >ask.xml
    printf '\xef\xbb\xbf41\n' >marked
    printf 'a\n\xef\xbb\xbfb\n\n\n' >full
    local file input
    for file in ask.xe ask.xml; do
        build "$file"
        for input in marked full /dev/null .; do
            same "$(observe ./program <"$input")" "$(observe xe-run "$file.tree" <"$input")"
        done
        output=$(observe ./program <marked)
        lacks "$output" $'\xef'
        same "$(grep -c '^Warning: the input has run out' <<<"$output")" 1
        contains "$output" "help: the input had run out"
        lacks "$(observe ./program <full)" "run out"
        contains "$(observe ./program <.)" "cannot read the input: Is a directory"
    done
}

@test "output stops quietly at a closed pipe, and a full disk is an error" {
    printf '%s\n' 'while true:' '    print("y")' >yes.xe
    build yes.xe
    { ./program 2>errors || echo $? >status; } | head -n 1 >first
    same "$(cat first status errors)" $'y\n141'
    [ -w /dev/full ] || return 0
    run -1 sh -c './program >/dev/full'
    same "$output" "Error: cannot write the output: No space left on device"
}

@test "a prompt is shown before the program waits, and bad input is an error" {
    echo 'print("[" + input("name? ") + "]")' >ask.xe
    build ask.xe
    mkfifo answers prompts
    ./program <answers >prompts &
    exec 5>answers 6<prompts
    read -r -t 20 -n 6 -u 6 prompt
    same "$prompt" "name?"
    printf ' Ada\xc2\xa0\r\n' >&5
    same "$(cat <&6)" "[Ada]"
    printf '\xff\n' >bad
    same "$(observe ./program <bad)" "$(observe xe-run ask.xe.tree <bad)"

    run -0 ./program --help
    contains "$output" $'\nOptions:\n  --max-depth N'
    same "${output##*$'\n'}" "  -h, --help           show this help"
    run -2 ./program --max-depth 0
    contains "$output" "--max-depth needs a whole number from 1 to 10000000, not '0'"
    run -2 ./program --fast
    contains "$output" "unknown option '--fast'"
    run -2 ./program --entry main
    contains "$output" "only an XEL program has entries"
    run -2 ./program --seed
    contains "$output" "option '--seed' needs a value"
}

@test "a file's name cannot break out of its literal or comment" {
    local name=$'a"b\\c\n*/ fn x() {}\r\xe2\x80\xae\xff.xe'
    name=${name//\//|}
    echo 'print(1 / 0)' >"$name" 2>/dev/null || { name=${name//$'\xff'/} && echo 'print(1 / 0)' >"$name"; }
    build "$name"
    like_vm "$name"
    contains "$output" "division by zero"
}

@test "XEL's entries are chosen, and their arguments read, as on the VM" {
    cat >entries.xel <<'END'
const FIRST: u64 = announce()
func announce(): u64 { println("constants") return 1 }
func down(n: u64): u64 { return n == 0 ? 0 : down(n - 1) }
entry show(a: u8, b: u128, c: bool, d: string, e: optional<u16>) { println("" + a + b + c + d + e) return 0 }
entry show(items: u8[]) { return 0 }
entry leave(status: u64) { return status }
entry dive(n: u64) { return down(n) }
END
    build entries.xel
    like_vm entries.xel
    contains "$output" "several entries"
    like_vm entries.xel --entry show 0x_F 1_0L true --seed null
    contains "$output" $'constants\n1510true--seednull'
    local words
    for words in 'show 256 1 true x 1' 'show +1 1 true x 1' 'show _1 1 true x 1' 'show 1 1 yes x 1' \
        'show 1 1 true x 65536' 'show 1 1 true x 7' 'show 1' 'show' 'nothing' 'leave 3' 'leave 256' \
        'leave 0x' 'leave 1LL' 'dive 1022' 'dive 1023'; do
        # shellcheck disable=SC2086 # these are the words
        like_vm entries.xel --entry $words
    done
    like_vm entries.xel --max-depth 2 --entry dive 1
    contains "$output" "more than 2 nested calls"
}

@test "XEL's host is asked, and its answers judged, as on the VM" {
    cat >world.xel <<'END'
struct Coin { owner: string, amounts: optional<u8>[] }
func swap(coin: Coin, count: u128, fair: bool): optional<Coin>
func (n u8) note()
END
    cat >trade.xel <<'END'
entry main() {
    println(swap(Coin { owner: "é\"\n", amounts: [1, null] }, 5L, true))
    let n: u8 = 7
    n.note()
    return 0
}
END
    build trade.xel --env world.xel
    like_vm trade.xel
    contains "$output" "there is no host"
    like_vm trade.xel --host true
    contains "$output" "the host ended without answering 'swap'"
    # shellcheck disable=SC2016 # the host's shell expands these
    local host='while read -r call; do printf "%s\n" "$call" >&2; read -r line <&4; printf "%s\n" "$line"; done 4<answers; echo saved >&2'
    printf '%s\n' ' ( ok (Coin "a\x41;\t" (array null 255)) ) ' '(ok)' >answers
    like_vm trade.xel --host "$host"
    same "$output" $'Coin { owner: aA\t, amounts: [null, 255] }\nstatus 0\n(swap (Coin "é\\"\\n" (array 1 null)) 5 true)\n(note 7)\nsaved'
    local answer
    for answer in $'(ok null)\n(ok 1)' '(ok)' '(ok (Coin "a" (array 256)))' '(ok (Coin "a"))' '(ok null null)' \
        '(ok (Coin "a" (array) 1))' '(ok (Coin "\q" (array)))' '(ok (Coin "\x0;" (array)))' '(error "no\nway")' \
        '(error no)' '' 'ok' '(ok null' '(okay)' $'(ok \xe6\x95 \xff)' "(ok $(printf 'é%.0s' {1..70}))"; do
        printf '%s\n' "$answer" >answers
        like_vm trade.xel --host "$host"
        contains "$output" "Runtime error"
    done
}

@test "XMLang's seed, depth and exit status are the VM's" {
    cat >dice.xml <<'END'
<program>
    <function name="again"><call name="again"/></function>
    <print><join><rand/><rand min="-9223372036854775808"/><rand min="1" max="6"/></join></print>
    <try><do><call name="again"/></do><catch><print><special name="error"/></print></catch></try>
    <exit code="-1"/>
</program>
END
    build dice.xml
    like_vm dice.xml --seed 18446744073709551615
    like_vm dice.xml --seed 0 --max-depth 5
    contains "$output" $'Maximum call depth exceeded\nstatus 255'
    [ "$(observe ./program)" != "$(observe ./program)" ]
}
