#!/bin/sh
# Holds the Rust runtime to clippy and to all of rustc's warnings. Its files are only whole once
# xe-rust has put them together, so this lints what xe-rust writes for each language.
set -eu
bin=${XE_BIN:-$(dirname "$0")/../../bin}
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

for language in xe xel xml; do
    echo "(xe-checked 1 $language \"empty\" (main))" | "$bin/xe-rust" --whole-runtime >"$work/whole.rs"
    # With no program to use it, the runtime is linted as a library.
    sed -e '1,/^\/\/ ==== The runtime/d' -e 's/^mod rt/pub mod rt/' "$work/whole.rs" >"$work/$language.rs"
    clippy-driver --edition 2021 --crate-type lib --emit metadata --out-dir "$work" -D warnings \
        -A dead_code -A unused_macros -A unused_imports "$work/$language.rs"
done
