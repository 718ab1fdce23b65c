"""What a back end needs whatever the processor: slots, labels and constants."""
from __future__ import annotations

import itertools
import struct
from typing import NoReturn

from flow import Function, Instruction, Program, constant_type
from support import fail_at

REGISTER_ARGUMENTS = 8  # a call passes this many in registers, and the rest on the stack

_label_numbers = itertools.count()


def emit(line: str) -> None:
    print("    " + line)


def emit_label(label: str) -> None:
    print(label + ":")


def new_label() -> str:
    """An id such as `größe.0` is no label, so labels are numbered. macOS needs the L."""
    return f"L{next(_label_numbers)}"


def bits_of(constant: str) -> int:
    """The 64 bits of a double, or 1 for true and 0 for false."""
    if constant_type(constant) == "boolean":
        return int(constant == "true")
    return int.from_bytes(struct.pack(">d", float(constant)), "big")


def short_name(instruction: Instruction) -> str:
    """"add" for number.add, and for xe.add too, which does the same on numbers."""
    return instruction.name.rpartition(".")[2]


def refuse(instruction: Instruction) -> NoReturn:
    fail_at(instruction.place, f"cannot compile '{instruction.name}'")


class Frame:
    """One function, with a slot of 8 bytes for each of its variables."""

    def __init__(self, program: Program, function: Function) -> None:
        self.function = function
        self._types = function.variables()
        self._functions = [each.id for each in program.functions]
        self._blocks = {block.id: new_label() for block in function.blocks}
        self.slots = {variable: index for index, variable in enumerate(self._types)}
        for instruction in function.instructions():
            if not set(map(self.type_of, instruction.operands)) <= {"number", "boolean"}:
                fail_at(instruction.place, "this lab has only numbers and booleans")

        # Below the slots is room for the stack arguments of the call that has the most.
        most = max(len(each.operands) if each.name == "call" else 0
                   for each in function.instructions())
        self.argument_bytes = 8 * max(most - REGISTER_ARGUMENTS, 0)
        self.size = (self.argument_bytes + 8 * len(self.slots) + 15) // 16 * 16

    def type_of(self, operand: str) -> str:
        return constant_type(operand) or self._types[operand]

    def block_label(self, block_id: str) -> str:
        return self._blocks[block_id]

    def function_label(self, function_id: str) -> str:
        return f"function_{self._functions.index(function_id)}" if function_id else "xe_main"
