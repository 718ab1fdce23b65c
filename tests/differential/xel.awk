# Random XEL programs: arithmetic at the edges of every width, in variables, fields, elements and
# optionals. Most operations are masked so that they cannot fail; a few are left bare.

function set_up() {
    WIDTHS = "u8 | u16 | u32 | u64 | u128"
    EDGES["u8"] = "127 | 128 | 254 | 255 | 16"
    EDGES["u16"] = "255 | 256 | 32768 | 65534 | 65535"
    EDGES["u32"] = "65535 | 65536 | 2147483648 | 4294967294 | 4294967295"
    EDGES["u64"] = "4294967295 | 4294967296 | 281474976710656 | 9007199254740993 | " \
        "9223372036854775807 | 9223372036854775808 | 18446744073709551615"
    EDGES["u128"] = "18446744073709551615L | 18446744073709551616L | 0x80000000000000000000000000000000L | " \
        "0x123456789abcdef0fedcba987654321L | 340282366920938463463374607431768211455L"

    # N is the width in hand, and BITS its size. OR stands for the bar, which here parts the forms.
    SAFE = "({N} / 2 + ({N} >> 1)) | (({N} OR 64) - {N} % 65) | (({N} & 15) * ({N} % 18)) | " \
        "({N} / ({N} OR 1)) | ({N} % ({N} OR 1)) | ({N} << {N} % BITS) | ({N} >> {N} % BITS) | " \
        "({N} & {N}) | ({N} OR {N} ^ {N}) | ({integer} as N) | ({bool} as N) | ({N} as string as N) | " \
        "({bool} ? {N} : {N}) | cell.of_N | many_N.get({u32} % 4).unwrap_or({N}) | mix({N}, {N}) | " \
        "many_N[0]"
    BARE = "({N} + {N}) | ({N} - {N}) | ({N} * {N}) | ({N} / {N}) | ({N} % {N}) | ({N} << {N}) | " \
        "({N} >> {N}) | ({integer} as string as N) | many_N[{integer}] | many_N.get({u32}).unwrap()"
    TESTS = "({N} < {N}) | ({N} <= {N}) | ({N} > {N}) | ({N} >= {N}) | ({N} == {N}) | ({N} != {N}) | " \
        "({N} as bool) | ({bool} && {bool}) | ({bool} OROR !{bool}) | ({bool} & {bool}) | " \
        "({bool} < {bool}) | many_N.contains({N}) | (many_N.last() == {N})"
    STEPS = "println({N}) | println({N}) | println(\"\" + {bool} + {N}) | many_N.push({N}) | " \
        "cell.of_N = {N} | cell.of_N ^= {N} | many_N[0] OR= {N} | many_N[0] = mix(many_N[0], {N})"
}

function in_width(form, width, depth) {
    gsub(/BITS/, substr(width, 2), form)
    gsub(/N/, width, form)
    gsub(/OR/, "|", form)
    return expand(form, depth)
}

function part(kind, depth,    made) {
    if (kind == "integer") kind = one_of(WIDTHS)
    if (kind == "bool") {
        if (depth <= 0) return one_of("true | false")
        made = one_of(TESTS)
        return in_width(made, one_of(WIDTHS), depth - 1)
    }
    if (below(1000) < risk) return in_width(one_of(BARE), kind, depth - 1)
    if (depth > 0 && chance(70)) return in_width(one_of(SAFE), kind, depth - 1)
    if (chance(50) && (made = variable_of(kind)) != "") return made
    return "(" one_of(chance(60) ? EDGES[kind] : "0 | 1 | 2 | 7 | 8 | 63 | 64") " as " kind ")"
}

function block(header, depth,    outside, size) {
    line(header " {")
    outside = visible
    indent++
    for (size = 1 + below(3); size > 0; size--) statement(depth - 1)
    indent--
    visible = outside
    line("}")
}

function loop(width, depth,    counter) {
    counter = "i" (++serial)
    loops++
    if (chance(50)) block("for " counter ": " width " = 0; " counter " < 3; " counter " += 1", depth)
    else block(expand("foreach " counter " in [{" width "}, {" width "}]", 1), depth)
    loops--
}

function statement(depth,    roll, width, name) {
    roll = below(100)
    width = one_of(WIDTHS)
    if (roll < 20) {
        line("let v" (++serial) ": " width " = " part(width, 2))
        declare("v" serial, width)
    } else if (roll < 35 && (name = variable_of(width)) != "") {
        name = name " " (below(40) < risk ? one_of("+= | -= | *= | /= | <<=") : one_of("= | ^= | &="))
        line(name " " part(width, 2))
    } else if (roll < 42 && depth > 0) {
        block("if " part("bool", 2), depth)
    } else if (roll < 50 && depth > 0) {
        loop(width, depth)
    } else if (roll < 62 && loops > 0) {
        name = one_of("break | continue")
        line("if " part("bool", 1) " { " name " }")
    } else {
        line(in_width(one_of(STEPS), width, 3))
    }
}

function for_each_width(form,    widths, i) {
    split(WIDTHS, widths, / \| /)
    for (i = 1; i <= 5; i++) line(in_width(form, widths[i], 0))
}

function program(    count, chosen) {
    set_up()
    loops = risk = 0
    line("struct Cell {")
    for_each_width("    of_N: N,")
    line("}")
    for_each_width("func mix(a: N, b: N): N { return a > b ? a - b : (b - a) ^ 1 }")
    line("entry main() {")
    indent++
    line(expand("let cell: Cell = Cell { of_u8: {u8}, of_u16: {u16}, of_u32: {u32}, of_u64: {u64}, of_u128: {u128} }", 0))
    for_each_width("let many_N: N[] = [{N}]")
    chosen = one_of("0 | 0 | 2 | 10")
    risk = chosen + 0 # in a thousand
    for (count = 10 + below(10); count > 0; count--) statement(2)
    line("println(cell)")
    for_each_width("println(many_N)")
    chosen = one_of(BARE)
    line("println(" in_width(chosen, one_of(WIDTHS), 0) ")")
    line("return " part("u64", 0) " % 3")
    indent--
    line("}")
}
