#!/usr/bin/env bats
# A learner's right solution keeps passing, and an instructor's copy of the labs keeps working.
# labs.tar.gz is never written anew. It holds these files of the first release:
#
#     folders/LAB     what `xe lab start` made, with the lab's solution copied over the starter
#     course/, docs/  the labs, as an instructor would have copied them
# bats file_tags=slow, no-sanitizer

load ../helpers

# A lab is built as a learner builds it, not with the flags of the build under test.
unset CFLAGS LDFLAGS

setup_file() {
    cd "$BATS_FILE_TMPDIR" && tar -x -z -f "$ROOT/tests/released/labs.tar.gz"
}

still_passes() {
    cd "$BATS_FILE_TMPDIR/folders/$1" || return
    XE_COURSE=$ROOT/course run -0 xe lab check
    contains "$output" "The $1 lab is done."
}

@test "the first release's solved streams lab still passes" { still_passes streams; }
@test "the first release's solved lexer lab still passes" { still_passes lexer; }
@test "the first release's solved parser lab still passes" { still_passes parser; }
@test "the first release's solved checker lab still passes" { still_passes checker; }
@test "the first release's solved interpreter lab still passes" { still_passes interpreter; }
@test "the first release's solved fold lab still passes" { still_passes fold; }
@test "the first release's solved format lab still passes" { still_passes format; }
@test "the first release's solved extend lab still passes" { still_passes extend; }

@test "an instructor's copy of the first release's labs opens whole, starts and grades" {
    export XE_COURSE=$BATS_FILE_TMPDIR/course
    for description in "$XE_COURSE"/labs/*/lab.txt; do
        lab=$(basename "${description%/lab.txt}")
        listed=$(xe lab list "$lab")
        while read -r _ name; do
            contains "$listed" "$name"
        done < <(grep '^case ' "$description")
        (cd "$BATS_FILE_TMPDIR/folders/$lab" && xe lab check --part 1)
    done
    xe lab start streams new
    cd new
    run -1 xe lab check
    contains "$output" FAIL
}
