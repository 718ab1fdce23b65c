#!/usr/bin/env bats
# XMLang's checker: its warnings, what it settles before the run, and programs of great size.

load ../helpers

# warns ELEMENTS WORDS...
warns() {
    echo "<program>$1</program>" >p.xml
    shift
    run -0 xe check p.xml
    for words in 'Warning at line 1, column ' "$@"; do contains "$output" "$words"; done
}

is_quiet() {
    echo "<program>$1</program>" >p.xml
    same "$(xe check p.xml 2>&1)" ''
}

tree_of() {
    echo "<program>$1</program>" | xe-lex --lang xml | xe-parse | xe-check | grep -v '^;'
}

# copies COUNT TEXT: each @ in the text becomes the number of the copy.
copies() {
    awk -v count="$1" -v text="$2" 'BEGIN {
        parts = split(text, part, "@")
        for (i = 0; i < count; i++) {
            for (j = 1; j < parts; j++) printf "%s%d", part[j], i
            print part[parts]
        }
    }'
}

# Runs the elements on standard input.
run_elements() {
    { echo '<program>' && cat && echo '</program>'; } >big.xml
    xe run big.xml
}

@test "a misspelt name gets the nearest one" {
    warns '<while/>' 'the only loop is <loop>'
    warns '<Pritn/>' 'column 10' 'Unknown element: Pritn' 'did you mean <print>?'
    warns '<function name="greet"/><call name="gret"/>' 'not found' "did you mean 'greet'?"
    warns '<loop end="1"><special name="iteraton"/></loop>' "did you mean 'iteration'?"
    warns '<function name="f"><special name="color"/></function><call name="f" colour="red"/>' "'colour'?"
    warns '<set var="total">1</set><get var="totl"/>' 'never set' "did you mean 'total'?"
}

@test "a malformed or misplaced element gets a warning" {
    warns '<else/>' 'directly in an <if>'
    warns '<NEGATE>a<null/></NEGATE>' 'exactly one child in <negate>' 'it has 2'
    warns '<set>1</set>' '<set var="...">'
    warns '<if><condition>1</condition><print/></if>' 'Unexpected child in <if> element: print'
    warns '<loop><function name="f"><continue/></function></loop>' 'outside of a loop'
    warns '<call name="f"/><function name="f"/>' 'move that above this call'
    warns '<set var="x">1</set><function name="f"><get var="x"/></function>' 'only its own variables'
}

@test "constants that are sure to fail get a warning" {
    warns '<int>1.5</int>' 'to an integer'
    warns '<float>1,5</float>' 'to a float'
    warns '<rand min="2" max="1"/>' 'must be less than'
    warns '<mod><rand/><float>-0</float></mod>' 'Division by zero'
    warns '<sub><rand/>1</sub>' 'column 22' 'this is a string'
    warns '<add><int>9223372036854775806</int><int>1</int><int>1</int></add>' 'Integer overflow'
    warns '<mul><int>4294967296</int><int>2147483648</int></mul>' 'Integer overflow'
    warns '<div><int>-9223372036854775808</int><int>-1</int></div>' 'Integer overflow'
}

@test "what may well work gets no warning" {
    is_quiet '<null><nonsense/></null><get var="x">default</get><sub>a<null/></sub><div>alone</div>'
    is_quiet '<print><mul><int>-4294967296</int><int>2147483648</int></mul><div><int>0</int><int>1</int></div></print>'
    is_quiet '<function name="f"><call name="g"/></function><function name="g"><special name="error"/></function>'
}

@test "a warning changes neither output nor status, and there are at most 100" {
    copies 150 '<if><condition><false/></condition><then><oops/></then></if>' >elements
    echo '<print>done</print>' >>elements
    run_elements <elements >out 2>err
    same "$(<out)" 'done'
    same "$(grep -c '^Warning' err)" 100
    contains "$(tail -n 1 err)" 'no more than 100'
}

@test "a program with nothing dynamic gets plain parameters and typed operations" {
    tree=$(xe-lex "$ROOT/tests/bench/retries.xml" | xe-parse | xe-check | grep -v '^;')
    contains "$tree" '%child:0.0 int)'
    contains "$tree" 'int integer.divide'
    for cost in ' any' specials global labelled; do lacks "$tree" "$cost"; done
}

@test "functions that call each other need no slot, but one that is redefined does" {
    pair='<function name="f"><call name="g"/></function><function name="g"><call name="f"/></function>'
    lacks "$(tree_of "$pair<call name='f'/>")" global
    contains "$(tree_of "$pair<function name='g'/>")" '%current_g.0 int'
}

@test "only the functions that need the chain of specials take it" {
    tree=$(tree_of '<function name="plain"><special name="child:0"/></function>
        <function name="searching"><call name="plain"><special name="iteration"/></call></function>
        <loop end="1"><call name="searching"/></loop>')
    same "$(grep -c '(parameter .* specials)' <<<"$tree")" 1
    contains "$tree" '%child:0.0 any)'
}

@test "an int that meets a float is converted, and the operation is typed" {
    contains "$(tree_of '<print><mul><rand/><float>0.5</float></mul></print>')" 'number number.multiply'
}

@test "elements nest 1,000 deep, and no deeper" {
    nested() { copies "$1" "$2" && echo '<int>1</int>' && copies "$1" "$3"; }
    printed() { echo '<print>' && nested "$@" && echo '</print>'; }
    same "$(printed 997 '<and>' '<true/><true/><true/></and>' | run_elements)" true
    same "$(printed 997 '<set var="x">' '</set>' | run_elements)" 1
    same "$(printed 498 '<loop><return>' '</return></loop>' | run_elements)" 1
    same "$({
        echo '<function name="f"><special><special name="k"/></special></function>'
        printed 997 '<call name="f" k="child:0">' '</call>'
    } | run_elements)" 1
    printed 998 '<block>' '</block>' >elements
    run -1 run_elements <elements
    contains "$output" 'the limit is 1000 levels'
}

@test "an element can have 20,000 children or attributes" {
    around() { echo "<print><$1>" && copies 20000 "$2" && echo "</$1></print>"; }
    same "$(around add '<neg><int>@</int></neg>' | run_elements)" -199990000
    same "$(around lt '<abs><int>@</int></abs>' | run_elements)" true
    same "$({
        echo '<function name="f"><special><special name="a19999"/></special></function><print><call name="f"'
        copies 20000 'a@="child:@"' && echo '>' && copies 20000 '<int>@</int>' && echo '</call></print>'
    } | run_elements)" 19999
}

@test "a program can have 5,000 variables, functions and elifs" {
    same "$({
        copies 5000 '<function name="f@"><int>@</int></function><set var="v@"><call name="f@"/></set>'
        echo '<if><condition><false/></condition><then/>'
        condition='<condition><eq><get var="v@"/><int>4999</int></eq></condition>'
        copies 5000 "<elif>$condition<then><print><special name='condition'/>@</print></then></elif>"
        echo '</if><print><get><string>v<int>4000</int></string></get></print>'
    } | run_elements)" $'true4999\n4000'
}
