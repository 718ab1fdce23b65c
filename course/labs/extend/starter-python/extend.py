"""A filter that adds features to XE: tokens in, tokens out. So far it passes them on unchanged.

README.md is the handout, and support.py has the functions that you are given.
"""
from __future__ import annotations

from support import Token, read_tokens, write_tokens

LAYOUT = ("newline", "indent", "dedent", "end")


def rewrite_line(line: list[Token]) -> list[Token]:
    """A line has at least one token, and its newline is not among them."""
    # Part 1: if the line starts with NAME + =, return other tokens instead.
    return line


def main() -> None:
    output: list[Token] = []
    line: list[Token] = []
    for token in read_tokens():
        if token.kind not in LAYOUT:
            line.append(token)
            continue
        if line:
            output += rewrite_line(line)
        output.append(token)
        line = []
    write_tokens(output)


if __name__ == "__main__":
    main()
