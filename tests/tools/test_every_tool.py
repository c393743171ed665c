"""What holds for every calculator over its whole input range."""

import math
from collections import defaultdict

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pydantic import ValidationError

from assistant.planning.outcome import Outcome
from assistant.wording.phrases import Phrases
from assistant.wording.reply import Reply
from knowledge.languages import LANGUAGES
from knowledge.library import library
from tools.core.fields import Quantity
from tools.core.refusals import MissingInput, Refusal
from tools.registry import registry

CALCULATORS = [tool for tool in registry().values() if len(tool.forms) == 1]
FUNCTIONS = {
    "min": min,
    "max": max,
    "abs": abs,
    "sqrt": math.sqrt,
    "pi": math.pi,
    "sin": lambda degrees: math.sin(math.radians(degrees)),
    "cos": lambda degrees: math.cos(math.radians(degrees)),
    "tan": lambda degrees: math.tan(math.radians(degrees)),
    "atan": lambda ratio: math.degrees(math.atan(ratio)),
    "ceil": lambda value: math.ceil(round(value, 9)),
    "floor": lambda value: math.floor(round(value, 9)),
}


def as_python(shown):
    return shown.replace("·", "*").replace("^", "**").replace("√", "sqrt").replace("π", "pi")


def values_of(slot, wild):
    if slot.options:
        one = st.sampled_from(slot.options)
    elif slot.kind is bool:
        one = st.booleans()
    elif isinstance(slot.declaration, Quantity):
        declared = slot.declaration
        low, high = (declared.bounds if wild else declared.usual) or declared.bounds
        one = (
            st.integers(math.ceil(low), int(high))
            if slot.kind is int
            else st.floats(low, high).map(lambda x: round(x, 3))
        )
    else:
        one = st.sampled_from(["", "X1"])
    return st.lists(one, min_size=1, max_size=5) if slot.many else one


def calculate(tool, data):
    """Start from a few inputs and answer the tool's questions, as a person would."""
    wild = data.draw(st.integers(0, 3)) == 3
    optional = data.draw(st.lists(st.sampled_from(list(tool.slots)), max_size=6))
    wanted = [name for name, slot in tool.slots.items() if slot.required or name in optional]
    arguments = {name: data.draw(values_of(tool.slots[name], wild), name) for name in wanted}
    while True:
        try:
            return tool(arguments)
        except MissingInput as missing:
            if missing.field in arguments:
                return None
            choices = (
                st.sampled_from(missing.choices) if missing.choices else values_of(tool.slots[missing.field], wild)
            )
            arguments[missing.field] = data.draw(choices, missing.field)
        except ValidationError:
            return None
        except Refusal as refusal:
            assert refusal.cite in library().entries
            assert Phrases("he").note(refusal.note)
            return None


@pytest.mark.parametrize("tool", CALCULATORS, ids=lambda tool: tool.name)
@settings(max_examples=80)
@given(data=st.data())
def test_the_working_is_finite_cited_and_true_as_shown(tool, data):
    calculation = calculate(tool, data)
    if calculation is None:
        return
    assert calculation.results or calculation.findings or calculation.clauses or calculation.verdict
    assert all(math.isfinite(result.value) for result in calculation.results if not isinstance(result.value, str))
    assert calculation.citations
    for step in calculation.steps:
        assert step.citation in library().entries
        shown = eval(as_python(step.substituted), {"__builtins__": {}}, FUNCTIONS)
        # The figures shown are rounded, which can tip a count over or shift a small difference of large ones.
        slack = 1.001 if "ceil" in step.formula or "floor" in step.formula else 1e-3 if " - " in step.formula else 1e-9
        assert shown == pytest.approx(step.result, rel=5e-3, abs=slack), step
    for language in LANGUAGES:
        assert Reply(Outcome("answered", calculations=(calculation,)), Phrases(language)).text


@pytest.mark.parametrize("tool", CALCULATORS, ids=lambda tool: tool.name)
@settings(max_examples=30)
@given(data=st.data())
def test_what_would_pass_does_pass(tool, data):
    calculation = calculate(tool, data)
    for alternative in calculation.alternatives if calculation else ():
        slot = tool.slots[alternative.change.name]
        value = next(
            (option for option in slot.options if slot.setting(option) == alternative.change), alternative.change.value
        )
        assert calculation.verdict == "fail"
        assert tool.calculate({**calculation.inputs, slot.name: value}).verdict == "pass"


def test_an_input_name_has_one_unit_in_every_calculator():
    """A caller who has learnt a name from one tool must not be wrong by a factor in the next."""
    units = defaultdict(set)
    for tool in CALCULATORS:
        for name, slot in tool.slots.items() if tool.name != "convert_units" else ():
            if slot.unit:
                units[name].add("kN/m" if slot.unit == "N/mm" else slot.unit)
    assert {name: found for name, found in units.items() if len(found) > 1} == {}
