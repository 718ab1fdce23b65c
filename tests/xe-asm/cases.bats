#!/usr/bin/env bats
# Every case as a built program. It must assemble and link without a warning, and match the VM's
# standard output, status and report. That the VM's are right is for tests/cases/ to show.
# In CI's sanitizer build, a run that reaches its end must also have freed all that it made.
# bats file_tags=slow

load ../helpers
load helpers

@test "every case agrees with the VM" {
    agree optimised "${EVERY_CASE[@]}"
}

@test "generated programs that catch errors agree with the VM" {
    generated xml 1 15 registers=1
    generated flow 1 15 plain
}
