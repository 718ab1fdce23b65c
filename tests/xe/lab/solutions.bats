#!/usr/bin/env bats
# Each lab's starters and solutions, as a class. A new lab is found here by itself.
# bats file_tags=slow, no-sanitizer

load ../../helpers
load helpers

# marks_starter_and_solution LAB [--python]
marks_starter_and_solution() {
    local marks
    xe lab start "$1" "$1/starter" "${@:2}" >/dev/null
    cmp "$1/starter/README.md" "$LABS/$1/README.md"
    # With -S, Python has only its standard library, and starts in half the time.
    sed 's/python3/& -S/' "$1/starter/lab.conf" >marker && mv marker "$1/starter/lab.conf"
    cp -R "$1/starter" "$1/solution"
    cp "$LABS/$1/solution${2:+-python}"/*.* "$1/solution"
    marks=$(CFLAGS=-Werror xe lab grade "$1" "$1/starter" "$1/solution" --seed 1 --jobs 1)
    echo "$marks"
    grep -q "^$1/starter,0,[0-9]*,passes no more than the starter," <<<"$marks"
    grep -q "^$1/solution,\([0-9]*\),\1,ok," <<<"$marks"
}

@test "each starter builds with no warning and scores 0, and each solution gets full marks" {
    for lab in $(all_labs); do
        marks_starter_and_solution "$lab"
    done
}

@test "so it is in Python, for each lab that has a starter in C" {
    needs python3
    unset PYTHONDONTWRITEBYTECODE # support.py would be compiled for every run
    for lab in $(all_labs); do
        [ -f "$LABS/$lab/starter/$lab.c" ] || continue
        marks_starter_and_solution "$lab" --python
    done
}

@test "stages in Python make a pipeline that shows one error, with its source line, in any locale" {
    needs python3
    stage() { LC_ALL=C PYTHONPATH=$LABS/common-python python3 -B "$LABS/$1/solution-python/$1.py"; }
    same "$(printf 'print("é" + 1)\r\n' | stage lexer | stage parser | stage checker | stage interpreter)" é1
    contains "$(echo 'x = 1 / 0' | stage lexer | stage parser | xe-run 2>&1)" 'x = 1 / 0'
    same "$({ echo 'x = @' | stage lexer | stage parser | stage format; } 2>&1)" \
        "Error at line 1, column 5: unexpected character '@'"
    contains "$(echo x | stage parser 2>&1)" 'is a stage missing?'
    contains "$(echo x | xe-lex | sed '$d' | stage parser 2>&1)" 'the input ends too soon'
}

@test "a mock class is marked by one command" {
    needs python3
    sh "$BATS_TEST_DIRNAME/mock_class.sh" format class 14
    xe lab grade format class/* --timeout 1 --jobs 4 >marks
    same "$(awk -F , 'NR > 1 && $2 > 0 { print $1, $2 == $3 }' marks)" 'class/001-solved 1
class/003-python 1
class/006-nested 1
class/007-stale 1'
    same "$(grep -c ',0,[0-9]*,ok,' marks)" 0
    contains "$(grep waits marks)" 'timed out'
}
