"""A lexer for XE: source code in, tokens out. So far it knows only names and line ends.

README.md is the handout, and support.py has the functions that you are given.
"""
from __future__ import annotations

from support import Place, Token, fail_at, read_source, write_tokens


def is_digit(character: str) -> bool:
    return "0" <= character <= "9"


def is_letter(character: str) -> bool:
    return "a" <= character <= "z" or "A" <= character <= "Z" or character == "_"


class Lexer:
    def __init__(self, source: str) -> None:
        self.source = source
        self.cursor = 0  # the index of the next character
        self.place = Place(1, 1)  # where that is
        self.tokens: list[Token] = []

    def peek(self, count: int = 1) -> str:
        """The next characters; "" at the end of the source."""
        return self.source[self.cursor:self.cursor + count]

    def advance(self) -> str:
        """Takes one character. Every move goes through here, so that `place` stays right."""
        character = self.peek()
        line, column = self.place
        self.place = Place(line + 1, 1) if character == "\n" else Place(line, column + 1)
        self.cursor += 1
        return character

    def add_token(self, place: Place, kind: str, value: str = "") -> None:
        self.tokens.append(Token(place, kind, value))

    def at_line_end(self) -> bool:
        return self.peek() in ("", "\n")

    def skip_spaces(self) -> None:
        while self.peek() in (" ", "\t"):
            self.advance()

    # name = LETTER { LETTER | DIGIT }
    def scan_name(self) -> None:
        start = self.place
        word = ""
        while is_letter(self.peek()) or is_digit(self.peek()):
            word += self.advance()
        # Part 1: some words are keywords.
        self.add_token(start, "name", word)

    def scan_token(self) -> None:
        """The first character decides what kind of token this is."""
        # Parts 1 to 3: numbers, symbols and text.
        if is_letter(self.peek()):
            self.scan_name()
        else:
            fail_at(self.place, f"unexpected character {self.peek()!r}")

    # line = { token } LINE_END
    def scan_line(self) -> None:
        # Parts 4 to 6: blank lines, comments, indentation and brackets.
        self.skip_spaces()
        while not self.at_line_end():
            self.scan_token()
            self.skip_spaces()
        self.add_token(self.place, "newline")
        if self.peek():
            self.advance()

    def scan_source(self) -> list[Token]:
        while self.peek():
            self.scan_line()
        self.add_token(self.place, "end")
        return self.tokens


if __name__ == "__main__":
    write_tokens(Lexer(read_source()).scan_source())
