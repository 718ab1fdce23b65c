# For tests of which processes a run leaves behind. A process of the run makes itself known by adding
# its number to the file `pids`.

# wait_until COMMAND...
wait_until() {
    local tries
    for ((tries = 0; tries < 600; tries++)); do
        "$@" && return
        sleep 0.05
    done
    echo "it never happened: $*"
    return 1
}

# `sh linger` is a process that only SIGKILL ends.
write_linger() {
    # shellcheck disable=SC2016 # the script expands $$
    printf '%s\n' "trap '' INT TERM HUP" 'echo $$ >>pids' 'exec sleep 120' >linger
}

have_started() {
    [ -f pids ] && [ "$(wc -l <pids)" -ge "$1" ]
}

# is_in_state PATTERN PROCESS: a process that does not exist has the empty state.
is_in_state() {
    [[ $(ps -o stat= -p "$2" | tr -d ' ') =~ $1 ]]
}

all_end() {
    local process
    while read -r process; do
        wait_until is_in_state '^(Z|$)' "$process" || return
    done <pids
    rm pids
}

# For teardown, after a test that failed.
kill_survivors() {
    [ ! -f pids ] || xargs kill -KILL <pids 2>/dev/null || true
}

# Writes host.xel, which calls the host of `--env env.xel` once.
write_host_program() {
    echo 'func ask(): u64' >env.xel
    echo 'entry main() { return ask() }' >host.xel
}
