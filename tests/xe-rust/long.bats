#!/usr/bin/env bats
# Long programs, which become tables and pieces, and short ones, which get little of the runtime.
# bats file_tags=slow, no-sanitizer

load ../helpers
load helpers

# repeated COUNT TEXT: the text, with @ standing for 1, 2, 3... and ~ for the number before that.
repeated() {
    TEXT=$2 awk -v count="$1" 'BEGIN {
        for (i = 1; i <= count; i++) {
            text = ENVIRON["TEXT"]
            gsub(/@/, i, text)
            gsub(/~/, i - 1, text)
            print text
        }
    }'
}

# agrees_in_parts FILE WORD...: the Rust has each word, and runs as the VM does.
agrees_in_parts() {
    local word
    for word in "${@:2}"; do
        xe compile "$1" | grep -q "$word"
    done
    build "$1"
    like_vm "$1"
}

@test "a long XE top level, loop and function are cut into pieces" {
    {
        printf 'function add(items, item):\n    return items + [item]\nfunction long(v0, items):\n'
        repeated 150 $'    v@ = v~ + items[0] * @'
        printf '    if v9 > 99:\n        return "early"\n'
        repeated 150 $'    items = add(items, v@)'
        printf '    return items\nitems = [1]\na0 = "é"\n'
        repeated 100 $'a@ = a~ + @\nitems = add(items, length(a@))'
        printf 'for item in items:\n    if item > 20:\n        break\n'
        repeated 200 '    a1 = "" + (item + @)'
        printf 'print(items, a1, a50, long(1, [1]), long(1, [5]))\nprint(items[999])\n'
    } >long.xe
    agrees_in_parts long.xe rt::piece
    contains "$output" "list index 999 out of bounds"
}

@test "a long XEL array of structs is a table, which is new each time" {
    {
        echo 'struct Town { name: string, people: optional<u32>, sizes: u8[] }'
        echo 'func towns(): Town[] { return ['
        repeated 100 'Town { name: "\"é\\ @", people: @, sizes: [@, 0xFF] },'
        echo 'Town { name: "", people: null, sizes: [] }] }'
        echo 'entry main() { let all: Town[] = towns()'
        repeated 100 'all[@].sizes.push(~ as u8) all[~].name += "@"'
        echo 'println(all) println(towns()[1]) return 0 }'
    } >long.xel
    agrees_in_parts long.xel rt::table rt::piece
    contains "$output" 'Town { name: "é\ 2, people: 2, sizes: [2, 255] }'
}

@test "an error leaves the pieces of a long XMLang block" {
    {
        echo '<program><set var="n"><int>0</int></set><try><do>'
        repeated 300 '<set var="n"><add><get var="n"/><div><int>1000</int><sub><int>250</int><int>@</int></sub></div></add></set>'
        echo '</do><catch><print><special name="error"/></print></catch></try><print><get var="n"/></print></program>'
    } >long.xml
    agrees_in_parts long.xml rt::piece
    contains "$output" "Division by zero"
}

# The other tests share one whole runtime among many programs.
@test "what is left of the runtime is all that a program needs" {
    local file
    for file in "$ROOT"/tests/bench/{calculator.xe,collatz.xe,words.xe,ledger.xel,sieve.xel,retries.xml} \
        "$ROOT"/tests/xe-rust/programs/*.{xe,xel,xml}; do
        xe compile "$file" 2>/dev/null >program.rs
        "${RUSTC:-rustc}" --edition 2021 -D warnings --emit metadata program.rs
    done
}
