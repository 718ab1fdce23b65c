"""Flow graphs, and reading and writing the stream that holds them. docs/formats.md describes it.

An operand is a word, just as the stream spells it: the variable `x.0` or `%1`, or the constant
`2.5`, `true` or `"a text"`, quotes included. support.quoted makes a text constant.
"""
from __future__ import annotations

import math
import re
from dataclasses import dataclass, field
from typing import Iterator, NamedTuple

from support import NOWHERE, Place, fail_at, place_in, position_words, read_lines, write_lines


@dataclass
class Instruction:
    """PLACE RESULT TYPE = NAME SYMBOL OPERAND... TARGET... | SPELLING..."""
    name: str  # "number.add", "copy", "call", "branch" and so on
    operands: list[str] = field(default_factory=list)
    place: Place = NOWHERE
    result: str = ""  # the variable that it assigns; "" if there is none
    type: str = ""  # of that variable
    symbol: str = ""  # the function of a `call`, or the global of a `get-global` or `set-global`
    targets: list[str] = field(default_factory=list)  # the blocks of a `jump` or `branch`
    spellings: list[str] = field(default_factory=list)

    def __str__(self) -> str:
        words = position_words(self.place)
        if self.result:
            words += [self.result, self.type, "="]
        words.append(self.name)
        if self.symbol:
            words.append(self.symbol)
        words += self.operands + self.targets
        if self.spellings:
            words += ["|", *self.spellings]
        return " ".join(words)


@dataclass
class Block:
    id: str
    instructions: list[Instruction] = field(default_factory=list)  # the last is the terminator

    @property
    def successors(self) -> list[str]:
        return self.instructions[-1].targets


class Declaration(NamedTuple):
    """Of a parameter or a global."""
    place: Place
    id: str
    type: str


@dataclass
class Function:
    """Function() is the top level, `main`, which has no id."""
    place: Place = NOWHERE
    id: str = ""
    type: str = "void"  # of its result
    parameters: list[Declaration] = field(default_factory=list)
    blocks: list[Block] = field(default_factory=list)  # it begins at the first

    def instructions(self) -> Iterator[Instruction]:
        for block in self.blocks:
            yield from block.instructions

    def variables(self) -> dict[str, str]:
        """The type of each variable: the parameters, then the rest as they are first assigned."""
        types = {parameter.id: parameter.type for parameter in self.parameters}
        types.update((each.result, each.type) for each in self.instructions() if each.result)
        return types


@dataclass
class Program:
    functions: list[Function] = field(default_factory=list)  # the top level is one of them
    globals: list[Declaration] = field(default_factory=list)


# ---- Operands

_NUMBER = re.compile(r"-?([0-9]+(\.[0-9]*)?([eE][-+]?[0-9]+)?|inf|nan|NaN)")


def constant_type(operand: str) -> str:
    """"number", "boolean" or "text"; "" for a variable. float(operand) gives a number's value."""
    if operand.startswith('"'):
        return "text"
    if operand in ("true", "false"):
        return "boolean"
    return "number" if _NUMBER.fullmatch(operand) else ""


def is_variable(operand: str) -> bool:
    return not constant_type(operand)


def number_operand(number: float) -> str:
    """The constant for exactly this number: 3, -0.5, 1e+30, inf, nan."""
    if math.isnan(number):
        return "nan"
    return re.sub(r"\.0$", "", repr(number))


# ---- Reading. It expects a stream that xe-flow would accept.

def _take_place(words: list[str]) -> Place:
    place = place_in(words[0])
    if place != NOWHERE:
        words.pop(0)
    return place


def _declaration(words: list[str]) -> Declaration:
    """declaration = [ PLACE ] ID TYPE"""
    place = _take_place(words)
    return Declaration(place, words[0], words[1])


def _instruction(words: list[str]) -> Instruction:
    """instruction = [ PLACE ] [ RESULT TYPE "=" ] NAME OPERAND... [ "|" SPELLING... ]"""
    instruction = Instruction("", place=_take_place(words))
    if "|" in words:
        bar = words.index("|")
        words, instruction.spellings = words[:bar], words[bar + 1:]
    if words[2:3] == ["="]:
        instruction.result, instruction.type, _, *words = words
    instruction.name, *words = words
    if instruction.name in ("call", "get-global", "set-global"):
        instruction.symbol, *words = words
    elif instruction.name == "jump":
        words, instruction.targets = [], words
    elif instruction.name == "branch":
        words, instruction.targets = words[:1], words[1:]
    instruction.operands = words
    return instruction


def read_flow() -> Program:
    """The program on standard input."""
    program = Program()
    for words in read_lines("xe-flow"):
        keyword = "" if "=" in words else words[0]  # a variable may be called `end`
        if keyword == "end":
            return program
        if keyword == "global":
            program.globals.append(_declaration(words[1:]))
        elif keyword == "function":
            program.functions.append(Function(*_declaration(words[1:])))
        elif keyword == "main":
            program.functions.append(Function())
        elif keyword == "parameter":
            program.functions[-1].parameters.append(_declaration(words[1:]))
        elif keyword == "block":
            program.functions[-1].blocks.append(Block(words[1]))
        else:
            program.functions[-1].blocks[-1].instructions.append(_instruction(words))
    fail_at(NOWHERE, "the input ends too soon")


# ---- Writing

def _declaration_line(keyword: str, declared: Declaration | Function) -> str:
    return " ".join([keyword, *position_words(declared.place), declared.id, declared.type])


def write_flow(program: Program) -> None:
    lines = [_declaration_line("global", declared) for declared in program.globals]
    for function in program.functions:
        lines.append(_declaration_line("function", function) if function.id else "main")
        lines += [_declaration_line("parameter", declared) for declared in function.parameters]
        for block in function.blocks:
            lines.append(f"block {block.id}")
            lines += [f"  {instruction}" for instruction in block.instructions]
    write_lines("xe-flow", [*lines, "end"])
