"""Which language to reply in."""

from assistant.reading.reader import read
from knowledge.languages import Language

_SAMPLE = 500
_BY_CODE: dict[str, Language] = {"en": "en", "he": "he", "iw": "he", "it": "it"}


def language_of_tag(tag: str) -> Language | None:
    """For a tag such as `it-CH` or `zh_TW`."""
    code, *rest = tag.strip().lower().replace("_", "-").split("-")
    if code == "zh":
        return "zh-Hant" if "hans" not in rest and {"hant", "tw", "hk", "mo"}.intersection(rest) else "zh-Hans"
    return _BY_CODE.get(code)


def language_of_text(text: str, otherwise: Language) -> Language:
    return language_among(read(text[:_SAMPLE].encode(errors="replace").decode()).languages, otherwise)


def language_among(spoken: tuple[Language, ...], otherwise: Language) -> Language:
    """The likeliest of those that a text could be in, unless the one already in use is among them."""
    return otherwise if not spoken or otherwise in spoken else spoken[0]
