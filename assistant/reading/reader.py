"""From a message to a reading."""

from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache

from assistant.reading.denial import apply_denials
from assistant.reading.focus import stress_in
from assistant.reading.implied import composed_hazards, conversions
from assistant.reading.language import detect_language
from assistant.reading.measures import Measure, bare_units, measures
from assistant.reading.placing import find_nouns, link, place
from assistant.reading.reading import Figure, Mention, Reading, Span
from assistant.reading.retyping import dictation_typed, typos_mended
from assistant.reading.spreading import spread_figures, spread_unit
from knowledge.lexicon.concepts import concepts
from knowledge.lexicon.matcher import Match, longest, matcher
from knowledge.lexicon.scopes import Scope, scope_of
from knowledge.search.analysis import units_of
from knowledge.text import Token, clean, fold, tokens

_ASKING = frozenset({"question_word", "quantity_word"})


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
    words = tokens(fold(text))
    languages = detect_language(text, words)
    text = typos_mended(text, words)
    folded, words, candidates, numbers = _scan(text, languages)
    while (typed := dictation_typed(text, numbers)) != text:
        folded, words, candidates, numbers = _scan(text := typed, languages)
    asking = {match.start: name for match in candidates for name in sorted(match.concepts & _ASKING)}
    requests = [match.start for match in candidates if "request" in match.concepts]
    in_numbers = _positions(numbers)
    candidates = [match for match in map(_but_asking, candidates) if not _loses_to(numbers, in_numbers, match)]
    if scope is None:
        scope = scope_of(name for match in longest(candidates) for name in match.concepts)
    matches = longest(candidates, scope)
    spelled = _positions(matches)
    taken = spelled | in_numbers
    loose = [unit for unit in bare_units(folded) if unit.start not in taken]
    in_units = _positions(loose)
    taken |= in_units
    numbers = [number for number in numbers if number.start not in in_units] + [unit for unit in loose if unit.values]

    mentions = [_mention(match, asking) for match in matches]
    figures = sorted([*_designated(matches), *map(_figure, numbers)], key=lambda figure: figure.start)
    strange = [word for word in words if word.script != "mark" and word.start not in taken]
    items = sorted([*mentions, *figures, *(Span(start=w.start, end=w.end) for w in strange)], key=lambda i: i.start)
    link(figures, mentions, folded)
    place(items, folded)
    find_nouns(items)
    denied = apply_denials(items, folded)
    spread_figures(figures, mentions)
    mentions += [*conversions(loose, figures), *composed_hazards(mentions)]
    in_figures = _positions(figures)
    units = units_of([word for word in words if word.start in spelled or word.start not in in_figures], matches)
    stress = stress_in(folded, asking, requests, units)
    unknown = list(_runs([item for item in items if type(item) is Span], folded))
    for span in (*mentions, *figures, *unknown):
        span.stress = stress(span.start)
    # "RE 100" is in no language, though "re" is an English word.
    only_names = not strange and text.isascii() and all(match.distance is None for match in matches) and not numbers
    replaced = [figure for figure in figures if figure in denied and _is_replaced(figure, figures)]
    return Reading(
        text,
        () if only_names else languages,
        scope,
        mentions,
        [figure for figure in figures if figure not in replaced],
        unknown,
        tuple(
            spread_unit(unit, measure, mentions) for measure in loose if not measure.values for unit in measure.units
        ),
        [unit._replace(stress=stress(unit.start)) for unit in units],
        replaced,
    )


def _scan(text: str, languages: Sequence[str]) -> tuple[str, list[Token], list[Match], list[Measure]]:
    folded = fold(text)
    words = tokens(folded)
    candidates = matcher().candidates(folded, words, languages[0] if len(languages) == 1 else None)
    return folded, words, candidates, measures(folded, candidates)


def _positions(items: Iterable[Match | Measure | Span]) -> set[int]:
    return {position for item in items for position in range(item.start, item.end)}


def _but_asking(match: Match) -> Match:
    """That "how deep" asks is noted apart, so that its words are still read for what they are."""
    apart = match.concepts & {*_ASKING, "request"}
    return match._replace(concepts=match.concepts - apart) if apart else match


def _loses_to(numbers: list[Measure], in_numbers: set[int], match: Match) -> bool:
    if not match.concepts:
        return True
    if match.designations and any((match.start, match.end) == (number.start, number.end) for number in numbers):
        return False  # 4.6 may be a bolt class or a span.
    return not in_numbers.isdisjoint(range(match.start, match.end))


def _mention(match: Match, asking: dict[int, str]) -> Mention:
    kin = frozenset().union(*map(concepts().lineage, match.concepts))
    asks = next((name for start, name in asking.items() if match.start <= start < match.end), None)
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


def _is_replaced(figure: Figure, figures: list[Figure]) -> bool:
    """ "Not M12, M16" drops the first, but "no M16" is only a correction with its comma missing."""
    return any(
        other.start != figure.start and other.role == figure.role and figure.units in ((), other.units)
        for other in figures
    )


def _runs(words: list[Span], folded: str) -> Iterator[Span]:
    run: Span | None = None
    for word in words:
        if run and folded[run.end : word.start] in ("", " ", "'", "-"):
            run.end, run.after = word.end, word.after
        else:
            if run:
                yield run
            run = word
    if run:
        yield run
