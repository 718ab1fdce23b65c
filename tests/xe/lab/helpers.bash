# For the tests of the labs. Load it after tests/helpers.bash.

export XE_COURSE=$ROOT/course
LABS=$XE_COURSE/labs

# A lab is built as a learner builds it, not with the flags of the build under test.
unset CFLAGS LDFLAGS

all_labs() {
    xe lab list | cut -d ' ' -f 1
}

# own_lab LINE...: a course with the one lab `mine`, whose lab.txt ends in those lines.
own_lab() {
    export XE_COURSE=$PWD/course
    mkdir -p course/labs/mine
    printf '%s\n' 'xe-lab 1' 'summary mine' 'reads source' 'writes tokens' 'judge records' \
        'command ./stage' 'part One' "$@" >course/labs/mine/lab.txt
}

# start_lab NAME: makes a lab folder and goes into it.
start_lab() {
    xe lab start "$1" "my $1" >/dev/null && cd "my $1" || return
}

copy_solution() {
    cp "$LABS/$1"/solution/* .
}

# fails_with MESSAGE ARGUMENT...: `xe lab check` fails with a whole report that holds the message.
fails_with() {
    local message=$1 report status=0
    shift
    report=$(xe lab check "$@" 2>&1) || status=$?
    contains "$report" "$message" && contains "$report" '  rule  ' &&
        contains "$report" '  repeat    ' && same "$status" 1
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
