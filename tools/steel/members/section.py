"""A rolled I or H section, whose properties follow from its five nominal dimensions."""

from functools import cache
from typing import Annotated, Literal, NamedTuple, get_args

from knowledge.library import library
from tools.core.expression import PI, Expr, sqrt, symbol
from tools.core.fields import Choice, Quantity
from tools.core.refusals import MissingInput
from tools.core.sheet import Sheet
from tools.core.sketch import SectionSketch

SECTIONS = "sitecalc/steel-sections"
GEOMETRY = "sitecalc/steel-section-geometry"
_DIMENSIONS = ("h", "b", "t_w", "t_f", "r")

Axis = Literal["y", "z"]
Series = Literal["IPE", "HEA", "HEB", "HEM"]
SERIES = Choice("Series", concept="section_series", concepts={name: name.lower() for name in get_args(Series)})
Size = Literal[
    80, 100, 120, 140, 160, 180, 200, 220, 240, 260, 270, 280, 300, 320, 330, 340, 360, 400, 450, 500, 550, 600, 650,
    700, 800, 900, 1000,
]  # fmt: skip
SIZE = Quantity("mm", "200 for IPE 200", concept="section_size", improves="up", spoken_in=("mm",))
StatedAxis = Annotated[Literal["strong_axis", "weak_axis"] | None, Choice("If said", concept="section_axis")]


class _Formula(NamedTuple):
    expression: Expr
    unit: str
    needs: tuple[str, ...]


class Section:
    """`section["W_pl,y"]` is that property in mm, and writes its working on the sheet the first time."""

    def __init__(self, series: str | None, size: int | None, sheet: Sheet) -> None:
        if series is None:
            raise MissingInput("series")
        if size is None:
            raise MissingInput("size", sizes_of(series))
        sheet.show("size", f"{series} {{}}", instead_of=("series",))
        self._sheet = sheet
        self._known = {n: symbol(n, sheet.cell(SECTIONS, n, series=series, size=size).value) for n in _DIMENSIONS}
        h, b, web, flange, radius = (dimension.value for dimension in self._known.values())
        self._formulas = _formulas(h, b, web, flange, radius)
        sheet.draw(SectionSketch(name=f"{series} {size}", height=h, width=b, web=web, flange=flange, radius=radius))

    def __getitem__(self, name: str) -> Expr:
        if name not in self._known:
            formula = self._formulas[name]
            for needed in formula.needs:
                self[needed]
            self._known[name] = self._sheet.step(name, formula.expression, unit=formula.unit, cite=GEOMETRY)
        return self._known[name]

    def curve(self, mode: str) -> str:
        """The buckling curve about an axis, or for LT."""
        table = "en-1993-1-1/curve-selection"
        deep = self["h"].value / self["b"].value > self._sheet.cell(table, "ratio", mode=mode).value
        return str(self._sheet.cell(table, "deep" if deep else "wide", mode=mode).value)


def sizes_of(series: str) -> list[int]:
    return sorted(library().tables[SECTIONS].options("size", series=series))


@cache
def _formulas(*dimensions: float) -> dict[str, _Formula]:
    formulas: dict[str, _Formula] = {}

    def let(name: str, expression: Expr, unit: str, *needs: str) -> Expr:
        formulas[name] = _Formula(expression, unit, needs)
        return symbol(name, expression)

    h, b, tw, tf, r = map(symbol, _DIMENSIONS, dimensions)
    hw = let("h_w", h - 2 * tf, "mm")
    let("c_w", hw - 2 * r, "mm", "h_w")
    let("c_f", (b - tw - 2 * r) / 2, "mm")
    # The four root fillets: their area, and how far each one's centroid lies from its corner.
    fillets, e = let("A_r", (4 - PI) * r**2, "mm2"), 0.2234 * r
    parts = ("h_w", "A_r")
    area = let("A", 2 * b * tf + hw * tw + fillets, "mm2", *parts)
    let("A_v", area - 2 * b * tf + (tw + 2 * r) * tf, "mm2", "A")
    iy = let("I_y", (b * h**3 - (b - tw) * hw**3) / 12 + 0.03 * r**4 + fillets * (hw / 2 - e) ** 2, "mm4", *parts)
    iz = let("I_z", (2 * tf * b**3 + hw * tw**3) / 12 + 0.03 * r**4 + fillets * (tw / 2 + e) ** 2, "mm4", *parts)
    let("W_el,y", 2 * iy / h, "mm3", "I_y")
    let("W_el,z", 2 * iz / b, "mm3", "I_z")
    let("W_pl,y", b * tf * (h - tf) + tw * hw**2 / 4 + fillets * (hw / 2 - e), "mm3", *parts)
    let("W_pl,z", tf * b**2 / 2 + hw * tw**2 / 4 + fillets * (tw / 2 + e), "mm3", *parts)
    let("i_y", sqrt(iy / area), "mm", "I_y", "A")
    let("i_z", sqrt(iz / area), "mm", "I_z", "A")
    let("I_w", tf * b**3 * (h - tf) ** 2 / 24, "mm6")
    bulb = let("D", ((r + tw / 2) ** 2 + (r + tf) ** 2 - r**2) / (2 * r + tf), "mm")
    junctions = 2 * (tw / tf) * (0.145 + 0.1 * r / tf) * bulb**4
    let("I_t", 2 * (b - 0.63 * tf) * tf**3 / 3 + hw * tw**3 / 3 + junctions, "mm4", "h_w", "D")
    return formulas
