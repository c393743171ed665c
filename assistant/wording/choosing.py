"""Which language to use where there is no answer to take it from."""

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
    spoken = read(text[:_SAMPLE].encode(errors="replace").decode()).languages
    return otherwise if not spoken or otherwise in spoken else spoken[0]
