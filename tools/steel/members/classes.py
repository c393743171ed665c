"""The class of a section, and the effective area of a slender web."""

from collections.abc import Sequence

from tools.core.expression import Expr, at_most
from tools.steel.design import Design
from tools.steel.members.section import Section

LIMITS = "en-1993-1-1/class-limits"
EFFECTIVE_WIDTH = "en-1993-1-5/effective-width"
ELASTIC, SLENDER = 3, 4


def flange_class(section: Section, design: Design) -> int:
    return _class_of("f", section, _limits("flange", design), design)


def class_in_bending(section: Section, design: Design, compression: Expr | None = None) -> int:
    """About the strong axis."""
    limits = _limits("web_in_bending", design) if compression is None else _mixed_limits(section, design, compression)
    return max(flange_class(section, design), _class_of("w", section, limits, design))


def class_in_compression(section: Section, design: Design) -> int:
    return max(flange_class(section, design), _class_of("w", section, _limits("web_in_compression", design), design))


def effective_area(section: Section, design: Design) -> Expr:
    """In pure compression. No flange of these series is slender."""
    sheet, c, tw = design.sheet, section["c_w"], section["t_w"]
    slenderness = sheet.step("λ_p", c / tw / (56.8 * design.epsilon), cite=EFFECTIVE_WIDTH)
    rho = sheet.step("ρ", at_most(1, (slenderness - 0.22) / slenderness**2), cite=EFFECTIVE_WIDTH)
    return sheet.step("A_eff", section["A"] - (1 - rho) * c * tw, unit="mm2", cite=EFFECTIVE_WIDTH)


def _limits(part: str, design: Design) -> list[Expr]:
    return [design.sheet.cell(LIMITS, f"class_{number}", part=part).value * design.epsilon for number in (1, 2, 3)]


def _mixed_limits(section: Section, design: Design, compression: Expr) -> list[Expr]:
    sheet, epsilon, force = design.sheet, design.epsilon, 1000 * compression
    alpha = sheet.step("α", at_most(1, 0.5 + force / (2 * section["c_w"] * section["t_w"] * design.fy)), cite=LIMITS)
    psi = sheet.step("ψ", at_most(1, 2 * force / (section["A"] * design.fy) - 1), cite=LIMITS)
    return [396 * epsilon / (13 * alpha - 1), 456 * epsilon / (13 * alpha - 1), 42 * epsilon / (0.67 + 0.33 * psi)]


def _class_of(part: str, section: Section, limits: Sequence[Expr], design: Design) -> int:
    """The sheet shows the ratio, and the limit that settles it."""
    design.sheet.cite("steel-cards/classification")
    ratio = design.sheet.step(f"β_{part}", section[f"c_{part}"] / section[f"t_{part}"], cite=LIMITS)
    found = next((number for number, limit in enumerate(limits, 1) if ratio <= limit), SLENDER)
    nearest = min(found, ELASTIC)
    design.sheet.step(f"β_{part},{nearest}", limits[nearest - 1], cite=LIMITS)
    return found
