"""A register allocator for XE: liveness, an interference graph, and colouring by simplification."""
from __future__ import annotations

from typing import Dict, Set

from flow import Block, Function, Instruction, is_variable, read_flow, write_flow

Graph = Dict[str, Set[str]]  # the neighbours of each variable


# ---- Liveness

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


# ---- Interference

def find_interference(function: Function, types: dict[str, str]) -> Graph:
    graph: Graph = {variable: set() for variable in types}

    def join(variable: str, others: set[str]) -> None:
        for other in others - {variable}:
            if types[other] == types[variable]:
                graph[variable].add(other)
                graph[other].add(variable)

    # A call assigns all the parameters at once, even those that are never read.
    parameters = {parameter.id for parameter in function.parameters}
    for parameter in parameters:
        join(parameter, parameters)

    live_in = find_live_in(function)
    for block in function.blocks:
        live = live_out(block, live_in)
        for instruction in reversed(block.instructions):
            if instruction.name == "copy" and instruction.result:
                join(instruction.result, live - set(instruction.operands))  # the two are equal
            elif instruction.result:
                join(instruction.result, live)
            live = live_before(instruction, live)
    return graph


# ---- Colouring

def simplify(graph: Graph) -> list[str]:
    """Takes the variables out one by one, each time one with the fewest neighbours left."""
    degrees = {variable: len(neighbours) for variable, neighbours in graph.items()}
    stack = []
    while degrees:
        easiest = min(degrees, key=degrees.__getitem__)
        del degrees[easiest]
        for neighbour in graph[easiest] & degrees.keys():
            degrees[neighbour] -= 1
        stack.append(easiest)
    return stack


def colour(graph: Graph) -> dict[str, int]:
    colours: dict[str, int] = {}
    for variable in reversed(simplify(graph)):
        taken = {colours.get(neighbour) for neighbour in graph[variable]}
        lowest = 0
        while lowest in taken:
            lowest += 1
        colours[variable] = lowest
    return colours


# ---- Renaming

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
