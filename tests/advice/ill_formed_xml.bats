#!/usr/bin/env bats
# XML that other tools refuse still runs, with a warning. Look-alike characters are named.

load ../helpers
load helpers

setup() {
    cd "$BATS_TEST_TMPDIR" || return
    # shellcheck disable=SC2034 # helpers.bash reads it
    ending=xml
}

# refuses DOCUMENT PART: an error, whose report holds the part.
refuses() {
    printf '%b\n' "$1" >bad.xml
    exits_with 1 "$2" xe check bad.xml
}

@test "attributes that touch run, with a warning" {
    exits_with 0 'a space must stand before each attribute' xe run "$ROOT/tests/advice/mistakes/attributes_touch.xml"
    same "$(<out)" ran
}

@test "text, instructions and characters that XML forbids" {
    warns '<program><print>a]]>b]]></print></program>' 'column 18' ']]&gt;'
    warns '<?note+x?><program/>' 'column 7' 'a space must stand'
    warns '<!DOCTYPEprogram><program/>' 'a space must stand'
    warns '<program>\n<!-- \f --></program>' 'line 2, column 6' 'U+000C is a control character'
    warns '<program a="\357\277\277"/>' 'U+FFFF is a noncharacter'
    warns '<program><print>&#27;</print></program>' U+001B
    is_quiet '<?note?><?note x?><program><print>]] ]]&gt;&#13;&#x85;<![CDATA[]]]]></print></program>'
    is_quiet '<?xml version="1.1"?><program><print>&#27;</print></program>'
}

@test "the declaration is held to its grammar" {
    local settings
    for settings in '' ' encoding="UTF-8"' ' version=1.0' " version='1.0\"" ' version="1.0 "' ' version="2"' \
        ' VERSION="1.0"' ' version="1.0"encoding="UTF-8"' ' version="1.0" version="1.0"' \
        ' version="1.0" standalone="YES"' ' version="1.0" standalone="no" encoding="UTF-8"' ' version="1.0" x'; do
        warns "<?xml$settings?><program/>" 'not well-formed'
    done
    warns '<?XML version="1.0"?><program/>' 'lower case'
    is_quiet "<?xml\nversion = '1.0' encoding=\"utf-8\"\tstandalone='yes' ?><program/>"
}

@test "a declared encoding that is not the file's" {
    warns '<?xml version="1.0" encoding="UTF-16"?><program/>' 'saved as UTF-8' 'write encoding="UTF-8"'
    warns '\357\273\277<?xml version="1.0" encoding="latin1"?><program/>' 'declares latin1'
    is_quiet '\357\273\277<?xml version="1.0" encoding="utf-8"?><program/>'
    is_quiet '<?xml version="1.0" encoding="latin1"?><program/>'
}

@test "no-break spaces and typographic quotes are named" {
    warns '<program>\n\302\240 Note.\n\302\240 <null/>\n</program>' 'line 2, column 1' U+00A0
    warns '<program><print><add><int>1</int>\342\200\203<int>2</int></add></print></program>' U+2003
    is_quiet '<program><print>5\302\240km,\302\240<true/>&#160;<true/></print></program>'
    refuses '<program><loop\302\240end="1"/></program>' U+00A0
    refuses '<program><loop end=“1”/></program>' 'typographic quote'
    refuses '<program><loop end="1”/></program>' 'typographic quote'
}
