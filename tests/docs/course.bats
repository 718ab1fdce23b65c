#!/usr/bin/env bats
# The course cannot rot: its transcripts are run, and all that it and docs/ say about our files is
# looked up. Each check is also shown to fail. course_changes.bats builds the answers that
# change the source.
# shellcheck disable=SC2016 # the backquotes are Markdown's

load ../helpers

# check_chapter NUMBER: the answers go on in the chapter's folder, with its files.
check_chapter() {
    mkdir "$1" && cd "$1" || return
    sh "$ROOT/tests/transcripts.sh" "$ROOT/course/$1"-*.md &&
        sh "$ROOT/tests/transcripts.sh" "$ROOT/course/answers/$1"-*.md
}

# check_references FOLDER PAGE...: docs/rust.md makes up a name, to show how one is translated.
check_references() (
    cd "$1" || exit
    find . \( -name .git -o -name build -o -name bin -o -name node_modules \) -prune -o -type f -print |
        awk -v made_up=two_words -f "$ROOT/tests/docs/references.awk" - "${@:2}"
)

# A project of one program and one chapter, whose lines are the arguments.
small_project() {
    mkdir -p small/lib small/course small/build
    printf '%s\n' '#include <stdio.h>' 'int elsewhere(void);' 'static int the_answer(void) {' '    int n = 6;' \
        '    n *= 7;' '    return n;' '}' 'int main(void) {' '    printf("%d\n", the_answer());' '}' >small/lib/one.c
    echo 'int elsewhere(void) { return 0; }' >small/lib/two.c
    printf 'all:\n\tmkdir -p bin && cc -o bin/one lib/one.c\n' >small/Makefile
    printf '%s\n' '# A page' "$@" >small/course/01-page.md
}

# refuses MESSAGE LINE...
refuses() {
    small_project "${@:2}"
    run -1 check_references small course/01-page.md
    contains "$output" "$1"
}

@test "the transcripts of the syllabus, the chapters and the answers are true" {
    sh "$ROOT/tests/transcripts.sh" "$ROOT/course/README.md"
    failures=0
    for chapter in "$ROOT"/course/[0-9]*.md; do
        name=${chapter##*/}
        (check_chapter "${name%%-*}") || failures=$((failures + 1))
    done
    [ "$failures" -eq 0 ]
}

# bats test_tags=tools
@test "the transcripts that need bison are true" {
    needs bison
    WITH=bison check_chapter 07
    [ -f left.tab.c ]
}

@test "a chapter or an answer whose transcript is wrong is noticed" {
    mkdir -p copy/course/answers copy/tests
    cp "$ROOT/tests/transcripts.sh" copy/tests/
    for page in 01-pipeline.md answers/01-pipeline.md; do
        cp "$ROOT/course/01-pipeline.md" copy/course/
        cp "$ROOT/course/answers/01-pipeline.md" copy/course/answers/
        sed 's/^42$/43/; s/^23$/24/' "$ROOT/course/$page" >"copy/course/$page"
        rm -rf 01
        ROOT=$PWD/copy run -1 check_chapter 01
        contains "$output" "course/$page: \$ xe"
    done
}

@test "an answer whose change does not fit, build or work is noticed" {
    answer() {
        small_project 'In `lib/one.c`:' '```diff' "$1" "$2" '```' '```console changed' '$ one' "$3" '```'
        sh "$ROOT/tests/docs/changes.sh" small/course/01-page.md "$PWD/small"
    }
    answer '-n *= 7;' '+n *= 8;' 48
    grep -q 'n \*= 7' small/lib/one.c
    run -1 answer '-n *= 7;' '+n *= 8;' 42
    run -1 answer '-n *= 7;' '+n *= ;' 48
    run -1 answer '-n *= 9;' '+n *= 8;' 48
    contains "$output" 'the change does not fit lib/one.c'
}

@test "each chapter is in the syllabus, and each of its exercises has an answer" {
    for chapter in "$ROOT"/course/[0-9]*.md; do
        name=${chapter##*/}
        contains "$(<"$ROOT/course/README.md")" "]($name)"
        exercises=$(sed -n '/^## Exercises/,$s/^\([0-9]\)\. .*/\1/p' "$chapter" | xargs)
        contains "$name: $exercises" ': 1 2 3'
        same "$name: $(sed -n 's/^## //p' "$ROOT/course/answers/$name" | xargs)" "$name: $exercises"
    done
}

@test "the links, files, functions and quotations of the README, the course and the docs exist" {
    cd "$ROOT"
    check_references . README.md docs/*.md course/*.md course/answers/*.md course/labs/*.md course/labs/*/*.md
}

@test "references that are right pass" {
    small_project '[Here](01-page.md#a-page), [there](../lib/), `lib/*.c`, `two.c`, `elsewhere()` in `lib/two.c`.' \
        '' '`lib/one.c` has `the_answer()`:' '```c' 'int n = 6;' '...' 'return n;' '```'
    check_references small course/01-page.md
}

@test "a link that leads nowhere is noticed" {
    refuses '01-page.md:1: no file for the link 02-page.md' '[Next](02-page.md)'
    refuses 'no file for the link lib/one.c' '[`one.c`](lib/one.c)'
    refuses 'no file for the link ../../lib/one.c' '[Above](../../lib/one.c)'
    refuses 'no heading for the link #a-part' '[Below](#a-part)'
}

@test "a file that does not exist is noticed" {
    refuses 'no file lib/three.c' 'Open `lib/three.c`.'
    refuses 'no file three.c' 'Open `three.c`.'
    refuses 'no file lib/parts/' 'Look in `lib/parts/`.'
}

@test "a name that does not exist, or is in another file, is noticed" {
    refuses 'the_question is in no source file' 'Read `the_question`.'
    refuses 'answer() is not in lib/one.c' 'Open `lib/one.c`, and read `answer()`.'
    refuses 'the_answer is not in lib/two.c' 'Read `the_answer` in' '[`lib/two.c`](../lib/two.c).'
    refuses 'elsewhere() is not in lib/one.c' 'Read `elsewhere()` in `lib/one.c`, which only declares it.'
    refuses 'printf() is not in lib/one.c' 'Read `printf()` in `lib/one.c`, which only calls it.'
}

@test "a quotation that is not in its file is noticed" {
    refuses 'this quotation is not in lib/one.c' '`lib/one.c`' '```c' 'int n = 7;' '```'
    refuses 'this quotation is not in lib/one.c' '`lib/one.c`' '```c' 'int n = 6;' 'return n;' '```'
    refuses 'this quotation is not in lib/one.c' '`lib/one.c`' '```c' 'return n;' '...' 'int n = 6;' '```'
    refuses 'this quotation is not in lib/two.c' '`lib/two.c`' '```diff' '-int n = 6;' '+int n = 7;' '```'
    refuses 'no source file is named' '```c' 'int n = 6;' '```'
}
