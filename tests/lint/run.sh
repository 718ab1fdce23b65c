#!/bin/sh
# Holds all code, tests and labs too, to the formatters, the linters and two compilers' warnings.
# `make lint` runs it with the compiler's flags as arguments; `make lint ONLY=xe-lex` looks at just
# the files whose path matches that pattern. It ends with the line `N passed, N failed`.
#
# CI's other steps build the programs with gcc, clang and musl-gcc, and allow no warning. So CI sets
# COMPILED to a pattern for those files, which are then not compiled here again.
set -u
cd "$(dirname "$0")/../.." || exit 1

passed=0
failed=0
workers=${JOBS:-$(getconf _NPROCESSORS_ONLN 2>/dev/null || echo 2)}
chosen=$(find . \( -name .git -o -name build -o -name bin -o -name node_modules \) -prune -o \
    -type f -print | cut -c 3- | grep -E "${ONLY:-.}" | sort)

# check NAME PATTERN COMMAND...: runs the command on the files whose path matches, $batch at a time.
# It leaves out those that match $except.
check() {
    name=$1
    files=$(echo "$chosen" | grep -E "$2" | grep -E -v "${except:-^$}")
    shift 2
    [ -n "$files" ] || return 0
    if findings=$(echo "$files" | xargs -P "$workers" -n "$batch" "$@" 2>&1); then
        echo "ok - $name"
        passed=$((passed + 1))
    else
        echo "$findings" | grep -v ' generated\.$'
        echo "not ok - $name"
        failed=$((failed + 1))
    fi
}

# The tools for JavaScript are fetched into build/, once for each list of versions.
fetch_javascript_tools() {
    wanted='eslint@9.39.5 prettier@3.10.3 typescript@5.9.3 @types/node@20.19.43 @types/vscode@1.60.0'
    [ "$(cat "$modules/.wanted" 2>/dev/null)" = "$wanted" ] && return
    # shellcheck disable=SC2086 # one word for each package
    npm install --silent --prefix build/lint --no-save --ignore-scripts $wanted &&
        echo "$wanted" >"$modules/.wanted"
}

# gcc finds some faults only while it optimises, and it compiles to a named file one at a time.
except=${COMPILED:-}
batch=1
check 'gcc' '\.c$' gcc "$@" -O2 -Werror -S -o /dev/null
batch=8
check 'gcc, plain C11' '\.c$' gcc "$@" -DXE_PORTABLE -Wpedantic -Werror -fsyntax-only
check 'clang' '\.c$' clang "$@" -Werror -fsyntax-only
except=
# shellcheck disable=SC2016 # the inner shell expands these
check 'clang-tidy' '\.c$' sh -c 'clang-tidy --quiet "$@" -- $0' "$*"
check 'shellcheck' '\.(sh|bash|bats)$|^\.ci/run$' shellcheck --external-sources

batch=1000
check 'clang-format' '\.[ch]$' clang-format --dry-run --Werror
check 'layers' '^(lib|xe|xe-[a-z]+)/.*\.(c|h|def)$' awk -f tests/lint/layers.awk
check 'rustfmt' '^xe-rust/.*\.rs$' rustfmt --check
check 'clippy' '^xe-rust/.*\.rs$' sh tests/xe-rust/clippy.sh
check 'mandoc' '\.[1-7]$' mandoc -T lint
check 'flake8' '\.py$' flake8
except='^tests/'
check 'mypy' '\.py$' sh tests/lint/mypy.sh
except=

modules=$PWD/build/lint/node_modules
echo "$chosen" | grep -q -E '\.[cm]?js$' && fetch_javascript_tools
PATH=$modules/.bin:$PATH
check 'prettier' '\.[cm]?js$' prettier --check --log-level warn --tab-width 4 --print-width 100
check 'eslint' '\.[cm]?js$' env NODE_PATH="$modules" eslint --config tests/lint/eslint.config.cjs
# The page's scripts use each other's names, so tsc has to see them in one batch.
check 'tsc' '\.[cm]?js$' tsc --allowJs --checkJs --noEmit --strict --skipLibCheck --target es2022 \
    --module es2022 --moduleResolution bundler --baseUrl "$modules" --typeRoots "$modules/@types"

echo "$passed passed, $failed failed"
[ "$failed" -eq 0 ] && [ "$passed" -gt 0 ]
