#!/bin/sh
# Usage: mock_class.sh LAB DIR [COUNT]
#
# Makes COUNT hand-ins in DIR, 120 by default, for a lab that has starters in C and in Python. Each
# is named for its number and its kind, and the kinds take turns.
set -eu
lab=$1
source=${XE_COURSE:-$(cd "$(dirname "$0")/../../../course" && pwd)}/labs/$lab
KINDS='solved starter python no-build no-marker nested stale crashes waits hung-build calls-ours
    wrong-lab empty bad-marker'

solved() {
    xe lab start "$lab" "$1" >/dev/null
    cp "$source"/solution/* "$1"
}

# with_marker FOLDER LINE...
with_marker() {
    mkdir -p "$1"
    marker=$1/lab.conf
    shift
    printf '%s\n' 'xe-lab-folder 1' "lab $lab" "$@" >"$marker"
}

# hand_in KIND FOLDER
hand_in() {
    case $1 in
    solved) solved "$2" ;;
    starter) xe lab start "$lab" "$2" >/dev/null ;;
    python) xe lab start "$lab" "$2" --python >/dev/null && cp "$source"/solution-python/*.py "$2" ;;
    no-build) solved "$2" && echo 'not C' >>"$2/$lab.c" ;;
    no-marker) solved "$2" && rm "$2/lab.conf" ;;
    nested) solved "$2/my work" ;;
    stale) solved "$2" && printf '\317\372\355\376' >"$2/stage" && touch -t 203701010000 "$2/stage" ;;
    crashes) with_marker "$2" 'command kill -SEGV $$' ;;
    waits) with_marker "$2" 'command sleep 600' ;;
    hung-build) with_marker "$2" 'build sleep 600' 'command ./stage' ;;
    calls-ours) with_marker "$2" 'command xe-parse' ;;
    wrong-lab) xe lab start streams "$2" >/dev/null ;;
    empty) mkdir -p "$2" ;;
    bad-marker) with_marker "$2" 'comand ./stage' ;;
    esac
}

number=0
while :; do
    for kind in $KINDS; do
        number=$((number + 1))
        [ "$number" -le "${3:-120}" ] || exit 0
        hand_in "$kind" "$2/$(printf %03d "$number")-$kind"
    done
done
