#!/usr/bin/env bats
# Files as people save them: each way gives what a clean file gives, or an error that says why not.

load ../helpers

NO_BREAK_SPACE=$(printf '\302\240')
WAYS='mark crlf cr mixed_line_ends utf16_little utf16_big windows no_final_line_end'

# Each way of saving is a filter.
mark() { printf '\357\273\277' && cat; }
crlf() { awk '{ printf "%s\r\n", $0 }'; }
cr() { tr '\n' '\r'; }
mixed_line_ends() { awk '{ printf "%s%s", $0, NR % 2 ? "\r\n" : "\n" }'; }
utf16_little() { mark | iconv -f UTF-8 -t UTF-16LE; }
utf16_big() { mark | iconv -f UTF-8 -t UTF-16BE; }
windows() { crlf | utf16_little; }
no_final_line_end() { printf '%s' "$(cat)"; }

# Each prints the same two lines.
write_samples() {
    EXPECTED=$'Grüße, 数 😀\n3'
    printf '%s\n' '# Größe' 'if true:' '    print("Grüße, 数 😀")' 'print(1 +' '  2)' >clean.xe
    printf '%s\n' '// Größe' 'entry main() {' '    println("Grüße, 数 😀")' '    println(1 + 2)' \
        '    return 0' '}' >clean.xel
    printf '%s\n' '<!-- Größe -->' '<program>' '  <print><string>Grüße, 数 😀' '3</string></print>' \
        '</program>' >clean.xml
}

# caret_line PROGRAM: the line under the source line of its error.
caret_line() {
    printf '%s\n' "$1" >program.xe
    xe check program.xe 2>&1 | sed -n 3p
}

@test "marks, UTF-16 and every kind of line end give the same result in each language" {
    write_samples
    for ending in xe xel xml; do
        for way in cat $WAYS; do
            "$way" <"clean.$ending" >"$way.$ending"
            run -0 xe run "$way.$ending"
            same "$way.$ending: $output" "$way.$ending: $EXPECTED"
        done
    done
}

@test "an error has the same report however the file was saved" {
    printf 'if true:\n    print("é", totl)\n' >clean.xe
    printf 'entry main() {\n    println("é" + totl)\n    return 0\n}\n' >clean.xel
    printf '<program>\n  <print>é</pront>\n</program>\n' >clean.xml
    for ending in xe xel xml; do
        cp "clean.$ending" "saved.$ending"
        run -1 xe check "saved.$ending"
        local expected=$output
        contains "$expected" 'Error at line 2, '
        for way in $WAYS; do
            "$way" <"clean.$ending" >"saved.$ending"
            run -1 xe check "saved.$ending"
            same "$output" "$expected"
        done
    done
}

@test "a no-break space separates tokens and indents, but stays as it is in a text" {
    write_samples
    for ending in xe xel; do
        sed "s/ /$NO_BREAK_SPACE/g" "clean.$ending" >"pasted.$ending"
        run -0 xe run "pasted.$ending"
        same "$output" "${EXPECTED// /$NO_BREAK_SPACE}"
    done
}

@test "a file's name may hold spaces, quotes and any letters, and its ending may be in capitals" {
    write_samples
    mkdir 'my files'
    for ending in xe xel xml; do
        capitals=$(echo "$ending" | tr '[:lower:]' '[:upper:]')
        for name in "my files/it's (1).$ending" "a \"b\" \\ ; \$c.$ending" "数.$capitals"; do
            cp "clean.$ending" "$name"
            run -0 xe run "$name"
            same "$output" "$EXPECTED"
        done
    done
    echo 'print(1 / 0)' >'a "b" \.xe'
    run -1 xe run 'a "b" \.xe'
    contains "$output" 'at a "b" \.xe:1:9'
}

@test "a legacy code page is an error with its line, and nothing runs" {
    printf 'print(1)\nprint("caf\351")\n' >old.xe
    printf 'entry main() {\n    println("caf\351")\n    return 0\n}\n' >old.xel
    printf '<program>\n<print>caf\351</print>\n</program>\n' >old.xml
    for file in old.*; do
        run -1 xe run "$file"
        contains "${lines[0]}" 'Error at line 2, '
        contains "${lines[0]}" 'save it as UTF-8'
    done
}

@test "UTF-16 without a mark, half a UTF-16 character and UTF-32 are errors" {
    echo 'print(1)' | iconv -f UTF-8 -t UTF-16LE >unmarked.xe
    { echo 'print(1)' | utf16_little && printf '#'; } >cut.xe
    echo 'print(1)' | mark | iconv -f UTF-8 -t UTF-32LE >wide.xe
    for file in *.xe; do
        run -1 xe run "$file"
        contains "${lines[0]}" 'save it as UTF-8'
    done
}

@test "streams that passed through a Windows editor still read" {
    write_samples
    for ending in xe xel xml; do
        xe-lex "clean.$ending" >tokens
        xe-parse tokens >ast
        xe-check ast >checked
        for way in mark crlf windows no_final_line_end; do
            same "$("$way" <tokens | xe-parse)" "$(<ast)"
            same "$("$way" <ast | xe-check)" "$(<checked)"
            same "$("$way" <checked | xe-run)" "$EXPECTED"
        done
    done
}

@test "the caret stands under its place after tabs" {
    same "$(caret_line $'if true:\n\tx =\t1 + y')" $'\t   \t    ^'
}

@test "the caret stands under its place after wide characters and combining marks" {
    same "$(caret_line 'x = "abcd" + y')" '             ^'
    for text in '数字' 'ＡＢ' '한글' '😀✅' '⭕🆗' $'e\314\201bcd' $'a\342\200\213bcd' '→ ½é' $'\033'; do
        same "$text$(caret_line "x = \"$text\" + y")" "$text             ^"
    done
}

@test "an executable is told from a text file" {
    printf '\177ELF\2\1\1\0' >program
    run -1 xe run program
    contains "$output" 'this is a compiled program'
}
