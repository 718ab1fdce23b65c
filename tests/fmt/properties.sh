#!/bin/sh
# Usage: sh properties.sh FILE...
#
# Checks the formatter's two properties on copies of the programs, which it leaves in the folder
# `copies`: the AST stays the same, and a second run changes nothing. Programs with a syntax error
# are passed over. It prints "N checked", or else what is wrong.
set -eu

# The source lines and the columns are meant to change.
trees() {
    for copy in copies/*; do
        xe-lex "$copy" | xe-parse || true
    done 2>/dev/null | sed -e '/^;/d' -e 's/^\( *([a-z]* [0-9]*\):[0-9]*/\1/'
}

mkdir copies
cp "$@" copies
trees >before
xe fmt copies/* 2>/dev/null || true
trees >after
diff before after
changing=$(xe fmt --check copies/* 2>/dev/null || true)
[ -z "$changing" ] || { echo "A second run changes $changing" && exit 1; }
echo "$(grep -c '^(xe-ast' after) checked"
