"""Whole questions, as they might be typed."""

import pytest


@pytest.mark.parametrize(
    ("messages", "value"),
    [
        (["HIS-N M10 torque"], 20),
        (["RE500 M16 316 shear"], 4032),
        (["hy200 M16 in 3000 psi concrete, pull-out?"], 2566),
        (["which size of RE500 rod for 30 kN tension"], 20),
        (["RE500 M16 tension 200 mm from the edge", "0.8"], 2052.8),
        (["hy200 cure time", "-3"], 8),
        (["design tensile strength of RE500 M16"], 2566),
        (["hy200 מוט 16 איזה מקדח"], 18),
        (["perimeter of No. 19 bar"], 59.8),
        (["HY200 M16 פלדה 5.8, כמה שליפה מותרת"], 1603.75),
        (["RE100 ב-10 מעלות כמה זמן עד שאפשר להעמיס"], 48),
        (["HY200 barra M16 acciaio 5.8 taglio ammissibile"], 1797.5),
        (["cinque prove a rottura: 71, 68, 75, 70, 73 kN. valore caratteristico?"], 62.21),
        (["RE500 M20 混凝土210 拉力"], 4290),
        (["HVU2 M20 要鎖幾磅"], 150),
        (["HY200 M16 5.8 鋼材容許拉力 表25"], 3329),
        (["气温8度 HY200 打完胶多长时间能加载"], 2.5),
    ],
)
def test_figures(ask, messages, value):
    answer = ask(*messages)
    assert answer.values[0].value == pytest.approx(value, rel=0.002)
    assert "hilti-tw" in {citation.source for citation in answer.citations}


@pytest.mark.parametrize(
    ("message", "words"),
    [
        ("how old must concrete be for hilti chemical anchors", "21"),
        ("איזה אישורים יש ל-RE500", "ESR-3814"),
        ("la HY200 si può usare in foro carotato?", "HIT-Z"),
        ("持續荷載要乘多少係數 喜利得", "0.55"),
    ],
)
def test_clauses(ask, message, words):
    assert words in ask(message).text


@pytest.mark.parametrize(
    "message",
    [
        "RE500 M16 grade 4.8 threaded rod, pull-out?",
        "RE500 M16, 10 kN tension and an overturning moment",
        "RE500 M16 drilled 10 cm deep, pull-out",
        "RE500 M16 how far from the edge for full capacity",
        "RE500 M16 הקדח רטוב מהגשם, שליפה?",
        "RE500 M16 su mattone forato quanto tiene",
        "RE500 M16 冷卻水塔基座 有震動 拉力多少",
    ],
)
def test_declined(ask, message):
    assert ask(message).status == "declined"


def test_a_bare_number_is_never_a_temperature(ask):
    assert list(ask("just injected 25 rods with hy200, how long to cure?").missing) == ["temperature"]


def test_a_load_is_never_said_back_as_a_resistance(ask):
    assert [call.tool for call in ask("哪種錨栓可以承受 900 kN 拉力").calculations] == ["choose_anchor"]
    assert ask("Hilti anchor capacity 20 kN tension?").status == "needs_input"


@pytest.mark.parametrize(("torque", "verdict"), [(70, "pass"), (100, "fail")])
def test_the_torque_is_a_maximum(ask, torque, verdict):
    assert ask(f"I tightened HY200 M16 to {torque} Nm, ok?").verdict == verdict
