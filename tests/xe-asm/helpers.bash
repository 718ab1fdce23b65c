# For the tests of xe-asm. Load it after tests/helpers.bash.

# agree WAYS FILE...: see agree.sh. Most of the programs must be accepted.
agree() {
    run -0 sh "$ROOT/tests/xe-asm/agree.sh" "$@"
    [[ $output =~ ^([0-9]+)\ compared,\ 0\ disagreements ]]
    [ $((2 * BASH_REMATCH[1])) -ge $(($# - 1)) ]
}

# The cases of all three languages, with the programs that are awkward for a compiled back end.
# shellcheck disable=SC2034 # the tests use it
EVERY_CASE=("$ROOT"/tests/cases/*/*.{xe,xel,xml} "$ROOT"/tests/xe-rust/programs/*.{xe,xel,xml,tree})
