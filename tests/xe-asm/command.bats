#!/usr/bin/env bats
# The commands: xe build, xe-asm and xe show asm.

load ../helpers

setup() {
    cd "$BATS_TEST_TMPDIR" || return
    printf '%s\n' 'function scale(a, b):' '    sum = a + b' '    return sum * a + b' 'print(scale(5, 2) + 5)' >p.xe
}

files() {
    find . ! -name . ! -name out ! -name err | sort | xargs
}

# fake_cc COMMANDS
fake_cc() {
    printf '#!/bin/sh\n%s\n' "$1" >fake
    chmod +x fake
}

@test "xe build makes a program that is named after its source, and nothing else" {
    mkdir 'my folder'
    mv p.xe 'my folder/v1.2.xe'
    run -0 xe build 'my folder/v1.2.xe'
    same "$output" ''
    same "$('my folder/v1.2')" 42
    same "$(files)" './my folder ./my folder/v1.2 ./my folder/v1.2.xe'
}

@test "xe build never replaces a source" {
    cp p.xe plain
    exits_with 1 "own source" xe build p.xe -o ./p.xe
    exits_with 2 '-o program' xe build plain
    exits_with 2 '-o program' xe build -e 'print(1.5)'
    echo 'func one(): u64 { return 1 }' >part.xel
    printf 'import "part.xel"\nentry main() { return one() }\n' >whole.xel
    exits_with 1 "own source" xe build whole.xel -o part.xel
    contains "$(<part.xel)" 'func one'
    cmp p.xe plain
}

@test "after an error or Ctrl-C, the old program is as it was and no other file is left" {
    echo old >p
    echo 'print(' >wrong.xe
    exits_with 1 'Error at line' xe build wrong.xe -o p
    # shellcheck disable=SC2016 # the script expands these
    fake_cc 'echo half >"$2"; echo scrap >"$TMPDIR/scrap"; exit 3'
    CC=./fake exits_with 1 './fake failed with status 3' xe build p.xe
    # shellcheck disable=SC2016
    fake_cc 'echo half >"$2"; kill -TERM $PPID; exec sleep 20'
    CC=./fake run -143 xe build p.xe
    CC=no-such-cc exits_with 1 "cannot find the C compiler 'no-such-cc'" xe build p.xe
    same "$(<p) $(files)" 'old ./fake ./p ./p.xe ./wrong.xe'
}

@test "a file that is called build still runs" {
    cp p.xe build
    same "$(xe build)" 42
}

@test "--no-opt leaves out xe-opt, and --asm replaces xe-asm" {
    fake_cc 'exit 1'
    CC=./fake exits_with 1 'xe-check | xe-flow | xe-asm' xe build -v --no-opt p.xe
    xe build --asm 'xe-asm | sed s/before/after/' -o changed -e 'print("before")'
    same "$(./changed)" after
}

@test "without rustc, xe compile -o points to xe build" {
    RUSTC=no-such-rustc exits_with 1 "'xe build'" xe compile p.xe -o p
}

@test "an installed xe builds with the archive that came with it" {
    xe install --to tools
    same "$(tools/xe-asm --runtime)" "$(cd tools && pwd -P)/libxe.a"
    mkdir -p lib/xe
    mv tools/libxe.a lib/xe
    tools/xe build p.xe
    same "$(./p)" 42
    rm lib/xe/libxe.a
    exits_with 1 'cannot find the runtime archive' tools/xe build p.xe
}

@test "a file's name cannot break out of its literal or comment" {
    name=$'a"b\\c\n.abort #.xe'
    printf 'print(1 / 0) # */ /* \\\n' >"$name"
    xe build "$name" -o program
    run -1 ./program
    same "$output" "$(xe run "$name" 2>&1)"
}

@test "the assembly names the functions, the variables' homes, the lines and the flow instructions" {
    run -0 xe show asm --target arm64-macos p.xe
    for part in $'\n_scale.0:' '//   a.0 is in x' '// line 2|     sum = a + b' $'\t.loc\t1 2' \
        '// sum.0 number = number.add a.0 b.0' $'bl\t_op_xe_print'; do
        contains "$output" "$part"
    done
}

@test "xe show asm --line keeps what came from that line" {
    run -0 xe show asm --target x86-64-linux --line 3 p.xe
    contains "$output" imulq
    contains "$output" ret
    lacks "$output" 'sum.0 number ='
    lacks "$output" call
    lacks "$output" .loc
}

@test "--show registers gives each value's home and range, and --registers makes spills" {
    xe show flow p.xe >p.flow
    homes() { xe-asm --target x86-64-linux --show registers "$@" p.flow | awk '$1 ~ /^(a|b|sum)\.0$/ { print $2 }' | xargs; }
    [[ $(homes) == %r*' '%r*' '%r* ]]
    [[ $(homes --registers 1) == *stack+*stack+* && $(homes --registers 1) == *%r8* ]]
    lacks "$(homes --registers 0)" %r
    xe-asm --show registers p.flow | grep -E '^  sum\.0 .* [0-9]+-[0-9]+$'
}

@test "xe-asm refuses a wrong command line, and writes nothing for a stream that is cut off" {
    exits_with 2 "unknown target 'vax'" xe-asm --target vax
    contains "$(<err)" arm64-macos
    exits_with 2 'from 0 to 32' xe-asm --registers 33
    exits_with 2 "there is no view 'frames'" xe-asm --show frames
    xe show flow p.xe | sed '$d' >p.flow
    exits_with 1 Error xe-asm p.flow
    same "$(<out)" ''
}
