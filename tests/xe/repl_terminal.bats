#!/usr/bin/env bats
# The REPL at a real terminal, which a tmux server of this test's own provides.
# bats file_tags=tools

load ../helpers

terminal() {
    tmux -u -S "$BATS_TEST_TMPDIR/socket" -f /dev/null "$@"
}

teardown() {
    terminal kill-server 2>/dev/null || true
}

# start COMMAND [COLUMNS ROWS]: runs it, and then shows its status and whether it left the terminal
# as it found it.
start() {
    needs tmux
    LC_ALL=C.UTF-8 terminal new-session -d -x "${2:-100}" -y "${3:-40}" sh -c \
        "trap : INT; mode=\$(stty -g); $1; echo \"status \$?\"; [ \$(stty -g) = \$mode ] && echo restored; read -r _" 3>&-
    wait_for '>>>'
}

# ends_with LINE...: waits until these are the last lines on the screen.
ends_with() {
    local tries IFS=$'\n'
    for ((tries = 0; tries < 400; tries++)); do
        [[ $'\n'$(terminal capture-pane -p) == *$'\n'"$*" ]] && return
        sleep 0.03
    done
    same "$(terminal capture-pane -p)" "$*"
}

wait_for() {
    local tries
    for ((tries = 0; tries < 400; tries++)); do
        [[ $(terminal capture-pane -p) == *"$1"* ]] && return
        sleep 0.03
    done
    contains "$(terminal capture-pane -p)" "$1"
}

press() {
    terminal send-keys "$@"
}

# enter LINE...
enter() {
    local line
    for line; do press -l -- "$line" ';' send-keys Enter; done
}

cursor() {
    terminal display-message -p '#{cursor_x},#{cursor_y}'
}

# paste_block [-p]: with -p, the terminal marks the text as pasted.
paste_block() {
    printf '%s\n' 'function sign(n):' '    if n < 0:' '        return "minus"' '' '' \
        '    return "plus"' 'if true:' $'\tx = sign(-1)' '' 'else:' '    x = 0' 'sign(-1)' >block
    terminal load-buffer block ';' paste-buffer "$@"
}

@test "xe alone starts the REPL, and Ctrl-D leaves the terminal as it was" {
    start xe
    enter 'function twice(n):'
    ends_with '>>> function twice(n):' '...'
    press Tab
    enter 'return n * 2' ''
    ends_with '...     return n * 2' '...' '>>>'
    enter 'twice(21)'
    ends_with '>>> twice(21)' 42 '>>>'
    press C-d
    ends_with 'status 0' restored
}

@test "Ctrl-C ends a loop, a recursion, an input() and a half-typed entry, and loses no variable" {
    start 'xe repl'
    enter 'n = 0' 'while true:' '    n = n + 1' '    if n == 5:' '        print("loop" + "ing")' ''
    wait_for looping
    press C-c
    wait_for 'Runtime error: interrupted'
    enter 'function fib(n):' '    if n < 2:' '        return [n]' \
        '    return [fib(n - 1)[0] + fib(n - 2)[0]]' '' '[print("deep" + "er"), fib(99)]'
    wait_for deeper
    press C-c
    wait_for ' in fib'
    enter 'n = input("Nu" + "mber? ")'
    ends_with 'Number?'
    press C-c
    ends_with '>>>'
    enter 'if true:' '    n = 0'
    ends_with '...     n = 0' '...'
    press C-c
    ends_with '... ^C' '>>>'
    enter '[n >= 5, fib(10)]'
    ends_with '[true, [55]]' '>>>'
}

@test "input() reads a line, and Ctrl-D there ends only the input" {
    start 'xe repl'
    enter 'name = input("Name? ")'
    ends_with 'Name?'
    enter Ada
    ends_with 'Name? Ada' '>>>'
    enter 'rest = input("More? ")'
    ends_with 'More?'
    press C-d
    ends_with 'More?' '>>>'
    enter 'name + rest + "!"'
    ends_with 'Ada!' '>>>'
}

@test "the keys edit a line, and the history brings back a whole function" {
    start 'xe repl'
    press 2 4 Left 3 Home 1 End 5 6 BSpace Left Left DC Enter
    ends_with '>>> 1235' 1235 '>>>'
    enter 'function f():' '    return 1' '' 'f()'
    ends_with 1 '>>>'
    press 7 Up Up
    ends_with '>>> function f():' '...     return 1'
    press Down Down
    ends_with 1 '>>> 7'
    press Up Up C-w 8 Enter Enter
    ends_with '...     return 8' '...' '>>>'
    press Up Up Up Enter
    ends_with '>>> f()' 8 '>>>'
}

@test "a long line of wide characters wraps, and the cursor follows" {
    start 'xe repl' 20 10
    press C-l
    press -l '"数数数数数数数数数数é" + 1'
    ends_with '>>> "数数数数数数数' '数数数é" + 1'
    same "$(cursor)" 12,1
    press Left Left Left Left Left BSpace BSpace BSpace BSpace BSpace
    ends_with '>>> "数数数数数数"' '+ 1'
    same "$(cursor)" 17,0
    press Enter
    ends_with '数数数数数数1' '>>>'
}

@test "a pasted block may hold empty lines, and may be taller than the screen" {
    start 'xe repl' 60 6
    paste_block -p
    ends_with '... sign(-1)' '...'
    press Up Up Up Up Up Up Up Up Up Up Up Up
    wait_for '>>> function sign(n):'
    press Down Down Down Down Down Down Down Down Down Down Down Down Enter
    ends_with minus '>>>'
    same "$(terminal capture-pane -p -S - | grep -c 'else:')" 1
}

@test "a block is whole even if the terminal does not mark it as pasted" {
    start 'xe repl'
    paste_block
    ends_with '... sign(-1)' '...'
    enter '' 'sign(1)'
    ends_with plus '>>>'
    lacks "$(terminal capture-pane -p)" Error
}

@test "Ctrl-Z suspends the REPL, and fg brings back the entry" {
    start "PS1='>>> shell ' bash --norc +o history"
    enter xe
    ends_with '>>>'
    press 4 C-z
    wait_for Stopped
    enter fg
    ends_with '>>> 4'
    enter 2
    ends_with 42 '>>>'
}

@test "a terminal that cannot move its cursor gets plain prompts" {
    start 'TERM=dumb xe repl'
    enter 'if true:'
    ends_with '>>> if true:' '...'
    press C-c
    ends_with '... ^C' '>>>'
    enter '6 * 7'
    ends_with 42 '>>>'
}

@test "SIGTERM at the prompt leaves the terminal as it was" {
    # shellcheck disable=SC2016 # the inner shell expands it
    start 'sh -c '\''echo $$ >pid; exec xe repl'\'
    kill "$(<pid)"
    wait_for $'status 143\nrestored'
}
