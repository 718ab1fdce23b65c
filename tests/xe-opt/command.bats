#!/usr/bin/env bats
# xe-opt's command line: --list, --passes, -v and --show.

load ../helpers
load helpers

LOOP='x number = copy 1 / y number = number.add a b / jump test / block test / branch c body done / block body / a number = number.add a x / jump test / block done / xe.print y / return / block lost / return'

# facts ANALYSIS LINES: the blocks of f and their comments.
facts() {
    graph xe "$2"
    xe-opt --show "$1" in.flow | sed -n '/^function f/,/^main/p' | grep '^block\|;' | sed 's/^ *//'
}

@test "--list has a line for each pass, its name first" {
    same "$(xe-opt --list | awk '{ printf "%s ", $1 }')" 'constants simplify common copies dead hoist '
}

@test "an unknown pass or analysis is wrong usage, and the known ones are listed" {
    exits_with 2 "unknown pass 'constant'; the passes are constants, simplify, common, copies, dead, hoist" \
        xe-opt --passes dead,constant </dev/null
    contains "$(<err)" "did you mean 'constants'?"
    exits_with 2 "unknown pass ''" xe-opt --passes dead,,copies </dev/null
    exits_with 2 'the analyses are live, reaching, available, constants, dominators, loops' \
        xe-opt --show liveness </dev/null
}

@test "--passes runs each once, in order, and the default goes on until nothing changes" {
    local body='x number = copy 2 / xe.print x / return'
    becomes dead,constants xe "$body" 'x number = copy 2 / xe.print 2 / return'
    becomes constants,dead xe "$body" 'xe.print 2 / return'
    stays '' xe "$body"
    for file in "$ROOT"/tests/xe/programs/* "$ROOT"/tests/bench/{matrix,merge_sort}.xe; do
        xe show optimised "$file" >once
        same "$(xe-opt -v once 2>&1 >/dev/null)" ''
    done
}

@test "-v tells each change with its place, pass and reason, and changes no output" {
    printf 'x = 6 * 7\nprint(x)\n' >p.xe
    xe show flow p.xe >stream
    xe-opt -v stream >verbose 2>told
    xe-opt stream 2>&1 | cmp - verbose
    same "$(<told)" "p.xe:1:7: constants: folded \`x.0 number = number.multiply 6 7\` to 42: its operands are constants
p.xe:2:1: constants: replaced x.0 by 42: it has that value on every path to here
p.xe:1:7: dead: removed \`x.0 number = copy 42\`: nothing needs its value"
}

@test "a broken stream is refused, and an earlier stage's failure passed on" {
    graph xe 'xe.print x / return'
    exits_with 1 "'x' is never assigned" xe-opt in.flow
    same "$(<out)" xe-failed
    exits_with 1 '' xe-opt <<<xe-failed
    same "$(<out)$(<err)" xe-failed
}

@test "--show leaves the stream as it is" {
    xe show flow "$ROOT/tests/xe/programs/share.xml" >stream
    for analysis in live reaching available constants dominators loops; do
        xe-opt --show "$analysis" stream >shown
        grep -v '^  ; ' shown | cmp - stream
        xe-flow shown | cmp - stream
    done
}

@test "--show live" {
    same "$(facts live "$LOOP")" 'block start
; live in: a, b, c
; live out: a, c, x, y
block test
; live in: a, c, x, y
; live out: a, c, x, y
block body
; live in: a, c, x, y
; live out: a, c, x, y
block done
; live in: y
; live out: (none)
block lost
; never reached'
}

@test "--show reaching" {
    local rest='b@parameter, c@parameter, s@parameter, v@parameter, x@start:1, y@start:2'
    contains "$(facts reaching "$LOOP")" "block body
; reaching in: a@body:1, a@parameter, $rest
; reaching out: a@body:1, $rest"
}

@test "--show available" {
    contains "$(facts available "$LOOP")" 'block start
; available in: (none)
; available out: number.add a b
block test
; available in: (none)'
}

@test "--show constants" {
    contains "$(facts constants "$LOOP")" $'block body\n; constants in: x = 1\n; constants out: x = 1'
    contains "$(facts constants 't text = copy "a\nb" / branch true yes no / block yes / return / block no / return')" \
        $'; constants out: t = "a\\nb"\nblock no\n; never reached'
}

@test "--show dominators" {
    contains "$(facts dominators "$LOOP")" 'block body
; dominators: body, start, test
; immediate dominator: test
block done
; dominators: done, start, test'
}

@test "--show loops finds nested loops, and no loop in a cycle with two entrances" {
    same "$(facts loops 'jump outer / block outer / branch c inner done / block inner / branch c inner next / block next / jump outer / block done / return')" 'block start
; in loops: (none)
block outer
; in loops: outer
; header of: inner, next, outer
; back edges from: next
block inner
; in loops: inner, outer
; header of: inner
; back edges from: inner
block next
; in loops: outer
block done
; in loops: (none)'
    lacks "$(facts loops 'branch c one two / block one / jump two / block two / jump one')" 'header'
}

@test "the transcripts of docs/optimiser.md are true" {
    sh "$ROOT/tests/transcripts.sh" "$ROOT/docs/optimiser.md"
}
