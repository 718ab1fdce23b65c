#!/usr/bin/env bash
# Gradescope runs this once, as root, in the unpacked zip. It builds XE there, and checks the
# instructor's files, so that a mistake in them shows before any student hands in.
# course/labs/instructors.md says what the zip holds.
set -eu
cd "$(dirname "$0")"

archives=(xe-*.tar.gz)
if [ ${#archives[@]} -ne 1 ] || [ ! -f "${archives[0]}" ]; then
    echo "The zip must hold one xe-VERSION.tar.gz, which 'make dist' writes." >&2
    exit 1
fi
if [ ! -s lab ]; then
    echo "The zip must hold a file 'lab' with the lab's name, as 'echo lexer >lab' writes." >&2
    exit 1
fi

# Add what your students' other languages need.
if ! hash cc make python3 2>/dev/null; then
    apt-get update
    DEBIAN_FRONTEND=noninteractive apt-get install -y gcc libc6-dev make python3
fi

mkdir -p xe
tar -x -z -f "${archives[0]}" -C xe --strip-components 1
make -s -C xe -j "$(getconf _NPROCESSORS_ONLN)"

options=()
if [ -f cases.txt ]; then options=(--cases cases.txt); fi
xe/bin/xe lab list "$(tr -d '[:space:]' <lab)" "${options[@]}"
