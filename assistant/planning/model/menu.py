"""The tools that a model is shown: a shortlist, in flat schemas that fit a small context."""

import json
import re
from collections.abc import Iterable, Sequence
from functools import cache
from typing import Any

from assistant.planning.rules.subjects import forms_about
from knowledge.lexicon.concepts import concepts
from knowledge.library import library
from tools.core.fields import Slot
from tools.core.tool import Form
from tools.registry import registry

Schema = dict[str, Any]

SEARCH, EXPLAIN, DECLINE, OPEN = "clause_search", "answer_from_clauses", "decline", "open_tool"
QUOTE = "quote"
_SHORTLIST = 4
_JSON_TYPES = {bool: "boolean", int: "integer", float: "number", str: "string"}


def estimated_tokens(content: object) -> int:
    """On the high side for common tokenizers: three characters a token, and two tokens a Hebrew or Chinese one."""
    text = content if isinstance(content, str) else json.dumps(content, ensure_ascii=False)
    foreign = len(text) - len(text.encode("ascii", "ignore"))
    return (len(text) - foreign) // 3 + 2 * foreign


@cache
def function_name(form: Form) -> str:
    """Each table appears as a tool of its own, so that its keys and columns are all that the model sees."""
    return re.sub(r"\W", "_", "_".join(form.fixed.values()).partition("/")[2] or form.tool)[:64]


class Menu:
    def __init__(self, likeliest: Sequence[Form], products: tuple[str, ...]) -> None:
        self.shortlist = list(likeliest[:_SHORTLIST])
        self._others = [form for form in forms_about(products) if products or not form.fixed]
        self.clauses_found = False

    def form(self, name: str) -> Form | None:
        return next((form for form in (*self.shortlist, *self._others) if function_name(form) == name), None)

    def open(self, form: Form) -> None:
        self.shortlist = [form, *(other for other in self.shortlist if other is not form)]

    def within(self, budget: int) -> list[Schema]:
        """The tools for searching and declining, then as much of the shortlist as fits."""
        tools = [_EXPLAIN if self.clauses_found else _SEARCH, _decline()]
        names = sorted({function_name(form) for form in self._others})
        opener = _function(OPEN, "Get the inputs of a tool that is not listed.", name={"type": "string", "enum": names})
        offered = [*map(_schema, self.shortlist[:1]), *([opener] if names else []), *map(_schema, self.shortlist[1:])]
        budget -= estimated_tokens(tools)
        for schema in offered:
            if (cost := estimated_tokens(schema)) <= budget:
                tools.append(schema)
                budget -= cost
        return tools


def _function(name: str, description: str, /, **properties: Schema) -> Schema:
    parameters = {"type": "object", "properties": properties}
    return {"type": "function", "function": {"name": name, "description": description, "parameters": parameters}}


@cache
def _schema(form: Form) -> Schema:
    """Nothing is marked as required: a model that must fill a field invents it, and code can ask."""
    description = registry()[form.tool].description
    if form.fixed:
        description = f"Table: {library().entries[form.scope].title['en']} ({_labels(form.about)})."
    properties = {name: _property(slot) for name, slot in form.slots.items()}
    quote = {"type": "string", "description": "The person's exact words behind any choice or condition that you set"}
    return _function(function_name(form), description, **properties, **{QUOTE: quote})


def _property(slot: Slot) -> Schema:
    one: Schema = {"type": _JSON_TYPES[slot.kind], **({"enum": list(slot.options)} if slot.options else {})}
    return {**({"type": "array", "items": one} if slot.many else one), "description": slot.declaration.describe()}


def _labels(names: Iterable[str]) -> str:
    return ", ".join(concepts().label(name, "en") for name in names)


@cache
def _decline() -> Schema:
    known = concepts().all.values()
    hazards = [concept.name for concept in known if concept.kind == "hazard" and concept.label and not concept.parents]
    return _function(
        DECLINE,
        "The question is off topic, or mentions a weakening condition for which the tool has no input.",
        condition={"type": "string", "enum": ["off_topic", *hazards]},
        quote={"type": "string", "description": "The person's exact words"},
    )


_SEARCH = _function(SEARCH, "Find a rule, definition or procedure in the sources.", query={"type": "string"})
_EXPLAIN = _function(
    EXPLAIN,
    "Answer with the clauses found that fit the question.",
    ids={"type": "array", "items": {"type": "string"}},
    explanation={"type": "string", "description": "Optional, one or two sentences in the person's language"},
)
