#!/usr/bin/env bats
# The benchmark's workloads, for their results alone. They are too slow to repeat under a sanitizer.
# bats file_tags=slow, no-sanitizer

load ../helpers

@test "every workload prints its result" {
    check_cases by_driver "$ROOT"/tests/bench/*.xe "$ROOT"/tests/bench/*.xel "$ROOT"/tests/bench/*.xml
}

@test "the benchmark's report finds medians, and tells a met target from a missed one" {
    printf 'fib %s\n' 'xe 1 1024' 'lua5.4 2 1024' 'luajit-joff 0.5 0' 'xe 9 4096' 'lua5.4 1 1024' \
        'luajit-joff 9 0' 'xe 2 1024' 'lua5.4 8 1024' 'luajit-joff 0.5 0' 'compiled 1.5 0' >figures
    report=$(awk -f "$ROOT/tests/bench/report.awk" figures | tr -s ' ')
    contains "$report" '| fib | 2000 | 0.50 | 2.00 | - |'
    contains "$report" 'luajit -joff, geometric mean | 2.00 | 0.6 | MISSED |'
    contains "$report" 'lua5.4, worst workload | 0.50 | 1 | met |'
    contains "$report" 'in MB, worst workload | 3.00 | 2 | MISSED |'
    contains "$report" 'against Rust, geometric mean | - | 1.5 | not measured |'
    contains "$report" 'against xe run, worst workload | 1.50 | 1 | MISSED |'
}
