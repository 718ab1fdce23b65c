#!/usr/bin/env bats
# XEL's errors: each message, the place that it names, and its advice.

load ../helpers

# Reads lines of `PROGRAM ~ TEXT ~ TEXT...`. Each program must fail, with each text in its report.
# With an argument, the lines are statements, and stand on line 2 inside an entry.
each_fails() {
    local line source report
    while IFS= read -r line; do
        source=${line%% ~ *}
        [ $# -eq 0 ] || source=$(printf 'entry main() {\n%s\nreturn 0 }' "$source")
        printf '%s\n' "$source" >a.xel
        if report=$(xe run a.xel 2>&1 </dev/null); then
            echo "no error from: $source"
            return 1
        fi
        while [[ $line == *' ~ '* ]]; do
            line=${line#* ~ }
            contains "$report" "${line%% ~ *}" || return 1
        done
    done
}

@test "habits from Rust, C, Go and TypeScript" {
    each_fails in_entry <<'END'
x := 5 ~ let count: u64 = 0
u64 n = 0; ~ let n: u64 = ...
int n = 0; ~ let count: u64 = 0
let a: Vec<u64> = [1] ~ as in: u64[]
let a: Option<u64> = null ~ did you mean 'optional'?
console.log("hi") ~ call println(value)
match 1 { 1 => println(1) } ~ no match
println(`hi`) ~ a string stands in
println!("hi") ~ println(...)
END
    each_fails <<<'type Point struct { x u64 } ~ struct Point { x: u64'
}

@test "each basic rule of the language, broken once" {
    each_fails in_entry <<'END'
n = 1 ~ unknown variable 'n'
let a-b: u8 = 1 ~ expected ':', found '-'
let n: u8 = 256 ~ the number 256 does not fit in u8
let n: u8 = 255 n += 1 ~ overflow: 255 + 1 does not fit in u8
println([1] as u8) ~ cannot cast u64[] to u8
println(1 as u8[]) ~ cannot cast u64 to u8[]
println(1 ? 2 : 3) ~ expected bool, found u64
println(true ? 2 : "a") ~ both results of '?' must have the same type
println(!1) ~ expected bool, found u64
let a: u64[] = [1, true] ~ expected u64, found bool
if 1 {} ~ expected bool, found u64
if true {} else if "a" {} ~ expected bool, found string
while true { break } else if true {} ~ 'else' must follow an 'if' block
while 1 {} ~ expected bool, found u64
foreach in [1] {} ~ expected a name, found 'in'
foreach v in "ab" {} ~ expected an array, found string
for 1: u8 = 0; true; i += 1 {} ~ expected a name, found '1'
for i: u8 = 0; i; i += 1 {} ~ expected bool, found u8
break ~ 'break' can only be used inside a loop
continue ~ 'continue' can only be used inside a loop
return 1 println(2) ~ unreachable code after 'return'
{ let inner: u8 = 1 } println(inner) ~ unknown variable 'inner'
END
    echo 'func f() {}' >other.xel
    each_fails <<'END'
import "other.xel" as m import "other.xel" as m ~ 'm' is already declared
import "a.xel" ~ circular import of 'a.xel'
import "other.txt" ~ import path 'other.txt' must end with .xel
main() {} ~ expected 'import', 'const', 'struct', 'func' or 'entry'
entry main(): u8 { return 0 } ~ an entry always returns u64
func f(a: u8) {} func f(b: u8): u8 { return b } ~ function 'f(u8)' is already declared
func (n u64) twice() {} ~ methods can only be declared on a struct, not on u64
func f(): string { return } ~ 'return' needs a string value here
struct A {} struct A {} ~ 'A' is already declared
struct point {} ~ must start with an uppercase letter
struct Point2 {} ~ contain only letters
END
}

@test "errors of words and syntax" {
    each_fails in_entry <<'END'
println("a) ~ column 9: this string is never closed
/* a ~ column 1: this comment is never closed
let _a: u8 ~ column 5: unexpected character '_'
println(0x) ~ column 9: '0x' is not a valid number
println(12ab) ~ '12ab' is not a valid number
println(-1) ~ column 9: numbers cannot be negative
println(1 < 2 < 3) ~ column 15: comparisons cannot be chained; join them with &&
let a = 1 ~ column 7: expected ':', found '=' ~ states its type
println(1.5) ~ no fractions
println([1 2]) ~ expected ']', found '2' ~ comma
else {} ~ 'else' must follow an 'if' block
const A: u8 = 1 ~ 'const' must be outside any function
for i: u8 = 0; i < 2; i + 1 {} ~ column 23: the last part of a 'for' must be an assignment
if true { ~ expected '}', found the end of the file ~ still open
END
}

@test "errors of types" {
    each_fails in_entry <<'END'
let a: u8 = null ~ column 13: expected u8, found null
let a: u64[] = [] let b: optional<u64>[] = a ~ expected optional<u64>[], found u64[]
println(!1) ~ column 10: expected bool, found u64
println(1 ? 2 : 3) ~ expected bool, found u64
while "yes" {} ~ expected bool, found string
if true {} else if 1 {} ~ expected bool, found u64
for i: u8 = 0; i; i += 1 {} ~ expected bool, found u8
println([1]["a"]) ~ expected u64, found string
let a: u8 = 1 a += "x" ~ expected u8, found string
println([]) ~ cannot tell the type of '[]' here
println("a" + null) ~ cannot tell the type of 'null' here
println([1] as string) ~ cannot cast u64[] to string
println(1 as u8 + 1L) ~ column 17: cannot use '+' on u8 and u128 ~ as u128
println([1].pop() + 1) ~ cannot use '+' on optional<u64> and u64 ~ unwrap
println(true ^ true) ~ cannot use '^' on bool and bool
println("a" < "b") ~ cannot use '<' on string and string
println(1 == "1") ~ cannot use '==' on u64 and string
println(true ? 1 : null) ~ column 14: both results of '?' must have the same type, found u64 and null
println("ab"[0]) ~ expected an array, found string ~ char_at
foreach n in 5 {} ~ expected an array, found u64
1 + 1 = 2 ~ can only assign to a variable, a field or an element
println(println(1)) ~ column 9: 'println' does not return a value
[1].push("a") ~ no function 'push' accepts (string) ~ there is push(u64)
continue ~ 'continue' can only be used inside a loop
while true { break let a: u8 } ~ column 20: unreachable code after 'break'
END
}

@test "errors of declarations" {
    each_fails <<'END'
let a: u8 = 1 ~ 'let' must be inside a function
fn main() {} ~ starts with 'func'
const A: u8 = A ~ column 15: unknown variable 'A'
struct A {} struct A {} ~ column 20: 'A' is already declared
struct A { x: u8, x: u8 } ~ column 19: 'x' is already declared
const a: u8 = 1 func f(a: u8) {} ~ column 24: 'a' is already declared
const A: u8[][] = [] func f() { A[0].push(1) } ~ column 33: cannot change constant 'A'
struct Vec2 {} ~ struct name 'Vec2' must start with an uppercase letter and contain only letters
struct A { next: optional<A> } ~ unknown type 'A' (a struct must be declared above its first use)
struct A { x: u8 } const B: A = A {} ~ field 'x' of 'A' is missing
struct A { x: u8 } const B: A = A { x: 1, x: 2 } ~ field 'x' is given twice
func f() {} entry f() { return 0 } ~ column 19: function 'f()' is already declared
func f(a: u8) {} func f(a: u16) {} func g() { f(1) } ~ the call to 'f' is ambiguous; use 'as' to pick a type
func f(): u8 { while true { return 1 } } ~ column 6: 'f' must return a u8 on every path
func f(): u8 { return } ~ 'return' needs a u8 value here
func f() { return 1 } ~ column 19: 'f' does not return a value
entry f(): bool { return true } ~ an entry always returns u64
entry f() { return f() } ~ entry 'f' cannot be called from code
func f(): u8 ~ expected '{' ~ --env
import "../a.xel" ~ import path '../a.xel' must be relative and must not contain '..'
import "b" ~ import path 'b' must end with .xel
import "b.xel" ~ column 8: cannot read imported file 'b.xel'
import "a.xel" ~ circular import of 'a.xel'
END
}

@test "a misspelt name, function, type, field or method gets a suggestion" {
    each_fails <<'END'
func f(total: u8) { totl = 1 } ~ unknown variable 'totl' ~ did you mean 'total'?
func double() { duoble() } ~ unknown function 'duoble' ~ did you mean 'double'?
struct Point {} func f(p: Piont) {} ~ did you mean 'Point'?
func f(s: String) {} ~ did you mean 'string'?
struct A { width: u8 } func f(a: A) { a.widht } ~ A has no field 'widht' ~ did you mean 'width'?
func f() { "a".trimm() } ~ string has no method 'trimm' ~ did you mean 'trim'?
func f() { print(1) } ~ did you mean 'println'?
END
}

@test "imports clash, are not passed on, and name their file in errors" {
    echo 'func sum() {} const A: u8 = 1' >math.xel
    echo 'import "math.xel"' >middle.xel
    echo 'func f() { ( }' >syntax.xel
    echo 'entry f() { return true }' >types.xel
    each_fails <<'END'
import "math.xel" func sum() {} ~ function 'sum()' is already declared
const A: u8 = 1 import "math.xel" ~ 'A' is already declared
import "math.xel" as math func f() { sum() } ~ unknown function 'sum' ~ did you mean 'math.sum'?
func f() { sum() } import "math.xel" ~ unknown function 'sum'
import "middle.xel" func f() { sum() } ~ unknown function 'sum'
import "syntax.xel" ~ column 14: expected an expression, found '}' (in 'syntax.xel') ~ func f() { ( }
import "types.xel" ~ column 20: expected u64, found bool (in 'types.xel') ~ at types.xel:1:20
END
}

@test "each integer width fails just past its edges" {
    local type bits most past
    while read -r type bits most past; do
        each_fails in_entry <<END
let a: $type = $past ~ the number $past does not fit in $type
let a: $type = 0 - 1 ~ overflow: 0 - 1 does not fit in $type ~ 0 to $most
let a: $type = $most * 2 ~ overflow: $most * 2 does not fit in $type
let a: $type = 1 << $bits ~ overflow: cannot shift a $type by $bits bits
let a: $type = 1 % 0 ~ Runtime error: division by zero
"$past" as $type ~ cannot convert "$past" to $type
END
    done <<'END'
u8 8 255 256
u16 16 65535 65536
u32 32 4294967295 4294967296
u64 64 18446744073709551615 18446744073709551616
u128 128 340282366920938463463374607431768211455 340282366920938463463374607431768211456
END
}

@test "other runtime errors" {
    each_fails in_entry <<'END'
"True" as bool ~ cannot convert "True" to bool
"" as u8 ~ cannot convert "" to u8
let a: u8 a += 1 ~ 'a' is null: it has not been given a value
let a: u8[] a.push(1) ~ 'a' is null
[1][18446744073709551616L] ~ index 18446744073709551616 is out of bounds for an array of length 1
END
}
