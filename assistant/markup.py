"""What every HTML page shares: templates that escape by default, and each language's name and direction."""

from jinja2 import Environment, PackageLoader, StrictUndefined

from assistant.wording.catalogue import message
from knowledge.languages import LANGUAGES, Language


def templates_of(package: str) -> Environment:
    environment = Environment(
        loader=PackageLoader(package),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    environment.globals |= {"languages": LANGUAGES, "own_name": _own_name, "direction": _direction}
    return environment


def _own_name(language: Language) -> str:
    return message("page.language_name", language)


def _direction(language: Language) -> str:
    return message("page.direction", language)
