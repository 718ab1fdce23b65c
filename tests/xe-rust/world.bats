#!/usr/bin/env bats
# A compiled program at a terminal, under a signal, and on descriptors that do not block.
# bats file_tags=tools, no-sanitizer

load ../helpers
load helpers

# The first answer chooses what the one program does.
setup_file() {
    command -v "${RUSTC:-rustc}" >/dev/null || return 0
    cd "$BATS_FILE_TMPDIR" || return
    cat >world.xe <<'END'
task = input("task? ")
if task == "spin":
    print("started")
    while true:
        task = "spin"
if task == "flood":
    repeat 100000 times:
        print("a line of output")
print("[" + input("first? ") + "]")
print("[" + input("second? ") + "]")
END
    build world.xe
}

terminal() {
    tmux -S "$BATS_TEST_TMPDIR/socket" -f /dev/null "$@"
}

teardown() {
    terminal kill-server 2>/dev/null || true
}

start() {
    needs tmux
    terminal new-session -d -x 100 -y 30 sh -c "$1; echo \"status \$?\"; read -r _" 3>&-
}

# eventually TEXT COMMAND...: waits until the command prints the text.
eventually() {
    local tries
    for ((tries = 0; tries < 400; tries++)); do
        [[ $("${@:2}") == *"$1"* ]] && return
        sleep 0.05
    done
    contains "$("${@:2}")" "$1"
}

@test "after Ctrl-D on a terminal the next read waits again" {
    start "$BATS_FILE_TMPDIR/program"
    eventually 'task?' terminal capture-pane -p
    terminal send-keys C-d
    eventually 'first?' terminal capture-pane -p
    terminal send-keys C-d
    eventually 'second?' terminal capture-pane -p
    terminal send-keys Ada Enter
    eventually $'task? first? []\nsecond? Ada\n[Ada]\nstatus 0' terminal capture-pane -p
}

@test "a build that takes over a second says so on a terminal, and only there" {
    echo 'print(1)' >one.xe
    # shellcheck disable=SC2016 # the script expands these
    printf '%s\n' '#!/bin/sh' 'for out; do :; done' 'cat >"$out"' 'sleep 2' >slow-rustc
    chmod +x slow-rustc
    start "PATH='$PATH' RUSTC=./slow-rustc xe compile one.xe -o one"
    same "$(RUSTC=./slow-rustc xe compile one.xe -o other 2>&1)" ""
    eventually $'Building with rustc; this takes a while...\nstatus 0' terminal capture-pane -p
}

@test "what a busy program has printed gets written, so a signal does not lose it" {
    echo spin >task
    (ulimit -t 30 && exec "$BATS_FILE_TMPDIR/program") <task >printed 3>&- &
    local program=$! status=0
    eventually started cat printed
    kill -TERM "$program"
    wait "$program" || status=$?
    same "$status" 143
}

@test "descriptors that do not block are waited for" {
    needs python3
    cat >slow_peer.py <<'END'
import os, subprocess, sys, time
their_input, our_output = os.pipe()
our_input, their_output = os.pipe()
os.set_blocking(their_input, False)
os.set_blocking(their_output, False)
program = subprocess.Popen(sys.argv[1], stdin=their_input, stdout=their_output)
os.close(their_output)
for piece in b"flo", b"od\none\n", b"two\n":
    time.sleep(0.1)
    os.write(our_output, piece)
lines = os.fdopen(our_input).read().splitlines()
print(len(lines), lines[-2:], program.wait())
END
    same "$(python3 slow_peer.py "$BATS_FILE_TMPDIR/program")" "100002 ['first? [one]', 'second? [two]'] 0"
}
