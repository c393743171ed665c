"""The evidence that a figure belongs in a field: its dimension, and the words around it."""

from collections.abc import Iterator, Mapping, Sequence
from functools import cache, lru_cache
from typing import NamedTuple

from assistant.planning.rules.amounts import Fit, Worth, fit, is_implied, suits
from assistant.planning.rules.binding.exclusions import cannot_fill, is_a_bare_load
from assistant.planning.rules.cues import (
    Said,
    around,
    bystanders,
    is_ruled_out,
    roles_of,
)
from assistant.reading.reading import ONE_PHRASE, Figure, Mention, Reading
from knowledge.lexicon.concepts import Cue, concepts
from knowledge.units import dimension
from tools.core.fields import Quantity, Slot
from tools.core.tool import Form

# A word beside a figure loses strength with distance.
_DESIGNATED, _SECOND_OF_PAIR, _ASKED_FOR, BESIDE, _NEXT_IN_LIST = 9.0, 7.5, 5.0, 6.0, 4.6
_A_PAIR, _PREFERRED, _AFAR, DIMENSION_ALONE = 4.2, 2.6, 2.2, 1.5
_PER_FURTHER_WORD, _WEAK_WORD, _UNUSUAL = 0.9, 2.0, 2.5
_UNIT_IMPLIED, _OWN_UNIT, _NAMES_A_LIMIT, _COUNTED = 0.2, 0.4, 3.0, 0.5
_IN_THE_STORY = 1.7
_BARE_LOAD = 1.1
CLOSE_CALL = 0.12
_LIMITS = frozenset({"minimum", "critical"})
_FIGURES_IN_PLAY = 256
"""Rival forms share fields, so what a figure is worth to one is remembered for the next."""


class Claim(NamedTuple):
    figure: Figure
    slot: Slot | None
    score: float
    worths: tuple[Worth, ...] = ()
    words: tuple[Mention, ...] = ()
    """What says that the figure has this role, the nearest first."""


def claims_for(
    figure: Figure, reading: Reading, form: Form, asked: str | None, earlier: Mapping[str, object]
) -> list[Claim]:
    claims = [Claim(figure, None, 0) if figure.role else _as_bystander(figure, reading)]
    for rank, slot, is_sequel in _fields_for(form, figure.role, figure.units):
        if figure.code and slot.kind is str:
            claims.append(Claim(figure, slot, _DESIGNATED))
            continue
        evidence = [(_DESIGNATED, ())] if figure.role else [*_worded(figure, slot, reading)]
        if slot.then and figure.leads == "list":
            evidence += _worded_after_the_next(figure, slot, reading)
        could_be = evidence or figure.units or figure.leads or earlier or slot.name == asked or _takes_bare(slot)
        worded = any(score > _NEXT_IN_LIST for score, _ in evidence)
        if not could_be or cannot_fill(figure, slot, reading, asked=slot.name == asked, worded=worded):
            continue
        if not (fitted := fit(figure, slot, reading)):
            continue
        if not figure.role and (fitted.usual or slot.name == asked or figure.units) and not is_ruled_out(slot, reading):
            alone = _unworded(figure, slot, fitted, asked, earlier, is_sequel)
            # Where only shear is spoken of, a load is a shear, though the word served the angle.
            is_the_load_named = alone and dimension(slot.unit or "") == "force" and reading.says(slot.concept)
            evidence.append((alone + _OWN_UNIT * bool(is_the_load_named), ()))
        penalty = (0 if fitted.usual or figure.role else _UNUSUAL) + rank / 1000
        penalty *= 1 if figure.stress == 1 else _IN_THE_STORY
        penalty -= _UNIT_IMPLIED * (not figure.units and is_implied(slot, reading))
        penalty += _BARE_LOAD * is_a_bare_load(figure, slot, reading)
        penalty -= _OWN_UNIT * _in_own_unit(fitted, slot)
        best = sorted(evidence, key=lambda item: -item[0])[:2]
        claims += [
            Claim(figure, slot, score - penalty, fitted.worths, words)
            for score, words in best
            if score > max(penalty, 0)
        ]
    return [Claim(figure, None, 0), *claims[1:]] if _is_spoken_for(figure, *claims) else claims


def sequels(figure: Figure, earlier: Sequence[Claim], reading: Reading, slots: Mapping[str, Slot]) -> Iterator[Claim]:
    """The claim that follows from the last figure's: the other half of a pair, or the next of a list."""
    last = next((claim for claim in reversed(earlier) if not claim.figure.role), None)
    if not (figure.link and last and last.slot and isinstance(last.slot.declaration, Quantity)):
        return
    slot = last.slot if last.slot.many else slots.get(last.slot.declaration.then or "")
    if slot and (fitted := fit(figure, slot, reading)) and (fitted.usual or last.words):
        alike = tuple(worth for worth in fitted.worths if worth.unit in {w.unit for w in last.worths})
        score = _SECOND_OF_PAIR if figure.link == "pair" or slot.many else _NEXT_IN_LIST
        yield Claim(figure, slot, score - _UNUSUAL * (not fitted.usual), alike or fitted.worths)


def _is_spoken_for(figure: Figure, bystander: Claim, *claims: Claim) -> bool:
    """In "embedment 75, hole depth?" the figure follows its own word, and the phrase after it is the question."""
    runs_on = len(bystander.words) > 1 and any(word.start > figure.start for word in bystander.words)
    return runs_on and any(
        c.score > BESIDE - CLOSE_CALL and c.words and c.words[0].start < figure.start for c in claims
    )


@cache
def _fields_for(form: Form, role: str | None, units: tuple[str, ...]) -> list[tuple[int, Slot, bool]]:
    """The fields that such a figure could fill, each with its rank and whether it is the second of a pair."""
    sequels = {slot.then for slot in form.slots.values()}
    return [
        (rank, slot, slot.name in sequels)
        for rank, slot in enumerate(form.slots.values())
        if (role in roles_of(slot.concept) if role else slot.unit is not None)
        and (not units or slot.unit is None or suits(units, slot.unit))
    ]


def _in_own_unit(fitted: Fit, slot: Slot) -> bool:
    """Whether the unit points to this field, as psi does to a cylinder strength and not to a cube's."""
    said = fitted.worths[0].unit
    return isinstance(slot.declaration, Quantity) and said != slot.unit and said in slot.declaration.spoken_in


def _takes_bare(slot: Slot) -> bool:
    """Whether a number with neither a unit nor a word could be meant for the field."""
    return bool(slot.options) or (isinstance(slot.declaration, Quantity) and slot.declaration.preferred)


def _worded(figure: Figure, slot: Slot, reading: Reading) -> Iterator[tuple[float, tuple[Mention, ...]]]:
    for cue in reading.cues.get(slot.concept, ()):
        if cue.weak and not figure.units and slot.unit in ("deg", "degC"):
            continue
        if len(cue.atoms) > 1:
            sayings = [around(reading, cue, figure)]
        else:
            sayings = [Said(cue, (mention,)) for mention in reading.by_concept[cue.atoms[0]]]
        for said in sayings:
            words = tuple(sorted(said.mentions, key=figure.gap))
            if slot.unit == "pcs" and not _counts(figure, words[0], cue, reading):
                continue
            if slot.unit == "pcs" and not figure.units and _is_one_size_away(figure, words[0], reading):
                yield _NEXT_IN_LIST, words
            elif score := _closeness(figure, words, cue):
                score += _COUNTED * (slot.unit == "pcs" and words[0].start > figure.start and not figure.gap(words[0]))
                yield max(score - _NAMES_A_LIMIT * _names_a_limit(figure, said, reading), min(score, 1)), words


def _worded_after_the_next(figure: Figure, slot: Slot, reading: Reading) -> list[tuple[float, tuple[Mention, ...]]]:
    """In "100 and 80 from the edges" the word speaks for both."""
    following = next((other for other in reading.figures if other.start > figure.start and other.link), figure)
    worded = (score for score, words in _worded(following, slot, reading) if words[0].start > following.start)
    return [(_A_PAIR, ())] if max(worded, default=0) > _NEXT_IN_LIST else []


def _names_a_limit(figure: Figure, said: Said, reading: Reading) -> bool:
    """In "70 deep, minimum edge distance?" the edge is what is asked for, and says nothing of the 70."""
    if not reading.says(*_LIMITS) or not _LIMITS.isdisjoint(said.cue.atoms):
        return False
    limits = [word for name in _LIMITS for word in reading.by_concept.get(name, ())]
    touches_its_word = any(
        (word.start < figure.start or figure.units) and not word.gap(figure) for word in said.mentions
    )
    return not touches_its_word and any(limit.gap(word) < 0.9 for limit in limits for word in said.mentions)


def _closeness(figure: Figure, words: tuple[Mention, ...], cue: Cue) -> float:
    nearest, furthest = figure.gap(words[0]), figure.gap(words[-1])
    if len(words) > 1 and max(words[-1].gap(words[0]) - 2, 0) + furthest - nearest > ONE_PHRASE - 0.1:
        return 0
    # Further words add less from a distance, or a phrase would outweigh the one word in between.
    further = _PER_FURTHER_WORD * (len(words) - 1) * (1 if nearest < 0.5 else 0.6)
    score = BESIDE + further - _WEAK_WORD * cue.weak - nearest - 0.15 * (furthest - nearest)
    if not figure.units:
        # A plain number usually follows its word, and is nobody's from a distance.
        counts_the_next = figure.before_a_noun and nearest > 0 and words[0].start < figure.start
        return score - 0.3 * (words[0].start > figure.start) - 0.6 * counts_the_next if nearest < ONE_PHRASE else 0
    return max(score, 0 if cue.weak else _AFAR + 0.3 * (len(words) - 1) - nearest / 200)


def _counts(figure: Figure, word: Mention, cue: Cue, reading: Reading) -> bool:
    """A count stands before the thing counted: "4 rods", where "rod 12" is a size."""
    if figure.units or "count" in cue.atoms or (word.named & {cue.atoms[0]} and cue.atoms[0].endswith("count")):
        return figure.gap(word) < ONE_PHRASE
    if word.start < figure.start or figure.link == "pair" or reading.joins(figure, word):
        return False
    return figure.gap(word) < 1.3 or _is_one_size_away(figure, word, reading)


def _is_one_size_away(figure: Figure, word: Mention, reading: Reading) -> bool:
    """As in "two 12 mm anchors"."""
    between = [other for other in reading.figures if figure.start < other.start < word.start]
    units = [unit for other in between for unit in other.units]
    is_a_length = len({other.start for other in between}) == 1 and "length" in map(dimension, units)
    return is_a_length and not figure.gap(between[0]) and between[0].gap(word) < 0.7


def _unworded(
    figure: Figure, slot: Slot, fitted: Fit, asked: str | None, earlier: Mapping[str, object], is_sequel: bool
) -> float:
    declared, worth = slot.declaration, fitted.worths[0]
    assert isinstance(declared, Quantity)
    is_count = slot.unit == "pcs"
    if slot.name == asked:
        return _ASKED_FOR
    pairs = declared.then and not declared.only_if_named and dimension(declared.unit) in ("length", "count")
    if figure.leads == "pair" and pairs and fitted.usual:
        return _A_PAIR - (0 if figure.units else 1)
    if figure.leads == "list" and slot.many:
        return _A_PAIR
    before = earlier.get(slot.name)
    if isinstance(before, int | float) and min(before, worth.value) > 0 and fitted.usual and not is_count:
        # "And with 240?" changes the input that it most resembles; "a 4 cm slot" changes none.
        return 0 if figure.before_a_noun else _PREFERRED + min(worth.value / before, before / worth.value)
    if is_sequel or declared.only_if_named:
        return 0
    if figure.units:
        return _PREFERRED if declared.preferred else 0 if is_count else DIMENSION_ALONE
    is_size = worth.said in slot.options and (slot.required or slot.concept == "size" or declared.shown)
    four_of_them = figure.in_words and worth.said > 1 and not figure.before_a_noun
    return DIMENSION_ALONE if is_size or (declared.preferred and (not is_count or four_of_them)) else 0


@lru_cache(_FIGURES_IN_PLAY)
def _as_bystander(figure: Figure, reading: Reading) -> Claim:
    """The evidence that the figure is about something else, such as the floor or the plate."""
    plain = figure.units in ((), ("pcs",))
    claims = [Claim(figure, None, _DESIGNATED * _points_back(figure, reading))]
    for concept in sorted(reading.cues.keys() & bystanders().keys()):
        for_plain_numbers = bystanders()[concept]
        measured = not for_plain_numbers and concepts().all[concept].dimension in map(dimension, figure.units)
        for cue in reading.cues[concept] if plain or measured else ():
            words = tuple(sorted(around(reading, cue, figure).mentions, key=figure.gap))
            if figure.gap(words[0]) < (0.3 if for_plain_numbers else 1):
                score = _closeness(figure, words, cue) + (0.4 if for_plain_numbers else -0.7)
                claims.append(Claim(figure, None, score, words=words))
    return max(claims, key=lambda claim: claim.score)


def _points_back(figure: Figure, reading: Reading) -> bool:
    """ "Towards the 200 mm edge" names an edge whose distance was already given."""
    earlier = (other for other in reading.figures if other.start < figure.start and not other.role)
    repeats = any(other.values == figure.values and figure.units in ((), other.units) for other in earlier)
    pointers = reading.by_concept.get("towards", ()) if repeats else ()
    return any(word.start < figure.start and word.gap(figure) < 1 for word in pointers)
