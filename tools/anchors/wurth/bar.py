"""The rod or rebar in its hole, and the conditions for which it is approved."""

from dataclasses import dataclass
from typing import Any

from tools.anchors.wurth.inputs import BarInputs, ServiceInputs
from tools.anchors.wurth.pack import PACK, table
from tools.core.calculation import Amount
from tools.core.expression import Expr, greatest, symbol
from tools.core.refusals import MissingInput, Refusal, outside_range
from tools.core.sheet import Sheet, not_offered

_SHOWN = {"rod": "M{}", "rebar": "Ø{}"}
_THICKNESS_RULE, _CRACKS = f"{PACK}/min-thickness", f"{PACK}/cracked-concrete"


@dataclass(frozen=True)
class Bar:
    fastener: str
    size: int

    @property
    def name(self) -> str:
        return _SHOWN[self.fastener].format(self.size)

    @property
    def diameter(self) -> Expr:
        return symbol("d", self.size)

    @property
    def keys(self) -> dict[str, Any]:
        return {"fastener": self.fastener, "size": self.size}

    @property
    def installation(self) -> str:
        return f"{PACK}/{self.fastener}-installation"

    def setting(self, name: str, column: str, sheet: Sheet) -> Expr:
        return sheet.read(name, self.installation, column, size=self.size)


def sizes_of(fastener: str) -> list[int]:
    return table(f"{fastener}-installation").options("size")


def fastener_of(inputs: BarInputs, sheet: Sheet) -> str:
    fastener = inputs.fastener or sheet.assume("fastener", "rod")
    # "M16" says rod by itself, but "Ø16" does not say rebar to everyone.
    sheet.show("size", _SHOWN[fastener], instead_of=("fastener",) if fastener == "rod" else ())
    return fastener


def bar_of(inputs: BarInputs, sheet: Sheet) -> Bar:
    fastener = fastener_of(inputs, sheet)
    if inputs.size is None:
        raise MissingInput("size", sizes_of(fastener))
    bar = Bar(fastener, inputs.size)
    if bar.size in sizes_of(fastener):
        return bar
    if inputs.fastener is None:
        raise MissingInput("fastener")
    raise not_offered("size", bar.size, [*sizes_of(fastener)], "mm", _SHOWN[fastener], cite=bar.installation)


def standard_embedment(bar: Bar, sheet: Sheet) -> Expr:
    return sheet.read("h_ef,0", f"{PACK}/standard-depths", "embedment", **bar.keys)


def embedment_limits(bar: Bar, sheet: Sheet, *, cored: bool) -> tuple[Expr, Expr]:
    limits = table("depth-limits")
    if not limits.find({**bar.keys, "cored": cored}):
        raise Refusal("wurth.not_corable", cite=f"{PACK}/cored-holes", size=bar.name)
    return (
        sheet.read("h_ef,min", limits.id, "min_embedment", cored=cored, **bar.keys),
        sheet.read("h_ef,max", limits.id, "max_embedment", cored=cored, **bar.keys),
    )


def embedment_of(inputs: BarInputs, bar: Bar, sheet: Sheet, *, cored: bool = False) -> Expr:
    """The stated depth, which must be an approved one, or else the standard depth."""
    if inputs.embedment is None:
        return symbol("h_ef", sheet.assume("embedment", standard_embedment(bar, sheet).value))
    shallowest, deepest = embedment_limits(bar, sheet, cored=cored)
    if not shallowest <= inputs.embedment <= deepest:
        raise outside_range("embedment", shallowest.value, deepest.value, "mm", cite=f"{PACK}/depth-limits")
    return symbol("h_ef", inputs.embedment)


def prescribed_bit(stated: float | None, bar: Bar, sheet: Sheet) -> Expr:
    prescribed = bar.setting("d_0", "drill_diameter", sheet)
    if stated not in (None, prescribed.value):
        raise Refusal("wurth.wrong_bit", cite=bar.installation, size=bar.name, bit=in_mm(prescribed))
    return prescribed


def cover_behind(bar: Bar, sheet: Sheet) -> Expr:
    """The concrete that must remain beyond the end of the bar."""
    hole = bar.setting("d_0", "drill_diameter", sheet)
    return greatest(sheet.figure("Δh", _THICKNESS_RULE, "cover"), 2 * hole)


def min_thickness(bar: Bar, embedment: Expr, sheet: Sheet) -> Expr:
    cover, thinnest = cover_behind(bar, sheet), sheet.figure("h_0", _THICKNESS_RULE, "least")
    return sheet.step("h_min", greatest(embedment + cover, thinnest), unit="mm", cite=_THICKNESS_RULE)


def seismic_category_of(inputs: ServiceInputs, bar: Bar, sheet: Sheet) -> str | None:
    """An earthquake with no category takes the severest for which the bar is approved."""
    if not (inputs.seismic or inputs.seismic_category):
        return None
    approved: list[str] = table("bond-seismic").options("seismic_category", **bar.keys)
    if not approved or inputs.seismic_category not in (None, *approved):
        raise Refusal("wurth.not_seismic", cite=f"{PACK}/seismic-approval", size=bar.name)
    return inputs.seismic_category or sheet.assume("seismic_category", max(approved))


def is_cracked(inputs: ServiceInputs, bar: Bar, sheet: Sheet) -> bool:
    approved = bool(table("bond-strength").find({**bar.keys, "cracked": True}))
    if (inputs.cracked or inputs.crack_width) and not approved:
        raise Refusal("wurth.uncracked_only", cite=_CRACKS, size=bar.name)
    if inputs.crack_width:
        widest = sheet.figure("w_k", _CRACKS, "crack_width")
        if widest < inputs.crack_width:
            raise Refusal("wurth.wide_cracks", cite=_CRACKS, high=in_mm(widest))
        return True
    if inputs.cracked is None:
        return sheet.assume("cracked", approved)
    if not inputs.cracked and (inputs.seismic or inputs.seismic_category):
        sheet.warn("wurth.seismic_is_cracked")
        return True
    return inputs.cracked


def in_mm(length: Expr | float) -> Amount:
    return Amount(value=float(length), unit="mm")
