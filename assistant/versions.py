"""Which software and which edition of a pack gave an answer."""

from functools import cache
from importlib import metadata

from knowledge.library import library


def edition_of(source: str) -> str:
    return f"{library().sources[source].edition} ({library().versions[source]})"


@cache
def version() -> str:
    try:
        return metadata.version("sitecalc")
    except metadata.PackageNotFoundError:
        return "unreleased"
