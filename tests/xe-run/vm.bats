#!/usr/bin/env bats
# The VM: its listing, its reports and its limits. What programs print is in tests/cases/.

load ../helpers

# The instructions for the program on standard input, without their numbers and places.
instructions() {
    xe-lex | xe-parse | xe-run --bytecode | awk '/^ +[0-9]/ { $1 = ""; if ($2 ~ /:/) $2 = ""; $0 = $0; $1 = $1; print }'
}

@test "the listing shows instructions under their source lines, and runs nothing" {
    printf 'n = 21\nprint(n * 2)\n' >double.xe
    same "$(xe-lex double.xe | xe-parse | xe-run --bytecode)" 'main: 2 registers
; 1| n = 21
    2  1:5     load                 r0 21
; 2| print(n * 2)
    3  2:9     multiply_k           r1 r0 2
    4  2:1     runtime_many         r1 xe.print r1
    5          return_void'
}

@test "a loop over numbers tests no tag, and compares and jumps in one instruction" {
    same "$(printf 'i = 0\nwhile i < 9:\n    i = i + 1\n' | instructions)" 'load r0 0
if_not_less_k r0 9 -> 6
add_k r0 r0 1
if_less_k r0 9 -> 4
return_void'
}

@test "a value of unknown type is checked before a typed instruction uses it" {
    contains "$(printf 'x = "a"\nx = 1\nprint(x - 1)\n' | instructions)" $'check_number r0\nsubtract_k r1 r0 1'
}

@test "no way of growing a list or a text shares it first, which would force a copy" {
    listing=$(
        instructions <<'XE'
function push(items, item):
    return items + [item]
x = []
s = ""
unknown = 0
unknown = ""
repeat 3 times:
    x = x + [1] + [2, 3]
    x = x + [x[0]]
    x = push(x, length(x))
    longer = push(x, 1)
    x = longer
    s = s + "a" + 1
    s = s + s[0]
    unknown = unknown + "a" + 1
XE
    )
    contains "$listing" 'append r0 r0'
    lacks "$listing" 'share r'
    lacks "$listing" 'xe.text'
}

@test "a list is moved into a call that also gets one of its items" {
    listing=$(printf 'function push(items, item):\n    return items + [[length(item)]]\nx = [[1]]\nx = push(x, x[0])\n' | instructions)
    contains "$listing" $'move r2 r0\ncall r0 push'
    lacks "$listing" 'share r'
}

@test "a runtime error shows its place, the chain of calls and advice" {
    printf 'function pick(items, i):\n    return items[i]\nfunction last(items):\n    return pick(items, 3)\nprint(last([1, 2, 3]))\n' >scores.xe
    run -1 xe run scores.xe
    same "$output" 'Runtime error: list index 3 out of bounds
    return items[i]
                ^
  at scores.xe:2:17 in pick
  called from scores.xe:4:12 in last
  called from scores.xe:5:7
  help: this list has 3 items, so its indexes are 0 to 2; this is one past the end, so keep i < length(items)'
}

@test "a long chain of calls is shortened in the middle" {
    printf 'function down(n):\n    if n == 0:\n        return 1 / n\n    return down(n - 1)\ndown(99)\n' >down.xe
    run -1 xe run down.xe
    same "$(grep -c 'called from' <<<"$output")" 8
    contains "$output" $'in down\n  ... 92 more calls\n'
    contains "$output" $'  called from down.xe:5:1\n'
}

@test "--max-depth allows exactly that many calls" {
    printf 'function down(n, path):\n    if n > 1:\n        return down(n - 1, path + [n])\n    return path\nprint(down(3, []))\n' >down.xe
    same "$(xe run --max-depth 3 down.xe)" '[3, 2]'
    run -1 xe run --max-depth 2 down.xe
    same "${lines[0]}" 'Runtime error: recursion too deep'
}

@test "--max-steps counts calls and loop passes" {
    printf 'function f():\n    return 1\nrepeat 2 times:\n    f()\nfor c in "ab":\n    continue\nprint("done")\n' >steps.xe
    same "$(xe run --max-steps 6 steps.xe)" 'done'
    run -1 xe run --max-steps 5 steps.xe
    same "${lines[0]}" 'Runtime error: step limit of 5 reached'
}

@test "the workloads of the benchmark compile, and draw no warning" {
    for file in "$ROOT"/tests/bench/*.xe "$ROOT"/tests/bench/*.xel "$ROOT"/tests/bench/*.xml; do
        same "$(xe check "$file" 2>&1)" ''
    done
}
