#!/bin/sh
# Usage: mypy.sh FILE.py...
#
# Checks the types in the folders of these files, one folder at a time, since the labs' starters and
# solutions use the same names. A lab's file may import the labs' support code, and a solution
# the files of its starter.
set -u
support=$(find course/labs/common* -type d | tr '\n' :)

status=0
for folder in $(printf '%s\n' "$@" | sed 's|/[^/]*$||' | sort -u); do
    MYPYPATH=$support${folder%/*}/starter-python \
        mypy --strict --no-error-summary --cache-dir build/lint/mypy "$folder"/*.py || status=1
done
exit $status
