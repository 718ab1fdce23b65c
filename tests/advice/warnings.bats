#!/usr/bin/env bats
# Legal XE that is almost surely wrong draws a warning, and correct XE never does.

load ../helpers
load helpers

@test "a warning comes before the run, and changes neither output nor status" {
    printf 'n = 1\nn == 2\nprint(n)\n' >a.xe
    run -0 --separate-stderr xe run a.xe
    same "$output" 1
    run -0 xe run a.xe
    same "$output" "Warning at line 2, column 3: the result of this comparison is not used
n == 2
  ^
  at a.xe:2:3
  help: to assign, write one '=': n = 2
1"
}

@test "a compile error leaves the warnings out" {
    printf 'if true:\n\tn = 1\n    n == 2\nprint(missing)\n' >a.xe
    run -1 xe check a.xe
    lacks "$output" Warning
}

@test "no example or workload draws a warning" {
    for file in "$ROOT"/course/examples/*.xe "$ROOT"/tests/bench/*.xe; do
        run -0 xe check "$file"
        same "$output" ''
    done
}

@test "of the cases, only those that test a trap draw a warning" {
    for file in "$ROOT"/tests/cases/xe/*.xe; do
        if xe check "$file" 2>&1 | grep -q '^Warning'; then basename "$file" .xe; fi
    done >warned
    same "$(xargs <warned)" "expression_values_are_dropped function_results_default_to_zero \
indentation_tabs_and_widths not_binds_tightly precedence_and_grouping"
}

@test "the result of a function that returns none" {
    warns 'function f(n):\n  m = n\nprint(f(1), f(2))' 'line 3, column 7' 'return m'
    warns 'function f(n):\n  print(n)\nx = f(1)' 'print only shows'
    warns 'function f(n):\n  if n < 1:\n    return n\n  else:\n    f(n - 1)\nprint(f(3))' 'line 5' 'not returned'
    warns 'name = print("Name?")' 'name = input('
    is_quiet 'function f(n):\n  print(n)\nf(1)\ntrue and f(2)'
    is_quiet 'function f():\n  print(1)\nfunction g():\n  return f()\ng()'
    is_quiet 'function f(n):\n  if n < 1:\n    return n\n  f(n - 1)\nf(3)'
}

@test "an assignment that the caller will not see" {
    warns 'best = 0\nfunction f():\n  best = 1\n  best = 2\nf()' 'line 3' 'best = f()'
    warns 'function add(xs, x):\n  xs = xs + [x]' 'return xs'
    is_quiet 'n = 0\nfunction f():\n  n = 1\n  print(n)'
    is_quiet 'function add(xs, x):\n  xs = xs + [x]\n  return xs'
    is_quiet 'a = input("?")\nfunction pause():\n  a = input("Press Enter")'
    is_quiet '_ = 0\nfunction f():\n  _ = input("")'
}

@test "a result that is thrown away" {
    warns 'n = 1\nn + 1' 'n = n + 1'
    warns 'n = "1"\nconvert(n, "number")' "'convert' is not used"
    warns 'n = 1\n--n' 'n = n - 1'
    is_quiet 'n = 1\nn > 0 and print(n)\n0\n"a note"'
}

@test "not before a comparison" {
    warns 'a = 1\nprint(not a == 2)' 'not (a == 2)'
    warns 'a = ["("]\nprint((not length(a[0] + ")") > 2))' 'not (length(...) > 2)'
    is_quiet 'a = 1\nb = 2\nprint((not a) == b, not (a == b), (not (a)) != b)'
    is_quiet 'a = 1\nprint(not a == true, not a == not 2)'
    is_quiet 'a = 1\nprint((not a\n  ) == 2)'
}

@test "without source lines, brackets are not guessed at" {
    printf 'a = 1\nprint((not a) == 2)\n' >a.xe
    run -0 sh -c 'xe-lex a.xe | xe-parse | grep -v "^;" | xe-check 2>&1 >/dev/null'
    same "$output" ''
}

@test "chained and shortened comparisons" {
    warns 'x = 3\nprint(1 < x < 5)' '1 < x and x < 5'
    warns 'function same(a, b, c):\n  return a == b == c' 'a == b and b == c'
    warns 'a = "n"\nprint(a == "y" or "yes")' 'or a == "yes"'
    warns 'print(type(1) == "int")' 'never gives "int"'
    is_quiet 'function f(a, b, c):\n  return [(a == b) == c, a < b == c, a < b == (b < c), a == b == true]'
    is_quiet 'a = "n"\nprint(a == "y" or a == "yes", type(a) == "text")'
}

@test "input combined with a number" {
    warns 'print(input("") * 2)' 'convert(input(...), "number")'
    warns 'secret = 7\nguess = input("")\nwhile guess != secret:\n  guess = input("")' 'convert(guess, "number")'
    warns 'total = 0\nrepeat 3 times:\n  n = input("")\n  total = total + n' 'line 4'
    is_quiet 'n = input("")\nn = convert(n, "number")\nprint(n + 1)'
    is_quiet 'a = input("")\nb = input("")\nprint(a + b, "No. " + a + 1, length(a) + 1, a[0])'
}

@test "a variable that may no longer hold input is let be" {
    is_quiet 'n = input("")\nif n == "":\n  n = 0\nelse:\n  n = convert(n, "number")\nprint(n + 1)'
    is_quiet 'n = 0\nif true:\n  n = input("")\nelse:\n  print(n + 1)'
    is_quiet 'last = 0\nwhile true:\n  line = input("")\n  if line == last:\n    break\n  last = line'
    is_quiet 'n = input("")\nfor n in [1]:\n  print(n + 1)'
    is_quiet 'n = input("")\nfunction f(n):\n  return n + 1'
}

@test "a sum that turns into a text is not taken for a number" {
    is_quiet 's = 0\nfor c in "12":\n    if s == "01":\n        print("equal")\n    s = s + c'
}

@test "text added to a list" {
    warns 'names = []\nrepeat 2 times:\n  name = input("")\n  names = names + name' 'names + [name]'
    is_quiet 'xs = []\nxs = xs + ["a"]\nprint(xs + "!")'
}

@test "a loop that cannot end" {
    warns 'i = 0\nwhile i < 3:\n  for c in "a":\n    break\ni = i + 1' "nothing in it changes 'i'"
    warns 'n = 5\nwhile n > 0:\n  n = n + 1' 'n = n - 1'
    warns 'i = 0\nwhile i < 9:\n  odd = i % 2\n  if odd:\n    continue\n  i = i + 1' 'line 5'
    is_quiet 'stop = "q"\nwhile input("") != stop:\n  print(1)\nwhile true:\n  print(2)'
    is_quiet 'n = 1\nwhile n > 0:\n  n = n + 1\n  if n > 9:\n    break'
    is_quiet 'n = 9\nm = 0\nwhile n > m:\n  n = n + 1\n  m = m + 2'
    is_quiet 'i = 0\nwhile i < 3:\n  if input("") == "":\n    continue\n  i = i + 1'
    is_quiet 'i = 0\nwhile i < 3:\n  i = i + 1\n  if i == 2:\n    continue\n  print(i)'
}

@test "a loop that loses its work" {
    warns 'function f(xs):\n  n = 0\n  for x in xs:\n    n = n + x\n    return n' 'first pass'
    warns 'function f(xs):\n  for x in xs:\n    if x:\n      return 1\n    else:\n      return 0' 'every branch'
    warns 'for x in [1]:\n  sum = 0\n  sum = sum + x' 'before the loop'
    warns 'for x in [1]:\n  x = x * 2' 'result + [x]'
    is_quiet 'function first(xs):\n  for x in xs:\n    print(x)\n    return x'
    is_quiet 'function f(xs):\n  for x in xs:\n    if x < 0:\n      continue\n    return x'
    is_quiet 'for x in [1]:\n  sum = 0\n  sum = sum + x\n  sum = sum + 1\n  x = x * sum\n  print(x)'
}

@test "placeholders in a printed text" {
    warns 'function f(n):\n  print("Got {n}!")' '"Got " + n + "!"'
    warns 'print("%.2f each", 1)' "'%.2f' is printed"
    warns 'print("n = {}", 1)' "'{}' is printed"
    is_quiet 'print("{n}", "{}", "%d")\nprint("100%sure, 5% done", 1)'
    is_quiet 'n = 1\nmark = "{n}"\nprint("Type {n} for the number")'
}

@test "arithmetic after a text, and values in quotes" {
    warns 'n = 1\nprint("Next: " + n + 1)' '(n + 1)'
    warns 'n = 1\nprint("Left: " + n - n)' '(n - n)'
    warns 'function even(n):\n  return n % 2 == 0\nprint(even(1) == "true")' 'even(...) == true'
    warns 'n = 1\nprint(n == "1")' 'n == 1'
    is_quiet 'bits = "1"\nprint("0b" + bits + 0)'
    is_quiet 'n = 1\nprint("Cell " + n + n, "Next: " + (n + 1), n == "none", input("") == "1")'
}

@test "a choice that is always or never made" {
    warns 'a = "n"\nprint(a != "y" or a != "n")' 'always true' "write 'and'"
    warns 'a = 1\nprint(a == 1 and a == 2)' 'always false'
    warns 'a = "n"\nprint(a != "y" or "n")' 'a != "y" and a != "n"'
    is_quiet 'a = 1\nb = 2\nprint(a != 1 or b != 2, a != 1 and a != 2, a == 1 and a == 1.0)'
}

@test "a program that shows nothing" {
    warns 'print = "Hi"' 'print("Hi")'
    warns 'function add(a, b):\n  return a + b\nadd(1, 2)' 'print(add(1, 2))'
    warns 'function f(n):\n  if n:\n    n * 2' 'return n * 2'
    warns 'function main():\n  print(1)' 'main()'
    is_quiet 'function later():\n  return'
    is_quiet 'function f(a):\n  return a\nrepeat 1000 times:\n  f(1)'
    is_quiet 'function must_be_number(a):\n  return convert(a, "number")\nmust_be_number("1")'
    is_quiet 'function f(a):\n  print(a)\n  return a\nf(1)\nprint = 1\nf(print)'
}

@test "unreachable code" {
    warns 'function f():\n  return 1\n  print(2)\n  print(3)' 'line 3, column 3' "'return' on line 2"
    warns 'while true:\n  if true:\n    break\n  else:\n    continue\n  print(1)' 'line 6'
    is_quiet 'function f(a):\n  if a:\n    return 1\n  print(2)'
    is_quiet 'function f(a):\n  if a:\n    return 1\n  else:\n    return 2\n  return 0'
}

@test "blocks that depend on the width of a tab" {
    warns 'if true:\n    print(1)\n\tprint(2)\n\tprint(3)' 'line 3' 'line 2 mix tabs and spaces'
    warns 'if true:\n\tif true:\n        print(1)' 'line 3'
    warns 'if true:\n\tif true:\n\t\tprint(1)\n    else:\n\t\tprint(2)' 'line 4'
    is_quiet 'if true:\n\tif true:\n\t  print(1)\nif true:\n    print([1,\n\t2])\n\t# a comment'
}
