#!/usr/bin/env bats
# The lowering, and running a flow stream: counts, steps, traces and reports.

load ../helpers

lower() {
    xe-lex "$@" | xe-parse | xe-flow >stream
}

# The blocks and instructions of `stream`, without their positions and spellings.
code() {
    sed -e '1d' -e '/^;/d' -e 's/^ *\([0-9]*:[0-9]* \)*//' -e 's/ | .*//' stream
}

@test "a condition becomes branches, and an operation one instruction" {
    printf 'a = 1\nif a < 2 and not (a == 3):\n    print(a * 2 + 1)\n' | lower
    same "$(code)" 'main
block start
a.0 number = copy 1
%1 boolean = number.less a.0 2
branch %1 and.0 end.0
block and.0
%2 boolean = number.equal a.0 3
branch %2 end.0 then.0
block then.0
%3 number = number.multiply a.0 2
%4 number = number.add %3 1
xe.print %4
jump end.0
block end.0
return
end'
}

@test "an operand keeps its value when a later operand assigns its variable" {
    echo '<program><set var="x">a</set><print><add><get var="x"/><set var="x">b</set>
        <get var="x"/></add></print></program>' >p.xml
    lower p.xml
    same "$(xe-run stream)" abb
}

@test "an edited stream runs as edited, and advice still quotes the source" {
    printf 'd = 2\nprint(6 / d)\n' | lower
    same "$(sed 's/number.divide/number.multiply/' stream | xe-run)" 12
    sed 's/divide 6 d.0/divide 6 0/' stream >edited
    exits_with 1 'if d != 0:' xe-run edited
    contains "$(<err)" $'print(6 / d)\n        ^'
}

@test "--count tells how many instructions ran, after an error too" {
    printf 'i = 0\nwhile i < 3:\n    i = i + 1\nprint(i)\n' | tee p.xe | lower
    # The start has 2, each of four tests 2, each of three passes 2, and the end 2.
    same "$(xe-run --count stream 2>&1)" $'3\n18 instructions'
    same "$(xe-lex p.xe | xe-parse | xe-run --count --max-steps 9 2>&1)" $'3\n18 instructions'
    printf 'a = 0\nb = 1 / a\nprint(b)\n' | lower
    exits_with 1 'division by zero' xe-run --count stream
    same "$(tail -n 1 err)" '2 instructions'
}

@test "--max-steps stops every kind of cycle" {
    for blocks in 'block a|jump a' 'block a|branch true a a' \
        'block a|branch true b c|block b|jump c|block c|jump b' \
        'block a catch a|throw "again"' 'block a catch b|xml.int "x"|return|block b|jump a' \
        'block a|call f|return|function f void|block a|call f|call f|return'; do
        echo "xe-flow 1 xml \"typed\"|main|$blocks|end" | tr '|' '\n' >stream
        exits_with 1 'step limit of 50 reached' xe-run --max-steps 50 stream
    done
}

@test "a stream takes no more steps than its tree" {
    printf 'function f():\n    return 1\nrepeat 2 times:\n    f()\nfor c in "ab":\n    continue\nprint("done")\n' | lower
    same "$(xe-run --max-steps 6 stream)" 'done'
    exits_with 1 'step limit of 5 reached' xe-run --max-steps 5 stream
}

@test "the trace of a stream shows its operations" {
    printf 'function twice(n):\n    return n * 2\nx = twice(21)\nprint(x)\n' | lower
    same "$(xe-run --trace stream)" '  2:14 21 * 2 -> 42
4:1 print(42)
> 42'
    contains "$(xe-run --record 9 stream)" '"text":"21 * 2 -> 42"'
}

# The sanitizers find a count that is wrong in these.

@test "a handler sees the old value of a variable that a failed instruction would have assigned" {
    cat >stream <<'FLOW'
xe-flow 1 xml "typed"
function fail text
parameter s text
block start
  s text = text.concat s "!"
  throw s
main
block start
  a any = text.concat "a" "1"
  b text = text.concat "b" "2"
  jump first
block first catch second
  a any = xml.add a 1:int
  a any = xml.subtract a b
  return
block second catch last
  b text = call fail b
  return
block last
  message text = caught
  all text = xml.join " " a b message
  xml.print all true
  return
end
FLOW
    same "$(xe-run stream)" 'a11 b2 b2!'
}

@test "a borrowed item outlives the container that it came from" {
    cat >stream <<'FLOW'
xe-flow 1 xel "typed"
function run u64
block start
  %1 text = text.concat "a" "b"
  words array<text> = array.new %1
  %2 text = array.index words 0:u32
  array.set words 0:u32 "other"
  %3 text = array.index words 0:u32
  words array<text> = array.new
  xel.println %2
  xel.println %3
  return 0:u64
entry run
main
block start
  return
end
FLOW
    same "$(xe-run stream)" $'ab\nother'
}

@test "many values that die on one edge are released" {
    {
        echo 'function f(n):'
        for i in 1 2 3 4 5 6 7; do echo "    v$i = [n]"; done
        printf '    if n > 0:\n        return 0\n    return v1 + v2 + v3 + v4 + v5 + v6 + v7\nprint(f(1), f(0))\n'
    } | lower
    contains "$(xe-run --bytecode stream)" release_many
    same "$(xe-run stream)" '0 [0, 0, 0, 0, 0, 0, 0]'
}
