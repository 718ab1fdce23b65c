# Random XE programs that are valid and that end. Each expression is made for a kind of value, so
# that most of a program runs, but now and then it is of another kind, and may raise an error.

function set_up() {
    KINDS = "number | number | text | boolean | numbers | texts | list | any | any"
    NAMES = "x | items | match | self | main | Some | None | _ | rt | caller | List | Value | " \
            "größe | 数 | fn | type | length | AT_1_1 | value | f1"

    LEAF["number"] = "0 | 1 | 1 | 2 | 3 | 7 | 10 | 255 | 0.1 | 0.2 | 0.3 | 2.5 | (-0) | (-1) | (-7) | (-11) | (-2.5) | " \
        "0.0000001 | 4294967296 | 4503599627370496 | 9007199254740993 | 9223372036854775808 | " \
        "100000000000000000000000 | convert(\"1e308\", \"number\") | convert(\"nan\", \"number\") | " \
        "convert(\"-inf\", \"number\") | convert(\"5e-324\", \"number\")"
    LEAF["text"] = "\"\" | \"a\" | \"ab\" | \"12\" | \"seven!!\" | \"eight!!!\" | \"é\" | \"añ数😀\" | " \
        "\"q\\\"\\\\\\n\\t\" | \"ß and a text that is well over forty characters long\""
    LEAF["boolean"] = "true | false"
    LEAF["numbers"] = "[] | [1] | [3, 0.5, -2]"
    LEAF["texts"] = "[] | [\"x\"] | [\"\", \"añb\"]"
    LEAF["list"] = "[] | [[]] | [1, \"a\", [true]] | [[1, 2], [3]]"

    FORM["number"] = "({number} + {number}) | ({number} - {number}) | {number} * {number} | " \
        "({number} - {number} - {number}) | ({number} / {divisor}) | ({number} % {divisor}) | " \
        "(-{number}) | (-{number} % {divisor}) | length({sequence}) | ({numbers} + [{number}])[0] | " \
        "convert({boolean}, \"number\") | convert(\"\" + {number}, \"number\")"
    FORM["text"] = "({text} + {text}) | ({text} + {any}) | ({any} + {text}) | type({any}) | " \
        "convert({any}, \"text\") | ({text} + \"é!\")[{bit}] | ({texts} + [{text}])[0]"
    FORM["boolean"] = "({number} < {number}) | ({number} <= {number}) | ({number} > {number}) | " \
        "({number} >= {number}) | ({number} == {number}) | ({number} != {number}) | " \
        "({text} == {text}) | ({text} != {text}) | ({any} == {any}) | ({sequence} != {sequence}) | " \
        "({any} and {any}) | ({any} or {any}) | (not {any}) | convert({any}, \"boolean\")"
    FORM["numbers"] = "[{number}, {number}] | ({numbers} + [{number}]) | ({numbers} + {numbers})"
    FORM["texts"] = "[{text}] | ({texts} + [{text}]) | ({texts} + {texts}) | [{texts}, {texts}][{bit}]"
    FORM["list"] = "[{any}, {any}] | ({list} + [{any}]) | ({list} + {numbers}) | ({texts} + {list}) | " \
        "[{numbers}, {numbers}] | [{list}]"
    FORM["any"] = "[{any}, {any}][{bit}] | convert({number}, [\"text\", \"boolean\"][{bit}])"
    RISKY = "({any} + {any}) | ({any} - {any}) | ({any} * {number}) | ({number} < {any}) | (-{any}) | " \
        "({any} >= {any}) | {any}[{any}] | {sequence}[{number}] | ({number} / {number}) | " \
        "({number} % {any}) | length({any}) | convert({any}, \"number\") | convert({any}, {any})"

    # X is the variable that is assigned. These are the forms that may grow it in place.
    UPDATE["number"] = "X + {number} | X * {number}"
    UPDATE["text"] = "X + {any} | X + X | X + {text} + {any} | X + length(X) | {text} + X"
    UPDATE["numbers"] = "X + [{number}] | X + [length(X)] | X + X | X + {numbers} + [{number}]"
    UPDATE["texts"] = "X + [{text}] | X + [\"\" + X] | [{text}] + X"
    UPDATE["list"] = "X + [{any}] | X + [X] | [X, X] | X + {list} | X + [X + [1]][0]"
    UPDATE["any"] = "X + {text} | [X] | {any}"
    UPDATE["boolean"] = "not X | X and {any}"
}

# ---- Expressions

function call(kind, depth,    chosen) {
    chosen = 1 + below(functions + 1)
    if (chosen > functions || (kind != "any" && results[chosen] != kind)) return ""
    sources += 2
    return expand(calls[chosen], depth - 1)
}

function part(kind, depth,    made) {
    if (kind == "bit") return below(2)
    if (kind == "divisor") return one_of("2 | 3 | 7 | 0.5 | 1000000007 | (-3) | 4294967297")
    if (kind == "sequence") kind = one_of("text | numbers | texts | list")
    if (below(1000) < risk) return expand(one_of(RISKY), depth - 1)
    if (kind == "any" && chance(60)) kind = one_of(KINDS)
    if (depth > 0 && chance(25) && (made = call(kind, depth)) != "") return made
    if (depth > 0 && chance(60)) return expand(one_of(FORM[kind]), depth - 1)
    if (chance(75) && (made = variable_of(kind)) != "") {
        sources += kind != "number" && kind != "boolean"
        return made
    }
    if (kind == "any") kind = one_of("number | text | boolean | numbers | list")
    return one_of(LEAF[kind])
}

# ---- Statements

function new_name(    name, i) {
    name = one_of(NAMES)
    for (i = 1; i <= visible; i++) if (names[i] == name) return "v" (++serial)
    return name
}

# A value made from two others could double in each pass of a loop, so it is cut back.
function assign(name, kind, value) {
    line(name " = " value)
    if (sources < 2 || kind == "number" || kind == "boolean") return
    line("if length(\"\" + " name ") > 300:")
    line("    " name " = " (kind == "text" ? "\"cut\"" : "[]"))
}

function define(    kind, value, name) {
    kind = one_of(KINDS)
    value = part(kind, 2)
    name = new_name()
    assign(name, kind, value)
    declare(name, kind)
}

function update(    slot, form) {
    slot = 1 + below(visible)
    if (!(kinds[slot] in UPDATE)) return define()
    form = chance(70) ? one_of(UPDATE[kinds[slot]]) : "{" kinds[slot] "}"
    sources = gsub(/X/, names[slot], form)
    assign(names[slot], kinds[slot], expand(form, 2))
}

function block(header, size, depth,    outside) {
    line(header ":")
    outside = visible
    indent++
    while (size-- > 0) statement(depth - 1)
    indent--
    visible = outside
}

function branch(depth) {
    block("if " part("any", 2), 1 + below(2), depth)
    if (chance(30)) block("elif " part("boolean", 2), 1, depth)
    if (chance(50)) block("else", 1 + below(2), depth)
}

function loop(depth,    outside, kind, header, counter) {
    outside = visible
    kind = one_of("repeat | while | text | numbers | texts | list")
    if (kind == "repeat") {
        header = "repeat " (below(50) < risk ? one_of("-1 | 1.5 | \"2\" | [2]") : below(4)) " times"
    } else if (kind == "while") {
        counter = "pass" (++serial)
        line(counter " = 0")
        header = "while " (chance(50) ? "true" : part("any", 1))
    } else {
        header = below(50) < risk ? part("any", 0) : part(kind, loops == 0)
        declare(new_name(), kind == "numbers" ? "number" : kind == "list" ? "any" : "text")
        header = "for " names[visible] " in " header
    }
    line(header ":")
    loops++
    indent++
    if (counter != "") line(counter " = " counter " + 1")
    if (counter != "") line("if " counter " > 3:")
    if (counter != "") line("    break")
    for (kind = 1 + below(3); kind > 0; kind--) statement(depth - 1)
    indent--
    loops--
    visible = outside
}

function jump() {
    line("if " part("boolean", 1) ":")
    if (loops > 0 && (result == "" || chance(70))) line("    " one_of("break | continue"))
    else line("    return " part(result, 2))
}

function statement(depth,    roll) {
    roll = below(100)
    sources = 0
    if (roll < 20 || visible == 0) define()
    else if (roll < 50) update()
    else if (roll < 60 && depth > 0) branch(depth)
    else if (roll < 72 && depth > 0 && loops < (result == "" ? 2 : 1)) loop(depth)
    else if (roll < 80 && (loops > 0 || result != "")) jump()
    else line(expand(one_of("print({any}) | print({any}, {any}) | print({number}) | {any}"), 3))
}

# ---- Functions. One calls those above it, and perhaps itself with a count that goes down.

function define_function(    name, count, header, form, again, i) {
    name = functions == 1 ? one_of("main | match | add | Some") : "f" functions
    result = one_of(KINDS)
    visible = 0
    header = "more"
    form = "{bit} * 2"
    again = "more - 1"
    for (count = below(4); count > 0; count--) {
        i = new_name()
        declare(i, one_of(KINDS))
        header = header ", " names[visible]
        form = form ", {" kinds[visible] "}"
        again = again ", " (kinds[visible] == "list" ? i " + [length(" i ")]" : i)
    }
    line("function " name "(" header "):")
    indent++
    for (count = 1 + below(3); count > 0; count--) statement(1)
    if (chance(40)) line("if more > 0:\n        return " name "(" again ")")
    if (result != "number" || chance(80)) line("return " part(result, 2))
    indent--
    results[++functions] = result
    calls[functions] = name "(" form ")"
}

# Deep in an expression a wrong result is often lost, so some operations are printed as they are.
function print_operations(    forms, count) {
    for (count = 0; count < 6; count++)
        forms = forms (count > 0 ? ", " : "") one_of(FORM[count < 4 ? "number" : one_of(KINDS)])
    line("print(" expand(forms, 0) ")")
}

function program(    count) {
    set_up()
    functions = loops = 0
    risk = one_of("0 | 0 | 2 | 5 | 20") + 0 # in a thousand
    for (count = below(4); count > 0; count--) define_function()
    result = ""
    visible = 0
    for (count = 0; count < 4; count++) define()
    for (count = 0; count < 3; count++) print_operations()
    for (count = 8 + below(8); count > 0; count--) statement(2)
    for (count = 1; count <= visible; count++) line("print(" names[count] ")")
    if (chance(30)) line("print(" expand(one_of(RISKY), 1) ")")
}
