# Random XMLang programs: every operator on every type, with errors, `return` and `continue` that
# leave half-evaluated elements. Each statement is in a <try>, so an error does not end the run.

function set_up() {
    LEAVES = "<null/> | <true/> | <false/> | {int} | {int} | {int} | {float} | {string} | " \
        "<get var=\"{name}\"/> | <get var=\"{name}\"/> | <special name=\"{special}\"/>"
    WORDS["int"] = "0 | 1 | 2 | 3 | -1 | -2 | 9223372036854775807 | -9223372036854775808"
    WORDS["float"] = "0 | -0 | 0.1 | 2.5 | -3 | 1e23 | 1e-7 | nan | -inf"
    WORDS["string"] = "a | 12 | -0.5 | off | añ数 | <space/>b<space/> |  | a longer string"
    WORDS["name"] = "a | b | match | two words"
    WORDS["special"] = "iteration | iteration | error | condition | child:0 | child:1 | child_count | name | tag"
    WORDS["fold"] = "add | add | sub | mul | div | mod | eq | ne | lt | le | gt | ge | and | or | " \
        "string | join | type | contains | starts-with | ends-with"
    WORDS["single"] = "neg | abs | not | int | float | bool | trim | unwrap | string | print"
    FORMS = "{pair} | {pair} | {pair} | {pair} | {one} | {one} | <add>{e}{e}{e}</add> | " \
        "<set var=\"{name}\">{e}</set> | <set var=\"a\"><add><get var=\"a\"/>{e}</add></set> | " \
        "<get var=\"{name}\">{e}</get> | <get><string>{name}</string></get> | " \
        "<special><string>{special}</string></special> | <block>{e}{jump}{e}</block> | " \
        "<if><condition>{e}</condition><then>{e}</then><else>{jump}</else></if> | " \
        "<if><condition>{e}</condition><then>{jump}</then><elif><condition>{e}</condition><then>{e}</then></elif></if> | " \
        "<try><do>{e}{jump}</do><catch><special name=\"error\"/></catch></try> | " \
        "<try><do><add>{e}{jump}</add></do><catch>{jump}</catch></try> | " \
        "<loop end=\"3\"><print>{e}</print>{jump}</loop> | {call} | {call} | <rand min=\"-5\" max=\"1000\"/>"
    JUMPS = "{e} | {e} | <return>{e}</return> | <continue/> | <throw>{e}</throw> | " \
        "<get var=\"b\"><return>{e}</return></get>"
}

function element(name, form, depth) {
    return "<" name ">" expand(form, depth) "</" name ">"
}

function part(kind, depth) {
    if (kind == "int" || kind == "float" || kind == "string") return element(kind, one_of(WORDS[kind]), 0)
    if (kind in WORDS) return one_of(WORDS[kind])
    if (kind == "pair") return element(one_of(WORDS["fold"]), "{e}{e}", depth)
    if (kind == "one") return element(one_of(WORDS["single"]), "{e}", depth)
    if (kind == "jump") return expand(one_of(JUMPS), depth)
    if (kind == "call" && functions > 0) {
        kind = "<call name=\"f" below(functions) "\" tag=\"t\">"
        return expand(kind one_of(" | {e} | {e}{e}") "</call>", depth)
    }
    return expand(one_of(depth > 0 && chance(80) ? FORMS : LEAVES), depth - 1)
}

function program(    count) {
    set_up()
    line("<program>")
    indent++
    count = below(3)
    for (functions = 0; functions < count; functions++)
        line(expand("<function name=\"f" functions "\">{e}{e}</function>", 2))
    for (count = 8 + below(6); count > 0; count--)
        line(expand("<print><try><do>{e}</do><catch>!<special name=\"error\"/></catch></try></print>", 3))
    line(expand("<print>{e}</print>", 2))
    indent--
    line("</program>")
}
