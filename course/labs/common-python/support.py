"""All that a lab's stage needs besides its own idea: reading and writing the streams that
docs/formats.md describes, and reporting an error. It needs Python 3.8 and nothing else.

The readers expect the streams of XE's own stages, so they check the syntax but not which nodes may
hold which.
"""
from __future__ import annotations

import io
import math
import os
import re
import sys
from typing import Iterable, Iterator, NamedTuple, NoReturn

# A stage recurses as deeply as the program nests, and Python's own limit is only 1000 calls.
sys.setrecursionlimit(10_000)

# Streams and XE's output are UTF-8 with LF line ends, whatever the platform would choose.
if isinstance(sys.stdout, io.TextIOWrapper):
    sys.stdout.reconfigure(encoding="utf-8", newline="\n")

_file_name = os.environ.get("XE_FILE", "<stdin>")  # the driver sets it

# The `; 7| ...` comments are passed on, so that later stages can show a line in their reports.
_comments: list[str] = []


# ---- Numbers

def number_text(number: float) -> str:
    """The number as XE prints it, with the fewest decimals that read back: 3, -0.5, inf."""
    if math.isnan(number):
        return "NaN"
    if number == 0:
        return "0"  # -0 too
    decimals = 0
    while float(f"{number:.{decimals}f}") != number:
        decimals += 1
    return f"{number:.{decimals}f}"


# ---- Errors

class Place(NamedTuple):
    """Both count from 1."""
    line: int
    column: int


NOWHERE = Place(0, 0)

# While this is true, a failure also writes `xe-failed` for the next stage.
writes_stream = True


def _give_up() -> NoReturn:
    if writes_stream:
        print("xe-failed")
    sys.exit(1)


def fail_at(place: Place, message: str) -> NoReturn:
    """Writes "Error at line 2, column 7: ..." on standard error, and exits with status 1."""
    sys.stdout.flush()  # what was printed before the error must come before its report
    where = "" if place == NOWHERE else f" at line {place.line}, column {place.column}"
    print(f"Error{where}: {message}", file=sys.stderr)
    _give_up()


# ---- Tokens and trees

class Token(NamedTuple):
    place: Place
    kind: str  # "name", "symbol", "newline" and so on
    value: str = ""  # "" if the kind has none; a text has no quotes and no escapes


class Node:
    """(KIND PLACE ATOM... CHILD...), of an AST or of a checked tree.

    In (op 2:9 any xe.add LEFT RIGHT) the atoms are "any" and "xe.add", and that node is made by
    Node("op", Place(2, 9), "any", "xe.add", children=[left, right]).

    A tree's root stands for the header. Its kind is the format, "xe-ast" or "xe-checked".
    """

    def __init__(self, kind: str, place: Place = NOWHERE, *atoms: str,
                 children: Iterable[Node] = ()) -> None:
        self.kind = kind
        self.place = place
        self.atoms = list(atoms)
        self.children = list(children)

    @property
    def value(self) -> str:
        """The first atom, which is the only one in an AST; "" if there is none."""
        return self.atoms[0] if self.atoms else ""

    def __repr__(self) -> str:
        return "(" + " ".join([_head(self), *map(repr, self.children)]) + ")"


_KINDS_WITHOUT_VALUE = ("newline", "indent", "dedent", "end")

# A stream's escapes, apart from \x1B; and its like.
_ESCAPES = {"\\": "\\\\", '"': '\\"', "\n": "\\n", "\t": "\\t", "\r": "\\r"}


# ---- Reading

def _read_input() -> str:
    try:
        text = sys.stdin.buffer.read().decode("utf-8")
    except UnicodeDecodeError:
        fail_at(NOWHERE, "the input is not valid UTF-8")
    if text.startswith("\ufeff"):
        text = text[1:]
    return text.replace("\r\n", "\n").replace("\r", "\n")


def read_source() -> str:
    """All of standard input, with each line end turned into "\\n" and no byte-order mark."""
    source = _read_input()
    # splitlines() would also cut at a form feed and at U+2028, which end no line in XE.
    for number, line in enumerate(re.findall(r"[^\n]*\n|[^\n]+", source), start=1):
        _comments.append(f"; {number}| " + line.rstrip("\n"))
    return source


def _read_words() -> Iterator[str]:
    """Each string, parenthesis and bare atom of the input, as it is spelled there."""
    words = []
    for word in re.findall(r';.*|"(?:[^"\\\n]|\\.)*"|[^ \t\n()";]+|[()"]', _read_input()):
        if word == '"':
            fail_at(NOWHERE, "the input has an unclosed string")
        elif word.startswith(";"):
            _comments.append(word)
        else:
            words.append(word)
    yield from words
    fail_at(NOWHERE, "the input ends too soon")


def _unescaped(match: re.Match[str]) -> str:
    for character, escape in _ESCAPES.items():
        if match[0] == escape:
            return character
    if not match[1]:
        fail_at(NOWHERE, f"the input has the unknown escape {match[0]}")
    return chr(int(match[1], 16))


def _atom(word: str) -> str:
    if not word.startswith('"'):
        return word
    return re.sub(r"\\x([0-9A-Fa-f]+);|\\.", _unescaped, word[1:-1])


def place_in(word: str) -> Place:
    """NOWHERE if the word is no position."""
    line, _, column = word.partition(":")
    return Place(int(line), int(column)) if line.isdecimal() and column.isdecimal() else NOWHERE


def _check_header(wanted: str, words: Iterator[str]) -> Iterator[str]:
    """header = [ "(" ] FORMAT VERSION LANGUAGE FILE. Returns the words that follow it."""
    global _file_name
    found = next(words)
    if found == "(":
        found = next(words)
    if found == "xe-failed":  # an earlier stage has reported an error already
        _give_up()
    if found != wanted or next(words) != "1" or next(words) != "xe":
        fail_at(NOWHERE, f"the input must start with '{wanted} 1 xe'; is a stage missing?")
    _file_name = _atom(next(words))
    return words


def read_tokens() -> list[Token]:
    """All the tokens on standard input. The last one is of kind "end"."""
    words = _check_header("xe-tokens", _read_words())
    tokens: list[Token] = []
    while not tokens or tokens[-1].kind != "end":
        word = next(words)
        place = place_in(word)
        kind = word if place == NOWHERE else next(words)
        value = "" if kind in _KINDS_WITHOUT_VALUE else _atom(next(words))
        tokens.append(Token(place, kind, value))
    return tokens


def _read_rest(node: Node, words: Iterator[str]) -> Node:
    """rest = [ PLACE ] { ATOM | "(" KIND rest } ")" """
    word = next(words)
    node.place = place_in(word)
    if node.place != NOWHERE:
        word = next(words)
    while word != ")":
        if word == "(":
            node.children.append(_read_rest(Node(_atom(next(words))), words))
        else:
            node.atoms.append(_atom(word))
        word = next(words)
    return node


def read_tree(kind: str) -> Node:
    """The root of the tree on standard input, whose format must be `kind`."""
    return _read_rest(Node(kind), _check_header(kind, _read_words()))


def read_lines(kind: str) -> list[list[str]]:
    """The words of each line after the header, as they are spelled. flow.py is built on this."""
    lines = []
    for line in _read_input().split("\n"):
        words = re.findall(r';.*|"(?:[^"\\]|\\.)*"|[^ \t;]+', line)
        if words and words[-1].startswith(";"):
            _comments.append(words.pop())
        if words:
            lines.append(words)
    _check_header(kind, iter([*(lines[0] if lines else []), "", "", "", ""]))
    return lines[1:]


# ---- Writing. A stream is written all at once, so that a failure leaves no half of one.

def _escaped(match: re.Match[str]) -> str:
    return _ESCAPES.get(match[0], f"\\x{ord(match[0]):02X};")


def quoted(text: str) -> str:
    """The text as a stream spells it, in quotes and with escapes."""
    return '"' + re.sub(r'[\\"\x00-\x1f\x7f-\x9f]', _escaped, text) + '"'


def position_words(place: Place) -> list[str]:
    return [] if place == NOWHERE else [f"{place.line}:{place.column}"]


def _header(opening: str) -> list[str]:
    return [f"{opening} 1 xe {quoted(_file_name)}", *_comments]


def write_lines(kind: str, lines: Iterable[str]) -> None:
    print("\n".join([*_header(kind), *lines]))


def write_tokens(tokens: Iterable[Token]) -> None:
    lines = _header("xe-tokens")
    for token in tokens:
        words = [*position_words(token.place), token.kind]
        if token.kind not in _KINDS_WITHOUT_VALUE:
            words.append(quoted(token.value) if token.kind == "text" else token.value)
        lines.append(" ".join(words))
    print("\n".join(lines))


def _head(node: Node) -> str:
    """A node without its children. Text stands in quotes in (text "a") and (const text "a")."""
    atoms = list(node.atoms)
    if atoms and (node.kind == "text" or (node.kind, node.value) == ("const", "text")):
        atoms[-1] = quoted(atoms[-1])
    return " ".join([node.kind, *position_words(node.place), *atoms])


def _add_lines(lines: list[str], node: Node, depth: int) -> None:
    lines.append("  " * depth + "(" + _head(node))
    for child in node.children:
        _add_lines(lines, child, depth + 1)
    lines[-1] += ")"


def write_tree(root: Node) -> None:
    lines = _header("(" + root.kind)
    for child in root.children:
        _add_lines(lines, child, 1)
    print("\n".join(lines), end=")\n" if root.children else "\n)\n")  # not inside a comment
