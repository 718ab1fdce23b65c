#!/bin/sh
# Usage: check_tools.sh COMPILER FLAG...
#
# Tries each thing that a WebAssembly build needs, and names the Debian packages that are missing.
set -u
work=$(mktemp -d) || exit 1
trap 'rm -rf "$work"' EXIT
missing=

# needs PACKAGE COMMAND...
needs() {
    package=$1
    shift
    "$@" >/dev/null 2>&1 || missing="$missing $package"
}

echo 'void _start(void) {}' >"$work/bare.c"
echo '#include <wasi/api.h>' >"$work/libc.c"

needs clang "$@" -c -o "$work/bare.o" "$work/bare.c"
if [ -n "$missing" ]; then
    missing=' clang lld wasi-libc libclang-rt-dev-wasm32' # the others cannot be tried without it
else
    needs lld "$@" -nostdlib -o "$work/bare.wasm" "$work/bare.o"
    needs wasi-libc "$@" -fsyntax-only "$work/libc.c"
    needs "libclang-rt-$("$@" -dumpversion | cut -d . -f 1)-dev-wasm32" \
        test -f "$("$@" -print-libgcc-file-name)"
fi
needs gzip command -v gzip
needs coreutils command -v base64

[ -z "$missing" ] && exit
echo "Error: the playground needs packages that are not installed:$missing" >&2
echo "  help: on Debian or Ubuntu, run 'sudo apt install$missing'" >&2
echo "  help: elsewhere, unpack wasi-sdk and run 'make playground WASM_CC=PATH/bin/clang'" >&2
exit 1
