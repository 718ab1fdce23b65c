#!/bin/sh
# Usage: mypy.sh FILE.py...
#
# Checks the types in the folders of these files, one folder at a time, since the labs' starters and
# solutions use the same names. A lab's file may import the labs' support code.
set -u
MYPYPATH=$(find course/labs/common* -type d | tr '\n' :)
export MYPYPATH

status=0
for folder in $(printf '%s\n' "$@" | sed 's|/[^/]*$||' | sort -u); do
    mypy --strict --no-error-summary --cache-dir build/lint/mypy "$folder"/*.py || status=1
done
exit $status
