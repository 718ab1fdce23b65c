"""Flow graphs to x86-64. So far it only prints constant numbers.

README.md is the handout, and frame.py and flow.py have what you are given.
"""
from __future__ import annotations

from flow import Instruction, constant_type
from frame import Frame, bits_of, emit, emit_label, refuse, short_name
from support import NOWHERE, fail_at


def load(frame: Frame, operand: str, register: str) -> None:
    """Into an integer register, such as %rax."""
    if constant_type(operand) != "number":  # Part 1: a variable. Part 2: a boolean.
        fail_at(NOWHERE, f"cannot load '{operand}'")
    emit(f"movabsq ${bits_of(operand):#x}, {register}")


def write_print(frame: Frame, operands: list[str]) -> None:
    for operand in operands:
        load(frame, operand, "%rax")
        emit("movq %rax, %xmm0")
        emit("call xe_print_number")
    emit("call xe_end_line")


def write_instruction(frame: Frame, instruction: Instruction) -> None:
    name = short_name(instruction)
    if name == "print":
        write_print(frame, instruction.operands)
    elif name == "return":
        emit("leave")
        emit("ret")
    else:
        refuse(instruction)
    # Part 1: store the value, if the instruction has a result.


def write_function(frame: Frame) -> None:
    emit_label(frame.function_label(frame.function.id))
    emit("pushq %rbp")
    emit("movq %rsp, %rbp")
    # Part 1: make room for the slots. Part 4: store the parameters in theirs.
    for block in frame.function.blocks:
        emit_label(frame.block_label(block.id))
        for instruction in block.instructions:
            emit(f"# {instruction}")
            write_instruction(frame, instruction)
