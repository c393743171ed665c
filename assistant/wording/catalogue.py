"""The message catalogue: every sentence that sitecalc says, in every language."""

from pathlib import Path

from pydantic import TypeAdapter, ValidationError

from knowledge.compiled import compiled
from knowledge.datafiles import DataError, read_yaml
from knowledge.languages import Language, Text, in_language

MESSAGES = Path(__file__).parent / "messages"


@compiled
def catalogue() -> dict[str, Text]:
    messages: dict[str, Text] = {}
    adapter = TypeAdapter(dict[str, Text])
    for path in sorted(MESSAGES.glob("*.yaml")):
        try:
            written = adapter.validate_python(read_yaml(path))
        except ValidationError as error:
            raise DataError(f"{path}: {error}") from error
        if twice := messages.keys() & written.keys():
            raise DataError(f"{path}: already defined: {', '.join(sorted(twice))}")
        messages |= written
    return messages


def message(key: str, language: Language, /, **details: object) -> str:
    return in_language(catalogue()[key], language).format_map(details)
