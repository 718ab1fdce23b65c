#!/bin/sh
# Usage: zig.sh ARGUMENT...
#
# Runs zig. `zig.sh cc -target aarch64-macos` is a clang that has Apple's C headers and can assemble
# and link for a Mac. If no zig is on PATH, micromamba installs conda-forge's into build/zig, once.
set -eu
folder=$(cd "$(dirname "$0")/../.." && pwd)/build/zig
export ZIG_GLOBAL_CACHE_DIR="$folder/cache" ZIG_LOCAL_CACHE_DIR="$folder/cache"

command -v zig >/dev/null && exec zig "$@"

if [ ! -f "$folder/installed" ]; then
    if ! command -v micromamba >/dev/null; then
        echo "Building for macOS needs zig, or micromamba to install it. Neither is on PATH." >&2
        exit 1
    fi
    mkdir -p "$folder"
    (
        flock 9 # several tests may get here at once
        [ -f "$folder/installed" ] && exit
        rm -rf "$folder/prefix" # of an installation that was cut short
        if ! micromamba create -q -y -p "$folder/prefix" --override-channels -c conda-forge \
            zig=0.13 >"$folder/log" 2>&1; then
            cat "$folder/log"
            exit 1
        fi
        touch "$folder/installed"
    ) 9>"$folder/lock" >&2
fi

exec "$folder/prefix/bin/zig" "$@"
