#!/usr/bin/env bats
# The REPL with its input from a pipe, and xe -e. repl_terminal.bats has the editor.

load ../helpers

# session LINE...: leaves what the REPL wrote in the files `out` and `err`.
session() {
    printf '%s\n' "$@" | xe repl >out 2>err
}

# shows LINE...
shows() {
    same "$(<out)" "$(printf '%s\n' "$@")"
}

headings() {
    grep -E '^(Error|Warning|Runtime error)' err
}

@test "an expression shows its value, variables last, and each entry runs once" {
    session '6 * 7' 'print("once")' 'x = [1,' '  2]' '' '# nothing' 'x = "é" + x' x \
        'for c in "ab":' '    print(c)'
    shows 42 once 'é[1, 2]' a b
    same "$(<err)" ''
}

@test "a caller reaches the latest definition, whatever types that has" {
    session 'function g(n):' '    return n * 2' '' 'function f(n):' '    return g(n) + 1' '' \
        'f(4)' 'function g(n):' '    return "g" + n' '' 'f(4)' \
        'function g(n):' '    return typo' '' 'f([])'
    shows 9 g41 'g[]1'
    same "$(headings)" "Error at line 13, column 12: undefined variable 'typo'"
}

@test "a call that cannot be made yet is a warning once, and an error only when it is reached" {
    session 'function even(n):' '    return n == 0 or odd(n - 1)' '' 'even(2)' 1 \
        'function odd(n):' '    return n != 0 and even(n - 1)' '' 'even(10)' \
        'function odd(a, b):' '    return true' '' 2 'even(1)'
    shows 1 true 2
    same "$(headings)" "Warning at line 2, column 22: function 'odd' is not defined yet
Error at line 2, column 22: undefined function 'odd'
Warning at line 2, column 22: function 'odd' expects 2 arguments, but 'even' gives it 1
Error at line 2, column 22: function 'odd' expects 2 arguments, got 1"
}

@test "an error of any stage ends the entry, and keeps what was assigned before it" {
    session 'l = ["a"]' 'if $:' '    l = 0' '' 'l = (1' '' 'for n in [1, 2, 0, 4]:' \
        '    l = l + [8 / n]' '' 'l = l + 1' 'y = l[9]' y n l
    shows '[a, 8, 4]'
    same "$(headings)" "Error at line 2, column 4: unexpected character '\$'
Error at line 6, column 1: expected ')'
Runtime error: division by zero
Runtime error: operator '+' is not defined for list and number
Runtime error: list index 9 out of bounds
Error at line 12, column 1: undefined variable 'y'
Error at line 13, column 1: undefined variable 'n'"
    contains "$(<err)" "'n' belongs to the 'for' loop on line 7"
}

@test "a report quotes the earlier entry that it points into" {
    session 'function f(l):' '    return f(l + [1]) + 1' '' 'f([])' 'f(1)'
    contains "$(<err)" 'recursion too deep'
    contains "$(<err)" $'    return f(l + [1]) + 1\n               ^\n  at <repl>:2:16 in f\n  called from <repl>:5:1'
}

@test "input() takes the next line, or reads --input" {
    session 'name = input("? ")' 'Ada' 'name + "!"'
    shows '? Ada!'
    printf 'one\ntwo\n' >lines
    same "$(printf 'input("")\ninput("")\n' | xe repl --input lines)" "$(<lines)"
}

@test "each entry has its own --max-steps" {
    printf '%s\n' 'n = 0' 'while n >= 0:' '    n = n + 1' '' 'repeat 3 times:' '    n = n + 1' '' n |
        xe repl --max-steps 5 >out 2>err
    shows 8
    same "$(headings)" 'Runtime error: step limit of 5 reached'
}

@test "a command shows its code, or else the previous entry, and runs nothing" {
    session 'x = 1' ':tokens x = 2' :ast ':checked x + 1' ':flow function f(a):' '    return -a' '' \
        x 'f(1)'
    contains "$(<out)" $'xe-tokens 1 xe "<repl>"\n; 2| x = 2\n2:1 name x'
    contains "$(<out)" $'(assign 2:1 x\n    (number 2:5 2))'
    contains "$(<out)" '(global x.0 any)'
    contains "$(<out)" 'xe.negate a.0'
    same "$(tail -n 1 out)" 1
    same "$(headings)" "Error at line 9, column 1: undefined function 'f'"
}

@test ":asm shows the assembly of an entry, and of the functions that it calls" {
    session 'function half(n):' '    return n / 2' '' 'x = 1' ':asm half(x)'
    same "$(<err)" ''
    contains "$(<out)" .text
    contains "$(<out)" 'return n / 2'
}

@test ":help lists the commands, a wrong one gets advice, and :quit leaves" {
    session :ast :help :token exit :quit 'print("late")'
    for command in tokens ast checked flow asm quit; do contains "$(<out)" "  :$command "; done
    lacks "$(<out)" late
    contains "$(<err)" 'no entry to show yet'
    contains "$(<err)" "did you mean ':tokens'?"
    contains "$(<err)" "to leave, type ':quit'"
}

@test "input may have CRLF, a byte-order mark, bad bytes and no last line end" {
    printf '\357\273\277x = 1\r\nif x:\r\n    x = 2\r\n\r\n"\377"\nx = 3\0000\nx' | xe repl >out 2>err
    shows 2
    same "$(headings | wc -l | xargs)" 2
}

@test "a reader that goes away ends the REPL" {
    printf '%s\n' 'while true:' '    print(1)' '' 2 >lines
    { xe repl <lines 2>err || echo $? >status; } | head -n 1 >out
    same "$(<status)" 141
}

@test "xe alone is an error in a pipe, and xe repl runs a file of that name" {
    echo 'print(1)' >lines
    exits_with 2 'no command given' xe <lines
    exits_with 2 "unexpected argument 'lines'" xe repl lines
    cp lines repl
    same "$(xe repl </dev/null)" 1
}

@test "-e takes the place of a file" {
    same "$(echo Ada | xe -e $'name = input("")\nprint(name)')" Ada
    same "$(xe --lang xml -e '<program><print>1</print></program>')" 1
    contains "$(xe show ast -e '-1')" '(unary 1:1 -'
    exits_with 1 'at <code>:1:9' xe -e 'print(1 / 0)'
    exits_with 2 'either -e or a file' xe -e 1 p.xe
    exits_with 2 "option '-e' needs CODE" xe -e
    xe -v -e 'print("it'\''s")' 2>pipeline >out
    same "$(sh pipeline)" "it's"
}
