"""A register allocator for XE: flow graphs in, and the same graphs with fewer variables out. So
far each variable gets a register to itself.

README.md is the handout, and flow.py has the classes and functions that you are given.
"""
from __future__ import annotations

from typing import Dict, Set

from flow import Function, read_flow, write_flow

Graph = Dict[str, Set[str]]  # the neighbours of each variable


def find_interference(function: Function, types: dict[str, str]) -> Graph:
    graph: Graph = {variable: set() for variable in types}
    # Parts 1, 2 and 4: join the variables that cannot share a register.
    return graph


def colour(graph: Graph) -> dict[str, int]:
    # Part 1: give each variable the lowest colour that no neighbour has. Part 3: choose the order.
    return {variable: index for index, variable in enumerate(graph)}


def rename(function: Function, names: dict[str, str]) -> None:
    """Constants, and the "" of an instruction without a result, stay as they are."""
    function.parameters = [each._replace(id=names[each.id]) for each in function.parameters]
    for instruction in function.instructions():
        instruction.result = names.get(instruction.result, instruction.result)
        instruction.operands = [names.get(operand, operand) for operand in instruction.operands]


def allocate_registers(function: Function) -> None:
    """Each type has registers of its own: r0.number is not r0.text."""
    types = function.variables()
    colours = colour(find_interference(function, types))
    rename(function, {variable: f"r{colours[variable]}.{types[variable]}" for variable in types})


if __name__ == "__main__":
    program = read_flow()
    for function in program.functions:
        allocate_registers(function)
    write_flow(program)
