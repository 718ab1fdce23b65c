#!/usr/bin/env bats
# xe install. make/classroom.bats tests make install and make dist.

load ../helpers

@test "xe install makes a folder in which xe needs nothing else" {
    xe install --to 'new/my tools/' >out
    mv new moved
    echo 'print(6 * 7)' >p.xe
    same "$(PATH=/nowhere 'moved/my tools/xe' p.xe)" 42
    for program in "$XE_BIN"/xe*; do
        cmp "$program" "moved/my tools/${program##*/}"
    done
    same "$(ls moved)" 'my tools'
    diff -r -x '.*' "$ROOT/course/examples" 'moved/my tools/xe-files/course/examples'
}

@test "a folder inside the course is not copied into itself" {
    xe install --to one
    one/xe install --to one/xe-files/course/inner
    [ -f one/xe-files/course/inner/xe-files/docs/xe.md ]
    [ ! -e one/xe-files/course/inner/xe-files/course/inner/xe-files ]
}

@test "programs that have lost their course are still installed, with a note" {
    mkdir -p far/from/the/course
    cp "$XE_BIN"/{xe*,libxe.a} far/from/the/course
    contains "$(far/from/the/course/xe install --to tools)" 'none was installed'
    [ -x tools/xe ]
}

@test "the default folder is ~/.local/bin, with a note only when it is not on PATH" {
    contains "$(HOME=$PWD xe install)" "export PATH=$(pwd -P)/.local/bin:"
    [ -x .local/bin/xe ]
    lacks "$(HOME=$PWD PATH=$PATH:$PWD/.local/bin/ xe install)" PATH
    exits_with 1 'HOME is not set' env -u HOME xe install
}

@test "an installed xe can install itself again, over itself too" {
    xe install --to one
    echo mine >one/notes
    one/xe install --to one
    one/xe install --to two
    same "$(diff -r one two)" 'Only in one: notes'
    cmp "$XE_BIN/xe" two/xe
}

@test "wrong usage installs nothing" {
    HOME=$PWD exits_with 2 "unexpected argument 'tools'" xe install tools
    HOME=$PWD exits_with 2 "option '--to' needs" xe install --to
    HOME=$PWD exits_with 2 "option '--to' needs" xe install --to ''
    HOME=$PWD exits_with 2 "has no option '--lang'" xe install --lang xe
    [ ! -e .local ] && [ ! -e tools ]
}

@test "what is in the way is named, and no draft is left" {
    touch file
    exits_with 1 "cannot make the folder 'file'" xe install --to file/bin
    mkdir -p tools/xe-lex
    exits_with 1 "cannot write 'tools/xe-lex'" xe install --to tools
    same "$(ls tools)" xe-lex
}

@test "with a stage missing, nothing is installed" {
    mkdir alone
    cp "$XE_BIN/xe" alone
    exits_with 1 "cannot find the program 'xe-lex'" env PATH=/nowhere alone/xe install --to tools
    [ ! -e tools ]
}
