#!/usr/bin/env bats
# Marking a class: `xe lab grade`, an instructor's `--cases`, and Gradescope's results.
# shellcheck disable=SC2016 # the scripts in single quotes are for another shell
# bats file_tags=slow

load ../../helpers
load ../processes
load helpers

# A lexer lab that is small enough to mark often.
setup() {
    cd "$BATS_TEST_TMPDIR" || return
    own_lab 'case name' 'given' 'rule Names.' '| a' \
        'part Two' 'case symbol' 'points 2.5' 'rule Symbols.' '| a <= b'
    mkdir tmp
    export TMPDIR=$PWD/tmp
}

teardown() { kill_survivors; }

RIGHT="'$PLAIN_BIN/xe-lex'"
WRONG="$RIGHT | sed 's/<=/</'"

# hand_in FOLDER COMMAND [BUILD]
hand_in() {
    mkdir -p -- "$1"
    printf '%s\n' 'xe-lab-folder 1' 'lab mine' "command $2" ${3:+"build $3"} >"$1/lab.conf"
}

# json EXPRESSION: prints its value, where `it` is the JSON on standard input.
json() {
    python3 -c "import json, sys; it = json.load(sys.stdin); print($1)"
}

@test "each hand-in gets a row, in order, and each broken one a status" {
    hand_in right "$RIGHT"
    hand_in starter "$WRONG"
    hand_in deep/work "$RIGHT"
    hand_in no-build "$RIGHT" false
    hand_in hung-build "$RIGHT" 'sleep 60'
    hand_in calls-ours xe-lex
    hand_in kills 'kill -9 $PPID'
    hand_in bad-marker $'cat\ncomand cat'
    hand_in other cat && sed 's/mine/fold/' right/lab.conf >other/lab.conf
    mkdir empty
    touch file.zip
    xe lab grade mine right starter deep no-build hung-build calls-ours kills bad-marker other \
        empty file.zip absent --timeout 1 >marks 2>progress
    same "$(grep -v '^kills' marks)" "folder,score,out_of,status,part_1,part_2
right,3.5,3.5,ok,1,2.5
starter,0,3.5,passes no more than the starter,0,0
deep,3.5,3.5,nested in work,1,2.5
no-build,0,3.5,build failed,0,0
hung-build,0,3.5,build timed out,0,0
calls-ours,0,3.5,\"passes no more than the starter; calls xe-lex\",0,0
bad-marker,0,3.5,\"not marked: lab.conf:4: expected 'lab', 'build' or 'command', found 'comand'\",0,0
other,0,3.5,wrong lab: it is for fold,0,0
empty,0,3.5,no lab.conf,0,0
file.zip,0,3.5,not a folder,0,0
absent,0,3.5,no such folder,0,0"
    contains "$(<marks)" 'kills,0,3.5,not marked: the marking was ended by signal 9'
    contains "$(<progress)" 'Marking the mine lab with --seed '
    contains "$(<progress)" '[12/12] '
    same "$(ls tmp)" ''
}

@test "a hand-in stays as it was" {
    hand_in work "touch ran; $RIGHT" 'rm notes && echo built >stage && echo changed >link'
    echo mine >work/notes
    echo kept >work/target
    ln -s "$PWD/work/target" work/link
    cp -R work before
    contains "$(xe lab grade mine work)" 'work,3.5,3.5,ok'
    diff -r before work
}

@test "a script from a zip made on Windows runs" {
    hand_in work ./stage
    printf '#!/bin/sh\r\n%s\r\n' "$RIGHT" >work/stage
    contains "$(xe lab grade mine work)" 'work,3.5,3.5,ok'
}

@test "a folder's name stays text in a spreadsheet" {
    same "$(xe lab grade mine -- '=1+1' '@a' '-2' 007 3-4 'a,"b"' 'Zoë 2' | sed '1d; s/,0,3.5.*//')" \
        "'=1+1
'@a
'-2
'007
'3-4
\"a,\"\"b\"\"\"
Zoë 2"
}

@test "several folders are marked at once" {
    hand_in one "$RIGHT" "touch '$PWD/one.up'; until [ -f '$PWD/two.up' ]; do sleep 0.1; done"
    hand_in two "$RIGHT" "touch '$PWD/two.up'; until [ -f '$PWD/one.up' ]; do sleep 0.1; done"
    same "$(xe lab grade mine one two --jobs 2 | grep -c ',ok,')" 2
}

@test "one seed serves the whole class, and repeats the programs" {
    own_lab 'case drawn' 'rule Any.' 'generate program 2'
    printf '%s\n' 'xe-lab-grammar 1' 'rule program' 'alt x = {0-999999999}' >course/labs/mine/grammar.txt
    for name in one two again; do hand_in $name "tee -a '$PWD/$name.seen' | $RIGHT"; done
    xe lab grade mine one two 2>progress
    xe lab grade mine again --seed "$(sed -n 's/.*--seed //p' progress)"
    same "$(grep -c x one.seen)" 2
    cmp one.seen two.seen
    cmp one.seen again.seen
}

@test "an interrupt leaves no process and no temporary folder" {
    write_linger
    hand_in work "cd '$PWD' && sh linger"
    xe lab grade mine work >marks 2>&1 3>&- &
    wait_until have_started 1
    kill $!
    wait $! || same $? 143
    all_end
    same "$(ls tmp)" ''
}

@test "--json gives each case" {
    needs python3
    hand_in 'a "b"' "$WRONG"
    hand_in broken cat 'echo oops; false'
    xe lab grade mine 'a "b"' broken --json --seed 7 >marks
    same "$(json 'it["seed"], it["folders"][0]["folder"], it["folders"][1]["build_log"]' <marks)" '7 a "b" oops'
    same "$(json '[(c["name"], c["passed"], c["problem"]) for c in it["folders"][0]["cases"]]' <marks)" \
        "[('name', True, ''), ('symbol', False, 'a token differs from ours')]"
}

@test "--cases adds a part, with points" {
    printf '%s\r\n' 'case ours' 'points 4' '| a >= b' 'case more' '| 1' >cases
    hand_in right "$RIGHT"
    hand_in slip "$RIGHT | sed 's/>=/>/'"
    same "$(xe lab grade mine right slip --cases cases)" 'folder,score,out_of,status,part_1,part_2,part_3
right,8.5,8.5,ok,1,2.5,5
slip,4.5,8.5,ok,1,2.5,1'
    same "$(xe lab input mine ours --cases cases)" 'a >= b'
}

@test "a case's input reaches the program" {
    printf '%s\n' 'case asks' 'input yes' '| if input("") == "yes":' '|     print(1 < 1)' >cases
    export XE_COURSE=$ROOT/course
    xe lab check checker --cases cases --case asks -- xe-check
    run -1 xe lab check checker --cases cases --case asks -- sh -c 'xe-check --no-infer | sed s/xe.less/xe.equal/'
    contains "$output" 'found     "true"'
    same "$(sh -c "$(sed -n 's/^  repeat *//p' <<<"$output")")" true
}

@test "nothing that a student sees shows a hidden case" {
    printf '%s\n' 'case last' 'hidden' 'rule secret rule' '| secret = 1' >cases
    hand_in . "tee /dev/stderr | $RIGHT | sed s/secret/secrets/"
    for option in '' --tap --gradescope; do
        run xe lab check --cases cases $option
        contains "$output" "Case 'last': it fails, and it is hidden"
        lacks "$output" secret
    done
    exits_with 1 "the case 'last' is hidden" xe lab input mine last --cases cases
}

@test "a mistake among the cases is reported before anything runs" {
    hand_in work cat "touch '$PWD/built'"
    refuses() {
        printf '%s\n' "${@:3}" >cases
        XE_COURSE=$ROOT/course exits_with 1 "$2" xe lab grade "$1" work --cases cases && [ ! -s out ]
    }
    refuses fold "cases:2: 'points' needs a number" 'case a' 'points many'
    refuses fold "cases:2: a case has no 'hiden'" 'case a' 'hiden'
    refuses fold "cases:1: there is a case 'sum' already" 'case sum'
    refuses fold "cases:1: the case 'a' cannot be graded" 'case a' '| print('
    refuses fold "cases:1: the case 'a' cannot be graded" 'case a' '| while true:' '|     1'
    refuses lexer 'never runs the program' 'case a' 'input 1'
    refuses fold 'holds no case' '# later'
    printf 'case a\npoints\n' >cases
    exits_with 1 'cases:2:' xe lab grade mine work --cases cases
    [ ! -e built ]
}

@test "TAP escapes a # in a name" {
    printf '%s\n' 'case a # TODO' '| a' >cases
    run -1 xe lab check mine --cases cases --tap -- true
    contains "$output" 'not ok 3 - part 3: a \# TODO'
}

@test "--gradescope gives results for any hand-in" {
    needs python3
    mkdir empty
    (cd empty && xe lab check mine --gradescope) >results
    contains "$(json 'it["score"], len(it["tests"]), it["output"]' <results)" '0 2 The mine lab'
    contains "$(<results)" 'no lab.conf'
    hand_in . "$RIGHT" 'printf "bad \377\n"; false'
    contains "$(xe lab check --gradescope | json 'ascii(it["output"])')" 'build failed\nbad '
}
