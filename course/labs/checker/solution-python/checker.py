"""A checker for XE. One walk over the AST resolves each name, reports what the language forbids,
and builds the checked tree. Every type is `any`, and since an inner id may hide an outer one,
a variable's own name can serve as its id.
"""
from __future__ import annotations

from typing import NamedTuple

from support import Node, Place, fail_at, read_tree, write_tree

OPERATORS = {
    "+": "xe.add", "-": "xe.subtract", "*": "xe.multiply", "/": "xe.divide", "%": "xe.remainder",
    "<": "xe.less", "<=": "xe.less_equal", ">": "xe.greater", ">=": "xe.greater_equal",
    "==": "xe.equal", "!=": "xe.not_equal",
}

# How many arguments each takes; None stands for any number.
BUILTINS = {"print": None, "input": 1, "length": 1, "type": 1, "convert": 2}


class Context(NamedTuple):
    """Where the walk is. Leaving a block is going back to the context from before it."""
    visible: frozenset[str] = frozenset()
    is_in_loop: bool = False
    is_in_function: bool = False


# (const TYPE VALUE)
def constant(place: Place, type_name: str, value: str) -> Node:
    return Node("const", place, type_name, value)


def return_zero(place: Place) -> Node:
    return Node("return", place, children=[constant(place, "number", "0")])


class Checker:
    def __init__(self, source: Node) -> None:
        self.source = source  # the whole AST
        self.context = Context()
        self.parameter_counts: dict[str, int | None] = dict(BUILTINS)

    def declare(self, name: str) -> None:
        self.context = self.context._replace(visible=self.context.visible | {name})

    # ---- Expressions

    def operands(self, ast: Node) -> list[Node]:
        return [self.expression(child) for child in ast.children]

    # (op any NAME OPERAND...), with the AST's children as the operands
    def operation(self, name: str, ast: Node) -> Node:
        return Node("op", ast.place, "any", name, children=self.operands(ast))

    def condition(self, ast: Node) -> Node:
        """The checked tree branches on booleans only, so truthiness is an operation too."""
        return Node("op", ast.place, "any", "xe.truthy", children=[self.expression(ast)])

    def name(self, ast: Node) -> Node:
        if ast.value not in self.context.visible:
            fail_at(ast.place, f"undefined variable '{ast.value}'")
        return Node("get", ast.place, "any", ast.value)

    def call(self, ast: Node) -> Node:
        if ast.value not in self.parameter_counts:
            fail_at(ast.place, f"undefined function '{ast.value}'")
        wanted, given = self.parameter_counts[ast.value], len(ast.children)
        if wanted is not None and wanted != given:
            fail_at(ast.place, f"'{ast.value}' expects {wanted} arguments, got {given}")
        if ast.value in BUILTINS:
            return self.operation("xe." + ast.value, ast)
        return Node("call", ast.place, "any", ast.value, children=self.operands(ast))

    def unary(self, ast: Node) -> Node:
        if ast.value == "-":
            return self.operation("xe.negate", ast)
        operand = self.condition(ast.children[0])
        return Node("op", ast.place, "any", "boolean.not", children=[operand])

    def binary(self, ast: Node) -> Node:
        """`and` and `or` are nodes of their own, because an operation would evaluate both sides."""
        if ast.value in OPERATORS:
            return self.operation(OPERATORS[ast.value], ast)
        return Node(ast.value, ast.place, "any", children=map(self.condition, ast.children))

    def expression(self, ast: Node) -> Node:
        if ast.kind == "name":
            return self.name(ast)
        if ast.kind == "call":
            return self.call(ast)
        if ast.kind == "unary":
            return self.unary(ast)
        if ast.kind == "binary":
            return self.binary(ast)
        if ast.kind == "list":
            return self.operation("list.new", ast)
        if ast.kind == "index":
            return self.operation("xe.index", ast)
        return constant(ast.place, ast.kind, ast.value)  # number, text and boolean are types too

    # ---- Statements

    def block(self, ast: Node) -> Node:
        outside = self.context
        node = Node("block", ast.place, children=map(self.statement, ast.children))
        self.context = outside
        return node

    def assignment(self, ast: Node) -> Node:
        """The value comes first, so in `x = x + 1` a new x is not yet visible on the right."""
        value = self.expression(ast.children[0])
        if ast.value in self.context.visible:
            return Node("set", ast.place, ast.value, children=[value])
        self.declare(ast.value)
        return Node("let", ast.place, ast.value, "any", children=[value])

    def if_statement(self, ast: Node) -> Node:
        node = Node("if", ast.place)
        for branch in [ast, *ast.children[2:]]:
            if branch.kind == "else":
                node.children.append(self.block(branch.children[0]))
            else:
                node.children.append(self.condition(branch.children[0]))
                node.children.append(self.block(branch.children[1]))
        return node

    def loop(self, ast: Node) -> Node:
        """Every loop gets the same label. The innermost hides the others, as break wants."""
        head, body = ast.children
        node = Node(ast.kind, ast.place, "loop")
        node.children.append(self.condition(head) if ast.kind == "while" else self.expression(head))
        outside = self.context
        self.context = outside._replace(is_in_loop=True)
        if ast.kind == "for":
            self.declare(ast.value)
            node.atoms += [ast.value, "any"]
        node.children.append(self.block(body))
        self.context = outside
        return node

    def jump(self, ast: Node) -> Node:
        if not self.context.is_in_loop:
            fail_at(ast.place, f"{ast.kind} can only be used inside a loop")
        return Node(ast.kind, ast.place, "loop")

    def return_statement(self, ast: Node) -> Node:
        if not self.context.is_in_function:
            fail_at(ast.place, "return can only be used inside a function")
        if not ast.children:
            return return_zero(ast.place)
        return Node("return", ast.place, children=self.operands(ast))

    def statement(self, ast: Node) -> Node:
        if ast.kind == "assign":
            return self.assignment(ast)
        if ast.kind == "if":
            return self.if_statement(ast)
        if ast.kind in ("while", "repeat", "for"):
            return self.loop(ast)
        if ast.kind in ("break", "continue"):
            return self.jump(ast)
        if ast.kind == "return":
            return self.return_statement(ast)
        if ast.kind == "function":
            fail_at(ast.place, "functions can only be defined at the top level")
        return self.expression(ast)

    # ---- Functions

    def declare_function(self, ast: Node) -> None:
        if ast.value in self.parameter_counts:
            fail_at(ast.place, f"there is a function '{ast.value}' already")
        self.parameter_counts[ast.value] = len(ast.children) - 1  # the last child is its block

    def function_definition(self, ast: Node) -> Node:
        """A function starts with no variables, so it cannot see those of the top level."""
        top_level = self.context
        self.context = Context(is_in_function=True)
        node = Node("function", ast.place, ast.value, "any")
        *parameters, block = ast.children
        for parameter in parameters:
            if parameter.value in self.context.visible:
                fail_at(ast.place, f"duplicate parameter name '{parameter.value}'")
            self.declare(parameter.value)
            node.children.append(Node("parameter", parameter.place, parameter.value, "any"))
        body = self.block(block)
        body.children.append(return_zero(ast.place))
        node.children.append(body)
        self.context = top_level
        return node

    def program(self) -> Node:
        for ast in self.source.children:
            if ast.kind == "function":
                self.declare_function(ast)
        functions, top_level = [], Node("main")
        for ast in self.source.children:
            if ast.kind == "function":
                functions.append(self.function_definition(ast))
            else:
                top_level.children.append(self.statement(ast))
        return Node("xe-checked", children=[*functions, top_level])


if __name__ == "__main__":
    write_tree(Checker(read_tree("xe-ast")).program())
