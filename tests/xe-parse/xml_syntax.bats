#!/usr/bin/env bats
# XMLang's lexer and parser: encodings, text, and each way in which XML can be ill-formed.

load ../helpers

# prints SOURCE OUTPUT: backslash escapes in SOURCE are decoded.
prints() {
    printf '%b' "$1" >p.xml
    same "$(xe run p.xml)" "$2"
}

# refuses SOURCE LINE COLUMN WORDS
refuses() {
    printf '%b' "$1" >p.xml
    local status=0
    xe run p.xml >out 2>err || status=$?
    same "$status $(<out)" '1 '
    contains "$(head -n 1 err)" "Error at line $2, column $3: "
    contains "$(head -n 1 err)" "$4"
}

declared() {
    printf '<?xml version="1.0" encoding = "%s"?><program><print>%s</print></program>' "$1" "$2"
}

@test "a declared encoding is honoured, in any letter case" {
    prints "$(declared ISO-8859-1 'caf\xe9')" 'café'
    prints "$(declared Windows-1252 '\x80 \x9f \xe9')" '€ Ÿ é'
    prints "$(declared iso-8859-1 '\x80')" "$(printf '\xc2\x80')"
    prints "$(declared utf-8 'café')" 'café'
}

@test "a byte-order mark outranks the declaration" {
    prints "\\xef\\xbb\\xbf$(declared ISO-8859-1 'café')" 'café'
    prints "\\xff\\xfe$(declared UTF-16 wide | sed 's/./&\\x00/g')" 'wide'
}

@test "an unknown encoding is named, even if its bytes are not UTF-8" {
    refuses "$(declared Shift_JIS '\x82\xa0')" 1 33 "unknown encoding 'Shift_JIS'; save the file as UTF-8"
    refuses "$(declared UTF-8 '\xe9')" 1 57 'not valid UTF-8'
    refuses "$(declared ISO-8859-1 '\x00')" 1 62 'NUL'
    prints '<?xml version="1.0"?><program><print>encoding="x"</print></program>' 'encoding="x"'
}

@test "only literal white space is stripped from text, and none from attributes" {
    prints '<program><print>[<string> \r\n a\r\n b&#32; </string>]</print></program>' $'[a\n b ]'
    prints '<program><print>[<string> <![CDATA[ <&> ]]> </string>]</print></program>' '[ <&> ]'
    prints '<program><print><type><![CDATA[]]></type></print></program>' 'string'
    prints '<program><print><type>1<?split?>2<!---->3</type></print></program>' 'string string string'
    prints '<program><print><join start=" \t\n&#x1F600;&apos;"/></print></program>' $' \t\n😀\''
}

@test "tags that do not nest are errors" {
    refuses '' 1 1 'no root element'
    refuses '<!-- only -->' 1 14 'no root element'
    refuses '<program>\n <block>\n' 2 2 '<block> is never closed'
    refuses '<program><a></A></program>' 1 13 'expected </a>, found </A>'
    refuses '<program/></program>' 1 11 'has no start tag'
    refuses '<program/>\n<program/>' 2 1 'after the root'
    refuses ' é<program/>' 1 2 'outside the root'
    refuses '<program/><![CDATA[]]>' 1 11 'outside the root'
}

@test "what is not terminated is reported at its start" {
    refuses '<program><print' 1 10 'unterminated tag'
    refuses '<program><print <a/></program>' 1 10 'unterminated tag'
    refuses '<program></program x>' 1 10 'unterminated tag'
    refuses '<program><!-- a </program>' 1 10 'unterminated comment'
    refuses '<program><![CDATA[ a </program>' 1 10 'unterminated CDATA'
    refuses '<program><?a </program>' 1 10 'unterminated processing instruction'
    refuses '<program a="b></program>' 1 12 'unterminated attribute value'
}

@test "bad names, attributes and comments are errors" {
    refuses '<program>1 < 2</program>' 1 12 'expected a name'
    refuses '<program><1a/></program>' 1 10 'expected a name'
    refuses '<program 1="a"/>' 1 10 'expected an attribute'
    refuses '<program a=1/>' 1 12 'in quotes'
    refuses '<program a/>' 1 10 'has no value'
    refuses '<program a="1" a="2"/>' 1 16 'repeated'
    refuses '<program a="<"/>' 1 13 "'<' cannot stand"
    refuses '<program><!-- a -- b --></program>' 1 17 "'--' cannot stand"
    refuses '<program><!ENTITY a "b"></program>' 1 10 "'<!' must start"
    refuses '\n<?xml version="1.0"?><program/>' 2 1 'very start'
}

@test "a bad reference is reported at its ampersand" {
    for reference in '& ' '&lt' '&LT;' '&#;' '&#0;' '&#xD800;' '&#x110000;' '&#X41;' '&#6a;' '&#4294967361;'; do
        refuses "<program>é$reference</program>" 1 11 ''
        refuses "<program a='$reference'/>" 1 13 ''
    done
}

@test "a DOCTYPE can name no other file" {
    refuses '<!DOCTYPE program SYSTEM "other.dtd"><program/>' 1 1 DOCTYPE
    refuses '<!DOCTYPE program PUBLIC "a" "b"><program/>' 1 1 DOCTYPE
    refuses '<!DOCTYPE program[]><program/>' 1 1 DOCTYPE
    refuses '<program><!DOCTYPE program></program>' 1 10 DOCTYPE
}

@test "tokens and trees that were typed in work, or are refused" {
    start='xe-tokens 1 xml "t" open program symbol > open print'
    same "$(xe-parse <<<"$start symbol > text \"hi\" close print close program end" | xe-run)" hi
    run -1 xe-parse <<<"$start attribute a symbol /> close program end"
    contains "$output" "expected an attribute's value"
    run -1 xe-parse <<<"$start close program end"
    contains "$output" 'expected an attribute, > or />'
    twice='(attribute k (text "1")) (attribute k (text "1"))'
    run -1 xe-run <<<'(xe-ast 1 xml "t" (element program
        (element function (attribute name (text "f")) (element special (text "k")))
        (element print (element call (attribute name (text "f")) '"$twice"'))
        (element call (attribute name (text "f")))))'
    contains "$output" $'1\nSpecial `k` not found'
}
