#!/usr/bin/env bats
# What the judges of the types and lower labs refuse, and that the solutions take any checker's tree.
# bats file_tags=slow, no-sanitizer

load ../../helpers
load helpers

# edited CASE SED-SCRIPT MESSAGE: our own typed tree for the case, with one edit, fails the types lab.
edited() {
    xe lab input types "$1" | sed -n 's/^; \([0-9]*\)| \{0,1\}/\1 /p' | sort -n | cut -d ' ' -f 2- |
        xe-lex | xe-parse | xe-check >typed
    xe lab check types --case "$1" -- cat typed
    fails_with "$3" types --case "$1" -- sed "$2" typed
}

@test "a right tree fails the types lab if a type is too wide or an operation too general" {
    edited list-joins 's/c.0 list<any>/c.0 any/; s/list<any> c.0/any c.0/' 'the variable "c" has a wider type'
    edited two-callers 's/first.0 number/first.0 any/; s/number first.0/any first.0/' \
        'the result of "first" has a wider type'
    edited comparisons 's/number.less_equal/xe.less_equal/' 'xe.less_equal of number and number'
    edited sum 's/(let 2:1/(let/' 'the variable "b" is not declared at its position'
    edited conversions 's/(op 3:5/(op 3:13/' 'xe.truthy is right, but must have the position'
    edited two-types 's/w.0 any/w.0 text/' 'the next stage would refuse your output'
}

@test "the handouts' transcripts are true" {
    sh "$ROOT/tests/transcripts.sh" "$LABS/types/README.md"
    sh "$ROOT/tests/transcripts.sh" "$LABS/lower/README.md"
}

@test "a tree that is only passed through fails the lower lab" {
    fails_with 'does not start with the right header' lower --case arithmetic -- cat
    xe lab check lower --part 5 -- xe-flow
}

@test "a graph that never stops is stopped" {
    printf 'xe-flow 1 xe ""\nmain\nblock start\njump start\nend\n' >endless
    fails_with 'step limit' lower --case arithmetic -- cat endless
    run -1 xe lab check lower --case arithmetic -- cat endless
    same "$(grep -c 'the position of' <<<"$output")" 0
}

@test "a call without its position fails the lower lab" {
    for name in endless-recursion dropped-call; do
        xe lab check lower --case "$name" -- xe-flow
        fails_with 'the position of the one it came from' lower --case "$name" -- \
            sh -c 'xe-flow | sed "/ call /s/[0-9]*:[0-9]*//"'
    done
}

@test "a hand-in that calls our stage by name scores 0" {
    for call in 'types xe-check' 'lower xe-flow'; do
        mkdir -p "$call"
        printf 'xe-lab-folder 1\nlab %s\ncommand %s\n' "${call% *}" "${call#* }" >"$call/lab.conf"
        xe lab grade "${call% *}" "$call" --seed 1 | grep "^$call,0,.*calls ${call#* }"
    done
}

@test "the solutions take the checker lab's tree, whose ids are used twice" {
    needs python3
    cat >program.xe <<'END'
function inf(nan):
    if nan > 1:
        return true
    else:
        return false
x = "outer"
for x in [1, 2]:
    for x in [inf(x)]:
        print(not x and true)
    print(x + 1)
print(x + "!")
END
    python() { PYTHONPATH=$LABS/common-python python3 -B -S "$LABS/$1"/solution-python/*.py; }
    xe-lex program.xe | xe-parse | python checker >checked
    for lab in types lower; do
        cc -I"$LABS/common" -o "$lab" "$LABS/$lab"/solution/*.c "$LABS"/common/support/*.c -lm
    done
    ./types <checked | ./lower >c.flow
    python types <checked | python lower >python.flow
    for graphs in c.flow python.flow; do
        same "$(xe-run "$graphs")" "$(xe run program.xe)"
        same "$(grep -c ' any' "$graphs")" 0
    done
}
