# Loaded by the tests that need rustc, after ../helpers.

setup() {
    command -v "${RUSTC:-rustc}" >/dev/null || skip "rustc is not installed"
    cd "$BATS_TEST_TMPDIR" || return
}

# agree [--no-infer] FILE...: the back ends must agree on each program that xe-check accepts.
agree() {
    sh "$ROOT/tests/xe-rust/agree.sh" "$@"
}

# agree_on_all FILE...: and it must accept them all.
agree_on_all() {
    same "$(agree "$@")" "$# compared, 0 disagreements, 0 refused"
}

# build FILE: makes ./program, without the optimiser, and FILE.tree for the VM.
build() {
    xe-lex "$1" | xe-parse | xe-check "${@:2}" >"$1.tree" 2>/dev/null
    xe-rust "$1.tree" | "${RUSTC:-rustc}" --edition 2021 -D warnings -o program -
}

# observe COMMAND...: all that a run shows.
observe() {
    local status=0
    "$@" 2>errors || status=$?
    echo "status $status"
    cat errors
}

# like_vm FILE OPTION...: ./program does what the VM does. What that is, is left in $output.
like_vm() {
    output=$(observe ./program "${@:2}")
    same "$output" "$(observe xe-run "$1.tree" "${@:2}")"
}
