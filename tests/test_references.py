"""Every name that one data file or tool uses must exist where it points."""

import re
from pathlib import Path
from string import Formatter

import pytest

import tools
from assistant.planning.rules.cues import all_forms
from assistant.wording.catalogue import catalogue
from knowledge.lexicon.concepts import NEGATIVE, concepts
from knowledge.library import library
from tools.core.fields import ASK
from tools.registry import registry

TOOL_SOURCE = "\n".join(path.read_text(encoding="utf-8") for path in Path(tools.__file__).parent.rglob("*.py"))


def unknown(names):
    return sorted({name for name in names if name not in concepts() and name.removeprefix(NEGATIVE) not in concepts()})


def unlabelled(names):
    return sorted({name for name in names if name not in concepts() or not concepts().all[name].label})


def test_the_lexicon_names_only_its_own_concepts():
    used = [
        name
        for concept in concepts().all.values()
        for name in (*concept.parents, *concept.affects, *(atom for cue in concept.means for atom in cue.atoms))
    ]
    assert unknown(used) == []


@pytest.mark.parametrize("form", all_forms().values(), ids=lambda form: form.name)
def test_a_form_speaks_in_labelled_concepts(form):
    shown = [slot.concept for slot in form.slots.values() if slot.name != ASK]
    for slot in form.slots.values():
        options = [slot.concept_of(option) for option in slot.options if isinstance(option, str)]
        shown += [option for option in options if re.fullmatch("[a-z][a-z0-9_]+", option)]
    assert unlabelled([*shown, *form.about]) == []
    assert unknown([*form.topic, *form.declines, *form.unaffected_by]) == []
    assert form.scope in library().entries


def test_entries_point_at_what_exists():
    packs = library()
    assert unknown(name for entry in packs.entries.values() for name in entry.about) == []
    assert {note for table in packs.tables.values() for note in table.notes} <= packs.clauses.keys()
    assert {erratum for clause in packs.clauses.values() for erratum in clause.errata} <= packs.errata.keys()


def test_a_lookup_key_means_one_thing_in_every_table():
    meanings = {}
    for form in registry()["table_lookup"].forms:
        for name, slot in form.slots.items():
            meanings.setdefault(name, set()).add((slot.kind, slot.unit))
    assert {name: kinds for name, kinds in meanings.items() if len(kinds) > 1} == {}


def test_every_sentence_that_a_tool_uses_is_in_the_catalogue():
    keys = re.findall(r'(?:Refusal|\.say|\.warn|\.presume)\(\s*"([\w.]+)"', TOOL_SOURCE)
    assert keys
    assert set(keys) - catalogue().keys() == set()


def test_every_result_that_a_tool_reports_has_a_label():
    assert unlabelled(re.findall(r'\.(?:report|check|require)\(\s*"(\w+)"', TOOL_SOURCE)) == []


def test_translations_take_the_same_details():
    def details(text):
        return frozenset(name for _, name, _, _ in Formatter().parse(text) if name)

    assert [key for key, texts in catalogue().items() if len(set(map(details, texts.values()))) > 1] == []
