"""The numbers that documents give to their sections, clauses and list items."""

import re
from typing import NamedTuple

from knowledge.text import HAN

_CHINESE = "一二三四五六七八九十百"
_NAMED = r"(?i:section|chapter|part|annex|appendix|clause|art\.|articolo|capitolo|sezione|allegato)|פרק|סעיף|נספח"
_LABELS = (
    (1, re.compile(rf"(?:{_NAMED}) (?P<number>\d+(?:\.\d+)*|[A-Zא-ת])(?:['.:)]|\b)")),
    (1, re.compile(rf"(?P<number>第 ?[\d{_CHINESE}]+ ?[章篇]|[{_CHINESE}]+(?=[、.．]))")),
    (2, re.compile(rf"(?P<number>第 ?[\d{_CHINESE}]+ ?[節节條条]|[（(][{_CHINESE}]+[）)])")),
    (2, re.compile(rf"(?:§ ?)?(?P<number>[1-9]\d?(?:\.\d\d?)+)\.?(?: +(?=[^\W\d])|(?=[{HAN}]))")),
    (2, re.compile(rf"(?:§ ?)?(?P<number>\d\d?)(?:[.)] +(?=[^\d ])|[.、．](?=[{HAN}]))")),
    (6, re.compile(r"(?P<number>[A-Zא-כ])[.)] +(?=\S)")),
)
_UNIT = re.compile(r"[a-zµ]|(?:[MG]Pa|N|Nm)\b|[א-ת]+[\"״'׳]|מטר|טון|שעות|[公毫厘]?[米噸吨倍]|公[尺分斤]|小[時时]")
_BULLET = re.compile(r"[-–•▪◦■□●*·✓]\s|\(?[a-zא-ת\d]{1,2}[.)]\s")


class Label(NamedTuple):
    number: str
    level: int

    @property
    def is_clause(self) -> bool:
        """4.2 or 第五條 names a clause, where a bare 4 may be only a step in a list."""
        return "." in self.number or self.number.startswith("第")


def label_of(text: str) -> Label | None:
    for level, pattern in _LABELS:
        if match := pattern.match(text):
            number = match["number"]
            if "." in number and _UNIT.match(text, match.end()):
                return None  # 1.5 m is a length.
            return Label(number, level + number.removesuffix(".0").count("."))
    return None


def starts_item(text: str) -> bool:
    return bool(_BULLET.match(text) or label_of(text))
