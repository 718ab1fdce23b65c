"""A parser for XE: tokens in, an AST out. So far it knows only numbers and true and false.

README.md is the handout, and support.py has the functions that you are given.
"""
from __future__ import annotations

from support import Node, Token, fail_at, read_tokens, write_tree


def node_from(kind: str, token: Token, *children: Node) -> Node:
    """A node that takes its place and value from a token."""
    return Node(kind, token.place, token.value, children=children)


def node_at(kind: str, token: Token, *children: Node) -> Node:
    """A node that has no value, at a token."""
    return Node(kind, token.place, children=children)


class Parser:
    def __init__(self, tokens: list[Token]) -> None:
        self.tokens = tokens
        self.taken = 0

    # ---- Small verbs

    def peek(self, ahead: int = 0) -> Token:
        return self.tokens[self.taken + ahead]

    def advance(self) -> Token:
        """It never steps past `end`, so there is always a token to look at."""
        token = self.peek()
        if token.kind != "end":
            self.taken += 1
        return token

    def looking_at(self, wanted: str, ahead: int = 0) -> bool:
        """`wanted` lists keywords and symbols, as in "+ -". The text "+" is not the symbol +."""
        token = self.peek(ahead)
        return token.kind in ("keyword", "symbol") and token.value in wanted.split()

    def looking_at_kind(self, kind: str) -> bool:
        return self.peek().kind == kind

    def expect_kind(self, kind: str) -> Token:
        if not self.looking_at_kind(kind):
            fail_at(self.peek().place, f"expected {kind}")
        return self.advance()

    # ---- Expressions

    # primary = NUMBER | "true" | "false"
    def primary(self) -> Node:
        # Part 1: text and names. Parts 2 and 3: parentheses and lists.
        if self.looking_at_kind("number"):
            return node_from("number", self.advance())
        if self.looking_at("true false"):
            return node_from("boolean", self.advance())
        fail_at(self.peek().place, "expected expression")

    # expression = primary
    def expression(self) -> Node:
        # Part 2: the operators go between here and primary.
        return self.primary()

    # ---- Statements

    # statement = expression NEWLINE
    def statement(self) -> Node:
        # Part 1: assignment. Parts 4 and 5: the statements that start with a keyword.
        node = self.expression()
        self.expect_kind("newline")
        return node

    # program = { statement }
    def program(self) -> Node:
        root = Node("xe-ast")
        while not self.looking_at_kind("end"):
            root.children.append(self.statement())
        return root


if __name__ == "__main__":
    write_tree(Parser(read_tokens()).program())
