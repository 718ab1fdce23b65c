#!/usr/bin/env bats
# Programs at a real terminal, which a tmux server of this test's own provides.
# bats file_tags=tools, no-sanitizer

load ../helpers
load processes

terminal() {
    tmux -S "$BATS_TEST_TMPDIR/socket" -f /dev/null "$@"
}

teardown() {
    terminal kill-server 2>/dev/null || true
    kill_survivors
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

@test "a line shows as soon as it is printed, and Ctrl-C tells where the program was" {
    printf 'print("started")\nwhile true:\n    continue\n' >p.xe
    start 'xe p.xe'
    wait_for started
    terminal send-keys C-c
    wait_for 'status 130'
    contains "$(terminal capture-pane -p)" $'^C\nRuntime error: interrupted'
    contains "$(terminal capture-pane -p)" 'at p.xe:'
}

@test "Ctrl-C at a prompt names the read, and does not blame a loop" {
    echo 'print(input("Name? "))' >p.xe
    start 'xe p.xe'
    wait_for 'Name?'
    terminal send-keys C-c
    wait_for 'status 130'
    contains "$(terminal capture-pane -p)" 'at p.xe:1:7'
    lacks "$(terminal capture-pane -p)" loop
}

@test "an unfinished line shows" {
    echo '<program><print newline="false">working</print><loop/></program>' >p.xml
    start 'xe p.xml'
    wait_for working
}

@test "after Ctrl-D the next read waits again, with no warning" {
    printf 'n = 0\nrepeat 3 times:\n    n = n + 1\n    print("got [" + input(n + "? ") + "]")\n' >p.xe
    start 'xe p.xe'
    wait_for '1?'
    terminal send-keys C-d
    wait_for '2?'
    terminal send-keys C-d
    wait_for '3?'
    terminal send-keys late Enter
    wait_for $'1? got []\n2? got []\n3? late\ngot [late]\nstatus 0'
}

@test "after Ctrl-D, XMLang's <readline> waits again too" {
    echo '<program><print>one</print><readline/><print>two</print><print>got <readline/></print></program>' >p.xml
    start 'xe p.xml'
    wait_for one
    terminal send-keys C-d
    wait_for two
    terminal send-keys late Enter
    wait_for $'late\nstatus 0'
}

# at_prompt COMMAND: types it into an interactive shell, which has job control.
at_prompt() {
    start "PS1='ready> ' HISTFILE= bash --norc"
    wait_for 'ready>'
    terminal send-keys "$1" Enter
}

@test "Ctrl-Z stops the host too, and after fg the host can read the terminal" {
    write_host_program
    # shellcheck disable=SC2016 # the host expands these
    echo 'echo $$ >>pids; read -r typed </dev/tty; echo "(ok $typed)"' >host.sh
    at_prompt "xe run --env env.xel --host 'exec sh host.sh' host.xel"
    wait_until have_started 1
    terminal send-keys C-z
    wait_until is_in_state '^T' "$(<pids)"
    wait_for Stopped
    terminal send-keys 'fg; echo "status $?"' Enter
    wait_until is_in_state '^[RS]' "$(<pids)"
    terminal send-keys 7 Enter
    wait_for 'status 7'
}

@test "Ctrl-C leaves no process of a stage, even one that ignores it" {
    write_linger
    echo 'print(1)' >p.xe
    start "xe run --lex 'sh linger & sh linger' p.xe"
    wait_until have_started 2
    terminal send-keys C-c
    wait_for 'status 130'
    all_end
}

@test "SIGKILL at a terminal ends the whole run, and spares the pager that reads it" {
    write_linger
    echo 'print(1)' >p.xe
    # shellcheck disable=SC2016 # the stage expands $PPID
    echo 'echo $PPID >driver; (sh linger &); sh linger; :' >stage
    # shellcheck disable=SC2016 # the pager expands $key
    echo 'cat; echo END; read -r key </dev/tty; echo "the pager got $key"' >pager
    at_prompt "xe run --lex '. ./stage' p.xe 2>&1 | sh pager"
    wait_until have_started 2
    kill -KILL "$(<driver)"
    all_end
    wait_for END
    terminal send-keys q Enter
    wait_for 'the pager got q'
}

# completes TYPED COMPLETED: presses Tab after the first, and looks for the second.
completes() {
    terminal send-keys C-u "$1" Tab
    wait_for "ready> $2"
}

completes_everything() {
    touch program.xe
    wait_for 'ready>'
    completes 'xe inst' 'xe install'
    completes 'xe run --max-d' 'xe run --max-depth'
    completes 'xe run --lang xm' 'xe run --lang xml'
    completes 'xe run prog' 'xe run program.xe'
    completes 'xe prog' 'xe program.xe'
    completes 'xe show --do' 'xe show --dot'
    completes 'xe --no-i' 'xe --no-infer'
    completes 'xe help expl' 'xe help explain'
    completes 'xe lab hi' 'xe lab hint'
    completes 'xe show byte' 'xe show bytecode'
    completes 'xe lab start inter' 'xe lab start interpreter'
    completes 'xe-run --byte' 'xe-run --bytecode'
}

@test "bash completes commands, options and files" {
    echo ". '$ROOT/xe/completion/xe.bash'; PS1='ready> '; unset HISTFILE" >rc
    start 'bash --rcfile rc'
    completes_everything
}

@test "zsh completes them, with the file in its fpath" {
    cp "$ROOT/xe/completion/xe.zsh" _xe
    echo "fpath+=('$PWD'); autoload compinit; compinit -u -D; bindkey -e; PS1='ready> '" >.zshrc
    start "ZDOTDIR='$PWD' zsh -d"
    completes_everything
}

@test "zsh completes them, with the file sourced" {
    echo "autoload compinit; compinit -u -D; . '$ROOT/xe/completion/xe.zsh'; bindkey -e; PS1='ready> '" >.zshrc
    start "ZDOTDIR='$PWD' zsh -d"
    completes_everything
}
