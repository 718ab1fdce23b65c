#!/usr/bin/env bats
# Linux on i386, under qemu. There a pointer and a long have 32 bits, and the x87 unit rounds twice.
# bats file_tags=tools, no-sanitizer

load ../helpers
load helpers

@test "every case passes on i386" {
    passes_on i386
}

# Under qemu the kernel gives 64-bit offsets in a folder, which a 32-bit readdir() refuses.
@test "folders are read whole on i386" {
    export XE_COURSE=$ROOT/course
    xe lab list >labs
    xe lab start lexer expected
    emulate i386
    same "$(xe lab list)" "$(<labs)"
    xe lab start lexer found
    diff -r expected found
}
