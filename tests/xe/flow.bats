#!/usr/bin/env bats
# The driver's side of flow graphs: --flow, --opt, and the views `flow` and `optimised`.

load ../helpers

PROGRAMS=$ROOT/tests/xe/programs

@test "--flow and --opt add their stages to a run, which has neither by default" {
    echo 'print(6 * 7)' >p.xe
    front='xe-lex p.xe | xe-parse | xe-check'
    same "$(xe run -v p.xe 2>&1)" "$front | xe-run"$'\n42'
    contains "$(xe run -v --flow xe-flow p.xe 2>&1)" "; $front | xe-flow | xe-run"$'\n42'
    contains "$(xe run -v --opt cat p.xe 2>&1)" "; $front | xe-flow | cat | xe-run"$'\n42'
    same "$(xe run --flow 'xe-flow | sed s/multiply/add/' p.xe)" 13
    same "$(xe --flow 'xe-flow | sed s/7$/8/' --opt 'sed s/multiply/add/' p.xe)" 14
    contains "$(xe trace --opt 'sed s/multiply/add/' p.xe)" '6 + 7 -> 13'
}

@test "--count counts the instructions of the graphs that the VM was given" {
    printf 'print(1)\nprint(2)\n' >p.xe
    same "$(xe run --count p.xe 2>&1)" $'1\n2\n3 instructions'
    same "$(xe run --count --opt "sed '/xe.print 1/d'" p.xe 2>&1)" $'2\n2 instructions'
}

@test "an optimised run keeps its input, in every language" {
    echo 'print(input("") + "!")' >p.xe
    same "$(echo Ada | xe run --opt xe-opt p.xe)" 'Ada!'
    for file in "$PROGRAMS"/*; do
        same "$(xe run --opt xe-opt "$file" </dev/null)" "$(xe run "$file" </dev/null)"
    done
}

@test "a stage of flow graphs that fails is named" {
    echo 'print(1)' >p.xe
    exits_with 1 "the --flow command 'exit 3' failed with status 3" xe run --flow 'exit 3' p.xe
    exits_with 1 "the --opt command 'true' wrote nothing" xe run --opt true p.xe
    exits_with 1 'cut off' xe run --opt "sed '\$d'" p.xe
    exits_with 1 'cut off' xe show optimised --dot --opt "sed '\$d'" p.xe
    exits_with 2 "'xe compile' has no option '--opt'" xe compile --opt cat p.xe
}

@test "the views are what the stages write" {
    for file in "$PROGRAMS"/*; do
        checked_tree_of "$file" | xe-flow >stream
        xe show flow "$file" | cmp - stream
        same "$(xe show optimised "$file")" "$(xe-opt stream)"
        xe show optimised --opt cat "$file" | cmp - stream
    done
}

@test "--line keeps the declarations and instructions of that line" {
    printf 'function twice(n):\n    return n * 2\nprint(twice(1))\n' >p.xe
    same "$(xe show flow --line 1 p.xe)" $'function 1:1 twice.0 number\nparameter 1:16 n.0 number'
    same "$(xe show optimised --line 2 p.xe)" $'  2:14 %1 number = number.multiply n.0 2\n  2:5 return %1'
}

@test "--line leaves out the same line of an imported file" {
    echo 'func far(): u64 { return 77 }' >other.xel
    echo 'import "other.xel" entry main() { return far() }' >main.xel
    for dot in '' --dot; do
        contains "$(xe show flow $dot main.xel)" 77
        run -0 xe show flow $dot --line 1 main.xel
        contains "$output" 'call far'
        lacks "$output" 77
    done
}

@test "--dot draws each function's blocks and edges" {
    printf 'function f(n):\n    while n > 0:\n        n = n - 1\n    return n\nprint(f(2))\n' >p.xe
    run -0 xe show flow --dot p.xe
    contains "$output" 'label="f.0(n.0)"'
    contains "$output" 'label="main"'
    contains "$output" '"  n.0 number = number.subtract n.0 1\l"'
    same "$(grep -e '->' <<<"$output")" '    f0b0 -> f0b1
    f0b1 -> f0b2 [label="true"]
    f0b1 -> f0b3 [label="false"]
    f0b2 -> f0b1'
    contains "$(xe show flow --dot "$PROGRAMS/share.xml")" '[label="error", style=dashed]'
}

@test "Graphviz draws a flow graph with any text, name and length" {
    needs dot xmllint
    printf '<program><set var="a &quot;&amp;lt;\\ b">\\N &lt;&amp;b; "</set><print><get var="a &quot;&amp;lt;\\ b"/></print></program>' >p.xml
    printf 'print("a\357\277\277\364\217\277\277 &b; \\"\\\\")\n' >p.xe
    awk 'BEGIN { for (i = 0; i < 3000; i++) print "print(\"&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&\")" }' >long.xe
    for file in p.xml p.xe long.xe "$PROGRAMS"/*; do
        xe show flow --dot "$file" >graph
        dot -Tsvg graph >graph.svg 2>complaints
        same "$(<complaints)" ''
        xmllint --noout --nonet graph.svg
    done
}
