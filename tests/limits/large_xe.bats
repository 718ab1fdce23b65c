#!/usr/bin/env bats
# Below the limits, time and memory grow in step with the program. Each language has a file of its
# own, so that they run side by side.
# bats file_tags=slow, no-sanitizer

load ../helpers
load caps

@test "XE programs that are long in one way run, and become Rust" {
    for_each_template large_xe.txt check_large xe
}
