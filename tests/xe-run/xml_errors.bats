#!/usr/bin/env bats
# XMLang's error handling, one rule at a time.

load ../helpers

ERROR='<special name="error"/>'
DEFAULT='An error occurred, but no message was provided.'

# gives ELEMENTS OUTPUT
gives() {
    echo "<program>$1</program>" >p.xml
    same "$(xe run p.xml 2>err)" "$2"
}

# raises ELEMENTS MESSAGE
raises() {
    gives "<try><do>$1</do><catch><print>[$ERROR]</print></catch></try>" "[$2]"
}

@test "an error is thrown by the program or by an element, and both are caught alike" {
    raises '<throw message="mine"/>' mine
    raises '<unwrap><null/></unwrap>' 'Unwrapped value is null'
}

@test "an error stops what was running, and the nearest catch takes over" {
    gives '<try><do>
        <try><do><print>a</print><throw/><print>b</print></do><catch><print>inner</print></catch></try>
        <print>c</print>
    </do><catch><print>outer</print></catch></try>' $'a\ninner\nc'
}

@test "the nearest catch is found along the calls that are running" {
    gives '<try><do><function name="f"><throw/></function></do><catch><print>written</print></catch></try>
        <try><do><call name="f"/></do><catch><print>running</print></catch></try>' running
}

@test "with no catch, the program stops and the message goes to standard output" {
    echo '<program><print>a</print><throw message="lost"/><print>b</print></program>' >p.xml
    run -1 --separate-stderr xe run p.xml
    same "$output" $'a\nlost'
    run -1 xe run p.xml
    contains "$output" $'a\nlost\nRuntime error: lost'
    contains "$output" 'at p.xml:1:26'
}

@test "the message attribute is the message, and no child is used" {
    raises '<throw message=" as is "><print>child</print></throw>' ' as is '
    raises '<throw message=""/>' ''
}

@test "without the attribute, the children are evaluated and joined as print does" {
    children='a<int>1</int><null/><float>2.50</float><not><true/></not>'
    gives "<print>$children</print>" a1null2.5false
    raises "<throw>$children</throw>" a1null2.5false
    raises '<throw><int>7</int></throw>' 7
}

@test "no children, or an empty message, give the default message" {
    raises '<throw/>' "$DEFAULT"
    raises '<throw><string/></throw>' "$DEFAULT"
    raises '<set var="e"><string/></set><throw><get var="e"/><get var="e"/></throw>' "$DEFAULT"
}

@test "a try runs its do when it is reached, and its catch only on an error" {
    gives '<print>1</print><try><catch><print>no</print></catch><do><print>2</print></do></try>' $'1\n2'
}

@test "a try holds a do and a catch, and nothing else" {
    raises '<try><do/><catch/><print/></try>' 'Expected exactly 2 children in <try> element'
    raises '<try>text<catch/></try>' 'Expected a <do> child in <try> element'
    raises '<try><do/><do/></try>' 'Expected a <catch> child in <try> element'
}

@test "do and catch are valid nowhere else" {
    raises '<do/>' 'Unknown element: do'
    raises '<block><Catch/></block>' 'Unknown element: Catch'
}

@test "do and catch are blocks" {
    gives '<print><try><do><null/>last</do><catch/></try></print>' last
    gives '<print><try><do><return>early</return>late</do><catch/></try>!</print>' 'early!'
    gives '<print><try><do><throw/></do><catch><null/>last</catch></try></print>' last
    gives '<print><try><do><throw/></do><catch><return>early</return>late</catch></try>!</print>' 'early!'
}

@test "the special 'error' is a string, and only a catch has it" {
    gives "<try><do><throw><int>1</int></throw></do><catch><print><type>$ERROR</type></print></catch></try>" string
    # shellcheck disable=SC2016 # the backticks are the message's own
    raises "$ERROR" 'Special `error` not found'
}

@test "a print whose child fails writes nothing" {
    gives "<try>
        <do><print>The answer is<space/><div><int>42</int><int>0</int><!-- fails --></div></print></do>
        <catch><print>It failed:<space/>$ERROR</print></catch>
    </try>" 'It failed: Division by zero is not allowed'
}

@test "the step limit cannot be caught, and the depth limit can" {
    echo '<program><try><do><loop/></do><catch><print>caught</print></catch></try></program>' >p.xml
    run -1 --separate-stderr xe run --max-steps 50 p.xml
    same "$output" ''
    run -1 xe run --max-steps 50 p.xml
    contains "$output" 'Runtime error: step limit of 50 reached'
    echo "<program><function name='f'><print newline='no'>.</print><call name='f'/></function>
        <try><do><call name='f'/></do><catch><print>$ERROR</print></catch></try></program>" >p.xml
    same "$(xe run --max-depth 3 p.xml)" '...Maximum call depth exceeded'
}

@test "a seed fixes the numbers of rand, and without one they vary" {
    echo '<program><print><join>
        <rand min="-9223372036854775808"/><rand/><rand min="1" max="6"/><rand min="-1" max="9223372036854775807"/>
    </join></print></program>' >p.xml
    same "$(xe run --seed 0 p.xml)" '7070836379803831727 7960286522194355700 2 8686239339925766634'
    [ "$(xe run --seed 1 p.xml)" != "$(xe run --seed 0 p.xml)" ]
    [ "$(xe run p.xml)" != "$(xe run p.xml)" ]
}
