#!/usr/bin/env bats
# The rules that all three formats share. scheme.bats gives the trees to a real Scheme.

load ../helpers

# Leaves a program and its three streams in the files p.xe, tokens, ast and checked.
streams_of() {
    printf '%b' "$1" >p.xe
    xe-lex p.xe >tokens && xe-parse tokens >ast && xe-check ast >checked
}

# refuses STAGE STREAM MESSAGE
refuses() {
    exits_with 1 "$3" "$1" <<<"$2"
}

@test "the first line names the format, its version, the language and the file" {
    echo 'print(1)' >'my "first".xe'
    xe-lex 'my "first".xe' | tee tokens | xe-parse | tee ast | xe-check >checked
    same "$(head -n 1 tokens)" 'xe-tokens 1 xe "my \"first\".xe"'
    same "$(head -n 1 ast)" '(xe-ast 1 xe "my \"first\".xe"'
    same "$(head -n 1 checked)" '(xe-checked 1 xe "my \"first\".xe"'
}

@test "a header that is wrong is refused" {
    refuses xe-parse 'xe-tokens 2 xe "f" end' 'it is of version 2, and xe-parse reads version 1'
    refuses xe-check '(xe-ast 1 cobol "f")' "unknown language 'cobol'"
    refuses xe-run '(xe-checked 1 xe f (main))' 'expected a file name in quotes'
}

@test "one node stands on each line" {
    streams_of 'function f(a, b):\n    return [a, -b]\nprint(f(1, 2)[0] + 3)\n'
    same "$(sed '/^;/d' ast checked | grep -vE '^ *\([^(]*$')" ''
}

@test "source lines travel with the stream, so a report needs no file" {
    streams_of 'x = [1]\nprint(x[3])  # too far\n'
    rm p.xe
    exits_with 1 'print(x[3])  # too far' xe-run checked
    contains "$(<err)" 'at p.xe:2:8'
    sed 's/(name 2:7 x)/(name 2:7 y)/' ast >edited
    exits_with 1 'print(x[3])  # too far' xe-check edited
}

@test "comments, positions and layout are optional" {
    streams_of 'function f(n):\n    return n * 2\nprint(f(21))\n'
    strip() { sed '/^;/d; s/[0-9][0-9]*:[0-9][0-9]*//' "$1" | tr '\n' '\t'; }
    same "$(strip tokens | xe-parse | xe-run)" 42
    same "$(strip ast | xe-run)" 42
    same "$(strip checked | xe-run)" 42
}

@test "a stream may hold other comments and CRLF line ends" {
    printf '; mine\r\n( xe-ast 1 xe "f" ; (\r\n(call print(text "a;b")) )\r\n; done' >ast
    same "$(xe-run ast)" 'a;b'
}

@test "an error in a tree without positions is still reported" {
    refuses xe-check '(xe-ast 1 xe "f" (name x))' "Error: undefined variable 'x'"
    refuses xe-run '(xe-ast 1 xe "f" (binary / (number 1) (number 0)))' 'division by zero'
}

@test "strings are escaped the same way in every stream" {
    streams_of 'print("\\\\ \\" \\n \\t \\r \x1b \x7f \\q é;")\n'
    for stream in tokens ast checked; do
        contains "$(<$stream)" '"\\ \" \n \t \r \x1B; \x7F; q é;"'
    done
    same "$(xe-run checked)" "$(printf '\\ " \n \t \r \033 \177 q é;')"
}

@test "a string that is malformed is refused" {
    refuses xe-check '(xe-ast 1 xe "f" (text "\q"))' 'after a backslash'
    refuses xe-check '(xe-ast 1 xe "f" (text "open))' 'a string is not closed on its line'
    for escape in '\x41' '\x;' '\x0;' '\xD800;' '\x110000;' '\xFFFFFFFFFFFF;'; do
        refuses xe-check "(xe-ast 1 xe \"f\" (text \"$escape\"))" 'a \x escape is'
    done
    refuses xe-check $'(xe-ast 1 xe "f" (text "\xff"))' 'not valid UTF-8'
}

@test "a stream that is cut off anywhere is an error, and nothing of it runs" {
    streams_of 'print("a")\n'
    for pair in tokens:xe-parse ast:xe-check checked:xe-run; do
        text=$(<"${pair%:*}")
        for ((length = ${#text} - 1; length >= 0; length -= 3)); do
            printf '%s' "${text:0:length}" >part
            exits_with 1 'Error: ' "${pair#*:}" part
            [[ ! -s out || $(<out) == xe-failed ]]
        done
    done
    refuses xe-parse "$(sed '$d' tokens)" "it is cut off where the 'end' token should be"
}

@test "nothing but comments may follow the end" {
    refuses xe-parse 'xe-tokens 1 xe "f" end name x' 'expected the end of the stream'
    refuses xe-check '(xe-ast 1 xe "f"))' 'expected the end of the stream'
    refuses xe-run '(xe-checked 1 xe "f" (main)) (main)' 'expected the end of the stream'
}

@test "a stage that fails writes xe-failed and nothing else" {
    refuses xe-lex 'print(1) $' "unexpected character '\$'"
    same "$(<out)" xe-failed
    refuses xe-parse "$(echo 'x = 1 +' | xe-lex)" 'expected expression'
    same "$(<out)" xe-failed
    refuses xe-check "$(echo 'print(x)' | xe-lex | xe-parse)" 'undefined variable'
    same "$(<out)" xe-failed
    exits_with 1 "cannot read 'missing.xe'" xe-lex missing.xe
    same "$(<out)" xe-failed
}

@test "later stages pass xe-failed on in silence, and a back end writes nothing" {
    for stage in xe-parse xe-check; do
        run -1 "$stage" <<<xe-failed
        same "$output" xe-failed
    done
    for stage in "$XE_BIN"/xe-ru*; do
        run -1 "$stage" <<<xe-failed
        same "$output" ''
    done
}

@test "a pipeline shows one error, and fails without pipefail" {
    echo 'print("open)' >p.xe
    run -1 sh -c 'xe-lex p.xe | xe-parse | xe-check | xe-run'
    same "$(grep -c Error <<<"$output")" 1
    lacks "$output" xe-failed
}

@test "input in the wrong format names the missing stage" {
    streams_of 'print(1)\n'
    exits_with 1 'xe-lex is missing; type: xe-lex p.xe | xe-parse | xe-run' xe-run p.xe
    exits_with 1 'xe-lex is missing; type: xe-lex p.xe | xe-parse' xe-parse p.xe
    exits_with 1 'xe-parse is missing; type: ... | xe-parse | xe-check' xe-check <tokens
    exits_with 1 'the next one is xe-parse' xe-lex tokens
    exits_with 1 'the next one is xe-run' xe-check checked
    exits_with 1 'its input is empty' xe-parse /dev/null
}

@test "source that looks like a header is still source" {
    printf 'xe = 3\nast = 1\n(xe-ast)\n' | xe-lex | xe-parse | xe-run
    contains "$(echo '(xe-ast)' | xe-lex)" '1:4 symbol -'
}

@test "the token reader checks kinds, values and positions, and names the line" {
    refuses xe-parse $'xe-tokens 1 xe "f"\nname x\nword y\nend' "line 3: xe has no token of kind 'word'"
    refuses xe-parse 'xe-tokens 1 xe "f" name if end' "'if' is not a name"
    refuses xe-parse 'xe-tokens 1 xe "f" keyword x end' "'x' is not a keyword"
    refuses xe-parse 'xe-tokens 1 xe "f" number 1.2.3 end' "'1.2.3' is not a number"
    refuses xe-parse 'xe-tokens 1 xe "f" symbol += end' "'+=' is not a symbol"
    refuses xe-parse 'xe-tokens 1 xe "f" text bare end' 'stands in quotes'
    for position in 0:1 1:0 1: 1:99999999999 1:1x; do
        refuses xe-parse "xe-tokens 1 xe \"f\" $position end" 'expected a position'
    done
}

@test "the AST reader checks kinds, values and children" {
    refuses xe-check '(xe-ast 1 xe "f" (loop))' "xe has no node 'loop'"
    refuses xe-check '(xe-ast 1 xe "f" (name))' "a 'name' node needs a value"
    refuses xe-check '(xe-ast 1 xe "f" (number -1))' "takes NUMBER, not '-1'"
    refuses xe-check '(xe-ast 1 xe "f" (unary + (number 1)))' "takes - not, not '+'"
    refuses xe-check '(xe-ast 1 xe "f" (assign x))' "one 'expression' is missing"
    refuses xe-check '(xe-ast 1 xe "f" (assign x (break)))' "this 'break' does not fit"
    refuses xe-check '(xe-ast 1 xe "f" (break (number 1)))' 'holds no other node'
    refuses xe-check '(xe-ast 1 xe "f" (if (number 1) (block) (else (block)) (else (block))))' \
        "this 'else' does not fit"
}

@test "a tree that is nested without end is refused before the stack is" {
    repeated() { awk -v text="$1" 'BEGIN { for (i = 0; i < 200000; i++) print text }'; }
    { echo '(xe-ast 1 xe "f"' && repeated '(list'; } >ast
    exits_with 1 'nested more than' xe-check ast
    { echo '(xe-checked 1 xe "f" (main' && repeated '(block'; } >checked
    exits_with 1 'nested more than' xe-run checked
}

@test "no stage crashes on a stream that has lost a line" {
    streams_of 'function f(n):\n    for x in [n]:\n        if x:\n            return x + 1\nprint(f(2))\n'
    for pair in tokens:xe-parse ast:xe-check checked:xe-run; do
        for ((line = $(wc -l <"${pair%:*}"); line > 0; line--)); do
            sed "${line}d" "${pair%:*}" >edited
            "${pair#*:}" edited &>/dev/null || same "line $line: $?" "line $line: 1"
        done
    done
}

@test "a long stream reads the same in every encoding, and a fault far into it names its line" {
    awk -v lines=5000 -f "$ROOT/tests/bench/long_program.awk" >long.xe
    awk 'BEGIN { printf "# "; for (i = 0; i < 50000; i++) printf "é "; print "" }' >>long.xe
    xe-lex long.xe >tokens
    xe-parse tokens >ast
    awk '{ printf "%s\r\n", $0 }' tokens | xe-parse | cmp - ast
    tr '\n' '\r' <tokens | xe-parse | cmp - ast
    { printf '\357\273\277' && cat tokens; } | xe-parse | cmp - ast

    run -1 xe-parse <(awk 'NR == 40000 { $0 = "1:1 sound" } 1' tokens)
    contains "$output" "line 40000: xe has no token of kind 'sound'"
    run -1 xe-parse <(head -n 39999 tokens && printf '; \377\n')
    contains "$output" 'line 40000: it is not valid UTF-8'
    run -1 xe-parse <(head -n 40000 tokens)
    contains "$output" 'line 40000: it is cut off'
    xe-check ast >checked
    line=$(grep -n 'number.multiply' checked | sed -n '400s/:.*//p')
    run -1 xe-run <(sed "${line}s/number.multiply/text.concat/" checked)
    contains "$output" "line $line: 'op': text.concat is"
}

@test "a program that happens to read xe-failed gets an error of its own" {
    echo xe-failed >a.xe
    run -1 xe run a.xe
    contains "$output" "undefined variable 'xe'"
}
