#!/bin/sh
# Usage: changes.sh PAGE COPY
#
# Carries out the answers that change our source. Under each heading of the page, the ```diff blocks
# are applied to COPY, a copy of the project, each to the source file named last. The copy is built,
# the ```console changed blocks are checked against its programs, and the files are put back.
set -u
steps=$(mktemp -d) || exit 1
trap 'rm -rf "$steps"' EXIT
copy=$2
tests=$(dirname "$0")/..

# shellcheck disable=SC2016 # the backquotes are Markdown's
awk -v steps="$steps" '
    /^```/ {
        close(target)
        target = ""
        if ($0 == "```diff") {
            target = sprintf("%s/%05d.%05d.diff", steps, section, NR)
            print file >target
        } else if ($0 == "```console changed") {
            target = sprintf("%s/%05d.md", steps, section)
            print "```console" >>target
        }
        inside = !inside
        next
    }
    target { print >>target }
    inside { next }
    /^#/ { section = NR }
    {
        for (rest = $0; match(rest, /`[-a-z]+\/[_\/a-z]+\.(c|h|def|rs)`/); rest = substr(rest, RSTART + RLENGTH))
            file = substr(rest, RSTART + 1, RLENGTH - 2)
    }' "$1"

# patched DIFF FILE: the file, with the first run of lines that matches replaced.
patched() {
    awk '
        function add(text, line) { sub(/^ +/, "", line); return line == "" ? text : text line "\n" }
        FILENAME == ARGV[2] { text = add(text, $0); next }
        FNR > 1 && !/^\+/ { old = add(old, substr($0, 2)) }
        FNR > 1 && !/^-/ { new = add(new, substr($0, 2)) }
        END {
            at = index("\n" text, "\n" old)
            printf "%s%s%s", substr(text, 1, at - 1), new, substr(text, at + length(old))
            exit !at
        }' "$1" "$2"
}

apply() {
    for diff; do
        read -r file <"$diff"
        [ -f "$copy/$file.original" ] || cp "$copy/$file" "$copy/$file.original"
        patched "$diff" "$copy/$file" >"$steps/new" || { echo "the change does not fit $file"; return 1; }
        rewrite "$copy/$file" <"$steps/new"
    done
}

# Some makes tell time in whole seconds, so the objects that depend on the file are removed too.
rewrite() {
    cat >"$1"
    find "$copy/build" -name '*.d' -exec grep -lF "${1#"$copy"/}" {} + |
        while read -r rule; do rm -f "${rule%.d}.o"; done
}

restore() {
    find "$copy" -name '*.original' | while read -r original; do
        rewrite "${original%.original}" <"$original"
        rm "$original"
    done
}

status=0
for transcript in "$steps"/*.md; do
    [ -f "$transcript" ] || continue
    apply "${transcript%.md}".*.diff && make -s -j2 -C "$copy" BIN=bin BUILD=build CFLAGS=-O0 LDFLAGS= &&
        PATH=$copy/bin:$PATH sh "$tests/transcripts.sh" "$transcript" || status=1
    restore
done
[ "$status" -eq 0 ] || echo "$1: an answer that changes the source is wrong"
exit "$status"
