#!/usr/bin/env bats
# `xe lab` as a learner meets it: folders, verdicts, reports and hints.
# shellcheck disable=SC2016 # the scripts in single quotes are for another shell
# bats file_tags=slow

load ../../helpers
load helpers

# Its id is in the file `child`. A process that nobody has reaped yet is over too.
child_has_ended() {
    local tries
    for ((tries = 0; tries < 50; tries++)); do
        kill -0 "$(<child)" 2>/dev/null || return 0
        [[ $(ps -o stat= -p "$(<child)") == *Z* ]] && return
        sleep 0.1
    done
    kill "$(<child)"
    return 1
}

@test "a learner goes from the starter to the solution, and checks from a subfolder" {
    start_lab format
    fails_with 'FAIL'
    copy_solution format
    cd support
    run -0 xe lab check
    contains "$output" 'The format lab is done.'
}

@test "the solution in awk passes" {
    xe lab check extend -- awk -f "$LABS/extend/solution/extend.awk"
}

@test "the figures that the streams lab takes as right are right" {
    printf 'function f(b):\n  if b:\n    g(b)\n\nf((a), "x(")\n' | xe-lex >tokens
    same "$(sh "$LABS/streams/solution/figures.sh" <tokens | tr '\n' ,)" \
        'tokens 30,lines 4,names 4,commonest b 3,depth 2,calls 2,'
}

@test "our own stages pass" {
    xe lab check lexer -- xe-lex
    xe lab check parser -- xe-parse
    xe lab check checker -- xe-check
    xe lab check interpreter -- xe-run
}

@test "comments, layout and the file name do not count" {
    xe lab check lexer --part 3 -- sh -c 'XE_FILE=other xe-lex | grep -v "^;" | tr "\n" "\t"'
    xe lab check parser --part 4 -- sh -c 'xe-parse | grep -v "^;" | sed "s/[()]/ & /g" | tr -d "\n"'
}

@test "an error is judged by status and place, in any words" {
    erring() { xe lab check lexer --case two-dots -- sh -c "echo '$1' >&2; exit $2"; }
    erring 'oops at line 1, column 5' 1
    erring 'token 3:4, then in.xe:1:5: oops' 1
    erring '1:5 oops' 1
    erring 'Line 1 COLUMN 5' 1
    erring '2026-03-04 09:41:07,120 ERROR 1:5 oops' 1
    erring '[09:41:07] in.xe:1:5: oops' 1
    run -1 erring 'oops at line 1, column 6' 1
    contains "$output" 'at another place'
    run -1 erring 'oops' 1
    contains "$output" "must name the error's place"
    run -1 erring 'line 1, column 5' 2
    contains "$output" 'must exit with status 1'
    run -1 erring 'line 1, column 5' 0
    contains "$output" 'reported no error'
}

@test "a byte-order mark, CRLF and a missing locale do not count" {
    as_on_windows() {
        xe lab check "$1" --part 1 -- sh -c "printf '\357\273\277'; $2 | awk '{ print \$0 \"\r\" }'"
    }
    as_on_windows lexer xe-lex
    as_on_windows parser xe-parse
    as_on_windows checker xe-check
    as_on_windows interpreter xe-run
    as_on_windows streams "awk -f '$LABS/streams/reference.awk'"
    (unset LANG LC_ALL LC_CTYPE && fails_with 'stderr    UTF-8' lexer -- sh -c 'locale charmap >&2')
}

@test "an executable from another machine is built anew" {
    start_lab format
    copy_solution format
    printf '\317\372\355\376' >stage
    touch -t 203701010000 stage
    xe lab check --part 1
}

@test "a report shows the end of a long standard error, and differences that are invisible" {
    fails_with 'KeyError: x' lexer -- sh -c 'seq 500 >&2; echo "KeyError: x" >&2; exit 1'
    fails_with 'where we have nothing more, you have a space' interpreter -- sh -c 'xe-run | sed "s/\$/ /"'
    fails_with '"1\xA0;2.5"' interpreter -- printf '1\302\2402.5\n'
}

@test "a program that waits is told so while it waits" {
    xe lab check lexer --case names -- sh -c 'until [ -s notice ]; do sleep 0.5; done; xe-lex' 2>notice
    contains "$(<notice)" 'Your program is waiting, not working.'
}

@test "a crash after the right answer is no pass" {
    fails_with 'crashed with signal 9' lexer -- sh -c 'xe-lex; kill -9 $$'
    fails_with 'crashed with signal 11' lexer --case two-dots -- sh -c 'xe-lex; exit 139'
}

@test "the report is the one in the README, and its commands repeat the failure" {
    printf '#!/bin/sh\nxe-lex | sed "s/symbol <=/symbol </"\n' >stage
    chmod +x stage
    printf 'xe-lab-folder 1\nlab lexer\ncommand ./stage\n' >lab.conf
    run -1 xe lab check
    contains "$output" '  pass   5/5   Part 1'
    contains "$output" '  FAIL   1/3   Part 2'
    local report=$output
    same "$(sed -n '/^Case/,$p' <<<"$report")" "$(sed -n '/^Case/,/^  hint/p' "$LABS/README.md")"
    contains "$(sh -c "$(sed -n 's/^  repeat *//p' <<<"$report")")" $'1:3 symbol <\n'
    contains "$(sh -c "$(sed -n 's/^  ours *//p' <<<"$report")")" '1:3 symbol <='
    run -1 sh -c "$(sed -n 's/^  regrade *//p' <<<"$report")"
    contains "$output" "Case 'longest-symbol'"
    contains "$(xe lab hint)" 'Part 2: Symbols'
    same "$(xe lab hint 5 2)" "$(xe lab hint lexer 5 2)"
}

@test "wrong output is traced to its print, and the command repeats it with xe not on PATH" {
    PATH=/usr/bin:/bin run -1 "$XE_BIN/xe" lab check checker -- \
        sh -c "'$XE_BIN/xe-check' --no-infer | sed 's/xe.less_equal/xe.less/'"
    contains "$output" '  >   2 | print(1 < 1, 1 <= 1'
    contains "$output" 'found     "false false false true true false"'
    contains "$(PATH=/usr/bin:/bin sh -c "$(sed -n 's/^  repeat *//p' <<<"$output")")" \
        'false false false true true false'
}

@test "a broken stream is reported where it breaks" {
    fails_with 'expected  3:1 end' lexer -- sh -c 'xe-lex | sed "\$d"'
    fails_with 'it is cut off' parser -- sh -c 'xe-parse | sed "\$d"'
    fails_with 'expected  the end of the stream' lexer -- sh -c 'xe-lex; echo 9:9 end'
    fails_with 'wrote a zero byte' lexer -- sh -c 'xe-lex; printf "\000"'
    fails_with 'not valid UTF-8' lexer -- sh -c 'xe-lex; printf "\377"'
    fails_with 'must name the language xe' lexer -- sh -c 'xe-lex | sed "1s/1 xe/1 xel/"'
    fails_with ') that closes (number 1:1 42' parser -- \
        sh -c 'xe-parse | sed "s/42)/42 (name x))/"'
}

@test "a tree without positions is told that it needs them" {
    fails_with 'Give each token or node that you write the position' checker --case index-error -- \
        sh -c 'xe-check | sed "s/ [0-9]*:[0-9]*//"'
}

@test "a checked tree that never ends is stopped" {
    fails_with 'step limit' checker -- \
        echo '(xe-checked 1 xe "" (main (while l (const any true) (block))))'
}

@test "the grader ends what it started: after a hang, after a pass, and when it is interrupted" {
    fails_with 'did not finish in time' lexer --timeout 0.3 -- sh -c 'sleep 60 & echo $! >child; wait'
    child_has_ended
    xe lab check lexer --case names -- sh -c 'sleep 60 & echo $! >child; xe-lex'
    child_has_ended
    run -143 xe lab check lexer -- sh -c 'sleep 60 & echo $! >child; kill $PPID; wait'
    child_has_ended
}

@test "the limit is on processor time, so a program that is kept waiting passes" {
    xe lab check lexer --case names --timeout 1 -- sh -c 'sleep 1.2; xe-lex'
    run -1 xe lab check lexer --timeout 0.9 -- sh -c 'while :; do :; done | cat'
    contains "$output" 'did not finish in time'
    contains "$output" 'The limit is 0.9 s of processor time'
    contains "$output" 'regrade   xe lab check lexer --case names --timeout 0.9 -- sh'
}

@test "a sanitizer is told to overlook leaks, unless the learner has set its options" {
    unset ASAN_OPTIONS
    fails_with 'stderr    detect_leaks=0' lexer -- sh -c 'echo "$ASAN_OPTIONS" >&2'
    ASAN_OPTIONS=detect_leaks=0:verbosity=0 fails_with 'stderr    detect_leaks=0:verbosity=0' \
        lexer -- sh -c 'echo "$ASAN_OPTIONS" >&2'
}

@test "debugging on standard output is pointed out" {
    fails_with 'Print debugging on standard error' lexer -- sh -c 'echo here; xe-lex'
    run -1 xe lab check parser -- sh -c 'xe-parse | sed "1s/(//"'
    lacks "$output" 'debugging'
}

@test "--tap grades every case" {
    run -1 xe lab check lexer --tap --part 2 -- sh -c 'xe-lex | sed "s/symbol >=/symbol >/"'
    same "$(grep -v '^#' <<<"$output")" '1..3
ok 1 - part 2: short-symbols
not ok 2 - part 2: longest-symbol
ok 3 - part 2: no-spaces'
    contains "$output" '#   expected  1:8 symbol >='
    run -0 xe lab check lexer --tap --case names -- xe-lex
    same "$output" $'1..1\nok 1 - part 1: names'
    run -1 xe lab check lexer --tap --timeout 0.01 -- sleep 60
    same "1..$(grep -c '^not ok' <<<"$output")" "${lines[0]}"
    contains "$output" 'not run, after 3 time-outs'
}

@test "start never overwrites work, and leaves nothing half made" {
    xe lab start lexer deep/work
    echo mine >deep/work/lexer.c
    run -1 xe lab start lexer deep/work
    contains "$output" 'is not empty'
    same "$(<deep/work/lexer.c)" mine
    run -1 xe lab start lexer deep/work/lexer.c
    same "$(<deep/work/lexer.c)" mine
    own_lab 'case a' 'rule b'
    run -1 xe lab start mine other
    [ ! -e other ]
}

@test "a folder can be moved, and a failed build is a failure" {
    xe lab start lexer first
    mv first second
    cd second
    [ -f docs/formats.md ]
    make -s
    echo 'not C' >>lexer.c
    rm stage
    run -1 xe lab check --tap
    contains "$output" 'lexer.c:'
    contains "$output" 'Bail out!'
}

@test "a folder of version 1 opens, and one of a later version is refused" {
    printf 'xe-lab-folder 1\r\nlab lexer\r\n# note\r\nbuild true\r\ncommand xe-lex\r\n' >lab.conf
    xe lab check --part 1
    run -2 xe lab check parser
    contains "$output" 'this folder is for the lexer lab'
    printf 'xe-lab-folder 2\n' >lab.conf
    run -1 xe lab check
    contains "$output" 'is of version 2'
}

@test "list names the labs in order, without XE_COURSE too" {
    same "$(XE_COURSE='' xe lab list | cut -d ' ' -f 1 | tr '\n' ' ')" \
        'streams lexer parser checker interpreter fold format extend types lower optimise registers assembly '
}

@test "every part has hints, which come a step at a time" {
    for lab in $(all_labs); do
        for part in $(xe lab list "$lab" | sed -n 's/^Part \([0-9]*\):.*/\1/p'); do
            run -0 xe lab hint "$lab" "$part"
            lacks "$output" 'Hint 2'
            contains "$output" "The next hint: xe lab hint $lab $part 2"
        done
    done
    contains "$(xe lab hint lexer 1 3)" 'That was the last hint'
}

@test "wrong usage is explained" {
    refuses() { run "-$1" xe lab "${@:3}" && contains "$output" "$2"; }
    refuses 2 'xe lab start NAME DIR'
    refuses 2 "did you mean 'lexer'?" start lexre here
    refuses 2 'no starter in Python' start streams here --python
    refuses 2 'not a lab folder' check
    refuses 2 "no case 'nothing'" input lexer nothing
    refuses 2 'from 1 to 9' hint lexer 10
    refuses 2 '--timeout needs seconds' check lexer --timeout soon -- cat
    refuses 2 "only 'xe lab check'" list --tap
    refuses 1 "cannot run './absent'" check lexer -- ./absent
}

@test "an instructor can add a lab, and is told of mistakes in it" {
    own_lab 'case sum' 'rule Sums.' '| 1 +' 'bytes "\t2"'
    same "$(xe lab input mine sum)" $'1 +\n\t2'
    xe lab check mine -- xe-lex
    own_lab 'case sum' 'rul Sums.'
    run -1 xe lab list
    contains "$output" "lab.txt:9: a case has no 'rul'"
    own_lab 'case sum'
    run -1 xe lab list
    contains "$output" "the case 'sum' needs a rule"
}
