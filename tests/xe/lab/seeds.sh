#!/bin/sh
# Usage: seeds.sh LAB [COUNT]
#
# A right solution must pass with any seed. This grades the lab's last part, the generated one, for
# each of its solutions with the seeds from 1 to COUNT, which is 50 by default.
set -u
lab=${XE_COURSE:-$(cd "$(dirname "$0")/../../../course" && pwd)}/labs/$1
last_part=$(xe lab list "$1" | grep -c '^Part ') || exit 1
top=$(mktemp -d) || exit 1
trap 'rm -rf "$top"' EXIT
trap 'exit 130' INT TERM

status=0
for option in '' --python; do
    solution=solution${option:+-python}
    [ -d "$lab/$solution" ] || continue
    xe lab start "$1" "$top/$solution" $option >/dev/null && cd "$top/$solution" || exit 1
    cp "$lab/$solution"/*.* .
    passed=0
    for seed in $(seq "${2:-50}"); do
        if xe lab check --part "$last_part" --seed "$seed" >report 2>&1; then
            passed=$((passed + 1))
        else
            cat report
            status=1
        fi
    done
    echo "$1/$solution: $passed of ${2:-50} seeds pass"
done
exit $status
