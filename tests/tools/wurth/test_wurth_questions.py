"""Whole questions, as they might be typed."""

import pytest


@pytest.mark.parametrize(
    ("messages", "value"),
    [
        (["WIT-PE 500 M16 8.8 fessurato, quanto porta a trazione?"], 22.7),
        (["WIT-PE 500 M16 8.8 בבטון סדוק, כמה שליפה?"], 22.7),
        (["WIT-PE 500 M16 8.8 開裂混凝土拉力多少？"], 22.7),
        (["WIT-PE 500 M16 8.8 开裂混凝土抗拉多少？"], 22.7),
        (["WIT-PE 500 M16 8.8 cracked, tension?"], 22.7),
        (["WIT-PE 500 M16 torque", "and M20?"], 120),
        # Bond grows with depth: 22.69 · 180 / 125.
        (["WIT-PE 500 M16 8.8 inghisata 18 cm in platea, trazione?"], 32.67),
        (["WIT-PE 500 M16 8.8 孔深180，拉力？"], 32.67),
        (["WIT-PE 500 M16 8.8, 30 kN tension, how deep?"], 170),
        (["WIT-PE 500 M16 pavimento da 15 cm, che profondità massima?"], 150 - 2 * 18),
        # The front pair takes the shear: V0 19.3 · A 1.333 · ψside 0.95 · 0.71 cracked, among four.
        (["WIT-PE 500 M16 8.8, 2x2 at 150, 120 from the edge and 150 from the side edge, shear?"], 4.34),
        (["WIT-PE 500 D25 鋼筋要鑽多大的孔"], 32),
        (["WIT-PE 500, 12 degrees and damp, when can we hang the steel?"], 60),
    ],
)
def test_figures(ask, messages, value):
    answer = ask(*messages)
    assert answer.values[0].value == pytest.approx(value, rel=0.002)
    assert answer.citations[0].source == "wurth-wit-pe-500"


@pytest.mark.parametrize(
    ("message", "field"),
    [
        ("how many tubes of WIT-PE 500 for the M20 studs?", "hole_count"),
        ('WIT-PE 500 קוצים 16 כל 20 ס"מ, כמה שליפה לקוץ?', "anchor_count"),
        ("WIT-PE 500 M16 su una trave larga 40 cm, trazione?", "edge_distance"),
    ],
)
def test_asked_back(ask, message, field):
    assert list(ask(message).missing) == [field]


@pytest.mark.parametrize(
    "message",
    [
        "WIT-PE 500 M16 tension, the slab has some cracks, they measure 0.5 mm",
        "WIT-PE 500 M20 in the top of a 250 wall, central. Tension?",
        "WIT-PE 500 M16 水钻开孔的拉拔力",
    ],
)
def test_declined(ask, message):
    assert ask(message).status == "declined"
