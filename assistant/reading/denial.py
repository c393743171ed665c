"""What a "no" or a "far from" applies to. Its reach is short, since wrongly denying a hazard raises a capacity."""

from collections.abc import Iterable, Sequence

from assistant.reading.reading import ONE_PHRASE, Figure, Mention, Span
from knowledge.lexicon.concepts import NEGATIVE, concepts

_PLACES = frozenset({"edge", "corner", "neighbour", "centres"})
_PASSED_OVER = frozenset({"filler", "near", "other", "distance", "side", "both"})
_REACH = 1.3


def apply_denials(items: Sequence[Span], folded: str) -> set[Figure]:
    """Flip the denied mentions, and return the denied figures."""
    denied: set[Span] = set()
    for position, item in enumerate(items):
        if not isinstance(item, Mention) or item in denied:
            continue
        ahead, behind = items[position + 1 :], items[position - 1 :: -1] if position else ()
        if "far" in item.named and not _follows_a_length(item, behind):
            denied.update(_places(_targets(item, ahead)) or _places(_targets(item, behind)))
        elif "instead_of" in item.named:
            # In Hebrew it is also "in place", so it denies a hazard only as the very next word.
            denied.update(
                target
                for target in _targets(item, ahead)
                if isinstance(target, Figure) or not item.gap(target) or not _is_hazard(target)
            )
        elif "negation" in item.named:
            denied.update(_targets(item, ahead) or _answered_no(item, ahead, behind, folded))
            _cast_doubt(item, ahead)
    for item in denied:
        if isinstance(item, Mention):
            item.denied = True
            # "Not hollow block" says nothing of masonry as a whole.
            item.concepts = frozenset().union(*(concepts().lineage(_opposite(name)) for name in item.named))
    starts = {item.start for item in denied}
    return {item for item in items if isinstance(item, Figure) and item.start in starts}


def _cast_doubt(word: Mention, ahead: Sequence[Span]) -> None:
    """On the first term of the phrase, if only everyday words come between."""
    phrase = (item for item in ahead if isinstance(item, Mention) and word.gap(item) < ONE_PHRASE)
    term = next((mention for mention in phrase if not any(map(_is_small_talk, mention.named))), None)
    if term and term not in _targets(word, ahead):
        term.doubted = True


def _is_small_talk(concept: str) -> bool:
    return concept == "filler" or concepts().kind(concept) == "everyday"


def _opposite(concept: str) -> str:
    return concept.removeprefix(NEGATIVE) if concept.startswith(NEGATIVE) else NEGATIVE + concept


def _targets(word: Mention, items: Iterable[Span]) -> list[Mention | Figure]:
    """The first thing that is not a small word, and whatever restates it or is listed with it."""
    targets: list[Mention | Figure] = []
    last: Span = word
    past_unknown = False
    for item in items:
        if last.gap(item) > _REACH:
            break
        if isinstance(item, Figure):
            return targets or [item] * ("filler" not in word.named)
        if not isinstance(item, Mention):
            past_unknown = "far" not in word.named
            continue
        if item.named & _PASSED_OVER and not _is_hazard(item):
            continue
        if past_unknown and _is_hazard(item):
            break  # "We didn't grind the cracks" denies the grinding.
        if targets and "and" in item.named:
            continue
        if targets and not (isinstance(last, Mention) and _continues(last, item)):
            break
        targets.append(last := item)
    return targets


def _continues(first: Mention, second: Mention) -> bool:
    if first.concepts & _PLACES and second.concepts & _PLACES:
        return True
    return _is_hazard(second) and not first.concepts.isdisjoint(second.concepts)


def _is_hazard(mention: Mention) -> bool:
    return any(concepts().kind(concept) == "hazard" for concept in mention.concepts)


def _places(targets: Iterable[Span]) -> list[Span]:
    return [target for target in targets if isinstance(target, Mention) and target.concepts & _PLACES]


def _follows_a_length(word: Mention, behind: Sequence[Span]) -> bool:
    """ "10 cm away from the edge" gives a distance and denies nothing."""
    return bool(behind) and isinstance(behind[0], Figure) and not behind[0].role and word.gap(behind[0]) == 0


def _answered_no(word: Mention, ahead: Sequence[Span], behind: Sequence[Span], folded: str) -> list[Span]:
    """ "Cracks: none", where the denial ends its clause and is no question."""
    ends_clause = not ahead or word.gap(ahead[0]) > _REACH
    if ends_clause and behind and not folded[word.end :].lstrip().startswith("?"):
        last = behind[0]
        if isinstance(last, Mention) and _is_hazard(last) and not last.denied and word.gap(last) <= _REACH:
            return [last]
    return []
