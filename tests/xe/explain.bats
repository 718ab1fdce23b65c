#!/usr/bin/env bats
# The page of `xe explain` in headless Chromium, and the graphs of `xe show` in Graphviz.
# bats file_tags=tools, no-sanitizer

load ../helpers

PROGRAMS=$ROOT/tests/xe/programs

# visit NAME FILE: page.mjs says what happens on each visit.
visit() {
    xe explain "$2" -o page.html
    timeout 120 node "$ROOT/tests/xe/page.mjs" "$1"
}

@test "pointing at a piece in any pane highlights it in the others" {
    visit linking "$PROGRAMS/factorial.xe"
}

@test "the stepper replays the run forwards and back" {
    visit stepping "$PROGRAMS/factorial.xe"
}

@test "the address names a line and a step" {
    visit address "$PROGRAMS/factorial.xe"
}

@test "the page starts with three stages, and the rest are one click away" {
    visit panes "$PROGRAMS/factorial.xe"
}

@test "a flow graph is drawn as boxes and arrows" {
    visit graph "$PROGRAMS/factorial.xe"
}

@test "the panes work by keyboard" {
    visit keyboard "$PROGRAMS/factorial.xe"
}

@test "the page fits a laptop, a projector and a phone, in light and dark" {
    visit screens "$PROGRAMS/factorial.xe"
}

@test "markup in a program, and in its name, stays text" {
    echo 'print("</script><b>bold</b> &amp; <!-- <script> {{data}} 😀", (1) + 1)' >'<b>.xe'
    visit markup '<b>.xe'
}

@test "a compile error stands in place, beside the stages that succeeded" {
    printf 'total = 1\nprint(1 + totl)\n' >typo.xe
    visit compileError typo.xe
    printf 'x = 1\ny = ?\n' >odd.xe
    visit lexicalError odd.xe
}

@test "a runtime error stands in place, and is the last step" {
    printf 'items = [1]\nprint("before")\nprint(items[1])\n' >index.xe
    visit runtimeError index.xe
}

@test "an endless program is cut, and the page says so" {
    printf 'function f(n):\n    return f(n + 1)\nf(0)\n' >endless.xe
    visit endless endless.xe
}

@test "the page works for XEL and XMLang" {
    visit xel "$PROGRAMS/bank.xel"
    visit xml "$PROGRAMS/share.xml"
}

@test "Graphviz draws both trees of each language" {
    for file in "$PROGRAMS"/*; do
        for view in ast checked; do
            xe show "$view" --dot "$file" >tree.dot
            run -0 --separate-stderr dot -Tsvg tree.dot
            same "${stderr?}" ''
            same "$(grep -c 'class="node"' <<<"$output")" "$(xe show "$view" "$file" | grep -c '^ *(')"
            same "$(grep -c 'class="edge"' <<<"$output")" "$(xe show "$view" "$file" | grep -c '^  *(')"
        done
    done
}

@test "Graphviz shows a text as the stream spells it" {
    printf '%s\n' 'print("a\"b\\N &lt; <é>")' >text.xe
    contains "$(xe show --dot text.xe | dot -Tsvg)" '&quot;a\&quot;b\\N &amp;lt; &lt;é&gt;&quot;'
}
