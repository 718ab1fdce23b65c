#!/bin/sh
# Usage: run.sh [quick | all | sanitized | FILE | FOLDER]...
#
# Runs bats files, several at a time, and ends with the line `N passed, N failed`. It finds every
# .bats file below tests/. A file says what it is in a line such as `# bats file_tags=slow, tools`:
#
#     slow           more than a newcomer should wait for
#     tools          needs more than cc, make, sh, awk and bats
#     no-sanitizer   cannot run under a sanitizer, or would show nothing new there
#
# `quick`, the default, is every file that is neither slow nor tools. `sanitized` is every file
# without no-sanitizer.
set -u
cd "$(dirname "$0")/.." || exit 1

# `run --separate-stderr` came with 1.5, and the check for it with 1.7.
has_bats() {
    bats --version 2>/dev/null | awk -F '[ .]' '{ new = $2 * 100 + $3 >= 107 } END { exit !new }'
}

# Neither way needs root, and both write only below build/bats.
fetch_bats() (
    echo "Fetching bats-core into build/bats" >&2
    mkdir -p build/bats && cd build/bats || exit 1
    npm install --prefix . --no-save --ignore-scripts bats@1.11 >log 2>&1 ||
        { apt-get download bats && dpkg-deb -x bats_*.deb .; } >>log 2>&1
)

has_bats || PATH=$PWD/build/bats/node_modules/bats/bin:$PWD/build/bats/usr/bin:$PATH
has_bats || fetch_bats
if ! has_bats; then
    echo "The tests need bats-core 1.7 or later: 'apt install bats' or 'brew install bats-core'." >&2
    exit 1
fi

# tagged -l|-L PATTERN FOLDER: the files that have such a tag, or with -L those that have none.
tagged() {
    find "$3" -name '*.bats' -exec grep -E "$1" "^# bats file_tags=(.*[ ,])?($2)(,|\$)" {} + | sort
}

# The long files come first, so that no core waits for one at the end.
files_in() {
    tagged -l 'slow|tools' "$1"
    tagged -L 'slow|tools' "$1"
}

files_of() {
    case $1 in
    quick) tagged -L 'slow|tools' tests ;;
    sanitized) files_in tests | grep -F -x "$(tagged -L no-sanitizer tests)" ;;
    all) files_in tests ;;
    *) if [ -d "$1" ]; then files_in "$1"; else echo "$1"; fi ;;
    esac
}

[ $# -gt 0 ] || set -- quick
# shellcheck disable=SC2046 # no test file has a space in its name
set -- $(for choice; do files_of "$choice"; done)
if [ $# -eq 0 ]; then
    echo "There are no such tests." >&2
    exit 1
fi

results=$(mktemp -d) || exit 1
trap 'rm -rf "$results"' EXIT
trap 'exit 130' INT TERM

# A sanitizer's finding must fail the run even where a test expects a program to fail.
export ASAN_OPTIONS="log_path=$results/sanitizer:allocator_may_return_null=1"
export UBSAN_OPTIONS="log_path=$results/sanitizer:print_stacktrace=1"

# run_file FILE FOLDER. It reports processor time, which means the same on a busy machine.
run_file() (
    if ! MAKEFLAGS='' bats --tap "$1" >"$2/tap" 2>&1 </dev/null && ! grep -q '^not ok' "$2/tap"; then
        echo "not ok - bats could not run $1" >>"$2/tap"
    fi
    times >"$2/times" # its last line is the children's user and system time: 0m1.5s 0m0.2s
    awk -v file="$1" '
        FILENAME ~ /times$/ { split($0, part, /[ms] */); next }
        /^ok/ { passed++; if (/# skip/) shown = shown "\n" $0; next }
        !/^1\.\./ { shown = shown "\n" $0 }
        END {
            seconds = 60 * (part[1] + part[3]) + part[2] + part[4]
            printf "%s: %d ok in %.0f s%s\n", file, passed, seconds, shown
        }' "$2/times" "$2/tap"
)

# Making a folder succeeds for one worker only, so each file is run once.
work_through() {
    number=0
    for file; do
        number=$((number + 1))
        mkdir "$results/$number" 2>/dev/null && run_file "$file" "$results/$number"
    done
}

workers=${JOBS:-$(getconf _NPROCESSORS_ONLN 2>/dev/null || echo 2)}
while [ "$workers" -gt 1 ]; do
    work_through "$@" &
    workers=$((workers - 1))
done
work_through "$@"
wait

for report in "$results"/sanitizer.*; do
    [ -f "$report" ] || continue
    head -n 40 "$report"
    echo "not ok - a sanitizer found a fault" >>"$results/1/tap"
done

cat "$results"/*/tap | awk '
    /^ok.*# skip/ { skipped++; next }
    /^ok/ { passed++ }
    /^not ok/ { failed++ }
    END {
        printf "%d passed, %d failed%s\n", passed, failed, skipped ? ", " skipped " skipped" : ""
        exit failed > 0 || passed + skipped == 0
    }'
