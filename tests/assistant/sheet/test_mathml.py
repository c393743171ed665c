"""What a browser would show is read back and worked out, so a lost bracket or a misplaced bar is a wrong figure."""

from xml.etree import ElementTree

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from assistant.answer import Answer
from assistant.sheet.document import sheet_page
from assistant.sheet.formula import parse
from assistant.sheet.glossary import current_glossary, unpacked
from assistant.sheet.mathml import equation
from tests.tools.test_every_tool import CALCULATORS, FUNCTIONS, as_python, calculate
from tools.core.calculation import Step

SHAPES = {"mfrac": "(({})/({}))", "msup": "({})**({})", "msqrt": "sqrt({})"}
SIGNS = {"−": "-", "⋅": "*", ";": ",", "°": "", "π": "pi", "⌈": "ceil(", "⌊": "floor(", "⌉": ")", "⌋": ")"}


def read(element):
    inner = [read(child) for child in element]
    return SHAPES[element.tag].format(*inner) if element.tag in SHAPES else "".join(inner) or element.text or ""


def shown(substituted):
    step = Step(symbol="x", formula="y", substituted=substituted, result=-987654, unit="", citation="")
    figures = read(ElementTree.fromstring(f"<p>{equation(step, '', '.')}</p>")).split("=")[2]
    for opening in ("abs(", ")") * figures.count("|"):
        figures = figures.replace("|", opening, 1)
    return figures.translate(str.maketrans(SIGNS))


def worked(expression):
    return eval(expression, {"__builtins__": {}}, FUNCTIONS)


formulas = st.recursive(
    st.sampled_from(["2", "3.5", "1234.5", "0.76667"]),
    lambda inner: st.one_of(
        st.builds("{}{}{}".format, inner, st.sampled_from(["·", "/", "/", " + "]), inner),
        st.builds("({} + {})".format, inner, inner),
        st.builds("({})^0.5".format, inner),
        st.builds("√({})".format, inner),
        st.builds("min({}, {})".format, inner, inner),
    ),
    max_leaves=25,
)


@settings(max_examples=200)
@given(formulas, st.sampled_from([" - {}", "·(-{})", "/(7 - {}·0.001)"]), formulas)
def test_any_formula_keeps_its_value_however_it_is_broken(left, joint, right):
    formula = left + joint.format(right)
    assert worked(shown(formula)) == pytest.approx(worked(as_python(formula)))


@pytest.fixture(scope="module")
def blank(ask) -> Answer:
    return ask("hello")


@pytest.mark.parametrize("tool", CALCULATORS, ids=lambda tool: tool.name)
@settings(max_examples=8)
@given(data=st.data())
def test_every_calculators_working_is_set_truly(blank, tool, data):
    if not (calculation := calculate(tool, data)):
        return
    for step in calculation.steps:
        assert parse(step.formula)
        assert worked(shown(step.substituted)) == pytest.approx(worked(as_python(step.substituted)))
    answer = blank.model_copy(update={"calculations": (calculation,), "citations": calculation.citations})
    page = sheet_page(answer, unpacked(current_glossary().body), "he")
    assert page.count('<mrow class="result">') >= len(set(calculation.steps))


def test_a_symbol_gets_its_scripts_and_a_figure_the_decimal_mark():
    step = Step(symbol="N0_Rd,c", formula="a/b", substituted="4.5/2", result=2.25, unit="kN", citation="")
    written = equation(step, "kN", ",")
    assert "<msubsup><mi>N</mi><mtext>Rd,c</mtext><mtext>0</mtext></msubsup>" in written
    assert "<mfrac><mn>4,5</mn><mn>2</mn></mfrac>" in written


def test_a_notation_that_is_not_understood_is_shown_as_text():
    step = Step(symbol="x", formula="a <b> (", substituted="1", result=1, unit="", citation="")
    assert "<mtext>a &lt;b&gt; (</mtext>" in equation(step, "", ".")
