#!/usr/bin/env bats
# The flow format: what the reader accepts, and what it says about the rest.

load ../helpers

# stream LANGUAGE LINE...: the lines stand between the header and `end`.
stream() {
    printf '%s\n' "xe-flow 1 $1 \"typed\"" "${@:2}" end >stream
}

# refuses MESSAGE LANGUAGE LINE...
refuses() {
    stream "${@:2}"
    exits_with 1 "$1" xe-run stream
    same "$(<out)" ''
}

# refuses_in_main MESSAGE LANGUAGE INSTRUCTION...: the first instruction is line 4.
refuses_in_main() {
    refuses "$1" "$2" main 'block start' "${@:3}" return
}

@test "a stream may be typed by hand, with any ids, layout and comments" {
    stream xe '' 'main ; the top level' 'block first' '   block number = call copy 20' \
        $'\tjump\tlast' 'block last' 'xe.print block "a ; b" -0.5 inf true' return \
        'function copy number' 'parameter return number' 'block only' \
        'end number = number.add return 1' 'return end'
    same "$(xe-run stream)" '21 a ; b -0.5 inf true'
    same "$(sed 's/$/\r/' stream | xe-run)" '21 a ; b -0.5 inf true'
}

@test "a stream that is cut off anywhere runs nothing" {
    echo 'print("ran")' | xe-lex | xe-parse | xe-flow >whole
    for ((length = 10; length < $(wc -c <whole) - 1; length += 3)); do
        head -c "$length" whole >part
        exits_with 1 'Error' xe-run part
        same "$(<out)" ''
    done
}

@test "a failure is passed on, and the wrong format names the stage that is missing" {
    run -1 sh -c 'echo xe-failed | xe-flow'
    same "$output" xe-failed
    exits_with 1 'xe-parse is missing' sh -c 'echo "print(1)" | xe-lex | xe-flow'
    stream xe main 'block start' return
    exits_with 1 'but its input is a flow stream' sh -c 'xe-rust <stream'
}

@test "a block ends in exactly one terminator" {
    refuses "line 5: block 'start' above must end in a jump" xe main 'block start' 'xe.print 1'
    refuses_in_main "line 5: block 'start' has ended with its 'return'" xe return
    refuses 'line 3: an instruction must stand in a block' xe main return
    refuses "'main' above needs a block" xe main
    refuses "it has no 'main'" xe
}

@test "every name must exist, once" {
    refuses "line 4: there is no block 'far'" xe main 'block start' 'jump far'
    refuses "line 3: there is no block 'far'" xml main 'block start catch far' return
    refuses "block 'a' is declared twice" xe main 'block a' return 'block a' return
    refuses_in_main "line 4: there is no function 'f'" xe 'call f'
    refuses_in_main "no global 'g' is declared above" xe 'get-global g'
    refuses_in_main "'x' is never assigned" xe 'xe.print x'
    refuses_in_main "xe has no instruction or operation 'xml.print'" xe 'xml.print "a" true'
    refuses_in_main "no instruction or operation 'release'" xe 'release "a"'
    refuses "P.0 has no member 'y'" xel 'struct P.0 x u8' main 'block start' \
        'p P.0 = struct.new 1:u8' 'field y p' return
}

@test "every type must be right" {
    refuses_in_main "line 4: number.add is 'number number -> number'" xe 'number.add 1 "a"'
    refuses_in_main 'it gives text, but the variable is number' xe 'x number = copy "a"'
    refuses_in_main 'a variable has one type' xe 'x number = copy 1' 'x any = copy 1'
    refuses_in_main 'it gives no value' xel 'x u8 = xel.println 1:u8'
    refuses_in_main 'must assign a variable' xel 'array.new'
    refuses 'expected boolean, found number' xe main 'block a' 'branch 1 a a'
    refuses 'expected void, found number' xe main 'block a' 'return 1'
    refuses "'f' must return a value" xe 'function f number' 'block a' return main 'block a' return
    refuses "'f' takes 0 arguments, not 1" xe 'function f void' 'block a' return \
        main 'block a' 'call f 1' return
}

@test "a constant must be one of its type and its language" {
    refuses_in_main "'256' is not a constant of type u8" xel 'xel.println 256:u8'
    refuses_in_main 'as in 5:u64' xel 'xel.println 5'
    refuses_in_main "'1x' is not a number" xe 'xe.print 1x'
    refuses_in_main "xe has no type 'null'" xe 'xe.print null'
    refuses_in_main "'true' cannot be the id of a variable" xe 'true any = copy 1'
}

@test "a variable must be assigned on every path, error edges included" {
    refuses "line 5: 'x' is read here" xe main 'block a' 'y number = copy 1' 'xe.print x' \
        'x number = copy 1' 'jump a'
    refuses "line 7: 'x' is read here" xml main 'block a catch b' 'x int = xml.int "?"' return \
        'block b' 'xml.type x' return
    stream xml main 'block a catch b' 'x text = copy "kept"' 'x text = xml.readline' return \
        'block b' 'xml.print x true' return
    xe-flow stream >out
}

@test "any name survives as an id that is one word" {
    cat >names.xml <<'XML'
<program>
  <function name="1 (odd); &quot;name&quot; {x}"><div><int>1</int><get var="a b"/></div></function>
  <set var="1">one</set><set var="">none</set>
  <print><get var="1"/><get var=""/></print>
  <call name="1 (odd); &quot;name&quot; {x}"/>
</program>
XML
    xe-lex names.xml | xe-parse | xe-flow >stream 2>warnings
    same "$(awk '$1 == "function" { print NF }' stream)" 4
    exits_with 1 'in 1 (odd); "name" {x}' xe-run stream
    contains "$(<out)" onenone
}
