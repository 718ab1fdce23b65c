#!/usr/bin/env bats
# Each limit of docs/limits.md from both sides: the most that is allowed works, and one more is an
# error that names the limit.
# bats file_tags=slow, no-sanitizer

load ../helpers
load caps

TOO_DEEP='nesting is too deep: the limit is 1000 levels'

# ---- The size of a source file

# padded FILE BYTES PROGRAM: the program, and then spaces.
padded() {
    { printf '%s\n' "$3" && tr '\0' ' ' </dev/zero; } 2>/dev/null | head -c "$2" >"$1"
}

check_source_size() {
    padded "$1" $((64 * 1024 * 1024)) "$2"
    capped 1000 10 xe-lex "$1" >/dev/null
    echo >>"$1"
    exits_with 1 "'$1' is too large: the limit for a source file is 64 MiB" capped 500 5 xe run "$1"
    rm "$1"
}

@test "a source file may have 64 MiB, and not a byte more" {
    padded p.xe $((64 * 1024 * 1024)) 'print(7)'
    prints 7 capped 1000 10 xe run p.xe
    check_source_size p.xe 'print(7)'
    check_source_size p.xel 'entry main() { println(7) return 0 }'
    check_source_size p.xml '<program><print>7</print></program>'
}

@test "a source without an end is refused at the limit" {
    exits_with 1 'the limit for a source file is 64 MiB' capped 500 5 xe-lex /dev/zero
    exits_with 1 'the limit for a source file is 64 MiB' capped 500 5 xe run /dev/zero
}

# ---- Nesting

# check_depth ENDING FILE NAME LEVELS_BESIDES
check_depth() {
    local depth=$((1000 - $4))
    expand "$2" "$3" "$depth" >"p.$1"
    prints "$depth" capped 200 5 through_both_back_ends "p.$1" || return
    expand "$2" "$3" $((depth + 1)) >"p.$1"
    exits_with 1 "$TOO_DEEP" capped 200 5 xe check "p.$1"
}

@test "XE nests 1,000 deep, and no deeper" {
    for_each_template deep_xe.txt check_depth xe
}

@test "XEL nests 1,000 deep, and no deeper" {
    for_each_template deep_xel.txt check_depth xel
}

@test "XMLang nests 1,000 deep, and no deeper" {
    for_each_template deep_xml.txt check_depth xml
}

@test "nesting that would overflow any stack gets the same message" {
    for program in xe:{parentheses,lists,calls,sum,negations} xml:blocks \
        xel:{parentheses,arrays,optionals,methods,casts,ternaries,blocks}; do
        language=${program%:*}
        expand "deep_$language.txt" "${program#*:}" 100000 >"p.$language"
        exits_with 1 "$TOO_DEEP" capped 500 5 xe check "p.$language"
    done
}

# blocks_in HEADER DEPTH
blocks_in() {
    awk -v header="$1" -v depth="$2" 'BEGIN {
        print header
        for (i = 0; i < depth; i++) print "(block"
        for (i = split(header, parts, "(") - 1 + depth; i > 0; i--) print ")"
    }'
}

@test "a checked tree nests 10,100 deep, and no deeper" {
    blocks_in '(xe-checked 1 xe "p.xe" (main' 10098 >tree
    capped 200 5 xe-run tree
    capped 200 5 xe-rust tree >rust
    blocks_in '(xe-checked 1 xe "p.xe" (main' 10099 >tree
    exits_with 1 'nodes are nested more than 10100 deep' capped 200 5 xe-run tree
}

@test "an AST nests 4,100 deep, and no deeper" {
    negations() {
        echo '(xe-ast 1 xe "p.xe" (call print'
        yes '(unary -' | head -n "$1"
        echo '(number 7)))'
        yes ')' | head -n "$1"
    }
    negations 4097 >tree 2>/dev/null
    prints -7 capped 200 5 xe-run tree
    negations 4098 >tree 2>/dev/null
    exits_with 1 'nodes are nested more than 4100 deep' capped 200 5 xe-check tree
}

# ---- Calls

# recursion FILE DEPTH: that many calls are running at its deepest.
recursion() {
    case $1 in
    *.xe) printf '%s\n' 'function down(n):' '    if n == 1:' '        return 1' \
        '    return down(n - 1) + 1' "print(down($2))" ;;
    *.xel) echo "func down(n: u64): u64 { return n == 1 ? 1 : down(n - 1) + 1 }
        entry main() { println(down($2 - 1) + 1) return 0 }" ;;
    *.xml) echo "<program><function name='down'><if>
            <condition><eq><special name='child:0'/><int>1</int></eq></condition>
            <then><int>1</int></then>
            <else><add><true/><call name='down'><sub><special name='child:0'/><true/></sub></call></add></else>
        </if></function><print><call name='down'><int>$2</int></call></print></program>" ;;
    esac >"$1"
}

# check_calls FILE DEPTH MESSAGE OPTION...
check_calls() {
    recursion "$1" "$2"
    prints "$2" capped 1000 10 xe run "${@:4}" "$1"
    recursion "$1" $(($2 + 1))
    exits_with 1 "Runtime error: $3" capped 1000 10 xe run "${@:4}" "$1"
    [ "$(wc -l <err)" -lt 30 ]
}

@test "calls nest as deep as each language says, and no deeper" {
    check_calls p.xe 100000 'recursion too deep'
    check_calls p.xel 1024 'recursion is too deep (more than 1024 nested calls)'
    check_calls p.xml 10000 'Maximum call depth exceeded'
}

@test "--max-depth allows ten million calls, and no more" {
    check_calls p.xe 10000000 'recursion too deep' --max-depth 10000000
    check_calls p.xel 10000000 'recursion is too deep (more than 10000000 nested' --max-depth 10000000
    check_calls p.xml 10000000 'Maximum call depth exceeded' --max-depth 10000000
    exits_with 2 'a whole number from 1 to 10000000' xe run --max-depth 10000001 p.xe
}

# ---- Values. Each program builds the largest value, shows that it has, and then adds to it.

# check_largest FILE OUTPUT MESSAGE
check_largest() {
    cat >"$1"
    exits_with 1 "Runtime error: $3" capped 2400 20 xe run "$1"
    same "$(head -n 1 out)" "$2"
}

@test "a text holds 2^30 bytes, and no more" {
    check_largest p.xe 1073741824 'text is too long' <<'END'
piece = "x"
repeat 20 times:
    piece = piece + piece
s = ""
repeat 1024 times:
    s = s + piece
print(length(s))
s = s + "x"
END
    check_largest p.xel 1073741824 'text is too long' <<'END'
entry main() {
    let piece: string = "x"
    for i: u32 = 0; i < 20; i += 1 { piece += piece }
    let s: string = ""
    for i: u32 = 0; i < 1024; i += 1 { s += piece }
    println(s.len())
    s += "x"
    return 0
}
END
    check_largest p.xml true 'String is too long' <<'END'
<program>
    <set var="s"><mul><space count="1048576"/><int>1024</int></mul></set>
    <print><ends-with><get var="s"/><space/></ends-with></print>
    <set var="s"><add><get var="s"/>x</add></set>
</program>
END
}

@test "a repetition that would be too long is refused before it takes any memory" {
    echo '<program><space count="1073741825"/></program>' >p.xml
    exits_with 1 'Runtime error: String is too long' capped 100 5 xe run p.xml
    echo '<program><mul>abcd<int>4611686018427387904</int></mul></program>' >p.xml
    exits_with 1 'Runtime error: String is too long' capped 100 5 xe run p.xml
}

@test "a list or an array holds 2^26 items, and no more" {
    check_largest p.xe 67108864 'list is too long' <<'END'
items = []
repeat 67108864 times:
    items = items + [0]
print(length(items))
items = items + [0]
END
    check_largest p.xel 67108864 'list is too long' <<'END'
entry main() {
    let items: u8[] = []
    for i: u32 = 0; i < 67108864; i += 1 { items.push(0) }
    println(items.len())
    items.push(0)
    return 0
}
END
}
