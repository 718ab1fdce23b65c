"""A constant folder for XE. It works from the leaves up, and replaces an operator whose operands
are constants by its result. Where the operator would fail, it changes nothing: the error
belongs to the run, and only if the run gets there.
"""
from __future__ import annotations

import math
import operator
import sys
from typing import Callable, Union

from support import Node, number_text, read_tree, write_tree

Constant = Union[float, str, bool]


# ---- Between nodes and constants

def constant_in(node: Node) -> Constant | None:
    if node.kind == "number":
        return float(node.value)
    if node.kind == "text":
        return node.value
    if node.kind == "boolean":
        return node.value == "true"
    # A number node has no sign, so a negative constant is a minus above one.
    if node.kind == "unary" and node.value == "-" and node.children[0].kind == "number":
        return -float(node.children[0].value)
    return None


def printed(constant: Constant) -> str:
    if isinstance(constant, bool):
        return "true" if constant else "false"
    return constant if isinstance(constant, str) else number_text(constant)


def node_for(constant: Constant, old: Node) -> Node:
    """No literal spells infinity or NaN, so then the old node stays."""
    if isinstance(constant, bool):
        return Node("boolean", old.place, printed(constant))
    if isinstance(constant, str):
        return Node("text", old.place, constant)
    if not math.isfinite(constant):
        return old
    digits = Node("number", old.place, number_text(abs(constant)))
    return Node("unary", old.place, "-", children=[digits]) if constant < 0 else digits


# ---- The operators. Each gives None where the run would fail.

def remainder(left: float, right: float) -> float:
    """Python's % has the sign of its right side, and math.fmod refuses infinity."""
    return math.nan if math.isinf(left) else math.fmod(left, right)


ON_NUMBERS: dict[str, Callable[[float, float], Constant]] = {
    "+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv, "%": remainder,
    "<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge,
}


def are_equal(left: Constant, right: Constant) -> bool:
    """To Python, True == 1."""
    if isinstance(left, float) and isinstance(right, float):
        return left == right or abs(left - right) < sys.float_info.epsilon
    return type(left) is type(right) and left == right


def unary_result(symbol: str, operand: Constant) -> Constant | None:
    if symbol == "not":
        return not operand
    return -operand if isinstance(operand, float) else None


def binary_result(symbol: str, left: Constant, right: Constant) -> Constant | None:
    if symbol == "and":
        return bool(left and right)
    if symbol == "or":
        return bool(left or right)
    if symbol == "==":
        return are_equal(left, right)
    if symbol == "!=":
        return not are_equal(left, right)
    if symbol == "+" and (isinstance(left, str) or isinstance(right, str)):
        return printed(left) + printed(right)
    if not isinstance(left, float) or not isinstance(right, float):
        return None
    if symbol in ("/", "%") and right == 0:
        return None
    return ON_NUMBERS[symbol](left, right)


# ---- Folding

def result_of(node: Node) -> Constant | None:
    if node.kind not in ("unary", "binary"):
        return None
    first, last = constant_in(node.children[0]), constant_in(node.children[-1])
    if first is None or last is None:
        return None
    if node.kind == "unary":
        return unary_result(node.value, first)
    return binary_result(node.value, first, last)


def fold(node: Node) -> Node:
    """The children come first, so that each node sees operands that are folded already."""
    node.children = [fold(child) for child in node.children]
    result = result_of(node)
    return node if result is None else node_for(result, node)


if __name__ == "__main__":
    write_tree(fold(read_tree("xe-ast")))
