"""Flow graphs to x86-64. Each variable lives in its slot, and each instruction loads its operands,
works in registers, and leaves its value in %rax, from where it is stored.
"""
from __future__ import annotations

from flow import Instruction, is_variable
from frame import (REGISTER_ARGUMENTS, Frame, bits_of, emit, emit_label, new_label, refuse,
                   short_name)

ARITHMETIC = {"add": "addsd", "subtract": "subsd", "multiply": "mulsd", "divide": "divsd"}

# With NaN, ucomisd says "below". So a < b is asked as b > a, and only "above" is ever tested.
ORDERS = {
    "less": ("%xmm0, %xmm1", "seta"),
    "less_equal": ("%xmm0, %xmm1", "setae"),
    "greater": ("%xmm1, %xmm0", "seta"),
    "greater_equal": ("%xmm1, %xmm0", "setae"),
}


# ---- Operands

def slot(frame: Frame, variable: str) -> str:
    return f"{-8 * (frame.slots[variable] + 1)}(%rbp)"


def load(frame: Frame, operand: str, register: str) -> None:
    if is_variable(operand):
        emit(f"movq {slot(frame, operand)}, {register}")
    else:
        emit(f"movabsq ${bits_of(operand):#x}, {register}")


def load_doubles(frame: Frame, operands: list[str]) -> None:
    """Into %xmm0, %xmm1 and so on."""
    for index, operand in enumerate(operands):
        load(frame, operand, "%rax")
        emit(f"movq %rax, %xmm{index}")


def load_truth(frame: Frame, operand: str) -> None:
    """Doubling a double's bits drops its sign, and then only 0 and -0 are all zeros."""
    load(frame, operand, "%rax")
    emit("addq %rax, %rax")
    emit("setne %al")
    emit("movzbq %al, %rax")


def fail_unless_true(instruction: Instruction) -> None:
    fine = new_label()
    emit("testq %rax, %rax")
    emit(f"jne {fine}")
    emit(f"movq ${instruction.place.line}, %rdi")
    emit(f"movq ${instruction.place.column}, %rsi")
    emit("call xe_fail")
    emit_label(fine)


# ---- Instructions

def write_arithmetic(frame: Frame, instruction: Instruction, name: str) -> None:
    if name in ("divide", "remainder"):
        load_truth(frame, instruction.operands[1])
        fail_unless_true(instruction)
    load_doubles(frame, instruction.operands)
    emit("call xe_remainder" if name == "remainder" else f"{ARITHMETIC[name]} %xmm1, %xmm0")
    emit("movq %xmm0, %rax")


def write_equal(frame: Frame, left: str, right: str) -> None:
    if frame.type_of(left) != frame.type_of(right):
        load(frame, "false", "%rax")
    elif frame.type_of(left) == "number":
        load_doubles(frame, [left, right])
        emit("call xe_equal")
    else:
        load(frame, left, "%rax")
        load(frame, right, "%rcx")
        emit("xorq %rcx, %rax")
        emit("xorq $1, %rax")


def write_print(frame: Frame, operands: list[str]) -> None:
    for operand in operands:
        if frame.type_of(operand) == "number":
            load_doubles(frame, [operand])
            emit("call xe_print_number")
        else:
            load(frame, operand, "%rdi")
            emit("call xe_print_boolean")
    emit("call xe_end_line")
    load(frame, "0", "%rax")


def write_call(frame: Frame, instruction: Instruction) -> None:
    for index, operand in enumerate(instruction.operands[REGISTER_ARGUMENTS:]):
        load(frame, operand, "%rax")
        emit(f"movq %rax, {8 * index}(%rsp)")
    load_doubles(frame, instruction.operands[:REGISTER_ARGUMENTS])
    emit(f"call {frame.function_label(instruction.symbol)}")
    emit("movq %xmm0, %rax")


def write_instruction(frame: Frame, instruction: Instruction) -> None:
    name, operands = short_name(instruction), instruction.operands
    if name in ARITHMETIC or name == "remainder":
        write_arithmetic(frame, instruction, name)
    elif name in ORDERS:
        registers, setter = ORDERS[name]
        load_doubles(frame, operands)
        emit(f"ucomisd {registers}")
        emit(f"{setter} %al")
        emit("movzbq %al, %rax")
    elif name in ("equal", "not_equal"):
        write_equal(frame, *operands)
        if name == "not_equal":
            emit("xorq $1, %rax")
    elif name == "copy":
        load(frame, operands[0], "%rax")
    elif name == "negate":
        load(frame, operands[0], "%rax")
        emit("btcq $63, %rax")
    elif name == "not":
        load(frame, operands[0], "%rax")
        emit("xorq $1, %rax")
    elif name == "truthy":
        load_truth(frame, operands[0])
    elif name == "times":
        load_doubles(frame, operands)
        emit("call xe_is_count")
        fail_unless_true(instruction)
        load(frame, operands[0], "%rax")
    elif name == "print":
        write_print(frame, operands)
    elif name == "call":
        write_call(frame, instruction)
    else:
        refuse(instruction)
    if instruction.result:
        emit(f"movq %rax, {slot(frame, instruction.result)}")


def write_terminator(frame: Frame, instruction: Instruction) -> None:
    if instruction.name == "return":
        load_doubles(frame, instruction.operands)
        emit("leave")
        emit("ret")
        return
    if instruction.name == "branch":
        load(frame, instruction.operands[0], "%rax")
        emit("testq %rax, %rax")
        emit(f"jne {frame.block_label(instruction.targets[0])}")
    emit(f"jmp {frame.block_label(instruction.targets[-1])}")


# ---- Functions

def store_parameters(frame: Frame) -> None:
    for index, parameter in enumerate(frame.function.parameters):
        if index < REGISTER_ARGUMENTS:
            emit(f"movq %xmm{index}, %rax")
        else:  # above the saved %rbp and the return address
            emit(f"movq {16 + 8 * (index - REGISTER_ARGUMENTS)}(%rbp), %rax")
        emit(f"movq %rax, {slot(frame, parameter.id)}")


def write_function(frame: Frame) -> None:
    emit_label(frame.function_label(frame.function.id))
    emit("pushq %rbp")
    emit("movq %rsp, %rbp")
    emit(f"subq ${frame.size}, %rsp")
    store_parameters(frame)
    for block in frame.function.blocks:
        emit_label(frame.block_label(block.id))
        for instruction in block.instructions:
            emit(f"# {instruction}")
            if instruction is block.instructions[-1]:
                write_terminator(frame, instruction)
            else:
                write_instruction(frame, instruction)
