"""Flow graphs to ARM64. So far it only prints constant numbers.

README.md is the handout, and frame.py and flow.py have what you are given.
"""
from __future__ import annotations

from flow import Instruction, constant_type
from frame import Frame, bits_of, emit, emit_label, refuse, short_name
from support import NOWHERE, fail_at


def load_bits(bits: int, register: str) -> None:
    """An instruction has room for 16 bits."""
    emit(f"movz {register}, #{bits & 0xFFFF}")
    for shift in (16, 32, 48):
        if bits >> shift & 0xFFFF:
            emit(f"movk {register}, #{bits >> shift & 0xFFFF}, lsl #{shift}")


def load(frame: Frame, operand: str, register: str) -> None:
    """Into an integer register, such as x0."""
    if constant_type(operand) != "number":  # Part 1: a variable. Part 2: a boolean.
        fail_at(NOWHERE, f"cannot load '{operand}'")
    load_bits(bits_of(operand), register)


def write_print(frame: Frame, operands: list[str]) -> None:
    for operand in operands:
        load(frame, operand, "x0")
        emit("fmov d0, x0")
        emit("bl xe_print_number")
    emit("bl xe_end_line")


def write_instruction(frame: Frame, instruction: Instruction) -> None:
    name = short_name(instruction)
    if name == "print":
        write_print(frame, instruction.operands)
    elif name == "return":
        emit("mov sp, x29")
        emit("ldp x29, x30, [sp], #16")
        emit("ret")
    else:
        refuse(instruction)
    # Part 1: store the value, if the instruction has a result.


def write_function(frame: Frame) -> None:
    emit_label(frame.function_label(frame.function.id))
    emit("stp x29, x30, [sp, #-16]!")
    emit("mov x29, sp")
    # Part 1: make room for the slots. Part 4: store the parameters in theirs.
    for block in frame.function.blocks:
        emit_label(frame.block_label(block.id))
        for instruction in block.instructions:
            emit(f"// {instruction}")
            write_instruction(frame, instruction)
