"""Type inference for XE. Every declaration starts as `never`. The tree is walked again and again,
and each walk widens the declarations to hold what is stored in them, until one changes nothing.
Only then are the operations replaced by typed ones. Start reading at infer_types, at the bottom.
"""
from __future__ import annotations

from typing import Dict, Iterator

from support import Node, read_tree, write_tree

# ---- Types are strings, as the stream spells them

DEEPEST_LIST = 3


def is_list(type_name: str) -> bool:
    return type_name.startswith("list<")


def item_of(list_type: str) -> str:
    return list_type[len("list<"):-1]


def cut_to_depth(type_name: str, depth: int) -> str:
    if not is_list(type_name):
        return type_name
    return "any" if depth == 0 else f"list<{cut_to_depth(item_of(type_name), depth - 1)}>"


def list_of(item: str) -> str:
    """Without the cut, `x = [x]` would widen x for ever."""
    return cut_to_depth(f"list<{item}>", DEEPEST_LIST)


def join(one: str, other: str) -> str:
    if one == other or other == "never":
        return one
    if one == "never":
        return other
    if is_list(one) and is_list(other):
        return list_of(join(item_of(one), item_of(other)))
    return "any"


# Which of its atoms holds a declaration's type. In an expression it is the first.
TYPE_ATOM = {"let": 1, "parameter": 1, "function": 1, "for": 2}


def type_of(node: Node) -> str:
    return node.atoms[TYPE_ATOM.get(node.kind, 0)]


def set_type(node: Node, type_name: str) -> None:
    node.atoms[TYPE_ATOM.get(node.kind, 0)] = type_name


# ---- Operations

# The operation, the kinds of its operands, and the typed operation. The first row that fits counts.
TYPED_OPERATIONS = [
    ("xe.add", "number number", "number.add"),
    ("xe.add", "text text", "text.concat"),
    ("xe.add", "text any", "text.append"),
    ("xe.add", "list list", "list.concat"),
    ("xe.subtract", "number number", "number.subtract"),
    ("xe.multiply", "number number", "number.multiply"),
    ("xe.divide", "number number", "number.divide"),
    ("xe.remainder", "number number", "number.remainder"),
    ("xe.negate", "number", "number.negate"),
    ("xe.less", "number number", "number.less"),
    ("xe.less_equal", "number number", "number.less_equal"),
    ("xe.greater", "number number", "number.greater"),
    ("xe.greater_equal", "number number", "number.greater_equal"),
    ("xe.equal", "number number", "number.equal"),
    ("xe.equal", "text text", "text.equal"),
    ("xe.not_equal", "number number", "number.not_equal"),
    ("xe.not_equal", "text text", "text.not_equal"),
    ("xe.length", "text", "text.length"),
    ("xe.length", "list", "list.length"),
    ("xe.index", "text number", "text.index"),
    ("xe.index", "list number", "list.index"),
]

CONVERSIONS = {"number": "xe.number", "text": "xe.text", "boolean": "xe.truthy"}

# The operations whose result has one type, whatever their operands are.
RESULTS = {
    "number": """xe.subtract xe.multiply xe.divide xe.remainder xe.negate xe.length xe.print
                 xe.number number.add""".split(),
    "text": "xe.type xe.input xe.text text.concat text.append text.index".split(),
    "boolean": """xe.less xe.less_equal xe.greater xe.greater_equal xe.equal xe.not_equal
                  xe.truthy boolean.not""".split(),
}


def is_of_kind(operand: Node, kind: str) -> bool:
    return kind == "any" or type_of(operand).startswith(kind)


def adds_to_text(node: Node) -> bool:
    """Whether it is `a + b` for a text b, and an a of some other known type."""
    if node.atoms[1] != "xe.add":
        return False
    left, right = map(type_of, node.children)
    return right == "text" and left not in ("text", "any")


def typed_operation(node: Node) -> str:
    """The operation's name, given the types that its operands have now."""
    name = node.atoms[1]
    if name == "xe.convert" and node.children[1].kind == "const":
        return CONVERSIONS.get(node.children[1].atoms[1], name)
    if adds_to_text(node):
        return "text.concat"
    for general, kinds, typed in TYPED_OPERATIONS:
        if general == name and all(map(is_of_kind, node.children, kinds.split())):
            return typed
    return name


def specialise(node: Node) -> Node:
    node.children = [specialise(child) for child in node.children]
    if node.kind != "op":
        return node
    name = typed_operation(node)
    if adds_to_text(node):
        node.children[0] = Node("op", node.place, "text", "xe.text", children=node.children[:1])
    if name in CONVERSIONS.values():
        del node.children[1:]  # the target of a convert
        if type_of(node.children[0]) == type_of(node):
            return node.children[0]
    node.atoms[1] = name
    return node


# ---- The walk

Scope = Dict[str, Node]  # the declaration of each variable that is visible, by its id


class Inference:
    def __init__(self, root: Node) -> None:
        self.root = root
        self.functions = {node.value: node for node in root.children if node.kind == "function"}
        self.function = root  # the one that the walk is in
        self.has_changed = False
        self.has_applied_defaults = False

    def widen(self, declaration: Node, type_name: str) -> None:
        wider = join(type_of(declaration), type_name)
        if wider != type_of(declaration):
            set_type(declaration, wider)
            self.has_changed = True

    def result_of(self, node: Node) -> str:
        operands = [type_of(child) for child in node.children]
        if "never" in operands:
            return "never"  # nothing is known yet, and a guess could not be taken back
        name = typed_operation(node)
        if name == "list.new":
            item = "never"
            for operand in operands:
                item = join(item, operand)
            return list_of(item)
        if name == "list.concat":
            return join(*operands)
        if name == "list.index":
            item = item_of(operands[0])
            return "any" if item == "never" and self.has_applied_defaults else item
        for result, names in RESULTS.items():
            if name in names or node.atoms[1] in names:
                return result
        return "any"

    def visit_for(self, node: Node, scope: Scope) -> None:
        items, body = node.children
        self.visit(items, scope)
        if is_list(type_of(items)):
            self.widen(node, item_of(type_of(items)))
        elif type_of(items) in ("text", "never"):
            self.widen(node, type_of(items))
        else:
            self.widen(node, "any")
        self.visit(body, {**scope, node.atoms[1]: node})

    def visit_call(self, node: Node) -> None:
        function = self.functions[node.atoms[1]]
        for parameter, argument in zip(function.children, node.children):
            self.widen(parameter, type_of(argument))
        set_type(node, type_of(function))

    def visit(self, node: Node, scope: Scope) -> None:
        """Writes a type on each expression, and widens whatever receives a value."""
        if node.kind == "for":
            self.visit_for(node, scope)
            return
        if node.kind == "function":
            self.function = node
        if node.kind in ("function", "main", "block"):
            scope = dict(scope)  # another checker may use an id twice
        for child in node.children:
            self.visit(child, scope)

        if node.kind in ("let", "parameter"):
            scope[node.value] = node
        if node.kind in ("let", "set"):
            self.widen(scope[node.value], type_of(node.children[0]))
        elif node.kind == "return":
            self.widen(self.function, type_of(node.children[0]))
        elif node.kind == "get":
            set_type(node, type_of(scope[node.atoms[1]]))
        elif node.kind in ("and", "or"):
            set_type(node, "boolean")
        elif node.kind == "op":
            set_type(node, self.result_of(node))
        elif node.kind == "call":
            self.visit_call(node)

    def solve(self) -> None:
        self.has_changed = True
        while self.has_changed:
            self.has_changed = False
            self.visit(self.root, {})


def declarations(node: Node) -> Iterator[Node]:
    if node.kind in TYPE_ATOM:
        yield node
    for child in node.children:
        yield from declarations(child)


def always_returns(statement: Node) -> bool:
    if statement.kind == "block":
        return any(map(always_returns, statement.children))
    if statement.kind == "if" and len(statement.children) % 2 == 1:
        return all(map(always_returns, [*statement.children[1::2], statement.children[-1]]))
    return statement.kind == "return"


def drop_needless_return(function: Node) -> None:
    """The checker lab's solution ends every function with a `return 0` at the function's position,
    reachable or not. That would spoil the type of a function that gives anything but numbers."""
    body = function.children[-1]
    *others, last = body.children
    if last.kind == "return" and last.place == function.place and any(map(always_returns, others)):
        body.children = others


def infer_types(root: Node) -> Node:
    inference = Inference(root)
    for function in inference.functions.values():
        drop_needless_return(function)
    for declaration in declarations(root):
        set_type(declaration, "never")
    inference.solve()

    # No value reaches these, but no variable may be `never`.
    for declaration in declarations(root):
        if type_of(declaration) == "never":
            set_type(declaration, "any")
    inference.has_applied_defaults = True
    inference.solve()
    return specialise(root)


if __name__ == "__main__":
    write_tree(infer_types(read_tree("xe-checked")))
