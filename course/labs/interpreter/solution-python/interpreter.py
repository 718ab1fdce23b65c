"""An interpreter for XE that walks the checked tree: `evaluate` gives an expression's value, and
`execute` runs a statement. The checker has resolved every name, so no scope is left to look
after. values.py has the operations.
"""
from __future__ import annotations

from typing import Iterator

import support
from support import Node, fail_at, read_tree
from values import Value, items_of, operate, whole_number

# How a statement ended. Anything but ONWARD travels outward until a loop or a call takes it.
ONWARD, BREAK, CONTINUE, RETURN = "onward", "break", "continue", "return"

functions: dict[str, Node] = {}


class Frame:
    """What belongs to one call. That each call has its own is all that recursion needs."""
    result: Value

    def __init__(self) -> None:
        self.variables: dict[str, Value] = {}  # xe-check gives each variable an id of its own


# ---- Expressions

# (const TYPE VALUE)
def constant(node: Node) -> Value:
    type_name, spelling = node.atoms
    if type_name == "number":
        return float(spelling)
    return spelling if type_name == "text" else spelling == "true"


# (op TYPE NAME OPERAND...)
def operation(node: Node, frame: Frame) -> Value:
    operands = [evaluate(child, frame) for child in node.children]
    return operate(node.place, node.atoms[1], operands)


# (call TYPE ID ARGUMENT...) runs (function ID TYPE (parameter ID TYPE)... BLOCK)
def call(node: Node, caller: Frame) -> Value:
    *parameters, body = functions[node.atoms[1]].children
    frame = Frame()
    for parameter, argument in zip(parameters, node.children):
        frame.variables[parameter.atoms[0]] = evaluate(argument, caller)
    execute(body, frame)
    return frame.result


def evaluate(node: Node, frame: Frame) -> Value:
    if node.kind == "const":
        return constant(node)
    if node.kind == "get":
        return frame.variables[node.atoms[1]]
    if node.kind == "op":
        return operation(node, frame)
    if node.kind == "call":
        return call(node, frame)
    # The checker has made sure that both sides of these are booleans.
    if node.kind == "and":
        return evaluate(node.children[0], frame) and evaluate(node.children[1], frame)
    if node.kind == "or":
        return evaluate(node.children[0], frame) or evaluate(node.children[1], frame)
    fail_at(node.place, f"this interpreter has no '{node.kind}' node")


# ---- Statements

def block(node: Node, frame: Frame) -> str:
    for child in node.children:
        flow = execute(child, frame)
        if flow != ONWARD:
            return flow
    return ONWARD


# (if CONDITION BRANCH ... [ELSE])
def if_statement(node: Node, frame: Frame) -> str:
    rest = node.children
    while len(rest) >= 2:
        condition, branch, *rest = rest
        if evaluate(condition, frame):
            return execute(branch, frame)
    return execute(rest[0], frame) if rest else ONWARD


# (while LABEL CONDITION BODY), (repeat LABEL COUNT BODY) and (for LABEL ID TYPE ITEMS BODY)
def passes(node: Node, frame: Frame) -> Iterator[None]:
    """Yields once before each pass. This is all that the three loops differ in."""
    head = node.children[0]
    if node.kind == "while":
        while evaluate(head, frame):
            yield
    elif node.kind == "repeat":
        for _ in range(whole_number(node.place, evaluate(head, frame))):
            yield
    else:
        for item in items_of(node.place, evaluate(head, frame)):
            frame.variables[node.atoms[1]] = item
            yield


def loop(node: Node, frame: Frame) -> str:
    """In XE a break or continue always names the innermost loop, so only a return goes further."""
    for _ in passes(node, frame):
        flow = execute(node.children[1], frame)
        if flow == RETURN:
            return RETURN
        if flow == BREAK:
            break
    return ONWARD


def execute(node: Node, frame: Frame) -> str:
    if node.kind == "block":
        return block(node, frame)
    if node.kind == "if":
        return if_statement(node, frame)
    if node.kind in ("while", "repeat", "for"):
        return loop(node, frame)
    if node.kind in (BREAK, CONTINUE):
        return node.kind
    if node.kind == "return":
        frame.result = evaluate(node.children[0], frame)
        return RETURN
    if node.kind in ("let", "set"):
        frame.variables[node.atoms[0]] = evaluate(node.children[0], frame)
    else:
        evaluate(node, frame)
    return ONWARD


def main() -> None:
    support.writes_stream = False  # the output is the program's own
    program = read_tree("xe-checked")
    for node in program.children:
        if node.kind == "function":
            functions[node.atoms[0]] = node
    for node in program.children:
        if node.kind == "main":
            block(node, Frame())


if __name__ == "__main__":
    main()
