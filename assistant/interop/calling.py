"""A tool as another assistant's model sees it: the registry's schema and validator, and a reply in words."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from pydantic import ValidationError

from assistant.planning.outcome import Outcome
from assistant.planning.running import refuse
from assistant.wording.phrases import Phrases
from assistant.wording.reply import Reply
from knowledge.lexicon.concepts import concepts
from knowledge.library import library
from tools import clause_search
from tools.core.calculation import Calculation
from tools.core.fields import ASK, Slot
from tools.core.refusals import MissingInput, Refusal
from tools.core.tool import Form, Tool

_ENGLISH = Phrases("en")


class ToolReply(NamedTuple):
    text: str
    calculation: Calculation | None = None
    """None where no figure can be given. The text then says why."""


def call(tool: Tool, arguments: Mapping[str, Any]) -> ToolReply:
    try:
        calculation = tool(arguments)
    except ValidationError as error:
        faults = (f"{'.'.join(map(str, fault['loc']))}: {fault['msg']}" for fault in error.errors())
        return ToolReply(f"Invalid input. {'; '.join(faults)}.")
    except MissingInput as missing:
        choices = f" One of: {', '.join(map(str, missing.choices))}." if missing.choices else ""
        return ToolReply(f"This case also needs {missing.field}.{choices} Ask the person; do not guess.")
    except Refusal as refusal:
        return ToolReply(Reply(refuse(refusal), _ENGLISH).text)
    reply = Reply(Outcome("answered", calculations=(calculation,)), _ENGLISH)
    return ToolReply(_rules_found(calculation, reply) if tool.name == clause_search.NAME else reply.text, calculation)


def _rules_found(search: Calculation, reply: Reply) -> str:
    """Each under its own title and source, or one product's rule could be passed on as another's."""
    lines = ["The nearest rules, best first. Use one only if it is about what was asked."]
    for clause in (library().clauses[name] for name in search.clauses):
        source = library().sources[clause.source].name
        lines.append(f"- {clause.title['en']} ({source}, {clause.locator}): {clause.text['en']}")
    return "\n".join([*lines, *(f"⚠ {warning.text}" for warning in reply.warnings)])


def input_schema(tool: Tool) -> dict[str, Any]:
    """A lookup's own schema merges every table's keys, so here it also says what each table takes and holds."""
    schema = tool.schema()
    for form in tool.forms:
        for field in form.fixed:
            schema["properties"][field]["description"] += f"\n{_described(form)}"
    return schema


def _described(form: Form) -> str:
    subjects = ", ".join(concepts().label(name, "en") for name in form.about)
    keys = ", ".join(_key(slot) for name, slot in form.slots.items() if name != ASK)
    columns = ", ".join(form.slots[ASK].options)
    return f"{form.scope}: {library().entries[form.scope].title['en']} ({subjects}). Keys: {keys}. Columns: {columns}."


def _key(slot: Slot) -> str:
    return f"{slot.name} ({'|'.join(slot.options)})" if slot.kind is str and slot.options else slot.name
