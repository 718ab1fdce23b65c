#!/usr/bin/env bats
# A running program and the world around it: signals, the end of the input, and awkward descriptors.

load ../helpers

teardown() {
    [ -z "${run:-}" ] || kill -KILL "$run" 2>/dev/null || true
}

setup_file() {
    cc -o "$BATS_FILE_TMPDIR/launch" "$BATS_TEST_DIRNAME/launch.c"
    export PATH=$BATS_FILE_TMPDIR:$PATH
}

# start FILE OPTION...: runs it in the background, with its process number in `run`.
start() {
    xe-lex "$1" | xe-parse >ast
    rm -f out
    launch xe-run ast "${@:2}" >"${OUT:-out}" 2>err 3>&- &
    run=$!
}

# soon COMMAND...: waits until it succeeds.
soon() {
    local tries
    for ((tries = 0; tries < 1200; tries++)); do
        "$@" && return
        sleep 0.05
    done
    return 1
}

has_ended() {
    ! kill -0 "$run" 2>/dev/null
}

# ends_with SIGNAL: the run must die of it.
ends_with() {
    local status=0
    soon has_ended
    wait "$run" || status=$?
    run=
    same "$(kill -l "$status")" "$1"
}

# ends_by SIGNAL: sends it first.
ends_by() {
    kill "-$1" "$run"
    ends_with "$1"
}

# The first 32 KiB of output show that the program runs. It prints its last line within the same
# print, so that line is sure to be waiting in the buffer.
endless() {
    printf 's = "x"\nrepeat 15 times:\n    s = s + s\nprint(s, "last")\nwhile true:\n    continue\n' >p.xe
}

@test "a signal loses nothing that was printed, and the process ends by it" {
    endless
    for signal in INT TERM HUP; do
        start p.xe
        soon test -s out
        ends_by "$signal"
        same "$(tr -d x <out) $(($(wc -c <out)))" ' last 32774'
    done
}

# Each program prints 64 KiB, to show that it runs, and then calls a function that never returns.
endless_calls() {
    local text
    text=$(printf '%065536d' 0)
    printf 'function spin():\n    print("%s")\n    while true:\n        continue\nspin()\n' "$text" >p.xe
    printf 'func spin() {\nprintln("%s")\n\nwhile true {} }\nentry main() { spin() return 0 }\n' "$text" >p.xel
    printf '%s\n' '<program><function name="spin">' "<print>$text</print>" '' '<loop/></function>' \
        '<try><do><call name="spin"/></do><catch><print>caught</print></catch></try></program>' >p.xml
}

@test "Ctrl-C reports the place and the calls in every language, and SIGTERM reports nothing" {
    endless_calls
    for file in p.xe p.xel p.xml; do
        start "$file"
        soon test -s out
        ends_by INT
        contains "$(<err)" 'Runtime error: interrupted'
        grep -q "^  at $file:[234]:[0-9]* in spin$" err
        contains "$(<err)" "called from $file:5:"
        lacks "$(<out)" caught
        start "$file"
        soon test -s out
        ends_by TERM
        lacks "$(<err)" interrupted
    done
}

@test "Ctrl-C ends a trace with one report" {
    printf 'while true:\n    continue\n' >p.xe
    mkfifo pipe
    OUT=pipe start p.xe --trace
    exec 4<pipe
    read -r _ <&4
    kill -INT "$run"
    head -c 1000000 <&4 >out
    ends_with INT
    same "$(grep -c 'error "interrupted"' out)" 1
    contains "$(<err)" 'at p.xe:'
}

@test "a signal in the middle of printing leaves every line whole, and none twice" {
    printf 'n = 0\nwhile true:\n    n = n + 1\n    print(n, "is a number")\n' >p.xe
    mkfifo pipe
    OUT=pipe start p.xe
    exec 4<pipe
    read -r first <&4
    kill -TERM "$run"
    { echo "$first"; cat <&4; } | awk '$0 != NR " is a number" { bad++ } END { exit bad || NR < 1000 }'
    ends_with TERM
}

@test "a signal ends a print that would never finish, and one long operation" {
    printf 'a = [1]\nb = [1]\nrepeat 60 times:\n    a = [a, a]\n    b = [b, b]\n' >lists.xe
    { cat lists.xe; echo 'print(a)'; } >p.xe
    mkfifo pipe
    OUT=pipe start p.xe
    exec 4<pipe
    read -r -n 1 <&4
    cat <&4 >/dev/null 3>&- &
    ends_by INT
    endless
    { cat lists.xe; head -n 4 p.xe; echo 'print(a == b)'; } >compare.xe
    start compare.xe
    soon test -s out
    ends_by TERM
    same "$(tr -d x <out)" ' last'
}

@test "a signal ends a run that waits for input, for a delay or for the host" {
    mkfifo input
    exec 4<>input
    echo 'print(input("waiting"))' >p.xe
    echo '<program><try><do><print>waiting</print><delay duration="600000"/></do><catch><print>caught</print></catch></try></program>' >p.xml
    echo 'entry main() { println("waiting") ask() return 0 }' >p.xel
    echo 'func ask()' >host.env
    for signal in INT TERM; do
        for file in p.xe p.xml p.xel; do
            if [ "$file" = p.xel ]; then
                start p.xel --env host.env --host 'cat 5>&1 >/dev/null'
            else
                start "$file" --input input
            fi
            soon test -s out
            ends_by "$signal"
            same "$(<out)" waiting
            lacks "$(<err)" 'host ended'
        done
    done
}

@test "a signal that is ignored stays ignored" {
    echo 'print(input("waiting "))' | xe-lex | xe-parse | xe-check >tree
    mkfifo input
    exec 4<>input
    sh -c 'trap "" TERM; exec xe-run tree --input input' >out 3>&- &
    run=$!
    soon test -s out
    kill -TERM "$run"
    echo still >&4
    wait "$run"
    run=
    same "$(<out)" 'waiting still'
}

@test "one warning tells a program that keeps reading that the input has run out" {
    printf 'repeat 5 times:\n    print("got " + input(""))\n' >p.xe
    printf 'a\nb' | xe p.xe >both 2>&1
    same "$(<both)" "got a
got b
got 
Warning: the input has run out, but the program keeps reading
  help: from here on each read gives empty text; supply more lines, or stop at the first empty one
got 
got "
    echo '<program><readline/><readline/><readline/></program>' >p.xml
    same "$(xe p.xml </dev/null 2>&1 | grep -c 'input has run out')" 1
}

@test "empty lines, and reading as far as the end, earn no warning" {
    printf 'repeat 4 times:\n    input("")\n' >p.xe
    same "$(printf '\n\n\n' | xe p.xe 2>&1)" ''
}

@test "an error about the empty text says so if the input had run out, and only then" {
    echo 'print(convert(input(""), "number"))' >convert.xe
    echo 'print(input("") * 2)' >multiply.xe
    echo 'print(input("")[0])' >index.xe
    echo '<program><int><readline/></int></program>' >int.xml
    echo '<program><sub><readline/><int>1</int></sub></program>' >subtract.xml
    for file in *.xe *.xml; do
        exits_with 1 'help: the input had run out' xe "$file" </dev/null
        exits_with 1 'Runtime error' xe "$file" <<<''
        lacks "$(<err)" 'run out'
    done
    printf 'input("")\nprint(convert("x", "number"))\n' >other.xe
    exits_with 1 'cannot convert' xe other.xe </dev/null
    lacks "$(<err)" 'run out'
}

@test "a failed read is an error that names the cause, and no <try> hides it" {
    echo 'print(input(""))' >p.xe
    exits_with 1 'cannot read the input: Is a directory' xe run --input . p.xe
    echo '<program><try><do><readline/></do><catch><print>caught</print></catch></try></program>' >p.xml
    exits_with 1 'cannot read the input: Is a directory' xe p.xml <.
    same "$(<out)" ''
}

@test "a byte-order mark is dropped before the input, and nowhere else" {
    printf 'print(convert(input(""), "number") + 1, length(input("")))\n' >p.xe
    same "$(printf '\357\273\27741\r\n\357\273\277a\n' | xe p.xe)" '42 2'
    echo '<program><print><int><readline/></int></print></program>' >p.xml
    same "$({ printf '\357'; sleep 0.2; printf '\273\2777\n'; } | xe p.xml)" 7
}

@test "non-blocking input and output are waited for" {
    printf 'line = input("")\nrepeat 50000 times:\n    print(line)\n' | xe-lex | xe-parse >ast
    { sleep 0.3; echo late; } | launch --non-blocking xe-run ast | { sleep 0.6; uniq -c; } >out
    same "$(xargs <out)" '50000 late'
    { sleep 0.3; echo 'print(7)'; } | launch --non-blocking xe-lex | xe-parse | xe-run >out
    same "$(<out)" 7
}
