#!/usr/bin/env bats
# xe's help, and its advice on a mistyped command line.

load ../helpers

# entries HEADING: the first word of each entry under that heading of the help on standard input.
entries() {
    sed -n "/^$1:/,/^\$/s/^  \([-a-z][-a-z]*\).*/\1/p"
}

# suggests STATUS NAME ARGUMENT...
suggests() {
    exits_with "$1" "help: did you mean '$2'?" xe "${@:3}"
}

@test "each help fits a screen of 24 lines and 80 columns" {
    for command in '' $(xe help | entries Commands); do
        xe help ${command:+"$command"} >text
        same "$(awk 'length > 80' text)" ''
        [ -n "$command" ] || [ "$(wc -l <text)" -lt 24 ]
    done
}

@test "a command's help has its usage and an example, however it is asked for" {
    for command in $(xe help | entries Commands); do
        text=$(xe help "$command")
        contains "$text" "Usage: xe $command "
        contains "$text" "Example: xe $command "
        same "$(xe "$command" --help)" "$text"
    done
    same "$(xe show ast missing.xe -h)" "$(xe help show)"
    same "$(xe help lab check)" "$(xe help lab)"
}

@test "a command's help has only that command's options" {
    same "$(xe help install | entries Options)" --to
    contains "$(xe help show)" --dot
    lacks "$(xe help show)" --max-steps
    lacks "$(xe help run)" --dot
    exits_with 2 "belongs to 'xe show'" xe run --dot p.xe
}

@test "the man page has every command's options, and every view" {
    for command in $(xe help | entries Commands); do xe help "$command"; done >text
    entries Options <text | sed 's/^-/Fl /' | sort -u >wanted
    entries Views <text >>wanted
    [ "$(wc -l <wanted)" -gt 25 ]
    while read -r item; do
        grep -qE "^\.It .*$item( |\$)" "$ROOT/xe/xe.1" || same '' "$item in xe.1"
    done <wanted
}

@test "a missing file gets the name that was meant" {
    mkdir games
    touch hello.xe games/Snake.XEL notes.xe.txt
    suggests 2 hello.xe hello
    suggests 2 hello.xe helo
    suggests 1 hello.xe run hello
    suggests 1 hello.xe run helo.xe
    suggests 1 hello.xe show ast hello.xml
    suggests 1 games/Snake.XEL check games/snak.xel
    suggests 1 notes.xe.txt notes.xe
}

@test "no file is suggested that is unlike the name, or is no program" {
    mkdir hello.xel
    touch b.xe hello.c
    for name in a.xe hello.xe nowhere/b.xe; do
        exits_with 1 "cannot read '$name'" xe run "$name"
        lacks "$(<err)" help
    done
}

@test "a mistyped command gets the name that was meant" {
    touch rnu.xe
    suggests 2 run rnu p.xe
    suggests 2 rnu.xe rnu
    suggests 2 compile complie
    suggests 2 explain help explian
    suggests 2 'show tokens' tokens p.xe
    exits_with 2 "'xe help' lists the commands" xe frobnicate
}

@test "a mistyped option gets the name that was meant, if the command has it" {
    suggests 2 --max-steps run --max-step=3 p.xe
    suggests 2 --lang -lang xe p.xe
    suggests 2 --lang check --language xe p.xe
    suggests 2 -o compile --output p p.xe
    suggests 2 --help --hlep
    exits_with 2 "'xe help check' lists the options" xe check --max-step 3 p.xe
    exits_with 2 "'xe help run' lists the options" xe run --fast p.xe
}

@test "xe NAME runs a file of that name, unless NAME was a command of the first release" {
    for command in $(xe help | entries Commands) build; do
        echo 'print("the file")' >"$command"
        case $command in
        run | compile | check | show | trace | explain | lab | help)
            [ "$(xe "$command" 2>&1)" != 'the file' ]
            ;;
        install) ;; # it would install
        *) same "$(xe "$command")" 'the file' ;;
        esac
    done
}
