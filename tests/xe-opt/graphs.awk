# Generates flow streams, with tests/differential/random.awk and `-v ending=flow`. The generators of
# source make tidy loops and seldom repeat themselves. Here any block may lead to any other, as a
# jump or as a handler, and a few variables and instructions come up again and again. Every block
# that can go backwards burns fuel, so each program ends.

function part(word, depth) {
    if (word == "n") return chance(75) ? part("number", depth) : one_of(CONSTANTS)
    if (word == "number") return one_of("a | b | c | d | e | p | q")
    if (word == "set") return one_of("a | a | b | c | d | e")
    if (word == "t") return chance(75) ? one_of("s | t") : one_of("\"\" | \"7\" | \"xy\"")
    if (word == "text") return one_of("s | t")
    if (word == "flag") return one_of("f | g")
    return one_of("u | v")
}

function choose_language() {
    language = one_of("xe | xel | xml")
    forms = "{set} N = copy {n} | {set} N = copy {number} | {text} text = copy {t} | " \
        "{set} N = A.add {n} {n} | {set} N = A.multiply {n} {n} | {set} N = A.divide {n} {n} | " \
        "{set} N = A.remainder {n} {n} | {set} N = A.add p q | {set} N = A.divide p q | " \
        "{flag} boolean = A.less {n} {n} | {flag} boolean = boolean.not {flag} | " \
        "{flag} boolean = text.equal {t} {t} | {text} text = text.concat {t} \"z\" | " \
        "{set} N = get-global total | set-global total {n} | {set} N = get-global fixed | " \
        "{set} N = call bump {n} | "
    if (language == "xe") {
        TYPE = ARITHMETIC = "number"
        CONSTANTS = "0 | 1 | 2 | 3 | -0 | 0.5 | 7 | nan"
        OTHER = "any = copy 1"
        SHOW = "xe.print @"
        forms = forms "{other} any = copy {n} | {other} any = copy {t} | xe.print {other} | " \
            "{other} any = xe.add {other} {n} | {set} N = xe.subtract {other} {n} | " \
            "{set} N = text.length {t} | {text} text = text.index {t} {n} | xe.print {n} {t}"
    } else if (language == "xel") {
        TYPE = "u64"
        ARITHMETIC = "integer"
        CONSTANTS = "0:u64 | 1:u64 | 2:u64 | 3:u64 | 1:u64 | 7:u64"
        OTHER = "array<u64> = array.new 1:u64 2:u64 3:u64"
        SHOW = "xel.println @"
        forms = forms "{other} array<u64> = copy {other} | {other} array<u64> = array.new p q | " \
            "array.set {other} 0:u32 {n} | array.push {other} {n} | xel.println {other} | " \
            "{set} N = array.index {other} 0:u32 | {flag} boolean = xel.equal u v | " \
            "{set} N = field size box | set-field size box {n} | call touch u box"
    } else {
        TYPE = "int"
        ARITHMETIC = "integer"
        CONSTANTS = "0:int | 0:int | 1:int | 2:int | -1:int | 7:int"
        OTHER = "any = copy null"
        SHOW = "shown text = xml.text @\nxml.print shown true"
        forms = forms "{other} any = copy {n} | {other} any = xml.add {other} {t} | " \
            "{set} N = xml.int {other} | {set} N = xml.int {t} | {text} text = caught | " \
            "xml.print {t} true | {set} N = A.subtract {n} {n} | {set} N = xml.random {n} 9:int"
    }
}

function integer(value) {
    return TYPE == "number" ? value : value ":" TYPE
}

# Each instruction has a position of its own, so a report tells which one failed.
function emit(text) {
    sub(/ N =/, " " TYPE " =", text)
    sub(/ A\./, " " ARITHMETIC ".", text)
    line(++serial ":1 " text)
}

function show(variable,    text) {
    text = SHOW
    sub(/@/, variable, text)
    emit(text)
}

# A variable that is assigned once, as most temporaries are, is what a pass can move.
function emit_through_temporary(text,    words, temporary) {
    split(text, words, " ")
    if (words[3] != "=") return emit(text)
    temporary = "%" serial
    emit(temporary substr(text, length(words[1]) + 1))
    if (chance(40)) return show(temporary)
    emit(words[1] " " words[2] " = copy " temporary)
}

function target(from, goes_back) {
    return "b" (goes_back ? 1 + below(from) : from + 1 + below(blocks + 1 - from))
}

function block(at,    handler, goes_back, count, text, back) {
    if (language == "xml" && chance(60)) handler = " catch " target(at, 0)
    line("block b" at handler)
    for (count = below(6); count > 0; count--) {
        text = chance(50) ? favourites[below(4)] : expand(one_of(forms), 0)
        if (chance(50))
            emit_through_temporary(text)
        else
            emit(text)
    }
    goes_back = chance(45)
    text = goes_back ? "burn" at : target(at, 0)
    if (chance(50))
        emit("jump " (goes_back ? text : "b" (at + 1)))
    else
        emit("branch " part("flag", 0) " " text " b" (at + 1))
    if (!goes_back) return
    line("block burn" at)
    emit("fuel N = A.add fuel " integer(1))
    emit("%go" at " boolean = A.less fuel " integer(12))
    back = target(at, 1)
    emit("branch %go" at " " back " b" (at + 1))
}

function helpers() {
    if (language == "xel") line("struct Box size u64")
    line("global total " TYPE "\nglobal fixed " TYPE)
    line("function bump " TYPE "\nparameter by " TYPE "\nblock start")
    emit("old N = get-global total")
    line("set-global total by\nreturn old")
    if (language != "xel") return
    line("function touch void\nparameter items array<u64>\nparameter box Box\nblock start")
    line("array.set items 0:u32 9:u64\nset-field size box 8:u64\nreturn")
}

function work(    i, count, results) {
    line("function work void\nparameter p " TYPE "\nparameter q " TYPE "\nblock start")
    count = split("a b c d e", results, " ")
    for (i = 1; i <= count; i++)
        emit(results[i] " N = copy " one_of("p | q | " integer(1) " | " integer(5)))
    emit("fuel N = copy " integer(0))
    emit("f boolean = A.less p q")
    line("g boolean = copy true\ns text = copy \"12\"\nt text = copy \"abcdef\"")
    line("u " OTHER "\nv " OTHER)
    if (language == "xel") line("box Box = struct.new p")
    line("jump b1")
    for (i = 1; i <= blocks; i++) block(i)
    line("block b" (blocks + 1))
    count = split("a b c d e s t u v f", results, " ")
    for (i = 1; i <= count; i++)
        if (chance(60)) show(results[i])
    line("return")
}

function program(    i) {
    choose_language()
    blocks = 2 + below(8)
    for (i = 0; i < 4; i++) favourites[i] = expand(one_of(forms), 0)
    line("xe-flow 1 " language " \"generated\"")
    helpers()
    work()
    if (language == "xel") line("function run u64\nblock start")
    if (language != "xel") line("main\nblock start")
    line("set-global total " integer(3) "\nset-global fixed " integer(4))
    line("call work " integer(2) " " integer(3) "\ncall work " integer(3) " " integer(1))
    line("call work " integer(1) " " integer(0))
    line(language == "xel" ? "return 0:u64\nmain\nblock start\nreturn\nentry run" : "return")
    line("end")
}
