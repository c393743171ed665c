"""What an earthquake leaves of each resistance."""

from tools.anchors.wurth.anchorage import Anchorage
from tools.anchors.wurth.bar import Bar
from tools.anchors.wurth.pack import PACK
from tools.core.expression import Expr
from tools.core.sheet import Sheet

_FACTORS = f"{PACK}/seismic-factors"
_GAP = f"{PACK}/gap"


def seismic_factor(mode: str, bar: Bar, grade: str, category: str, sheet: Sheet, *, group: bool) -> Expr:
    """ψseis for a failure mode. Steel means steel in shear, since in tension it loses nothing."""
    match mode:
        case "bond_failure":
            single = sheet.read("ψ_seis,p", f"{PACK}/bond-seismic", "factor", seismic_category=category, **bar.keys)
            further = "bond_group"
        case "steel_failure":
            keys = {"grade": grade, "seismic_category": category}
            single = sheet.read("ψ_seis,V,s", f"{PACK}/steel-seismic", "factor", size=bar.size, **keys)
            further = "steel_shear_group"
        case "edge_failure":
            single, further = sheet.figure("ψ_seis,V,c", _FACTORS, "edge"), "edge_group"
        case _:
            single, further = sheet.figure("ψ_seis,c", _FACTORS, "concrete"), "concrete_group"
    return single * sheet.figure("ψ_seis,group", _FACTORS, further) if group else single


def shaken(resistance: Expr, mode: str, anchorage: Anchorage, sheet: Sheet) -> Expr:
    if anchorage.category is None:
        return resistance
    bar, grade = anchorage.bar, anchorage.grade
    return resistance * seismic_factor(mode, bar, grade, anchorage.category, sheet, group=anchorage.is_group)


def shaken_in_shear(resistance: Expr, mode: str, anchorage: Anchorage, sheet: Sheet) -> Expr:
    """A rod that is loose in the plate is also hammered by it."""
    reduced = shaken(resistance, mode, anchorage, sheet)
    return (
        reduced * sheet.figure("ψ_gap", _GAP, "factor") if anchorage.category and not anchorage.gap_filled else reduced
    )
