# What the three generators share. A generator defines program(), which calls line() for each line.
#
#     awk -v first=1 -v count=50 -v folder=DIR -v ending=xe -f random.awk -f xe.awk
#
# writes DIR/1.xe to DIR/50.xe. A program depends on its number alone, whichever awk runs this,
# since awk's own rand() is not used, and no expression makes two random choices in an open order.

# The Lehmer generator. Its products stay below 2^53, so they are exact.
function below(limit) {
    state = state * 48271 % 2147483647
    return int(state / 16) % limit
}

function chance(percent) {
    return below(100) < percent
}

# One of the choices, which have " | " between them.
function one_of(choices,    items, count) {
    count = split(choices, items, / \| /)
    return items[1 + below(count)]
}

# Replaces each {WORD} in a form by what the generator's part(WORD, depth) gives, from the left.
function expand(form, depth,    done, word) {
    done = ""
    while (match(form, /[{][a-z0-9_]+[}]/)) {
        done = done substr(form, 1, RSTART - 1)
        word = substr(form, RSTART + 1, RLENGTH - 2)
        form = substr(form, RSTART + RLENGTH)
        done = done part(word, depth)
    }
    return done form
}

function line(text,    margin, i) {
    for (i = 0; i < indent; i++) margin = margin "    "
    print margin text >file
}

# ---- Variables. A block restores `visible` as it ends.

function declare(name, kind) {
    names[++visible] = name
    kinds[visible] = kind
}

# A variable of this kind, or "".
function variable_of(kind,    start, i, slot) {
    start = below(visible + 1)
    for (i = 0; i < visible; i++) {
        slot = 1 + (start + i) % visible
        if (kinds[slot] == kind) return names[slot]
    }
    return ""
}

BEGIN {
    for (number = first; number < first + count; number++) {
        file = folder "/" number "." ending
        state = number * 7919 % 2147483646 + 1
        for (visible = 0; visible < 5; visible++) below(2) # neighbouring seeds start out alike
        visible = indent = serial = 0
        program()
        close(file)
    }
}
