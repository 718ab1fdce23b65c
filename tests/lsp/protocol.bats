#!/usr/bin/env bats
# The language server, given messages through a pipe. clients.bats has the tests with real clients.

load ../helpers

send() {
    local LC_ALL=C
    printf 'Content-Length: %d\r\n\r\n%s' "${#1}" "$1"
}

# start URI TEXT: the text is spelled as in a JSON string.
start() {
    send '{"jsonrpc":"2.0","id":0,"method":"initialize","params":{}}'
    send '{"method":"textDocument/didOpen","params":{"textDocument":{"uri":"'"$1"'","version":1,"text":"'"$2"'"}}}'
}

# ask METHOD LINE CHARACTER [MORE_PARAMETERS]
ask() {
    send '{"id":"it","method":"textDocument/'"$1"'","params":{"textDocument":{"uri":"a.xe"},"position":{"line":'"$2"',"character":'"$3"'}'"${4:-}"'}}'
}

# Prints each message of the server on a line, with its ranges as LINE:CHARACTER-LINE:CHARACTER.
serve() {
    { xe lsp --stdio || true; } | tr -d '\r' | sed -e 's/Content-Length: [0-9]*$//' -e '/^$/d' \
        -e 's/{"line":\([0-9]*\),"character":\([0-9]*\)}/\1:\2/g' \
        -e 's/{"start":\([0-9:]*\),"end":\([0-9:]*\)}/\1-\2/g'
}

# answer TEXT METHOD LINE CHARACTER [MORE_PARAMETERS]
answer() {
    { start a.xe "$1" && ask "${@:2}"; } | serve | tail -n 1
}

ranges() {
    grep -o '[0-9]*:[0-9]*-[0-9]*:[0-9]*' | xargs
}

@test "errors come with their advice, at positions in UTF-16" {
    contains "$(start a.xe 'total = 1\r\nprint(\"\ud83d\ude00é\", totl)' | serve)" \
        '"range":1:13-1:17,"severity":1,"source":"xe","message":"undefined variable '"'totl'\\nhelp: did you mean 'total'?\""
}

@test "XEL and XMLang get diagnostics, and nothing is run" {
    mkdir 'my files'
    echo 'func one(): u64 { return "1" }' >'my files/lib.xel'
    found=$(start "file://$PWD/my%20files/a.xel" '\nimport \"lib.xel\"\nentry main() { return two() }' | serve)
    same "$(ranges <<<"$found")" '2:22-2:25 1:0-1:16'
    contains "$found" 'lib.xel:1:26: expected u64'
    found=$(start a.xml '<program><print>ran</print><prnt/></program>' | serve)
    contains "$found" '"severity":2'
    lacks "$found" $'\nran'
}

@test "hover shows inferred types, also in a file with errors" {
    text='function twice(n):\n    return n * 2\nitems = [twice(4)]\nif items >:\n    print(items, oops)'
    contains "$(answer "$text" hover 4 12)" '"value":"items: list\u003cnumber>"},"range":4:10-4:15'
    contains "$(answer "$text" hover 2 9)" '"value":"function twice(n: number): number"'
    contains "$(answer "$text" hover 4 18)" '"result":null'
}

@test "references and rename keep variables of one name apart, and reach into a broken line" {
    text='n = 1\nfunction n(n):\n    return n\nfor n in [n]:\n    print(n)\nprint(n(n))\nprint(n +)'
    same "$(answer "$text" references 0 0 | ranges)" '0:0-0:1 3:10-3:11 5:8-5:9 6:6-6:7'
    same "$(answer "$text" references 4 11 | ranges)" '3:4-3:5 4:10-4:11'
    same "$(answer "$text" references 2 11 ',"context":{"includeDeclaration":false}' | ranges)" '2:11-2:12'
    same "$(answer "$text" definition 5 6 | ranges)" '1:9-1:10'
    same "$(answer "$text" rename 1 9 ',"newName":"same"' | ranges)" '1:9-1:10 5:6-5:7'
}

@test "a rename that would change the program is refused" {
    text='a = 1\nb = 2\nprint(a, b)'
    contains "$(answer "$text" rename 0 0 ',"newName":"b"')" "'b' is already in use, on line 2"
    contains "$(answer "$text" rename 0 0 ',"newName":"while"')" 'cannot be a name'
    contains "$(answer "$text" rename 2 0 ',"newName":"show"')" 'not defined in this file'
}

@test "completion offers the variables that are in sight" {
    text='top = 1\nfunction f(p):\n    if p:\n        gone = 1\n    kept = 2\n    print(k\nlater = 3\n'
    labels() { answer "$text" completion "$@" | grep -o '"label":"[a-z]*","kind":6' | cut -d '"' -f 4 | xargs; }
    same "$(labels 5 11)" 'kept p'
    same "$(labels 7 0)" 'later top'
    contains "$(answer "$text" completion 7 0)" '"label":"f","kind":3'
}

@test "a malformed message gets an error, and the server goes on" {
    {
        ask hover 0 0
        start a.xe 'x = 1'
        for body in '{"id":1,' '' '"\x"' '{"id":01}' "$(printf '%2000s' '' | tr ' ' '[')"; do send "$body"; done
        printf 'Content-Length: many\r\n\r\n'
        send '[]'
        send '{"id":{},"method":"shutdown"}'
        send '{"id":2,"method":"nothing"}'
        send '{"method":"textDocument/didChange","params":7}'
        ask hover -1 0
        ask hover 99999999999 99999999999
        ask hover 0 0
    } | serve >found
    same "$(grep -o -e '-32[0-9]*' found | xargs)" \
        '-32002 -32700 -32700 -32700 -32700 -32700 -32700 -32600 -32600 -32601 -32602'
    contains "$(tail -n 1 found)" 'x: number'
}

@test "the exit status says whether there was a shutdown" {
    { start a.xe '' && send '{"id":1,"method":"shutdown"}' && send '{"method":"exit"}'; } >messages
    exits_with 0 '' xe lsp <messages
    { start a.xe '' && send '{"method":"exit"}'; } >messages
    exits_with 1 '' xe lsp <messages
}
