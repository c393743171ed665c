"""HIS-N inserts set with HY 200 in the face of a fully grouted block wall, by allowable loads."""

from typing import Annotated, Literal

from knowledge.library import library
from tools.anchors.actions import ACTIONS, LETTER, Action
from tools.anchors.hilti_adhesive.limits import Limit
from tools.anchors.hilti_adhesive.loads import actions_wanted, group_load, report_resistance, report_utilisation
from tools.anchors.hilti_adhesive.system import SCOPE, Embedment, Fastener, Product, Size
from tools.anchors.inputs import AnchorInputs, EdgeDistance, Spacing
from tools.anchors.layout import Layout
from tools.core.calculation import Amount
from tools.core.expression import Expr, at_most, product, symbol
from tools.core.fields import Choice, Inputs, Quantity
from tools.core.refusals import MissingInput, Refusal
from tools.core.sheet import Sheet
from tools.core.sketch import AnchorSketch
from tools.core.tool import tool

RULES = "hilti-tw/grouted-block-rules"
TABLES = {"tension": "hilti-tw/block-tension", "shear": "hilti-tw/block-shear"}

Strength = Literal["tension_resistance", "shear_resistance", "resistance"]
Distance = Literal[
    "embedment", "hole_depth", "min_thickness", "min_edge_distance", "min_spacing", "critical_edge_distance",
    "critical_spacing",
]  # fmt: skip


class GroutedBlock(Inputs):
    product: Product = "hy_200"
    fastener: Fastener = "rod"
    size: Size = None
    grouted: Annotated[bool | None, Choice("The blocks are fully grouted")] = None
    wall_top: Annotated[bool, Choice("Set in the top of the wall", quiet=True)] = False
    tension: Annotated[float | None, Quantity("kN", "Service tension", (0.2, 100), limits=(0, 1e5))] = None
    shear: Annotated[float | None, Quantity("kN", "Service shear", (0.2, 100), limits=(0, 1e5))] = None
    load_on: Annotated[Literal["whole_group", "per_anchor"], Choice("Whose loads they are", quiet=True)] = "whole_group"
    basis: Annotated[Literal["allowable"], Choice("The tables are allowable loads", quiet=True)] = "allowable"
    anchor_count: Annotated[int | None, Quantity("pcs", "Anchors on the fixture", (1, 4), limits=(1, 4))] = None
    edge_distance: EdgeDistance = None
    side_edge_distance: Annotated[float | None, Quantity("mm", "Second edge", (30, 590), asked_if=("corner",))] = None
    spacing: Spacing = None
    row_spacing: Annotated[float | None, Quantity("mm", "Spacing to a second neighbour", (30, 590))] = None
    embedment: Embedment = None
    thickness: Annotated[float | None, Quantity("mm", "Wall thickness", (70, 600), improves="up")] = None
    ask: Annotated[
        tuple[Strength | Distance, ...], Choice("Results wanted", concepts={"min_thickness": "min_wall_thickness"})
    ] = ()

    @property
    def edges(self) -> list[float]:
        return [edge for edge in (self.edge_distance, self.side_edge_distance) if edge is not None]

    @property
    def spacings(self) -> list[float]:
        """One for each neighbour of the worst anchor: the middle one of three has two, as has each of four."""
        stated = [spacing for spacing in (self.spacing, self.row_spacing) if spacing is not None]
        return stated * 2 if len(stated) == 1 and (self.anchor_count or 1) > 2 else stated


@tool(
    about=("hilti_adhesive",),
    scope=RULES,
    topic=("masonry",),
    only_on_topic=True,
    capacity=True,
    unaffected_by=("masonry",),
    declines=("brick", "applied_moment"),
)
def hilti_grouted_block(inputs: GroutedBlock, sheet: Sheet) -> None:
    """Hilti HY 200 with a HIS-N insert in grouted concrete block: allowable loads with edge and spacing factors."""
    size = _covered_size(inputs)
    loads = {action: load for action in ACTIONS if (load := getattr(inputs, action)) is not None}
    wants_strength = bool(loads) or not inputs.ask or any(name.endswith("resistance") for name in inputs.ask)
    found = _limits(inputs, size, sheet)
    broken = [limit for limit in found if limit.broken]
    if broken and wants_strength and inputs.ask and not loads:
        raise broken[0].refusal()
    for limit in broken or ([] if wants_strength else found):
        limit.judge(sheet)
    if wants_strength and not broken:
        _check_loads(inputs, size, loads, sheet)
    for name in inputs.ask:
        if not name.endswith("resistance") and name not in {limit.name for limit in found}:
            sheet.report(name, _distance(name, size, sheet), "mm")


def _covered_size(inputs: GroutedBlock) -> int:
    if inputs.product != "hy_200":
        raise Refusal(
            "adhesive.block_needs_hy_200",
            cite="hilti-tw/re-100-coring-and-block" if inputs.product == "re_100" else SCOPE,
        )
    if inputs.grouted is False:
        raise Refusal("adhesive.block_not_grouted", cite=RULES)
    if inputs.wall_top:
        raise Refusal("adhesive.block_inserts_only", cite="hilti-tw/wall-top-table")
    if inputs.fastener != "insert":
        raise Refusal("adhesive.block_inserts_only", cite="hilti-tw/block-rod-tables")
    if inputs.grouted is None:
        raise MissingInput("grouted")
    if inputs.size is None:
        raise MissingInput("size", library().tables[TABLES["tension"]].options("size"))
    return inputs.size


def _distance(name: str, size: int, sheet: Sheet) -> Expr:
    if name == "min_thickness":
        least = sheet.figure("k", RULES, "wall_in_embedments") * _distance("embedment", size, sheet)
        return sheet.step("h_min", least, unit="mm", cite=RULES)
    column = "embedment" if name == "hole_depth" else name
    return sheet.read(_SYMBOLS[column], TABLES["tension"], column, size=size)


_SYMBOLS = {
    "embedment": "h_ef", "min_edge_distance": "c_min", "min_spacing": "s_min", "critical_edge_distance": "c_cr",
    "critical_spacing": "s_cr",
}  # fmt: skip


def _limits(inputs: GroutedBlock, size: int, sheet: Sheet) -> list[Limit]:
    given = {
        "min_edge_distance": min(inputs.edges, default=None),
        "min_spacing": min(inputs.spacings, default=None),
        "min_thickness": inputs.thickness,
        "min_embedment": inputs.embedment,
    }
    return [
        Limit(name, actual, _distance("embedment" if name == "min_embedment" else name, size, sheet), TABLES["tension"])
        for name, actual in given.items()
        if actual is not None
    ]


def _check_loads(inputs: GroutedBlock, size: int, loads: dict[Action, float], sheet: Sheet) -> None:
    count = inputs.anchor_count or 1
    if count > 1 and not inputs.spacings:
        raise MissingInput("spacing")
    ratios: dict[str, Expr | None] = {}
    for action in actions_wanted(loads, inputs.ask):
        allowed = _allowable(inputs, action, size, count, sheet)
        report_resistance(sheet, f"{action}_resistance", allowed, count, "allowable")
        if action in loads:
            load = group_load(LETTER[action], loads[action], count, shared=inputs.load_on == "whole_group")
            ratios[action] = sheet.check(action, load / allowed, cite=RULES)
    if (pull := ratios.get("tension")) and (push := ratios.get("shear")):
        ratios["combined"] = sheet.check("combined", symbol("β_N", pull) + symbol("β_V", push), cite=RULES)
    report_utilisation(sheet, ratios)
    if inputs.embedment is None:
        sheet.assume("embedment", _distance("embedment", size, sheet).value)
    sheet.presume(
        "adhesive.block_wall", thickness=Amount(value=_distance("min_thickness", size, sheet).value, unit="mm")
    )
    if not inputs.edges:
        sheet.presume("far_from_edges" if inputs.spacings else "single_far_from_edges")
    sheet.draw(_sketch(inputs, size, count, sheet))


def _sketch(inputs: GroutedBlock, size: int, count: int, sheet: Sheet) -> AnchorSketch:
    spacing, per_row = inputs.spacing or inputs.row_spacing or 0, 2 if count == 4 else count
    layout = Layout(
        per_row,
        count // per_row,
        spacing,
        inputs.row_spacing or spacing,
        inputs.edge_distance,
        inputs.side_edge_distance,
    )
    drawn = AnchorInputs(tension=inputs.tension, shear=inputs.shear, thickness=inputs.thickness)
    return layout.sketch(drawn, diameter=size, embedment=inputs.embedment or _distance("embedment", size, sheet).value)


def _allowable(inputs: GroutedBlock, action: Action, size: int, count: int, sheet: Sheet) -> Expr:
    table, letter = TABLES[action], LETTER[action]
    factors = [sheet.read(f"{letter}_allow", table, "load", size=size)]
    factors += [_factor("f_R", "c", "edge_distance", "edge_factor", edge, table, size, sheet) for edge in inputs.edges]
    factors += [_factor("f_A", "s", "spacing", "spacing_factor", s, table, size, sheet) for s in inputs.spacings]
    group = [symbol("n", count)] if count > 1 else []
    return sheet.step(f"{letter}_rec", product([*group, *factors]), unit="kgf", cite=RULES)


def _factor(
    name: str, letter: str, distance: str, column: str, actual: float, table: str, size: int, sheet: Sheet
) -> Expr:
    """Linear from the printed factor at the minimum distance to 1 at the critical one."""
    lowest = sheet.read(f"{name},min", table, column, size=size)
    least = sheet.read(f"{letter}_min", table, f"min_{distance}", size=size)
    critical = sheet.read(f"{letter}_cr", table, f"critical_{distance}", size=size)
    rise = (1 - lowest) * (symbol(letter, actual) - least) / (critical - least)
    return sheet.step(name, at_most(1, lowest + rise), cite=RULES)
