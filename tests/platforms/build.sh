#!/bin/sh
# Usage: build.sh arm64|i386|macos
#
# Builds the programs for another platform in build/PLATFORM, or brings them up to date. It prints
# only the compiler's complaints. Any number of tests may call it at once.
#
# The executables are in build/PLATFORM/native. For arm64 and i386, build/PLATFORM/bin is a folder
# to put on PATH: each program there is a script that runs the executable under qemu.
set -eu
cd "$(dirname "$0")/../.."
folder=build/$1
unset CFLAGS LDFLAGS MAKEFLAGS # those of the build under test

mkdir -p "$folder"
exec 9>"$folder/lock"
flock 9

build() {
    make -s BIN="$folder/native" BUILD="$folder" "$@"
}

# An emulated program cannot start another by itself. xe looks for the stages beside its own
# executable, so the executables stand among the scripts, under other names.
wrap_in() {
    mkdir -p "$folder/bin"
    cmp -s "$folder/native/libxe.a" "$folder/bin/libxe.a" || cp "$folder/native/libxe.a" "$folder/bin"
    for executable in "$folder"/native/xe*; do
        script=$folder/bin/${executable##*/}
        cmp -s "$executable" "$script.elf" && continue
        # shellcheck disable=SC2016 # the script expands these
        printf '#!/bin/sh\nexec %s "$0.elf" "$@"\n' "$1" >"$script"
        chmod +x "$script"
        cp -f "$executable" "$script.elf"
    done
}

case $1 in
arm64)
    build CC=aarch64-linux-gnu-gcc CFLAGS=-O1 LDFLAGS=-static
    wrap_in 'qemu-aarch64 -cpu cortex-a53' # a plain processor, which starts faster
    ;;
i386)
    build CC=i686-linux-gnu-gcc CFLAGS=-O0 LDFLAGS=-static
    wrap_in qemu-i386
    ;;
macos)
    build CC='sh tests/platforms/zig.sh cc -target aarch64-macos' AR='sh tests/platforms/zig.sh ar' CFLAGS=
    ;;
*)
    echo "Usage: build.sh arm64|i386|macos" >&2
    exit 2
    ;;
esac
