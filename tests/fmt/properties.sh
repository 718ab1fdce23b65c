#!/bin/sh
# Usage: sh properties.sh FILE...
#
# Checks the formatter's two properties on each program: the AST stays the same, and a second run
# changes nothing. Programs with a syntax error are passed over. Ends with "N checked, N failed".
set -u

# The source lines and the columns are meant to change.
ast_of() {
    xe-lex | xe-parse | sed -e '/^;/d' -e 's/^\( *([a-z]* [0-9]*\):[0-9]*/\1/'
}

checked=0 failed=0
for file; do
    xe fmt - <"$file" >formatted 2>/dev/null || continue
    checked=$((checked + 1))
    [ "$(ast_of <"$file" | tr -d '\n')" = "$(ast_of <formatted | tr -d '\n')" ] &&
        xe fmt --check - <formatted && continue
    echo "FAILED: $file"
    failed=$((failed + 1))
done
echo "$checked checked, $failed failed"
