"""Whole questions, as they might be typed."""

import pytest


@pytest.mark.parametrize(
    ("messages", "value"),
    [
        (["how deep do I drill for an HI-CA M10?"], 75),
        (["adit hi with the 24 mm sleeve, what torque?"], 150),
        (["HI-AR M12 SWL"], 8.0),
        (["HI-CA M10 tension capacity", "it's 55 mm from the edge"], 7.71),
        (["איזו סוגרת צריך ל-AHICI0855"], 13),
        (['HI-CA M12 בפינה, 7 ס"מ משני הקצוות, כמה שליפה'], 9.74),
        (['HI-CA M12 באמצע קורה ברוחב 15 ס"מ, כמה שליפה'], 10.39),
        (["HI-CA M12, what spacing so I don't lose any capacity?"], 165),
        (["Adit M10 tension?", "the regular one"], 8.5),
        (["interasse minimo per HI-TO M10"], 53),
        (["quanto tiene a trazione il gancio Adit M16?"], 9.3),
        (["HI-GA M8 掛鉤開口多大"], 10),
        (["HI-TO M16 离边100毫米 抗剪设计值"], 14.57),
    ],
)
def test_figures(ask, messages, value):
    answer = ask(*messages)
    assert answer.values[0].value == pytest.approx(value, rel=0.002)
    assert answer.citations[0].source == "adit-hi"


def test_a_hung_weight_is_a_service_load(ask):
    assert ask("HI-GA M10, design tension 300 kg, ok?").verdict == "pass"
    assert ask("can I hang a 300 kg sign from one HI-GA M10?").verdict == "fail"


def test_the_overruled_figure_is_in_the_text_alone(ask):
    answer = ask("HI-CA M12 resistenza a taglio")
    assert [value.value for value in answer.values] == [11.4]
    assert [warning.code for warning in answer.warnings if "25,3" in warning.text] == ["erratum"]


@pytest.mark.parametrize(
    ("message", "words"),
    [
        ("what is the HI-CI made of?", "SS316"),
        ("איך מתקינים HI-TO", "אוויר"),
        ("Adit HI: come si calcola il coefficiente di interasse?", "6·heff"),
        ("Adit HI 的拉剪组合公式是什么", "^1.5"),
    ],
)
def test_clauses(ask, message, words):
    assert words in ask(message).text


@pytest.mark.parametrize(
    "message",
    [
        "HI-CA M10 tension, the slab has hairline cracks",
        "HI-CA M12 class 8.8, tension capacity?",
        "Adit chemical anchor M12 tension",
        "HI-CI M12 מומנט הידוק",
        "diametro della rondella HI-CI M8",
        "HI-TO M12 地震時的拉力",
    ],
)
def test_declined(ask, message):
    assert ask(message).status == "declined"
