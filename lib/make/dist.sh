#!/bin/sh
# `make dist`: packs the source as xe-VERSION.tar.gz, with one folder of that name at its top.
set -eu
name=xe-$(sed -n 's/^#define XE_VERSION "\(.*\)"$/\1/p' lib/base/options.h)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# An unpacked tarball has no git to ask which files are source.
if [ -e .git ]; then
    git -c core.quotePath=false ls-files
else
    find . \( -path ./bin -o -path ./build -o -path './xe-*.tar.gz' -o -name node_modules \) -prune \
        -o ! -type d -print
fi >"$work/files"

mkdir "$work/$name"
tar -c -f "$work/plain.tar" -T "$work/files"
(cd "$work/$name" && tar -x -f ../plain.tar)
(cd "$work" && tar -c -z -f packed "$name")
mv "$work/packed" "$name.tar.gz"
echo "Wrote $name.tar.gz"
