"""A formatter for XE: an AST in, source code out. So far it knows only numbers and names.

README.md is the handout, and support.py has the functions that you are given.
"""
from __future__ import annotations

import support
from support import Node, fail_at, read_tree


def expression(node: Node) -> str:
    # Part 1: booleans, calls and lists. Part 2: operators. Part 3: text.
    if node.kind in ("number", "name"):
        return node.value
    fail_at(node.place, f"this formatter does not know '{node.kind}' nodes yet")


def write_statement(node: Node) -> None:
    # Part 1: assignment. Parts 4 and 5: the statements that start with a keyword.
    print(expression(node))


def main() -> None:
    support.writes_stream = False  # the output is source code
    for node in read_tree("xe-ast").children:
        write_statement(node)


if __name__ == "__main__":
    main()
