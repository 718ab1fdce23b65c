# For the tests of the labs. Load it after tests/helpers.bash.

export XE_COURSE=$ROOT/course
LABS=$XE_COURSE/labs

# A lab is built as a learner builds it, not with the flags of the build under test.
unset CFLAGS LDFLAGS

# start_lab NAME: makes a lab folder and goes into it.
start_lab() {
    xe lab start "$1" "my $1" >/dev/null && cd "my $1" || return
}

copy_solution() {
    cp "$LABS/$1"/solution/* .
    rm -f stage # some file systems keep times too coarsely for make to see the change
}

# fails_with MESSAGE ARGUMENT...: `xe lab check` fails with a whole report that holds the message.
fails_with() {
    local message=$1 report status=0
    shift
    report=$(xe lab check "$@" 2>&1) || status=$?
    contains "$report" "$message" && contains "$report" '  rule  ' &&
        contains "$report" '  repeat    xe lab input ' && same "$status" 1
}

# rejects_mistakes NAME: each line of standard input is `CASE|MESSAGE|SED SCRIPT`. The script puts
# one mistake into the solution, and the grader must stop at that case with that message.
rejects_mistakes() {
    local name message script file
    start_lab "$1"
    while IFS='|' read -r name message script; do
        echo "the mistake: $script"
        copy_solution "$1"
        for file in "$LABS/$1"/solution/*; do
            sed "$script" "$file" >"${file##*/}"
        done
        fails_with "Case '$name': $message" </dev/null || return
    done
}
