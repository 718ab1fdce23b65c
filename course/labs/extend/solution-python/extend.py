"""A filter that adds two features to XE by rewriting lines of tokens into plain XE:

    x += e       becomes   x = x + (e)      and likewise -=, *=, /= and %=
    unless e:    becomes   if not (e):
"""
from __future__ import annotations

from support import Place, Token, read_tokens, write_tokens

LAYOUT = ("newline", "indent", "dedent", "end")


def in_parentheses(tokens: list[Token], opening: Place, closing: Place) -> list[Token]:
    """The parentheses keep the expression whole, whatever operators it holds."""
    return [Token(opening, "symbol", "("), *tokens, Token(closing, "symbol", ")")]


def is_symbol(token: Token, symbols: str) -> bool:
    return token.kind == "symbol" and token.value in symbols.split()


def are_touching(one: Token, other: Token) -> bool:
    """The lexer cuts += into + and =. Only their places tell it from + = with a space."""
    return other.place == Place(one.place.line, one.place.column + 1)


# update = NAME OPERATOR "=" ...
def is_update(line: list[Token]) -> bool:
    if len(line) < 3 or line[0].kind != "name":
        return False
    operator, equals = line[1:3]
    if not is_symbol(operator, "+ - * / %") or not is_symbol(equals, "="):
        return False
    return are_touching(operator, equals)


# unless = "unless" ... ":"
def is_unless(line: list[Token]) -> bool:
    """No line of plain XE starts with a name and ends with a colon."""
    return line[0].kind == "name" and line[0].value == "unless" and is_symbol(line[-1], ":")


def rewrite_line(line: list[Token]) -> list[Token]:
    """A line has at least one token, and its newline is not among them.

    Each new token borrows the place of an old one, so that errors point at what the user wrote.
    """
    if is_update(line):
        name, operator, equals, *value = line
        return [name, equals, name, operator, *in_parentheses(value, equals.place, line[-1].place)]
    if is_unless(line):
        unless, *condition, colon = line
        keywords = [Token(unless.place, "keyword", word) for word in ("if", "not")]
        return [*keywords, *in_parentheses(condition, unless.place, colon.place), colon]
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
