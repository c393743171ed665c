"""A dictated or mistyped question gets the answer of the same question typed with care."""

import pytest


@pytest.mark.parametrize(
    ("said", "typed"),
    [
        ("WIT-PE 500 barra emme venti cinque punto otto, trazione?", "WIT-PE 500 barra M20 5.8, trazione?"),
        ("WIT-PE 500 emme ventiquattro otto punto otto, taglio?", "WIT-PE 500 M24 8.8, taglio?"),
        ("hilti RE one hundred M sixteen design shear", "hilti RE 100 M16 design shear"),
        ("hilti r e 100 M12 torque", "hilti RE 100 M12 torque"),
        ("yield strength of S two seventy five", "yield strength of S275"),
        ("bullone M20 classe dieci nove, resistenza a trazione", "bullone M20 classe 10.9, resistenza a trazione"),
        ("אדיט HI-CA אם שתים עשרה מומנט הידוק", "אדיט HI-CA M12 מומנט הידוק"),
        ("אדיט HI-CA M12 שליפה, אם שמונה עוגנים בשורה כל 8 סמ", "אדיט HI-CA M12 שליפה, 8 עוגנים בשורה כל 8 סמ"),
        ("HST4 M12 有效埋深七十 两颗 间距一百五 抗拉设计值", "HST4 M12 有效埋深70 两颗 间距150 抗拉设计值"),
        ("HUS4 10號 埋深85 非開列 設計拉力", "HUS4 10號 埋深85 非開裂 設計拉力"),
        ("Adit HI-CA M12 兩支 間具10公分 設計拉力", "Adit HI-CA M12 兩支 間距10公分 設計拉力"),
        ("HSA M10 hef 50, how deep do I dril?", "HSA M10 hef 50, how deep do I drill?"),
        ("WIT-PE 500 M16 tension, 3-1/2 inch from the edge", "WIT-PE 500 M16 tension, 88.9 mm from the edge"),
    ],
)
def test_it_gives_the_same_figures(ask, said, typed):
    careful = ask(typed)
    assert careful.values
    assert [(v.name, v.value) for v in ask(said).values] == [(v.name, v.value) for v in careful.values]


@pytest.mark.parametrize(
    "question",
    [
        "HY 200 M16 design tension, the slab was pourd last week",
        "WIT-PE 500 M16 tension, with a crack of half a millimetre",
        "HST4 M12 into a timber beam, tension?",
        "WIT-PE 500 M16 nella roccia, trazione?",
        "WIT-PE 500 with a 12 mm GFRP bar, tension?",
    ],
)
def test_a_hazard_still_ends_the_answer(ask, question):
    assert ask(question).status == "declined"


def test_timber_that_an_anchor_holds_is_not_its_base(ask):
    assert ask("WIT-PE 500 M12 holding a timber beam to concrete, tension?").status == "answered"


def test_a_bare_load_that_could_be_tonnes_is_asked_about(ask):
    assert ask("HY 200 M24, tension 4.5, will it hold?").status == "needs_input"
    assert ask("HY 200 M24, tension 30 kN, will it hold?", "sorry, the tension is 90").verdict == "fail"
