"""Reading back the notation of `tools.core.expression`, in which steps are stored."""

import re
from dataclasses import dataclass

_TOKEN = re.compile(r", | [-+] |[·/^()]|(?<=\()-|(?:[^\s·/^(),]|,(?! ))+")
_SIGNS = frozenset([", ", " + ", " - ", *"·/^()-"])


@dataclass(frozen=True)
class Chain:
    """Terms of a sum, or factors of a product, each with the sign before it. The first's is empty, or a minus."""

    is_sum: bool
    links: tuple[tuple[str, "Node"], ...]


@dataclass(frozen=True)
class Power:
    base: "Node"
    exponent: "Node"


@dataclass(frozen=True)
class Call:
    """Plain brackets are a call with no name."""

    name: str
    arguments: tuple["Node", ...]


Node = Chain | Power | Call | str


def parse(formula: str) -> Node:
    """Raises `ValueError` unless all of it is understood."""
    tokens = _TOKEN.findall(formula)
    parser = _Parser(tokens)
    node = parser.sum()
    if parser.unread or "".join(tokens) != formula:
        raise ValueError(f"not a formula: {formula}")
    return node


class _Parser:
    def __init__(self, tokens: list[str]) -> None:
        self.unread = tokens[::-1]

    def sum(self) -> Node:
        links = [(self._take("-"), self._product())]
        while sign := self._take(" + ", " - "):
            links.append((sign.strip(), self._product()))
        return Chain(True, tuple(links)) if len(links) > 1 or links[0][0] else links[0][1]

    def _product(self) -> Node:
        links = [("", self._power())]
        while sign := self._take("·", "/"):
            links.append((sign, self._power()))
        return Chain(False, tuple(links)) if len(links) > 1 else links[0][1]

    def _power(self) -> Node:
        base = self._atom()
        return Power(base, self._atom()) if self._take("^") else base

    def _atom(self) -> Node:
        name = self.unread.pop() if self.unread and self.unread[-1] not in _SIGNS else ""
        if not self._take("("):
            if not name:
                raise ValueError("expected a figure or a symbol")
            return name
        arguments = [self.sum()]
        while self._take(", "):
            arguments.append(self.sum())
        if not self._take(")"):
            raise ValueError("expected a closing bracket")
        return Call(name, tuple(arguments))

    def _take(self, *wanted: str) -> str:
        return self.unread.pop() if self.unread and self.unread[-1] in wanted else ""
