"""From the person's words for an anchor to a product, a size and a depth that the manual lists."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import get_args

from knowledge.library import library
from knowledge.records import Scalar
from knowledge.tables import Table
from tools.anchors.hilti_mechanical.inputs import Product, ProductInputs
from tools.core.calculation import Amount, Term
from tools.core.expression import Expr, symbol
from tools.core.refusals import MissingInput, Refusal, outside_range
from tools.core.sheet import Sheet, not_offered

FAMILIES = ("hda", "hsl4", "hsl3r", "hst4", "hsa", "hkd", "hus4")
HSL = ("hsl4", "hsl3r")
SCREW_DEPTH = "sitecalc/hus4-effective-depth"

_BASE_VARIANTS = {"hda": "hda_p", "hus4": "hus4_h"}
_HEADS = {
    "countersunk": {"hsl4": "hsl4_sk", "hsl3r": "hsl3_skr", "hus4": "hus4_c"},
    "rod": {"hsl4": "hsl4_g", "hsl3r": "hsl3_gr"},
    "through_set": {"hda": "hda_t"},
}
_STAINLESS = {"hst4": "hst4_r", "hsa": "hsa_r", "hkd": "hkd_sr", "hkd_s": "hkd_sr", "hkd_e": "hkd_er"}
_HOT_DIP = {"hsa": "hsa_f", "hus4": "hus4_hf", "hus4_h": "hus4_hf", "hus4_a": "hus4_af"}
_FINISHES = {
    "stainless": _STAINLESS | {name: name for name in (*_STAINLESS.values(), "hsa_r2", "hsl3r", "hsl3_gr", "hsl3_skr")},
    "hot_dip": _HOT_DIP | {name: name for name in _HOT_DIP.values()},
}
_ZINC_PLATED = {"hst4_r": "hst4", "hsa_r": "hsa", "hsa_r2": "hsa", "hkd_sr": "hkd_s", "hkd_er": "hkd_e"}
_HEADED_SCREWS = ("hus4_h", "hus4_hf", "hus4_c")
_SCREW_SIZE_BY_THREAD = {12: 10, 16: 14}


def family_of(product: str) -> str:
    return "hsl3r" if product.startswith("hsl3") else product.partition("_")[0]


def shown_size(product: str) -> str:
    return "Ø{}" if family_of(product) == "hus4" else "M{}"


@dataclass(frozen=True)
class Model:
    """One variant in one size. Its tables are named after its family, such as `hst4-setting`."""

    product: str
    size: int

    @property
    def family(self) -> str:
        return family_of(self.product)

    def entry(self, name: str) -> str:
        return f"hilti-tw/{self.family}-{name}"

    def table(self, name: str) -> Table:
        return library().tables[self.entry(name)]

    def keys(self, name: str, **more: Scalar) -> dict[str, Scalar]:
        """Those of these keys that the table has."""
        known: dict[str, Scalar] = {"product": self.product, "size": self.size, **more}
        return {key: known[key] for key in self.table(name).keys if key in known}

    def depths(self, name: str = "depths") -> list[float]:
        depths: list[float] = sorted(self.table(name).options("embedment", **self.keys(name)))
        if self.family == "hkd" and name == "depths":
            # The setting table is common to all the variants, but not every length is made in each.
            return sorted({*self.depths("eta"), *self.depths("redundant")})
        return depths

    def at(self, embedment: float) -> "Anchor":
        return Anchor(self.product, self.size, embedment)


@dataclass(frozen=True)
class Anchor(Model):
    embedment: float
    """As set, which may lie between two rows: h_ef, or h_nom for HUS4."""

    def row(self, name: str = "depths") -> float:
        """The depth of the table's row at or just above the anchor's."""
        depths = self.depths(name)
        if self.embedment < depths[0]:
            raise _beyond(self, depths, name)
        return max(depth for depth in depths if depth <= self.embedment)

    def deeper_row(self) -> float:
        return min((depth for depth in self.depths() if depth >= self.embedment), default=self.row())

    def read(self, sheet: Sheet, name: str, table: str, column: str, /, **keys: Scalar) -> Expr:
        """A figure from one of the family's tables, by default on the row that serves this depth."""
        return sheet.read(name, self.entry(table), column, **self.keys(table, **{"embedment": self.row(), **keys}))

    def effective_depth(self, sheet: Sheet, embedment: float | None = None) -> Expr:
        depth = embedment or self.embedment
        if self.family != "hus4":
            return symbol("h_ef", depth)
        share = sheet.figure("k_ef", SCREW_DEPTH, "effective_share")
        return sheet.step("h_ef", share * symbol("h_nom", depth), unit="mm", cite=SCREW_DEPTH)


def product_of(inputs: ProductInputs, sheet: Sheet) -> str:
    """The variant, from its name and whatever was said of its head and finish."""
    if inputs.product is None:
        raise MissingInput("product", FAMILIES)
    product: str = inputs.product
    if inputs.name_suffix:
        product = _with_suffix(product, inputs.name_suffix, sheet)
    if product == "hsl":
        if inputs.finish is None:
            raise MissingInput("product", HSL)
        product = "hsl3r" if inputs.finish == "stainless" else "hsl4"
    if inputs.head:
        product = _HEADS[inputs.head].get(product, product)
        if product not in _HEADS[inputs.head].values():
            sheet.ignore("head")
    if inputs.finish == "zinc_plated" and family_of(product) != "hsl3r":
        product = _ZINC_PLATED.get(product, product)
    elif inputs.finish:
        variants: Mapping[str, str] = _FINISHES.get(inputs.finish, {})
        if product not in variants:
            cite = f"hilti-tw/{family_of(product)}-materials"
            raise Refusal("mechanical.no_such_finish", cite=cite, product=Term(concept=product),
                          finish=Term(concept=inputs.finish))  # fmt: skip
        product = variants[product]
    product = _BASE_VARIANTS.get(product, product)
    sheet.show("size", shown_size(product))
    return product if product == inputs.product else sheet.assume("product", product)


def _with_suffix(product: str, suffix: str, sheet: Sheet) -> str:
    variant = f"{family_of(product).removesuffix('r')}_{suffix.lower()}"
    if variant in get_args(Product):
        sheet.leave_unlisted("product", "name_suffix")
        return variant
    sheet.ignore("name_suffix")
    return product


def sizes_of(product: str) -> list[int]:
    sizes = library().tables[f"hilti-tw/{family_of(product)}-setting"].options("size", product=product)
    return [size for size in sorted(sizes) if Model(product, size).depths()]


def model_of(product: str, size: int | None, sheet: Sheet) -> Model:
    sizes = sizes_of(product)
    if size is None:
        raise MissingInput("size", sizes)
    if product in ("hus4_a", "hus4_af") and size in _SCREW_SIZE_BY_THREAD:
        sheet.presume("mechanical.size_by_thread", thread=size, size=_SCREW_SIZE_BY_THREAD[size])
        sheet.show("size", "M{}")
        size = _SCREW_SIZE_BY_THREAD[size]
    model = Model(product, size)
    if size not in sizes:
        raise not_offered("size", size, [*sizes], "mm", shown_size(product), cite=model.entry("setting"))
    return model


def anchor_of(model: Model, inputs: ProductInputs, sheet: Sheet) -> Anchor | None:
    """The anchor at the stated depth, or None where no depth is stated and several are listed."""
    depths = model.depths()
    depth = _drop_in_length(model, inputs, sheet) if model.family == "hkd" else _stated_depth(model, inputs, sheet)
    if depth is not None:
        sheet.ignore("listed_depth", *(("nominal_embedment",) if inputs.embedment else ()))
    elif inputs.listed_depth:
        place = {"shallowest_depth": 0, "middle_depth": len(depths) // 2, "deepest_depth": -1}[inputs.listed_depth]
        depth = sheet.assume(depth_field(model), depths[place])
    if depth is None and (reach := _screw_reach(model, inputs, sheet)):
        return model.at(reach)
    sheet.ignore("fixture_thickness", *(() if model.family == "hkd" else ("bolt_length",)))
    if depth is None:
        return model.at(depths[0]) if len(depths) == 1 else None
    # HDA and HSL print a least depth; the others a range.
    if depth < depths[0] or (depth > depths[-1] and model.family not in ("hda", *HSL)):
        raise _beyond(model, depths, "depths")
    return model.at(depth)


def _drop_in_length(model: Model, inputs: ProductInputs, sheet: Sheet) -> float | None:
    """An HKD is set flush, so its length is its depth."""
    depth = inputs.embedment or inputs.nominal_embedment
    if not (length := inputs.bolt_length):
        return depth
    if depth and depth < length:
        raise Refusal("mechanical.one_depth", cite=model.entry("depths"), depth=Amount(value=length, unit="mm"))
    if length not in model.depths():
        raise not_offered("bolt_length", length, [*model.depths()], "mm", None, cite=model.entry("eta"))
    sheet.show("size", f"M{{}}x{length:g}", instead_of=("bolt_length",))
    return length


def _screw_reach(model: Model, inputs: ProductInputs, sheet: Sheet) -> float | None:
    """What the fixture leaves of a headed screw. It may pass the deepest row, whose resistance then holds."""
    length, fixture = inputs.bolt_length, inputs.fixture_thickness
    if model.product not in _HEADED_SCREWS or not (length and fixture):
        return None
    reach = sheet.step("h_nom", symbol("L", length) - symbol("t_fix", fixture), unit="mm", cite="hilti-tw/hus4-heads")
    return sheet.assume("nominal_embedment", reach.value)


def _stated_depth(model: Model, inputs: ProductInputs, sheet: Sheet) -> float | None:
    nominal, length = inputs.nominal_embedment, inputs.bolt_length
    depth = inputs.embedment or nominal
    if length and length - (inputs.fixture_thickness or 0) < (depth or model.depths()[0]):
        raise too_short(model, length)
    if inputs.embedment or nominal is None or model.family == "hus4":
        return depth
    if "nominal_embedment" not in model.table("depths").columns:
        raise MissingInput("embedment")
    offsets = {row: _nominal_depth(model, row) - row for row in model.depths()}
    row = max((row for row, offset in offsets.items() if row + offset <= nominal), default=min(offsets))
    offset = symbol("Δh", offsets[row])
    effective = sheet.step("h_ef", symbol("h_nom", nominal) - offset, unit="mm", cite=model.entry("depths"))
    return sheet.assume("embedment", effective.value)


def _nominal_depth(model: Model, embedment: float) -> float:
    (row,) = model.table("depths").find(model.keys("depths", embedment=embedment))
    return float(library().cell(model.entry("depths"), row, "nominal_embedment").value)


def depth_field(model: Model) -> str:
    """The input in whose terms the family's tables give a depth."""
    return "nominal_embedment" if model.family == "hus4" else "embedment"


def too_short(model: Model, length: float) -> Refusal:
    return Refusal("mechanical.too_short", cite=model.entry("depths"), length=Amount(value=length, unit="mm"))


def _beyond(model: Model, depths: list[float], table: str) -> Refusal:
    cite = model.entry(table)
    if depths[0] == depths[-1]:
        return Refusal("mechanical.one_depth", cite=cite, depth=Amount(value=depths[0], unit="mm"))
    return outside_range(depth_field(model), depths[0], depths[-1], "mm", cite=cite)
