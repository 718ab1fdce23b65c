#!/usr/bin/env bats
# A mistake gets advice that names the fix, in the program's own words.

load ../helpers

@test "each sample in tests/advice/mistakes gets the advice that its .help file asks for" {
    local file input pattern advice failures=0
    for file in "$ROOT"/tests/advice/mistakes/*.x{e,el,ml} "$ROOT"/tests/advice/mistakes/blind/*.xe; do
        input=${file%.*}.in
        [ -f "$input" ] || input=/dev/null
        advice=$(xe run --max-steps 10000 "$file" <"$input" 2>&1 >/dev/null | grep -E '^(  help:|Warning)' || true)
        while IFS= read -r pattern; do
            grep -Eiq -- "$pattern" <<<"$advice" && continue
            printf '%s: nothing matches /%s/ in:\n%s\n' "$file" "$pattern" "$advice"
            failures=$((failures + 1))
        done <"${file%.*}.help"
    done
    [ "$failures" -eq 0 ]
}

# advice_on PROGRAM: the `help:` lines of a program that must fail. \n is a line end.
advice_on() {
    printf '%s\n' "${1//\\n/$'\n'}" >mistake.xe
    ! xe run mistake.xe </dev/null >/dev/null 2>report && grep '^  help: ' report
}

# advises PROGRAM PART
advises() {
    contains "$(advice_on "$1")" "$2"
}

# avoids PROGRAM PART: there is advice, but not this.
avoids() {
    advice_on "$1" >advice
    lacks "$(<advice)" "$2"
}

@test "every compile error among the XE cases has advice" {
    local file count=0
    for file in "$ROOT"/tests/cases/xe/*.err; do
        grep -q 'Error at' "$file" || continue
        run -1 xe check "${file%.err}.xe"
        contains "$output" '  help: '
        count=$((count + 1))
    done
    [ "$count" -gt 20 ]
}

@test "near misses of variables, functions and keywords" {
    advises 'user_name = 1\nprint(userName)' "did you mean 'user_name'?"
    advises 'größe = 1\nprint(grösse)' "did you mean 'größe'?"
    advises 'cart = 1\ncount = 2\nprint(cuont)' "did you mean 'count'?"
    advises 'function area(width):\n  return widht' "did you mean 'width'?"
    advises 'print(lenght("a"))' "did you mean 'length'?"
    advises 'Print(1)' "'print'? Letter case matters"
    advises 'whlie true:' "did you mean 'while'?"
    advises 'function f():\n  retrun 1' "did you mean 'return'?"
    advises 'if true AND false:' "did you mean 'and'?"
    avoids 'x = 1\nprint(y)' 'did you mean'
    avoids 'function f():\n  total = 1\nprint(totl)' 'did you mean'
}

@test "other languages' operators" {
    advises 'n *= a + b' 'write n = n * (a + b)'
    advises 'count++' 'write count = count + 1'
    advises 'count--' 'write count = count - 1'
    advises 'if !done:' 'not done'
    advises 'if a ~= b:' "as '!='"
    advises 'if a === b:' "as '=='"
    advises 'if a || b:' "as 'or'"
    advises 'y = side ** 2' 'write side * side'
    advises 'y = n // 2' 'write (n - n % 2) / 2'
    advises 'y = big ? 1 : 2' "write 'if big:'"
    advises 'if x in seen:' "write 'for item in seen:'"
    advises 'if x > 1 and < 5:' "write x again after 'and'"
    advises 'x = 3 × 4' "multiplication is '*'"
    advises 'print（1）' "type a plain '('"
    advises $'x =\342\200\213 1' 'U+200B'
}

@test "other languages' loops, declarations and comments" {
    advises 'for (let k = 1; k < xs.length; k++) {' "write k = 1 before the loop, then 'while k < length(xs):'"
    advises 'for i = 1, 10 do' "'while i <= 10:'"
    advises 'for n in range(9, 0, -3):\n  print(n)' "'while n > 0:', and end its indented body with n = n - 3"
    advises 'for (const pet of pets) {' "'for pet in pets:'"
    advises "let name = 'Ada';" 'write name = "Ada"'
    advises 'const RATE = 2' 'XE has no constants'
    advises 'int add(int a, int b) {' 'function add(...):'
    advises 'if a > 1 then' 'if a > 1:'
    advises '} else if (a) {' 'elif (a):'
    advises 'if true:\n  print(1)\nend' 'remove this line'
    advises 'from math import sqrt' 'XE has no imports'
    advises 'try:' 'XE has no exceptions'
    advises "// don't divide by 0" "a comment starts with '#'"
    advises "/* one\n   it's two */" 'no block comments'
    avoids "// don't divide by 0" 'quotes'
    avoids "let = 'a'" 'needs no'
    advises 'sub total = 5' 'sub_total'
    advises 'class size = 30' 'class_size'
}

@test "other languages' texts, methods and functions" {
    advises 'print(f"Hi {name}, {n + 1}!")' '"Hi " + name + ", " + (n + 1) + "!"'
    # shellcheck disable=SC2016 # this is JavaScript's syntax
    advises 'print(`${a}${b}`)' '"" + a + b'
    advises "print('say \"hi\"')" '"say \"hi\""'
    advises 'console.log(a, b);' 'print(a, b)'
    advises 'n = word.length' 'write length(word)'
    advises 'table.insert(queue, 4)' 'queue = queue + [4]'
    advises 'n = Math.floor(a / 2)' '(a / 2) - (a / 2) % 1'
    advises 'n = float(input("n? "))' 'convert(input("n? "), "number")'
    advises 'n = len(\n  "abc")' "XE calls it 'length'"
    advises 'x = None' 'XE has no such value'
    advises 'ages = {"Ada": 36}' 'no dictionaries'
    advises 'part = items[1:3]' 'no slices'
    advises 'items[2] = 0' 'items[2] cannot be assigned'
}

@test "advice keeps the meaning of the line around it" {
    advises 'bmi = weight / height ** 2' '(height * height)'
    avoids 'sum = n * (n + 1) // 2' 'write ((n + 1)'
    advises 'each = sweets // children' '(sweets - sweets % children) / children'
    advises 'if n % 2 = 0' 'if n % 2 == 0:'
    advises 'local t = {1, 2}' 't = [1, 2]'
    advises 'let v: Vec<i32> = Vec::new();' 'v = []'
    advises 'for c in "ab":\n  s = s + c' '"" for a text'
    advises 'xs = [1]\nprint("n:", #xs)' 'length(xs)'
    avoids 'n = #later' 'length'
}

@test "plain English, school maths and pasted text" {
    advises 'set score to 10' 'score = 10'
    advises 'change score by 2' 'score = score + 2'
    advises 'if age is greater than 10:' '> 10'
    advises 'if age is between 1 and 5:' 'age >= 1 and age <= 5'
    advises 'print(6 divided by 2)' '6 / 2'
    advises 'f(x) = x * 2' "'function f(x):'"
    advises 'input("Name? ") = name' 'name = input("Name? ")'
    advises 'print(area(3)(4))' 'area(3, 4)'
    advises 'print("a"),' "remove the ','"
    advises 'ages["Ada"] = 36' 'no dictionaries'
    advises 'if x != 0 then print(x) end' 'put print(x) on the next line'
    advises '1. print("Hello")' 'not numbered'
    advises '```xe' 'remove this line'
}

@test "brackets, commas and layout" {
    advises 'a = f((1)\nb = 2' "the '(' at line 1, column 6 is never closed"
    advises 'a = [1, 2)' "needs ']' to close it"
    advises 'print(1))' 'closes nothing'
    advises 'print("Total:" total)' 'put a comma'
    advises 'function f(a):\n  return a\nf 1' 'f(...)'
    advises 'times = 3' "'times' is a keyword"
    advises 'if true:\n    if true:\n        a = 1\n      b = 2' 'indented by 6; use 8 to stay in the block above, or 4'
    avoids 'a = [1\n  2]' 'never closed'
}

@test "scope" {
    advises 'total = total * 2' 'total = 1'
    advises 'print(y)\ny = 1' 'on line 2, which is too late'
    advises 'for i in [1]:\n  print(i)\nprint(i)' "belongs to the 'for' loop on line 1"
    advises 'function f():\n  sum = 1\nprint(sum)' "only inside the function 'f'"
    advises 'n = 0\nfunction bump():\n  n = n + 1' 'n = bump(...)'
    advises 'function greet(name):\n  print(name)\ngreet' 'greet(name)'
    advises 'xs = [1]\nprint(xs(0))' 'xs[...]'
    advises 'print(convert("1", number))' 'needs quotes: "number"'
}

@test "runtime errors show the value and the way round" {
    advises 'xs = [1, 2, 3]\nprint(xs[3])' 'indexes are 0 to 2'
    advises 'xs = [1]\nn = 4\nxs = xs + n' 'xs + [n]'
    advises 'xs = [1]\nchoice = "0"\nprint(xs[choice])' 'convert(choice, "number")'
    advises 'xs = []\nprint(1 / length(xs))' 'if length(xs) != 0:'
    advises 'print("-" * 20)' 'cannot repeat a text'
}

@test "advice that cannot fit the values at hand is not given" {
    avoids 'n = 4\nprint(n / 0)' 'if 0 != 0'
    avoids 'items = [1, 2]\nwanted = [0]\nprint(items[wanted])' convert
    avoids 's = "pear"\nprint(s < "fig")' convert
    avoids 's = "5"\nprint(s - 1)' repeat
    avoids 'xs = [1]\ni = 0 - 1\nprint(xs[i])' 'length(xs) - 1'
    avoids 'xs = [1]\nlast = length(xs)\nprint(xs[last])' '<='
    avoids 'price = "4.50 EUR"\nprint(price * 2)' repeat
    avoids 'print("Total: " + 3 > 2)' length
    avoids 'name = "Bob"\nprint(name - "B")' parentheses
    avoids 'repeat 1 - 2 times:\n  print(1)' round\ n
}

@test "the line that is blamed is the one with the mistake" {
    advises 'print(length("a")\nprint(1))' "the '(' at line 1, column 6 is never closed"
    advises 'if true:\n  print(1)\nelse:\n  print(2)\nelif true:\n  print(3)' "the 'else' on line 3 ends its 'if'"
    advises 'n = convert(input("Age: ", "number"))' "'input' has what 'convert' lacks"
    advises 'while true:\n  break\nelse:\n  print(2)' 'a loop has no'
    printf 'entry main() {\n  if true {\n    println(1)\n  }\n  }\n  return 0\n}\n' >extra.xel
    exits_with 1 "the '}' on line 5" xe check extra.xel
    printf 'entry main() {\n  println("a)\n  println("b")\n}\n' >quote.xel
    exits_with 1 'the string at line 2' xe check quote.xel
    printf '<program>\n  <set var="n"/>1</set>\n</program>\n' >closed.xml
    exits_with 1 "already closed by its '/>'" xe check closed.xml
}

@test "advice does not depend on the source lines of a stream" {
    printf 'total = 1\nprint(totl, len(total))\n' >a.xe
    run -1 sh -c 'xe-lex a.xe | grep -v "^;" | xe-parse | xe-check'
    contains "$output" "did you mean 'total'?"
    printf 'print((1)\n' >b.xe
    run -1 sh -c 'xe-lex b.xe | grep -v "^;" | xe-parse'
    contains "$output" 'never closed'
}

@test "a near miss is found among 70,000 names, and among very long ones" {
    awk 'BEGIN { for (i = 0; i < 70000; i++) print "value_" i " = 1"; print "print(valeu_69999)" }' >many.xe
    run -1 xe check many.xe
    contains "$output" "did you mean 'value_69999'?"
    awk 'BEGIN { s = "a"; for (i = 0; i < 17; i++) s = s s; print s "x = 1"; print "print(" s "y)" }' >long.xe
    run -1 xe check long.xe
    contains "$output" "aaax'?"
}
