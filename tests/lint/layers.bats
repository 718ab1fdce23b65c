#!/usr/bin/env bats
# The check of the layers, on a small project of one-line files.
# bats file_tags=no-sanitizer

load ../helpers

# write FILE HEADER
write() {
    mkdir -p "${1%/*}"
    echo "#include $2" >"$1"
}

allows() {
    write "$1" "$2"
    awk -f "$ROOT/tests/lint/layers.awk" "$1"
}

# refuses FILE HEADER MESSAGE
refuses() {
    run -1 allows "$1" "$2"
    contains "$output" "$1:1: $3"
}

@test "a folder of lib/ includes only itself and the folders before it" {
    allows lib/core/a.c '"lib/core/a.h"'
    allows lib/core/a.c '"lib/base/a.h"'
    allows lib/base/a.c '<sys/stat.h>'
    refuses lib/base/a.c '"lib/report/a.h"' 'lib/base may not include lib/report/a.h'
    refuses lib/flow/a.h '<lib/runtime/a.def>' 'lib/flow may not include lib/runtime/a.def'
    refuses lib/advice/a.c '"xe-run/a.h"' 'lib/advice may not include xe-run/a.h'
    refuses lib/base/a.c '"lib/base/../core/a.h"' 'write the path'
    refuses lib/other/a.c '<stdio.h>' 'lib/other is not one of the layers'
}

@test "a program includes no other program's headers" {
    allows xe-run/xel/a.c '"xe-run/a.h"'
    allows xe/a.c '"lib/advice/a.h"'
    refuses xe/a.c '"xe-run/a.h"' 'xe may not include xe-run/a.h'
    refuses xe-run/a.c '"../xe/a.h"' 'write the path'
}

@test "the runtime knows no tree and no flow graph, even through another header" {
    write lib/core/types.h '"lib/base/a.h"'
    write lib/core/load.h '"lib/core/tree.h"'
    allows lib/runtime/a.c '"lib/core/types.h"'
    refuses lib/runtime/a.c '"lib/core/tree.h"' 'the runtime may not depend on lib/core/tree.h'
    refuses lib/runtime/a.c '"lib/core/load.h"' 'the runtime may not depend on lib/core/tree.h'
    refuses lib/runtime/xe/a.c '"lib/flow/a.h"' 'the runtime may not depend on lib/flow/a.h'
}

@test "the lint fails on an include against the layers" {
    mkdir tests
    cp -R "$ROOT/tests/lint" tests
    write lib/base/a.def '"lib/base/a.h"'
    ONLY=a.def run -0 sh tests/lint/run.sh
    write lib/base/a.def '"lib/core/a.h"'
    ONLY=a.def run -1 sh tests/lint/run.sh
    contains "$output" 'not ok - layers'
}
