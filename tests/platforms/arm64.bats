#!/usr/bin/env bats
# Linux on ARM64, under qemu. There a char is unsigned, and a compiler likes to fuse a*b+c.
# bats file_tags=tools, no-sanitizer

load ../helpers
load helpers

@test "every case passes on ARM64" {
    passes_on arm64
}
