"""A parser for XE, by recursive descent: each rule of the grammar is a method, which takes the
tokens that the rule covers and returns their tree.

Python works out arguments from left to right, so a call such as
node_at("while", self.advance(), self.expression(), self.block()) reads the tokens in order.
"""
from __future__ import annotations

from typing import Callable

from support import Node, Token, fail_at, read_tokens, write_tree

# The binary operators, from the loosest to the tightest.
OPERATORS = ["or", "and", "== != < > <= >=", "+ -", "* / %"]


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

    def match(self, wanted: str) -> bool:
        if not self.looking_at(wanted):
            return False
        self.advance()
        return True

    def expect(self, wanted: str) -> Token:
        if not self.looking_at(wanted):
            fail_at(self.peek().place, f"expected '{wanted}'")
        return self.advance()

    # items = [ item { "," item } ] CLOSER
    def items(self, item: Callable[[], Node], closer: str) -> list[Node]:
        nodes = []
        if not self.looking_at(closer):
            nodes.append(item())
            while self.match(","):
                nodes.append(item())
        self.expect(closer)
        return nodes

    # ---- Expressions

    # primary = NUMBER | TEXT | "true" | "false" | NAME | "(" expression ")" | "[" items
    def primary(self) -> Node:
        kind = self.peek().kind
        if kind in ("number", "text", "name"):
            return node_from(kind, self.advance())
        if self.looking_at("true false"):
            return node_from("boolean", self.advance())
        if self.looking_at("["):
            return node_at("list", self.advance(), *self.items(self.expression, "]"))
        if not self.match("("):
            fail_at(self.peek().place, "expected expression")
        inner = self.expression()
        self.expect(")")
        return inner

    # postfix = primary [ "(" items ] { "[" expression "]" }, where only a name can be called
    def postfix(self) -> Node:
        node = self.primary()
        if node.kind == "name" and self.match("("):
            node = Node("call", node.place, node.value, children=self.items(self.expression, ")"))
        while self.looking_at("["):
            node = node_at("index", self.advance(), node, self.expression())
            self.expect("]")
        return node

    # unary = ( "-" | "not" ) unary | postfix
    def unary(self) -> Node:
        if self.looking_at("- not"):
            return node_from("unary", self.advance(), self.unary())
        return self.postfix()

    # binary(n) = binary(n + 1) { OPERATORS[n] binary(n + 1) }
    #
    # Each pass of the loop makes the tree so far the left side of a new node, which is what groups
    # 1 - 2 - 3 as (1 - 2) - 3.
    def binary(self, level: int) -> Node:
        if level == len(OPERATORS):
            return self.unary()
        left = self.binary(level + 1)
        while self.looking_at(OPERATORS[level]):
            left = node_from("binary", self.advance(), left, self.binary(level + 1))
        return left

    # expression = binary(0)
    def expression(self) -> Node:
        return self.binary(0)

    # ---- Statements

    # block = ":" NEWLINE INDENT statement { statement } DEDENT
    def block(self) -> Node:
        colon = self.expect(":")
        self.expect_kind("newline")
        self.expect_kind("indent")
        statements = [self.statement()]
        while not self.looking_at_kind("dedent"):
            statements.append(self.statement())
        self.advance()
        return node_at("block", colon, *statements)

    # guarded = KEYWORD expression block
    def guarded(self, kind: str) -> Node:
        return node_at(kind, self.advance(), self.expression(), self.block())

    # if = "if" expression block { "elif" expression block } [ "else" block ]
    def if_statement(self) -> Node:
        node = self.guarded("if")
        while self.looking_at("elif"):
            node.children.append(self.guarded("elif"))
        if self.looking_at("else"):
            node.children.append(node_at("else", self.advance(), self.block()))
        return node

    # repeat = "repeat" expression "times" block
    def repeat_statement(self) -> Node:
        keyword = self.advance()
        count = self.expression()
        self.expect("times")
        return node_at("repeat", keyword, count, self.block())

    # for = "for" NAME "in" expression block
    def for_statement(self) -> Node:
        keyword = self.advance()
        name = self.expect_kind("name")
        self.expect("in")
        return Node("for", keyword.place, name.value, children=[self.expression(), self.block()])

    # parameter = NAME
    def parameter(self) -> Node:
        return node_from("parameter", self.expect_kind("name"))

    # function = "function" NAME "(" [ parameter { "," parameter } ] ")" block
    def function_definition(self) -> Node:
        keyword = self.advance()
        name = self.expect_kind("name")
        self.expect("(")
        parameters = self.items(self.parameter, ")")
        return Node("function", keyword.place, name.value, children=[*parameters, self.block()])

    # simple = NAME "=" expression | "return" [ expression ] | "break" | "continue" | expression
    def simple_statement(self) -> Node:
        # A name is never the last token, so it is safe to look one further.
        if self.looking_at_kind("name") and self.looking_at("=", ahead=1):
            name = self.advance()
            self.expect("=")
            return node_from("assign", name, self.expression())
        if self.looking_at("return"):
            node = node_at("return", self.advance())
            if not self.looking_at_kind("newline"):
                node.children.append(self.expression())
            return node
        if self.looking_at("break continue"):
            keyword = self.advance()
            return node_at(keyword.value, keyword)
        return self.expression()

    # statement = if | "while" expression block | repeat | for | function | simple NEWLINE
    def statement(self) -> Node:
        if self.looking_at("if"):
            return self.if_statement()
        if self.looking_at("while"):
            return self.guarded("while")
        if self.looking_at("repeat"):
            return self.repeat_statement()
        if self.looking_at("for"):
            return self.for_statement()
        if self.looking_at("function"):
            return self.function_definition()
        node = self.simple_statement()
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
