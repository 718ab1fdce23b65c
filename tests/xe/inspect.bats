#!/usr/bin/env bats
# `xe show`, `xe trace`, and what `xe explain` does outside a browser.

load ../helpers

PROGRAMS=$ROOT/tests/xe/programs

# ---- show

@test "each view is what its stage writes, in every language" {
    for file in "$PROGRAMS"/*; do
        xe-lex "$file" >tokens
        xe-parse tokens >ast
        xe-check ast >checked
        xe-run --bytecode checked >bytecode
        xe-rust checked >rust
        for view in tokens ast checked bytecode rust; do
            xe show "$view" "$file" >shown
            cmp shown "$view"
        done
    done
}

@test "with no view named, the Rust stops where its runtime would start" {
    for file in "$PROGRAMS"/*; do
        xe show "$file" >shown
        same "$(sed -n 's/^== //p' shown | xargs)" 'tokens ast checked bytecode rust'
        same "$(sed '1,/^== rust/d; $d' shown)" "$(xe show rust "$file" | sed '/End of the program/,$d')"
        contains "$(tail -n 1 shown)" "'xe show rust FILE' adds the runtime"
    done
}

@test "--dot spells out the characters that an SVG cannot hold" {
    printf 'print("a\357\277\277\357\277\276\364\217\277\277 &b; \303\251")\n' >p.xe
    for view in ast checked; do
        contains "$(xe show "$view" --dot p.xe)" '\"a\\u{FFFF}\\u{FFFE}\\u{10FFFF} &amp;b; é\"'
    done
    # A stage of one's own may leave a control character unescaped.
    contains "$(xe show --dot --parse "xe-parse | tr b '\\001'" p.xe)" '&amp;\\u{1};'
}

@test "--line keeps the nodes of that line, as a whole tree" {
    same "$(xe show ast --line 3 "$PROGRAMS/factorial.xe")" '(if 3:5
  (binary 3:10 <=
    (name 3:8 n)
    (number 3:13 1))
  (block 3:14))'
}

@test "--line reads a stage of your own in any layout" {
    same "$(xe show ast --line 4 --parse 'xe-parse | grep -v "^;" | tr -d "\n"' "$PROGRAMS/factorial.xe")" \
        '(return 4:9
  (number 4:16 1))'
}

@test "--line with no view shows the line in every stage" {
    for file in "$PROGRAMS/factorial.xe:5" "$PROGRAMS/bank.xel:8" "$PROGRAMS/share.xml:3"; do
        xe show --line "${file##*:}" "${file%:*}" >shown
        # Each heading is followed by something.
        same "$(awk 'heading && $0 { print heading } { heading = /^==/ ? $2 : "" }' shown | xargs)" \
            'source tokens ast checked bytecode rust'
        same "$(grep -oE '[0-9]+:[0-9]+' shown | cut -d : -f 1 | sort -u)" "${file##*:}"
    done
}

@test "a closing brace in the Rust belongs to the line that opened it" {
    same "$(xe show rust --line 3 "$PROGRAMS/factorial.xe")" $'if n <= 1.0 {\n}'
}

@test "--line leaves out the same line of an imported file" {
    echo 'func far(): u64 { return 77 }' >other.xel
    echo 'import "other.xel" entry main() { return far() }' >main.xel
    for view in checked bytecode rust; do
        contains "$(xe show "$view" main.xel)" 77
        run -0 xe show "$view" --line 1 main.xel
        contains "$output" far
        lacks "$output" 77
    done
}

@test "the views before an error are still shown" {
    echo 'print(missing)' >typo.xe
    run -1 --separate-stderr xe show typo.xe
    contains "$output" '(name 1:7 missing)'
    lacks "$output" xe-failed
    contains "${stderr?}" "undefined variable 'missing'"
    run -0 xe show ast typo.xe
}

@test "show names what is wrong with its command line" {
    cp "$PROGRAMS/factorial.xe" f.xe
    run -2 xe show token f.xe
    contains "$output" "did you mean 'tokens'?"
    run -2 xe show rust --dot f.xe
    contains "$output" 'ast, checked, flow or optimised'
    run -2 xe show ast
    run -2 xe show --line 0 f.xe
    run -1 xe show --line 13 f.xe
    contains "$output" 'its last line is 12'
}

# ---- trace

@test "a trace tells conditions, with the side that was not run" {
    printf 'n = 2\nif n < 1 and n > 0 or not (n == 3):\n    b = n > 1 or false\n' >p.xe
    same "$(xe trace p.xe | grep -e '->')" '2:6 2 < 1 -> false
2:10 false and ... -> false
2:30 2 == 3 -> false
2:23 not false -> true
2:20 false or true -> true
3:11 2 > 1 -> true
3:15 true or ... -> true'
}

@test "a trace tells each pass of a loop, and break" {
    printf 'repeat 2 times:\n    while true:\n        if true:\n            break\n' >p.xe
    pass=$'1:1 next pass\n2:5| while true:\n3:9| if true:\n4:13| break'
    same "$(xe trace p.xe)" "1:1| repeat 2 times:
$pass
$pass"
}

@test "a trace speaks XEL" {
    run -0 xe trace "$PROGRAMS/bank.xel"
    for line in 'FEE = 1' 'call main()' '!false -> true' 'true && true -> true' \
        'Account { 50 } -> Account { balance: 50 }' 'Account { balance: 50 }.balance = 29' \
        '70 as u8 -> 70' '> 70'; do
        contains "$output" "$line"
    done
}

@test "a trace tells throws and catches, and hides the checker's variables" {
    run -0 xe trace "$PROGRAMS/share.xml"
    contains "$output" '  3:5 12 / 0 -> error
  3:5 throw "Division by zero is not allowed"
13:7 catch "Division by zero is not allowed"'
    contains "$output" '10:11 share(1) -> 12'
    lacks "$output" %
    same "${lines[${#lines[@]} - 1]}" '>~ 12'
}

@test "a prompt, the answer and the output stand in their true order" {
    printf 'print("a\\nb" + input("Name? "))\n' >p.xe
    same "$(echo Ada | xe trace p.xe | tail -n +2)" '>~ Name? 
1:16 input("Name? ") -> "Ada"
1:14 "a\nb" + "Ada" -> "a\nbAda"
1:1 print("a\nbAda")
> a
> bAda'
}

@test "a failing run ends its trace with the error, and reports as ever" {
    printf 'n = 0\nprint(1 / n)\n' >p.xe
    run -1 --separate-stderr xe trace p.xe
    contains "$output" $'2:9 1 / 0 -> error\n2:9 error "'
    same "${stderr?}" "$(xe run p.xe 2>&1)"
}

@test "lines stay short, however long the values and deep the calls" {
    cat >p.xe <<'END'
function down(n, items):
    if n == 0:
        return length(items)
    return down(n - 1, items + [n])
print(down(3000, []))
END
    xe trace p.xe >trace.txt
    contains "$(grep -m 1 'call down(0,' trace.txt)" '[3001] 4:12 call down(0, [3000, 2999, '
    same "$(awk 'length > 160' trace.txt)" ''
    same "$(tail -n 1 trace.txt)" '> 3000'
}

# Which also means that whatever grows in place without a trace does so with one.
@test "the instructions of a trace are there only when asked for" {
    instructions() { xe-run --bytecode "$@" | awk '$1 ~ /^[0-9]+$/ { print $3 }'; }
    for file in "$PROGRAMS"/* "$ROOT"/tests/bench/{words,merge_sort}.xe; do
        xe show checked "$file" >tree
        lacks "$(instructions tree)" trace
        contains "$(instructions --trace tree)" trace
    done
}

@test "an endless trace ends with its reader" {
    printf 's = ""\nwhile true:\n    s = s + "x"\n' >p.xe
    same "$(xe trace p.xe 2>&1 | head -n 2)" $'1:1| s = ""\n1:1 s = ""'
}

# ---- explain

@test "a recording stops at its limit, and does not wait for a delay" {
    echo '<program><loop><delay duration="3600000" /></loop></program>' >p.xml
    xe show checked p.xml | xe-run --record 50 >steps
    same "$(grep -c '"at"' steps)" 50
    contains "$(<steps)" 'delay(3600000)'
    same "$(tail -n 1 steps)" '{"kind":"cut","text":"steps"}'
}

@test "a recording stops when the program prints too much" {
    printf 's = "x"\nwhile true:\n    s = s + s\n    print(s)\n' >p.xe
    same "$(xe show checked p.xe | xe-run --record 1000 | tail -n 1)" '{"kind":"cut","text":"output"}'
}

@test "the page refers to nothing outside itself" {
    xe explain "$PROGRAMS/factorial.xe" -o page.html
    run -1 grep -E '(src|href)=|url\(|@import|https?:' page.html
    xe explain "$PROGRAMS/factorial.xe" | cmp - page.html
}

@test "--input feeds the recorded run" {
    echo 'print(input("") + "!")' >p.xe
    echo Ada >answers
    contains "$(xe explain p.xe --input answers)" '{"kind":"output","text":"Ada!\n"}'
}

@test "-o never overwrites the source, an import or the input" {
    echo 'func one(): u64 { return 1 }' >other.xel
    echo 'import "other.xel" entry main() { return 0 }' >main.xel
    echo Ada >answers
    ln -s main.xel link
    before=$(cat main.xel other.xel answers)
    for target in main.xel link ./other.xel answers; do
        run -1 xe explain main.xel --input answers -o "$target"
        contains "$output" 'will not be overwritten'
    done
    same "$(cat main.xel other.xel answers)" "$before"
}

@test "-o replaces its file only on success, and leaves nothing else behind" {
    mkdir work
    cd work
    echo 'print(1)' >p.xe
    echo old >page.html
    run -1 xe explain missing.xe -o page.html
    run -1 xe explain p.xe --input missing -o page.html
    run -2 xe explain p.xe --steps 0 -o page.html
    run -1 xe explain p.xe -o nowhere/page.html
    contains "$output" "cannot write 'nowhere/page.html'"
    same "$(<page.html)" old
    xe explain p.xe -o page.html
    same "$(head -n 1 page.html)" '<!DOCTYPE html>'
    same "$(find . -type f | sort | xargs)" './p.xe ./page.html'
}
