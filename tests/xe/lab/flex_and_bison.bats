#!/usr/bin/env bats
# The solutions that are written for flex and bison.
# bats file_tags=slow, tools, no-sanitizer

load ../../helpers
load helpers

# passes_with TOOL LAB
passes_with() {
    needs "$1"
    start_lab "$2"
    cp "$LABS/$2/solution-$1"/* .
    CFLAGS=-Werror xe lab check --seed 1
}

@test "the lexer for flex passes its lab" { passes_with flex lexer; }
@test "the parser for bison passes its lab, with no conflict" { passes_with bison parser; }
