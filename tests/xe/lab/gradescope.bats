#!/usr/bin/env bats
# The two scripts of course/gradescope/, in a folder that is laid out as Gradescope's /autograder.
# bats file_tags=slow, tools, no-sanitizer

load ../../helpers
load helpers

@test "setup.sh builds XE, and run_autograder leaves the results" {
    needs python3 tcc
    mkdir source submission
    cp "$ROOT"/course/gradescope/* source
    exits_with 1 "must hold one xe-VERSION.tar.gz" bash source/setup.sh
    mkdir xe-0
    (cd "$ROOT" && tar -c -f - Makefile lib xe xe-*/ course) | (cd xe-0 && tar -x -f -)
    tar -c -z -f source/xe-0.tar.gz xe-0
    echo format >source/lab
    printf '%s\n' 'case extra' 'hidden' 'points 3' '| secret = 1' 'case free' 'hidden' 'points 0' >source/cases.txt
    xe lab start format submission/work
    sed 's/level_of(node) + 1/level_of(node)/' "$LABS/format/solution/format.c" >submission/work/format.c

    unset XE_COURSE
    export PATH=/usr/bin:/bin CC=tcc
    bash source/setup.sh
    cp source/run_autograder .
    ./run_autograder
    python3 - <<'END'
import json
results = json.load(open("results/results.json"))
tests = {test["name"].split(": ")[1]: test for test in results["tests"]}
assert results["score"] == sum(test["score"] for test in tests.values()) > 3
assert (tests["text"]["score"], tests["text"]["visibility"]) == (1, "visible")
assert (tests["right-side"]["score"], tests["right-side"]["max_score"]) == (0, 1)
assert "1 - (2 - 3)" in tests["right-side"]["output"]
assert (tests["extra"]["score"], tests["extra"]["visibility"]) == (3, "after_published")
assert tests["free"]["visibility"] == "hidden"
END
    lacks "$(<results/results.json)" secret
}
