"""From a message to a reading."""

import re
from collections.abc import Iterable, Iterator, Sequence
from functools import cache, lru_cache
from itertools import groupby, pairwise, product
from operator import attrgetter

from assistant.reading.denial import apply_denials
from assistant.reading.focus import stress_in
from assistant.reading.language import detect_language
from assistant.reading.measures import Measure, bare_units, measures
from assistant.reading.reading import ONE_PHRASE, Figure, Mention, Reading, Span
from knowledge.lexicon.concepts import Cue, concepts
from knowledge.lexicon.matcher import Match, longest, matcher
from knowledge.lexicon.scopes import Scope, scope_of
from knowledge.search.analysis import units_of
from knowledge.text import HAN, Token, clean, fold, tokens
from knowledge.units import DIMENSIONS, dimension, is_unit

# How much each thing parts a figure from the word that says what it is.
_SMALL_WORD, _WORD, _FIGURE = 0.2, 0.6, 2.0
_BREAKS = (
    (re.compile(r"[?!\n]|\.(?: |$)"), 3.5),
    (re.compile(r"[,;]| - "), 2.5),
    (re.compile(f"^[{HAN}] [{HAN}]$"), 1.4),
    (re.compile(r"[()]"), 0.3),
)
_ASKING = "question_word"
_ABBREVIATION = 4
_PER = {"per_area": ("/m2", "area load"), "per_length": ("/m", "line load")}


def read_together(messages: Sequence[str]) -> list[Reading]:
    """The messages of one topic, all in the scope of its latest product, or else of its subjects."""
    alone = {message: read(message) for message in messages}
    if len(alone) > 1:
        leading = [reading for reading in alone.values() if reading.names_a_product][-1:] or alone.values()
        scope = frozenset().union(*(reading.scope for reading in leading))
        alone |= {message: read(message, scope) for message, reading in alone.items() if reading.scope != scope}
    return [alone[message] for message in messages]


@lru_cache(maxsize=256)
def read(message: str, scope: Scope | None = None) -> Reading:
    text = clean(message)
    folded = fold(text)
    words = tokens(folded)
    languages = detect_language(text, words)
    candidates = matcher().candidates(folded, words, languages[0] if len(languages) == 1 else None)
    asking = {match.start for match in candidates if _ASKING in match.concepts}
    numbers = measures(folded, candidates)
    in_numbers = _positions(numbers)
    candidates = [match for match in map(_but_asking, candidates) if not _loses_to(numbers, in_numbers, match)]
    if scope is None:
        scope = scope_of(name for match in longest(candidates) for name in match.concepts)
    matches = longest(candidates, scope)
    spelled = _positions(matches)
    taken = spelled | in_numbers
    loose = [unit for unit in bare_units(folded) if unit.start not in taken]
    taken |= _positions(loose)
    numbers += [unit for unit in loose if unit.values]

    mentions = [_mention(match, asking) for match in matches]
    figures = sorted([*_designated(matches), *map(_figure, numbers)], key=lambda figure: figure.start)
    strange = [word for word in words if word.script != "mark" and word.start not in taken]
    items = sorted([*mentions, *figures, *(Span(start=w.start, end=w.end) for w in strange)], key=lambda i: i.start)
    _link(figures, mentions, folded)
    _place(items, folded)
    denied = apply_denials(items, folded)
    _spread_over_area_or_length(figures, mentions)
    mentions += [*_conversions(loose, figures), *_composed_hazards(mentions)]
    in_figures = _positions(figures)
    units = units_of([word for word in words if word.start in spelled or word.start not in in_figures], matches)
    stress = stress_in(folded, asking, units)
    for mention in mentions:
        mention.stress = stress(mention.start)
    # "RE 100" is in no language, though "re" is an English word.
    only_names = not strange and text.isascii() and all(match.distance is None for match in matches) and not numbers
    return Reading(
        text,
        () if only_names else languages,
        scope,
        mentions,
        [figure for figure in figures if not (figure in denied and _is_replaced(figure, figures))],
        list(_runs(strange, folded)),
        tuple(_spread(unit, measure, mentions) for measure in loose if not measure.values for unit in measure.units),
        [unit._replace(stress=stress(unit.start)) for unit in units],
    )


def _positions(items: Iterable[Match | Measure | Span]) -> set[int]:
    return {position for item in items for position in range(item.start, item.end)}


def _but_asking(match: Match) -> Match:
    """That "how deep" asks is noted apart, so that its words are still read for what they are."""
    return match._replace(concepts=match.concepts - {_ASKING}) if _ASKING in match.concepts else match


def _loses_to(numbers: list[Measure], in_numbers: set[int], match: Match) -> bool:
    if not match.concepts:
        return True
    if match.designations and any((match.start, match.end) == (number.start, number.end) for number in numbers):
        return False  # 4.6 may be a bolt class or a span.
    return not in_numbers.isdisjoint(range(match.start, match.end))


def _mention(match: Match, asking: set[int]) -> Mention:
    kin = frozenset().union(*map(concepts().lineage, match.concepts))
    asks = not asking.isdisjoint(range(match.start, match.end))
    return Mention(start=match.start, end=match.end, named=match.concepts, concepts=kin, asks=asks)


def _figure(measure: Measure) -> Figure:
    return Figure(
        start=measure.start, end=measure.end, values=measure.values, units=measure.units, in_words=measure.in_words
    )


def _designated(matches: list[Match]) -> Iterator[Figure]:
    for match in matches:
        for role, value, unit in match.designations:
            if isinstance(value, str):
                yield Figure(start=match.start, end=match.end, role=role, code=value)
            else:
                yield Figure(start=match.start, end=match.end, role=role, values=(value,), units=(unit or "",))


def _link(figures: list[Figure], mentions: list[Mention], folded: str) -> None:
    """Join 5x15 into a pair and "70 and 50" into a list. A unit at the end serves the whole run."""
    plain = [figure for figure in figures if not figure.role]
    joining = {folded[mention.start : mention.end]: mention.named for mention in mentions}
    bare_lists = set()
    for first, second in pairwise(plain):
        between = folded[first.end : second.start].strip(" -")
        if between == "/" or "by" in joining.get(between, ()):
            second.link = first.leads = "pair"
        elif "and" in joining.get(between.lstrip(", "), ()) or between in ("", ",", "+", ";"):
            second.link = first.leads = "list"
            if between in ("", ","):
                bare_lists.add(second)
    designated = {figure.start for figure in figures if figure.role}
    for first, second in reversed(list(pairwise(plain))):
        # Two figures that merely stand together, as in "hef 70, 8 kN", share nothing; a longer series does.
        in_series = second not in bare_lists or second.leads == "list" or (first.link == "list" and not first.units)
        if second.link and in_series and not first.units and first.start not in designated and second.units != ("pcs",):
            first.units = second.units


def _place(items: list[Span], folded: str) -> None:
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


def _break(folded: str, previous: Span, start: int) -> float:
    between = folded[previous.end : start]
    abbreviated = isinstance(previous, Mention) and previous.end - previous.start <= _ABBREVIATION
    if abbreviated and between.strip() == "." and folded[start].isdigit():
        return 0
    if between == " ":
        between = folded[previous.end - 1 : start + 1]
    return next((cost for pattern, cost in _BREAKS if pattern.search(between)), 0)


def _weight(item: Span, folded: str) -> float:
    if isinstance(item, Figure):
        return _WORD if item.role else _FIGURE
    if isinstance(item, Mention):
        return _SMALL_WORD if any(concepts().kind(name) == "grammar" for name in item.named) else _WORD
    return _WORD / 2 if item.end - item.start == 1 else _WORD


def _spread_over_area_or_length(figures: list[Figure], mentions: list[Mention]) -> None:
    """ "70 kg per square metre", in either order, is an area load."""
    for mention in mentions:
        for concept in mention.named & _PER.keys():
            suffix, kind = _PER[concept]
            forces = [f for f in figures if f.units and dimension(f.units[0]) == "force" and f.gap(mention) < 1.5]
            for figure in sorted(forces, key=mention.gap)[:1]:
                if figure.units[0] + suffix in DIMENSIONS[kind]:
                    for listed in _list_up_to(figure, figures):
                        listed.units = (listed.units[0] + suffix,)
                    _carry_on(figure, figures, suffix)


def _spread(unit: str, bare: Measure, mentions: list[Mention]) -> str:
    """ "All in kg per metre" names one unit."""
    following = (name for mention in mentions if 0 <= mention.start - bare.end <= 1 for name in mention.named)
    spread = (unit + suffix for name in following if name in _PER for suffix in _PER[name][:1])
    return next(filter(is_unit, spread), unit)


def _list_up_to(last: Figure, figures: list[Figure]) -> list[Figure]:
    run = [last]
    for earlier in reversed(figures[: figures.index(last)]):
        if run[-1].link != "list" or earlier.units != last.units:
            break
        run.append(earlier)
    return run


def _carry_on(spread: Figure, figures: list[Figure], suffix: str) -> None:
    """The next figure in the same force unit is spread alike: "70 kg per m2 dead, 50 kg live"."""
    for last, figure in pairwise(figures[figures.index(spread) :]):
        if not (len(figure.units) == 1 and figure.units[0] + suffix == spread.units[0] and last.gap(figure) < 3.5):
            return
        figure.units = spread.units


def _conversions(loose: list[Measure], figures: list[Figure]) -> Iterator[Mention]:
    """A lone figure and another unit of its dimension, as in "5000 psi in MPa?", ask for a conversion."""
    if len(figures) == 1 and figures[0].units and not figures[0].role:
        given = figures[0]
        for unit in loose:
            if not unit.values and unit.units != given.units and dimension(unit.units[0]) == dimension(given.units[0]):
                place = Span(start=unit.start, end=unit.end, before=given.after, after=given.after)
                yield _implied("unit_conversion", place, place)


def _composed_hazards(mentions: list[Mention]) -> Iterator[Mention]:
    """A hazard that its parts say within one phrase, as "the holes have all got water in" does."""
    said = frozenset().union(*(mention.concepts for mention in mentions))
    for hazard, cue in _hazard_cues():
        if hazard not in said and said.issuperset(cue.atoms) and said.isdisjoint(cue.unless):
            ways = product(*([mention for mention in mentions if atom in mention.concepts] for atom in cue.atoms))
            spans = ((min(way, key=attrgetter("start")), max(way, key=attrgetter("end"))) for way in ways)
            first, last = min(spans, key=lambda ends: ends[0].gap(ends[1]))
            if first.gap(last) < ONE_PHRASE:
                yield _implied(hazard, first, last)


@cache
def _hazard_cues() -> list[tuple[str, Cue]]:
    hazards = [name for name in concepts().all if concepts().kind(name) == "hazard"]
    return [(name, cue) for name in hazards for cue in concepts().cues(name) if len(cue.atoms) > 1 and not cue.weak]


def _implied(concept: str, first: Span, last: Span) -> Mention:
    named, kin = frozenset({concept}), concepts().lineage(concept)
    return Mention(start=first.start, end=last.end, before=first.before, after=last.after, named=named, concepts=kin)


def _is_replaced(figure: Figure, figures: list[Figure]) -> bool:
    """ "Not M12, M16" drops the first, but "no M16" is only a correction with its comma missing."""
    return any(other.start != figure.start and other.role == figure.role for other in figures)


def _runs(words: list[Token], folded: str) -> Iterator[Span]:
    run: Span | None = None
    for word in words:
        if run and folded[run.end : word.start] in ("", " ", "'", "-"):
            run.end = word.end
        else:
            if run:
                yield run
            run = Span(start=word.start, end=word.end)
    if run:
        yield run
