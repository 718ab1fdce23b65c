# For the tests of xe-opt. They write graphs on one line, with ` / ` for each line end.

# graph LANGUAGE LINES: writes in.flow, in which LINES are the body of a function with no result.
# Its parameters are numbers a and b, a boolean c, a text s and a value v. In XEL and XMLang the
# numbers are integers, and in XEL v is an array. LINES may call g, which sets the global `total`.
graph() {
    local number=number value=any
    [ "$1" = xml ] && number=int
    [ "$1" = xel ] && number=u8 value='array<u8>'
    local head="xe-flow 1 $1 \"test\" / global total $number / global fixed $number"
    [ "$1" = xel ] && head+=' / struct Box size u8 name text'
    head+=" / function g $number / parameter n $number / block start / set-global total n / return n"
    head+=" / function f void / parameter a $number / parameter b $number / parameter c boolean"
    head+=" / parameter s text / parameter v $value / block start"
    local whole="$head / $2 / main / block start / return / end"
    printf '%s\n' "${whole// \/ /$'\n'}" >in.flow
}

# The body of f in a stream, on one line.
body_of() {
    awk '$1 == "main" { exit }
        is_in_body { sub(/^ +/, ""); printf "%s%s", separator, $0; separator = " / " }
        $1 == "block" && previous == "parameter v" { is_in_body = 1 }
        { previous = $1 " " $2 }' "$1"
}

# becomes PASS LANGUAGE BEFORE AFTER. The result must also get through the reader.
becomes() {
    graph "$2" "$3"
    xe-opt --passes "$1" in.flow >out.flow || return
    xe-flow out.flow >/dev/null && same "$(body_of out.flow)" "$4"
}

# stays PASS LANGUAGE LINES
stays() {
    becomes "$1" "$2" "$3" "$3"
}

# agree FILE...: see agree.sh. No file may be refused.
agree() {
    same "$(sh "$ROOT/tests/xe-opt/agree.sh" "$@")" "$# compared, 0 disagreements, 0 refused"
}
