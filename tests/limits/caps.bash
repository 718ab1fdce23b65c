# Loaded by the tests of the limits. They check a result under a cap on memory and processor time,
# which is set so that only work that grows faster than its input reaches it.

# capped MEGABYTES SECONDS COMMAND...: each process gets that much, and the 8 MB stack of macOS.
# (macOS has no cap on memory.)
capped() (
    ulimit -v $(($1 * 1024)) 2>/dev/null || [ "$(uname)" != Linux ] || exit
    ulimit -t "$2" && ulimit -s 8192 && "${@:3}"
)

# expand FILE NAME SIZE: writes a program from a file of templates.
expand() {
    awk -v name="$2" -v n="$3" -f "$ROOT/tests/limits/expand.awk" "$ROOT/tests/limits/$1"
}

# for_each_template FILE COMMAND...: adds FILE, a template's name and the number after it to the
# command, and names each template for which that fails.
for_each_template() {
    local name number failures=0 count=0
    while read -r name number <&4; do
        count=$((count + 1))
        "${@:2}" "$1" "$name" "${number:-0}" </dev/null && continue
        echo "FAILED: $name"
        failures=$((failures + 1))
    done 4< <(sed -n 's/^== //p' "$ROOT/tests/limits/$1")
    [ "$failures" -eq 0 ] && [ "$count" -gt 0 ]
}

# through_both_back_ends FILE: runs it, and writes it as Rust too.
through_both_back_ends() {
    xe-lex "$1" | xe-parse | xe-check >checked 2>warnings || { head -n 5 warnings; return 1; }
    xe-rust checked >rust && grep -q 'fn main' rust && xe-run checked
}

# prints TEXT COMMAND...
prints() {
    local found
    found=$("${@:2}") || { echo "status $?: ${found:0:2000}"; return 1; }
    same "$found" "$1"
}

# check_large ENDING FILE NAME SIZE: a size of 0 stands for 20,000.
check_large() {
    local size=$(($4 > 0 ? $4 : 20000)) seconds=$(($4 > 20000 ? 8 : 3))
    expand "$2" "$3" "$size" >"p.$1" &&
        prints "$size" capped 800 "$seconds" through_both_back_ends "p.$1"
}
