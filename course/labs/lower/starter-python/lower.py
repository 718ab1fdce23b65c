"""Lowering for XE: a checked tree in, flow graphs out. So far it knows only operations on numbers
and booleans, at the top level.

README.md is the handout. support.py and flow.py have the functions that you are given.
"""
from __future__ import annotations

from flow import Block, Function, Instruction, Program, write_flow
from support import Node, fail_at, read_tree


class Lowering:
    """Of one function. The current block is the last of its blocks."""

    def __init__(self, function: Function) -> None:
        self.function = function
        self.count = 0  # makes each id unique
        self.start_block(self.new_block("start"))

    def new_block(self, name: str) -> Block:
        """A jump can name the block from now on. It joins the function when you start it."""
        self.count += 1
        return Block(f"{name}.{self.count}")

    def start_block(self, block: Block) -> None:
        self.function.blocks.append(block)

    def new_temporary(self) -> str:
        self.count += 1
        return f"%{self.count}"

    def emit(self, instruction: Instruction) -> None:
        self.function.blocks[-1].instructions.append(instruction)

    def value(self, node: Node) -> str:
        """Emits the code for an expression, and returns the operand that holds its value."""
        if node.kind == "const":
            return node.atoms[1]  # Part 1: a text needs its quotes.
        if node.kind == "op":
            operands = [self.value(child) for child in node.children]
            type_name, name = node.atoms
            result = self.new_temporary()
            self.emit(Instruction(name, operands, node.place, result, type_name))
            return result
        # Part 1: get. Part 3: and, or. Part 6: call.
        fail_at(node.place, f"cannot lower '{node.kind}' yet")

    def statement(self, node: Node) -> None:
        if node.kind in ("main", "block"):
            for child in node.children:
                self.statement(child)
        # Part 1: let, set. Part 2: if. Part 4: while, break, continue. Part 5: repeat, for.
        # Part 6: return.
        else:
            self.value(node)


def lower_function(node: Node) -> Function:
    if node.kind != "main":
        fail_at(node.place, "cannot lower a function yet")  # Part 6
    lowering = Lowering(Function())
    lowering.statement(node)
    lowering.emit(Instruction("return"))
    return lowering.function


if __name__ == "__main__":
    write_flow(Program([lower_function(node) for node in read_tree("xe-checked").children]))
