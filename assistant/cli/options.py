"""Options that several commands take."""

from typing import Annotated

import typer

from knowledge.languages import Language

AsJson = Annotated[bool, typer.Option("--json", help="Print JSON.")]
# No one-letter options: `ask` would find them inside a question that starts with a minus.
InLanguage = Annotated[Language | None, typer.Option("--language", help="Write in this language.")]
