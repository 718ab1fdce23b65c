"""What XE's operators and builtins do. Each looks at the types of its operands as it runs.

An XE value is the Python value that looks like it, but Python's operators take more than XE's do:
True + 1, "a" * 2, "a" < "b" and [1][-1] all work, and True == 1. So every operand is checked first.
"""
from __future__ import annotations

import math
import operator
import re
import sys
from typing import Callable, List, Union

from support import Place, fail_at, number_text

Value = Union[float, str, bool, List["Value"]]

TYPE_NAMES = {float: "number", str: "text", bool: "boolean", list: "list"}

# float() also takes spaces, underscores and the digits of other scripts, which XE does not.
NUMBER = r"(?ai)[-+]?(([0-9]+\.?[0-9]*|\.[0-9]+)(e[-+]?[0-9]+)?|inf|infinity|nan)"


# ---- Questions about a value

def type_name(value: Value) -> str:
    return TYPE_NAMES[type(value)]


def printed(value: Value) -> str:
    if isinstance(value, bool):
        return "true" if value else "false"
    if isinstance(value, list):
        return "[" + ", ".join(map(printed, value)) + "]"
    return value if isinstance(value, str) else number_text(value)


def are_equal(one: Value, other: Value) -> bool:
    if isinstance(one, float) and isinstance(other, float):
        return one == other or abs(one - other) < sys.float_info.epsilon
    if isinstance(one, list) and isinstance(other, list):
        return len(one) == len(other) and all(map(are_equal, one, other))
    return type(one) is type(other) and one == other


def number_in(place: Place, value: Value) -> float:
    if not isinstance(value, float):
        fail_at(place, f"expected a number, got {type_name(value)}")
    return value


def whole_number(place: Place, value: Value) -> int:
    number = number_in(place, value)
    if number < 0 or not number.is_integer():
        fail_at(place, f"expected a non-negative integer, got {number_text(number)}")
    return int(number)


def items_of(place: Place, value: Value) -> list[Value]:
    if not isinstance(value, (str, list)):
        fail_at(place, f"expected text or list, got {type_name(value)}")
    return list(value)


# ---- Operations

def add(place: Place, left: Value, right: Value) -> Value:
    if isinstance(left, str) or isinstance(right, str):
        return printed(left) + printed(right)
    if isinstance(left, list) and isinstance(right, list):
        return left + right
    return number_in(place, left) + number_in(place, right)


def remainder(left: float, right: float) -> float:
    """Python's % has the sign of its right side, and math.fmod refuses infinity."""
    return math.nan if math.isinf(left) else math.fmod(left, right)


def item_at(place: Place, sequence: Value, position: Value) -> Value:
    index = whole_number(place, position)
    items = items_of(place, sequence)
    if index >= len(items):
        fail_at(place, f"index {index} out of bounds")
    return items[index]


def to_number(place: Place, value: Value) -> float:
    if isinstance(value, list) or (isinstance(value, str) and not re.fullmatch(NUMBER, value)):
        fail_at(place, f"cannot convert '{printed(value)}' to number")
    return float(value)


def convert(place: Place, value: Value, target: Value) -> Value:
    if target == "text":
        return printed(value)
    if target == "boolean":
        return bool(value)
    if target == "number":
        return to_number(place, value)
    fail_at(place, f"unsupported convert() target '{printed(target)}'")


def print_line(place: Place, *values: Value) -> Value:
    print(*map(printed, values))
    return 0.0


ON_NUMBERS: dict[str, Callable[..., Value]] = {
    "xe.subtract": operator.sub,
    "xe.multiply": operator.mul,
    "xe.divide": operator.truediv,
    "xe.remainder": remainder,
    "xe.negate": operator.neg,
    "xe.less": operator.lt,
    "xe.less_equal": operator.le,
    "xe.greater": operator.gt,
    "xe.greater_equal": operator.ge,
}

# Each takes the place of its node, and then its operands.
ON_VALUES: dict[str, Callable[..., Value]] = {
    "xe.add": add,
    "xe.equal": lambda place, left, right: are_equal(left, right),
    "xe.not_equal": lambda place, left, right: not are_equal(left, right),
    "xe.truthy": lambda place, value: bool(value),
    "boolean.not": lambda place, truth: not truth,
    "list.new": lambda place, *items: list(items),
    "xe.index": item_at,
    "xe.length": lambda place, value: float(len(items_of(place, value))),
    "xe.type": lambda place, value: type_name(value),
    "xe.convert": convert,
    "xe.print": print_line,
}


def operate(place: Place, name: str, operands: list[Value]) -> Value:
    if name in ON_VALUES:
        return ON_VALUES[name](place, *operands)
    if name not in ON_NUMBERS:
        fail_at(place, f"unknown operation {name}; was the tree made with --no-infer?")
    numbers = [number_in(place, operand) for operand in operands]
    if name in ("xe.divide", "xe.remainder") and numbers[1] == 0:
        fail_at(place, "division by zero")
    return ON_NUMBERS[name](*numbers)
