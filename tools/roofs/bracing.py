"""Permanent bracing: how far apart it goes, and what a web carries without it."""

from typing import Annotated

from tools.core.expression import symbol
from tools.core.fields import Inputs, Quantity
from tools.core.sheet import Sheet
from tools.core.tool import tool
from tools.roofs.book import in_kilograms, limit_truss_span

SPACING = "roof-book/bracing-spacing-rule"
UNBRACED = "roof-book/unbraced-web"


class BracingSpacing(Inputs):
    span: Annotated[float, Quantity("m", "Truss span", (3, 30), limits=(1, 200), preferred=True, concept="truss_span")]
    brace_spacing: Annotated[float | None, Quantity("m", "Spacing of the bracing, to check it", (2, 30))] = None


@tool(about=("roof_bracing",), scope=SPACING, topic=("bracing_interval",), only_on_topic=True, declines=("temporary",))
def bracing_spacing(inputs: BracingSpacing, sheet: Sheet) -> None:
    """The greatest spacing of permanent bracing along a trussed roof, from the trusses' span."""
    sheet.cite(SPACING)
    span = symbol("L", inputs.span)
    limit_truss_span(span, sheet)
    widest = sheet.step("S", 16.5 - 0.3 * span, unit="m", cite=SPACING)
    sheet.report("bracing_interval", widest, "m")
    sheet.presume("roof.l_is_span")
    if inputs.brace_spacing is not None:
        sheet.report(
            "utilisation", sheet.check("brace_spacing", symbol("s", inputs.brace_spacing) / widest, cite=SPACING)
        )


class UnbracedWeb(Inputs):
    braced_capacity: Annotated[
        float, in_kilograms("kgf", "What the web carries when braced", (40, 20_000), preferred=True)
    ]
    force: Annotated[float | None, in_kilograms("kgf", "Force in the web", (40, 20_000), concept="web_force")] = None


@tool(about=("truss_web", "roof_bracing"), scope=UNBRACED, topic=("missing_brace",), only_on_topic=True, capacity=True)
def unbraced_web(inputs: UnbracedWeb, sheet: Sheet) -> None:
    """What a truss web carries when its lateral brace, or that brace's cross-bracing, is missing."""
    share = sheet.figure("k", UNBRACED, "unbraced_share")
    capacity = sheet.step(
        "N_unbraced", share / 100 * symbol("N_braced", inputs.braced_capacity), unit="kgf", cite=UNBRACED
    )
    sheet.report("unbraced_capacity", capacity, "kgf")
    sheet.quote(UNBRACED)
    if inputs.force is not None:
        sheet.report(
            "utilisation", sheet.check("unbraced_capacity", symbol("N", inputs.force) / capacity, cite=UNBRACED)
        )
