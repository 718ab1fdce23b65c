#!/usr/bin/env bats
# Checked trees that xe-check did not write: what their nodes mean, and what the reader refuses.

load ../helpers

ONE='(const number 1)'
TEXT='(const text "t")'
TRUE='(const boolean true)'

# tree DECLARATIONS
tree() {
    echo "(xe-checked 1 ${LANGUAGE_NAME:-xe} \"f\" $1)" >tree
}

# prints DECLARATIONS OUTPUT
prints() {
    tree "$1"
    xe-run tree >out
    same "$(xargs <out)" "$2"
}

# refuses DECLARATIONS MESSAGE
refuses() {
    tree "$1"
    exits_with 1 "$2" xe-run tree
    contains "$(<err)" 'invalid xe-checked stream, line '
    same "$(<out)" ''
}

@test "any is allowed as every type" {
    prints '(function twice any (parameter n any)
                (block (return (op any xe.multiply (get any n) (const any 2)))))
            (main (let x any (call any twice (const any 21)))
                  (if (op any xe.truthy (get any x)) (op any xe.print (get any x) (const any "ok"))))' '42 ok'
}

@test "a constant number may have a sign or an exponent" {
    prints '(main (op any xe.print (const number -2.5) (const number 1e3) (const number -inf)
                                   (const number nan)))' '-2.5 1000 -inf NaN'
}

@test "an inner id hides an outer one until its block ends" {
    prints "(main (let x number $ONE) (block (let x text $TEXT) (op any xe.print (get any x)))
                  (op any xe.print (get any x)))" 't 1'
}

@test "an if, a block and a labelled block give a value when they have a type" {
    prints "(main (op any xe.print (if any $TRUE $TEXT $ONE) (block any $TEXT $ONE)
                                   (labelled out any (if $TRUE (break out $TEXT)) $ONE)))" 't 1 t'
}

@test "break leaves the loop that it names, and continue still runs the step" {
    prints "(main (while outer $TRUE (repeat inner $ONE (break outer))) (op any xe.print $ONE))" 1
    prints "(main (let i any $ONE)
                  (while loop (op any xe.less (get any i) (const number 3))
                      (block (op any xe.print (get any i)) (continue loop))
                      (set i (op any xe.add (get any i) $ONE))))" '1 2'
}

@test "a function sees a global, which must be set before it is read" {
    declarations='(global g any) (function f any (block (return (get any g))))'
    prints "$declarations (main (set g $TEXT) (op any xe.print (call any f)))" t
    tree "$declarations (main (op any xe.print (call any f)))"
    exits_with 1 "'g' is used before it is computed" xe-run tree
}

@test "declarations are checked" {
    refuses '' "it has no 'main'"
    refuses '(main) (main)' "a 'main' cannot stand here"
    refuses "$ONE (main)" "a 'const' cannot stand here"
    refuses '(function f void (block)) (function f void (block)) (main)' 'declared twice'
    refuses '(function f void) (main)' 'a function needs a block'
    refuses '(function f void (block) (parameter a any)) (main)' 'its parameters and then one block'
    refuses '(function f never (block)) (main)' 'a result cannot be never'
    refuses '(global g void) (main)' 'nothing can be stored as void'
}

@test "a node, type or operation must belong to the language" {
    refuses '(main (goto))' "xe has no node 'goto'"
    refuses "(main (throw $TEXT))" "xe has no node 'throw'"
    refuses '(main (const u8 1))' "xe has no type 'u8'"
    refuses '(main (op list<void> list.new))' "xe has no type 'list<void>'"
    refuses "(main (op any integer.add $ONE $ONE))" "xe has no operation 'integer.add'"
}

@test "every id must be in scope" {
    refuses '(main (get any x))' "no variable 'x' is in scope"
    refuses '(main (let x any (get any x)))' "no variable 'x' is in scope"
    refuses "(main (block (let x any $ONE)) (set x $ONE))" "no variable 'x' is in scope"
    refuses "(main (let x any $ONE)) (function f void (block (get any x)))" "no variable 'x'"
    refuses '(main (for loop x any (get any x) (block)))' "no variable 'x' is in scope"
    refuses "(main (while loop $TRUE (block)) (break loop))" "no label 'loop' is in scope"
    refuses '(main (call any f))' "there is no function 'f'"
}

@test "a node must stand where it can" {
    refuses "(main (if $TRUE (let x any $ONE)))" "a 'let' must stand directly in a block"
    refuses '(main (return))' "a 'return' must stand in a function"
    refuses '(main (labelled out (continue out)))' "a 'continue' must name a loop"
}

@test "children, operands and arguments are counted" {
    refuses "(main (if $TRUE))" "a 'if' node cannot hold 1"
    refuses "(main (and boolean $TRUE $TRUE $TRUE))" "cannot hold 3"
    refuses "(main (op any xe.add $ONE))" 'but it is given (number)'
    refuses "(function f void (block)) (main (call void f $ONE))" "'f' takes 0 arguments, not 1"
}

@test "a constant must be of its type" {
    refuses '(main (const number "1"))' "'1' is not a constant of type number"
    refuses '(main (const boolean 1))' "'1' is not a constant of type boolean"
    refuses '(main (const text bare))' 'text stands in quotes'
    LANGUAGE_NAME=xel refuses '(main (const u8 256))' "'256' is not a constant of type u8"
}

@test "a typed operation gets only what it can take" {
    refuses "(main (op number number.add $ONE $TEXT))" 'but it is given (number text)'
    refuses "(main (let x any $ONE) (op number number.negate (get any x)))" 'it is given (any)'
    refuses "(main (op any list.index $TEXT $ONE))" 'but it is given (text number)'
    refuses '(main (op any xe.print (block)))' 'but it is given (void)'
}

@test "a node cannot claim a narrower type than it has" {
    refuses "(main (let x any $TEXT) (get number x))" 'it says number, but it gives any'
    refuses "(main (op number xe.add $ONE $ONE))" 'it says number, but it gives any'
    refuses "(main (op list<number> list.new $ONE $TEXT))" 'it gives list<any>'
}

@test "a value must fit where it goes" {
    refuses "(main (let x number $TEXT))" 'expected number, found text'
    refuses "(main (let x number $ONE) (set x $TEXT))" 'expected number, found text'
    refuses "(function f void (parameter n number) (block)) (main (call void f $TEXT))" 'expected number'
    refuses "(function f number (block (return $TEXT))) (main)" 'expected number, found text'
    refuses "(main (for loop x number $TEXT (block)))" 'a variable of type number cannot walk text'
    refuses "(main (labelled out number (break out $TEXT)))" 'expected number, found text'
    refuses "(main (while loop $TRUE (break loop $ONE)))" 'it takes no value here'
}

@test "a condition must be a boolean" {
    for node in "if $ONE (block)" "while loop $ONE (block)" "or boolean $TRUE $ONE"; do
        refuses "(main ($node))" 'expected boolean, found number'
    done
}

@test "every path must give the value that is promised" {
    refuses "(function f any (block (if $TRUE (return $ONE)))) (main)" 'must end in a return on every path'
    refuses "(function f any (block (while loop $TRUE (break loop)))) (main)" 'must end in a return'
    refuses '(function f any (block (return))) (main)' 'it needs a value here'
    refuses "(main (if any $TRUE $ONE))" 'each way through it must give a value'
}

@test "nothing runs before a mistake further on is found, and the report names its line" {
    refuses "(main (op any xe.print $ONE)
                   (let x text $ONE))" 'line 2'
}
