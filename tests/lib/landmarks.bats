#!/usr/bin/env bats
# Indexing a text that is not ASCII.

load ../helpers

# With a count from the last character found, or from an end, this would take 10^11 steps.
@test "walks of one text may be nested, interleaved, scattered or mixed with appends" {
    cat >p.xe <<'END'
s = "aé€😀x"
repeat 17 times:
    s = s + s
n = length(s)
i = 0
right = 0
for c in s:
    if c == s[(i + 327680) % n] and s[n - 1 - i] == s[4 - i % 5] and s[i * 7919 % n] == s[i * 7919 % 5]:
        right = right + 1
    i = i + 1
print(right == n)
repeat 200000 times:
    before = s
    s = s + "é"
    i = i + 1
    if before[327681] == s[i - 1]:
        right = right + 1
print(right - n)
END
    same "$(ulimit -t 60 && xe p.xe)" $'true\n200000'
}

@test "a text that is extended in two ways has the right characters each time" {
    cat >p.xe <<'END'
function is_indexed_right(text, parts):
    i = length(parts)
    while i > 0:
        i = i - 1
        if text[i] != parts[i]:
            return false
    return true
s = ""
parts = []
wrong = 0
repeat 60 times:
    for piece in ["a", "😀", "é"]:
        longer = s
        more = parts
        repeat 40 times:
            longer = longer + piece
            more = more + [piece]
        if not is_indexed_right(longer, more) or not is_indexed_right(s, parts):
            wrong = wrong + 1
    for piece in ["€", "b", "é", "c", "😀"]:
        s = s + piece
        parts = parts + [piece]
print(wrong, length(s))
END
    same "$(FIND_ALL_LEAKS=1 xe p.xe)" '0 300'
}
