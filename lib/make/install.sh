#!/bin/sh
# Usage: install.sh add|remove BIN PREFIX
#
# `make install` and `make uninstall`. Both follow the one list in for_each_part, so they agree.
set -eu
action=$1
bin=$2
prefix=$3
umask 022

# for_each_part COMMAND: calls it with each file or folder, and where that goes.
for_each_part() {
    for main in xe/main.c xe-*/main.c; do
        program=${main%/*}
        "$1" "$bin/$program" "$prefix/bin/$program"
        "$1" "$program/$program.1" "$prefix/share/man/man1/$program.1"
    done
    "$1" "$bin/libxe.a" "$prefix/lib/xe/libxe.a"
    "$1" lib/stream/xe-formats.5 "$prefix/share/man/man5/xe-formats.5"
    "$1" xe/completion/xe.bash "$prefix/share/bash-completion/completions/xe"
    "$1" xe/completion/xe.zsh "$prefix/share/zsh/site-functions/_xe"
    "$1" xe/editors "$prefix/share/xe/editors"
    "$1" course "$prefix/share/xe/course"
    "$1" docs "$prefix/share/xe/docs"
}

add() {
    if [ -d "$1" ]; then
        mkdir -p "$2"
        cp -R "$1/." "$2"
    else
        # A program that is running cannot be written to, but it can be replaced.
        mkdir -p "${2%/*}"
        cp "$1" "$2.new"
        mv -f "$2.new" "$2"
    fi
    chmod -R a+rX "$2"
}

# A file that we did not put there stays, and so do the folders above it.
remove() {
    if [ ! -d "$1" ]; then
        rm -f "$2"
    elif [ -d "$2" ]; then
        (cd "$1" && find . -type f -print0) | (cd "$2" && xargs -0 rm -f)
        find "$2" -depth -type d -exec rmdir {} + 2>/dev/null || true
    fi
}

if [ "$action" = add ]; then
    for_each_part add
    echo "Installed XE in $prefix"
else
    for_each_part remove
    rmdir "$prefix/share/xe" "$prefix/lib/xe" 2>/dev/null || true
fi
