"""Whole questions, as they might be typed. The figures are worked from catalogue properties."""

import pytest

IPE_200_PLASTIC_MOMENT = 220.6 * 0.235


@pytest.mark.parametrize(
    ("messages", "value"),
    [
        (["how much does 12 m of HEB 240 weigh"], 12 * 83.2),
        (["what's the web thickness of an IPE 360"], 8),
        (["IPE 330 S275 momento resistente con gamma 1,05"], 804.3 * 0.275 / 1.05),
        (["il Fe430 a quanto si rompe?"], 430),
        (["בורג 20 דרגה 8.8 כמה מחזיק בגזירה"], 94.08),
        (["M20 bolt shear in steel splice", "8.8", "double shear"], 188.16),
        (["10.9级M22高强螺栓摩擦型，摩擦系数0.45，双摩擦面，抗滑移承载力多少"], 2 * 0.45 * 212.1 / 1.25),
        (["150x12 flat in S275, two 22 holes side by side, what tension can it take?"], 0.9 * 1272 * 0.43 / 1.25),
        (['ריתוך 6 מ"מ אורך 15 ס"מ משני הצדדים כמה מחזיק?'], 2 * 141.5 * 4.242 * 0.2078),
        (["saldatura a cordone d'angolo 6x6 lunga 20 cm quanto tiene?"], 191.5 * 4.242 * 0.2078),
    ],
)
def test_figures(ask, messages, value):
    answer = ask(*messages)
    assert answer.values[0].value == pytest.approx(value, rel=0.002)
    assert "steel-cards" in {citation.source for citation in answer.citations}


@pytest.mark.parametrize(
    "message",
    [
        "IPE 200 beam, 5 m span, the slab sits on top and holds it. Moment capacity?",
        "trave IPE 200 luce 5 m, ala compressa bloccata dal solaio, che momento porta?",
        "קורה IPE 200 מפתח 5 מטר תמוכה לכל האורך, איזה מומנט?",
        "IPE 200 梁 跨度5米，樓板焊住了，彎矩多少",
    ],
)
def test_restraint_in_everyday_words(ask, message):
    assert ask(message).values[0].value == pytest.approx(IPE_200_PLASTIC_MOMENT, rel=0.002)


@pytest.mark.parametrize(
    "message",
    [
        "IPE 200 beam, 5 m span, held sideways at midspan only. Moment capacity?",
        "IPE 200 beam, 5 m span, restrained by the slab but it's not poured yet. Moment capacity?",
        "IPE 200 beam, 5 m span, nothing holding the top flange. Moment capacity?",
        "IPE 200 beam, 5 m span, supporting the floor. Moment capacity?",
        "IPE 200 beam, 5 m span, we took the bracing out. Moment capacity?",
        "IPE 200 梁 跨度5米 撐住樓板 彎矩多少",
        "trave IPE 200 vincolata agli estremi, luce 5 m, che momento porta?",
        "קורה IPE 200 נתמכת על שני קירות מפתח 5 מטר, איזה מומנט?",
        "IPE 200 梁 跨度5米 側向只有兩端拉住 彎矩多少",
    ],
)
def test_a_beam_that_is_not_held_throughout_is_checked_for_buckling(ask, message):
    assert ask(message).values[0].value < 0.75 * IPE_200_PLASTIC_MOMENT


@pytest.mark.parametrize(
    "message",
    [
        "L 60x60x6 bolted by one leg with two M16 8.8, tension capacity",
        "M20 8.8 single shear, the nut is only half on the thread",
        "6 mm fillet 200 long in S275, 50 kN on a 150 mm lever arm",
        "coppia di IPE 160 accoppiate, luce 3 m, 25 kN/m di progetto",
        "Q355的HEB200，抗弯能吃多少",
    ],
)
def test_what_the_cards_do_not_cover_is_declined(ask, message):
    assert ask(message).status == "declined"
