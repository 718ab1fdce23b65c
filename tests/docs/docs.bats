#!/usr/bin/env bats
# The README and docs/ say what is so: their transcripts are run, and their lists are complete.

load ../helpers

# A transcript may use the examples, and the programs as bin/xe.
check_transcripts() {
    ln -s "$ROOT/course" course
    ln -s "$XE_BIN" bin
    sh "$ROOT/tests/transcripts.sh" "$ROOT/$1"
}

# The first string of each row of some tables in lib/.
names_in() {
    (cd "$ROOT/lib" && sed -n 's/^[A-Z][A-Z]*([^"]*"\([^"]*\)".*/\1/p' "$@")
}

@test "a transcript that is wrong is noticed" {
    page() { printf '%s\n' '```console' '$ printf "1\n2\n3\n"' "$@" '```' >page.md; }
    page 1 ... 3
    sh "$ROOT/tests/transcripts.sh" page.md
    for wrong in '1 2' '1 2 3 4' '1.0 2 3' '... 2'; do
        # shellcheck disable=SC2086 # one line for each word
        page $wrong
        run -1 sh "$ROOT/tests/transcripts.sh" page.md
    done
}

@test "the README's transcripts are true" {
    check_transcripts README.md
}

@test "the transcripts of docs/errors.md are true" {
    check_transcripts docs/errors.md
}

@test "the transcripts of docs/formats.md are true" {
    check_transcripts docs/formats.md
}

@test "the transcripts of docs/xe.md are true" {
    check_transcripts docs/xe.md
}

@test "the transcripts of docs/xel.md are true" {
    check_transcripts docs/xel.md
}

@test "the transcripts of docs/xmlang.md are true" {
    check_transcripts docs/xmlang.md
}

@test "the transcripts of docs/commands.md are true" {
    check_transcripts docs/commands.md
}

@test "the transcripts of docs/repl.md are true" {
    check_transcripts docs/repl.md
}

@test "the transcripts of docs/tools.md are true" {
    check_transcripts docs/tools.md
}

@test "the transcripts of docs/asm.md are true" {
    # A plain cc cannot link with a runtime that was built for the sanitizers.
    XE_BIN=$PLAIN_BIN PATH=$PLAIN_BIN:$PATH check_transcripts docs/asm.md
}

@test "the transcripts of docs/inspecting.md are true" {
    check_transcripts docs/inspecting.md
}

@test "docs/formats.md names every kind of token, node and type" {
    names_in stream/tokens.def stream/ast_{xe,xel,xml}.def core/nodes.def core/types.def >names
    [ "$(wc -l <names)" -gt 70 ]
    while read -r name; do
        grep -qE "\`\(?${name}[\` <)]" "$ROOT/docs/formats.md" || echo "$name" >>missing
    done <names
    [ ! -f missing ] || same "$(xargs <missing)" ''
}

@test "docs/formats.md gives every operation of XE with its signature" {
    awk -F '"' '/^OPERATION/ && $3 ~ /EVERY_LANGUAGE|XE[ ,]/ { gsub(/(keep|grow):/, "", $4); print $2, $4 }' \
        "$ROOT/lib/core/operations_"*.def >operations
    [ "$(wc -l <operations)" -gt 40 ]
    while read -r name signature; do
        contains "$name: $(grep "^|[^|]*\`$name\`" "$ROOT/docs/formats.md")" "| \`$signature\` |"
    done <operations
}

@test "every option and command in --help is in the program's man page" {
    for path in "$XE_BIN"/xe*; do
        program=${path##*/}
        "$path" --help | sed -n 's/^  \(-h, \)*-\([-a-z]*\).*/Fl \2/p; s/^  \([a-z][a-z]*\).*/Cm \1/p' >wanted
        grep -q 'Fl -version' wanted
        while read -r item; do
            grep -qE "^\.It .*$item( |\$)" "$ROOT/$program/$program.1" || same '' "$item in $program.1"
        done <wanted
    done
}

@test "the streams in the formats' man page are those that the stages write" {
    echo 'print(-2)' >p.xe
    same "$(sed -n '/^\.Bd/,/^\.Ed/p' "$ROOT/lib/stream/xe-formats.5" | grep -v '^\.')" \
        "$(xe-lex p.xe | tee tokens && xe-parse tokens | tee ast && xe-check ast && xe-flow ast)"
}
