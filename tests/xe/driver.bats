#!/usr/bin/env bats
# How xe starts the stages, waits for them and reports on them.

load ../helpers
load processes

setup() {
    cd "$BATS_TEST_TMPDIR" || return
    echo 'print(6 * 7)' >p.xe
}

@test "xe FILE is xe run FILE, so a script can start with #!" {
    printf '#!/usr/bin/env xe\nprint("script")\n' >script
    chmod +x script
    same "$(./script)" script
    same "$(xe script)" script
    same "$(xe p.xe)" 42
}

@test "the program may come on standard input" {
    same "$(xe run - <p.xe)" 42
    exits_with 1 'at <stdin>:1:1' xe run - <<<nothing
}

@test "wrong usage says what is wrong" {
    exits_with 2 'no command given' xe
    exits_with 2 "'rum' is neither a command nor a file" xe rum p.xe
    exits_with 2 'name the file' xe run
    exits_with 2 "'xe check' has no option '--max-steps'" xe check --max-steps 1 p.xe
    for depth in 0 -1 ten 10000001; do
        exits_with 2 'a whole number from 1 to 10000000' xe run --max-depth "$depth" p.xe
    done
}

@test "xe check reports errors and runs nothing" {
    run -0 xe check p.xe
    same "$output" ''
    echo 'print(x)' >>p.xe
    exits_with 1 "Error at line 2, column 7: undefined variable 'x'" xe check p.xe
    same "$(<out)" ''
}

@test "an error is reported as the bare pipeline reports it, with nothing added" {
    for source in '"open' 'x = ' 'print(y)' 'print(1 / 0)'; do
        echo "$source" >p.xe
        run -1 xe run p.xe
        same "$output" "$(sh -c 'xe-lex p.xe | xe-parse | xe-check | xe-run' 2>&1)"
    done
}

@test "a runtime error shows the place and the chain of calls" {
    printf 'function pick(items, i):\n    return items[i]\n\nprint(pick([1, 2, 3], 3))\n' >p.xe
    run -1 xe run p.xe
    same "$output" 'Runtime error: list index 3 out of bounds
    return items[i]
                ^
  at p.xe:2:17 in pick
  called from p.xe:4:7
  help: this list has 3 items, so its indexes are 0 to 2; this is one past the end, so keep i < length(items)'
}

@test "output comes before an error when both go to one place" {
    printf 'print("first")\nprint(1 / 0)\n' >p.xe
    run -1 xe run p.xe
    same "${lines[0]} ${lines[1]}" 'first Runtime error: division by zero'
}

@test "standard input is the program's, even beside a stage that would read it" {
    echo 'print(input(""), input(""))' >p.xe
    same "$(printf 'a\nb\n' | xe run p.xe)" 'a b'
    same "$(printf 'a\nb\n' | xe run --parse 'xe-parse; cat' p.xe)" 'a b'
}

@test "a prompt appears before input() waits" {
    echo 'print("Hello, " + input("Name? "))' >p.xe
    touch out
    # shellcheck disable=SC2094 # the answer waits for the prompt
    { wait_until grep -q 'Name?' out && echo Ada; } | xe run p.xe >out
    same "$(<out)" 'Name? Hello, Ada'
}

@test "-v prints a pipeline that does the same" {
    same "$(xe run -v p.xe 2>&1)" $'xe-lex p.xe | xe-parse | xe-check | xe-run\n42'
    mv p.xe "it's here.txt"
    for option in --lang=xe --max-depth=5 --lex=xe-lex '--parse=sed s/7/7/ | xe-parse'; do
        xe run -v "$option" "it's here.txt" 2>pipeline
        same "$(sh pipeline)" 42
    done
}

@test "any shell command can stand in for a stage" {
    same "$(xe run --lex 'sed s/6/5/ | xe-lex' p.xe)" 35
    same "$(xe run --parse 'xe-parse | sed "s/\*/+/"' p.xe)" 13
    same "$(xe run --check 'xe-check | sed s/multiply/subtract/' p.xe)" -1
    same "$(xe run --check cat p.xe)" 42
}

@test "a stage is told the file and the language" {
    # shellcheck disable=SC2016 # the stage's shell expands these
    xe run --parse 'echo "$XE_FILE $XE_LANG" >told; xe-parse' p.xe
    same "$(<told)" 'p.xe xe'
    echo 'print(x)' >p.xe
    exits_with 1 'at p.xe:1:7' xe run --lex xe-lex p.xe
}

@test "a crash is told from an error, and blamed on its stage" {
    # shellcheck disable=SC2016 # the stage's shell expands $$
    exits_with 1 "the --parse command 'kill -KILL \$\$' crashed with signal 9" \
        xe run --parse 'kill -KILL $$' p.xe
    exits_with 1 'crashed with signal 9' xe run --lex "sh -c 'kill -KILL \$\$'; exit" p.xe
    exits_with 1 "the --lex command 'exit 3' failed with status 3" xe run --lex 'exit 3' p.xe
    exits_with 1 "the --check command 'true' wrote nothing" xe run --check true p.xe
    run -1 xe run --lex 'echo mine >&2; echo xe-failed; exit 1' p.xe
    same "$output" mine
}

@test "a crash of one of our own stages is the only thing reported" {
    for stage in xe-lex xe-parse xe-check xe-run; do
        mkdir "$stage"
        cp "$XE_BIN/xe" "$stage"
        # shellcheck disable=SC2016 # the stage's shell expands $$
        printf '#!/bin/sh\nkill -KILL $$\n' >"$stage/$stage"
        chmod +x "$stage/$stage"
        run -1 "$stage/xe" p.xe
        contains "$output" "Error: $stage crashed with signal 9"
        same "${#lines[@]}" 1
    done
}

@test "nothing runs if a stage fails after writing a good stream" {
    exits_with 1 'failed with status 1' xe run --check 'xe-check; false' p.xe
    same "$(<out)" ''
}

@test "xe check validates what a --check command wrote" {
    exits_with 1 "has no operation 'number.mul'" xe check --check 'xe-check | sed s/multiply/mul/' p.xe
}

@test "a stream larger than a pipe passes through a stage that writes as it reads" {
    awk 'BEGIN { print "n = 0"; for (i = 0; i < 5000; i++) print "n = n + 1"; print "print(n)" }' >p.xe
    same "$(xe run --check cat p.xe)" 5000
}

@test "the stages are found beside xe, also through a link, and then on PATH" {
    mkdir linked alone
    ln -s "$XE_BIN/xe" linked/xe
    same "$(PATH=/nowhere linked/xe p.xe)" 42
    cp "$XE_BIN/xe" alone/xe
    same "$(alone/xe p.xe)" 42
    exits_with 1 "cannot find the program 'xe-" env PATH=/nowhere alone/xe p.xe
}

@test "--max-depth and --max-steps stop a program at exactly that many" {
    printf 'function down(n):\n    return n > 1 and down(n - 1)\nprint(down(5))\n' >p.xe
    same "$(xe run --max-depth 5 --max-steps 5 p.xe)" false
    exits_with 1 'Runtime error: recursion too deep' xe run --max-depth 4 p.xe
    exits_with 1 'Runtime error: step limit of 4 reached' xe run p.xe --max-steps 4
    printf 'while true:\n    continue\n' >p.xe
    exits_with 1 'step limit of 1000 reached' xe run --max-steps 1000 p.xe
}

@test "an endless program ends quietly when its reader goes away" {
    printf 'while true:\n    print("y")\n' >p.xe
    same "$(xe run p.xe 2>err | head -n 1)" y
    same "$(<err)" ''
}

@test "ending xe ends the stage that it is waiting for" {
    # shellcheck disable=SC2016 # the stage's shell expands $$
    xe run --lex 'echo $$ >stage; exec sleep 60' p.xe 3>&- &
    wait_until test -s stage
    kill $!
    wait $! || ended=$?
    same "$ended" 143
    run ! kill -0 "$(<stage)"
}
