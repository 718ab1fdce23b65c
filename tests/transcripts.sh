#!/bin/sh
# Usage: transcripts.sh PAGE
#
# Runs the commands in a Markdown page's ```console blocks, in order and in the current folder, and
# compares what each writes (standard error too) with the lines below it. `$ cat FILE` makes the file
# from those lines if it is missing. A line of just `...` stands for any number of lines.
# A block that opens with ```console TOOL needs that program, and runs only if WITH=TOOL is set.
set -u
steps=$(mktemp -d) || exit 1
trap 'rm -rf "$steps"' EXIT

awk -v steps="$steps" -v tool="${WITH:-}" '
    /^```/ { inside = $1 == "```console" && (NF == 1 || $2 == tool); close(expected); expected = ""; next }
    inside && /^\$ / {
        close(expected)
        step = sprintf("%s/%05d", steps, NR)
        print substr($0, 3) >(step ".command")
        close(step ".command")
        expected = step ".expected"
        printf "" >expected
        next
    }
    expected { print >expected }' "$1"

# matches EXPECTED FOUND
matches() {
    awk '
        function match_from(e, f) {
            if (e > wanted_count) return f > found_count
            if (wanted[e] == "...") return match_from(e + 1, f) || (f <= found_count && match_from(e, f + 1))
            return f <= found_count && wanted[e] "" == found[f] "" && match_from(e + 1, f + 1)
        }
        FILENAME == ARGV[1] { wanted[++wanted_count] = $0; next }
        { found[++found_count] = $0 }
        END { exit !match_from(1, 1) }' "$1" "$2"
}

status=0
for step in "$steps"/*.command; do
    [ -f "$step" ] || { echo "$1 has no transcript"; exit 1; }
    expected=${step%.*}.expected
    read -r program file more <"$step"
    [ "$program" = cat ] && [ -z "$more" ] && [ ! -e "$file" ] && cp "$expected" "$file"
    sh "$step" >"$steps/found" 2>&1 </dev/null
    matches "$expected" "$steps/found" && continue
    echo "$1: \$ $(cat "$step")"
    diff "$expected" "$steps/found" | head -n 30
    status=1
done
exit "$status"
