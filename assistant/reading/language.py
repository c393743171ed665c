"""Which language a message is in."""

import re

from knowledge.languages import Language
from knowledge.lexicon.matcher import matcher
from knowledge.text import HAN, Token

_ITALIAN_ENDINGS = tuple("aio")
_ENGLISH_ENDINGS = ("s", "ed", "ing", "er", "t", "y")
_MAINLAND_USAGE = re.compile("[米咋啥种杆万与么体机价厂适离网]|千牛|千克|扳手|水泥砂|多大|抗拔|一根")
"""Words of the mainland, and simplified forms that the traditional character set happens to hold."""


def detect_language(text: str, words: list[Token]) -> tuple[Language, ...]:
    """The languages that fit, likeliest first; none for a bare "M16", which keeps the conversation's."""
    english = italian = 0.0
    for word in words:
        if word.script == "latin" and len(word.key) > 1:
            languages = matcher().languages_of(word.key)
            english += languages & {"en", "it"} == {"en"}
            italian += languages & {"en", "it"} == {"it"}
            if not languages and len(word.key) > 4:
                english += word.key.endswith(_ENGLISH_ENDINGS) / 4
                italian += word.key.endswith(_ITALIAN_ENDINGS) / 4
    italian += sum(letter in text for letter in "àèìòù") + (text[:2].lower() == "e ")
    hebrew = sum(word.script == "hebrew" for word in words)
    chinese = sum(word.script == "han" for word in words) / 2
    # Hebrew and Chinese messages borrow English terms freely; the reverse is rare.
    if max(hebrew, chinese) * 3 > max(english, italian):
        return ("he",) if hebrew > chinese else _chinese_scripts(text)
    if english == italian or max(english, italian) < 0.5:
        return ("en", "it") if english >= 1 else ()
    return ("en",) if english > italian else ("it",)


def _chinese_scripts(text: str) -> tuple[Language, ...]:
    """Each script's old character set lacks the forms peculiar to the other."""
    han = re.sub(f"[^{HAN}]", "", text)
    traditional, simplified = (len(han.encode(charset, "ignore")) for charset in ("big5", "gb2312"))
    if traditional == simplified:
        return ("zh-Hans", "zh-Hant") if _MAINLAND_USAGE.search(han) else ("zh-Hant", "zh-Hans")
    return ("zh-Hant",) if traditional > simplified else ("zh-Hans",)
