#!/usr/bin/env bats
# What the command lines of all the programs share, and the options of the stages.

load ../helpers

@test "every program has --help and --version" {
    for path in "$XE_BIN"/xe*; do
        contains "$("$path" --help)" "Usage: ${path##*/} "
        same "$("$path" -h)" "$("$path" --help)"
        [[ $("$path" --version) =~ ^${path##*/}\ [0-9]+\.[0-9]+\.[0-9]+$ ]]
    done
    same "$(xe help)" "$(xe --help)"
}

@test "wrong usage exits with 2" {
    touch a.xe b.xe
    for path in "$XE_BIN"/xe*; do
        exits_with 2 "unknown option '--frobnicate'" "$path" --frobnicate
        exits_with 2 "unexpected argument 'b.xe'" "$path" a.xe b.xe
    done
    exits_with 2 "option '--lang' needs" xe-lex a.xe --lang
    exits_with 2 "unknown language 'cobol'" xe-lex --lang cobol a.xe
    exits_with 2 'takes no value' xe-check --no-infer=yes
}

@test "a file that cannot be read exits with 1, and is named" {
    mkdir folder.xe
    for path in "$XE_BIN"/xe*; do
        exits_with 1 "cannot read 'missing.xe': No such file" "$path" missing.xe
        exits_with 1 "cannot read 'folder.xe'" "$path" folder.xe
    done
}

@test "options stand before or after the file, with or without =" {
    echo 'print(1)' >p.xel
    for words in '--lang xe p.xel' 'p.xel --lang xe' '--lang=xe p.xel'; do
        # shellcheck disable=SC2086 # several words
        contains "$(xe-lex $words)" 'xe-tokens 1 xe "p.xel"'
    done
}

@test "after -- a file's name may start with a dash" {
    echo 'print(1)' >-p.xe
    same "$(xe run -- -p.xe)" 1
    contains "$(xe-lex -- -p.xe)" '"-p.xe"'
}

@test "the language comes from the file's ending in any case, or else is XE" {
    touch a.XEL b.txt c
    contains "$(xe-lex a.XEL)" 'xe-tokens 1 xel '
    contains "$(xe-lex b.txt)" 'xe-tokens 1 xe '
    contains "$(xe-lex c)" 'xe-tokens 1 xe '
}

@test "XE_FILE and XE_LANG describe standard input, and nothing else" {
    touch p.xe
    contains "$(xe-lex <p.xe)" 'xe-tokens 1 xe "<stdin>"'
    contains "$(xe-lex - <p.xe)" 'xe-tokens 1 xe "<stdin>"'
    contains "$(XE_FILE=q.xel xe-lex <p.xe)" 'xe-tokens 1 xel "q.xel"'
    contains "$(XE_FILE=q XE_LANG=xel xe-lex <p.xe)" 'xe-tokens 1 xel "q"'
    contains "$(XE_FILE=q XE_LANG=xel xe-lex p.xe)" 'xe-tokens 1 xe "p.xe"'
}

@test "a stage notices that its output cannot be written" {
    echo 'print(1)' >p.xe
    exits_with 1 'cannot write the output' sh -c 'xe-lex p.xe 1</dev/null'
    exits_with 1 'cannot write the output' sh -c 'xe-lex p.xe | xe-parse | xe-run 1</dev/null'
}

@test "xe-run reads the program's input from standard input, or from --input" {
    echo 'print(input(""))' | xe-lex | xe-parse >tree
    echo answer >answers
    same "$(xe-run tree <answers)" answer
    same "$(xe-run --input answers <tree)" answer
    exits_with 1 "cannot read 'missing'" xe-run --input missing tree
}

@test "xe-run --bytecode lists the code beside its source, and runs nothing" {
    printf 'n = 21\nprint(n * 2 + 1000)\n' | xe-lex | xe-parse | xe-run --bytecode >listing
    contains "$(<listing)" 'print(n * 2 + 1000)'
    lacks "$(<listing)" 1042
}
