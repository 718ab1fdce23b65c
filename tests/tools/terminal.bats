#!/usr/bin/env bats
# Programs at a real terminal, which a tmux server of this test's own provides.

load ../helpers

terminal() {
    tmux -S "$BATS_TEST_TMPDIR/socket" -f /dev/null "$@"
}

teardown() {
    terminal kill-server 2>/dev/null || true
}

# start COMMAND: runs it, and then shows its status.
start() {
    terminal new-session -d -x 100 -y 30 sh -c "trap : INT; $1; echo \"status \$?\"; read -r _" 3>&-
}

wait_for() {
    local tries
    for ((tries = 0; tries < 200; tries++)); do
        [[ $(terminal capture-pane -p) == *"$1"* ]] && return
        sleep 0.05
    done
    contains "$(terminal capture-pane -p)" "$1"
}

answers_a_prompt() {
    echo 'print("Hello, " + input("Name? ") + "!")' >p.xe
    start "$1"
    wait_for 'Name?'
    terminal send-keys Ada Enter
    wait_for $'Name? Ada\nHello, Ada!\nstatus 0'
}

@test "input() reads the terminal in the bare pipeline" {
    answers_a_prompt 'xe-lex p.xe | xe-parse | xe-check | xe-run'
}

@test "input() reads the terminal when xe-run has to call the checker" {
    answers_a_prompt 'xe-lex p.xe | xe-parse | xe-run'
}

@test "input() reads the terminal under the driver" {
    answers_a_prompt 'xe p.xe'
}

@test "without a terminal, the first read is an error that names --input" {
    printf 'print("before")\nprint(input(""))\n' | xe-lex | xe-parse >tree
    exits_with 1 --input setsid --wait xe-run <tree
    same "$(<out)" before
}

@test "a line shows as soon as it is printed, and Ctrl-C ends the run with no message" {
    printf 'print("started")\nwhile true:\n    continue\n' >p.xe
    start 'xe p.xe'
    wait_for started
    terminal send-keys C-c
    wait_for 'status 130'
    lacks "$(terminal capture-pane -p)" Error
}
