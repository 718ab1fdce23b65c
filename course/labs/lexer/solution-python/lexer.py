"""A lexer for XE. It works line by line, because the layout of lines is part of XE's syntax.

Start reading at scan_source, at the bottom. Python's own isdigit, isalpha and isspace are of no
use here: they take ² for a digit and a form feed for a space, and XE does not.
"""
from __future__ import annotations

from support import Place, Token, fail_at, read_source, write_tokens

KEYWORDS = ("if elif else while for in repeat times function return break continue "
            "and or not true false").split()
SYMBOLS = "+ - * / % = == != < > <= >= ( ) [ ] : ,".split()
ESCAPES = {"n": "\n", "t": "\t", "r": "\r"}
WIDTHS = {" ": 1, "\N{NO-BREAK SPACE}": 1, "\t": 4}

# Punctuation, symbols and emoji. Every other character beyond ASCII is a letter.
NOT_LETTERS = [
    (0x80, 0xA9), (0xAB, 0xB4), (0xB6, 0xB9), (0xBB, 0xBF), (0xD7, 0xD7), (0xF7, 0xF7),
    (0x2000, 0x2BFF), (0x3000, 0x3004), (0x3008, 0x3020), (0xFE00, 0xFF20), (0x1F000, 0x1FAFF),
]


def is_digit(character: str) -> bool:
    return "0" <= character <= "9"


def is_letter(character: str) -> bool:
    if character.isascii():
        return "a" <= character <= "z" or "A" <= character <= "Z" or character == "_"
    return not any(first <= ord(character) <= last for first, last in NOT_LETTERS)


class Lexer:
    def __init__(self, source: str) -> None:
        self.source = source
        self.cursor = 0  # the index of the next character
        self.place = Place(1, 1)  # where that is
        self.tokens: list[Token] = []
        self.widths = [0]  # of the open blocks
        self.open_brackets = 0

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

    def skip_layout(self) -> int:
        """Skips spaces and a comment, and returns the width of the spaces."""
        width = 0
        while self.peek() in WIDTHS:
            width += WIDTHS[self.advance()]
        if self.peek() == "#":
            while not self.at_line_end():
                self.advance()
        return width

    # ---- Tokens

    # name = LETTER { LETTER | DIGIT }
    def scan_name(self) -> None:
        start = self.place
        word = ""
        while is_letter(self.peek()) or is_digit(self.peek()):
            word += self.advance()
        self.add_token(start, "keyword" if word in KEYWORDS else "name", word)

    # number = DIGIT { DIGIT | "." }, with at most one dot
    def scan_number(self) -> None:
        start = self.place
        number = ""
        while is_digit(self.peek()) or self.peek() == ".":
            number += self.advance()
        if number.count(".") > 1:
            fail_at(start, f"invalid number '{number}'")
        self.add_token(start, "number", number)

    # text = '"' { "\" CHARACTER | any character but a quote } '"', all on one line
    def scan_text(self) -> None:
        start = self.place
        text = ""
        self.advance()
        while self.peek() != '"':
            is_escape = self.peek() == "\\"
            if is_escape:
                self.advance()
            if self.at_line_end():
                fail_at(start, "unterminated string literal")
            character = self.advance()
            text += ESCAPES.get(character, character) if is_escape else character
        self.advance()
        self.add_token(start, "text", text)

    def scan_symbol(self) -> None:
        """Trying the longer symbols first makes `<=` one token and not two."""
        symbol = self.peek(2) if self.peek(2) in SYMBOLS else self.peek()
        if symbol not in SYMBOLS:
            fail_at(self.place, f"unexpected character {symbol!r}")
        if symbol in ("(", "["):
            self.open_brackets += 1
        if symbol in (")", "]") and self.open_brackets > 0:
            self.open_brackets -= 1
        self.add_token(self.place, "symbol", symbol)
        for _ in symbol:
            self.advance()

    def scan_token(self) -> None:
        """The first character decides what kind of token this is."""
        if is_digit(self.peek()):
            self.scan_number()
        elif is_letter(self.peek()):
            self.scan_name()
        elif self.peek() == '"':
            self.scan_text()
        else:
            self.scan_symbol()

    # ---- Lines

    def close_blocks_wider_than(self, width: int, place: Place) -> None:
        while self.widths[-1] > width:
            self.widths.pop()
            self.add_token(place, "dedent")

    def scan_indentation(self, width: int) -> None:
        """A wider line opens a block. A narrower one must line up with a block that is open."""
        margin = Place(self.place.line, 1)
        if width > self.widths[-1]:
            self.widths.append(width)
            self.add_token(margin, "indent")
        self.close_blocks_wider_than(width, margin)
        if width != self.widths[-1]:
            fail_at(margin, "invalid indentation")

    # line = indentation { token } [ comment ] LINE_END
    def scan_line(self) -> None:
        width = self.skip_layout()
        if not self.at_line_end():
            if self.open_brackets == 0:
                self.scan_indentation(width)
            while not self.at_line_end():
                self.scan_token()
                self.skip_layout()
            if self.open_brackets == 0:
                self.add_token(self.place, "newline")
        if self.peek():
            self.advance()

    def scan_source(self) -> list[Token]:
        while self.peek():
            self.scan_line()
        self.close_blocks_wider_than(0, self.place)
        self.add_token(self.place, "end")
        return self.tokens


if __name__ == "__main__":
    write_tokens(Lexer(read_source()).scan_source())
