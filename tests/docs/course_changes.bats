#!/usr/bin/env bats
# Each of the course's answers that changes our source is applied to a copy, built and run.
# bats file_tags=slow, no-sanitizer

load ../helpers

@test "the answers that change the source build, and do what they say" {
    # The copy is built a dozen times, and tcc does that ten times as fast.
    if command -v tcc >/dev/null; then export CC=tcc; fi
    copy=$PWD/copy
    mkdir -p "$copy/build"
    cp -R "$ROOT"/{Makefile,lib} "$copy"
    for main in "$ROOT"/xe*/main.c; do cp -R "${main%/main.c}" "$copy"; done
    for answers in "$ROOT"/course/answers/*.md; do
        name=${answers##*/}
        mkdir "$BATS_TEST_TMPDIR/$name" && cd "$BATS_TEST_TMPDIR/$name"
        sh "$ROOT/tests/transcripts.sh" "$ROOT/course/$name" # makes the files that the answers use
        sh "$ROOT/tests/docs/changes.sh" "$answers" "$copy"
    done
    [ -x "$copy/bin/xe" ]
}
