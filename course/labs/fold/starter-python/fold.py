"""A constant folder for XE: an AST in, a simpler AST out. So far it folds only number + number.

README.md is the handout, and support.py has the functions that you are given.
"""
from __future__ import annotations

from support import Node, Place, number_text, read_tree, write_tree


def number_in(node: Node) -> float:
    return float(node.value)


def number_node(place: Place, number: float) -> Node:
    # Part 2: a number node cannot be negative.
    return Node("number", place, number_text(number))


def fold_binary(node: Node) -> Node:
    """Returns the constant that the node works out to, or else the node itself."""
    left, right = node.children
    if left.kind != "number" or right.kind != "number":
        return node
    # Part 1: the other arithmetic.
    if node.value == "+":
        return number_node(node.place, number_in(left) + number_in(right))
    return node


def fold(node: Node) -> Node:
    """The children come first, so that each node sees operands that are folded already."""
    node.children = [fold(child) for child in node.children]
    return fold_binary(node) if node.kind == "binary" else node


if __name__ == "__main__":
    write_tree(fold(read_tree("xe-ast")))
