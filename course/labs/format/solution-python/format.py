"""A formatter for XE: the parser run backwards. The tree has no parentheses, so the work is in
putting back exactly those without which the parser would build another tree.
"""
from __future__ import annotations

import support
from support import Node, read_tree

INDENT = "    "
ESCAPES = {"\n": "\\n", "\t": "\\t", "\r": "\\r", '"': '\\"', "\\": "\\\\"}

# How tightly an expression holds together. The binary operators take the levels from 0 up.
OPERATORS = ["or", "and", "== != < > <= >=", "+ -", "* / %"]
LEVELS = {symbol: level for level, row in enumerate(OPERATORS) for symbol in row.split()}
LOOSEST, UNARY, POSTFIX = 0, 5, 6


def level_of(node: Node) -> int:
    if node.kind == "binary":
        return LEVELS[node.value]
    return UNARY if node.kind == "unary" else POSTFIX


# ---- Expressions

def with_commas(nodes: list[Node]) -> str:
    return ", ".join(map(expression, nodes))


def binary(node: Node) -> str:
    """Operators group to the left, so on the right even one of the same level needs parentheses."""
    left = expression(node.children[0], level_of(node))
    right = expression(node.children[1], level_of(node) + 1)
    return f"{left} {node.value} {right}"


def bare(node: Node) -> str:
    if node.kind == "binary":
        return binary(node)
    if node.kind == "unary":
        return ("not " if node.value == "not" else "-") + expression(node.children[0], UNARY)
    if node.kind == "index":
        return f"{expression(node.children[0], POSTFIX)}[{expression(node.children[1])}]"
    if node.kind == "list":
        return f"[{with_commas(node.children)}]"
    if node.kind == "call":
        return f"{node.value}({with_commas(node.children)})"
    if node.kind == "text":
        return '"' + "".join(ESCAPES.get(character, character) for character in node.value) + '"'
    return node.value


def expression(node: Node, needed: int = LOOSEST) -> str:
    """`needed` is the loosest level that may stand here without parentheses."""
    return f"({bare(node)})" if level_of(node) < needed else bare(node)


# ---- Statements

def line_of(node: Node) -> str:
    """The statement's own line, without its indentation."""
    if node.kind == "function":
        return f"function {node.value}({with_commas(node.children[:-1])}):"
    if node.kind == "assign":
        return f"{node.value} = {expression(node.children[0])}"
    if node.kind == "for":
        return f"for {node.value} in {expression(node.children[0])}:"
    if node.kind == "repeat":
        return f"repeat {expression(node.children[0])} times:"
    if node.kind in ("if", "elif", "while"):
        return f"{node.kind} {expression(node.children[0])}:"
    if node.kind == "else":
        return "else:"
    if node.kind in ("return", "break", "continue"):
        return " ".join([node.kind, *map(expression, node.children)])
    return expression(node)


def write_block(block: Node, margin: str) -> None:
    for node in block.children:
        write_statement(node, margin)


def write_statement(node: Node, margin: str) -> None:
    """An elif or else is a child of its if, but it stands at the same margin."""
    print(margin + line_of(node))
    for child in node.children:
        if child.kind == "block":
            write_block(child, margin + INDENT)
        if child.kind in ("elif", "else"):
            write_statement(child, margin)


def main() -> None:
    support.writes_stream = False  # the output is source code
    write_block(read_tree("xe-ast"), "")


if __name__ == "__main__":
    main()
