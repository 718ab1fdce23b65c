#!/bin/sh
# generated.sh xe|whole|xel|xml|flow FIRST COUNT [WAYS]
#
# Generates the programs numbered from FIRST, and has agree.sh compare them, built, with the VM. If a
# run differs, the programs are kept.
set -u
here=$(dirname "$0")
generator=$here/../differential/$1.awk
ending=$1
[ "$1" != flow ] || generator=$here/../xe-opt/graphs.awk
[ "$1" != whole ] || ending=xe
first=$2
end=$(($2 + $3))
folder=$(mktemp -d) || exit 1
trap 'rm -rf "$folder"; exit 130' INT TERM

while [ "$first" -lt "$end" ]; do
    count=$((end - first < 100 ? end - first : 100))
    awk -v first="$first" -v count="$count" -v folder="$folder" -v ending="$ending" \
        -f "$here/../differential/random.awk" -f "$generator" || exit 1
    verdict=$(sh "$here/agree.sh" "${4:-optimised}" "$folder"/*."$ending")
    echo "$1 $first to $((first + count - 1)): $verdict"
    if [ "$verdict" != "$count compared, 0 disagreements, 0 refused" ]; then
        echo "The programs are in $folder."
        exit 1
    fi
    rm "$folder"/*
    first=$((first + count))
done
rmdir "$folder"
