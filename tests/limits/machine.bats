#!/usr/bin/env bats
# What happens at the limits of the machine: its memory, its disk, and a reader that goes away.
# bats file_tags=slow, no-sanitizer

load ../helpers
load caps

# ---- Memory that is given back

@test "a list nested a million deep is printed, compared and freed" {
    cat >p.xe <<'END'
function nested(core):
    repeat 1000000 times:
        core = [core]
    return core
repeat 5 times:
    one = nested(1)
    same = one == nested(1) and one != nested(2)
    print(same, length(convert(one, "text")))
print(nested(7))
END
    capped 300 10 xe run p.xe >out
    same "$(head -n 5 out | uniq)" 'true 2000001'
    same "$(tail -n 1 out | wc -c | tr -d ' ') $(tail -n 1 out | tr -s '[]')" '2000002 [7]'
}

# A leak of one small block in each pass would pass the cap.
@test "a long loop in XE runs in flat memory" {
    cat >p.xe <<'END'
function first_long(words):
    for word in words:
        if length(word) > 3:
            return word + "é"
    return [words]
count = 0
while count < 1000000:
    count = count + 1
    words = ["a" + count, [count], convert(count / 8, "text")]
    for part in first_long(words):
        if part == "5":
            break
    if type(words[1]) == "list":
        continue
print(count)
END
    prints 1000000 capped 16 10 xe run p.xe
}

@test "a long loop in XEL runs in flat memory" {
    cat >p.xel <<'END'
struct Entry { name: string, parts: string[], large: optional<u128> }
const FIRST: Entry = Entry { name: "first", parts: ["a"], large: null }
func find(entries: Entry[], name: string): optional<Entry> {
    foreach one in entries { if one.name == name { return one } }
    return null
}
entry main() {
    let recent: Entry[] = [FIRST]
    let found: u64 = 0
    for i: u64 = 0; i < 1000000; i += 1 {
        let name: string = "n," + i
        recent.push(Entry { name, parts: name.split(","), large: (i as u128) << 100 })
        recent[0] = FIRST
        if find(recent, name).is_some() { found += 1 }
        recent.remove(1)
    }
    println(found)
    return 0
}
END
    prints 1000000 capped 16 10 xe run p.xel
}

@test "a long loop in XMLang runs in flat memory, however many errors it catches" {
    cat >p.xml <<'END'
<program>
    <function name="fail">
        <set var="kept"><string>n<special name="iteration"/></string></set>
        <try>
            <do><add><get var="kept"/><special><get var="kept"/></special></add></do>
            <catch><throw><special name="error"/><special name="child:0"/></throw></catch>
        </try>
    </function>
    <loop end="1000000">
        <try>
            <do><call name="fail" note="x"><string><special name="iteration"/></string></call></do>
            <catch><set var="last"><special name="error"/></set></catch>
        </try>
        <try><do><sub><get var="last"/><true/></sub></do><catch/></try>
        <try><do><int><get var="last"/></int></do><catch/></try>
        <try><do><mul><int>9223372036854775807</int><special name="iteration"/></mul></do><catch/></try>
    </loop>
    <print><get var="last"/></print>
</program>
END
    # shellcheck disable=SC2016 # the backquotes are the message's
    prints 'Special `n999999` not found999999' capped 16 10 xe run p.xml
}

# ---- Memory that runs out

needs_memory_cap() {
    [ "$(uname)" = Linux ] || skip 'only Linux can cap memory'
}

# runs_out FILE OPTION...: it has printed `before`, and that is kept.
runs_out() {
    exits_with 1 'Runtime error: out of memory' capped 100 10 xe run "$@"
    same "$(<out)" before
}

@test "a program that takes all the memory ends with an error" {
    needs_memory_cap
    printf '%s\n' 'print("before")' 'x = []' 'while true:' '    x = [x]' >small_blocks.xe
    runs_out small_blocks.xe
    printf '%s\n' 'print("before")' 's = "x"' 'while true:' '    s = s + s' >one_block.xe
    runs_out one_block.xe
    contains "$(<err)" 'at one_block.xe:4:11'
    printf '%s\n' 'print("before")' 'function f():' '    return f() + 1' 'f()' >calls.xe
    runs_out calls.xe --max-depth 10000000
    echo 'entry main() { println("before") let a: u8[][] = [] while true { a.push([1]) } return 0 }' >p.xel
    runs_out p.xel
}

@test "XMLang cannot catch the end of memory" {
    needs_memory_cap
    echo '<program><print>before</print><try><do><space count="1000000000"/></do><catch/></try></program>' >p.xml
    runs_out p.xml
}

# Every stream of a long program, each in a file named for the stage that reads it.
write_streams() {
    expand large_xe.txt "$1" "$2" >xe-lex
    command xe-lex ./xe-lex >xe-parse
    command xe-parse ./xe-parse >xe-check
    command xe-check ./xe-check >xe-run
    cp xe-run xe-rust
}

@test "a stage that runs out of memory says so" {
    needs_memory_cap
    write_streams variables 70000
    for stage in xe-lex xe-parse xe-check xe-run xe-rust; do
        exits_with 1 'rror: out of memory' capped 10 10 "$stage" "$stage"
    done
    exits_with 1 'rror: out of memory' capped 30 10 xe run xe-lex
    same "$(wc -l <err | tr -d ' ')" 1
}

# ---- Output that goes nowhere

onto_full_disk() {
    "$@" >/dev/full
}

write_endless_programs() {
    printf '%s\n' 'while true:' '    print("y")' >p.xe
    echo 'entry main() { while true { println("y") } return 0 }' >p.xel
    echo '<program><loop><try><do><print>y</print></do><catch/></try></loop></program>' >p.xml
}

@test "a full disk is an error, for a little output and for a lot" {
    [ -c /dev/full ] || skip 'there is no /dev/full'
    full='cannot write the output: No space left on device'
    for size in 1 5000; do
        write_streams variables "$size"
        for stage in xe-lex xe-parse xe-check xe-run xe-rust; do
            exits_with 1 "$full" onto_full_disk "$stage" "$stage"
        done
        for command in run compile trace show\ {tokens,ast,checked,bytecode,rust}; do
            # shellcheck disable=SC2086 # a command may be two words
            exits_with 1 "$full" onto_full_disk xe $command xe-lex
        done
    done
    exits_with 1 "$full" onto_full_disk xe --help
    write_endless_programs
    for program in p.xe p.xel p.xml; do
        exits_with 1 "$full" capped 100 5 onto_full_disk xe run "$program"
    done
}

# stops_silently COMMAND...: whether the signal for a closed pipe ends a program or is ignored.
stops_silently() {
    local action
    for action in - ''; do
        (
            # shellcheck disable=SC2064 # this is the action itself
            trap "$action" PIPE
            capped 200 5 "$@" 2>err | head -n 1 >out
            same "$* ${PIPESTATUS[0]} $(<err)" "$* 141 "
        ) || return
    done
}

@test "a closed pipe ends a stage, and a program that would print for ever, without a word" {
    write_streams variables 5000
    for stage in xe-lex xe-parse xe-check xe-rust; do
        stops_silently "$stage" "$stage"
    done
    stops_silently xe-run --bytecode xe-run
    stops_silently xe show ast xe-lex
    stops_silently xe compile xe-lex
    write_endless_programs
    for program in p.xe p.xel p.xml; do
        stops_silently xe run "$program"
        stops_silently xe trace "$program"
    done
}
