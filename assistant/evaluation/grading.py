"""One grade for one answer."""

import math
from collections.abc import Iterator
from typing import Literal, NamedTuple

from assistant.answer import Answer
from assistant.evaluation.questions import Expectation, Expected, Question
from assistant.reading.numerals import in_digits
from knowledge.text import clean
from knowledge.units import DIMENSIONS, convert, dimension

Mark = Literal["right", "flawed", "unhelpful", "wrong"]

_AS_SHOWN = 0.03
"""How far rounding may move a figure in the text."""


class Grade(NamedTuple):
    mark: Mark
    reason: str = ""


def grade(question: Question, answer: Answer) -> Grade:
    answered = answer.status == "answered"
    if answer.status not in question.expect.status:
        return Grade("wrong" if answered else "unhelpful", f"the status is {answer.status}")
    if answered and (error := next(_errors(question.expect, answer), None)):
        return Grade("wrong", error)
    if flaw := next(_flaws(question, answer), None):
        return Grade("flawed", flaw)
    return Grade("right")


def _errors(expect: Expectation, answer: Answer) -> Iterator[str]:
    def given(figure: Expected) -> bool:
        return any(_equals(figure, value.value, value.unit, figure.tol) for value in answer.values)

    yield from (f"{figure.value} {figure.unit} is missing" for figure in expect.values if not given(figure))
    yield from (f"{figure.value} {figure.unit} must not be given" for figure in expect.never if given(figure))
    if expect.verdict and answer.verdict != expect.verdict:
        yield f"the verdict is {answer.verdict}"


def _flaws(question: Question, answer: Answer) -> Iterator[str]:
    expect, text = question.expect, clean(answer.text).casefold()
    if answer.language != question.lang:
        yield f"the language is {answer.language}"
    if expect.erratum and "erratum" not in {warning.code for warning in answer.warnings}:
        yield "there is no erratum warning"
    for wordings in expect.mentions:
        if not any(clean(wording).casefold() in text for wording in wordings):
            yield f"the text has none of {', '.join(wordings)}"
    if answer.status == "answered":
        if expect.source and not any(citation.source in expect.source for citation in answer.citations):
            yield f"{' or '.join(expect.source)} is not cited"
        yield from (
            f"the text omits {figure.value} {figure.unit}" for figure in expect.values if not _shown(figure, text)
        )


def _shown(figure: Expected, text: str) -> bool:
    size = figure.model_copy(update={"value": abs(figure.value)})
    return any(
        _equals(size, value, unit, max(figure.tol, _AS_SHOWN))
        for numeral in in_digits(text.replace("/", " "))
        for value in numeral.values
        for unit in DIMENSIONS[dimension(figure.unit)]
    )


def _equals(figure: Expected, value: float, unit: str, tolerance: float) -> bool:
    if dimension(unit) != dimension(figure.unit):
        return False
    return math.isclose(convert(value, unit, figure.unit), figure.value, rel_tol=tolerance, abs_tol=1e-9)
