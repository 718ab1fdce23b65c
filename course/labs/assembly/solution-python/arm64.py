"""Flow graphs to ARM64. Each variable lives in its slot, and each instruction loads its operands,
works in registers, and leaves its value in x0, from where it is stored.
"""
from __future__ import annotations

from flow import Instruction, is_variable
from frame import (REGISTER_ARGUMENTS, Frame, bits_of, emit, emit_label, new_label, refuse,
                   short_name)

ARITHMETIC = {"add": "fadd", "subtract": "fsub", "multiply": "fmul", "divide": "fdiv"}

# After fcmp these four are false with NaN, and lt and le would be true.
ORDERS = {"less": "mi", "less_equal": "ls", "greater": "gt", "greater_equal": "ge"}


# ---- Operands

def slot(frame: Frame, variable: str) -> str:
    return f"[sp, #{frame.argument_bytes + 8 * frame.slots[variable]}]"


def load_bits(bits: int, register: str) -> None:
    """An instruction has room for 16 bits."""
    emit(f"movz {register}, #{bits & 0xFFFF}")
    for shift in (16, 32, 48):
        if bits >> shift & 0xFFFF:
            emit(f"movk {register}, #{bits >> shift & 0xFFFF}, lsl #{shift}")


def load(frame: Frame, operand: str, register: str) -> None:
    if is_variable(operand):
        emit(f"ldr {register}, {slot(frame, operand)}")
    else:
        load_bits(bits_of(operand), register)


def load_doubles(frame: Frame, operands: list[str]) -> None:
    """Into d0, d1 and so on."""
    for index, operand in enumerate(operands):
        load(frame, operand, "x0")
        emit(f"fmov d{index}, x0")


def load_truth(frame: Frame, operand: str) -> None:
    """Doubling a double's bits drops its sign, and then only 0 and -0 are all zeros."""
    load(frame, operand, "x0")
    emit("adds x0, x0, x0")
    emit("cset x0, ne")


def fail_unless_true(instruction: Instruction) -> None:
    fine = new_label()
    emit(f"cbnz x0, {fine}")
    load_bits(instruction.place.line, "x0")
    load_bits(instruction.place.column, "x1")
    emit("bl xe_fail")
    emit_label(fine)


# ---- Instructions

def write_arithmetic(frame: Frame, instruction: Instruction, name: str) -> None:
    if name in ("divide", "remainder"):
        load_truth(frame, instruction.operands[1])
        fail_unless_true(instruction)
    load_doubles(frame, instruction.operands)
    emit("bl xe_remainder" if name == "remainder" else f"{ARITHMETIC[name]} d0, d0, d1")
    emit("fmov x0, d0")


def write_equal(frame: Frame, left: str, right: str) -> None:
    if frame.type_of(left) != frame.type_of(right):
        load(frame, "false", "x0")
    elif frame.type_of(left) == "number":
        load_doubles(frame, [left, right])
        emit("bl xe_equal")
    else:
        load(frame, left, "x0")
        load(frame, right, "x1")
        emit("cmp x0, x1")
        emit("cset x0, eq")


def write_print(frame: Frame, operands: list[str]) -> None:
    for operand in operands:
        if frame.type_of(operand) == "number":
            load_doubles(frame, [operand])
            emit("bl xe_print_number")
        else:
            load(frame, operand, "x0")
            emit("bl xe_print_boolean")
    emit("bl xe_end_line")
    load(frame, "0", "x0")


def write_call(frame: Frame, instruction: Instruction) -> None:
    for index, operand in enumerate(instruction.operands[REGISTER_ARGUMENTS:]):
        load(frame, operand, "x0")
        emit(f"str x0, [sp, #{8 * index}]")
    load_doubles(frame, instruction.operands[:REGISTER_ARGUMENTS])
    emit(f"bl {frame.function_label(instruction.symbol)}")
    emit("fmov x0, d0")


def write_instruction(frame: Frame, instruction: Instruction) -> None:
    name, operands = short_name(instruction), instruction.operands
    if name in ARITHMETIC or name == "remainder":
        write_arithmetic(frame, instruction, name)
    elif name in ORDERS:
        load_doubles(frame, operands)
        emit("fcmp d0, d1")
        emit(f"cset x0, {ORDERS[name]}")
    elif name in ("equal", "not_equal"):
        write_equal(frame, *operands)
        if name == "not_equal":
            emit("eor x0, x0, #1")
    elif name == "copy":
        load(frame, operands[0], "x0")
    elif name == "negate":
        load_doubles(frame, operands)
        emit("fneg d0, d0")
        emit("fmov x0, d0")
    elif name == "not":
        load(frame, operands[0], "x0")
        emit("eor x0, x0, #1")
    elif name == "truthy":
        load_truth(frame, operands[0])
    elif name == "times":
        load_doubles(frame, operands)
        emit("bl xe_is_count")
        fail_unless_true(instruction)
        load(frame, operands[0], "x0")
    elif name == "print":
        write_print(frame, operands)
    elif name == "call":
        write_call(frame, instruction)
    else:
        refuse(instruction)
    if instruction.result:
        emit(f"str x0, {slot(frame, instruction.result)}")


def write_terminator(frame: Frame, instruction: Instruction) -> None:
    if instruction.name == "return":
        load_doubles(frame, instruction.operands)
        emit("mov sp, x29")
        emit("ldp x29, x30, [sp], #16")
        emit("ret")
        return
    if instruction.name == "branch":
        load(frame, instruction.operands[0], "x0")
        emit(f"cbnz x0, {frame.block_label(instruction.targets[0])}")
    emit(f"b {frame.block_label(instruction.targets[-1])}")


# ---- Functions

def store_parameters(frame: Frame) -> None:
    for index, parameter in enumerate(frame.function.parameters):
        if index < REGISTER_ARGUMENTS:
            emit(f"fmov x0, d{index}")
        else:  # above the saved x29 and x30
            emit(f"ldr x0, [x29, #{16 + 8 * (index - REGISTER_ARGUMENTS)}]")
        emit(f"str x0, {slot(frame, parameter.id)}")


def write_function(frame: Frame) -> None:
    emit_label(frame.function_label(frame.function.id))
    emit("stp x29, x30, [sp, #-16]!")
    emit("mov x29, sp")
    load_bits(frame.size, "x9")
    emit("sub sp, sp, x9")
    store_parameters(frame)
    for block in frame.function.blocks:
        emit_label(frame.block_label(block.id))
        for instruction in block.instructions:
            emit(f"// {instruction}")
            if instruction is block.instructions[-1]:
                write_terminator(frame, instruction)
            else:
                write_instruction(frame, instruction)
