#!/bin/sh
# Writes a file's bytes, and a final NUL, as the inside of a C array's initialiser:
#
#     static const unsigned char page_style[] = {
#     #include "xe/explain/page.css.inc"
#     };
#
# Numbers are used in place of a string literal, which C11 lets a compiler cap at 4,095 bytes.
set -eu

# Read first, so that a file that cannot be read fails the script, which it would not in a pipe.
bytes=$(od -A n -v -t u1 "$1")
printf '%s\n' "$bytes" | awk '
    { for (i = 1; i <= NF; i++) printf "%s,", $i; print "" }
    END { print 0 }'
