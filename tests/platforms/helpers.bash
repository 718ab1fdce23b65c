# For the tests that need another platform's build. Load it after tests/helpers.bash.

# build_for arm64|i386|macos: the build must draw no warning.
build_for() {
    case $1 in
    arm64) needs flock aarch64-linux-gnu-gcc qemu-aarch64 ;;
    i386) needs flock i686-linux-gnu-gcc qemu-i386 ;;
    macos) needs flock npm ;;
    esac
    same "$(sh "$ROOT/tests/platforms/build.sh" "$1" 2>&1 || echo 'the build failed')" ''
}

# emulate arm64|i386: from here on, the programs on PATH are that platform's, under qemu.
emulate() {
    build_for "$1"
    PATH=$ROOT/build/$1/bin:$PATH
    same "$(command -v xe)" "$ROOT/build/$1/bin/xe"
}

# for_macos ARGUMENT...: a C compiler, assembler and linker for a Mac with an ARM64 processor.
for_macos() {
    sh "$ROOT/tests/platforms/zig.sh" cc -target aarch64-macos "$@"
}
