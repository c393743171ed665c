"""Loads per metre and per square metre, where the "per" is said in words."""

from itertools import pairwise

from assistant.reading.measures import Measure
from assistant.reading.reading import Figure, Mention, Span
from knowledge.units import DIMENSIONS, dimension, is_unit

_PER = {"per_area": ("/m2", "area load"), "per_length": ("/m", "line load")}
_NEXT_ITEM = 5


def spread_figures(figures: list[Figure], mentions: list[Mention]) -> None:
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
            if not forces:
                _spread_ahead(mention, figures, suffix, kind)


def spread_unit(unit: str, bare: Measure, mentions: list[Mention]) -> str:
    """ "All in kg per metre" names one unit."""
    following = (name for mention in mentions if 0 <= mention.start - bare.end <= 1 for name in mention.named)
    spread = (unit + suffix for name in following if name in _PER for suffix in _PER[name][:1])
    return next(filter(is_unit, spread), unit)


def _spread_ahead(heading: Mention, figures: list[Figure], suffix: str, kind: str) -> None:
    """ "Loads per metre: dead 60, live 35 kg" speaks for the figures that follow it closely."""
    last: Span = heading
    for figure in (figure for figure in figures if figure.start > heading.start and not figure.role):
        if last.gap(figure) > _NEXT_ITEM or (figure.units and figure.units[0] + suffix not in DIMENSIONS[kind]):
            return
        figure.units, last = tuple(unit + suffix for unit in figure.units[:1]), figure


def _list_up_to(last: Figure, figures: list[Figure]) -> list[Figure]:
    run = [last]
    for earlier in reversed(figures[: figures.index(last)]):
        if not run[-1].link or earlier.units != last.units:
            break
        run.append(earlier)
    return run


def _carry_on(spread: Figure, figures: list[Figure], suffix: str) -> None:
    """The next figure in the same force unit is spread alike: "70 kg per m2 dead, 50 kg live"."""
    for last, figure in pairwise(figures[figures.index(spread) :]):
        if not (len(figure.units) == 1 and figure.units[0] + suffix == spread.units[0] and last.gap(figure) < 3.5):
            return
        figure.units = spread.units
