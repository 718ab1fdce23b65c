#!/bin/sh
# run.sh xe|whole|xel|xml FIRST COUNT [--no-infer]
#
# The differential test: generates the programs numbered from FIRST, and has tests/xe-rust/agree.sh
# compare the back ends on them. If they disagree, the programs are kept.
set -u
here=$(dirname "$0")
generator=$1
ending=$generator
[ "$generator" != whole ] || ending=xe
first=$2
end=$(($2 + $3))
shift 3
folder=$(mktemp -d) || exit 1
trap 'rm -rf "$folder"; exit 130' INT TERM

while [ "$first" -lt "$end" ]; do
    count=$((end - first < 100 ? end - first : 100))
    awk -v first="$first" -v count="$count" -v folder="$folder" -v ending="$ending" \
        -f "$here/random.awk" -f "$here/$generator.awk" || exit 1
    verdict=$(sh "$here/../xe-rust/agree.sh" "$@" "$folder"/*."$ending")
    echo "$generator $first to $((first + count - 1)): $verdict"
    if [ "$verdict" != "$count compared, 0 disagreements, 0 refused" ]; then
        echo "The programs are in $folder."
        exit 1
    fi
    rm "$folder"/*
    first=$((first + count))
done
rmdir "$folder"
