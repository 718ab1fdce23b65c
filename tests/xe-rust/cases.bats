#!/usr/bin/env bats
# Every case as a native program. It must compile without a warning, and match the VM's standard
# output, status and report. That the VM's are right is for tests/cases/ to show.
# bats file_tags=slow, no-sanitizer

load ../helpers
load helpers

@test "the XE cases and examples agree with the VM" {
    agree "$ROOT"/tests/cases/xe/*.xe "$ROOT"/course/examples/*.xe
}

@test "the XE cases agree with the VM when compiled without inference" {
    agree --no-infer "$ROOT"/tests/cases/xe/*.xe
}

@test "the XEL cases agree with the VM" {
    agree "$ROOT"/tests/cases/xel/*.xel
}

@test "the XMLang cases agree with the VM" {
    agree "$ROOT"/tests/cases/xml/*.xml
}

@test "the XMLang cases agree with the VM when compiled without inference" {
    agree --no-infer "$ROOT"/tests/cases/xml/*.xml
}

@test "XE programs that are awkward in Rust agree with the VM" {
    agree_on_all "$ROOT"/tests/xe-rust/programs/{*.xe,xe_*.tree}
}

@test "XEL programs that are awkward in Rust agree with the VM" {
    agree_on_all "$ROOT"/tests/xe-rust/programs/{*.xel,xel_*.tree}
}

@test "XMLang programs that are awkward in Rust agree with the VM" {
    agree_on_all "$ROOT"/tests/xe-rust/programs/{*.xml,xml_*.tree}
}

@test "the optimised workloads print their results" {
    local language file files
    for language in xe xel xml; do
        files=()
        for file in "$ROOT"/tests/bench/*."$language"; do
            files+=("$(basename "$file" ".$language").rs")
            xe-lex "$file" | xe-parse | xe-rust --whole-runtime >"${files[${#files[@]} - 1]}"
        done
        RUSTFLAGS=-O sh "$ROOT/tests/xe-rust/batch.sh" batch "${files[@]}"
        for file in "${!files[@]}"; do
            same "$(PROGRAM=$((file + 1)) ./batch)" "$(<"$ROOT/tests/bench/${files[file]%.rs}.out")"
        done
    done
}
