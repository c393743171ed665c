"""How the things in a message stand to each other: how far apart, and which figures belong together."""

import re
from itertools import groupby, pairwise

from assistant.reading.reading import Figure, Mention, Span
from knowledge.lexicon.concepts import concepts
from knowledge.text import HAN

# How much each thing parts a figure from the word that says what it is.
_SMALL_WORD, _WORD, _FIGURE = 0.2, 0.6, 2.0
_BREAKS = (
    (re.compile(r"[?!\n]|\.(?: |$)"), 3.5),
    (re.compile(r"[,;]| - "), 2.5),
    (re.compile(r"[()]"), 0.3),
)
_SPACED_HAN, _BETWEEN_HAN = re.compile(f"[{HAN}] [{HAN}]"), 1.4
_ABBREVIATION = 4
_AFTER_A_COLON = 1.0


def link(figures: list[Figure], mentions: list[Mention], folded: str) -> None:
    """Join 5x15 into a pair and "70 and 50" into a list. A unit at the end serves the whole run."""
    plain = [figure for figure in figures if not figure.role]
    joining = {folded[mention.start : mention.end]: mention.named for mention in mentions}
    bare_lists = set()
    for first, second in pairwise(plain):
        between = folded[first.end : second.start].strip(" -")
        if between == "/" or "by" in joining.get(between, ()):
            second.link = first.leads = "pair"
        elif joining.get(between.lstrip(", "), frozenset()) & {"and", "one_way"} or between in ("", ",", "+", ";"):
            second.link = first.leads = "list"
            if between in ("", ","):
                bare_lists.add(second)
    designated = {figure.start for figure in figures if figure.role}
    for first, second in reversed(list(pairwise(plain))):
        # Two figures that merely stand together, as in "hef 70, 8 kN", share nothing; a longer series does.
        in_series = second not in bare_lists or second.leads == "list" or (first.link == "list" and not first.units)
        if second.link and in_series and not first.units and first.start not in designated and second.units != ("pcs",):
            first.units = second.units


def place(items: list[Span], folded: str) -> None:
    """Measure each item's way into the message. Items with one span, and the halves of a pair, share a place."""
    way = 0.0
    previous: list[Span] = []
    for start, group in groupby(items, lambda item: item.start):
        here = list(group)
        if previous:
            way += _break(folded, previous[0], start)
        for item in here:
            item.before = way
        way += max(_weight(item, folded) for item in here)
        for item in here:
            item.after = way
        previous = here
    plain = [item for item in items if isinstance(item, Figure) and not item.role]
    for first, second in pairwise(plain):
        if second.link == "pair":
            first.after, second.before = second.after, first.before


def find_nouns(items: list[Span]) -> None:
    for figure, following in pairwise([*items, None]):
        if isinstance(figure, Figure):
            is_small = isinstance(following, Mention) and any(concepts().kind(n) == "grammar" for n in following.named)
            is_a_noun = following is not None and not isinstance(following, Figure) and not is_small
            figure.before_a_noun = is_a_noun and following is not None and not figure.gap(following)


def _break(folded: str, previous: Span, start: int) -> float:
    between = folded[previous.end : start]
    abbreviated = isinstance(previous, Mention) and previous.end - previous.start <= _ABBREVIATION
    if abbreviated and between.strip() == "." and folded[start].isdigit():
        return 0
    if between == " ":
        return _BETWEEN_HAN if _SPACED_HAN.fullmatch(folded, previous.end - 1, start + 1) else 0
    if between.strip() == ":" and isinstance(previous, Figure):
        return _AFTER_A_COLON
    return next((cost for pattern, cost in _BREAKS if pattern.search(between)), 0)


def _weight(item: Span, folded: str) -> float:
    if isinstance(item, Figure):
        return _WORD if item.role else _FIGURE
    if isinstance(item, Mention):
        return _SMALL_WORD if any(concepts().kind(name) == "grammar" for name in item.named) else _WORD
    return _WORD / 2 if item.end - item.start == 1 else _WORD
