"""The failure modes in shear, per anchor."""

from knowledge.library import library
from tools.anchors.concrete import edge_area_ratio, edge_disturbance, load_angle_factor, thin_member_factor
from tools.anchors.layout import Face
from tools.anchors.wurth.anchorage import Anchorage, Resistance, class_factor
from tools.anchors.wurth.bar import Bar, in_mm, standard_embedment
from tools.anchors.wurth.pack import PACK, table
from tools.anchors.wurth.seismic import shaken_in_shear
from tools.anchors.wurth.tension import Concrete
from tools.core.expression import Expr, greatest, least, product, symbol
from tools.core.refusals import Refusal
from tools.core.sheet import Sheet

PRY_OUT, EDGE, PAIR = (f"{PACK}/{name}" for name in ("pry-out", "edge-failure", "edge-pair"))
DIRECTION, _OMITTED = f"{PACK}/load-direction", f"{PACK}/edge-omitted"
BREAKOUT, _FRONT_ROW = "eota-tr029/edge-breakout", "eota-tr029/front-row"


def shear_resistances(anchorage: Anchorage, concrete: Concrete, angle: float | None, sheet: Sheet) -> list[Resistance]:
    faces = [face for face in anchorage.layout.faces(angle) if not _is_out_of_reach(face, anchorage, sheet)]
    if faces and angle is None:
        sheet.presume("wurth.towards_each_edge" if len(faces) > 1 else "wurth.towards_edge")
    edges = [_edge(face, anchorage, sheet) for face in faces]
    weakest_edge = sorted(edges, key=lambda edge: edge.design.value)[:1]
    return [_steel(anchorage, sheet), _pry_out(anchorage, concrete, sheet), *weakest_edge]


def basic_edge_resistance(bar: Bar, edge: float, sheet: Sheet) -> Expr:
    """V0Rd,c from the nearest printed row at or below this edge distance."""
    values, column = table(f"{bar.fastener}-edge"), f"d{bar.size}"
    printed = [
        distance
        for row, distance in enumerate(values.options("edge_distance"))
        if library().cell(values.id, row, column).value is not None
    ]
    if edge < printed[0]:
        raise Refusal("wurth.below_edge_table", cite=values.id, size=bar.name, low=in_mm(printed[0]))
    row = max(distance for distance in printed if distance <= edge)
    if row < edge:
        sheet.presume("wurth.edge_row")
    return sheet.read("V0_Rd,c", values.id, column, edge_distance=row)


def _steel(anchorage: Anchorage, sheet: Sheet) -> Resistance:
    steel = f"{PACK}/steel-resistance"
    resistance = sheet.read("V0_Rd,s", steel, "shear", grade=anchorage.grade, size=anchorage.bar.size)
    if anchorage.low_ductility and anchorage.is_group:
        resistance *= sheet.figure("ψ_A5", f"{PACK}/low-ductility", "factor")
    reduced = shaken_in_shear(resistance, "steel_failure", anchorage, sheet)
    return Resistance("steel_failure", sheet.step("V_Rd,s", reduced, unit="kN", cite=steel))


def _pry_out(anchorage: Anchorage, concrete: Concrete, sheet: Sheet) -> Resistance:
    k, gamma = sheet.figure("k", PRY_OUT, "k"), sheet.figure("γ_M,cp", PRY_OUT, "partial_factor")
    static = k * concrete.partial_factor * least(concrete.bond, concrete.cone) / gamma
    reduced = shaken_in_shear(static, "pry_out", anchorage, sheet)
    return Resistance("pry_out", sheet.step("V_Rd,cp", reduced, unit="kN", cite=PRY_OUT), gamma)


def _is_out_of_reach(face: Face, anchorage: Anchorage, sheet: Sheet) -> bool:
    embedments, diameters, most = (sheet.figure("k", _OMITTED, n) for n in ("embedments", "diameters", "most_anchors"))
    reach = greatest(embedments * anchorage.embedment, diameters * anchorage.bar.diameter)
    return reach <= face.edge and most >= anchorage.layout.count


def _edge(face: Face, anchorage: Anchorage, sheet: Sheet) -> Resistance:
    bar, layout = anchorage.bar, face.layout
    if layout.per_row > 2:
        raise Refusal("wurth.long_row", cite=PAIR)
    if anchorage.embedment < (standard := standard_embedment(bar, sheet)):
        raise Refusal("wurth.shallow_at_edge", cite=EDGE, low=in_mm(standard))
    factors = [
        basic_edge_resistance(bar, face.edge, sheet),
        *_breakout_factors(face, anchorage.thickness, sheet),
        class_factor("ψ_cls,V", "edge-class", anchorage.cube, sheet),
    ]
    if face.angle:
        factors.append(sheet.step("ψ_α,V", load_angle_factor(symbol("α_V", face.angle)), cite=DIRECTION))
    if anchorage.cracked:
        factors.append(sheet.figure("ψ_cr", EDGE, "cracked"))
    if layout.rows > 1:
        sheet.cite(_FRONT_ROW)
        if face.angle:
            sheet.cite("sitecalc/parallel-shear")
    static = product(factors) / symbol("n", layout.count) if anchorage.is_group else product(factors)
    resistance = sheet.step("V_Rd,c", shaken_in_shear(static, "edge_failure", anchorage, sheet), unit="kN", cite=EDGE)
    return Resistance("edge_failure", resistance, sheet.figure("γ_M,c", EDGE, "partial_factor"))


def _breakout_factors(face: Face, thickness: Expr | None, sheet: Sheet) -> list[Expr]:
    """What the front row's neighbours, side edges and a thin member make of one anchor's breakout."""
    layout, edge = face.layout, symbol("c", face.edge)
    thin = thickness if thickness is not None and thickness < 1.5 * edge else None
    if beyond_the_sheet := bool(layout.side_edges or layout.rows > 1):
        sheet.warn("wurth.by_tr029")
    rule = BREAKOUT if beyond_the_sheet or thin is not None else PAIR
    factors = []
    if layout.per_row > 1 or layout.side_edges or thin is not None:
        factors.append(sheet.step("ψ_A,V", edge_area_ratio(layout, edge, thin), cite=rule))
    if layout.side_edges:
        side = symbol("c_2", min(layout.side_edges))
        factors.append(sheet.step("ψ_side,V", edge_disturbance(side, 1.5 * edge), cite=rule))
    if thin is not None:
        factors.append(sheet.step("ψ_h,V", thin_member_factor(edge, thin), cite=rule))
        sheet.erratum(f"{PACK}/thin-member")
        if layout.per_row > 1:
            sheet.erratum(f"{PACK}/thin-pair")
    return factors
