# For the tests that need another platform's build. Load it after tests/helpers.bash.

# zig.sh needs zig itself, or micromamba to install it.
needs_zig() {
    needs flock
    command -v zig >/dev/null || needs micromamba
}

# build_for arm64|i386|macos: the build must draw no warning.
build_for() {
    case $1 in
    arm64) needs flock aarch64-linux-gnu-gcc qemu-aarch64 ;;
    i386) needs flock i686-linux-gnu-gcc qemu-i386 ;;
    macos) needs_zig ;;
    esac
    same "$(sh "$ROOT/tests/platforms/build.sh" "$1" 2>&1 || echo 'the build failed')" ''
}

# emulate arm64|i386: from here on, the programs on PATH are that platform's, under qemu.
emulate() {
    build_for "$1"
    PATH=$ROOT/build/$1/bin:$PATH
    same "$(command -v xe)" "$ROOT/build/$1/bin/xe"
}

# A way to run a case. Starting qemu takes longer than a case does, so this starts as few programs
# as it can: no driver, and no stage after one that fails.
by_stages() {
    xe-lex "$1" >tokens && xe-parse tokens >ast && xe-check ast >checked && xe-run checked
}

# passes_on arm64|i386: every case by the stages, and a few by the driver.
passes_on() {
    emulate "$1"
    check_cases by_stages "$ROOT"/tests/cases/*/*.{xe,xel,xml}
    check_cases by_driver "$ROOT"/tests/cases/{xe/builtin_input.xe,xel/import_plain.xel,xml/exit_status.xml}
}

# for_macos ARGUMENT...: a C compiler, assembler and linker for a Mac with an ARM64 processor.
for_macos() {
    sh "$ROOT/tests/platforms/zig.sh" cc -target aarch64-macos "$@"
}
