"""The languages that sitecalc speaks, and texts written in all of them."""

from collections.abc import Mapping
from functools import cache, lru_cache
from typing import Annotated, Any, Literal, get_args

from pydantic import AfterValidator

Language = Literal["en", "he", "it", "zh-Hant", "zh-Hans"]
LANGUAGES: tuple[Language, ...] = get_args(Language)


def _in_every_language(text: Mapping[Language, str]) -> Mapping[Language, str]:
    if absent := [language for language in LANGUAGES if language not in text and language != "zh-Hans"]:
        raise ValueError(f"no text in {', '.join(absent)}")
    return text


Text = Annotated[Mapping[Language, str], AfterValidator(_in_every_language)]
"""One text in every language. Simplified Chinese is written out only where the trade's terms differ."""


def in_language(text: Mapping[Language, str], language: Language) -> str:
    if language == "zh-Hans" and language not in text:
        return simplified(text["zh-Hant"])
    return text[language]


@lru_cache(maxsize=8192)
def simplified(chinese: str) -> str:
    return str(_converter().convert(chinese))


@cache
def _converter() -> Any:
    import opencc

    return opencc.OpenCC("t2s")
