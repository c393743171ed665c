"""Choosing across makers: each product's own check, asked for its smallest adequate size."""

import math
from collections.abc import Iterator
from typing import Annotated, Any, Literal, NamedTuple

from pydantic import ValidationError

from knowledge.lexicon.concepts import concepts
from tools.anchors.adit.check import adit_hi_check
from tools.anchors.hilti_adhesive.check import hilti_adhesive_check
from tools.anchors.hilti_mechanical.check import hilti_mechanical_check
from tools.anchors.inputs import AnchorInputs
from tools.anchors.wurth.check import wurth_anchor_check
from tools.core.calculation import Calculation, Note, Setting, Term
from tools.core.fields import Choice, Quantity
from tools.core.refusals import MissingInput, Refusal
from tools.core.sheet import Sheet
from tools.core.tool import Tool, tool

_SCOPE = "sitecalc/choosing"
_CODES = ("eta", "aci")
_DETAILS = frozenset({"embedment", "nominal_embedment", "grade"})
"""What must go on the order with the size."""

Maker = Literal["adit", "wurth", "hilti"]


class Candidate(NamedTuple):
    product: str
    check: Tool
    code: str | None = None
    """Where its results do not name one."""


_CANDIDATES = (
    Candidate("adit_hi_ca", adit_hi_check, "eta"),
    Candidate("wit_pe_500", wurth_anchor_check, "eta"),
    *(
        Candidate(name, check)
        for check in (hilti_adhesive_check, hilti_mechanical_check)
        for name in check.forms[0].about
    ),
)


class ChoiceInputs(AnchorInputs):
    tension: Annotated[float | None, Quantity("kN", "Design tension", (0.2, 600), limits=(0, 1e5), preferred=True)] = (
        None
    )
    cracked: Annotated[bool, Choice("Cracked concrete")] = True
    seismic: Annotated[bool, Choice("Earthquake design", quiet=True)] = False
    seismic_category: Annotated[Literal["C1", "C2"] | None, Choice("Seismic category")] = None
    basis: Annotated[Literal["design"], Choice("The loads are factored", quiet=True)] = "design"
    maker: Annotated[Maker | None, Choice("Only this maker's products")] = None
    kind: Annotated[
        Literal["mechanical_anchor", "chemical_anchor"] | None, Choice("Only this kind", concept="anchor_kind")
    ] = None


@tool(
    about=("any_anchor",),
    scope=_SCOPE,
    topic=("which_anchor",),
    only_on_topic=True,
    capacity=True,
    declines=("hung_weight", "stainless", "thread"),
)
def choose_anchor(inputs: ChoiceInputs, sheet: Sheet) -> None:
    """Which anchors hold a design load in concrete, when no product is named: the smallest adequate size of each
    maker's products, with its utilisation and design code, and why the others are left out.
    """
    if not inputs.is_loaded:
        raise MissingInput("tension")
    sheet.cite(_SCOPE)
    adequate: list[tuple[str, str, Calculation]] = []
    left_out: dict[str, tuple[Note, list[Term]]] = {}
    for candidate in _wanted(inputs):
        found = _smallest(candidate, inputs)
        if isinstance(found, Calculation):
            adequate.append((candidate.code or _code_of(found), candidate.product, found))
        else:
            left_out.setdefault(found.model_dump_json(), (found, []))[1].append(Term(concept=candidate.product))
    # Listed by code and then by product, never by size: the two codes' figures do not compare.
    for code, product, calculation in sorted(adequate, key=lambda item: _CODES.index(item[0])):
        _report(sheet, code, product, calculation)
    if not adequate:
        sheet.say("choosing.none")
    for reason, products in left_out.values():
        sheet.say("choosing.left_out", products=tuple(products), reason=reason)
    if len({code for code, _, _ in adequate}) > 1:
        sheet.warn("choosing.two_codes")
    if adequate:
        sheet.presume("choosing.reference_conditions")


def _wanted(inputs: ChoiceInputs) -> Iterator[Candidate]:
    kinds = {inputs.maker, inputs.kind} - {None}
    return (candidate for candidate in _CANDIDATES if kinds <= concepts().lineage(candidate.product))


def _smallest(candidate: Candidate, inputs: ChoiceInputs) -> Calculation | Note:
    """The product's check at its smallest adequate size, or the reason why there is none."""
    slots = candidate.check.slots
    arguments: dict[str, Any] = inputs.model_dump(exclude_defaults=True, exclude={"maker", "kind"})
    if unheeded := [name for name in arguments if name not in slots]:
        return Note(key="choosing.no_data", details={"what": Term(concept=unheeded[0])})
    arguments |= {"cracked": inputs.cracked, "ask": ["smallest_size"]}
    try:
        return candidate.check.calculate(arguments | ({"product": candidate.product} if "product" in slots else {}))
    except Refusal as refusal:
        return refusal.note
    except MissingInput as missing:
        if missing.field in ChoiceInputs.model_fields:
            raise
        return Note(key="choosing.needs", details={"what": Term(concept=slots[missing.field].concept)})
    except ValidationError as error:
        return Note(
            key="choosing.no_data", details={"what": Term(concept=slots[str(error.errors()[0]["loc"][0])].concept)}
        )


def _code_of(calculation: Calculation) -> str:
    named = {qualifier.concept for result in calculation.results for qualifier in result.qualifiers}
    return next(code for code in _CODES if code in named)


def _report(sheet: Sheet, code: str, product: str, calculation: Calculation) -> None:
    size = calculation.results[0]
    details = [item for item in calculation.assumptions if isinstance(item, Setting) and item.name in _DETAILS]
    details += [
        Setting(name=result.name, concept=result.name, value=result.value, unit=result.unit)
        for result in calculation.results
        if result.name in _DETAILS
    ]
    used = math.ceil(100 * (calculation.utilisation or 0))
    utilisation = Setting(name="utilisation", concept="utilisation", value=used, unit="%")
    sheet.report(product, size.value, size.unit, code, *details, utilisation, shown=size.shown)
    sheet.rely_on(calculation)
