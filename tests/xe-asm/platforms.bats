#!/usr/bin/env bats
# Built programs for ARM64 and for macOS, with clang's assembler, and in a debugger.
# bats file_tags=tools, no-sanitizer

load ../helpers
load ../platforms/helpers
load helpers

for_arm64() {
    build_for arm64
    export TARGET=arm64-linux CC='aarch64-linux-gnu-gcc -static' EMULATOR=qemu-aarch64
    export ARCHIVE=$ROOT/build/arm64/native/libxe.a
}

@test "every case agrees with the VM on ARM64, also with no registers" {
    for_arm64
    agree 'optimised registers=0' "${EVERY_CASE[@]}"
}

@test "generated programs agree on ARM64" {
    for_arm64
    for generator in xe whole xel xml flow; do
        generated "$generator" 1 8 plain
    done
}

@test "on ARM64 a branch may cross megabytes, and a frame may be large" {
    for_arm64
    awk -v name=input_variables -v n=5000 -f "$ROOT/tests/limits/expand.awk" \
        "$ROOT/tests/limits/large_xe.txt" >branches.xe
    awk -v name=parameters -v n=5000 -f "$ROOT/tests/limits/expand.awk" \
        "$ROOT/tests/limits/large_xe.txt" >frame.xe
    agree plain branches.xe frame.xe
}

@test "xe-asm writes the same assembly on ARM64 and on a 32-bit machine" {
    build_for arm64
    build_for i386
    for file in "${OWN_PROGRAMS[@]}"; do
        xe show optimised "$file" >flow 2>warnings
        xe-asm --target arm64-linux flow >expected
        "$ROOT/build/arm64/bin/xe-asm" flow | cmp - expected
        "$ROOT/build/i386/bin/xe-asm" --target arm64-linux flow | cmp - expected
    done
}

@test "on another processor, xe build says so and points to the other commands" {
    emulate i386
    echo 'print(1)' >p.xe
    exits_with 1 'only for x86-64 and ARM64' xe build p.xe
    contains "$(<err)" "'xe run'"
    contains "$(<err)" "'xe compile -o'"
    [ ! -e p ]
    exits_with 1 'there is no target for this machine' xe-asm /dev/null
}

@test "clang assembles and links with no warning" {
    needs clang
    CC=clang agree optimised "${OWN_PROGRAMS[@]}" "$ROOT"/tests/cases/xel/import*.xel
    for file in "${OWN_PROGRAMS[@]}"; do
        xe show asm --target arm64-linux "$file" >p.s 2>warnings
        same "$(clang --target=aarch64-linux-gnu -c p.s 2>&1)" ''
    done
}

@test "the macOS assembly of every case assembles, and a few link" {
    needs clang
    count=0
    for file in "${EVERY_CASE[@]}"; do
        case $file in
        */compile_error_*) continue ;;
        *.tree) cp "$file" tree ;;
        *) checked_tree_of "$file" >tree 2>warnings ;;
        esac
        count=$((count + 1))
        for processor in arm64 x86-64; do
            xe-asm --target "$processor-macos" tree >"$processor-$count.s"
        done
    done
    same "$(clang --target=arm64-apple-macos11 -c arm64-*.s 2>&1)" ''
    same "$(clang --target=x86_64-apple-macos11 -c x86-64-*.s 2>&1)" ''
    same "$(find . -name '*.o' | wc -l | xargs)" $((2 * count))

    build_for macos
    for number in 1 $((count / 2)) "$count"; do
        same "$(for_macos -o program "arm64-$number.o" "$ROOT/build/macos/native/libxe.a" 2>&1)" ''
        same "$(od -A n -N 4 -t x1 program | xargs)" 'cf fa ed fe'
    done
}

@test "gdb stops on a line of an .xe file, steps to the next, and shows the calls" {
    needs gdb clang
    printf '%s\n' 'function twice(n):' '    sum = n + n' '    return sum' 'print(twice(21))' >p.xe
    for compiler in cc clang; do
        CC=$compiler xe build --no-opt p.xe
        run -0 gdb -nx -batch -ex 'break p.xe:2' -ex run -ex next -ex 'backtrace 2' -ex continue ./p
        [[ $output == *'Breakpoint 1, twice'*'p.xe:2'*'sum = n + n'*'return sum'* ]]
        [[ $output == *'#1 '*'top_level'*'p.xe:4'*42*'exited normally'* ]]
    done
}
