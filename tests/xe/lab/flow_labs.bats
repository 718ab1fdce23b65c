#!/usr/bin/env bats
# The judges of the optimise and registers labs. A filter such as sed stands in for the learner
# where it can, since that needs no build.
# bats file_tags=slow

load ../../helpers
load helpers

# judges LAB COMMAND LINE...: grades the shell command on one added case with those lines.
judges() {
    printf '%s\n' 'case mine' "${@:3}" >cases.txt
    xe lab check "$1" --cases cases.txt --case mine -- sh -c "$2" 2>&1
}

@test "the count of instructions is shown beside xe-opt's, and held to 'most'" {
    run -0 judges optimise 'xe-opt --passes constants' 'most 3' '| print(1 + 2)'
    contains "$output" 'instructions run: 3 before, 3 after yours, 2 after xe-opt'
    run -1 judges optimise cat 'most 2' '| print(1 + 2)'
    contains "$output" 'expected  at most 2, of the 3 that ran before'
    contains "$output" 'found     3 instructions'
    run -1 judges optimise cat 'most few' '| print(1)'
    contains "$output" "'most' needs a whole number above 0"
    run -1 judges fold cat 'most 2' '| print(1)'
    contains "$output" 'this lab counts nothing'
}

@test "with no 'most', nothing may be left to do, and nothing may be added" {
    leaves() {
        run -1 judges optimise "$3" '| function f(a):' "|     $2" '| f(1)'
        contains "$output" "$1"
    }
    leaves 'x.0 number = number.divide a.0 2, in block start' 'x = a / 2' cat
    leaves 'an instruction is left that has only constants' 'print(1 < 2)' cat
    leaves 'works out the same value twice' 'print(a * 2, a * 2)' cat
    leaves 'runs too many instructions' 'print(a)' "awk '1; /^block/ { print \"jump on\nblock on\" }'"
    judges optimise cat '| function f(a):' '|     x = 2 / a' '|     print(a * 2, a * 3)' '| f(1)'
}

@test "flow graphs must be valid, and fail in the same way" {
    run -1 judges optimise "sed '/copy/d'" '| x = 1' '| print(x)'
    contains "$output" "'x.0' is never assigned"
    run -1 judges optimise "sed '/divide/d'" '| 1 / 0'
    contains "$output" 'reported no error, but there is one'
    run -1 judges optimise "sed 's/divide/remainder/'" '| 1 / 0'
    contains "$output" 'fails in another way'
}

@test "variables are counted, and only names may change" {
    local program=('| a = 1' '| print(a)' '| b = a + 1' '| print(b)')
    run -0 judges registers "sed 's/b[.]0/a.0/'" "${program[@]}"
    contains "$output" 'variables: 2 before, 1 after yours, at most 1 allowed'
    run -1 judges registers cat "${program[@]}"
    contains "$output" 'main has too many variables'
    run -1 judges registers xe-opt "${program[@]}"
    contains "$output" 'you did more than rename variables'
}

# bats test_tags=no-sanitizer
@test "xe-opt passes the optimise lab" {
    xe lab check optimise --seed 1 -- xe-opt
}

@test "a hand-in that calls xe-opt scores 0, and so does one that passes its input on" {
    mkdir ours same
    printf 'xe-lab-folder 1\nlab optimise\ncommand %s\n' xe-opt >ours/lab.conf
    printf 'xe-lab-folder 1\nlab optimise\ncommand %s\n' cat >same/lab.conf
    run -0 xe lab grade optimise ours same --seed 1
    contains "$(grep '^ours,0,' <<<"$output")" 'calls xe-opt'
    contains "$(grep '^same,0,' <<<"$output")" 'passes no more than the starter'
}

# bats test_tags=no-sanitizer
@test "wrong optimisers" {
    rejects_mistakes optimise <<'END'
not-commuted|line 2 of the output differs|s/define COMMUTES "/&xe.add /
other-type|the next stage would refuse|s/ || !same(variables.types.items\[i\], type)//
odd-numbers|line 1 of the output differs|s/left == right || //
END
}

# bats test_tags=no-sanitizer
@test "wrong allocators" {
    rejects_mistakes registers <<'END'
nested-loops|the program that you wrote out failed|s/!= 0) has_grown = true/!= 0) has_grown = false/
chain|the program behaves rightly, but main has too many|s/stack\[height\] = easiest/stack[height] = count - 1 - height/
same-value|the program behaves rightly, but it has too many|s/ && i != source//
END
}

# A program with a mistake in it is dropped for another, or stops early, and no report says so.
@test "every table is drawn, and runs to its end" {
    tables() {
        local number
        for ((number = 1; number <= $2; number++)); do
            xe lab input "$1" generated-tables "$number" --seed 1 >"$1.$number"
            xe-run "$1.$number" </dev/null >/dev/null
        done
        same "$(grep -h '^; 1|' "$1".* | sort -u | grep -c .)" "$2"
    }
    tables optimise 4
    tables assembly 3
}

@test "the transcripts of the handouts are true" {
    sh "$ROOT/tests/transcripts.sh" "$LABS/optimise/README.md"
    sh "$ROOT/tests/transcripts.sh" "$LABS/registers/README.md"
}
