#!/bin/sh
# generated.sh xe|xel|xml|flow FIRST COUNT
#
# Generates the programs numbered from FIRST, and has agree.sh compare their runs with and without
# xe-opt. If a run differs, the programs are kept.
set -u
here=$(dirname "$0")
generator=$here/../differential/$1.awk
[ "$1" = flow ] && generator=$here/graphs.awk
folder=$(mktemp -d) || exit 1
trap 'rm -rf "$folder"; exit 130' INT TERM

awk -v first="$2" -v count="$3" -v folder="$folder" -v ending="$1" \
    -f "$here/../differential/random.awk" -f "$generator" || exit 1
verdict=$(sh "$here/agree.sh" "$folder"/*)
echo "$1 from $2: $verdict"
if [ "$verdict" != "$3 compared, 0 disagreements, 0 refused" ]; then
    echo "The programs are in $folder."
    exit 1
fi
rm -rf "$folder"
