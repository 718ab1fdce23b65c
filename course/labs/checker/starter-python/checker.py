"""A checker for XE: an AST in, a checked tree out. So far it knows only print and numbers.

README.md is the handout, and support.py has the functions that you are given.
"""
from __future__ import annotations

from support import Node, Place, fail_at, read_tree, write_tree


# (const TYPE VALUE)
def constant(place: Place, type_name: str, value: str) -> Node:
    return Node("const", place, type_name, value)


class Checker:
    def __init__(self, source: Node) -> None:
        self.source = source  # the whole AST
        # Parts 3 to 5: the visible variables, and whether the walk is in a loop or a function.

    # (op any NAME OPERAND...), with the AST's children as the operands
    def operation(self, name: str, ast: Node) -> Node:
        return Node("op", ast.place, "any", name, children=map(self.expression, ast.children))

    def expression(self, ast: Node) -> Node:
        # Parts 1 and 2: the other constants, operators and builtins. Part 3: names. Part 5: calls.
        if ast.kind == "number":
            return constant(ast.place, "number", ast.value)
        if ast.kind == "call" and ast.value == "print":
            return self.operation("xe.print", ast)
        fail_at(ast.place, f"this checker does not know '{ast.kind}' nodes yet")

    def statement(self, ast: Node) -> Node:
        # Part 3: assignment and if. Part 4: loops. Part 5: return.
        return self.expression(ast)

    def program(self) -> Node:
        top_level = Node("main", children=map(self.statement, self.source.children))
        return Node("xe-checked", children=[top_level])


if __name__ == "__main__":
    write_tree(Checker(read_tree("xe-ast")).program())
