#!/usr/bin/env bats
# The warnings about branches, loops and lost values, in each language that has them.
# bats file_tags=slow

load ../helpers
load helpers

@test "a branch that an earlier test covers" {
    warns 'n = 1\nif n > 15:\n  print(1)\nelif n > 30:\n  print(2)' 'line 4' 'test on line 2' 'narrower one first'
    warns 'n = 1\nif n % 3 == 0:\n  print(1)\nelif n % 15 == 0:\n  print(2)' 'never taken'
    warns 's = "a"\nif s == "y":\n  print(1)\nelif s == "y":\n  print(2)' 'are the same'
    warns 'function f(n):\n  if n >= 50:\n    return 1\n  if 90 <= n:\n    return 2\n  return 3' 'line 4'
    xel warns 'if n < 9 { println(1) } else if n < 5 && n > 1 { println(2) }' 'never taken'
    xml warns "<if><condition>$(xml_test gt 1)</condition><then/><elif><condition>$(xml_test gt 2)</condition><then/></elif></if>" 'never taken'
    is_quiet 'n = 1\nif n > 30:\n  print(1)\nelif n >= 30:\n  print(2)\nelif n % 3 == 0 or n > 40:\n  print(3)'
    is_quiet 'if input("") == "y":\n  print(1)\nelif input("") == "y":\n  print(2)'
    is_quiet 'n = 9\nif n > 1:\n  print(1)\nif n > 2:\n  print(2)'
    xel is_quiet 'if xs.pop() == 1 { println(1) } else if xs.pop() == 1 { println(2) }'
}

@test "a range that holds nothing, or everything" {
    warns 'n = 1\nprint(n < 6 and n > 22)' 'always false' "write 'or'"
    xel warns 'println(n >= 1 || n <= 9)' 'always true' "write '&&'"
    xml warns "<print><and>$(xml_test lt 1)$(xml_test gt 1)</and></print>" 'write <or>'
    is_quiet 'n = 1\nprint(n <= 1 and n >= 1, n < 1 or n > 1, n > -5 and n < 5)'
}

@test "XEL's loops that cannot end" {
    xel warns 'while n < 9 { println(n) }' "nothing in it changes 'n'"
    xel warns 'while n < 9 {\nif n == 4 { continue }\nn += 1\n}' 'repeats for ever'
    xel is_quiet 'while xs.len() > 0 { xs.pop() }\nwhile n < 9 { panic("no") }'
    xel is_quiet 'for i: u64 = 0; i < 9; i += 1 { if n == 1 { continue } }'
    xel is_quiet 'while n >= 0 {\nif n == 0 { break }\nn -= 1\n}'
}

@test "an index that a test or a change keeps in range gets no warning" {
    is_quiet 'xs = [1]\ni = 0\nwhile i <= length(xs):\n  if i < length(xs):\n    print(xs[i])\n  i = i + 1'
    is_quiet 'xs = [1]\ni = 1\nwhile i <= length(xs):\n  print(xs[i - 1])\n  i = i + 1'
    is_quiet 'xs = [1]\ni = length(xs)\nwhile i > 0:\n  i = i - 1\n  print(xs[i])'
    is_quiet 'xs = [1]\ni = length(xs)\nxs = xs + [2]\nwhile i >= 0:\n  print(xs[i])\n  i = i - 1'
    xel is_quiet 'let i: u32 = xs.len()\nxs.push(0)\nwhile i > 0 {\nxs[i] = xs[i - 1]\ni -= 1\n}'
}

@test "a step or a break in the wrong place" {
    warns 'xs = [1]\ni = 0\nwhile i < length(xs):\n  i = i + 1\n  print(xs[i])' 'line 4' 'to the end of the loop'
    warns 'i = 0\nwhile i < 9:\n  if i % 2 == 0:\n    print(i)\n    i = i + 1' 'line 3' 'repeats for ever'
    xel warns 'while n < 9 { if n != 4 { n += 1 } }' 'only inside'
    warns 'for x in [1, 2]:\n  if x == 2:\n    print(x)\n  break' "under the 'if' on line 2"
    is_quiet 'i = 0\nwhile i < 9:\n  if input("") == "y":\n    i = i + 1'
    is_quiet 'i = 0\nt = 0\nwhile i < 9:\n  t = t + 1\n  if t % 3 == 0:\n    i = i + 1'
    is_quiet 'for x in [1, 2]:\n  if x == 1:\n    continue\n  break'
}

@test "a loop that starts from the wrong value" {
    warns 'j = 0\nrepeat 3 times:\n  while j < 3:\n    j = j + 1' 'line 3' "'j' is never reset"
    xel warns 'let p: u64 = 0\nforeach x in xs { p *= x }\nprintln(p)' 'stays 0'
    is_quiet 'j = 0\nfor limit in [2, 5]:\n  while j < limit:\n    j = j + 1'
    is_quiet 'j = 0\nrepeat 3 times:\n  while j < 3:\n    j = j + 1\n  j = 0'
    is_quiet 'j = 0\nrepeat 3 times:\n  while j < 9:\n    j = j + 1\n    if j % 2 == 0:\n      break'
    is_quiet 'for n in [2, 5]:\n  while n > 0:\n    n = n - 1'
    is_quiet 'p = 0\nfor x in [1, 2]:\n  p = p * 10\n  p = p + x\nprint(p)'
    is_quiet 'p = 0\nrepeat 2 times:\n  for x in [1, 2]:\n    p = p * x\n  p = p + 1\nprint(p)'
}

@test "an item that is taken for its index, unless each item is one" {
    xel warns 'foreach x in xs { println(xs[x]) }' 'the item itself'
    is_quiet 'order = [2, 0, 1]\nfor i in order:\n  print(order[i])'
    is_quiet 'next = [1, 9]\nfor i in next:\n  if i < 2:\n    print(next[i])'
    xel is_quiet 'xs.push(0)\nforeach x in xs { println(xs[x]) }'
}

@test "a recursion that gets no nearer to its end" {
    warns 'function f(n):\n  if n == 0:\n    return 1\n  return n * f(n)\nprint(f(3))' 'same arguments'
    ending=xel warns 'func f(n: u64): u64 { return n == 0 ? 1 : f(n) }' 'same arguments'
    is_quiet 'function f(n):\n  if n == 0:\n    return 1\n  n = n - 1\n  return f(n)\nprint(f(3))'
    is_quiet 'function ask(p):\n  if input(p) == "":\n    return ask(p)\n  return 1\nprint(ask("?"))'
}

@test "a value that is lost" {
    warns 'a = 1\nb = 2\na = b\nb = a\nprint(a, b)' 'third variable'
    warns 'price = 9\nsale = price * 0.9\nprint(price)' "'sale' is never read"
    xel warns 'foreach x in xs { x *= 2 }' 'by its index'
    xml warns '<set var="count"><int>1</int></set><set var="cuont"><int>2</int></set><print><get var="count"/></print>' "did you mean 'count'?"
    xml warns '<if><condition><true/></condition><then>Hello</then></if>' '<print>'
    is_quiet 'd = 1\ne = d - 1\nf = d + 1'
    is_quiet 'row1 = 1\nrow2 = 2\nwait = input("")\n_next = row1 + 1\nprint(row1)'
    xel is_quiet 'xs.pop()\nxs.remove(0)\nxs.first().unwrap()'
    xml is_quiet '<try><do><div><get var="n"/><get var="n"/></div></do><catch/></try>A note.'
}

@test "a path that forgets its return" {
    warns 'function f(n):\n  if n > 0:\n    return 2 * f(n - 1)\nprint(f(1))' 'line 2' 'gives 0'
    warns 'function f(a, b):\n  if a > b:\n    return a\n  if b > a:\n    return b\nprint(f(1, 1))' 'line 4'
    warns 'function f(n):\n  if n:\n    print("a")\n  else:\n    return "b"\nprint(f(1))' 'print only shows'
    is_quiet 'function f(n):\n  if n > 0:\n    return n + f(n - 1)\nprint(f(1))'
    is_quiet 'function f(n):\n  if n < 0:\n    return "a"\n  elif n >= 0:\n    return "b"\nprint(f(1))'
    is_quiet 'function f(xs):\n  for x in xs:\n    if x:\n      return true\nif not f([]):\n  print(1)'
    is_quiet 'function f(xs):\n  for x in xs:\n    if x:\n      return x\nprint(f([1]))'
}

@test "digits that are text" {
    warns 'a = input("a: ")\nb = input("b: ")\ntotal = a + b\nprint(total)' 'joins text'
    warns 'sum = 0\nfor digit in "123":\n  sum = sum + digit' 'convert(digit, "number")'
    xml warns '<print><eq><readline/><get var="n"/></eq></print>' 'never finds it equal'
    xml warns '<set var="s">9</set><print><lt><get var="s"/>10</lt></print>' 'letter by letter'
    is_quiet 'a = input("First name: ")\nb = input("Phone number: ")\ncode = "007"\nprint(a + b, code + 1, "5" + 3)'
    is_quiet 's = input("Team name: ")\nprint(s + 2, "Squad " + s + 1)'
    xml is_quiet '<print><add>No.<get var="n"/></add><mul>-<get var="n"/></mul><eq><readline/>1</eq></print>'
}

@test "XMLang that does not do what it seems to" {
    xml warns '<loop><if><condition><true/></condition><then><break/></then></if></loop>' 'only the <then>' '<continue/>'
    xml warns '<function name="f"><if><condition><true/></condition><then><return>1</return></then></if>2</function>' '<else>'
    xml warns '<print message="Hello"/>' 'between <print> and </print>'
    xml warns '<print><add>n<int>1</int></add></print>' '<get var="n"/>'
    xml is_quiet '<print><add>n<get var="n"/></add></print>'
    xml warns '<loop end="n"><print>a</print></loop>' 'not an int'
    xml warns '<if><condition>n == 3</condition><then/></if>' 'always true'
    xml is_quiet '<function name="f"><if><condition><true/></condition><then><return>1</return></then></if></function>'
    xml is_quiet '<loop end="2" id="outer"><if><condition><true/></condition><then><continue/></then></if><break/></loop>'
}

@test "of the programs in XEL and XMLang, only those that test a trap draw these warnings" {
    local words='never (taken|read|ends)|is not used|is lost|is always|ends only|ignores it|a string, and|too far|run together'
    for file in "$ROOT"/{course/examples,tests/bench,tests/cases/xel,tests/cases/xml}/*.x{el,ml}; do
        [ -f "$file" ] && [ ! -f "${file%.*}.err" ] || continue
        xe check "$file" 2>&1 | sed "s|^Warning|${file##*/} &|"
    done | grep -E " Warning.*($words)" | cut -d . -f 1 | uniq >warned
    same "$(xargs <warned)" 'scalars_are_copied loop_ranges malformed_elements_are_catchable return_in_branch xml_names_and_attributes'
}

@test "no more than 100 warnings are shown" {
    awk 'BEGIN { print "n = 1"; for (i = 0; i < 300; i++) print "print(n < 1 and n > 2)" }' >many.xe
    run -0 xe check many.xe
    same "$(grep -c '^Warning' <<<"$output")" 100
}
