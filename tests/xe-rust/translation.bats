#!/usr/bin/env bats
# xe-rust and `xe compile`, as far as they can be tested without rustc. Its neighbours have the rest.

load ../helpers

program_part() {
    sed '/^\/\/ ==== End of the program/,$d'
}

# fake_rustc COMMANDS: stands in for rustc. The commands find the name of its output in $out.
fake_rustc() {
    # shellcheck disable=SC2016 # the script expands these
    printf '#!/bin/sh\nfor out; do :; done\ncat >"$out.o"\n%s\n' "$1" >"$BATS_TEST_TMPDIR/rustc"
    chmod +x "$BATS_TEST_TMPDIR/rustc"
    export RUSTC=$BATS_TEST_TMPDIR/rustc
    mkdir -p "$BATS_TEST_TMPDIR/work"
    cd "$BATS_TEST_TMPDIR/work" || return
    echo 'print(1)' >one.xe
}

@test "xe-rust translates every case that xe-check accepts" {
    local file count=0
    for file in "$ROOT"/tests/cases/*/*.{xe,xel,xml} "$ROOT"/tests/xe-rust/programs/*; do
        case $file in
        *.tree) cp "$file" tree ;;
        *) checked_tree_of "$file" >tree 2>/dev/null || continue ;;
        esac
        xe-rust tree >rust
        grep -q '^fn main() {$' rust
        count=$((count + 1))
    done
    [ "$count" -gt 150 ]
}

@test "every operation has its Rust" {
    same "$(sed -nE 's/^(RUST|OPERATOR|GROWS)\(([A-Z_]+),.*/\2/p' "$ROOT"/xe-rust/{.,xe,xel,xml}/templates.def | sort)" \
        "$(sed -nE 's/^OPERATION\(([A-Z_]+),.*/\1/p' "$ROOT/lib/core/operations_"*.def | sort)"
}

@test "the program comes first, with its names, its proven types and its source" {
    same "$(xe compile "$ROOT/tests/bench/fib.xe" | program_part | sed '1,/^$/d')" \
        '// 2| function fib(n):
fn fib(n: i64, caller: At) -> Whole {
    let _call = rt::enter(caller);
    // 3| if n < 2:
    if n < 2 {
        // 4| return n
        return Whole::from(n);
    }
    // 5| return fib(n - 1) + fib(n - 2)
    return fib(n - 1, AT_5_12) + fib(n - 2, AT_5_25);
}

fn main() {
    rt::run(|| {
        // 7| print(fib(35))
        rt::print(&[&fib(35, AT_7_7)]);
    });
}'
}

@test "an AST gives the same Rust as its checked tree, and as xe compile" {
    cp "$ROOT/tests/bench/words.xe" .
    xe compile words.xe >expected
    xe-lex words.xe | xe-parse | xe-rust | cmp - expected
    xe-lex words.xe | xe-parse | xe-check | xe-rust | cmp - expected
}

@test "only XMLang pays for Results, and each language gets only its own runtime" {
    contains "$(xe compile "$ROOT/tests/bench/retries.xml" | program_part)" "share(iteration, AT_12_25)?"
    xe compile "$ROOT/tests/bench/merge_sort.xe" >xe.rs
    xe compile "$ROOT/tests/bench/ledger.xel" >xel.rs
    lacks "$(cat xe.rs xel.rs | grep 'type Outcome')" Result
    lacks "$(program_part <xe.rs)$(program_part <xel.rs)" "?"
    same "$(grep -c 'mod xel_\|mod xml_' xe.rs)" 0
    same "$(grep -c 'mod xe_\|mod xml_' xel.rs)" 0
}

@test "a program gets only the parts of the runtime that it can reach" {
    echo 'print(6 * 7)' | xe compile - >small.rs
    [ "$(wc -l <small.rs)" -lt 800 ]
    same "$(grep -cE 'struct (List|Long|Whole)|enum Value|fn read_line' small.rs)" 0
    echo 'print([input("")])' | xe compile - >large.rs
    same "$(grep -cE 'struct (List|Long|Whole)|enum Value|fn read_line' large.rs)" 4
}

# type_of_x LINE...: the Rust type of the variable x.
type_of_x() {
    printf '%s\n' "$@" | xe compile - 2>/dev/null | program_part | sed -nE 's/.*let (mut )?x: ([^ ]*) =.*/\2/p'
}

@test "a number is an integer just where that is sure to be exact" {
    local count=('n = 0' 'while n < 1000:' '    n = n + 1') grow=('n = 1' 'repeat 99 times:' '    n = 3 * n + 1')
    same "$(type_of_x "${count[@]}" 'x = n * n % 7')" i64
    same "$(type_of_x "${count[@]}" 'x = (n - n % 10) / 10')" i64
    same "$(type_of_x "${count[@]}" 'x = n / 3 - n / 3 % 1')" i64
    same "$(type_of_x "${count[@]}" 'if n % 2 != 1:' '    x = n / 2')" i64
    same "$(type_of_x 'x = 2' 'while x * x < 1000:' '    x = x + 1')" i64
    same "$(type_of_x 'function f(a):' '    x = a + 1' 'f(1)' 'f(length("abc"))')" i64
    same "$(type_of_x 'x = 9007199254740990 + 1')" i64
    same "$(type_of_x 'x = 9007199254740991 + 1')" Whole
    same "$(type_of_x 'x = 0' 'while true:' '    x = x + 1')" Whole
    same "$(type_of_x "${grow[@]}" 'x = (n - n % 2) / 2')" Whole
    same "$(type_of_x "${grow[@]}" 'x = (n - n % 10) / 10')" f64
    same "$(type_of_x "${count[@]}" 'x = n / 2')" f64
    same "$(type_of_x "${count[@]}" 'if n % 2 == 0:' '    x = n / 4')" f64
    same "$(type_of_x "${count[@]}" 'if n % 2 == 0:' '    n = n + 1' '    x = n / 2')" f64
    same "$(type_of_x "${count[@]}" 'if n % 2 == 0:' '    repeat 2 times:' '        x = n / 2' '        n = n + 1')" f64
    same "$(type_of_x 'function f(a):' '    x = a + 1' 'f(1)' 'f(0.5)')" f64
    same "$(type_of_x 'x = convert(input(""), "number") % 2')" f64
}

@test "a program with an error gives one report and no Rust" {
    echo 'print(x)' >bad.xe
    run -1 --separate-stderr sh -c 'xe-lex bad.xe | xe-parse | xe-rust'
    same "$output" ""
    run -1 xe compile bad.xe
    same "$(grep -c '^Error' <<<"$output")" 1
    lacks "$output" "fn main"
}

@test "the Rust stays in proportion to a program that is very long, wide or deep" {
    awk 'BEGIN {
        for (i = 0; i < 20000; i++) print "v" i " = [" i "]"
        printf "wide = [v0[0]"; for (i = 1; i < 20000; i++) printf ", v" i "[0]"; print "]"
        printf "deep = wide"; for (i = 0; i < 900; i++) printf " + [" i "]"; print ""
    }' >big.xe
    xe compile big.xe >big.rs
    [ "$(wc -c <big.rs)" -lt $((40 * $(wc -c <big.xe))) ]
}

@test "without rustc, -o says how to get it and that xe build and xe run need none" {
    echo 'print(1)' >one.xe
    run -1 env -u RUSTC PATH="$XE_BIN" xe compile one.xe -o one
    contains "$output" "cannot find the Rust compiler 'rustc'"
    contains "$output" "rustup.rs"
    contains "$output" "'xe build' makes an executable without rustc, and 'xe run' runs the program"
    RUSTC=/no/such/rustc run -1 xe compile one.xe -o one
    contains "$output" "'/no/such/rustc'"
    [ ! -e one ]
}

# shellcheck disable=SC2016 # the fake rustc expands $out
@test "-o touches nothing but OUT, and replaces that only on success" {
    fake_rustc 'echo half >"$out"; exit 3'
    echo old >one
    echo mine >one.rs
    run -1 xe compile one.xe -o one
    contains "$output" "failed with status 3"
    same "$(cat one one.rs; ls -A)" $'old\nmine\none\none.rs\none.xe'
    fake_rustc 'echo new >"$out"'
    xe compile -o one one.xe
    xe compile one.xe -o -dash
    same "$(cat one one.rs ./-dash; find . ! -name . | wc -l | tr -d ' ')" $'new\nmine\nnew\n4'
}

@test "-o refuses a file that the program imports" {
    fake_rustc 'exit 9'
    echo 'func one(): u64 { return 1 }' >part.xel
    echo 'import "part.xel" entry main() { return one() }' >whole.xel
    run -1 xe compile whole.xel -o part.xel
    contains "$output" "own source"
}

@test "-o refuses its own source, a folder and a missing folder" {
    fake_rustc 'exit 9'
    ln -s one.xe link
    ln one.xe twin
    local out
    for out in one.xe ./one.xe link twin; do
        run -1 xe compile one.xe -o "$out"
        contains "$output" "own source"
    done
    same "$(<one.xe)" "print(1)"
    run -1 xe compile one.xe -o .
    contains "$output" "it is a folder"
    run -1 xe compile one.xe -o missing/one
    contains "$output" "cannot write 'missing/one': No such file or directory"
    run -2 xe compile one.xe -o ''
    run -2 xe compile one.xe extra
    run -2 xe compile one.xe -o
}

# shellcheck disable=SC2016 # the fake rustc expands these
@test "an interrupt leaves no temporary file" {
    local signal
    for signal in INT TERM HUP; do
        # A shell that runs tests in the background has them ignore Ctrl-C.
        sh -c "kill -$signal \$\$; exit 0" 2>/dev/null && continue
        fake_rustc 'mkdir "$TMPDIR/more"; echo half >"$out"; kill -'$signal' $PPID; exec sleep 20'
        run xe compile one.xe -o one
        [ "$status" -gt 128 ]
        same "$(ls -A)" one.xe
    done
}

@test "a list is moved however many variables there are, and a constant is not copied to be read" {
    awk 'BEGIN {
        print "function add(items, item):\n    return items + [item]"
        for (i = 0; i < 2000; i++) printf "s%d = \"a\"\nprint([s%d])\n", i, i
        print "items = []\nrepeat 40000 times:\n    items = add(items, 1)"
    }' >many.xe
    contains "$(xe compile many.xe 2>/dev/null | grep 'add(.*AT_')" 'items = add(items, 1, AT_'
    printf '%s\n' 'const TABLE: u64[] = [1, 2]' 'func at(a: u64[], i: u32): u64 { return a[i] }' \
        'entry main() { return at(TABLE, 1) }' >constant.xel
    contains "$(xe compile constant.xel | program_part)" 'at(&rt::get(&TABLE, '
}
