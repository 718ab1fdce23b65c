#!/usr/bin/env bats
# Every case as a built program. It must assemble and link without a warning, and match the VM's
# standard output, status and report. That the VM's are right is for tests/cases/ to show.
# bats file_tags=slow, no-sanitizer

load ../helpers
load helpers

@test "every case agrees with the VM: optimised, plain, without inference and with no registers" {
    agree 'optimised plain untyped registers=0' "${EVERY_CASE[@]}"
}
