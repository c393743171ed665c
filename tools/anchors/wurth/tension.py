"""The failure modes in tension, per anchor."""

from typing import NamedTuple

from tools.anchors.concrete import edge_disturbance
from tools.anchors.layout import Layout
from tools.anchors.wurth.anchorage import Anchorage, Resistance, class_factor
from tools.anchors.wurth.bar import Bar, min_thickness
from tools.anchors.wurth.pack import PACK
from tools.anchors.wurth.seismic import shaken
from tools.core.expression import PI, Expr, Number, at_least, at_most, constant, least, product, sqrt, symbol
from tools.core.sheet import Sheet

BOND, CONE, SPLITTING = (f"{PACK}/{name}" for name in ("bond", "cone", "splitting"))
CRITICAL, SPACING, GROUP = (f"{PACK}/{name}" for name in ("critical-distances", "spacing-and-edges", "group-effect"))


class Concrete(NamedTuple):
    """The static design resistances of the concrete, on which pry-out also rests."""

    bond: Expr
    cone: Expr
    lone_cone: Expr
    partial_factor: Expr


def tension_resistances(anchorage: Anchorage, concrete: Concrete, sheet: Sheet) -> list[Resistance]:
    steel = sheet.read("N_Rd,s", f"{PACK}/steel-resistance", "tension", grade=anchorage.grade, size=anchorage.bar.size)
    in_concrete = [
        Resistance("bond_failure", concrete.bond, concrete.partial_factor),
        Resistance("cone_failure", concrete.cone, concrete.partial_factor),
    ]
    if (splitting := _splitting(anchorage, concrete.lone_cone, sheet)) is not None:
        in_concrete.append(Resistance("splitting", splitting, concrete.partial_factor))
    return [Resistance("steel_failure", steel), *(_seismic(static, anchorage, sheet) for static in in_concrete)]


def concrete_resistances(anchorage: Anchorage, sheet: Sheet) -> Concrete:
    gamma = concrete_partial_factor(anchorage.bar, sheet)
    bond = _bond(anchorage, gamma, sheet)
    k = sheet.figure("k_1", CONE, "k_cracked" if anchorage.cracked else "k_uncracked")
    concrete_class = class_factor("ψ_cls,N", "cone-class", anchorage.cube, sheet)
    basic = k * sqrt(25) * anchorage.embedment**1.5 / gamma / 1000
    lone = sheet.step("N0_Rd,c", basic * concrete_class, unit="kN", cite=CONE)
    crowding = _crowding("N", anchorage.layout, cone_spacing(anchorage.embedment, sheet), sheet)
    cone = sheet.step("N_Rd,c", product([lone, *crowding]), unit="kN", cite=CONE)
    return Concrete(bond, cone, lone, gamma)


def concrete_partial_factor(bar: Bar, sheet: Sheet) -> Expr:
    return sheet.read("γ_M,c", f"{PACK}/concrete-partial-factors", "partial_factor", size=bar.size)


def bond_strength(bar: Bar, sheet: Sheet, *, cracked: bool) -> Expr:
    name = "τ_Rk,cr" if cracked else "τ_Rk,ucr"
    return sheet.read(name, f"{PACK}/bond-strength", "bond_strength", cracked=cracked, **bar.keys)


def bond_spacing(bar: Bar, embedment: Expr, sheet: Sheet) -> Expr:
    """scr,Np, from the uncracked bond strength even where the concrete is cracked."""
    by_bond = 20 * bar.diameter * sqrt(bond_strength(bar, sheet, cracked=False) / 7.5)
    return sheet.step("s_cr,Np", least(by_bond, 3 * embedment), unit="mm", cite=CRITICAL)


def cone_spacing(embedment: Expr, sheet: Sheet) -> Expr:
    return sheet.step("s_cr,N", 3 * embedment, unit="mm", cite=CRITICAL)


def splitting_spacing(embedment: Expr, thickness: Expr | None, sheet: Sheet) -> Expr:
    edge = embedment
    if thickness is not None:
        edge = at_most(at_least(2 * embedment * (2.5 - thickness / embedment), embedment), 2.4 * embedment)
    return sheet.step("s_cr,sp", 2 * sheet.step("c_cr,sp", edge, unit="mm", cite=SPLITTING), unit="mm", cite=SPLITTING)


def splitting_thickness_factor(embedment: Expr, thickness: Expr | None, thinnest: Expr, sheet: Sheet) -> Expr:
    counted = 2 * embedment if thickness is None else least(thickness, 2 * embedment)
    return sheet.step("ψ_h,sp", (counted / thinnest) ** (constant(2) / 3), cite=SPLITTING)


def group_factor(
    bar: Bar, embedment: Expr, cube: Expr, bond: Expr, count: int, closeness: Expr, sheet: Sheet, *, cracked: bool
) -> Expr:
    """ψg,Np. `bond` is the bond strength in this concrete, and `closeness` is s/scr,Np."""
    n, k = symbol("n", count), sheet.figure("k", GROUP, "k_cracked" if cracked else "k_uncracked")
    share = bar.diameter * bond / (k * sqrt(embedment * cube))
    touching = sheet.step("ψ0_g,Np", at_least(1, sqrt(n) - (sqrt(n) - 1) * share**1.5), cite=GROUP)
    return sheet.step("ψ_g,Np", at_least(1, touching - sqrt(closeness) * (touching - 1)), cite=GROUP)


def spacing_factor(count: int, closeness: Number) -> Expr:
    """ψs for a line of anchors, where `closeness` is s/scr."""
    n = symbol("n", count)
    return (1 + (n - 1) * at_most(1, closeness)) / n


def edge_factor(edge: Expr, critical_edge: Number) -> Expr:
    return at_most(1, (1 + edge / critical_edge) / 2)


def _bond(anchorage: Anchorage, gamma: Expr, sheet: Sheet) -> Expr:
    bar, embedment, layout = anchorage.bar, anchorage.embedment, anchorage.layout
    strength = bond_strength(bar, sheet, cracked=anchorage.cracked)
    bond = strength * class_factor("ψ_cls,Np", "bond-class", anchorage.cube, sheet)
    factors = [sheet.step("N0_Rd,p", PI * bar.diameter * embedment * bond / gamma / 1000, unit="kN", cite=BOND)]
    if layout.edges or anchorage.is_group:
        critical = bond_spacing(bar, embedment, sheet)
        factors += _crowding("Np", layout, critical, sheet)
        if anchorage.is_group:
            closeness = symbol("s", max(layout.spacings)) / critical
            cube, cracked = anchorage.cube, anchorage.cracked
            factors.append(group_factor(bar, embedment, cube, bond, layout.count, closeness, sheet, cracked=cracked))
    return sheet.step("N_Rd,p", product(factors), unit="kN", cite=BOND)


def _splitting(anchorage: Anchorage, lone_cone: Expr, sheet: Sheet) -> Expr | None:
    """None where the sheet lets the check be left out."""
    embedment, thickness, layout = anchorage.embedment, anchorage.thickness, anchorage.layout
    if (anchorage.cracked and anchorage.reinforced) or (thickness is None and not layout.edges):
        return None
    thinnest = min_thickness(anchorage.bar, embedment, sheet)
    critical = splitting_spacing(embedment, thickness, sheet)
    clear_of_edges = all(1.2 * critical / 2 <= edge for edge in layout.edges)
    if clear_of_edges and (thickness is None or thickness >= 2 * thinnest):
        sheet.cite(f"{PACK}/splitting-omitted")
        return None
    factors = [
        *_crowding("sp", layout, critical, sheet),
        splitting_thickness_factor(embedment, thickness, thinnest, sheet),
    ]
    return sheet.step("N_Rd,sp", product([lone_cone, *factors]), unit="kN", cite=SPLITTING)


def _crowding(mode: str, layout: Layout, critical_spacing: Expr, sheet: Sheet) -> list[Expr]:
    """The factors for neighbours and edges. Bond, cone and splitting differ only in their critical spacing."""
    lines = (("x", layout.per_row, layout.spacing), ("y", layout.rows, layout.row_spacing))
    factors = {
        f"ψ_s,{axis},{mode}": spacing_factor(count, symbol(f"s_{axis}", spacing) / critical_spacing)
        for axis, count, spacing in lines
        if count > 1
    }
    for number, edge in enumerate(layout.edges, 1):
        factors[f"ψ_c,{number},{mode}"] = edge_factor(symbol(f"c_{number}", edge), critical_spacing / 2)
    if layout.edges:
        factors[f"ψ_c,{mode}"] = edge_disturbance(symbol("c", min(layout.edges)), critical_spacing / 2)
    return [sheet.step(name, factor, cite=SPACING) for name, factor in factors.items()]


def _seismic(static: Resistance, anchorage: Anchorage, sheet: Sheet) -> Resistance:
    if anchorage.category is None:
        return static
    reduced = shaken(static.design, static.mode, anchorage, sheet)
    cite = f"{PACK}/seismic-factors"
    return static._replace(design=sheet.step(f"{static.design.formula},seis", reduced, unit="kN", cite=cite))
