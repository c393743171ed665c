"""Options that several commands take."""

from typing import Annotated

import typer

from knowledge.languages import Language

AsJson = Annotated[bool, typer.Option("--json", help="Print JSON.")]
InLanguage = Annotated[Language | None, typer.Option("--language", "-l", help="Write in this language.")]
