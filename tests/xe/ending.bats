#!/usr/bin/env bats
# However xe ends, no process of its run stays behind. Here xe has no terminal; terminal.bats
# has the same at a terminal.
# bats file_tags=tools

load ../helpers
load processes

setup() {
    needs setsid ps
    cd "$BATS_TEST_TMPDIR" || return
    echo 'print(6 * 7)' >p.xe
    write_linger
    write_host_program
}

teardown() {
    kill_survivors
}

# ends_with_xe SIGNAL COUNT ARGUMENT...: sends xe the signal once COUNT processes have started.
ends_with_xe() {
    local status=0
    setsid xe "${@:3}" >out 2>err 3>&- &
    wait_until have_started "$2"
    kill "-$1" $!
    wait $! || status=$?
    same "$status" $((128 + $(kill -l "$1")))
    all_end
}

@test "SIGKILL to xe ends an endless program, so that its reader sees the end of the output" {
    printf 'while true:\n    print("y")\n' >endless.xe
    mkfifo pipe
    setsid xe run endless.xe >pipe 3>&- &
    exec 5<pipe
    read -r _ <&5
    kill -KILL $!
    timeout 30 cat <&5 >/dev/null
}

# SIGALRM tells `timeout` that its time is up, so the test need not guess how long a start takes.
@test "under timeout -s INT, the printed line comes through a pipe, and a place is named" {
    printf 'print("%065536d", "last")\nn = 1\nwhile n != 0:\n    n = n * 1\n' 0 >endless.xe
    mkfifo pipe
    timeout -s INT 60 xe endless.xe >pipe 2>err 3>&- &
    exec 5<pipe
    read -r -n 1 <&5
    kill -ALRM $!
    same "$(tr -d 0 <&5)" ' last'
    wait $! || status=$?
    same "${status:-0}" 124
    contains "$(<err)" 'Runtime error: interrupted'
    contains "$(<err)" 'at endless.xe:'
}

@test "a stage of one's own ends with xe, and so does all that it started" {
    # An orphan, a child in a session of its own, and a child with an empty environment.
    for signal in KILL TERM HUP; do
        ends_with_xe "$signal" 3 run --parse '(sh linger &); setsid sh linger & env -i sh linger; :' p.xe
    done
}

@test "an orphan that has closed its descriptors ends too" {
    ends_with_xe KILL 2 run --lex '(sh linger 4>&- 5>&- 6>&- 7>&- 8>&- 9>&- &); sh linger' p.xe
}

@test "a stage that ignores SIGTERM does not keep xe waiting" {
    ends_with_xe TERM 1 show --lex 'exec sh linger' p.xe
}

@test "an XEL host ends with xe, and so does all that it started" {
    for signal in KILL TERM; do
        ends_with_xe "$signal" 2 run --env env.xel --host 'sh linger & sh linger' host.xel
    done
}

@test "rustc ends with xe, and so does its linker" {
    printf '#!/bin/sh\nsh linger & sh linger\n' >rustc
    chmod +x rustc
    RUSTC=./rustc ends_with_xe KILL 2 compile p.xe -o program
    [ ! -e program ]
}

@test "a lab's task ends with xe" {
    ends_with_xe KILL 2 lab check lexer -- sh -c "cd '$PWD'; sh linger & sh linger"
}

@test "a process that a finished run left behind is ended" {
    same "$(xe run --lex 'sh linger >&- & until [ -s pids ]; do sleep 0.05; done; xe-lex' p.xe 3>&-)" 42
    all_end
}

@test "a host may finish its work after the run's end" {
    xe run --env env.xel --host 'read -r _; echo "(ok 0)"; cat; sleep 0.5; echo saved >state' host.xel
    same "$(<state)" saved
}

@test "on SIGTERM xe waits for the back end to finish writing, and then ends by that signal" {
    mkdir tools
    cp "$XE_BIN/xe" tools
    cat >tools/xe-run <<'END'
#!/bin/sh
trap 'sleep 1.3; echo "last words"; exit 1' TERM
cat <&3 >/dev/null
echo $$ >>pids
while :; do sleep 0.05; done
END
    chmod +x tools/xe-run
    PATH=$PWD/tools:$PATH ends_with_xe TERM 1 run p.xe
    same "$(<out)" 'last words'
}
