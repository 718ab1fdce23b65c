def atom(source, at):
    if source[at] == "(":
        inner = total_of(source, at + 1)
        return [inner[0], inner[1] + 1]
    digits = ""
    while source[at] not in "+*);":
        digits += source[at]
        at += 1
    return [int(digits), at]


def term(source, at):
    left = atom(source, at)
    while source[left[1]] == "*":
        right = atom(source, left[1] + 1)
        left = [["*", left[0], right[0]], right[1]]
    return left


def total_of(source, at):
    left = term(source, at)
    while source[left[1]] == "+":
        right = term(source, left[1] + 1)
        left = [["+", left[0], right[0]], right[1]]
    return left


def value(tree):
    if type(tree) is int:
        return tree
    if tree[0] == "+":
        return (value(tree[1]) + value(tree[2])) % 10007
    return value(tree[1]) * value(tree[2]) % 10007


formula = "7"
for level in range(1, 10):
    formula = f"({formula}+{level * 13})*{level}+{formula}"
print(len(formula), sum(value(total_of(formula + ";", 0)[0]) for _ in range(500)))
