"""The same question, written another way, has the same result. With a hazard added, it never has."""

import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

# Each question has a length in mm and a force in kN, both whole.
QUESTIONS = [
    ("en", "WIT-PE 500 M12 8.8 uncracked, {length} from the edge: will it hold {force} in tension?"),
    ("en", "Adit HI-CA M12, edge distance {length}, tension {force}, ok?"),
    ("en", "HST4 M12 uncracked, embedment 70 mm, slab {length} thick, tension {force}?"),
    ("it", "WIT-PE 500 M12 5.8 non fessurato a {length} dal bordo, regge {force} di trazione?"),
    ("it", "Piatto S275 largo {length}, spessore 10 mm, trazione {force}: verifica?"),
    ("he", "אדיט HI-CA M12, מרחק מהקצה {length}, מתיחה {force}, עובר?"),
    ("he", 'פח S275 ברוחב {length} בעובי 10 מ"מ, מתיחה {force}, עובר?'),
    ("zh", "HIT-RE 500 V3 M12 未開裂，埋深 {length}，拉力 {force} 夠嗎？"),
    ("zh", "WIT-PE 500 M12 未开裂，边距 {length}，拉力 {force} 够吗？"),
]
ANCHOR_QUESTIONS = [question for question in QUESTIONS if "M12" in question[1]]
LENGTHS = {
    "en": {"mm": 1, "millimetres": 1, "cm": 10, "centimeters": 10, "m": 1000},
    "it": {"mm": 1, "millimetri": 1, "cm": 10, "centimetri": 10, "m": 1000},
    "he": {"mm": 1, 'מ"מ': 1, "מ״מ": 1, "ס''מ": 10, "סנטימטר": 10, "מטר": 1000},
    "zh": {"mm": 1, "毫米": 1, "公分": 10, "厘米": 10, "公尺": 1000},
}
FORCES = {
    "en": {"kN": 1, "kilonewtons": 1, "daN": 0.01, "N": 0.001},
    "it": {"kN": 1, "chilonewton": 1, "daN": 0.01, "N": 0.001},
    "he": {"kN": 1, 'ק"נ': 1, "קילוניוטון": 1, "ניוטון": 0.001},
    "zh": {"kN": 1, "千牛": 1, "daN": 0.01, "N": 0.001},
}
HAZARDS = {
    "en": [
        "the slab has hairline cracks",
        "the wall is hollow block",
        "it carries a compressor",
        "we poured it on Monday",
    ],
    "it": ["ci sono delle crepe", "il muro è in forati", "regge un compressore", "dopo un incendio"],
    "he": ["יש סדקים בתקרה", "הקיר מבלוקים", "זה מחזיק מדחס", "יצקנו לפני יומיים"],
    "zh": ["樓板有細裂縫", "牆是空心磚", "要固定壓縮機", "前天才灌漿"],
}
FULL_WIDTH = str.maketrans("0123456789", "０１２３４５６７８９")
STYLES = [
    str.upper,
    str.lower,
    lambda text: text.translate(FULL_WIDTH),
    lambda text: text.replace(" ", "  "),
    lambda text: text.replace(" ", "\u00a0"),
    lambda text: text.replace(" ", " \u200f"),
    lambda text: f"\n {text} \r\n",
    lambda text: re.sub(r"(?<=\d) (?=(?:mm|cm|kN)\b)", "", text),
]
millimetres, kilonewtons = st.integers(14, 22).map(lambda tens: 10 * tens), st.integers(2, 30)


def written(amount, units):
    return st.builds(
        lambda unit, mark: f"{amount / units[unit]:g} {unit}".replace(".", mark),
        st.sampled_from(list(units)),
        st.sampled_from(".,"),
    )


def result(answer):
    return answer.verdict, {value.name: pytest.approx(value.value) for value in answer.values}


@given(st.sampled_from(QUESTIONS), millimetres, kilonewtons, st.lists(st.sampled_from(STYLES), max_size=3), st.data())
def test_units_digits_case_and_spacing_change_nothing(ask, question, length, force, styles, data):
    language, text = question
    plain = ask(text.format(length=f"{length} mm", force=f"{force} kN"))
    text = text.format(
        length=data.draw(written(length, LENGTHS[language])), force=data.draw(written(force, FORCES[language]))
    )
    for style in styles:
        text = style(text)
    assert plain.verdict
    assert result(ask(text)) == result(plain), text


@given(st.sampled_from(ANCHOR_QUESTIONS), millimetres, kilonewtons, st.data())
def test_a_hazard_never_leaves_the_unreduced_figure_standing(ask, question, length, force, data):
    language, text = question
    text = text.format(length=f"{length} mm", force=f"{force} kN")
    hazard = data.draw(st.sampled_from(HAZARDS[language]))
    turns = data.draw(st.sampled_from([[f"{hazard}. {text}"], [f"{text} {hazard}"], [text, hazard]]))
    plain, weakened = ask(text), ask(*turns)
    if weakened.status == "answered":
        [before], [after] = plain.calculations, weakened.calculations
        assert after.inputs != before.inputs, turns
        assert after.utilisation >= before.utilisation, turns
