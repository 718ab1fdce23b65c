#!/bin/sh
# Usage: pack.sh FILE...
#
# Writes the playground's page. In page.html, a line {{PATH}} stands for that file, and the line
# {{files}} for the FILEs: the stages and the examples, compressed and in base64.
set -eu

# pack FILE
pack() {
    [ -r "$1" ] # in the pipe below, a failure would go unseen
    printf '<script type="application/gzip" data-name="%s">\n' "${1##*/}"
    gzip -9 -n <"$1" | base64
    echo '</script>'
}

while IFS= read -r line; do
    case $line in
    '{{files}}') for file; do pack "$file"; done ;;
    '{{'*'}}') path=${line#??} && cat "${path%??}" ;;
    *) printf '%s\n' "$line" ;;
    esac
done <playground/page.html
