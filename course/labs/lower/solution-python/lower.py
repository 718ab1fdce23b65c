"""Lowering a checked tree to flow graphs. One walk over each function adds instructions to the
current block, and starts a new block wherever control splits or meets.
"""
from __future__ import annotations

from typing import NamedTuple

from flow import Block, Declaration, Function, Instruction, Program, number_operand, write_flow
from support import Node, Place, quoted, read_tree


class Variable(NamedTuple):
    id: str
    type: str


class Loop(NamedTuple):
    """Where `continue` and `break` lead."""
    next_pass: Block
    done: Block


def function_id(name: str) -> str:
    """Another checker may call a function `inf`, which in a flow stream is a constant."""
    return name if "." in name else name + ".0"


def constant(node: Node) -> str:
    type_name, value = node.atoms
    if type_name == "text":
        return quoted(value)
    return number_operand(float(value)) if type_name == "number" else value


class Lowering:
    """Of one function."""

    def __init__(self, function: Function) -> None:
        self.function = function
        self.count = 0  # makes each id unique
        self.variables: dict[str, Variable] = {}  # those that are visible, by their id in the tree
        self.loops: list[Loop] = []
        self.start_block(Block("start"))

    # ---- Blocks, variables and instructions

    def new_id(self, name: str) -> str:
        self.count += 1
        return f"{name}.{self.count}"

    def new_block(self, name: str) -> Block:
        return Block(self.new_id(name))

    def start_block(self, block: Block) -> None:
        self.function.blocks.append(block)

    def temporary(self, type_name: str) -> Variable:
        self.count += 1
        return Variable(f"%{self.count}", type_name)

    def declare(self, tree_id: str, type_name: str) -> Variable:
        """Another checker may use an id twice, with two types, so each variable gets a new one."""
        self.variables[tree_id] = Variable(self.new_id(tree_id.partition(".")[0]), type_name)
        return self.variables[tree_id]

    def is_reachable(self) -> bool:
        """After a terminator nothing is added, until the next block starts."""
        instructions = self.function.blocks[-1].instructions
        return not instructions or instructions[-1].name not in ("jump", "branch", "return")

    def emit(self, instruction: Instruction) -> None:
        if self.is_reachable():
            self.function.blocks[-1].instructions.append(instruction)

    def assign(self, result: Variable, place: Place, name: str, *operands: str) -> str:
        self.emit(Instruction(name, list(operands), place, result.id, result.type))
        return result.id

    def jump(self, target: Block) -> None:
        self.emit(Instruction("jump", targets=[target.id]))

    def branch(self, operand: str, yes: Block, no: Block) -> None:
        self.emit(Instruction("branch", [operand], targets=[yes.id, no.id]))

    # ---- Expressions

    def value(self, node: Node) -> str:
        """Emits the code for an expression, and returns the operand that holds its value."""
        if node.kind == "const":
            return constant(node)
        if node.kind == "get":
            return self.variables[node.atoms[1]].id
        if node.kind in ("and", "or"):
            return self.logical_value(node)
        operands = [self.value(child) for child in node.children]
        type_name, name = node.atoms
        result = self.temporary(type_name)
        if node.kind == "op":
            return self.assign(result, node.place, name, *operands)
        self.emit(Instruction("call", operands, node.place, *result, symbol=function_id(name)))
        return result.id

    def logical_value(self, node: Node) -> str:
        result = self.temporary("boolean")
        right, end = self.new_block(node.kind), self.new_block("end")
        self.assign(result, node.place, "copy", self.value(node.children[0]))
        if node.kind == "and":
            self.branch(result.id, right, end)
        else:
            self.branch(result.id, end, right)
        self.start_block(right)
        self.assign(result, node.place, "copy", self.value(node.children[1]))
        self.jump(end)
        self.start_block(end)
        return result.id

    def condition(self, node: Node, yes: Block, no: Block) -> None:
        """Emits code that goes on at `yes` if the node is true, and at `no` if it is false."""
        if node.kind == "op" and node.atoms[1] == "boolean.not":
            self.condition(node.children[0], no, yes)
        elif node.kind in ("and", "or"):
            right = self.new_block(node.kind)
            if node.kind == "and":
                self.condition(node.children[0], right, no)
            else:
                self.condition(node.children[0], yes, right)
            self.start_block(right)
            self.condition(node.children[1], yes, no)
        else:
            self.branch(self.value(node), yes, no)

    # ---- Loops

    def loop_body(self, node: Node, loop: Loop) -> None:
        self.loops.append(loop)
        self.statement(node.children[1])
        self.loops.pop()
        self.jump(loop.next_pass)

    def while_loop(self, node: Node) -> None:
        test, body, done = map(self.new_block, ("test", "body", "done"))
        self.jump(test)
        self.start_block(test)
        self.condition(node.children[0], body, done)
        self.start_block(body)
        self.loop_body(node, Loop(test, done))
        self.start_block(done)

    def counted_loop(self, node: Node, count: str, fetch: Instruction | None = None) -> None:
        """Counts an index from 0 up to `count`. Each pass of a `for` starts with `fetch`, which
        gets the index as its last operand."""
        test, body, step, done = map(self.new_block, ("test", "body", "next", "done"))
        index = self.temporary("number")
        self.assign(index, node.place, "copy", "0")
        self.jump(test)
        self.start_block(test)
        has_more = self.temporary("boolean")
        self.assign(has_more, node.place, "number.less", index.id, count)
        self.branch(has_more.id, body, done)
        self.start_block(body)
        if fetch:
            fetch.operands.append(index.id)
            self.emit(fetch)
        self.loop_body(node, Loop(step, done))
        self.start_block(step)
        self.assign(index, node.place, "number.add", index.id, "1")
        self.jump(test)
        self.start_block(done)

    def repeat_loop(self, node: Node) -> None:
        count = self.value(node.children[0])
        self.counted_loop(node, self.assign(self.temporary("number"), node.place, "times", count))

    def for_loop(self, node: Node) -> None:
        """The items go in a temporary, since the body may assign the variable that held them."""
        type_name, items = node.children[0].atoms[0], self.value(node.children[0])
        if type_name == "list<never>":
            return  # it is always empty
        family = type_name.partition("<")[0]
        if family in ("list", "text"):
            items = self.assign(self.temporary(type_name), node.place, "copy", items)
        else:
            family = "xe"
            items = self.assign(self.temporary("any"), node.place, "items", items)
        length = self.assign(self.temporary("number"), node.place, family + ".length", items)
        outside = dict(self.variables)
        item = self.declare(node.atoms[1], node.atoms[2])
        self.counted_loop(node, length, Instruction(family + ".index", [items], node.place, *item))
        self.variables = outside

    # ---- Statements

    def if_statement(self, node: Node) -> None:
        end = self.new_block("end")
        for condition, block in zip(node.children[::2], node.children[1::2]):
            then, otherwise = self.new_block("then"), self.new_block("else")
            self.condition(condition, then, otherwise)
            self.start_block(then)
            self.statement(block)
            self.jump(end)
            self.start_block(otherwise)
        if len(node.children) % 2 == 1:
            self.statement(node.children[-1])
        self.jump(end)
        self.start_block(end)

    def block(self, node: Node) -> None:
        outside = dict(self.variables)
        for child in node.children:
            if self.is_reachable():
                self.statement(child)
        self.variables = outside

    def statement(self, node: Node) -> None:
        if node.kind in ("let", "set"):
            value = self.value(node.children[0])
            if node.kind == "let":
                self.declare(*node.atoms)
            self.assign(self.variables[node.value], node.place, "copy", value)
        elif node.kind == "block":
            self.block(node)
        elif node.kind == "if":
            self.if_statement(node)
        elif node.kind == "while":
            self.while_loop(node)
        elif node.kind == "repeat":
            self.repeat_loop(node)
        elif node.kind == "for":
            self.for_loop(node)
        elif node.kind == "break":
            self.jump(self.loops[-1].done)
        elif node.kind == "continue":
            self.jump(self.loops[-1].next_pass)
        elif node.kind == "return":
            self.emit(Instruction("return", [self.value(node.children[0])], node.place))
        else:
            self.value(node)


def lower_main(node: Node) -> Function:
    lowering = Lowering(Function())
    lowering.block(node)
    lowering.emit(Instruction("return"))
    return lowering.function


def lower_function(node: Node) -> Function:
    function = Function(node.place, function_id(node.value), node.atoms[1])
    lowering = Lowering(function)
    *parameters, body = node.children
    for parameter in parameters:
        variable = lowering.declare(*parameter.atoms)
        function.parameters.append(Declaration(parameter.place, variable.id, variable.type))
    lowering.block(body)
    # Every run has returned by now. A block that is still open needs a terminator all the same.
    lowering.jump(function.blocks[-1])
    return function


if __name__ == "__main__":
    write_flow(Program([lower_main(node) if node.kind == "main" else lower_function(node)
                        for node in read_tree("xe-checked").children]))
