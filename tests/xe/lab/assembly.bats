#!/usr/bin/env bats
# The assembly lab: how faults are explained, both processors, and the chain of all the labs.
# shellcheck disable=SC2016 # a $ in single quotes is the assembler's
# bats file_tags=slow

load ../../helpers
load helpers

# explains MESSAGE LINE...: the report on that assembly, for the first case, holds the message.
explains() {
    printf '%s\n' "${@:2}" >written.s
    fails_with "$1" assembly --case constants -- cat written.s
}

@test "an assembler's and a linker's errors are explained" {
    explains '>   2 | nonsense' '.text' 'nonsense'
    explains 'Put the function into each label' 'start:' 'ret' 'start:'
    explains 'write `.globl xe_main`' 'xe_main:' 'ret'
    explains 'a label that it never defines' '.globl xe_main' 'xe_main:' '.data' '.quad nowhere'
}

@test "a crash is explained, and the report's command repeats it" {
    [ "$(uname -m)" = x86_64 ] || skip 'the assembly is for x86-64'
    explains 'not a multiple of 16' '.globl xe_main' 'xe_main:' 'call xe_end_line'
    explains 'bytes that are no instructions' '.globl xe_main' 'xe_main:' 'ud2'
    explains 'Does each return undo' '.globl xe_main' 'xe_main:' 'pushq $0' 'call xe_end_line' 'ret'
    run -1 xe lab check assembly --case constants -- cat written.s
    run -139 sh -c "$(sed -n 's/^  repeat *//p' <<<"$output")"
    printf '%s\n' '.globl xe_main' 'xe_main:' 'jmp xe_main' >written.s
    fails_with 'the program that you compiled did not finish' assembly --timeout 0.05 -- cat written.s
}

@test "an instructor's case that needs more than the lab has is refused" {
    printf 'case words\n| print("a")\n' >cases.txt
    run -1 xe lab check assembly --cases cases.txt -- true
    contains "$output" "the case 'words' needs the type text"
}

# The solutions are graded for this machine's own processor in solutions.bats.
# bats test_tags=tools, no-sanitizer
@test "the ARM64 solutions pass, write what a Mac takes, and a wrong condition fails" {
    needs aarch64-linux-gnu-gcc qemu-aarch64 python3 clang
    start_lab assembly
    make -s CFLAGS=-Werror
    xe lab check assembly --case constants -- ./stage arm64
    copy_solution assembly
    make -s
    xe lab check assembly --seed 1 -- ./stage arm64
    fails_with "Case 'nan'" assembly --part 2 -- sh -c './stage arm64 | sed "s/, mi$/, lt/"'
    fails_with 'room for only a small constant' assembly -- sh -c './stage arm64 | sed "s/#0$/#70000/"'

    xe lab input assembly generated-programs --seed 1 >graphs
    ./stage arm64 <graphs | grep -v GNU-stack >mac.s
    clang -target arm64-apple-macos -c mac.s

    xe lab start assembly ../python --python
    cp "$LABS"/assembly/solution-python/*.py ../python
    xe lab check assembly --part 6 --seed 1 -- python3 -S ../python/assembly.py arm64
}

# chains [--python]: a program goes through the solutions of seven labs, with ours off PATH.
chains() {
    local lab chain='cat primes.xe'
    for lab in lexer parser checker types lower optimise assembly; do
        xe lab start "$lab" "$lab" "$@" >/dev/null
        cp "$LABS/$lab/solution${1:+-python}"/*.* "$lab"
        [ $# -gt 0 ] || make -s -C "$lab" CFLAGS=
        chain+=" | (cd $lab && $(sed -n 's/^command //p' "$lab/lab.conf"))"
    done
    cat >primes.xe <<'END'
function is_prime(n):
    d = 2
    while d * d <= n:
        if n % d == 0:
            return false
        d = d + 1
    return n > 1
function fib(n):
    if n < 2:
        return n
    return fib(n - 1) + fib(n - 2)
count = 0
n = 0
repeat 10 * 10 times:
    n = n + 1
    if is_prime(n) and not (n == 2):
        count = count + 1
print(count, fib(20), is_prime(97), -count / 16)
print(1 / (count - 24))
END
    mkdir none
    for lab in "$(dirname "$(command -v xe)")"/xe*; do
        ln -s "$(type -P false)" "none/${lab##*/}"
    done
    PATH=$PWD/none:$PATH bash -o pipefail -c "$chain" >primes.s
    cc -o primes primes.s assembly/runtime/runtime.c -lm
    same "$(./primes 2>&1 || echo "status $?")" \
        $'24 6765 true -1.5\nRuntime error at line 19, column 9\nstatus 1'
}

# bats test_tags=no-sanitizer
@test "the labs' solutions, chained, build a program with no stage of ours" {
    chains
}

# bats test_tags=no-sanitizer
@test "so do those in Python" {
    needs python3
    chains --python
}
