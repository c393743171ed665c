"""The two ways in which a tool gives no figure."""

from collections.abc import Iterable

from knowledge.records import Scalar
from tools.core.calculation import Amount, Detail, Note, Term


class Refusal(Exception):
    """The question lies outside the source. `key` is a message that names the limit; `cite` is where it stands."""

    def __init__(self, key: str, /, *, cite: str, **details: Detail) -> None:
        super().__init__(f"{key} ({cite}): {details}")
        self.note = Note(key=key, details=details, code="limit")
        self.cite = cite


class MissingInput(Exception):
    """The tool cannot go on without this input."""

    def __init__(self, field: str, choices: Iterable[Scalar] = ()) -> None:
        super().__init__(f"{field} is needed")
        self.field = field
        self.choices = tuple(choices)
        self.shown: str | None = None
        """How the choices are written in this case, such as `Ø{}` for rebar."""


def outside_range(concept: str, low: float, high: float, unit: str, *, cite: str) -> Refusal:
    ends = {"low": Amount(value=low, unit=unit), "high": Amount(value=high, unit=unit)}
    return Refusal("outside_range", cite=cite, what=Term(concept=concept), **ends)
