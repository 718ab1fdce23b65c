"""An interpreter for XE: it walks a checked tree and does what each node says. So far it can only
print numbers.

README.md is the handout, and support.py has the functions that you are given.
"""
from __future__ import annotations

import support
from support import Node, fail_at, number_text, read_tree

Value = float  # Parts 1 and 5: text, booleans and lists.


def printed(value: Value) -> str:
    return number_text(value)


# (const TYPE VALUE)
def constant(node: Node) -> Value:
    type_name, spelling = node.atoms
    if type_name == "number":
        return float(spelling)
    fail_at(node.place, f"this interpreter does not know {type_name} yet")


# (op TYPE NAME OPERAND...)
def operation(node: Node) -> Value:
    operands = [evaluate(child) for child in node.children]
    name = node.atoms[1]
    # Parts 1, 2 and 5: the other operations.
    if name == "xe.print":
        print(*map(printed, operands))
        return 0.0
    fail_at(node.place, f"this interpreter does not know {name} yet")


def evaluate(node: Node) -> Value:
    if node.kind == "const":
        return constant(node)
    if node.kind == "op":
        return operation(node)
    fail_at(node.place, f"this interpreter does not know '{node.kind}' nodes yet")


def execute(node: Node) -> None:
    # Parts 2 to 4: variables, if, loops and return.
    if node.kind == "main":
        for child in node.children:
            execute(child)
    else:
        evaluate(node)


def main() -> None:
    support.writes_stream = False  # the output is the program's own
    for node in read_tree("xe-checked").children:
        if node.kind == "main":
            execute(node)


if __name__ == "__main__":
    main()
