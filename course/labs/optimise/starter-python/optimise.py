"""An optimiser for XE: flow graphs in, and out come flow graphs that do the same with less work.
So far it only removes copies that nothing reads.

README.md is the handout, and flow.py has the classes and functions that you are given.
"""
from __future__ import annotations

from flow import Block, Function, read_flow, write_flow

MOST_ROUNDS = 100  # so that two passes that undo each other's work still come to an end


def number_values(block: Block, types: dict[str, str]) -> None:
    """Part 1. `types` gives the type of each variable."""


def remove_dead_code(function: Function) -> None:
    # Part 2: ask which variables are live after each instruction, and remove more than copies.
    read = {operand for each in function.instructions() for operand in each.operands}
    for block in function.blocks:
        block.instructions = [each for each in block.instructions
                              if each.name != "copy" or each.result in read]


def propagate_constants(function: Function) -> None:
    """Part 3."""


def optimise(function: Function) -> None:
    """Each pass makes work for the others, so they take turns until nothing changes."""
    for _ in range(MOST_ROUNDS):
        before = repr(function)
        types = function.variables()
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
