#!/usr/bin/env bats
# Appending takes constant time on average, however it is spelled. Every copy of a value needs a new
# block, so the bytes that a run allocates bound the bytes that it copies, and no clock is needed.

load ../helpers

by_flow_stream() {
    ast_of "$1" | xe-flow | xe-run
}

# bytes_for WAY COUNT FILE: runs the program with COUNT in place of each PASSES.
bytes_for() {
    sed "s/PASSES/$2/g" "$3" >"sized.${3#*.}"
    XE_COUNT_BYTES=1 "$1" "sized.${3#*.}" >out 2>err || { cat err >&2; return 1; }
    sed -n 's/ bytes allocated$//p' err
}

# is_linear FILE OUTPUT: four times the passes must cost under eight times the bytes, where copying
# on each pass costs sixteen times. The output is that of 4000 passes.
is_linear() {
    local way few many
    for way in by_driver by_flow_stream; do
        few=$(bytes_for "$way" 1000 "$1")
        many=$(bytes_for "$way" 4000 "$1")
        same "$(<out)" "$2"
        [ "$many" -lt $((8 * few)) ] || { echo "$way: $few bytes, then $many:"; cat "$1"; return 1; }
    done
}

# xe_loop FIRST_VALUE STATEMENTS LENGTH
xe_loop() {
    printf '%s\n' 'function add(to, more):' '    return to + more' "a = $1" 'before = a' \
        'repeat PASSES times:' >p.xe
    tr ';' '\n' <<<"$2" | sed 's/^ */    /' >>p.xe
    echo 'print(length(a))' >>p.xe
    is_linear p.xe "$3"
}

@test "XE's texts grow in step, however the sum is spelled" {
    xe_loop '""' 'a = a + "abcd"' 16000
    xe_loop '""' 'a = a + "éb" + 12' 16000
    xe_loop '""' 'a = a + "abc"; a = a + "d" + a[0]' 20000
    xe_loop '""' 'a = "" + convert(a, "text") + "abcd"' 16000
    xe_loop '"x"' 'before = a; a = add(a, "abcd") + before[0]' 20001
    xe_loop '""' 'before = length(a + "tried"); a = [a][0] + "abcd"' 16000
}

@test "XE's lists grow in step, however the sum is spelled" {
    xe_loop '[]' 'a = a + [0] + [length(a)]' 8000
    xe_loop '[1]' 'a = a + [2, 3] + [a[0]]' 12001
    xe_loop '[]' 'a = [] + a + ["x"]' 4000
    xe_loop '[]' 'before = a; a = add(a, [length(before)])' 4000
    xe_loop '[]' 'a = a + [a]' 4000
    xe_loop '[[], []]' 'a = [a[0] + [1], a[1] + [length(a[0])]]' 2
}

@test "600 variables before the loop make no difference" {
    {
        printf 'function add(items, item):\n    return items + [item]\n'
        seq 600 | awk '{ printf "s%d = \"a\"\nlength([s%d])\n", $1, $1 }'
        printf 'items = []\nrepeat PASSES times:\n    items = add(items, 1)\nprint(length(items))\n'
    } >p.xe
    is_linear p.xe 4000
}

@test "XEL's strings grow in step in a variable, a field, an element and an optional" {
    cat >p.xel <<'END'
struct Log { text: string }
func longer(s: string): string { return s + "abcde" }
entry main() {
    let plain: string = ""
    let log: Log = Log { text: "" }
    let logs: Log[] = [Log { text: "" }]
    let lines: string[] = [""]
    let maybe: optional<string> = ""
    let late: string
    late = ""
    for i: u64 = 0; i < PASSES; i += 1 {
        plain += "abcde"
        log.text += "abcde"
        logs[0].text = longer(logs[0].text)
        lines[0] += "abcde"
        maybe = maybe.unwrap() + "abcde"
        late = (late as string).substring(0).unwrap() + "ab" + "cde"
    }
    println([plain.len(), log.text.len(), logs[0].text.len(), lines[0].len(), maybe.unwrap().len(), late.len()])
    return 0
}
END
    is_linear p.xel '[20000, 20000, 20000, 20000, 20000, 20000]'
}

# xml_loop STATEMENT: it must add "abcd" to s.
xml_loop() {
    cat >p.xml <<END
<program>
  <function name="longer"><add><special name="child:0"/>abcd</add></function>
  <set var="s"><string/></set>
  <loop start="0" end="PASSES">$1</loop>
  <print><eq><get var="s"/><mul><string>abcd</string><int>PASSES</int></mul></eq></print>
</program>
END
    is_linear p.xml true
}

@test "XMLang's strings grow in step, and a <catch> still sees the old value" {
    local s='<get var="s"/>'
    xml_loop "<set var='s'><add>$s<string>ab</string>cd</add></set>"
    xml_loop "<set var='s'><string><null/><string/>${s}abcd</string></set>"
    xml_loop "<set var='s'><join separator='a' end='d'>${s}bc</join></set>"
    xml_loop "<set var='s'><join separator=''><string/><trim>$s</trim>abcd</join></set>"
    xml_loop "<set var='s'><call name='longer'>$s</call></set>"
    xml_loop "<try><do><set var='s'><add>${s}abcd</add></set></do><catch/></try>"
    xml_loop "<try><do><set var='s'><add><add>${s}lost</add><throw/></add></set></do>
        <catch><set var='s'><add>${s}abcd</add></set></catch></try>"
}

@test "a longer value never shows through the one that it was made from" {
    cat >p.xe <<'END'
digits = ""
a = []
repeat 150 times:
    digits = digits + "0"
    a = a + ["old"]
digits = digits + "7"
longer = digits + "é"
other = digits + "8"
print(convert(digits, "number"), convert(other, "number"), longer[151], length(digits + longer))
b = a + ["b"]
c = b + ["c"]
d = a + ["d"]
b = c + [b]
c = 0
e = b + b
print(length(a), b[150], b[151], length(b[152]), d[150], length(e), e[304], a + ["b"] == b[152])
END
    same "$(xe p.xe)" $'7 78 é 303\n150 b c 151 d 306 c true'
}

@test "passing a constant does not copy it" {
    cat >p.xel <<'END'
struct Table { rows: u64[][] }
func at(a: u64[], i: u32): u64 { return a[i] }
func row(t: Table): u64[] { let rows: u64[][] = t.rows  return rows.first().unwrap() }
func table(): u64[] {
    let a: u64[] = []
    for i: u64 = 0; i < PASSES; i += 1 { a.push(1) }
    return a
}
const T: u64[] = table()
const NESTED: Table = Table { rows: [T] }
entry main() {
    let own: u64[] = [0]
    for i: u32 = 0; i < T.len(); i += 1 { own[0] += at(T, i) + at(row(NESTED), i) + at(own, 0) * 0 }
    println(own)
    return 0
}
END
    is_linear p.xel '[8000]'
}

@test "a constant is still copied where the copy could be changed" {
    cat >p.xel <<'END'
struct Box { items: u64[] }
const A: u64[] = [1]
const G: u64[][] = [[1]]
const B: Box = Box { items: [1] }
func itself(a: u64[]): u64[] { return a }
func grow(a: u64[]) { let b: u64[] = [] b = a b.push(2) }
func grow_rows(g: u64[][]) { foreach r in g { r.push(2) } }
func grow_slice(g: u64[][]) { g.slice(0, 1)[0].push(2) }
func grow_either(a: optional<u64[]>, b: u64[]) { a.unwrap_or(b).push(2) }
func replace(b: Box) { b.items = [2] }
func grow_member(b: Box) { b.items[0] = 2 }
entry main() {
    grow(A)
    itself(A).push(2)
    grow_rows(G)
    grow_slice(G)
    grow_either(null, A)
    grow_either(A, [0])
    replace(B)
    grow_member(B)
    let chosen: u64[] = A.len() > 0 ? A : [0]
    chosen.push(2)
    let holder: u64[][] = [A]
    holder.push(A)
    let box: Box = Box { items: A }
    box.items.push(2)
    box.items = A
    box.items.push(2)
    foreach r in holder { r.push(2) }
    println(A) println(G) println(B)
    return 0
}
END
    same "$(xe p.xel)" $'[1]\n[[1]]\nBox { items: [1] }'
}

@test "in a tree edited to change a constant, an earlier copy keeps its value" {
    cat >p.xel <<'END'
const A: u64[] = [1]
entry main() {
    let seen: u64[] = A
    let other: u64[] = [0]
    other.push(2)
    println(seen)
    println(A)
    return 0
}
END
    xe-lex p.xel | xe-parse | xe-check | sed '/get .* other\.0/s/other\.0/A.0/' >tree
    same "$(xe-run tree)" $'[1]\n[1, 2]'
}
