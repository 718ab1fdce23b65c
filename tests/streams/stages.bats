#!/usr/bin/env bats
# What each front stage writes for XE. The examples in docs/formats.md are checked by docs.bats.

load ../helpers

# These take source with printf's escapes, and give a stream on one line, without header or comments.
body() {
    sed '1d; /^;/d; s/^ *//' | paste -s -d ' ' -
}

tokens_of() {
    printf '%b' "$1" | xe-lex | body
}

ast_of() {
    printf '%b' "$1" | xe-lex | xe-parse | body | sed 's/ *)$//'
}

shape_of() {
    ast_of "$1" | sed 's/ [0-9]*:[0-9]*//g'
}

@test "the three streams of a small program, byte for byte" {
    printf 'n = 21\nprint(n * 2)\n' >double.xe
    xe-lex double.xe >tokens
    xe-parse tokens >ast
    xe-check ast >checked
    cat tokens ast checked | diff -u - <(
        cat <<'END'
xe-tokens 1 xe "double.xe"
; 1| n = 21
1:1 name n
1:3 symbol =
1:5 number 21
1:7 newline
; 2| print(n * 2)
2:1 name print
2:6 symbol (
2:7 name n
2:9 symbol *
2:11 number 2
2:12 symbol )
2:13 newline
3:1 end
(xe-ast 1 xe "double.xe"
; 1| n = 21
  (assign 1:1 n
    (number 1:5 21))
; 2| print(n * 2)
  (call 2:1 print
    (binary 2:9 *
      (name 2:7 n)
      (number 2:11 2))))
(xe-checked 1 xe "double.xe"
  (main
; 1| n = 21
    (let 1:1 n.0 number
      (const 1:5 number 21))
; 2| print(n * 2)
    (op 2:1 number xe.print
      (op 2:9 number number.multiply
        (get 2:7 number n.0)
        (const 2:11 number 2)))))
END
    )
}

@test "a file without a statement gives only the end" {
    same "$(tokens_of '')" '1:1 end'
    same "$(tokens_of '\n   # nothing\n\t\n')" '4:1 end'
    same "$(xe-lex /dev/null | xe-parse)" '(xe-ast 1 xe "/dev/null")'
}

@test "the last line needs no line end" {
    same "$(tokens_of 'a:\n b')" \
        '1:1 name a 1:2 symbol : 1:3 newline 2:1 indent 2:2 name b 2:3 newline 2:3 dedent 2:3 end'
}

@test "LF, CRLF, CR and a byte-order mark give the same tokens" {
    for source in 'a\nb\n' 'a\r\nb\r\n' 'a\rb\r' '\xef\xbb\xbfa\nb\n'; do
        same "$(tokens_of "$source")" '1:1 name a 1:2 newline 2:1 name b 2:2 newline 3:1 end'
    done
}

@test "a column is a character, whatever its bytes or its width" {
    same "$(tokens_of 'größe\t数 "😀" # é\n')" \
        '1:1 name größe 1:7 name 数 1:9 text "😀" 1:16 newline 2:1 end'
}

@test "a tab is as wide as four spaces, and one line can close several blocks" {
    same "$(tokens_of 'a\n\tb\n    c\n \td\ne\n' | grep -oE '[0-9:]+ (in|de)dent' | xargs)" \
        '2:1 indent 4:1 indent 5:1 dedent 5:1 dedent'
}

@test "inside brackets, line ends and indentation give no tokens" {
    same "$(tokens_of '[ # open\n\n      1\n ]\n')" \
        '1:1 symbol [ 3:7 number 1 4:2 symbol ] 4:3 newline 5:1 end'
}

@test "numbers keep their spelling, and a symbol is the longest that matches" {
    same "$(tokens_of '007 5.<=1e3===' | sed 's/[0-9]*:[0-9]* //g')" \
        'number 007 number 5. symbol <= number 1 name e3 symbol == symbol = newline end'
}

@test "a keyword is a whole word in lower case" {
    same "$(tokens_of 'if iffy If' | sed 's/[0-9]*:[0-9]* //g')" \
        'keyword if name iffy name If newline end'
}

@test "operators group by precedence, and then to the left" {
    same "$(shape_of 'a - b - c')" '(binary - (binary - (name a) (name b)) (name c))'
    same "$(shape_of 'a + b * c')" '(binary + (name a) (binary * (name b) (name c)))'
    same "$(shape_of '(a + b) % c')" '(binary % (binary + (name a) (name b)) (name c))'
    same "$(shape_of 'a or b and c')" '(binary or (name a) (binary and (name b) (name c)))'
    same "$(shape_of 'a == b < c')" '(binary < (binary == (name a) (name b)) (name c))'
    same "$(shape_of 'not a == b')" '(binary == (unary not (name a)) (name b))'
    same "$(shape_of '-a[b][c]')" '(unary - (index (index (name a) (name b)) (name c)))'
}

@test "an expression stands at its operator, bracket or name" {
    same "$(ast_of '[true]["t"]')" '(index 1:7 (list 1:1 (boolean 1:2 true)) (text 1:8 "t"))'
    same "$(ast_of 'x = f(-1)')" '(assign 1:1 x (call 1:5 f (unary 1:7 - (number 1:8 1))))'
}

@test "a statement stands at its keyword, and a block at its colon" {
    same "$(ast_of 'while a:\n break')" '(while 1:1 (name 1:7 a) (block 1:8 (break 2:2)))'
    same "$(ast_of 'for x in a:\n continue')" '(for 1:1 x (name 1:10 a) (block 1:11 (continue 2:2)))'
    same "$(ast_of 'repeat a times:\n b')" '(repeat 1:1 (name 1:8 a) (block 1:15 (name 2:2 b)))'
    same "$(ast_of 'function f(a):\n return')" \
        '(function 1:1 f (parameter 1:12 a) (block 1:14 (return 2:2)))'
    contains "$(ast_of 'if a:\n b\nelif c:\n d\nelse:\n e')" \
        '(elif 3:1 (name 3:6 c) (block 3:7 (name 4:2 d))) (else 5:1 (block 5:5 (name 6:2 e))))'
}

@test "variables of one name get an id each" {
    printf 'x = 1\nfor x in [x]:\n    print(x)\nx = 2\n' | xe-lex | xe-parse | xe-check >tree
    same "$(grep -v '^;' tree | grep -o 'x\.[0-9]' | xargs)" 'x.0 x.1 x.0 x.1 x.0'
}
