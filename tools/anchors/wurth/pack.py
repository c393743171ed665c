"""Where the figures come from."""

from knowledge.library import library
from knowledge.tables import Table

PACK = "wurth-wit-pe-500"
SCOPE = f"{PACK}/scope"
ABOUT = ("wit_pe_500",)


def table(name: str) -> Table:
    return library().tables[f"{PACK}/{name}"]
