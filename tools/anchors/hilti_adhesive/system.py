"""An adhesive with its steel element: which tables describe it, and the inputs that name it."""

from dataclasses import dataclass
from typing import Annotated, Literal

from knowledge.library import library
from tools.anchors.inputs import THREAD
from tools.core.calculation import Term
from tools.core.expression import Expr
from tools.core.fields import Choice, Quantity
from tools.core.refusals import MissingInput, Refusal
from tools.core.sheet import Sheet

Adhesive = Literal["hy_200", "re_500", "re_100", "hvu2"]
Element = Literal["rod", "insert", "hit_z", "rebar"]
Thread = Literal[8, 10, 12, 16, 20, 24, 27, 30]
Steel = Literal["5.8", "6.8", "8.8", "10.9", "astm_b7", "stainless"]

ADHESIVES = ("hy_200", "re_500", "re_100", "hvu2")
SCOPE = "hilti-tw/adhesive-table-conditions"

Product = Annotated[Adhesive, Choice("The adhesive")]
Fastener = Annotated[Element, Choice("rod is HAS-U, insert is HIS-N")]
Size = Annotated[Thread | None, THREAD]
Embedment = Annotated[
    float | None, Quantity("mm", "Embedment, which is also the hole's depth", (20, 700), concept="bonded_depth")
]
Cracked = Annotated[bool, Choice("Cracked concrete")]

_ELEMENTS = {"hy_200": ("rod", "insert", "hit_z"), "re_500": ("rod", "insert"), "re_100": ("rod",), "hvu2": ("rod",)}


def table_of(product: str, subject: str) -> str:
    return f"hilti-tw/{product.replace('_', '-')}-{subject}"


@dataclass(frozen=True)
class System:
    product: Adhesive
    fastener: Element
    size: int

    @property
    def installation(self) -> str:
        shared = {"insert": "hilti-tw/his-n-inserts", "hit_z": "hilti-tw/hit-z-rods"}
        return shared.get(self.fastener) or table_of(self.product, "rods")

    @property
    def has_installation_data(self) -> bool:
        return bool(library().tables[self.installation].find({"size": self.size}))

    def prints(self, column: str) -> bool:
        return column in library().tables[self.installation].columns

    def read(self, sheet: Sheet, name: str, column: str) -> Expr:
        """A figure of the installation table, as the symbol `name`."""
        if not self.prints(column):
            raise Refusal("cell_blank", cite=self.installation, what=Term(concept=column))
        return sheet.read(name, self.installation, column, size=self.size)

    def table_depth(self, sheet: Sheet) -> Expr:
        """The embedment at which the strengths are printed."""
        return sheet.read("h_ef", table_of(self.product, "depths"), "embedment", fastener=self.fastener, size=self.size)


def sizes_of(product: Adhesive, fastener: Element) -> list[int]:
    if fastener not in _ELEMENTS[product]:
        offered = tuple(Term(concept=name) for name in _ELEMENTS[product])
        raise Refusal("adhesive.no_such_element", cite=SCOPE, what=Term(concept=fastener), offered=offered)
    if fastener == "hit_z":
        return library().tables["hilti-tw/hit-z-rods"].options("size")
    return library().tables[table_of(product, "depths")].options("size", fastener=fastener)


def system_of(product: Adhesive, fastener: Element, size: int | None) -> System:
    sizes = sizes_of(product, fastener)
    if size is None:
        raise MissingInput("size", sizes)
    if size not in sizes:
        offered = tuple(f"M{listed}" for listed in sizes)
        raise Refusal("not_offered", cite=SCOPE, what=Term(concept="size"), value=f"M{size}", offered=offered)
    return System(product, fastener, size)


def table_strength(system: System, action: str, grade: Steel, cracked: bool, sheet: Sheet) -> Expr:
    """One anchor's printed design strength in kgf. A rod stronger than 5.8 earns nothing."""
    table = table_of(system.product, "strengths")
    if system.fastener == "hit_z" or (system.fastener == "insert" and grade == "stainless"):
        element = "hit_z" if system.fastener == "hit_z" else "stainless_insert"
        raise Refusal("adhesive.no_strengths", cite=SCOPE, what=Term(concept=element))
    printed = "stainless" if grade == "stainless" else "5.8"
    if system.fastener == "insert":
        sheet.ignore("grade")
    elif grade != printed:
        sheet.warn("adhesive.stronger_rod")
    if not library().tables[table].find({"fastener": system.fastener, "cracked": cracked, "size": system.size}):
        raise Refusal("adhesive.uncracked_only", cite=table, size=f"M{system.size}")
    name = "ΦN_n" if action == "tension" else "ΦV_n"
    return sheet.read(
        name, table, f"{action}_resistance", fastener=system.fastener, grade=printed, cracked=cracked, size=system.size
    )
