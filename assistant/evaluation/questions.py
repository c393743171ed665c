"""The question file: one JSON object a line."""

import codecs
from collections.abc import Iterator
from pathlib import Path
from typing import Annotated, Any

from pydantic import AfterValidator, BaseModel, BeforeValidator, ConfigDict, Field, ValidationError

from assistant.answer import Status
from knowledge.languages import Language
from knowledge.text import clean
from knowledge.units import is_unit
from tools.core.calculation import Verdict


class BadQuestionFile(ValueError):
    """The message names the file, the line and the cause."""


def _known_unit(unit: str) -> str:
    if not is_unit(unit):
        raise ValueError(f"unknown unit {unit!r}")
    return unit


def _label(kind: str) -> str:
    """However it was typed, one kind is one row of the report."""
    return clean(kind).casefold().rstrip(".")


def _listed(value: Any) -> Any:
    return [value] if isinstance(value, str) else value


class _Lenient(BaseModel):
    model_config = ConfigDict(frozen=True, extra="ignore", allow_inf_nan=False)


class Expected(_Lenient):
    value: float
    unit: Annotated[str, AfterValidator(_known_unit)]
    tol: float = 0.01


class Expectation(_Lenient):
    status: Annotated[tuple[Status, ...], Field(min_length=1), BeforeValidator(_listed)]
    source: Annotated[tuple[str, ...], BeforeValidator(_listed)] = ()
    values: tuple[Expected, ...] = ()
    never: tuple[Expected, ...] = ()
    verdict: Verdict | None = None
    mentions: tuple[tuple[str, ...], ...] = ()
    erratum: bool = False


class Question(_Lenient):
    id: str
    kind: Annotated[str, AfterValidator(_label)]
    lang: Language
    turns: Annotated[tuple[str, ...], Field(min_length=1)]
    expect: Expectation
    why: str = ""


def read_questions(path: Path) -> Iterator[Question]:
    # Only a line feed or a carriage return ends a line: JSON strings may hold the other separators.
    for number, line in enumerate(_decoded(path).replace("\r\n", "\n").replace("\r", "\n").split("\n"), 1):
        try:
            if line := line.strip(" \t\ufeff\x1a"):
                yield Question.model_validate_json(line)
        except ValidationError as error:
            problem = error.errors()[0]
            where = ".".join(map(str, problem["loc"]))
            raise BadQuestionFile(f"{path}, line {number}: {where and where + ': '}{problem['msg']}") from error


def _decoded(path: Path) -> str:
    try:
        content = path.read_bytes()
        return content.decode("utf-16" if content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)) else "utf-8")
    except OSError as error:
        raise BadQuestionFile(f"{path}: {error.strerror}") from error
    except UnicodeDecodeError as error:
        raise BadQuestionFile(f"{path}: not UTF-8 at byte {error.start}; save it as UTF-8") from error
