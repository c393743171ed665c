"""Symmetric duo-pitch truss shapes. Joints are numbered clockwise from the left heel, as in the book's example."""

from dataclasses import dataclass
from itertools import pairwise

from tools.core.sketch import Point
from tools.roofs.statics import Member


@dataclass(frozen=True)
class Shape:
    top_panels: int
    bottom_panels: int
    webs: tuple[Member, ...]
    parts: dict[str, Member]
    """The members of the left half, by the concept that names each."""

    @property
    def top(self) -> list[str]:
        """From left to right."""
        return [str(number + 1) for number in range(self.top_panels + 1)]

    @property
    def bottom(self) -> list[str]:
        inner = range(self.top_panels + self.bottom_panels, self.top_panels + 1, -1)
        return [self.top[0], *map(str, inner), self.top[-1]]

    @property
    def members(self) -> list[Member]:
        chords = [(min(ends), max(ends)) for chord in (self.top, self.bottom) for ends in pairwise(chord)]
        return [*chords, *self.webs]

    def joints(self, span: float, slope: float) -> dict[str, Point]:
        """`slope` is a tangent."""
        along = {joint: span * place / self.top_panels for place, joint in enumerate(self.top)}
        top = {joint: (x, slope * min(x, span - x)) for joint, x in along.items()}
        return top | {joint: (span * place / self.bottom_panels, 0) for place, joint in enumerate(self.bottom)}


_TOP_CHORD = {"top_chord_at_heel": ("1", "2"), "top_chord_at_apex": ("2", "3")}

SHAPES = {
    "fink": Shape(
        top_panels=4,
        bottom_panels=3,
        webs=(("2", "7"), ("3", "7"), ("3", "6"), ("4", "6")),
        parts={
            **_TOP_CHORD,
            "bottom_chord_at_heel": ("1", "7"),
            "bottom_chord_middle": ("6", "7"),
            "short_web": ("2", "7"),
            "long_web": ("3", "7"),
        },
    ),
    "king_post": Shape(
        top_panels=2,
        bottom_panels=2,
        webs=(("2", "4"),),
        parts={"top_chord": ("1", "2"), "bottom_chord": ("1", "4"), "centre_post": ("2", "4")},
    ),
    "strutted_king_post": Shape(
        top_panels=4,
        bottom_panels=2,
        webs=(("2", "6"), ("3", "6"), ("4", "6")),
        parts={**_TOP_CHORD, "bottom_chord": ("1", "6"), "truss_strut": ("2", "6"), "centre_post": ("3", "6")},
    ),
    "howe": Shape(
        top_panels=4,
        bottom_panels=4,
        webs=(("2", "8"), ("2", "7"), ("3", "7"), ("4", "7"), ("4", "6")),
        parts={
            **_TOP_CHORD,
            "bottom_chord": ("1", "8"),
            "side_post": ("2", "8"),
            "truss_strut": ("2", "7"),
            "centre_post": ("3", "7"),
        },
    ),
}
