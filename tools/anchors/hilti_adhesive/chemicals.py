"""Whether a cured Hilti adhesive withstands a chemical."""

from typing import Annotated, Literal

from knowledge.library import library
from tools.anchors.hilti_adhesive.system import ADHESIVES, Product, table_of
from tools.core.calculation import Amount, Term
from tools.core.fields import Choice, Inputs, Quantity
from tools.core.refusals import MissingInput, Refusal
from tools.core.sheet import Sheet
from tools.core.tool import tool

RATINGS = "hilti-tw/chemical-ratings"

Substance = Literal[
    "acetic_acid", "citric_acid", "formic_acid", "hydrochloric_acid", "lactic_acid", "nitric_acid", "phosphoric_acid",
    "sulphuric_acid", "ammonia", "caustic_potash", "chlorinated_lime", "sodium_carbonate", "sodium_hypochlorite",
    "hydrogen_peroxide", "potassium_chloride", "deicing_salt", "sea_water", "salt_spray", "demineralised_water",
    "sewage", "drilling_slurry", "plasticiser", "sulphur_dioxide", "weathering", "diesel", "petrol", "machine_oil",
    "form_oil", "acetone", "benzyl_alcohol", "butanone", "ethanol", "ethyl_acetate", "glycol", "toluene",
    "trichloroethylene", "xylene",
]  # fmt: skip


class Exposure(Inputs):
    product: Product
    substance: Annotated[tuple[Substance, ...], Choice("What the resin meets")] = ()
    concentration: Annotated[
        float | None, Quantity("%", "Concentration", (0.1, 100), limits=(0, 100), spoken_in=("%",))
    ] = None


@tool(
    about=ADHESIVES,
    scope=RATINGS,
    topic=("substance", "chemical_resistance", "cured_exposure"),
    unaffected_by=("wet", "flooded", "dusty"),
)
def hilti_chemical_resistance(inputs: Exposure, sheet: Sheet) -> None:
    """Whether cured Hilti HY 200 or RE 100 withstands a chemical."""
    table = library().tables.get(table_of(inputs.product, "chemicals"))
    if table is None:
        raise Refusal("adhesive.no_chemical_table", cite=RATINGS)
    if not inputs.substance:
        raise MissingInput("substance")
    for substance in inputs.substance:
        if not (rows := table.find({"substance": substance})):
            raise Refusal("adhesive.chemical_not_tested", cite=table.id, what=Term(concept=substance))
        rating = sheet.cell(table.id, "chemical_resistance", substance=substance).value
        tested = library().cell(table.id, rows[0], "concentration").value
        if tested is None:
            sheet.report("chemical_resistance", rating, "", substance)
            continue
        if rating != "attacked" and (inputs.concentration or 0) > tested:
            raise Refusal("adhesive.stronger_than_tested", cite=table.id, tested=Amount(value=tested, unit="%"))
        sheet.report("chemical_resistance", rating, "", substance, sheet.slots["concentration"].setting(tested))
