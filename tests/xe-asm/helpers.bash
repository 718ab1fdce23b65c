# For the tests of xe-asm. Load it after tests/helpers.bash.

# The cases of all three languages, and the programs that are awkward for a compiled back end.
OWN_PROGRAMS=("$ROOT"/tests/xe-asm/programs/*)
# shellcheck disable=SC2034 # the tests use it
EVERY_CASE=("$ROOT"/tests/cases/*/*.{xe,xel,xml} "$ROOT"/tests/xe-rust/programs/*.{xe,xel,xml,tree}
    "${OWN_PROGRAMS[@]}")

# agree WAYS FILE...: see agree.sh. Only a case that is about a compile error may be refused.
agree() {
    local file files=()
    for file in "${@:2}"; do
        [[ $file == */compile_error_* ]] || files+=("$file")
    done
    same "$(sh "$ROOT/tests/xe-asm/agree.sh" "$1" "${files[@]}")" \
        "${#files[@]} compared, 0 disagreements, 0 refused"
}

# generated GENERATOR FIRST COUNT WAYS
generated() {
    TMPDIR=$BATS_TEST_TMPDIR sh "$ROOT/tests/xe-asm/generated.sh" "$@"
}

# observe COMMAND...: all that a run shows.
observe() {
    local status=0
    "$@" 2>errors || status=$?
    echo "status $status"
    cat errors
}

# build FILE OPTION...: makes ./program, and ./tree for the VM.
build() {
    xe build "$@" -o program 2>warnings && xe show checked "$@" >tree 2>warnings
}

# like_vm OPTION...: ./program does what the VM does with the file `input`, if there is one. What
# that is, is left in $output.
like_vm() {
    [ -e input ] || : >input
    output=$(observe ./program "$@" <input)
    same "$output" "$(observe xe-run tree "$@" <input)"
}
