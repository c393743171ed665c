"""How much resin a job takes. The data sheet gives no figure, so this is our own geometry."""

from typing import Annotated, Literal

from tools.anchors.wurth.bar import Bar, bar_of, embedment_of, prescribed_bit
from tools.anchors.wurth.inputs import BarInputs
from tools.anchors.wurth.pack import ABOUT, PACK, SCOPE, table
from tools.core.expression import PI, Expr, ceil, floor, symbol
from tools.core.fields import Choice, Quantity
from tools.core.refusals import MissingInput
from tools.core.sheet import Sheet
from tools.core.tool import tool

_OURS = "sitecalc/resin-volume"


class WurthResin(BarInputs):
    hole_count: Annotated[int | None, Quantity("pcs", "Number of holes", (1, 5000), preferred=True)] = None
    waste: Annotated[float | None, Quantity("%", "Allowance for waste", (0, 100), limits=(0, 200))] = None
    cartridge_size: Annotated[Literal[385, 585, 1400] | None, Quantity("ml", "Omit for all three")] = None
    drill_diameter: Annotated[float | None, Quantity("mm", "Default: the prescribed bit", (8, 45))] = None
    cored: Annotated[bool, Choice("Diamond-cored hole", quiet=True)] = False
    ask: Annotated[tuple[Literal["cartridge_count"], ...], Choice("Needs the number of holes")] = ()


@tool(about=ABOUT, scope=SCOPE, topic=("resin_quantity",), only_on_topic=True, declines=("masonry",))
def wurth_resin_quantity(inputs: WurthResin, sheet: Sheet) -> None:
    """Würth WIT-PE 500 resin volume and number of cartridges for a number of holes."""
    bar = bar_of(inputs, sheet)
    if inputs.ask and inputs.hole_count is None:
        raise MissingInput("hole_count")
    embedment = embedment_of(inputs, bar, sheet, cored=inputs.cored)
    holes = symbol("n", inputs.hole_count or sheet.assume("hole_count", 1))
    waste = sheet.assume("waste", sheet.figure("w", _OURS, "waste").value) if inputs.waste is None else inputs.waste
    annulus = PI * prescribed_bit(inputs.drill_diameter, bar, sheet) ** 2 / 4 - _steel_area(bar, sheet)
    net = sheet.step("V_net", holes * annulus * embedment / 1000, unit="ml", cite=_OURS)
    gross = sheet.step("V", net * (1 + symbol("w", waste) / 100), unit="ml", cite=_OURS)
    sheet.report("resin_quantity", gross, "ml", "with_waste")
    sheet.report("resin_quantity", net, "ml", "net_volume")
    for size in [inputs.cartridge_size] if inputs.cartridge_size else table("cartridges").options("cartridge_size"):
        content, cartridge = symbol("V_c", size), sheet.slots["cartridge_size"].setting(size, "{} ml")
        if inputs.hole_count is None:
            sheet.report("holes_per_cartridge", sheet.step("n_h", floor(content / gross), cite=_OURS), "pcs", cartridge)
        else:
            sheet.report("cartridge_count", sheet.step("n_c", ceil(gross / content), cite=_OURS), "pcs", cartridge)
    sheet.cite(f"{PACK}/cartridges")
    sheet.say("wurth.our_geometry")


def _steel_area(bar: Bar, sheet: Sheet) -> Expr:
    return bar.setting("A_res", "stress_area", sheet) if bar.fastener == "rod" else PI * bar.diameter**2 / 4
