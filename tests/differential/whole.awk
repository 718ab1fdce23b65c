# Random XE programs on whole numbers, which compiled programs keep in integers where that is safe.
# They are rich in numbers near 2^53, in infinity and NaN, and in the idioms that lib/flow/whole.h
# looks for, both in their proper forms and slightly off.

function zeros(count,    text) {
    while (count-- > 0) text = text "0"
    return text
}

function set_up() {
    SMALL = "0 | 1 | 1 | 2 | 2 | 3 | 5 | 7 | 10 | 12 | 100 | 255 | 256 | (-1) | (-2) | (-9) | (-0)"
    LARGE = "9007199254740989 | 9007199254740990 | 9007199254740991 | 9007199254740992 | " \
        "9007199254740994 | (-9007199254740990) | (-9007199254740991) | (-9007199254740992) | " \
        "4503599627370495 | 4503599627370497 | 3002399751580331 | 94906265 | 94906267 | " \
        "2147483647 | 4294967296 | 9223372036854775808 | 27021597764222988 | " \
        "1" zeros(200) " | (-1" zeros(308) ")"
    DIVISOR = "1 | 2 | 2 | 2 | 3 | 4 | 7 | 10 | (-1) | (-2) | 16807 | 9007199254740991 | 18014398509481984"
    COMPARISON = "< | <= | > | >= | == | !="

    # X and Y each stand for one expression and D for one divisor, wherever they occur in a form.
    FORM = "({number} + {number}) | ({number} - {number}) | ({number} * {number}) | (X + 1) | (X - 1) | " \
        "(X + 1 + 1 + 1 - X) | (X - 3 + 3 - X) | ((X + 5) % 4) | (X * 3 - X * 2 - X) | " \
        "(3 * X + 1) | (X * X) | (-{number}) | ({number} % D) | ((X - X % D) / D) | (X - X % D) | " \
        "((X + Y - (X + Y) % D) / D) | (X / D - X / D % 1) | length(items) | [X, Y][{bit}] | " \
        "items[{bit} + {bit}] | ((length(items) - length(items) % 2) / 2)"
    INEXACT = "(X / D) | ((X - Y % D) / D) | ((X - X % D) / 3) | (X - X % 0.3) | (X + 0.5) | (X % Y) | items[X]"
    CONDITION = "X {comparison} Y | X {comparison} {number} | X % D == 0 | X % 2 | X * X <= Y | " \
        "not (X {comparison} Y) | X {comparison} Y and Y {comparison} {number} | X < 0 or X > Y"
}

function fill(form, depth,    x, y) {
    x = part("number", depth - 1)
    y = part("number", depth - 1)
    gsub(/X/, x, form)
    gsub(/Y/, y, form)
    gsub(/D/, one_of(DIVISOR), form)
    return expand(form, depth - 1)
}

function part(kind, depth,    name) {
    if (kind == "bit") return below(2)
    if (kind == "comparison") return one_of(COMPARISON)
    if (depth > 0 && chance(inexactness)) return fill(one_of(INEXACT), depth)
    if (depth > 0 && functions > 0 && chance(12)) {
        name = "f" (1 + below(functions))
        return expand(name "({number}, {number}, items)", depth - 1)
    }
    if (depth > 0 && chance(70)) return fill(one_of(FORM), depth)
    if (chance(70) && (name = variable_of("number")) != "") return name
    return one_of(chance(largeness) ? LARGE : SMALL)
}

function block(header, first_line, depth,    outside, count) {
    line(header ":")
    outside = visible
    indent++
    if (first_line != "") line(first_line)
    for (count = 1 + below(2); count > 0; count--) statement(depth - 1)
    indent--
    visible = outside
}

# Divides under a test of the remainder. Now and then the test does not make the quotient whole.
function divide(name, depth,    divisor, tested, outside) {
    divisor = one_of(chance(70) ? DIVISOR : "2")
    if (depth > 0 && chance(30)) {
        divisor = "d" (++serial)
        line(divisor " = " one_of(DIVISOR))
        block("if " fill(one_of(CONDITION), 1), divisor " = 6", 0)
    }
    tested = name " % " divisor " " one_of("== 0 | == 0 | != 1 | < 1 | <= 0")
    line("if " tested ":")
    outside = visible
    indent++
    if (depth > 0 && chance(inexactness)) statement(depth - 1)
    line(name " = " name " / " divisor)
    indent--
    visible = outside
    if (depth > 0 && chance(50)) block("else", name " = 3 * " name " + 1", 0)
}

# A counter may stick at 2^53, so every loop also counts its passes.
function loop(depth,    counter, passes, step) {
    counter = "i" (++serial)
    passes = "passes" serial
    step = one_of("+ 1 | + 1 | - 1 | + 3 | * 2 | * 94906267")
    line(counter " = " part("number", 1))
    line(passes " = 0")
    declare(counter, "number")
    step = counter " = " counter " " step
    counter = chance(20) ? counter " * " counter : counter
    counter = counter " " one_of(COMPARISON)
    block("while " passes " < 6 and " counter " " part("number", 1), passes " = " passes " + 1", depth)
    indent++
    line(step)
    indent--
}

function statement(depth,    roll, name) {
    roll = below(100)
    name = variable_of("number")
    if (roll < 20 || name == "") {
        name = "v" (++serial)
        line(name " = " part("number", 2))
        declare(name, "number")
    } else if (roll < 40) line(name " = " part("number", 2))
    else if (roll < 52) divide(name, depth)
    else if (roll < 57) line("items = items + [" part("number", 1) "]")
    else if (roll < 68 && depth > 0) loop(depth)
    else if (roll < 80 && depth > 0) {
        block("if " fill(one_of(CONDITION), 1), "", depth)
        if (chance(50)) block("else", "", depth)
    } else {
        name = part("number", 2)
        line("print(" name ", " fill(one_of(CONDITION), 1) ")")
    }
}

function define_function(    count) {
    visible = 0
    declare("a", "number")
    declare("b", "number")
    line("function f" (functions + 1) "(a, b, items):")
    indent++
    for (count = 1 + below(3); count > 0; count--) statement(1)
    line("return " part("number", 1))
    indent--
    functions++
}

function program(    count) {
    set_up()
    functions = 0
    largeness = one_of("0 | 10 | 30 | 60") + 0
    inexactness = one_of("0 | 0 | 2 | 8") + 0
    for (count = below(3); count > 0; count--) define_function()
    visible = 0
    line("items = [3, " one_of(chance(largeness) ? LARGE : SMALL) ", 8]")
    for (count = 10 + below(8); count > 0; count--) statement(2)
    for (count = 1; count <= visible; count++) line("print(" names[count] ", \"\" + " names[count] ")")
}
