# Reads the tables of operations, and writes a flow stream for `language` that gives each operation
# every combination of some awkward constants. Each result is printed, so that a wrong fold shows.
# Many of them fail, so each has a function of its own, and only those in the file `wanted` are called.

BEGIN {
    FS = "\""
    VALUES["number"] = "0|-0|1|-1|2.5|0.1|3|1e308|5e-324|9007199254740993|inf|nan"
    VALUES["boolean"] = "true|false"
    VALUES["text"] = "\"\"|\"7\"|\"true\"|\" é\\n\"|\"-1e3\"|\"number\"|\"256\""
    VALUES["int"] = "0:int|1:int|-1:int|7:int|4611686018427387904:int|9223372036854775807:int|" \
        "-9223372036854775808:int"
    VALUES["u8"] = "0:u8|1:u8|8:u8|16:u8|255:u8"
    VALUES["u32"] = "0:u32|1:u32|3:u32|4294967295:u32"
    VALUES["u64"] = "0:u64|1:u64|64:u64|18446744073709551615:u64"
    VALUES["u128"] = "0:u128|2:u128|127:u128|340282366920938463463374607431768211455:u128"
    VALUES["any"] = "0|-0|1|2.5|nan|true|\"\"|\"7\"|\"é\""
    if (language == "xml") VALUES["any"] = VALUES["any"] "|null|0:int|-1:int|-9223372036854775808:int"
    print "xe-flow 1 " language " \"folding\""
}

function emit(name, result, operands) {
    print "function f" ++count " void\nblock start\nx " result " = " name operands
    if (language == "xe") print "xe.print x"
    if (language == "xel") print "xel.println x"
    if (language == "xml") print "t text = xml.text x\nk text = xml.type x\nxml.print t false\nxml.print k true"
    print "return"
}

# Takes the types off the front of `types`, one on each level.
function combine(name, result, types, operands,    type, values, i, last) {
    if (types == "") return emit(name, result, operands)
    type = types
    sub(/ .*/, "", type)
    sub(/^[^ ]* ?/, "", types)
    last = split(VALUES[type], values, "|")
    for (i = 1; i <= last; i++) combine(name, result, types, operands " " values[i])
}

# A signature with a type that has no constants gives no combinations.
function instantiate(name, signature, n, s,    sides) {
    gsub(/[NT]/, n, signature)
    gsub(/S/, s, signature)
    split(signature, sides, / -> /)
    if (sides[2] !~ /^(list|array)/) combine(name, sides[2], sides[1], "")
}

/^OPERATION/ && $5 !~ /HAS_EFFECT/ && ($3 ~ /EVERY/ || $3 ~ " " toupper(language) "[ ,]") {
    signature = $4
    gsub(/grow:|keep:|\.\.\./, "", signature)
    if (signature ~ /^->/) next
    generic = signature ~ /[NT]/
    kinds = split(!generic ? "none" : language == "xel" ? "u8 u64 u128" : "int", types, " ")
    if (signature ~ /S/) kinds = split("u8 u128 boolean text", types, " ")
    if ($2 ~ /^(list|array|struct)\./) next
    for (i = 1; i <= kinds; i++)
        for (j = 1; j <= (signature ~ /S/ ? kinds : 1); j++)
            if (signature !~ /S/ || i != j) instantiate($2, signature, types[i], types[j])
}

END {
    print language == "xel" ? "function run u64\nblock start" : "main\nblock start"
    while ((getline name <wanted) > 0) print "call " name
    print language == "xel" ? "return 0:u64\nmain\nblock start\nreturn\nentry run" : "return"
    print "end"
}
