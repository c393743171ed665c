"""A draughtsman's tools. Points are in mm with y up; offsets are on paper, so lettering keeps one size."""

import math
from collections.abc import Iterable
from html import escape
from itertools import pairwise
from typing import NamedTuple

from markupsafe import Markup

from assistant.wording.phrases import Phrases
from tools.core.sketch import Point

_LETTER_WIDTH = 6.6
_LINE_HEIGHT = 13


class Drawing(NamedTuple):
    svg: Markup
    caption: str
    wide: bool


class Box(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float

    @property
    def corners(self) -> list[Point]:
        """Anticlockwise from the bottom left."""
        return [(self.left, self.bottom), (self.right, self.bottom), (self.right, self.top), (self.left, self.top)]


def box_around(points: Iterable[Point]) -> Box:
    xs, ys = zip(*points, strict=True)
    return Box(min(xs), min(ys), max(xs), max(ys))


class Canvas:
    """Fits `box` into `room` at one scale, and grows its frame to hold whatever is drawn around it."""

    def __init__(self, box: Box, room: Point, say: Phrases) -> None:
        self.scale = min(room[0] / ((box.right - box.left) or 1), room[1] / ((box.top - box.bottom) or 1))
        self._say = say
        self._wide = room[0] > 300
        self._inked = [self._on_paper(corner) for corner in box.corners]
        self._elements: list[str] = []

    def beside(self, point: Point, across: float = 0, up: float = 0) -> Point:
        return point[0] + across / self.scale, point[1] + up / self.scale

    def line(self, style: str, *points: Point) -> None:
        self._elements.append(f'<polyline class="{style}" points="{self._plotted(points)}"/>')

    def shape(self, style: str, points: Iterable[Point]) -> None:
        self._elements.append(f'<polygon class="{style}" points="{self._plotted(points)}"/>')

    def circle(self, style: str, centre: Point, radius: float) -> None:
        (x, y), size = self._on_paper(centre), max(radius * self.scale, 1.5)
        self._inked += [(x - size, y - size), (x + size, y + size)]
        self._elements.append(f'<circle class="{style}" cx="{x:.1f}" cy="{y:.1f}" r="{size:.1f}"/>')

    def text(self, at: Point, text: str, *, align: str = "middle", turn: float = 0, style: str = "label") -> None:
        """`h_ef = 80` gets its subscript."""
        x, y = self._on_paper(at)
        width = len(text) * _LETTER_WIDTH
        start = {"start": 0, "middle": -width / 2, "end": -width}[align]
        cos, sin = math.cos(math.radians(turn)), math.sin(math.radians(turn))
        for along in (start, start + width):
            for off in (-_LINE_HEIGHT / 2, _LINE_HEIGHT / 2):
                self._inked.append((x + along * cos + off * sin, y - along * sin + off * cos))
        base, _, rest = escape(text).partition("_")
        lowered, _, after = rest.partition(" ")
        lettering = (
            f'{base}<tspan class="sub" dy="3">{lowered}</tspan><tspan dy="-3"> {after}</tspan>' if rest else base
        )
        place = f"translate({x:.1f} {y:.1f}) rotate({-turn:.0f})"
        self._elements.append(
            f'<text class="{style}" y="4" text-anchor="{align}" transform="{place}">{lettering}</text>'
        )

    def arrow(self, tail: Point, tip: Point, head: float = 8) -> None:
        heading = math.atan2(tail[1] - tip[1], tail[0] - tip[0])
        barbs = [self.beside(tip, head * math.cos(heading + s), head * math.sin(heading + s)) for s in (-0.36, 0.36)]
        self.line("load", tail, midpoint(*barbs))
        self.shape("arrowhead", [tip, *barbs])

    def support(self, at: Point, *, sliding: bool = False) -> None:
        self.shape("support", [at, self.beside(at, -7, -11), self.beside(at, 7, -11)])
        ground = -15 if sliding else -11
        self.line("outline", self.beside(at, -11, ground), self.beside(at, 11, ground))

    def dimensions(self, points: list[Point], offset: float, *, upright: bool = False, name: str = "") -> None:
        """A chain of lengths through points in a row, `offset` above it or (upright) to its right."""

        def moved(point: Point, out: float, along: float = 0) -> Point:
            return self.beside(point, out, along) if upright else self.beside(point, along, out)

        side = math.copysign(1, offset)
        self.line("dimension", moved(points[0], offset), moved(points[-1], offset))
        for point in points:
            tick = moved(point, offset)
            self.line("dimension", moved(point, 3 * side), moved(point, offset + 3 * side))
            self.line("outline", self.beside(tick, -2.5, -2.5), self.beside(tick, 2.5, 2.5))
        lifted = False
        for start, end, label in self._lengths(points):
            label = f"{name} = {label}" if name else label
            # A figure too long for its gap takes turns with its neighbours on a second line.
            lifted = len(label) * _LETTER_WIDTH > math.dist(start, end) * self.scale and len(points) > 2 and not lifted
            at = moved(midpoint(start, end), offset + side * (9 + lifted * _LINE_HEIGHT))
            self.text(at, label, turn=90 * upright)

    def finish(self, caption_key: str, **details: object) -> Drawing:
        left, top, right, bottom = box_around(self._inked)
        width, height = right - left + 8, bottom - top + 8
        caption = self._say.message(caption_key, **details)
        frame = (
            f'width="{width:.0f}" height="{height:.0f}" viewBox="{left - 4:.0f} {top - 4:.0f} {width:.0f} {height:.0f}"'
        )
        svg = f'<svg role="img" aria-label="{escape(caption)}" {frame}>{"".join(self._elements)}</svg>'
        return Drawing(Markup(svg), caption, self._wide)

    def _lengths(self, points: list[Point]) -> list[tuple[Point, Point, str]]:
        """Three or more equal gaps in a row are written once, as `4 × 150`."""
        runs: list[list[tuple[Point, Point]]] = []
        for gap in pairwise(points):
            if runs and math.isclose(math.dist(*gap), math.dist(*runs[-1][0])):
                runs[-1].append(gap)
            else:
                runs.append([gap])
        lengths = []
        for run in runs:
            each = self._say.number(round(math.dist(*run[0]), 1))
            lengths += [(run[0][0], run[-1][1], f"{len(run)} × {each}")] if run[2:] else [(*gap, each) for gap in run]
        return lengths

    def _on_paper(self, point: Point) -> Point:
        return point[0] * self.scale, -point[1] * self.scale

    def _plotted(self, points: Iterable[Point]) -> str:
        plotted = [self._on_paper(point) for point in points]
        self._inked += plotted
        return " ".join(f"{x:.1f},{y:.1f}" for x, y in plotted)


def midpoint(start: Point, end: Point) -> Point:
    return (start[0] + end[0]) / 2, (start[1] + end[1]) / 2


def arc(centre: Point, radius: float, start: int, end: int) -> list[Point]:
    """Between two angles, in degrees."""
    step = 6 if end > start else -6
    angles = map(math.radians, range(start, end + step, step))
    return [(centre[0] + radius * math.cos(angle), centre[1] + radius * math.sin(angle)) for angle in angles]
