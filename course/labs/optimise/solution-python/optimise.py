"""An optimiser for XE: local value numbering, dead code by liveness, and constant propagation."""
from __future__ import annotations

import math
import operator
from typing import Callable, Dict

from flow import (Block, Function, Instruction, constant_type, is_variable, number_operand,
                  read_flow, write_flow)

MOST_ROUNDS = 100  # so that two passes that undo each other's work still come to an end

# ---- What an instruction may do besides giving its value

HAS_EFFECT = {"call", "xe.print", "xe.input", "jump", "branch", "return"}
DIVIDES = {"number.divide", "number.remainder"}
COMMUTES = {"number.add", "number.multiply", "number.equal", "number.not_equal"}
CANNOT_FAIL = {"copy", "boolean.not", "xe.truthy", "xe.equal", "xe.not_equal", "xe.type",
               "text.equal", "text.not_equal", "text.length", "list.new", "list.length"}


def is_safe(name: str, operands: list[str]) -> bool:
    if name in DIVIDES:
        return not is_variable(operands[1]) and float(operands[1]) != 0
    return name.startswith("number.") or name in CANNOT_FAIL


def become_copy(instruction: Instruction, source: str) -> None:
    instruction.name, instruction.operands, instruction.spellings = "copy", [source], []


# ---- Local value numbering

class Values:
    """The values of one block, as far as it has been walked."""

    def __init__(self, types: dict[str, str]) -> None:
        self.types = types
        self.count = 0
        self.held: dict[str, int] = {}  # by each operand, with the latest assignment last
        self.computed: dict[tuple[str, tuple[int, ...]], int] = {}

    def new(self) -> int:
        self.count += 1
        return self.count

    def of_operand(self, operand: str) -> int:
        if operand not in self.held:
            self.held[operand] = self.new()
        return self.held[operand]

    def of_instruction(self, instruction: Instruction) -> int:
        numbers = [self.of_operand(operand) for operand in instruction.operands]
        if instruction.name == "copy":
            return numbers[0]
        if instruction.name in HAS_EFFECT:
            return self.new()
        if instruction.name in COMMUTES:
            numbers.sort()
        return self.computed.setdefault((instruction.name, tuple(numbers)), self.new())

    def holder(self, number: int, wanted_type: str) -> str:
        """The variable of that type that has held the value longest; "" if none holds it."""
        for operand, held in self.held.items():
            if held == number and self.types.get(operand) == wanted_type:
                return operand
        return ""

    def assign(self, variable: str, number: int) -> None:
        self.held.pop(variable, None)
        self.held[variable] = number


def number_values(block: Block, types: dict[str, str]) -> None:
    values = Values(types)
    for instruction in block.instructions:
        for i, operand in enumerate(instruction.operands):
            if is_variable(operand):
                instruction.operands[i] = values.holder(values.of_operand(operand), types[operand])
        number = values.of_instruction(instruction)
        if not instruction.result:
            continue
        holder = values.holder(number, instruction.type)
        if holder and instruction.name != "copy":
            become_copy(instruction, holder)
        values.assign(instruction.result, number)


# ---- Dead code

def live_before(instruction: Instruction, live_after: set[str]) -> set[str]:
    return (live_after - {instruction.result}) | set(filter(is_variable, instruction.operands))


def live_out(block: Block, live_in: dict[str, set[str]]) -> set[str]:
    return {variable for successor in block.successors for variable in live_in[successor]}


def find_live_in(function: Function) -> dict[str, set[str]]:
    live_in: dict[str, set[str]] = {block.id: set() for block in function.blocks}
    has_changed = True
    while has_changed:
        has_changed = False
        for block in reversed(function.blocks):
            live = live_out(block, live_in)
            for instruction in reversed(block.instructions):
                live = live_before(instruction, live)
            if live != live_in[block.id]:
                live_in[block.id] = live
                has_changed = True
    return live_in


def remove_dead_code(function: Function) -> None:
    live_in = find_live_in(function)
    for block in function.blocks:
        live = live_out(block, live_in)
        kept = []
        for instruction in reversed(block.instructions):
            if instruction.result in live or not is_safe(instruction.name, instruction.operands):
                kept.append(instruction)
                live = live_before(instruction, live)
        block.instructions = kept[::-1]


# ---- Constants

Known = Dict[str, str]  # the constant that a variable is sure to hold


def are_equal(left: float, right: float) -> bool:
    return left == right or abs(left - right) < 2 ** -52


def remainder(left: float, right: float) -> float:
    return math.nan if math.isinf(left) else math.fmod(left, right)  # which would raise an error


ARITHMETIC: dict[str, Callable[..., float]] = {
    "number.add": operator.add,
    "number.subtract": operator.sub,
    "number.multiply": operator.mul,
    "number.divide": operator.truediv,
    "number.remainder": remainder,
    "number.negate": operator.neg,
}

COMPARISONS: dict[str, Callable[[float, float], bool]] = {
    "number.less": operator.lt,
    "number.less_equal": operator.le,
    "number.greater": operator.gt,
    "number.greater_equal": operator.ge,
    "number.equal": are_equal,
    "number.not_equal": lambda left, right: not are_equal(left, right),
}


def fold(name: str, operands: list[str]) -> str:
    """The constant that the instruction gives; "" if it has to wait for the run."""
    if not all(map(constant_type, operands)) or not is_safe(name, operands):
        return ""
    if name in ARITHMETIC:
        return number_operand(ARITHMETIC[name](*map(float, operands)))
    if name in COMPARISONS:
        return "true" if COMPARISONS[name](*map(float, operands)) else "false"
    if name == "boolean.not":
        return "true" if operands[0] == "false" else "false"
    return operands[0] if name == "copy" else ""


def known_operands(instruction: Instruction, known: Known) -> list[str]:
    return [known.get(operand, operand) for operand in instruction.operands]


def step_over(instruction: Instruction, known: Known) -> None:
    constant = fold(instruction.name, known_operands(instruction, known))
    known.pop(instruction.result, None)
    if instruction.result and constant:
        known[instruction.result] = constant


def find_constants(function: Function) -> dict[str, Known]:
    """What is known at the top of each block that can be reached."""
    blocks = {block.id: block for block in function.blocks}
    known_in: dict[str, Known] = {function.blocks[0].id: {}}
    worklist = [function.blocks[0].id]
    while worklist:
        block = blocks[worklist.pop(0)]
        known = dict(known_in[block.id])
        for instruction in block.instructions:
            step_over(instruction, known)
        for successor in block.successors:
            old = known_in.get(successor)
            merged = known if old is None else dict(old.items() & known.items())
            if merged != old:
                known_in[successor] = merged
                if successor not in worklist:
                    worklist.append(successor)
    return known_in


def rewrite(instruction: Instruction, known: Known) -> None:
    instruction.operands = known_operands(instruction, known)
    constant = fold(instruction.name, instruction.operands)
    if constant:
        become_copy(instruction, constant)
    elif instruction.name == "branch" and not is_variable(instruction.operands[0]):
        target = instruction.targets[0 if instruction.operands[0] == "true" else 1]
        instruction.name, instruction.operands, instruction.targets = "jump", [], [target]


def propagate_constants(function: Function) -> None:
    known_in = find_constants(function)
    function.blocks = [block for block in function.blocks if block.id in known_in]
    for block in function.blocks:
        known = dict(known_in[block.id])
        for instruction in block.instructions:
            rewrite(instruction, known)
            step_over(instruction, known)


# ---- The whole

def optimise(function: Function) -> None:
    """Each pass makes work for the others, so they take turns until nothing changes."""
    types = function.variables()
    for _ in range(MOST_ROUNDS):
        before = repr(function)
        for block in function.blocks:
            number_values(block, types)
        remove_dead_code(function)
        propagate_constants(function)
        if repr(function) == before:
            return


if __name__ == "__main__":
    program = read_flow()
    for function in program.functions:
        optimise(function)
    write_flow(program)
