#!/usr/bin/env bats
# For each pass: what it must remove, and the traps that it must leave.

load ../helpers
load helpers

# loop BODY: a loop that runs while i < a, and so perhaps no times. The lines come before `i + 1`.
loop() {
    echo "i number = copy 0 / jump test / block test / go boolean = number.less i a /" \
        "branch go body done / block body / $1 / i number = number.add i 1 / jump test /" \
        "block done / return"
}

# ---- constants

@test "constants: folds, propagates, and decides a branch" {
    becomes constants xe \
        'x number = copy 6 / y number = number.multiply x 7 / t boolean = number.less y 50 / branch t yes no / block yes / xe.print y / return / block no / return' \
        'x number = copy 6 / y number = copy 42 / t boolean = copy true / jump yes / block yes / xe.print 42 / return / block no / return'
    becomes constants xel 'x u8 = integer.add 200:u8 55:u8 / t text = xel.cast x / return' \
        'x u8 = copy 255:u8 / t text = copy "255" / return'
    becomes constants xml 'x any = xml.add 1:int 0.5 / t text = xml.string x "!" / return' \
        'x any = copy 1.5 / t text = copy "1.5!" / return'
}

@test "constants: a variable is known after a join only if the paths agree" {
    local paths='branch c one two / block one / x number = copy 1 / y number = copy 1 / jump end / block two / x number = copy 1 / y number = copy 2 / jump end / block end'
    becomes constants xe "$paths / xe.print x y / return" "$paths / xe.print 1 y / return"
}

@test "constants: an assignment that no run reaches spoils nothing, even in a loop" {
    becomes constants,dead,simplify xe \
        'x number = copy 1 / jump test / block test / t boolean = number.equal x 1 / branch t body other / block other / x number = copy 2 / jump body / block body / xe.print x / jump test' \
        'jump body / block body / xe.print 1 / jump body'
}

@test "constants: leaves what would fail" {
    stays constants xe 'x number = number.divide 1 0 / y number = xe.subtract "a" 1 / t text = text.index "ab" 2 / z number = times 1.5 / return'
    stays constants xel 'x u8 = integer.add 200:u8 56:u8 / y u8 = integer.subtract 0:u8 1:u8 / z u8 = xel.cast "256" / return'
    stays constants xml 'x int = integer.divide -9223372036854775808:int -1:int / y int = xml.int "one" / return'
}

@test "constants: leaves what would grow huge, and what has an effect" {
    stays constants xml 't any = xml.multiply "ab" 500000000:int / x int = xml.random 1:int 1:int / u text = xml.print "a" true / return'
    awk 'BEGIN { print "s = \"ab\""; for (i = 0; i < 28; i++) print "s = s + s"; print "print(s)" }' >p.xe
    [ "$(xe show optimised p.xe | wc -c)" -lt 4000 ]
}

@test "constants: x + 0 stays, for a text and for -0, and so does x * 0" {
    stays constants xe 'x any = xe.add v 0 / t text = text.append s 0 / y number = number.add a 0 / z number = number.multiply a 0 / w number = number.subtract a -0 / return'
    becomes constants xe 'x number = number.multiply 1 a / y number = number.subtract a 0 / z number = number.subtract 0 a / return' \
        'x number = copy a / y number = copy a / z number = number.subtract 0 a / return'
}

@test "constants: -0 and NaN keep their ways" {
    becomes constants xe 'x number = number.multiply -1 0 / y number = number.subtract inf inf / t boolean = number.equal y y / return' \
        'x number = copy -0 / y number = copy NaN / t boolean = copy false / return'
    stays constants xe 'branch c one two / block one / x number = copy 0 / jump end / block two / x number = copy -0 / jump end / block end / t boolean = number.equal a a / xe.print x / return'
}

@test "constants: a handler sees the values of every instruction that can fail" {
    stays constants xml 'jump try / block try catch oops / x int = copy 1:int / call g a / x int = copy 2:int / call g a / return / block oops / call g x / return'
}

@test "constants: a constant does not change the type that an operation works on" {
    stays constants xel 'x optional<u8> = copy null / y u8 = optional.unwrap x / return'
}

# ---- copies

@test "copies: propagates, along a chain and across blocks" {
    becomes copies,dead xe 'x number = copy a / y number = copy x / branch c one two / block one / xe.print x y / return / block two / return' \
        'branch c one two / block one / xe.print a a / return / block two / return'
}

@test "copies: coalesces a temporary with the variable that it is copied to" {
    becomes copies xe 'jump test / block test / %1 number = number.add a 1 / a number = copy %1 / jump test' \
        'jump test / block test / a number = number.add a 1 / jump test'
}

@test "copies: leaves a swap, and a copy whose source changes on one path" {
    stays copies xe 'jump test / block test / t number = copy a / a number = copy b / b number = copy t / jump test'
    stays copies xe 'x number = copy a / branch c one end / block one / a number = copy 1 / jump end / block end / xe.print x a / return'
}

@test "copies: leaves the old value for a handler" {
    stays copies xml 'jump try / block try catch oops / t int = integer.add a b / call g t / a int = copy t / jump try / block oops / call g a / return'
}

# ---- common

@test "common: numbers values through copies, swapped operands and chains" {
    becomes common xe 'x number = number.multiply a b / y number = number.divide x a / d number = copy a / p number = number.multiply b d / q number = number.divide p d / return' \
        'x number = number.multiply a b / y number = number.divide x a / d number = copy a / p number = copy x / q number = copy y / return'
}

@test "common: finds a value that lives on only in a copy" {
    local start='x number = number.subtract a b / y number = copy x / x number = copy 0'
    becomes common xe "$start / z number = number.subtract a b / return" "$start / z number = copy y / return"
}

@test "common: shares across blocks what every path has computed" {
    local one='branch c one two / block one / x number = number.add a b' two='jump end / block two / y number = number.add a b'
    becomes common xe "$one / $two / jump end / block end / z number = number.add a b / return" \
        "$one / %1 number = copy x / $two / %1 number = copy y / jump end / block end / z number = copy %1 / return"
    stays common xe "$one / jump end / block two / jump end / block end / z number = number.add a b / return"
}

@test "common: leaves what has changed, or does not commute" {
    stays common xe 'x number = number.add a b / a number = copy 1 / y number = number.add a b / return'
    stays common xe 'x number = number.subtract a b / y number = number.subtract b a / t text = text.concat s "a" / u text = text.concat "a" s / return'
    stays common xe 'x number = number.multiply a 0 / y number = number.multiply a -0 / return'
    stays common xel 'x u16 = xel.cast a / y u32 = xel.cast a / return'
}

@test "common: leaves input, calls and random numbers" {
    stays common xe 't text = xe.input s / u text = xe.input s / x number = call g a / y number = call g a / return'
    stays common xml 'x int = xml.random a b / y int = xml.random a b / return'
}

@test "common: leaves an argument that is cheaper to compute again" {
    stays common xe 'x number = number.subtract a 1 / call g x / y number = number.subtract a 1 / call g y / return'
}

@test "common: a global is read again after anything that may set it" {
    stays common xe 'x number = get-global total / call g a / y number = get-global total / set-global total a / z number = get-global total / return'
    becomes common xe 'x number = get-global fixed / call g a / y number = get-global fixed / return' \
        'x number = get-global fixed / call g a / y number = copy x / return'
}

@test "common: new arrays stay apart, and a write through an alias is seen" {
    stays common xel 'p array<u8> = array.new a / q array<u8> = array.new a / x u32 = array.length v / array.push p a / y u32 = array.length v / call g a / z u32 = array.length v / return'
    stays common xel 'p Box = struct.new a s / q Box = copy p / x u8 = field size p / set-field size q b / jump next / block next / y u8 = field size p / return'
}

@test "common: what failed is not available to the handler" {
    stays common xml 'jump try / block try catch oops / x int = integer.divide a b / return / block oops / y int = integer.divide a b / return'
}

@test "common: keeps no text alive that is appended to" {
    stays common xe 't text = text.concat s "a" / t text = text.concat t "b" / jump next / block next / u text = text.concat s "a" / xe.print t u / return'
    becomes common xe 't text = text.concat s "a" / u text = text.concat s "a" / xe.print t u / return' \
        't text = text.concat s "a" / u text = copy t / xe.print t u / return'
}

# ---- hoist

@test "hoist: moves a chain that cannot fail to a preheader" {
    local chain='x number = number.multiply b b / y number = number.divide x 2' expected
    expected=$(loop 'xe.print y')
    becomes hoist xe "$(loop "$chain / xe.print y")" "${expected/jump test/"jump before.0 / block before.0 / $chain / jump test"}"
}

@test "hoist: what can fail stays behind the test and the print, in a peeled pass" {
    local first='jump first.0 / block first.0 / go.0 boolean = number.less i a / branch go.0 first.1 done / block first.1 / xe.print i / x number = number.divide 1 b / xe.print x / i number = number.add i 1 / jump test'
    local expected
    expected=$(loop 'xe.print i / xe.print x')
    becomes hoist xe "$(loop 'xe.print i / x number = number.divide 1 b / xe.print x')" "${expected/jump test/"$first"}"
}

@test "hoist: a failing operation in a loop that runs no times does not fail" {
    printf 'function f(n, d):\n    sum = 0\n    repeat n times:\n        print("pass")\n        sum = sum + 6 / d\n    return sum\nprint(f(0, 0), f(2, 3))\nprint(f(1, 0))\n' >p.xe
    contains "$(xe show flow p.xe | xe-opt -v 2>&1)" 'peeled'
    exits_with 1 'division by zero' xe run --opt xe-opt p.xe
    same "$(<out)" $'pass\npass\n0 4\npass'
    agree p.xe
}

@test "hoist: leaves what changes, has an effect, or fails on some passes only" {
    stays hoist xe "$(loop 'x number = number.add i b / t text = xe.input s / call g a / y number = get-global total / xe.print x t y')"
    stays hoist xe "$(loop 'branch c then end / block then / x number = number.divide 1 b / xe.print x / jump end / block end')"
}

@test "hoist: the first pass still sees the value from before the loop" {
    printf 'function f(k):\n    x = 0\n    repeat 3 times:\n        print(x)\n        x = k * 2\n    return x\nprint(f(4))\n' >p.xe
    same "$(xe run --opt xe-opt p.xe)" $'0\n8\n8\n8'
}

@test "hoist: leaves a new array, a read of a changing one, and an error that the loop catches" {
    stays hoist xel 'jump test / block test / p array<u8> = array.new a / x u32 = array.length v / array.push p a / jump test'
    stays hoist xml 'jump test / block test catch again / x int = integer.divide a b / call g x / jump again / block again / jump test'
}

@test "hoist: leaves a list that each pass appends to" {
    stays hoist xe "$(loop 'p list<number> = list.new a b / q list<number> = list.append p i / xe.print q')"
}

# ---- dead

@test "dead: removes a chain, an overwritten value, and a counter that feeds only itself" {
    becomes dead xe 'x number = number.multiply a 2 / y number = number.divide x 2 / b number = copy 1 / b number = copy 2 / jump test / block test / y number = number.add y 1 / xe.print b / jump test' \
        'b number = copy 2 / jump test / block test / xe.print b / jump test'
    becomes dead xel 'p array<u8> = array.new a / x u32 = array.length v / return' 'return'
}

@test "dead: leaves a dead 1 / 0, and all else that may fail" {
    stays dead xe 'x number = number.divide 1 0 / y number = number.remainder 1 b / z number = xe.negate v / w number = get-global total / return'
    stays dead xel 'x u8 = integer.add a b / y u8 = array.index v a / return'
}

@test "dead: leaves effects" {
    stays dead xe 't text = xe.input s / x number = call g a / set-global total a / return'
    stays dead xel 'x optional<u8> = array.pop v / return'
    stays dead xml 't text = xml.print s true / n null = xml.delay a / xml.exit a / return'
}

@test "dead: leaves a value that only a handler reads" {
    stays dead xml 'jump try / block try catch oops / x int = copy 1:int / call g a / return / block oops / call g x / return'
}

# ---- simplify

@test "simplify: drops unreachable blocks, threads jumps and merges blocks" {
    becomes simplify xe 'xe.print 1 / jump one / block one / jump two / block lost / xe.print 2 / jump two / block two / xe.print 3 / return' \
        'xe.print 1 / xe.print 3 / return'
    becomes simplify xe 'branch c one two / block one / jump end / block two / jump one / block end / return' 'return'
}

@test "simplify: a loop that never ends stays" {
    becomes simplify xe 'jump one / block one / jump two / block two / jump one' 'jump one / block one / jump one'
    printf 'x = 0\nwhile true:\n    x = x + 1\n' >p.xe
    exits_with 1 'at p.xe:2:1' xe run --opt xe-opt --max-steps 100 p.xe
}

@test "simplify: blocks that can fail merge only under one handler" {
    stays simplify xml 'call g a / jump try / block try catch oops / call g b / jump end / block end / call g a / return / block oops / return'
}

# ---- All together

@test "appending stays in place" {
    cat >p.xe <<'END'
function build(n, start):
    all = []
    text = ""
    repeat n times:
        row = [start, start] + [n]
        old = all
        all = old + [row]
        text = text + (start + "!") + (start + "!")
    return length(all) + length(text)
print(build(5000, "ab"))
END
    plain=$(XE_COUNT_BYTES=1 xe run p.xe 2>&1 >/dev/null)
    optimised=$(XE_COUNT_BYTES=1 xe run --opt xe-opt p.xe 2>&1 >/dev/null)
    [ "${optimised%% *}" -le "${plain%% *}" ]
}

@test "the host gets the same calls" {
    printf '%s\n' 'xe-flow 1 xel "t"' 'native ask u8' 'function run u64' 'block start' 'x u8 = call ask' \
        'y u8 = call ask' 'return 0:u64' main 'block start' return 'entry run' end >in.flow
    same "$(xe-opt in.flow | grep -c 'call ask')" 2
}
