"""A solid timber section: its grade, its real size and the stresses allowed in it."""

from typing import Annotated, Literal, NamedTuple

from knowledge.library import library
from tools.core.expression import Expr, symbol
from tools.core.fields import Choice, Inputs, Quantity
from tools.core.refusals import MissingInput
from tools.core.sheet import Sheet
from tools.roofs.book import NEWTONS_PER_KG, NMM_PER_KGM

GRADES = "roof-book/timber-grades"
SIZES = "roof-book/rafter-sizes"
FACTORS = "roof-book/timber-factors"
PLANING = "roof-book/planing"
BEAM_METHOD = "roof-book/rafter-method"
OUR_TENSION = "sitecalc/timber-tension"

TIMBER_NAMED = ("timber", "timber_grade")
NOT_SOUND_SOLID_TIMBER = ("glulam", "other_timber", "light_steel", "drill", "hole", "slot", "splitting", "flooded")
"""What ends a timber answer, besides the hazards."""
NOT_FIT_TO_CHECK = (*NOT_SOUND_SOLID_TIMBER, "unstamped")
"""A grade's figures can be quoted for any timber, but a member is checked only if it is known to be of that grade."""

SIZE_FIELDS = ("nominal_width", "nominal_depth", "actual_width", "actual_depth")
SECTION_FIELDS = (*SIZE_FIELDS, "species", "planed", "on_edge")
GRADE_FIELDS = ("timber_grade", "finnish_grade")

_INCH_LUMBER = 2
"""2x6 is a size in inches, whose real size differs from one country to another."""

TimberGrade = Annotated[Literal["C24", "C30"] | None, Choice("Strength class", improves="up")]
FinnishGrade = Annotated[Literal[5, 6] | None, Quantity("", "Or the Finnish grade")]


class TimberInputs(Inputs):
    nominal_width: Annotated[
        float | None,
        Quantity("cm", "Trade size: 5 of 5x15", (2, 30), then="nominal_depth", spoken_in=("cm",), one_of="width"),
    ] = None
    nominal_depth: Annotated[
        float | None, Quantity("cm", "Trade size: 15 of 5x15", (4, 40), spoken_in=("cm",), one_of="depth")
    ] = None
    actual_width: Annotated[
        float | None,
        Quantity("mm", "Or the real width", (31, 300), then="actual_depth", spoken_in=("mm",), one_of="width"),
    ] = None
    actual_depth: Annotated[
        float | None, Quantity("mm", "Or the real depth", (31, 400), spoken_in=("mm",), one_of="depth")
    ] = None
    species: Annotated[Literal["pine", "whitewood"] | None, Choice("Species, for a trade size")] = None
    planed: Annotated[bool | None, Choice("Whether a trade size is planed")] = None
    on_edge: Annotated[bool | None, Choice("Its longer side is upright; needed if wider than deep")] = None
    timber_grade: TimberGrade = None
    finnish_grade: FinnishGrade = None

    @property
    def has_section(self) -> bool:
        return any(getattr(self, field) is not None for field in SIZE_FIELDS)


class Section(NamedTuple):
    """Real millimetres."""

    width: Expr
    depth: Expr

    def modulus(self, sheet: Sheet) -> Expr:
        return sheet.step("Z", self.width * self.depth**2 / 6, unit="mm3", cite=BEAM_METHOD)

    def second_moment(self, sheet: Sheet) -> Expr:
        return sheet.step("I", self.width * self.depth**3 / 12, unit="mm4", cite=BEAM_METHOD)

    def report(self, sheet: Sheet) -> None:
        sheet.report("actual_width", self.width, "mm")
        sheet.report("actual_depth", self.depth, "mm")


def grade_of(inputs: TimberInputs, sheet: Sheet) -> str:
    """The stamped class governs; a Finnish grade only stands in for it."""
    if inputs.timber_grade:
        sheet.ignore("finnish_grade")
        return inputs.timber_grade
    if inputs.finnish_grade:
        cell = sheet.cell("roof-book/finnish-grades", "timber_grade", finnish_grade=inputs.finnish_grade)
        return sheet.assume("timber_grade", str(cell.value))
    return sheet.assume("timber_grade", "C24")


def section_of(inputs: TimberInputs, sheet: Sheet) -> Section:
    if inputs.actual_width is not None or inputs.actual_depth is not None:
        sheet.ignore("nominal_width", "nominal_depth", "species", "planed")
        width, depth = _as_laid("actual_width", "actual_depth", inputs, sheet)
        return Section(symbol("b", width), symbol("h", depth))
    width, depth = _as_laid("nominal_width", "nominal_depth", inputs, sheet)
    if min(width, depth) == _INCH_LUMBER:
        raise MissingInput("actual_width")
    # Nobody orders 4.5x14.5: fractions of a centimetre have been measured.
    if width % 1 or depth % 1:
        sheet.ignore("species", "planed")
        section = Section(symbol("b", 10 * width), symbol("h", 10 * depth))
    else:
        section = trade_section(width, depth, inputs, sheet)
    sheet.presume("roof.real_size", width=section.width.value, depth=section.depth.value)
    return section


def _as_laid(width_field: str, depth_field: str, inputs: TimberInputs, sheet: Sheet) -> tuple[float, float]:
    """Width and depth. 150x50 may be an upright timber named depth first, or one that lies flat."""
    width, depth = sheet.need(width_field, "b").value, sheet.need(depth_field, "h").value
    if width > depth and inputs.on_edge is None:
        raise MissingInput("on_edge")
    shorter, longer = sorted((width, depth))
    if (laid := (longer, shorter) if inputs.on_edge is False else (shorter, longer)) != (width, depth):
        sheet.leave_unlisted(width_field, depth_field)
        sheet.presume("roof.turned", width=laid[0], depth=laid[1])
    return laid


def trade_section(width: float, depth: float, inputs: TimberInputs, sheet: Sheet) -> Section:
    """The real size of a size named in centimetres."""
    sawn_thin = library().tables[SIZES].options("nominal_width") if inputs.species == "whitewood" else []
    planed = sheet.assume("planed", min(width, depth) not in sawn_thin) if inputs.planed is None else inputs.planed

    def real(name: str, nominal: float) -> Expr:
        if nominal in sawn_thin:
            return sheet.figure(name, PLANING, "whitewood_width")
        sawn = 10 * symbol(f"{name}_nom", nominal)
        size = sawn - sheet.figure("Δ", PLANING, "planing_loss") if planed else sawn
        return sheet.step(name, size, unit="mm", cite=PLANING)

    return Section(real("b", width), real("h", depth))


def trade_sizes() -> list[tuple[float, float]]:
    """The common rafter sizes, then the larger ones by area."""
    common, larger = library().tables[SIZES], library().tables["roof-book/larger-sizes"]
    rafters = [(width, depth) for width in common.options("nominal_width") for depth in common.options("nominal_depth")]
    others = [
        (library().cell(larger.id, row, "nominal_width").value, library().cell(larger.id, row, "nominal_depth").value)
        for row in range(len(larger.rows))
    ]
    return rafters + sorted(others, key=lambda size: size[0] * size[1])


def duration_and_creep(sheet: Sheet) -> tuple[Expr, Expr]:
    return sheet.figure("k_1", FACTORS, "load_duration"), sheet.figure("k_3", FACTORS, "creep")


def allowed_tension(section: Section, grade: str, sheet: Sheet) -> Expr:
    force = section.width * section.depth * allowed_stress("tension", grade, sheet) / NEWTONS_PER_KG
    allowed = sheet.step("N_allowed", force, unit="kgf", cite=OUR_TENSION)
    sheet.report("allowed_axial_force", allowed, "kgf", "tension")
    return allowed


def allowed_moment(section: Section, grade: str, sheet: Sheet) -> Expr:
    moment = section.modulus(sheet) * allowed_stress("bending", grade, sheet) / NMM_PER_KGM
    allowed = sheet.step("M_allowed", moment, unit="kgfm", cite=BEAM_METHOD)
    sheet.report("allowed_moment", allowed, "kgfm")
    return allowed


def allowed_stress(action: Literal["bending", "tension"], grade: str, sheet: Sheet) -> Expr:
    """To be set against the stress under design loads. The book works it for bending only."""
    subscript, cite = ("m", FACTORS) if action == "bending" else ("t", OUR_TENSION)
    if action == "tension":
        sheet.warn("roof.tension_is_ours")
    strength = sheet.read(f"f_{subscript}", GRADES, action, timber_grade=grade)
    duration, creep = duration_and_creep(sheet)
    return sheet.step(f"σ_{subscript},allowed", strength * duration / creep, unit="MPa", cite=cite)
