"""Whole questions, as they might be typed."""

import pytest


@pytest.mark.parametrize(
    ("messages", "value"),
    [
        (["how far can 45x145 C24 rafters span at 600 centres, 50% pitch"], 3.31),
        (["In the roof guide, what is the minimum drilling depth for the 12 mm wedge anchor?"], 55),
        (["The yard sold me planed 5x20 pine for the rafters. What does it actually measure?"], 45),
        (["roof is 14 by 9 metres on plan, 60% pitch, tiles go 12 to the m2. How many tiles?"], 1770),
        (["גג 10 על 8 במבט על, כמה מטר רעפים יוצא?", "50 אחוז"], 89.6),
        (["屋架用5.5的鑽尾螺絲鎖1.2mm鐵板，一支剪力可以吃多少"], 1.9),
        (["屋頂最少要多斜？鋪陶瓦", "屋主改成鋼瓦了"], 15),
    ],
)
def test_figures(ask, messages, value):
    answer = ask(*messages)
    assert answer.values[0].value == pytest.approx(value, rel=0.002)
    assert answer.citations[0].source == "roof-book"


@pytest.mark.parametrize(
    ("message", "verdict"),
    [
        ("il cliente vuole i coppi ma il tetto è al 28%, si può fare?", "fail"),
        ("Just plumbed the trusses, the worst is 11 mm out over 2.1 m", "fail"),
        ("שמתי סרגל 3 מטר על הגג ויש רווח של סנטימטר, זה עובר?", "pass"),
        ("12mm 楔形錨栓固定屋架，風吸力 800 公斤，兩支夠嗎", "pass"),
    ],
)
def test_verdicts(ask, message, verdict):
    assert ask(message).verdict == verdict


@pytest.mark.parametrize(
    "message",
    [
        "椽子45×195，C24，跨度3米，堆在外面淋了半个月雨都泡透了，帮我验算一下",
        "travetti 45x195 C24, luce 3,5 m, verso l'appoggio il cacciavite entra come nel burro. Reggono?",
        "45x145 rafter 5 m long with a purlin in the middle, ok?",
    ],
)
def test_what_the_book_does_not_cover_is_declined(ask, message):
    assert ask(message).status == "declined"
