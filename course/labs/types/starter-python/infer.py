"""Type inference for XE: a checked tree in, the same tree with narrower types out. So far it knows
only variables that are assigned once.

README.md is the handout, and support.py has the functions that you are given.
"""
from __future__ import annotations

from support import Node, read_tree, write_tree

# Which of its atoms holds a declaration's type. In an expression it is the first.
TYPE_ATOM = {"let": 1, "parameter": 1, "function": 1, "for": 2}

variables: dict[str, Node] = {}  # the node that declares each variable, by its id


def type_of(node: Node) -> str:
    """A type is a string, as the stream spells it: "number", "list<text>"."""
    return node.atoms[TYPE_ATOM.get(node.kind, 0)]


def set_type(node: Node, type_name: str) -> None:
    node.atoms[TYPE_ATOM.get(node.kind, 0)] = type_name


def join(one: str, other: str) -> str:
    # Part 1: the narrowest type that holds both. Part 5: lists.
    return other if one == "never" else "any"


def widen(declaration: Node, type_name: str) -> None:
    """Makes the declaration's type wide enough for a value of this type too."""
    set_type(declaration, join(type_of(declaration), type_name))


def declare(node: Node) -> None:
    """Finds each variable, and starts it as `never`."""
    if node.kind == "let":
        set_type(node, "never")  # Parts 4 and 5: so do functions, parameters and `for`.
    if node.kind in ("let", "parameter"):
        variables[node.atoms[0]] = node
    elif node.kind == "for":
        variables[node.atoms[1]] = node
    for child in node.children:
        declare(child)


def visit(node: Node) -> None:
    """Writes a type on each expression, and widens whatever receives a value."""
    for child in node.children:
        visit(child)
    if node.kind == "get":
        set_type(node, type_of(variables[node.atoms[1]]))
    elif node.kind == "let":
        widen(node, type_of(node.children[0]))
    # Part 1: set. Part 2: op. Part 4: call and return. Part 5: for.


def specialise(node: Node) -> Node:
    """Returns the node, or one to take its place. The types are final by now."""
    node.children = [specialise(child) for child in node.children]
    # Part 2: if it is an op, put the typed operation's name in node.atoms[1].
    return node


if __name__ == "__main__":
    root = read_tree("xe-checked")
    declare(root)
    visit(root)  # Part 3: once is not enough.
    write_tree(specialise(root))
